package org.fockfit.batch;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.report.Format;
import org.fockfit.report.LabelledFit;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.Export;
import org.fockfit.report.chart.FitFigure;
import org.fockfit.text.Version;
import org.fockfit.value.Progress;
import org.fockfit.work.Parallel;

/** Writes a batch's table, report and series. */
public final class BatchOutputs {
  private final Path folder;
  private final Trend trend;
  private final int charts;
  private final boolean logarithmic;

  /** The trend is null without a series. Charts is how many fits get one, or −1 to draw nothing. */
  public BatchOutputs(Path folder, Trend trend, int charts, boolean logarithmic) {
    this.folder = folder;
    this.trend = trend;
    this.charts = charts;
    this.logarithmic = logarithmic;
  }

  public Optional<Trend> trend() {
    return Optional.ofNullable(trend);
  }

  private Digest saveTable(Batch batch) {
    Digest digest = new Digest();
    for (ResultRow row : batch.rows()) {
      digest.add(row);
      trend().ifPresent(series -> series.add(row));
    }
    Format.CSV.save(new ResultTable(digest.columns(), batch.rows()), folder.resolve(Batch.RESULTS));
    return digest;
  }

  /** Saves what is finished of a batch that was stopped, without anything that takes time. */
  public void saveStopped(Batch batch, String recipe) {
    new HtmlReport(
            saveTable(batch),
            Arrays.asList("The batch was stopped before its end. Run it again to go on.", recipe))
        .save(folder.resolve(Batch.REPORT));
  }

  /** Saves all. A fit is not kept in the journal, so those that get a chart are made again. */
  public Digest save(
      Batch batch, String recipe, Function<String, List<LabelledFit>> refit, Progress progress) {
    Digest digest = saveTable(batch);
    List<String> lines = new ArrayList<>(Arrays.asList(recipe, "FockFit " + Version.NUMBER));
    trend().ifPresent(series -> lines.addAll(series.summary()));
    HtmlReport report = new HtmlReport(digest, lines);
    if (trend != null) {
      Format.CSV.save(ResultTable.of(trend.lines()), folder.resolve(Batch.SERIES + ".csv"));
    }
    if (trend != null && charts >= 0) {
      Export.all(Collections.singletonList(trend.figure()), folder, false, progress);
      report.addSeries(trend.figure());
    }
    List<ResultRow> charted =
        digest.worstFirst().stream()
            .filter(row -> !row.text("model").isEmpty())
            .limit(Math.max(charts, 0))
            .collect(Collectors.toList());
    Map<String, List<LabelledFit>> fits = new ConcurrentHashMap<>();
    List<byte[]> pictures =
        Parallel.map(
            "Drawing charts",
            charted.size(),
            progress,
            i -> {
              ResultRow row = charted.get(i);
              LabelledFit fit =
                  fits.computeIfAbsent(row.text("source"), refit).stream()
                      .filter(found -> found.label().equals(row.text("label")))
                      .findFirst()
                      .get();
              return Export.overview(FitFigure.of(fit), logarithmic, 1);
            });
    IntStream.range(0, charted.size())
        .forEach(i -> report.addChart(charted.get(i), pictures.get(i)));
    report.save(folder.resolve(Batch.REPORT));
    return digest;
  }
}
