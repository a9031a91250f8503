package org.fockfit.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.fockfit.inference.ModelCheck;
import org.fockfit.text.Keywords;
import org.fockfit.text.Numbers;
import org.fockfit.value.Estimate;
import org.fockfit.value.Status;

/** What a reader must see first of a result: its verdict, its main numbers, and why. */
public final class Headline {
  public static final List<Status> WORST_FIRST =
      Collections.unmodifiableList(
          Arrays.asList(Status.FAILED, Status.POOR_FIT, Status.UNDETERMINED, Status.OK));

  /** More would not be read at a glance. */
  private static final int MOST_NUMBERS = 5;

  private static final List<String> MAIN =
      Arrays.asList("r", "nbar", "alpha", "mean_n", "g2", "parity", "temperature_k", "rabi");
  private static final List<String> OF_A_CAMERA = Arrays.asList("gain", "offset", "noise");

  public final Status status;

  /** Such as "Poor fit: do not quote these numbers". */
  public final String verdict;

  /** Each such as "r = 0.81 (0.79 to 0.83)". */
  public final List<String> numbers;

  public final String message;

  public Headline(Status status, String verdict, List<String> numbers, String message) {
    this.status = status;
    this.verdict = verdict;
    this.numbers = numbers;
    this.message = message;
  }

  /** Of a row that has a status. */
  public static Headline of(ResultRow row) {
    Status status = statusOf(row);
    List<String> names = new ArrayList<>(row.has("model") ? MAIN : OF_A_CAMERA);
    names.retainAll(row.has("model") ? FitRows.fitted(row) : row.columns());
    names.removeIf(name -> Double.isNaN(row.number(name)) || FitRows.repeatsNbar(row, name));
    List<String> numbers = new ArrayList<>();
    for (String name : names.subList(0, Math.min(names.size(), MOST_NUMBERS))) {
      numbers.add(number(name, row.estimate(name)));
      if (name.equals("r")) {
        numbers.add(number("squeezing_db", row.estimate("squeezing_db")));
      }
    }
    String p =
        Double.isNaN(row.number("p_value"))
            ? ""
            : " (" + ModelCheck.describe(row.number("p_value")) + ")";
    String below =
        row.has("subvacuum") && row.number("subvacuum") == 1
            ? ", and its variance is below the vacuum's"
            : "";
    String verdict =
        status == Status.OK
            ? "the " + (row.has("model") ? row.text("model") + " " : "") + "model fits" + p + below
            : status == Status.POOR_FIT
                ? "do not quote these numbers" + p
                : status == Status.UNDETERMINED ? "the data do not tell" : "there is no result";
    return new Headline(status, word(status) + ": " + verdict, numbers, row.text("message"));
  }

  /** Of so many things of each status, such as fits. The worst one speaks for all. */
  public static Headline ofMany(ToIntFunction<Status> count, String things, String message) {
    List<Status> present =
        WORST_FIRST.stream()
            .filter(status -> count.applyAsInt(status) > 0)
            .collect(Collectors.toList());
    return new Headline(
        present.isEmpty() ? Status.FAILED : present.get(0),
        present.stream().mapToInt(count).sum()
            + " "
            + things
            + ": "
            + present.stream()
                .map(status -> count.applyAsInt(status) + " " + Keywords.of(status))
                .collect(Collectors.joining(", ")),
        Collections.emptyList(),
        message);
  }

  public static Status statusOf(ResultRow row) {
    return Keywords.parse(Status.class, "status", row.text("status"));
  }

  /** Such as "POOR FIT". */
  public static String word(Status status) {
    return status.name().replace('_', ' ');
  }

  /** Such as "Ω/2π = 20.1 (19.9 to 20.3) kHz". */
  private static String number(String column, Estimate estimate) {
    String unit = Labels.unit(column);
    Estimate shown = estimate;
    // An ion is far below a kelvin. At nbar = 0 only the upper limit tells how far.
    double size = estimate.value() > 0 ? estimate.value() : estimate.high();
    if (unit.equals("K") && size < 1) {
      boolean micro = size < 1e-3;
      shown = estimate.map(kelvin -> kelvin * (micro ? 1e6 : 1e3));
      unit = micro ? "µK" : "mK";
    }
    return (Labels.symbol(column) + " = " + text(shown) + " " + unit).trim();
  }

  /** With the decimals that the interval's width calls for. */
  public static String text(Estimate estimate) {
    if (!(estimate.width() > 0 && Double.isFinite(estimate.width()))) {
      return Double.isNaN(estimate.low()) || estimate.width() == 0
          ? Numbers.rounded(estimate.value(), 4)
          : estimate.toString();
    }
    int decimals = 1 - (int) Math.floor(Math.log10(estimate.width()));
    DoubleFunction<String> print =
        value ->
            Double.isNaN(value)
                ? "?"
                : decimals > 6
                    ? Numbers.rounded(value, 4)
                    : String.format(Locale.ROOT, "%." + Math.max(decimals, 0) + "f", value);
    return print.apply(estimate.value())
        + " ("
        + print.apply(estimate.low())
        + " to "
        + print.apply(estimate.high())
        + ")";
  }
}
