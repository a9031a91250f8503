package org.fockfit.batch;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.util.MathArrays;
import org.fockfit.inference.ModelCheck;
import org.fockfit.inference.Normal;
import org.fockfit.model.GoodnessOfFit;
import org.fockfit.report.PlainText;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.ChartSeries;
import org.fockfit.report.chart.ChartSpec;
import org.fockfit.report.chart.Figure;
import org.fockfit.state.Quantity;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;
import org.fockfit.text.Version;
import org.fockfit.value.Estimate;
import org.fockfit.value.Status;

/** Results against a number from each file's name, such as a delay, with a line through each. */
public final class Trend {
  private static final List<Quantity> QUANTITIES =
      Arrays.asList(Quantity.R, Quantity.NBAR, Quantity.MEAN_N);

  /** A minus counts as a sign only where it cannot be a hyphen. */
  private static final Pattern NUMBER =
      Pattern.compile("(?:(?<![A-Za-z0-9])-)?\\d+(?:[.,p]\\d+)?(?:[eE][-+]?\\d{1,2}(?!\\d))?");

  private static final Pattern UNIT =
      Pattern.compile("[ _-]?([pnuµμmkMG]?(?:s|sec|W|Hz|V)|min|h|dBm?)(?![A-Za-z])");

  private final Set<String> units = new TreeSet<>();
  private final String rule;
  private final Pattern pattern;
  private final Map<String, List<Point>> byLabel = new LinkedHashMap<>();
  private int leftOut;
  private double level = Double.NaN;

  /** One file's number with its estimates. */
  private static final class Point {
    final double x;
    final Map<Quantity, Estimate> estimates = new EnumMap<>(Quantity.class);

    Point(double x, ResultRow row) {
      this.x = x;
      QUANTITIES.forEach(quantity -> estimates.put(quantity, row.estimate(quantity.column())));
    }
  }

  /** The rule is first, last, or a regular expression whose first group is the number. */
  public Trend(String rule) {
    this.rule = rule;
    try {
      pattern = rule.equals("first") || rule.equals("last") ? NUMBER : Pattern.compile(rule);
    } catch (PatternSyntaxException e) {
      throw new InputException(
          "series=" + rule + " is not first, last or a regular expression such as delay(\\d+).", e);
    }
    if (!rule.equals("first") && !rule.equals("last") && pattern.matcher("").groupCount() == 0) {
      throw new InputException(
          "series="
              + rule
              + " has no group for the number. Give first, last, or one such as delay(\\d+).");
    }
  }

  /** The number in a file's name, or NaN. */
  public double numberIn(String source) {
    String found = find(source)[0];
    return NUMBER.matcher(found).matches()
        ? Double.parseDouble(found.replace(',', '.').replace('p', '.'))
        : Double.NaN;
  }

  /** The number in a name and the unit of time or power that follows it. Either may be empty. */
  private String[] find(String source) {
    boolean own = rule.equals("first") || rule.equals("last");
    String name =
        own ? source.replaceFirst(".*/", "").replaceFirst("\\.[A-Za-z]\\w*$", "") : source;
    Matcher matcher = pattern.matcher(name);
    String[] found = {"", ""};
    while ((found[0].isEmpty() || rule.equals("last")) && matcher.find()) {
      int group = own ? 0 : 1;
      if (matcher.group(group) != null) {
        Matcher unit = UNIT.matcher(name.substring(matcher.end(group)));
        found = new String[] {matcher.group(group), unit.lookingAt() ? unit.group(1) : ""};
      }
    }
    return found;
  }

  /** Takes a row into the series if it is ok and has a number and intervals. */
  public void add(ResultRow row) {
    double x = numberIn(row.text("source"));
    if (Double.isNaN(x + row.estimate("mean_n").width())
        || !row.text("status").equals(Keywords.of(Status.OK))) {
      leftOut++;
    } else {
      level = row.number("level");
      units.add(find(row.text("source"))[1]);
      units.remove("");
      byLabel.computeIfAbsent(row.text("label"), label -> new ArrayList<>()).add(new Point(x, row));
    }
  }

  /** A weighted least-squares line for each label and quantity that has points at two numbers. */
  public List<ResultRow> lines() {
    List<ResultRow> lines = new ArrayList<>();
    byLabel.forEach(
        (label, points) ->
            QUANTITIES.forEach(quantity -> line(label, points, quantity).ifPresent(lines::add)));
    return lines;
  }

  private Optional<ResultRow> line(String label, List<Point> all, Quantity quantity) {
    List<Point> points =
        all.stream()
            .filter(point -> point.estimates.get(quantity).width() > 0)
            .collect(Collectors.toList());
    if (units.size() > 1 || points.stream().mapToDouble(point -> point.x).distinct().count() < 2) {
      return Optional.empty();
    }
    double z = Normal.halfWidth(level);
    double[] x = points.stream().mapToDouble(point -> point.x).toArray();
    double[] y =
        points.stream().mapToDouble(point -> point.estimates.get(quantity).value()).toArray();
    // An interval that a bound cuts short understates the error, so there its upper half counts.
    double[] weights =
        points.stream()
            .map(point -> point.estimates.get(quantity))
            .mapToDouble(
                e ->
                    Math.pow(
                        z
                            / (e.low() > 0
                                ? e.width() / 2
                                : Math.max(e.high() - e.value(), e.width() / 2)),
                        2))
            .toArray();
    double total = StatUtils.sum(weights);
    double meanX = MathArrays.linearCombination(weights, x) / total;
    double meanY = MathArrays.linearCombination(weights, y) / total;
    double spread =
        IntStream.range(0, x.length)
            .mapToDouble(i -> weights[i] * (x[i] - meanX) * (x[i] - meanX))
            .sum();
    double slope =
        IntStream.range(0, x.length)
                .mapToDouble(i -> weights[i] * (x[i] - meanX) * (y[i] - meanY))
                .sum()
            / spread;
    double misfit =
        IntStream.range(0, x.length)
            .mapToDouble(i -> weights[i] * Math.pow(y[i] - meanY - slope * (x[i] - meanX), 2))
            .sum();
    double p = GoodnessOfFit.chiSquaredTail(misfit, x.length - 2);
    return Optional.of(
        new ResultRow()
            .put("label", label)
            .put("quantity", quantity.column())
            .put("points", x.length)
            .put("slope", around(slope, z / Math.sqrt(spread)))
            .put(
                "intercept",
                around(meanY - slope * meanX, z * Math.sqrt(1 / total + meanX * meanX / spread)))
            .put("chi2", misfit)
            .put("p_value", p)
            .put("level", level)
            .put("verdict", Keywords.of(p < ModelCheck.POOR ? Status.POOR_FIT : Status.OK))
            .put("version", Version.NUMBER));
  }

  private static Estimate around(double value, double half) {
    return new Estimate(value, value - half, value + half);
  }

  /** The slopes in words, and what was left out. */
  public List<String> summary() {
    List<String> text = new ArrayList<>();
    for (ResultRow line : lines()) {
      text.add(
          (byLabel.size() > 1 ? line.text("label") + ": " : "")
              + "slope of "
              + line.text("quantity")
              + " = "
              + line.get("slope").rounded(4)
              + " ("
              + line.get("slope_lo").rounded(4)
              + " to "
              + line.get("slope_hi").rounded(4)
              + ")"
              + (line.number("p_value") < ModelCheck.POOR
                  ? ", but the points are not on a line."
                  : "."));
    }
    if (units.size() > 1) {
      text.add(
          "No line was fitted: the names mix the units "
              + String.join(", ", units)
              + ". Rename the files to one unit.");
    } else if (text.isEmpty()) {
      text.add("No line was fitted: that needs ok rows with intervals at two different numbers.");
    }
    if (leftOut > 0) {
      text.add(leftOut + " row(s) were left out: not ok, or without a number or intervals.");
    }
    return text;
  }

  public Figure figure() {
    List<ChartSpec> diagrams = new ArrayList<>();
    List<String> labels = new ArrayList<>(byLabel.keySet());
    List<ResultRow> lines = lines();
    for (Quantity quantity : QUANTITIES) {
      ChartSpec diagram =
          new ChartSpec(
              quantity.column(), quantity.column(), "Number in the file's name", quantity.column());
      byLabel.forEach(
          (label, points) ->
              points.forEach(
                  point -> {
                    Estimate estimate = point.estimates.get(quantity);
                    diagram
                        .trace(label, ChartSeries.Style.POINTS, labels.indexOf(label))
                        .add(point.x, estimate.value(), estimate.low(), estimate.high());
                  }));
      lines.stream()
          .filter(line -> line.text("quantity").equals(quantity.column()))
          .forEach(
              line -> {
                DoubleSummaryStatistics range =
                    byLabel.get(line.text("label")).stream()
                        .mapToDouble(point -> point.x)
                        .summaryStatistics();
                ChartSeries trace =
                    diagram.trace(
                        line.text("label") + " line",
                        ChartSeries.Style.LINE,
                        labels.indexOf(line.text("label")));
                DoubleStream.of(range.getMin(), range.getMax())
                    .forEach(
                        x -> trace.add(x, line.number("intercept") + line.number("slope") * x));
              });
      // What the model fixes needs no chart.
      if (byLabel.values().stream()
          .flatMap(List::stream)
          .anyMatch(point -> point.estimates.get(quantity).width() > 0)) {
        diagrams.add(diagram);
      }
    }
    List<String> text =
        summary().stream()
            .flatMap(line -> PlainText.wrapped(line, Figure.TEXT_WIDTH).stream())
            .collect(Collectors.toList());
    return new Figure(Batch.SERIES, () -> diagrams, text, ResultTable.of(lines));
  }
}
