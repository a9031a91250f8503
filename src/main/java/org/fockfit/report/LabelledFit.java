package org.fockfit.report;

import java.util.function.Function;
import java.util.stream.Stream;
import org.fockfit.inference.FitResult;
import org.fockfit.ion.flop.Setting;
import org.fockfit.ion.flop.SidebandScan;
import org.fockfit.state.GaussianState;
import org.fockfit.state.Quantity;
import org.fockfit.text.Keywords;
import org.fockfit.text.Version;
import org.fockfit.value.Drive;
import org.fockfit.value.Estimate;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Status;

/** A fit with the names of where its data came from: one row of the results. */
public final class LabelledFit {
  private final String source;
  private final String label;
  private final FitResult result;
  private final double[] position;

  /** A fit from a stack has the x and y of its ion or spot. */
  public LabelledFit(String source, String label, FitResult result, double... position) {
    this.source = source;
    this.label = label;
    this.result = result;
    this.position = position.clone();
  }

  /** The same fit, with another name for its source. */
  public LabelledFit from(String name) {
    return new LabelledFit(name, label, result, position);
  }

  public String source() {
    return source;
  }

  public String label() {
    return label;
  }

  public FitResult result() {
    return result;
  }

  /** The row of an input that gave no fit. */
  public static ResultRow failed(String source, String reason) {
    ResultRow row = common(source, "", quantity -> Estimate.UNKNOWN);
    return row.put("status", Keywords.of(Status.FAILED)).put("message", reason);
  }

  /** The columns of every fit in their order, filled as far as the estimates go. */
  private static ResultRow common(
      String source, String label, Function<Quantity, Estimate> estimates) {
    ResultRow row =
        new ResultRow()
            .put("source", source)
            .put("label", label)
            .put("model", "")
            .put("estimator", "")
            .put("shots", Cell.BLANK);
    for (Quantity quantity : Quantity.values()) {
      row.put(quantity.column(), estimates.apply(quantity));
    }
    row.put("squeezing_db", GaussianState.decibels(row.number("r")))
        .put("purity", GaussianState.purity(row.number("nbar")));
    Stream.of("deviance", "dof", "p_value", "level").forEach(column -> row.put(column, Cell.BLANK));
    return row.put("interval", "")
        .put("seed", Cell.BLANK)
        .put("status", "")
        .put("message", "")
        .put("version", Version.NUMBER);
  }

  public ResultRow row() {
    FitSettings settings = result.settings();
    ResultRow row =
        common(source, label, result::estimate)
            .put("model", Keywords.of(result.model()))
            .put("estimator", settings.estimator().keyword())
            .put("shots", Math.rint(result.measurement().shots()))
            .put("deviance", result.agreement().deviance())
            .put("dof", result.agreement().dof())
            .put("p_value", result.agreement().pValue())
            .put("level", settings.level())
            .put("interval", Keywords.of(settings.interval()))
            .put("seed", Cell.of(settings.seed()))
            .put("status", Keywords.of(result.status()))
            .put("message", result.message());
    if (!Double.isNaN(settings.frequency())) {
      row.put(
          "temperature_k",
          result
              .estimate(Quantity.NBAR)
              .map(nbar -> GaussianState.kelvin(nbar, settings.frequency())));
    }
    if (result.measurement() instanceof SidebandScan) {
      Drive drive = ((SidebandScan) result.measurement()).drive();
      for (Setting setting : Setting.values()) {
        Estimate estimate =
            result.nuisance(setting.option()).orElse(Estimate.fixed(drive.given(setting)));
        if (setting == Setting.RABI || setting == Setting.GAMMA) {
          row.put(setting.option(), estimate);
        } else {
          row.put(setting.option(), estimate.value());
        }
      }
    }
    return position.length == 0 ? row : row.put("x", position[0]).put("y", position[1]);
  }
}
