package org.fockfit.ion.imaging;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.Selection;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;

/** The pixels near the ions, each with the two ions whose light it sees most of. */
final class IonApertures {
  final List<Ion> ions;

  /** Row-by-row indices. */
  final int[] pixels;

  final int[] nearest;

  /** −1 where no other ion is in reach. */
  final int[] second;

  private final int frameWidth;

  IonApertures(Frames frames, List<Ion> ions) {
    this.ions = ions;
    frameWidth = frames.width();
    for (int i = 0; i < ions.size(); i++) {
      Ion ion = ions.get(i);
      String place = Numbers.rounded(ion.x(), 4) + "," + Numbers.rounded(ion.y(), 4);
      if (!(ion.x() >= -0.5
          && ion.y() >= -0.5
          && ion.x() <= frames.width() - 0.5
          && ion.y() <= frames.height() - 0.5)) {
        throw Selection.outside(place, frames);
      }
      if (ions.subList(0, i).stream().anyMatch(other -> other.distanceTo(ion.x(), ion.y()) < 1)) {
        throw new InputException(
            "Two ions are marked within a pixel of " + place + ". Mark each ion once.");
      }
    }
    double reach = Math.max(4 * ions.get(0).width(), 4);
    pixels =
        IntStream.range(0, frames.width() * frames.height())
            .filter(p -> closest(p, -1, reach) >= 0)
            .toArray();
    nearest = Arrays.stream(pixels).map(p -> closest(p, -1, reach)).toArray();
    second =
        IntStream.range(0, pixels.length)
            .map(i -> closest(pixels[i], nearest[i], 3 * reach))
            .toArray();
  }

  private int closest(int pixel, int other, double reach) {
    int best = -1;
    double least = reach * reach;
    for (int i = 0; i < ions.size(); i++) {
      int row = pixel / frameWidth;
      double dx = ions.get(i).x() - pixel % frameWidth;
      double dy = ions.get(i).y() - row;
      if (i != other && dx * dx + dy * dy <= least) {
        least = dx * dx + dy * dy;
        best = i;
      }
    }
    return best;
  }

  int x(int place) {
    return pixels[place] % frameWidth;
  }

  int y(int place) {
    return pixels[place] / frameWidth;
  }

  /** The other ions that shine on an ion's pixels. */
  int[] neighbours(int ion) {
    return IntStream.range(0, pixels.length)
        .filter(p -> nearest[p] == ion && second[p] >= 0)
        .map(p -> second[p])
        .distinct()
        .toArray();
  }
}
