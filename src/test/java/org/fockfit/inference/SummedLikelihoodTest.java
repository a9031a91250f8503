package org.fockfit.inference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.DataTable;
import org.fockfit.Fit;
import org.fockfit.Fits;
import org.fockfit.Fixtures;
import org.fockfit.FockFit;
import org.fockfit.HistogramFitter;
import org.fockfit.Line;
import org.fockfit.state.GaussianState;
import org.fockfit.value.Detector;
import org.fockfit.value.Estimate;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Given;
import org.fockfit.value.Model;
import org.fockfit.value.Status;
import org.junit.jupiter.api.Test;

/** What no member of a joint fit shows alone. The right answers are those of the pooled shots. */
class SummedLikelihoodTest {
  private static final int LEVELS = 200;

  private static long[] counts(double r, double nbar, double modes, long shots, long seed) {
    return Arrays.copyOf(
        Fixtures.histogram(GaussianState.of(r, nbar), Fixtures.detection(1, 0, modes), shots, seed)
            .counts(),
        LEVELS);
  }

  private static List<long[]> members(int count, IntFunction<long[]> member) {
    return IntStream.range(0, count).mapToObj(member).collect(Collectors.toList());
  }

  private static DataTable grouped(List<long[]> members, IntToDoubleFunction delay) {
    double[][] columns = new double[3][members.size() * LEVELS];
    Arrays.setAll(columns[0], row -> delay.applyAsDouble(row / LEVELS));
    Arrays.setAll(columns[1], row -> row % LEVELS);
    Arrays.setAll(columns[2], row -> members.get(row / LEVELS)[row % LEVELS]);
    return DataTable.of(Arrays.asList("delay", "n", "count"), columns);
  }

  private static HistogramFitter fitter(Model model) {
    return new HistogramFitter(FitSettings.DEFAULT.withModel(model), Detector.IDEAL).group("delay");
  }

  @Test
  void aRivalThatOnlyAllTheDataShowRefutesTheModel() {
    for (double modes : new double[] {1, 2}) {
      DataTable table = grouped(members(40, i -> counts(0.6, 0.02, modes, 100, i)), i -> i);
      Fits fits = fitter(Model.SQUEEZED_THERMAL).share("r", "nbar").fit(table);
      assertEquals(modes == 1 ? Status.OK : Status.POOR_FIT, fits.all().get(0).status());
      assertEquals(modes == 2, fits.all().get(0).message().contains("modes=free"));
      assertTrue(fits.lines().isEmpty());
    }
  }

  @Test
  void aSharedNumberWithoutEventsHasThePooledLimit() {
    List<long[]> members = members(10, i -> counts(0.8, 0, 1, 300, i));
    long[] pooled = new long[LEVELS];
    Arrays.setAll(pooled, n -> members.stream().mapToLong(member -> member[n]).sum());
    double limit = FockFit.fitHistogram(pooled, "").number("nbar_hi");
    for (Fit row :
        fitter(Model.SQUEEZED_THERMAL).share("nbar").fit(grouped(members, i -> i)).all()) {
      assertEquals(limit, row.estimate("nbar").high(), 0.03 * limit);
    }
  }

  @Test
  void sharingWhatNoMemberTellsDeterminesNothing() {
    DataTable table = grouped(members(3, i -> counts(0.3 + 0.2 * i, 0.2, 1, 5000, i)), i -> i);
    new HistogramFitter(FitSettings.DEFAULT, Detector.IDEAL.withEfficiency(Given.FREE))
        .group("delay")
        .share("efficiency")
        .fit(table)
        .all()
        .forEach(row -> assertEquals(Status.UNDETERMINED, row.status()));
  }

  @Test
  void aLineDoesNotDependOnTheUnitOrTheOriginOfItsNumbers() {
    List<long[]> members = members(4, i -> counts(0, 0.1 + i, 1, 2000, i));
    Estimate plain = fitter(Model.THERMAL).fit(grouped(members, i -> i)).lines().get(0).slope();
    Line tiny = fitter(Model.THERMAL).fit(grouped(members, i -> i * 1e-7)).lines().get(0);
    Line late = fitter(Model.THERMAL).fit(grouped(members, i -> i + 1e9)).lines().get(0);
    assertEquals(plain.high(), tiny.slope().high() * 1e-7, 0.01 * plain.width());
    assertEquals(plain.width(), late.intercept().width() * 1e-9, 0.01 * plain.width());
  }

  @Test
  void aLineOfChosenModelsHoldsTheSqueezingThatEachPointHides() {
    int covered = 0;
    for (int seed = 0; seed < 4; seed++) {
      int first = 10 * seed;
      DataTable table =
          grouped(members(4, i -> counts(0.2, 0.5 + 0.1 * i, 1, 1000, first + i)), i -> i);
      for (Line line : fitter(Model.AUTO).fit(table).lines()) {
        covered += line.quantity().equals("nbar") && line.intercept().covers(0.5) ? 1 : 0;
      }
    }
    assertEquals(4, covered);
  }

  @Test
  void aConflictOverWhatIsSharedIsNotBlamedOnARival() {
    DataTable table = grouped(members(2, i -> counts(0, 1 + 2 * i, 1, 2000, i)), i -> i);
    for (Fit row : fitter(Model.THERMAL).share("nbar").fit(table).all()) {
      assertEquals(Status.POOR_FIT, row.status());
      assertFalse(row.message().contains("displacement"), row.message());
    }
  }
}
