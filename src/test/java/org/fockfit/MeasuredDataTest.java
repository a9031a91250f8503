package org.fockfit;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import ij.IJ;
import ij.ImageStack;
import java.nio.file.Paths;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fockfit.io.image.SimulatedImage;
import org.fockfit.value.Camera;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.fockfit.value.FileFormat;
import org.fockfit.value.FitSettings;
import org.fockfit.value.FrequencyUnit;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;
import org.fockfit.value.Status;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Other labs' data against independent fits. These tests need FOCKFIT_DATA. */
class MeasuredDataTest {
  @ParameterizedTest
  @CsvSource({
    "shots-r0.653.csv,column=2,0.13638,0.07702,23.92",
    "shots-r0.653.csv,column=2 efficiency=0.201,0.54966,0.09404,23.92",
    "shots-r0.653.csv,column=2 efficiency=0.201 modes=1.147,0.55552,0.05112,6.14",
    "histogram-r0.978.csv,column=3,0.21790,0.18190,27.88",
    "histogram-r0.978.csv,column=shots_col1 efficiency=0.19,0.72304,0.30483,27.88"
  })
  void borealis(String file, String options, double r, double nbar, double deviance) {
    Result result = FockFit.fitHistogramFile(Fixtures.measured("borealis/" + file), options).get(0);
    assertEquals(r, result.number("r"), 1e-4);
    assertEquals(nbar, result.number("nbar"), 1e-4);
    assertEquals(deviance, result.number("deviance"), 0.02);
  }

  @Test
  void borealisTellsItsEfficiencyAndItsModes() {
    String shots = Fixtures.measured("borealis/shots-r0.653.csv");
    Result pure =
        FockFit.fitHistogramFile(
                shots, "column=2 model=squeezed-vacuum modes=1.147 efficiency=free")
            .get(0);
    assertEquals(0.652, pure.number("r"), 1e-3);
    assertEquals(0.176, pure.number("efficiency"), 1e-3);
    Result single = FockFit.fitHistogramFile(shots, "column=2 efficiency=0.201").get(0);
    assertEquals("poor-fit", single.text("status"));
    Fixtures.assertContains(single.text("message"), "modes=free");
    assertEquals(
        1.143,
        FockFit.fitHistogramFile(
                Fixtures.measured("borealis/thermal.csv"), "model=thermal modes=free")
            .get(0)
            .number("modes"),
        1e-3);
  }

  @Test
  void clickDetectors() {
    List<Result> lamps =
        FockFit.fitHistogramFile(
            Fixtures.measured("clicks/thermal.csv"), "clicks=10 model=thermal");
    assertEquals(0.16646, lamps.get(0).number("nbar"), 1e-4);
    assertEquals(0.51348, lamps.get(1).number("nbar"), 1e-4);
    String laser = Fixtures.measured("clicks/laser.csv");
    assertEquals(
        0.25502,
        FockFit.fitHistogramFile(laser, "clicks=10 model=coherent").get(0).number("alpha"),
        1e-5);
    Result undeclared = FockFit.fitHistogramFile(laser, "model=auto").get(0);
    assertEquals("undetermined", undeclared.text("status"));
    Fixtures.assertContains(undeclared.text("message"), "clicks=10");
  }

  @ParameterizedTest
  @CsvSource({"sipm.csv,157.8,2.716", "tes.txt,0.0134,1.694"})
  void pulseHeights(String file, double gain, double alpha) {
    Result result =
        FockFit.fitHistogramFile(
                Fixtures.measured("pulse-heights/" + file),
                "layout=heights model=coherent interval=none")
            .get(0);
    assertEquals(gain, result.number("gain"), 0.01 * gain);
    assertEquals(alpha, result.number("alpha"), 0.02);
  }

  private static FrameStack stack(String name) {
    return FrameStack.read(Paths.get(Fixtures.measured(name)), FileFormat.AUTO);
  }

  @ParameterizedTest
  @CsvSource({"level-1.tif,21.6", "level-3.tif,22.2"})
  void anEmccdsGain(String file, double gain) {
    Calibration found =
        new PhotonCamera(Camera.EMCCD)
            .darkMaps(stack("emccd/dark-mean.tif"), stack("emccd/dark-sigma.tif"))
            .calibrate(stack("emccd/" + file), Progress.NONE);
    assertEquals(Status.OK, found.status());
    assertEquals(gain, found.gain(0, 0), 0.2);
  }

  @Test
  void anEmccdsBackground() {
    Fit fit =
        new PhotonStackFitter(
                FitSettings.DEFAULT.withModel(Model.COHERENT),
                Detector.IDEAL,
                new PhotonCamera(Camera.EMCCD))
            .fit(stack("ion-frames/background.fits"))
            .only();
    assertEquals(Status.OK, fit.status());
    assertTrue(fit.estimate("mean_n").covers(0.095) && fit.estimate("gain").covers(70));
    Fixtures.assertContains(fit.message(), "heavy tails", "inside the register", "outliers");
  }

  @Test
  void laserPulses() {
    String weak = Fixtures.measured("tes-coherent/weak.csv");
    Result result = FockFit.fitHistogramFile(weak, "model=coherent overflow=discarded").get(0);
    assertEquals(1.16152, result.number("alpha"), 1e-4);
    assertEquals(6.39, result.number("deviance"), 0.02);
    Fixtures.assertRefused(() -> FockFit.fitHistogramFile(weak, "model=coherent"), "overflow=");
    for (String model : Arrays.asList("coherent", "squeezed-thermal")) {
      assertEquals(
          "poor-fit",
          FockFit.fitHistogramFile(
                  Fixtures.measured("tes-coherent/bright.csv"), "overflow=discarded model=" + model)
              .get(0)
              .text("status"));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "nus-flops/cooled.csv,model=thermal,7.30,nbar,0,ok",
    "nus-flops/cooled-rows.txt,model=thermal,7.30,nbar,0,ok",
    "nus-flops/driven.csv,model=displaced-thermal,8.83,nbar,0.5,poor-fit",
    "nus-flops/driven-shots.csv,model=displaced-thermal,8.83,nbar,0.5,poor-fit",
    "freiburg-flop/count-histograms.csv,'eta=0.4 sideband=blue,red',82,mean_n,0.7,ok"
  })
  void flops(String file, String options, double rabi, String column, double value, String status) {
    Result result = FockFit.fitFlopsFile(Fixtures.measured(file), options);
    assertEquals(rabi, result.number("rabi"), 0.03 * rabi);
    assertTrue(Fixtures.estimate(result, column).covers(value), result.toString());
    assertEquals(status, result.text("status"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cqt-flops/squeezed.csv|detuning=free|r|1.22|0.09",
        "cqt-flops/squeezed.csv|detuning=free|detuning|3.33|0.09",
        "cqt-flops/fock5.csv|model=free rabi=7.25|p5|0.86|0.1",
        "berkeley-flops/carrier.csv|sideband=carrier eta=0.06 model=thermal|nbar|38|2",
        "berkeley-flops/carrier.csv|sideband=carrier eta=0.06 model=thermal|carrier|89.7|0.5"
      })
  void imperfectDrives(String file, String options, String column, double value, double tolerance) {
    assertEquals(
        value, FockFit.fitFlopsFile(Fixtures.measured(file), options).number(column), tolerance);
  }

  @ParameterizedTest
  @CsvSource({
    "cqt-flops/ringdown-1000us.csv,displaced-thermal",
    "cqt-flops/shake/shake-10ms.csv,displaced-thermal",
    "berkeley-flops/ten-points.csv,squeezed-thermal"
  })
  void scansThatCannotTellGiveNoNumberAndNoLimit(String file, String model) {
    Result result = FockFit.fitFlopsFile(Fixtures.measured(file), "model=" + model);
    assertNotEquals("ok", result.text("status"));
    assertTrue(Double.isNaN(result.number("mean_n")) && Double.isNaN(result.number("mean_n_lo")));
  }

  @ParameterizedTest
  @CsvSource({
    "2153_07,2153_49,0.324,0.365,0.13",
    "2154_33,2155_49,0.706,0.82,0.27",
    "2157_09,2159_14,2.255,3.2,1.5"
  })
  void spectra(String red, String blue, double authors, double independent, double error) {
    Function<String, DataTable> file =
        name -> DataTable.read(Paths.get(Fixtures.measured("berkeley-spectra/" + name + ".h5")));
    Fit fit =
        new SpectrumFitter(FitSettings.DEFAULT.withModel(Model.THERMAL), Drive.UNKNOWN)
            .pulse(600)
            .shots(100)
            .unit(FrequencyUnit.HZ)
            .red(file.apply(red))
            .fit(file.apply(blue))
            .only();
    assertEquals(Status.OK, fit.status());
    assertTrue(fit.estimate("nbar").covers(authors));
    assertEquals(independent, fit.estimate("nbar").value(), error);
  }

  @Test
  void aTweezersShotsAreThoseThatItsAuthorsCount() {
    FrameStack stack =
        FrameStack.read(
            Paths.get(Fixtures.measured("tweezer/sodium.mat")),
            FileFormat.AUTO.withDataset("Images"));
    List<Result> shots = new IonLocator().frames(2, 1, 2).readOut(stack, Progress.NONE).rows();
    assertEquals(659, shots.size(), 0.03 * 659);
    assertEquals(143, shots.stream().mapToDouble(shot -> shot.number("bright")).sum(), 0.03 * 143);
  }

  private static List<short[]> frames(String name) {
    ImageStack stack = IJ.openImage(Fixtures.measured("ion-frames/" + name)).getStack();
    return IntStream.rangeClosed(1, stack.size())
        .mapToObj(i -> (short[]) stack.getPixels(i))
        .collect(Collectors.toList());
  }

  private static double misread(List<short[]> frames, List<short[]> bright) {
    List<Result> rows =
        FockFit.readOutIons(SimulatedImage.of(10, 11, frames.size(), frames::get), "");
    assertEquals(frames.size(), rows.size());
    return (double)
            IntStream.range(0, rows.size())
                .filter(f -> (rows.get(f).number("bright") == 1) != bright.contains(frames.get(f)))
                .count()
        / rows.size();
  }

  @Test
  void readsOutARealIonWithoutLabels() {
    List<short[]> bright = frames("bright-0.5ms.tif");
    List<short[]> all = frames("dark-0.5ms.tif");
    assertEquals(0, misread(all, bright));
    assertEquals(0, misread(bright, bright));
    all.addAll(bright);
    Collections.shuffle(all, new Random(1));
    double wrong = misread(all, bright);
    assertTrue(wrong <= 0.018);
    double estimated =
        new IonLocator()
            .readOut(FrameStack.of(SimulatedImage.of(10, 11, all.size(), all::get)), Progress.NONE)
            .errorRate(0);
    assertEquals(0, Math.log(estimated / wrong), Math.log(1.5));
  }

  @Test
  void findsARealChain() {
    Img<UnsignedShortType> chain = ArrayImgs.unsignedShorts(frames("chain.tif").get(0), 658, 496);
    List<Result> ions = FockFit.findIons(chain, "");
    assertArrayEquals(
        new double[] {318, 328, 336, 344, 351, 359, 367, 377},
        ions.stream().mapToDouble(ion -> ion.number("x")).toArray(),
        1);
    assertTrue(ions.stream().allMatch(ion -> Math.abs(ion.number("y") - 248) < 1.5));
    assertEquals(0, FockFit.findIons(chain, "roi=0,0,658,200").size());
  }
}
