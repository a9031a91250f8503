package org.fockfit.command;

import java.util.Arrays;
import java.util.function.Supplier;
import org.scijava.plugin.Menu;
import org.scijava.plugin.Plugin;

/** A command by its word on the command line. All else about it is in its {@code @Plugin}. */
public enum Verb {
  SAMPLE(OpenSample::new),
  INSPECT(InspectData::new),
  FIT(FitFockHistogram::new),
  FLOPS(FitSidebandFlops::new),
  SPECTRUM(FitSidebandSpectrum::new),
  FIND(FindIons::new),
  READOUT(ReadOutIons::new),
  IONS(FitIonStack::new),
  CALIBRATE(CalibratePhotonCamera::new),
  PHOTONS(FitPhotonStack::new),
  MAP(MapPhotonStatistics::new),
  BATCH(BatchFit::new),
  SIMULATE(SimulateFockData::new),
  STUDY(StudyEstimator::new),
  MANUAL(ShowManual::new);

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
    return entry().label();
  }

  private Menu entry() {
    return plugin().menu()[plugin().menu().length - 1];
  }

  /** Whether a line parts it from the entry before, as ImageJ2 draws one where the weights jump. */
  public boolean startsGroup() {
    int place = Arrays.asList(values()).indexOf(this);
    return place > 0 && entry().weight() > values()[place - 1].entry().weight() + 1;
  }

  public String description() {
    return plugin().description();
  }
}
