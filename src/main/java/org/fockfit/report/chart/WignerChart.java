package org.fockfit.report.chart;

import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.fockfit.model.State;
import org.fockfit.state.StateFamilies;

/** A state's Wigner function, as far as Fock populations determine it. */
final class WignerChart {
  private static final int GRID = 96;

  /** The chart reaches so many times as far as the outline at one standard deviation. */
  private static final double REACH = 2.6;

  /** The look that is orange, which stands out on every colour of the scale. */
  private static final int OUTLINE = Palette.SOLID_ORANGE;

  private WignerChart() {}

  static ChartSpec of(State state) {
    List<Point2D> outline = state.outline();
    ChartSpec chart =
        new ChartSpec(
            "ellipse",
            outline.isEmpty()
                ? "Wigner function, averaged over phase"
                : "Wigner function, with 1σ outlines",
            "q",
            "p",
            ChartSpec.Trait.SQUARE);
    List<Point2D> vacuum = StateFamilies.VACUUM.outline();
    vacuum.forEach(
        point ->
            chart.series("vacuum", ChartSeries.Style.GUIDE, 0).add(point.getX(), point.getY()));
    outline.forEach(
        point ->
            chart.series("state", ChartSeries.Style.LINE, OUTLINE).add(point.getX(), point.getY()));
    DoubleSummaryStatistics across =
        outline.stream().mapToDouble(Point2D::getX).summaryStatistics();
    DoubleSummaryStatistics up = outline.stream().mapToDouble(Point2D::getY).summaryStatistics();
    double q = outline.isEmpty() ? 0 : (across.getMin() + across.getMax()) / 2;
    double p = outline.isEmpty() ? 0 : (up.getMin() + up.getMax()) / 2;
    double spread =
        outline.isEmpty()
            ? Math.sqrt(state.meanN() + 0.5)
            : Math.max(across.getMax() - q, up.getMax() - p);
    double half = REACH * spread + Math.max(q, p) / 2;
    Rectangle2D area = new Rectangle2D.Double(q / 2 - half, p / 2 - half, 2 * half, 2 * half);
    float[] values = new float[GRID * GRID];
    for (int row = 0; row < GRID; row++) {
      for (int column = 0; column < GRID; column++) {
        values[row * GRID + column] =
            (float)
                state.wigner(
                    area.getX() + 2 * half * (column + 0.5) / GRID,
                    area.getMaxY() - 2 * half * (row + 0.5) / GRID);
      }
    }
    return chart.over(new ColourField(values, GRID, area));
  }
}
