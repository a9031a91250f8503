package org.fockfit.ion.imaging;

import java.util.concurrent.atomic.AtomicInteger;
import org.fockfit.io.image.Frames;
import org.fockfit.value.Progress;
/**
 * How each pixel changes from frame to frame together with its neighbours. Only light that comes and
 * goes shows in it, and neither hot pixels nor a background do. A spot is there the square of itself,
 * and so narrower by √2.
 */
final class BlinkImage {
  /** Fewer frames show too little of that. */
  static final int FEWEST_FRAMES = 40;

  /** The variance that its smoothing adds to a spot, in pixels². */
  static final double BLUR = 1.0 / 3;

  /** How much its smoothing lowers the noise, as found on frames of pure noise. */
  private static final double CALMING = 0.6;

  /** The covariance, less what is common to a wide area. */
  final MeanImage relief;

  /** Its standard error. */
  final MeanImage error;

  BlinkImage(Frames frames, int backgroundReach, Progress progress) {
    int width = frames.width();
    int pixels = width * frames.height();
    // An EMCCD smears charge along a row, so the neighbours are above and below if there are any.
    int step = frames.height() > 1 ? width : 1;
    float[] before = new float[pixels];
    float[] change = new float[pixels];
    double[] squares = new double[pixels];
    AtomicInteger seen = new AtomicInteger();
    MeanImage covariance = MeanImage.average(frames, progress, frame -> {
      boolean first = seen.getAndIncrement() == 0;
      for (int p = 0; p < pixels; p++) {
        change[p] = first ? 0 : frame[p] - before[p];
        before[p] = frame[p];
        squares[p] += (double) change[p] * change[p];
      }
      for (int p = 0; p < pixels; p++) {
        frame[p] = change[p] * (change[p >= step ? p - step : p + step] + change[p + step < pixels ? p + step : p - step]) / 4;
      }
    });
    MeanImage smooth = covariance.smoothed(BLUR);
    MeanImage raised = smooth.minus(smooth.opened(backgroundReach));
    double base = raised.quantile(0.3);
    relief = raised.map((x, y) -> raised.at(x, y) - base);
    double count = seen.get();
    error = covariance.map((x, y) -> CALMING * squares[y * width + x] / (2 * count * Math.sqrt(count))).smoothed(BLUR);
  }

  /** In standard errors. */
  double significance(Peak peak, double height) {
    return height / (error.at(peak.x, peak.y) + Double.MIN_NORMAL);
  }

  /** A peak's centre along one axis, from the Gaussian through it and its two neighbours. */
  double offset(Peak peak, int dx, int dy) {
    double floor = peak.height / 100;
    double before = Math.log(Math.max(relief.at(peak.x - dx, peak.y - dy), floor) / peak.height);
    double after = Math.log(Math.max(relief.at(peak.x + dx, peak.y + dy), floor) / peak.height);
    return before + after < 0 ? (before - after) / (2 * (before + after)) : 0;
  }
}
