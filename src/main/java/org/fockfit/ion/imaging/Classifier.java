package org.fockfit.ion.imaging;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The evidence that each ion of a frame is bright. A pixel speaks of its two nearest ions at once,
 * so neighbours pass their beliefs along; for a chain this is exact. For one thread.
 */
final class Classifier {
  private final IonApertures windows;
  private final PixelResponse response;
  private final double[] priors;

  /** For each pixel, the pair of nearest and second ion that it belongs to. */
  private final int[] linkOf;

  private final List<Link> links = new ArrayList<>();

  /** Two ions that share pixels. Those nearer to either are summed into one table. */
  private static final class Link {
    final int first;
    final int second;
    final double[] nearFirst = new double[4];
    final double[] nearSecond = new double[4];
    double toFirst;
    double toSecond;

    Link(int first, int second) {
      this.first = first;
      this.second = second;
    }

    double logChance(int firstState, int secondState) {
      return nearFirst[firstState + 2 * secondState] + nearSecond[secondState + 2 * firstState];
    }
  }

  /** The priors are each ion's log odds of bright. */
  Classifier(IonApertures windows, PixelResponse response, double[] priors) {
    this.windows = windows;
    this.response = response;
    this.priors = priors;
    linkOf = new int[windows.pixels.length];
    List<Long> keys = new ArrayList<>();
    for (int p = 0; p < linkOf.length; p++) {
      int first = Math.max(windows.nearest[p], windows.second[p]);
      int second = Math.min(windows.nearest[p], windows.second[p]);
      long key = ((long) first << 32) + second;
      if (!keys.contains(key)) {
        keys.add(key);
        links.add(new Link(first, second));
      }
      linkOf[p] = keys.indexOf(key);
    }
  }

  /** ln[P(frame | bright) / P(frame | dark)] for each ion, given the window pixels' readings. */
  double[] evidence(float[] readings) {
    for (Link link : links) {
      Arrays.fill(link.nearFirst, 0);
      Arrays.fill(link.nearSecond, 0);
      link.toFirst = 0;
      link.toSecond = 0;
    }
    for (int p = 0; p < readings.length; p++) {
      Link link = links.get(linkOf[p]);
      response.addLogChances(
          p, readings[p], windows.nearest[p] == link.first ? link.nearFirst : link.nearSecond);
    }
    double[] evidence = new double[priors.length];
    for (int sweep = 0; sweep < 4; sweep++) {
      for (int i = 0; i < links.size(); i++) {
        pass(links.get(sweep % 2 == 0 ? i : links.size() - 1 - i), evidence);
      }
    }
    return evidence;
  }

  private void pass(Link link, double[] evidence) {
    evidence[link.first] -= link.toFirst;
    if (link.second < 0) {
      link.toFirst = link.logChance(1, 0) - link.logChance(0, 0);
    } else {
      evidence[link.second] -= link.toSecond;
      double first = priors[link.first] + evidence[link.first];
      double second = priors[link.second] + evidence[link.second];
      link.toFirst =
          logSum(link.logChance(1, 0), link.logChance(1, 1) + second)
              - logSum(link.logChance(0, 0), link.logChance(0, 1) + second);
      link.toSecond =
          logSum(link.logChance(0, 1), link.logChance(1, 1) + first)
              - logSum(link.logChance(0, 0), link.logChance(1, 0) + first);
      evidence[link.second] += link.toSecond;
    }
    evidence[link.first] += link.toFirst;
  }

  private static double logSum(double one, double other) {
    double gap = Math.abs(one - other);
    return Math.max(one, other) + (gap > 30 ? 0 : Math.log1p(Math.exp(-gap)));
  }
}
