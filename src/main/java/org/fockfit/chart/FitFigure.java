package org.fockfit.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.inference.ConfidenceRegion;
import org.fockfit.inference.FitResult;
import org.fockfit.inference.Normal;
import org.fockfit.io.write.LabelledFit;
import org.fockfit.io.write.PlainText;
import org.fockfit.io.write.ResultRow;
import org.fockfit.io.write.Sheet;
import org.fockfit.job.Numbers;
import org.fockfit.measurement.Comparison;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;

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
        Sheet.of(Collections.singletonList(row)));
  }

  private static List<Diagram> diagrams(FitResult result) {
    List<Comparison> comparisons = result.measurement().compare(result.best());
    List<Diagram> diagrams = new ArrayList<>();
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
  static Diagram beside(Comparison comparison, String name) {
    Diagram diagram = diagram(comparison, name, comparison.title(), comparison.yLabel());
    diagram.traits.add(Diagram.Trait.SWITCHABLE);
    List<String> series = series(comparison);
    boolean several = series.size() > 1;
    for (Comparison.CurvePoint point : comparison.curve()) {
      diagram
          .trace(
              (point.series + " fit").trim(),
              Trace.Style.LINE,
              several ? series.indexOf(point.series) : Palette.SOLID_ORANGE)
          .add(point.x, point.y);
    }
    for (Comparison.Datum datum : comparison.data()) {
      if (comparison.curve().isEmpty()) {
        diagram.trace("fit", Trace.Style.BARS, 1).add(datum.x, datum.fitted);
      }
      diagram
          .trace(
              (datum.series + " measured").trim(), Trace.Style.POINTS, series.indexOf(datum.series))
          .add(datum.x, datum.measured, datum.low, datum.high);
    }
    return diagram;
  }

  static Diagram residuals(Comparison comparison, String name) {
    Diagram diagram = diagram(comparison, name, "Residuals", "Standard errors");
    List<String> series = series(comparison);
    for (Comparison.Datum datum : comparison.data()) {
      diagram
          .trace(
              datum.series.isEmpty() ? "residual" : datum.series,
              Trace.Style.POINTS,
              series.indexOf(datum.series))
          .add(datum.x, datum.residual);
    }
    diagram.guide("+2σ", 2);
    diagram.guide("−2σ", -2);
    return diagram;
  }

  private static Diagram diagram(Comparison comparison, String name, String title, String yLabel) {
    Diagram diagram = new Diagram(name, title, comparison.xLabel(), yLabel);
    if (comparison.curve().isEmpty()) {
      diagram.traits.add(Diagram.Trait.WHOLE_X);
    }
    return diagram;
  }

  private static List<String> series(Comparison comparison) {
    return comparison.data().stream()
        .map(datum -> datum.series)
        .distinct()
        .collect(Collectors.toList());
  }

  private static Diagram region(FitResult result) {
    Quantity across = result.model().parameters().get(0);
    Quantity up = result.model().parameters().get(1);
    boolean cloud = !result.cloud().isEmpty();
    String percent = Numbers.percent(result.settings().level());
    Diagram diagram =
        new Diagram(
            "region",
            cloud ? "Bootstrap replicates" : "Joint " + percent + " confidence region",
            across.column(),
            up.column());
    Trace trace =
        diagram.trace(
            cloud ? "replicates" : "outline", cloud ? Trace.Style.CLOUD : Trace.Style.LINE, 0);
    for (GaussianState state : cloud ? result.cloud() : new ConfidenceRegion(result).outline()) {
      trace.add(across.of(state), up.of(state));
    }
    diagram
        .trace("estimate", Trace.Style.POINTS, 1)
        .add(result.estimate(across).value(), result.estimate(up).value());
    return diagram;
  }

  private static Diagram profile(FitResult result) {
    Diagram diagram =
        new Diagram(
            "region",
            "Profile likelihood",
            result.model().parameters().get(0).column(),
            "Rise in deviance");
    new ConfidenceRegion(result)
        .profile()
        .forEach(point -> diagram.trace("profile", Trace.Style.LINE, 0).add(point[0], point[1]));
    diagram.guide(
        "χ² at " + Numbers.percent(result.settings().level()),
        Math.pow(Normal.halfWidth(result.settings().level()), 2));
    return diagram;
  }

  private static Diagram ellipse(GaussianState state) {
    Diagram diagram =
        new Diagram("ellipse", "Uncertainty ellipse (1σ)", "q", "p", Diagram.Trait.SQUARE);
    for (int i = 0; i <= ELLIPSE_POINTS; i++) {
      double cos = Math.cos(2 * Math.PI * i / ELLIPSE_POINTS);
      double sin = Math.sin(2 * Math.PI * i / ELLIPSE_POINTS);
      diagram.trace("vacuum", Trace.Style.GUIDE, 0).add(Math.sqrt(0.5) * cos, Math.sqrt(0.5) * sin);
      diagram
          .trace("state", Trace.Style.LINE, 0)
          .add(
              state.meanQ() + Math.sqrt(state.vq()) * cos,
              state.meanP() + Math.sqrt(state.vp()) * sin);
    }
    return diagram;
  }
}
