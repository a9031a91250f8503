package org.fockfit.ion;

import static org.fockfit.Fixtures.assertContains;
import static org.fockfit.Fixtures.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fockfit.DataTable;
import org.fockfit.Fit;
import org.fockfit.FockFit;
import org.fockfit.FrameStack;
import org.fockfit.IonLocator;
import org.fockfit.IonStackFitter;
import org.fockfit.Result;
import org.fockfit.ScanPulses;
import org.fockfit.io.image.SimulatedImage;
import org.fockfit.random.RandomStream;
import org.fockfit.value.Drive;
import org.fockfit.value.FitSettings;
import org.fockfit.value.FrameOrder;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Stacks as labs take them: crowded, binned, heralded, of spectra, and with ions that leave. */
class StackScanTest {
  private static final FitSettings THERMAL = FitSettings.DEFAULT.withModel(Model.THERMAL);
  private static final double[] TIMES = IonLab.times(40, 3);
  private static final ScanPulses FLOP = ScanPulses.flop(1, TIMES);

  private final RandomStream random = RandomStream.of(1, 0);

  private int apart(int ions, int point) {
    return IonLab.apart(ions, 0.3, 0.02, TIMES[point], random);
  }

  private static void assertWarm(Fit fit, double tolerance) {
    assertEquals(Status.OK, fit.status(), fit.message());
    assertEquals(0.3, fit.estimate("nbar").value(), tolerance);
  }

  @ParameterizedTest
  @CsvSource({"3.5,15", "3.5,1", "7,1", "7,2"})
  void closeSpotsAreFoundInFramesOfAnyHeight(double spacing, int height) {
    IonLab.Optics optics = new IonLab.Optics(4, spacing, height);
    for (int stack = 0; stack < 5; stack++) {
      assertArrayEquals(
          IntStream.range(0, 4).mapToDouble(optics::x).toArray(),
          new IonLocator()
                  .find(optics.stack(500, 25, frame -> apart(4, frame % 40), random), Progress.NONE)
                  .positions()
                  .stream()
                  .mapToDouble(Point2D::getX)
                  .toArray(),
          0.7);
    }
  }

  @Test
  void closeIonsAreFittedAndNotTakenForAChain() {
    FrameStack stack =
        new IonLab.Optics(4, 3.5, 15).stack(2000, 25, frame -> apart(4, frame / 50), random);
    new IonStackFitter(THERMAL, Drive.UNKNOWN, FLOP)
        .fit(stack)
        .all()
        .forEach(ion -> assertWarm(ion, 0.2));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 300})
  void neitherAnEdgeNorStrayLightIsAnAtom(int frames) {
    Img<UnsignedShortType> stack =
        SimulatedImage.of(
            40,
            40,
            frames,
            frame -> {
              RandomStream own = RandomStream.of(4, frame);
              short[] pixels = new short[1600];
              for (int p = 0; p < pixels.length; p++) {
                int x = p % 40;
                int y = p / 40;
                double atom =
                    frame % 3 == 0
                        ? 400 * Math.exp(-(Math.pow(x - 20, 2) + Math.pow(y - 18, 2)) / 3.4)
                        : 0;
                double edge = x <= 1 ? 150 + 60 * Math.exp(-Math.pow(y - 25, 2) / 6) : 0;
                double stray = 40 * Math.exp(-(Math.pow(x - 31, 2) + Math.pow(y - 31, 2)) / 18);
                pixels[p] = (short) own.poisson(5 + atom + edge + stray);
              }
              return pixels;
            });
    List<Result> found = FockFit.findIons(stack, "");
    assertEquals(1, found.size(), found.toString());
    assertEquals(20, found.get(0).number("x"), 0.2);
  }

  @Test
  void aShotCountsOnlyIfItsHeraldShowsTheAtom() {
    int[] loaded = IntStream.range(0, 3200).map(shot -> (int) (4 * random.uniform())).toArray();
    // The atom survives unless it has flipped. A third frame shows the background.
    FrameStack stack =
        new IonLab.Optics(2, 9, 11)
            .stack(
                3 * loaded.length,
                25,
                frame ->
                    frame % 3 == 2
                        ? 0
                        : loaded[frame / 3] & ~(frame % 3 == 1 ? apart(2, frame / 3 % 40) : 0),
                random);
    IonLocator locator = new IonLocator().frames(3, 1, 2);
    List<Fit> sites =
        new IonStackFitter(THERMAL, Drive.UNKNOWN, FLOP)
            .order(FrameOrder.TIMES_FIRST)
            .locator(locator)
            .fit(stack)
            .all();
    for (int site = 0; site < 2; site++) {
      int bit = 1 << site;
      assertWarm(sites.get(site), 0.17);
      assertEquals(
          (double) Arrays.stream(loaded).filter(filled -> (filled & bit) > 0).count(),
          sites.get(site).row().number("shots"),
          2);
    }
    List<Result> rows = locator.readOut(stack, Progress.NONE).rows();
    assertEquals(Arrays.stream(loaded).map(Integer::bitCount).sum(), rows.size(), 4);
    assertTrue(rows.stream().allMatch(row -> row.number("frame") % 3 == 2));
    assertRefused(() -> new IonLocator().frames(7, 1).readOut(stack, Progress.NONE), "frames=7");
    assertRefused(() -> new IonLocator().frames(2, 2, 2), "two different frames");
  }

  @Test
  void oneStackMayHoldBothSpectra() {
    double[] detunings = IntStream.range(0, 30).mapToDouble(i -> 12.0 * (i % 15 - 7)).toArray();
    double[] sidebands = IntStream.range(0, 30).mapToDouble(i -> i < 15 ? -1 : 1).toArray();
    double[] lengths = DoubleStream.generate(() -> 25).limit(30).toArray();
    FrameStack stack =
        new IonLab.Optics(1, 7, 11)
            .stack(
                3000,
                20,
                frame ->
                    (int)
                        IonLab.line(
                            0.3,
                            (int) sidebands[frame / 100],
                            25,
                            new double[] {detunings[frame / 100] - 10},
                            1,
                            random)[0],
                random);
    ScanPulses scan =
        ScanPulses.of(
            DataTable.of(
                Arrays.asList("t_us", "detuning_khz", "sideband"), lengths, detunings, sidebands));
    Fit fit = new IonStackFitter(THERMAL, Drive.UNKNOWN, scan).fit(stack).only();
    assertWarm(fit, 0.15);
    assertEquals(10, fit.estimate("centre_blue").value(), 3);
  }

  @ParameterizedTest
  @EnumSource(FrameOrder.class)
  void aLostIonIsReportedWithItsFrame(FrameOrder order) {
    FrameStack stack =
        new IonLab.Optics(2, 7, 11)
            .stack(
                2000,
                25,
                frame ->
                    apart(2, order == FrameOrder.SHOTS_FIRST ? frame / 50 : frame % 40)
                        & (frame < 1020 ? 3 : 1),
                random);
    IonStackFitter fitter = new IonStackFitter(THERMAL, Drive.UNKNOWN, FLOP).order(order);
    List<Fit> ions = fitter.fit(stack).all();
    assertWarm(ions.get(0), 0.17);
    assertEquals(Status.POOR_FIT, ions.get(1).status());
    Matcher frame =
        Pattern.compile("^Ion 2 stays dark from about frame (\\d+) on")
            .matcher(ions.get(1).message());
    assertTrue(frame.find(), ions.get(1).message());
    assertEquals(1020, Integer.parseInt(frame.group(1)), 20);
    assertEquals(2000, fitter.check(false).fit(stack).all().get(1).row().number("shots"));
  }

  @Test
  void theFramesThatPadAnAbortedScanAreNamed() {
    Img<UnsignedShortType> stack =
        SimulatedImage.of(
            9,
            9,
            2000,
            frame -> {
              RandomStream own = RandomStream.of(6, frame);
              double peak = 30 * IonLab.apart(1, 0.3, 0, TIMES[frame % 40], own);
              short[] pixels = new short[81];
              for (int p = 0; frame < 1500 && p < pixels.length; p++) {
                int row = p / 9;
                pixels[p] =
                    (short)
                        (100
                            + own.poisson(
                                1
                                    + peak
                                        * Math.exp(
                                            -(Math.pow(p % 9 - 4, 2) + Math.pow(row - 4, 2))
                                                / 3.4)));
              }
              return pixels;
            });
    Fit fit =
        new IonStackFitter(THERMAL, Drive.UNKNOWN, FLOP)
            .order(FrameOrder.TIMES_FIRST)
            .fit(FrameStack.of(stack))
            .only();
    assertWarm(fit, 0.17);
    assertEquals(1500, fit.row().number("shots"));
    assertContains(fit.message(), "The frames from 1501 on are zeros");
  }

  @Test
  void aScanThatStartsAgainHasLostNothing() {
    double[] twice = IntStream.range(0, 200).mapToDouble(i -> 0.75 * (i % 100)).toArray();
    FrameStack stack =
        new IonLab.Optics(1, 7, 7)
            .stack(
                20_000, 25, frame -> IonLab.apart(1, 0.3, 0, twice[frame / 100], random), random);
    assertWarm(
        new IonStackFitter(THERMAL, Drive.UNKNOWN, ScanPulses.flop(1, twice)).fit(stack).only(),
        0.1);
  }

  @Test
  void aChangeOfPlaceIsReportedForBothPlaces() {
    FrameStack stack =
        new IonLab.Optics(2, 7, 11)
            .stack(2000, 25, frame -> apart(1, frame % 40) << (frame < 700 ? 0 : 1), random);
    List<Fit> places =
        new IonStackFitter(THERMAL, Drive.UNKNOWN, FLOP)
            .order(FrameOrder.TIMES_FIRST)
            .fit(stack)
            .all();
    assertContains(places.get(0).message(), "Ion 1 stays dark from about frame");
    assertContains(places.get(1).message(), "Ion 2 stays dark until about frame");
  }
}
