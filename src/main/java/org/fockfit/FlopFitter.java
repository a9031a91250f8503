package org.fockfit;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import org.fockfit.batch.InputData;
import org.fockfit.inference.DataSet;
import org.fockfit.io.table.TableReader;
import org.fockfit.ion.flop.DriveParameters;
import org.fockfit.ion.flop.FlopReader;
import org.fockfit.ion.flop.Sidebands;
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
public final class FlopFitter extends TableFitter {
  private final Drive drive;
  private String time;
  private List<Integer> sidebands = Collections.emptyList();
  private PulseTimeUnit unit = PulseTimeUnit.AUTO;

  /** For scans with this drive. */
  public FlopFitter(FitSettings settings, Drive drive) {
    super(settings);
    DriveParameters.of(drive);
    this.drive = drive;
  }

  /**
   * The change in n when the spin flips: +1 for blue, which is the default. Several name the scans
   * of a table in which some column tells them apart, in its rising order.
   */
  public FlopFitter sidebands(int... changes) {
    sidebands = Arrays.stream(changes).map(Sidebands::checked).boxed().collect(Collectors.toList());
    return this;
  }

  /** The column of results, by its heading or by its place from 1. */
  public FlopFitter column(String heading) {
    column = heading;
    return this;
  }

  /** The column of pulse lengths, by its heading or by its place from 1. */
  public FlopFitter time(String heading) {
    time = heading;
    return this;
  }

  /** The shots of each point, for a table that does not hold them. */
  public FlopFitter shots(long value) {
    shots = checkedShots(value);
    return this;
  }

  /** The unit of the pulse lengths. It overrules their heading. */
  public FlopFitter unit(PulseTimeUnit value) {
    unit = value;
    return this;
  }

  /**
   * The column whose values each get a fit. If they are numbers, they get {@link Fits#lines} too.
   * Left out, a column that divides the rows is found; "none" pools them all.
   */
  public FlopFitter group(String heading) {
    group = heading;
    return this;
  }

  /** The parameters that the groups have in common, such as "rabi" and "gamma". */
  public FlopFitter share(String... names) {
    shared = Arrays.asList(names.clone());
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
  TableReader<DataSet> reader() {
    return new FlopReader(drive, unit)
        .sidebands(sidebands)
        .column(column)
        .time(time)
        .shots(shots)
        .pooling(InputData.POOLED.equals(group));
  }
}
