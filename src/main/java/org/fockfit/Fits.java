package org.fockfit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fockfit.batch.InputData;
import org.fockfit.batch.Series;
import org.fockfit.model.Comparison;
import org.fockfit.report.FitRows;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.Figure;
import org.fockfit.report.chart.FitFigure;
import org.fockfit.text.InputException;
import org.fockfit.text.Internal;

/** The fits of one input: one for each column, group, selection or ion. */
public final class Fits extends Findings {
  private final List<Fit> fits;
  private final Optional<Series> series;

  Fits(InputData.Fitted fitted) {
    fits =
        Collections.unmodifiableList(
            fitted.fits.stream().map(Fit::new).collect(Collectors.toList()));
    series = fitted.series;
  }

  /** In the input's order. */
  public List<Fit> all() {
    return fits;
  }

  /**
   * The only fit.
   *
   * @throws IllegalArgumentException if there are several
   */
  public Fit only() {
    if (fits.size() > 1) {
      throw new InputException("There are " + fits.size() + " fits. Choose one from all().");
    }
    return fits.get(0);
  }

  /** The lines through the groups, if their values are numbers. */
  public List<Line> lines() {
    return Line.of(series);
  }

  @Override
  public List<String> notes() {
    return series.map(Series::summary).orElse(Collections.emptyList());
  }

  @Internal
  @Override
  public ResultTable table() {
    return FitRows.table(
        fits.stream().map(each -> FitRows.of(each.fit)).collect(Collectors.toList()));
  }

  @Internal
  @Override
  public List<Figure> figures() {
    List<Figure> figures = new ArrayList<>();
    series.ifPresent(found -> figures.add(found.figure()));
    fits.forEach(each -> figures.add(FitFigure.of(each.fit)));
    return figures;
  }

  /** The lines as a table. */
  @Internal
  public Optional<ResultTable> seriesTable() {
    return series.map(Series::table);
  }

  /** The photon numbers that each camera fit extracted from its readings. */
  @Internal
  public ResultTable extractedHistograms() {
    List<ResultRow> rows = new ArrayList<>();
    for (Fit each : fits) {
      List<Comparison> comparisons = each.fit.result().comparisons();
      for (Comparison.Datum bin : comparisons.get(comparisons.size() - 1).data()) {
        rows.add(
            new ResultRow()
                .put("label", each.label())
                .put("n", bin.x)
                .put("p", bin.measured)
                .put("error", (bin.high - bin.low) / 2));
      }
    }
    return ResultTable.of(rows);
  }
}
