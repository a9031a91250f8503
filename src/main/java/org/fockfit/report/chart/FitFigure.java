package org.fockfit.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.inference.ConfidenceRegion;
import org.fockfit.inference.FitResult;
import org.fockfit.inference.Normal;
import org.fockfit.model.Comparison;
import org.fockfit.report.LabelledFit;
import org.fockfit.report.PlainText;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.text.Numbers;

/** The figure that shows whether to believe a fit. */
public final class FitFigure {
  private static final int ELLIPSE_POINTS = 120;

  private FitFigure() {}

  public static Figure of(LabelledFit fit) {
    ResultRow row = fit.row();
    String name =
        fit.source()
            .substring(Math.max(fit.source().lastIndexOf('/'), fit.source().lastIndexOf('\\')) + 1);
    List<String> text = PlainText.block(fit.row().put("source", name), Figure.TEXT_WIDTH);
    return new Figure(
        (name + " " + fit.label()).trim(),
        () -> diagrams(fit.result()),
        text,
        ResultTable.of(Collections.singletonList(row)));
  }

  private static List<ChartSpec> diagrams(FitResult result) {
    List<Comparison> comparisons = result.measurement().compare(result.best());
    List<ChartSpec> diagrams = new ArrayList<>();
    diagrams.add(beside(comparisons.get(0), comparisons.get(0).name()));
    diagrams.add(residuals(comparisons.get(0), "residuals"));
    // Where the fit's point is arbitrary, nothing but the data may be shown of it.
    if (result.hasValues()) {
      comparisons.stream()
          .skip(1)
          .forEach(comparison -> diagrams.add(beside(comparison, comparison.name())));
      diagrams.add(result.model().parameters().size() == 1 ? profile(result) : region(result));
      diagrams.add(ellipse(result.best().state()));
    }
    return diagrams;
  }

  /** Measured values with their error bars, over the fit. */
  static ChartSpec beside(Comparison comparison, String name) {
    ChartSpec diagram = diagram(comparison, name, comparison.title(), comparison.yLabel());
    diagram.traits.add(ChartSpec.Trait.SWITCHABLE);
    List<String> series = series(comparison);
    boolean several = series.size() > 1;
    for (Comparison.CurvePoint point : comparison.curve()) {
      diagram
          .trace(
              (point.series + " fit").trim(),
              ChartSeries.Style.LINE,
              several ? series.indexOf(point.series) : Palette.SOLID_ORANGE)
          .add(point.x, point.y);
    }
    for (Comparison.Datum datum : comparison.data()) {
      if (comparison.curve().isEmpty()) {
        diagram.trace("fit", ChartSeries.Style.BARS, 1).add(datum.x, datum.fitted);
      }
      diagram
          .trace(
              (datum.series + " measured").trim(),
              ChartSeries.Style.POINTS,
              series.indexOf(datum.series))
          .add(datum.x, datum.measured, datum.low, datum.high);
    }
    return diagram;
  }

  static ChartSpec residuals(Comparison comparison, String name) {
    ChartSpec diagram = diagram(comparison, name, "Residuals", "Standard errors");
    List<String> series = series(comparison);
    for (Comparison.Datum datum : comparison.data()) {
      diagram
          .trace(
              datum.series.isEmpty() ? "residual" : datum.series,
              ChartSeries.Style.POINTS,
              series.indexOf(datum.series))
          .add(datum.x, datum.residual);
    }
    diagram.guide("+2σ", 2);
    diagram.guide("−2σ", -2);
    return diagram;
  }

  private static ChartSpec diagram(
      Comparison comparison, String name, String title, String yLabel) {
    ChartSpec diagram = new ChartSpec(name, title, comparison.xLabel(), yLabel);
    if (comparison.curve().isEmpty()) {
      diagram.traits.add(ChartSpec.Trait.WHOLE_X);
    }
    return diagram;
  }

  private static List<String> series(Comparison comparison) {
    return comparison.data().stream()
        .map(datum -> datum.series)
        .distinct()
        .collect(Collectors.toList());
  }

  private static ChartSpec region(FitResult result) {
    Quantity across = result.model().parameters().get(0);
    Quantity up = result.model().parameters().get(1);
    boolean cloud = !result.cloud().isEmpty();
    String percent = Numbers.percent(result.settings().level());
    ChartSpec diagram =
        new ChartSpec(
            "region",
            cloud ? "Bootstrap replicates" : "Joint " + percent + " confidence region",
            across.column(),
            up.column());
    ChartSeries trace =
        diagram.trace(
            cloud ? "replicates" : "outline",
            cloud ? ChartSeries.Style.CLOUD : ChartSeries.Style.LINE,
            0);
    for (GaussianState state : cloud ? result.cloud() : new ConfidenceRegion(result).outline()) {
      trace.add(across.of(state), up.of(state));
    }
    diagram
        .trace("estimate", ChartSeries.Style.POINTS, 1)
        .add(result.estimate(across).value(), result.estimate(up).value());
    return diagram;
  }

  private static ChartSpec profile(FitResult result) {
    ChartSpec diagram =
        new ChartSpec(
            "region",
            "Profile likelihood",
            result.model().parameters().get(0).column(),
            "Rise in deviance");
    new ConfidenceRegion(result)
        .profile()
        .forEach(
            point -> diagram.trace("profile", ChartSeries.Style.LINE, 0).add(point[0], point[1]));
    diagram.guide(
        "χ² at " + Numbers.percent(result.settings().level()),
        Math.pow(Normal.halfWidth(result.settings().level()), 2));
    return diagram;
  }

  private static ChartSpec ellipse(GaussianState state) {
    ChartSpec diagram =
        new ChartSpec("ellipse", "Uncertainty ellipse (1σ)", "q", "p", ChartSpec.Trait.SQUARE);
    for (int i = 0; i <= ELLIPSE_POINTS; i++) {
      double cos = Math.cos(2 * Math.PI * i / ELLIPSE_POINTS);
      double sin = Math.sin(2 * Math.PI * i / ELLIPSE_POINTS);
      diagram
          .trace("vacuum", ChartSeries.Style.GUIDE, 0)
          .add(Math.sqrt(0.5) * cos, Math.sqrt(0.5) * sin);
      diagram
          .trace("state", ChartSeries.Style.LINE, 0)
          .add(
              state.meanQ() + Math.sqrt(state.vq()) * cos,
              state.meanP() + Math.sqrt(state.vp()) * sin);
    }
    return diagram;
  }
}
