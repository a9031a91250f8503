package org.fockfit;

import java.util.Arrays;
import org.fockfit.ion.table.ScanAxis;
import org.fockfit.ion.table.TimeAxis;
import org.fockfit.value.Drive;
import org.fockfit.value.FitSettings;
import org.fockfit.value.PulseTimeUnit;

/**
 * Fits a trapped ion's motional state to its brightness against the pulse length.
 *
 * <pre>{@code
 * FitSettings thermal = FitSettings.DEFAULT.withModel(Model.THERMAL);
 * FlopFitter fitter = new FlopFitter(thermal, Drive.UNKNOWN.withEta(Given.fixed(0.1)));
 * Fit one = fitter.fitScan(microseconds, bright, 100);
 * Line heating = fitter.group("delay_ms").fit(DataTable.read(Paths.get("scans.csv"))).lines().get(0);
 * }</pre>
 */
public final class FlopFitter extends ScanFitter<FlopFitter> {
  private PulseTimeUnit unit = PulseTimeUnit.AUTO;

  /** For scans with this drive. */
  public FlopFitter(FitSettings settings, Drive drive) {
    super(settings, drive);
  }

  /** The unit of the pulse lengths. It overrules their heading. */
  public FlopFitter unit(PulseTimeUnit value) {
    unit = value;
    return this;
  }

  /** Fits pulse lengths in µs, with the share of the shots that was bright after each. */
  public Fit fitScan(double[] microseconds, double[] bright, long shotsEach) {
    double[] each = new double[microseconds.length];
    Arrays.fill(each, (double) shotsEach);
    return fit(DataTable.of(Arrays.asList("t_us", "p_bright", "shots"), microseconds, bright, each)
            .named("flops"))
        .only();
  }

  @Override
  FlopFitter self() {
    return this;
  }

  @Override
  ScanAxis axis() {
    return new TimeAxis(time, unit);
  }
}
