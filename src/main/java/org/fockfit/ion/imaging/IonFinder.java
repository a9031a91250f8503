package org.fockfit.ion.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Progress;

/** Finds the ions in the average of a stack: round, prominent spots of like brightness. */
public final class IonFinder {
  /** Features wider than twice this are background. */
  private static final int BACKGROUND_REACH = 14;

  /** In a single pixel's noise, which the filters bring down to about a quarter. */
  private static final double SIGNIFICANT = 2.5;

  /** An ion is at least this share of the brightest, unless a count asks for more. */
  private static final double FAINTEST = 0.2;

  /** The dip between two ions is at least this share of the lower. */
  private static final double DIP = 0.05;

  /** The variance that the filters add to a spot, in pixels². */
  private static final double BLUR = 1;

  private final MeanImage flat;
  private final MeanImage cleaned;
  private final double noise;
  private final List<String> notes = new ArrayList<>();

  public IonFinder(Frames frames, Progress progress) {
    MeanImage raw = MeanImage.average(frames, progress).levelled();
    MeanImage calm = raw.despeckled();
    MeanImage smooth = calm.smoothed();
    MeanImage relief = smooth.minus(smooth.opened(BACKGROUND_REACH));
    double base = relief.quantile(0.3);
    flat = relief.map((x, y) -> relief.at(x, y) - base);
    cleaned = raw.minus(raw.spikes()).minus(smooth.minus(flat));
    MeanImage roughness = raw.map((x, y) -> Math.abs(raw.at(x, y) - calm.at(x, y)));
    // Single photons give an EMCCD or a counter a long tail, until many frames are averaged.
    double background = flat.quantile(0.7);
    double tail =
        roughness
                .map((x, y) -> flat.at(x, y) <= background ? roughness.at(x, y) : 0)
                .quantile(0.987)
            / 2.3
            / Math.sqrt(frames.count());
    noise = Math.max(Math.max(roughness.quantile(0.7), tail), 1e-3 * flat.quantile(1));
  }

  /** The ions within an area, left to right: all that stand out, or so many if count is not 0. */
  public List<Ion> find(Selection area, int count) {
    int[] inside = area.pixels();
    List<Peak> peaks = Peak.of(flat, noise / 2);
    peaks.removeIf(
        peak -> Arrays.binarySearch(inside, peak.y * flat.width + peak.x) < 0 || !isSpot(peak));
    if (count > peaks.size()) {
      throw new InputException(
          "count="
              + count
              + ", but "
              + peaks.size()
              + " ion(s) stand out of the noise."
              + " Lower count, or mark the ions with points.");
    }
    if (count > 0) {
      return centred(peaks.subList(0, count));
    }
    double brightest = peaks.stream().mapToDouble(peak -> peak.height).max().orElse(0);
    if (peaks.stream()
        .anyMatch(
            peak ->
                peak.height < FAINTEST * brightest && peak.prominence > FAINTEST / 3 * brightest)) {
      notes.add("A much fainter spot was left out. If it is an ion, give count.");
    }
    peaks.removeIf(peak -> peak.height < FAINTEST * brightest);
    return centred(peaks);
  }

  /** The user's own ions, left to right, with the width of the spots that are seen near them. */
  public List<Ion> measure(List<Ion> marked) {
    List<Peak> peaks = Peak.of(flat, noise / 2);
    peaks.removeIf(
        peak ->
            !isSpot(peak) || marked.stream().noneMatch(ion -> ion.distanceTo(peak.x, peak.y) < 3));
    double width = peaks.isEmpty() ? Ion.USUAL_WIDTH : width(peaks);
    return marked.stream()
        .map(ion -> new Ion(ion.x(), ion.y(), width))
        .sorted(Comparator.comparingDouble(Ion::x))
        .collect(Collectors.toList());
  }

  /** What the last searches want the user to know. */
  public List<String> notes() {
    return notes;
  }

  private boolean isSpot(Peak peak) {
    if (peak.height < SIGNIFICANT * noise
        || peak.prominence < Math.max(SIGNIFICANT * noise * 0.7, DIP * peak.height)) {
      return false;
    }
    double[] widths = peak.widths(flat);
    return widths[3] < 3 * widths[0] && widths[0] < 1.1 * BACKGROUND_REACH;
  }

  /** All ions share the optics, so they get the median of their narrowest widths. */
  private double width(List<Peak> peaks) {
    double[] widths =
        peaks.stream().mapToDouble(peak -> peak.widths(flat)[0] / 2.355).sorted().toArray();
    return Math.sqrt(Math.max(Math.pow(widths[widths.length / 2], 2) - BLUR, 0.5));
  }

  /** Centroids under a Gaussian window, with each pixel's light shared among the ions near it. */
  private List<Ion> centred(List<Peak> peaks) {
    if (peaks.isEmpty()) {
      return new ArrayList<>();
    }
    double width = width(peaks);
    List<Ion> ions =
        peaks.stream().map(peak -> new Ion(peak.x, peak.y, width)).collect(Collectors.toList());
    for (int round = 0; round < 25; round++) {
      for (int i = 0; i < ions.size(); i++) {
        ions.set(i, centroid(ions.get(i), ions));
      }
    }
    ions.sort(Comparator.comparingDouble(Ion::x).thenComparingDouble(Ion::y));
    return ions;
  }

  private Ion centroid(Ion ion, List<Ion> all) {
    List<Ion> near =
        all.stream()
            .filter(other -> other.distanceTo(ion.x(), ion.y()) < 8 * ion.width())
            .collect(Collectors.toList());
    int reach = (int) Math.ceil(4 * ion.width());
    double total = 0;
    double sumX = 0;
    double sumY = 0;
    for (int y = (int) Math.rint(ion.y()) - reach; y <= ion.y() + reach; y++) {
      for (int x = (int) Math.rint(ion.x()) - reach; x <= ion.x() + reach; x++) {
        double shared = 1e-12;
        for (Ion other : near) {
          shared += other.shape(x, y);
        }
        double own = ion.shape(x, y);
        double weight = Math.max(cleaned.at(x, y), 0) * Math.sqrt(own) * own / shared;
        total += weight;
        sumX += weight * x;
        sumY += weight * y;
      }
    }
    return total > 0
        ? new Ion(
            Numbers.clamp(sumX / total, 0, flat.width - 1),
            Numbers.clamp(sumY / total, 0, flat.height - 1),
            ion.width())
        : ion;
  }
}
