package org.fockfit.light.heights;

import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fockfit.light.camera.Spot;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.model.Detection;
import org.fockfit.model.State;
import org.fockfit.random.Multinomial;
import org.fockfit.random.RandomStream;
import org.fockfit.report.Cell;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.sensor.Flaw;
import org.fockfit.sensor.Flaws;
import org.fockfit.sensor.Pixel;
import org.fockfit.value.Camera;

/** The spectrum of a typical SiPM. */
public final class SimulatedHeights {
  private static final Pixel SIPM = Pixel.of(100, 40, 0.1);
  private static final Flaws FLAWS =
      Flaws.NONE.trying(Arrays.asList(Flaw.WIDENING, Flaw.AFTERPULSES, Flaw.AFTERPULSE_SIZE));

  private SimulatedHeights() {}

  /** As a count for each channel from 0. */
  public static ResultTable spectrum(State state, Detection detection, int shots, long seed) {
    Multinomial photons = FockHistogram.sampler(state, detection);
    Spot detector = Spot.of(Camera.QCMOS, SIPM, Double.POSITIVE_INFINITY, FLAWS);
    RandomStream random = RandomStream.of(seed, 0);
    NavigableMap<Integer, Long> counts = new TreeMap<>();
    for (int shot = 0; shot < shots; shot++) {
      counts.merge((int) detector.read(photons.drawOne(random), 1, random)[0], 1L, Long::sum);
    }
    return new ResultTable(
        Arrays.asList("channel", "count"),
        () ->
            IntStream.rangeClosed(0, counts.lastKey())
                .mapToObj(
                    channel ->
                        new ResultRow()
                            .put("channel", channel)
                            .put("count", Cell.of(counts.getOrDefault(channel, 0L))))
                .iterator());
  }
}
