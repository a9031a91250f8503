package org.fockfit.command;

import java.util.Arrays;
import java.util.function.Supplier;
import org.scijava.plugin.Plugin;

/** A command by its word on the command line. All else about it is in its {@code @Plugin}. */
public enum Verb {
  INSPECT(InspectData::new),
  FIT(FitFockHistogram::new),
  FLOPS(FitSidebandFlops::new),
  SPECTRUM(FitSidebandSpectrum::new),
  FIND(FindIons::new),
  READOUT(ReadOutIons::new),
  IONS(FitIonStack::new),
  PHOTONS(FitPhotonStack::new),
  MAP(MapPhotonStatistics::new),
  CALIBRATE(CalibratePhotonCamera::new),
  BATCH(BatchFit::new),
  SIMULATE(SimulateFockData::new),
  STUDY(StudyEstimator::new);

  @SuppressWarnings("ImmutableEnumChecker") // A constructor has no state.
  private final Supplier<FockFitCommand> constructor;

  Verb(Supplier<FockFitCommand> constructor) {
    this.constructor = constructor;
  }

  /** With its options at their defaults. */
  public FockFitCommand create() {
    return constructor.get();
  }

  public static Verb of(FockFitCommand command) {
    return Arrays.stream(values())
        .filter(verb -> verb.create().getClass() == command.getClass())
        .findFirst()
        .get();
  }

  private Plugin plugin() {
    return create().getClass().getAnnotation(Plugin.class);
  }

  /** Its entry in the menu, by which macros call it. */
  public String label() {
    return plugin().menuPath().substring(plugin().menuPath().lastIndexOf('>') + 1);
  }

  public String description() {
    return plugin().description();
  }

  public boolean takesImages() {
    // Inspect Data takes both, and is mostly given files.
    return this != INSPECT && create().options().find("channel").isPresent();
  }
}
