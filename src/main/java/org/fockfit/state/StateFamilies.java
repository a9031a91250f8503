package org.fockfit.state;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fockfit.model.Quantity;
import org.fockfit.model.State;
import org.fockfit.model.StateFamily;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Model;

/** The families that the models stand for. */
public final class StateFamilies {
  public static final State VACUUM = GaussianFamily.VACUUM;

  /** The quantity whose precision a study plans for. */
  public static final Quantity SQUEEZING = GaussianFamily.R;

  private static final List<StateFamily> GAUSSIAN =
      Collections.unmodifiableList(
          Arrays.asList(
              GaussianFamily.THERMAL,
              GaussianFamily.SQUEEZED_VACUUM,
              GaussianFamily.COHERENT,
              GaussianFamily.SQUEEZED_THERMAL,
              GaussianFamily.DISPLACED_THERMAL,
              GaussianFamily.GAUSSIAN));

  private StateFamilies() {}

  /**
   * Those among which {@code model=auto} chooses, simplest first. The last holds all the others.
   */
  public static List<StateFamily> candidates() {
    return GAUSSIAN;
  }

  /** A model's family. For auto and free, whose own the data decide, it is the last candidate. */
  public static StateFamily of(Model model) {
    for (StateFamily family : GAUSSIAN) {
      if (family.model() == model) {
        return family;
      }
    }
    return GaussianFamily.GAUSSIAN;
  }

  /** Every distribution over so many levels, of which the data resolve the first few or all. */
  public static StateFamily free(int levels, int resolved) {
    return new FreeFamily(levels, resolved);
  }

  /**
   * The quantities of which a map has an image. For a free distribution the levels must be given.
   */
  public static List<Quantity> mapped(FitSettings settings) {
    if (settings.model() == Model.FREE) {
      return free(settings.levels(), settings.levels()).quantities();
    }
    return Stream.of(GaussianFamily.R, GaussianFamily.NBAR, GaussianFamily.ALPHA, Quantity.MEAN_N)
        .filter(
            quantity ->
                !quantity.equals(GaussianFamily.ALPHA) || of(settings.model()).varies(quantity))
        .collect(Collectors.toList());
  }

  /** The state whose populations are in the ratio of these weights. */
  public static State distribution(double[] weights) {
    return new FreeState(weights);
  }

  /** The state with exactly so many quanta. */
  public static State fock(int n) {
    double[] weights = new double[n + 1];
    weights[n] = 1;
    return new FreeState(weights);
  }

  /** A thermal, a squeezed and a coherent state of one mean n, for a coarse search. */
  public static List<State> shapes(double meanN) {
    return GAUSSIAN.stream()
        .filter(family -> family.dimension() == 1)
        .flatMap(family -> family.spread(meanN).stream())
        .collect(Collectors.toList());
  }
}
