package org.fockfit.light.stack;

import java.util.BitSet;
import org.fockfit.io.image.Frames;
import org.fockfit.light.camera.PixelValues;
import org.fockfit.light.camera.ReadingTally;
import org.fockfit.light.camera.ZeroPeak;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.ValueWithError;
import org.fockfit.value.Progress;

/** Each pixel's offset, sigma and mean, from the peak of its readings without a photon. */
final class DarkLevel {
  /** A pixel with this many more dark photoelectrons a frame than is usual is hot. */
  private static final double HOT = 0.1;

  final PixelValues offset;
  final PixelValues sigma;
  private final PixelValues mean;

  DarkLevel(Frames frames, int[] pixels, Progress progress) {
    offset = PixelValues.blank(pixels.length);
    sigma = PixelValues.blank(pixels.length);
    mean = PixelValues.blank(pixels.length);
    frames.forEachSeries(
        "Finding the dark level",
        pixels,
        progress,
        (readings, i) -> {
          ReadingTally tally = ReadingTally.of(readings, 0);
          Pixel peak = ZeroPeak.of(tally);
          offset.set(i, peak.offset());
          sigma.set(i, peak.sigma());
          double variance = 0;
          double average = tally.mean();
          for (float reading : readings) {
            variance += (reading - average) * (reading - average) / readings.length;
          }
          mean.set(i, new ValueWithError(average, Math.sqrt(variance / readings.length)));
        });
  }

  /** The pixels that are far brighter in the dark than the rest, or that never change. */
  BitSet hot(double gain) {
    double usualMean = mean.median();
    double spread =
        1.5 * mean.map(value -> ValueWithError.given(Math.abs(value.value() - usualMean))).median();
    double usualExcess = Math.max(usualMean - offset.median(), 0);
    double usualSigma = sigma.median();
    BitSet hot = new BitSet();
    for (int i = 0; mean.size() > 2 && i < mean.size(); i++) {
      ValueWithError own = mean.at(i);
      double limit = HOT * gain + 5 * own.error();
      boolean bright = own.value() - usualMean > limit + 8 * spread + 4 * HOT * gain;
      boolean leaky = own.value() - offset.at(i).value() > limit + 3 * usualExcess;
      boolean noisy = sigma.at(i).value() > 3 * usualSigma + 5 * sigma.at(i).error();
      hot.set(i, bright || leaky || noisy || (own.error() == 0 && spread > 0));
    }
    return hot;
  }
}
