package org.fockfit.command;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.option.Option;
import org.fockfit.state.GaussianState;
import org.fockfit.text.InputException;

/** The options r, nbar, alpha and angle as lists. */
final class States {
  private static final int MOST = 1000;

  private final double[][] lists;

  States(String r, String nbar, String alpha, String angle) {
    lists =
        new double[][] {
          Option.numbers("r", r),
          Option.numbers("nbar", nbar),
          Option.numbers("alpha", alpha),
          Option.numbers("angle", angle)
        };
  }

  /** The first values together, then the second, and so on. A single value serves for all. */
  List<GaussianState> sideBySide() {
    int count = Arrays.stream(lists).mapToInt(list -> list.length).max().getAsInt();
    if (Arrays.stream(lists).anyMatch(list -> list.length != 1 && list.length != count)) {
      throw new InputException(
          "r, nbar, alpha and angle must each have one value, or one for each of the "
              + count
              + " ions.");
    }
    return states(count, (list, state) -> state % lists[list].length);
  }

  /** Each value with each of the others. */
  List<GaussianState> crossed() {
    double count = Arrays.stream(lists).mapToDouble(list -> list.length).reduce(1, (a, b) -> a * b);
    return states(
        (int) count,
        (list, state) ->
            state
                / Arrays.stream(lists)
                    .skip(list + 1L)
                    .mapToInt(later -> later.length)
                    .reduce(1, (a, b) -> a * b)
                % lists[list].length);
  }

  private List<GaussianState> states(int count, IntBinaryOperator place) {
    if (count > MOST) {
      throw new InputException(
          "The lists make " + count + " states, and the limit is " + MOST + ".");
    }
    return IntStream.range(0, count)
        .mapToObj(
            i ->
                GaussianState.of(
                    lists[0][place.applyAsInt(0, i)],
                    lists[1][place.applyAsInt(1, i)],
                    lists[2][place.applyAsInt(2, i)],
                    lists[3][place.applyAsInt(3, i)]))
        .collect(Collectors.toList());
  }
}
