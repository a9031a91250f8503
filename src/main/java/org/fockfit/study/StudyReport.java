package org.fockfit.study;

import java.util.ArrayList;
import java.util.List;
import org.fockfit.report.Cell;
import org.fockfit.report.ResultRow;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.text.Keywords;
import org.fockfit.text.Version;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Model;
import org.fockfit.value.Progress;

/** A study over lists of states and shots, as rows of a table. */
public final class StudyReport {
  private final List<Performance> performances = new ArrayList<>();
  private final List<ResultRow> rows = new ArrayList<>();

  /** The precision is the half width wanted of r's interval. */
  public StudyReport(
      Design design,
      Study study,
      FitSettings settings,
      List<GaussianState> states,
      long[] shots,
      double precision,
      Progress progress) {
    Model model = settings.models().get(0);
    long cells = (long) states.size() * shots.length;
    long done = 0;
    for (GaussianState truth : states) {
      CramerRao limit = model.contains(truth) ? new CramerRao(design, model, truth) : null;
      for (long each : shots) {
        double least = limit == null ? Double.NaN : limit.infidelity(each);
        for (Performance performance :
            study.run(truth, each, progress.part(100 * done, 100 * (done + 1), 100 * cells))) {
          performances.add(performance);
          rows.add(
              row(performance, settings, least)
                  .put("precision", precision)
                  .put(
                      "shots_needed",
                      limit == null ? Double.NaN : limit.shotsFor(precision, settings.level()))
                  .put("seed", Cell.of(settings.seed()))
                  .put("version", Version.NUMBER));
        }
        done++;
      }
    }
  }

  private static ResultRow row(Performance performance, FitSettings settings, double limit) {
    GaussianState truth = performance.truth();
    ResultRow row =
        new ResultRow()
            .put("r", truth.r())
            .put("nbar", truth.nbar())
            .put("alpha", truth.alpha())
            .put("angle", truth.angle())
            .put("shots", Cell.of(performance.shots()))
            .put("model", Keywords.of(settings.models().get(0)))
            .put("estimator", performance.estimator().keyword())
            .put("prior", performance.estimator().prior())
            .put("interval", Keywords.of(performance.interval()))
            .put("level", settings.level())
            .put(
                "replicates",
                performance.interval().isBootstrap() ? settings.replicates() : Double.NaN)
            .put("experiments", Cell.of(performance.experiments()))
            .put("infidelity", performance.meanInfidelity())
            .put("infidelity_sd", performance.infidelitySpread())
            .put("cramer_rao", limit);
    for (Quantity quantity : performance.quantities()) {
      String name = quantity.column();
      row.put(name + "_bias", performance.bias(quantity))
          .put(name + "_coverage", performance.coverage(quantity))
          .put(name + "_coverage_error", performance.coverageError(quantity))
          .put(name + "_width", performance.meanWidth(quantity));
    }
    return row;
  }

  public List<Performance> performances() {
    return performances;
  }

  /** One for each performance. */
  public List<ResultRow> rows() {
    return rows;
  }
}
