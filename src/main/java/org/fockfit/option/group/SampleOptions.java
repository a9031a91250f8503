package org.fockfit.option.group;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.fockfit.DataTable;
import org.fockfit.Fits;
import org.fockfit.FrameStack;
import org.fockfit.host.Host;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;

/** The options of Open Sample. */
public final class SampleOptions extends CommandOptions {
  private final Option<Sample> kind =
      add(
          Tab.DATA,
          Option.choice(
              "kind", "Experiment", "What is simulated.", Arrays.asList(Sample.values())));

  /** An experiment: its simulation's options, and the command and options that fit it. */
  private enum Sample {
    HISTOGRAM(
        "r=0.8 nbar=0.05 efficiency=0.6 shots=20000", "Fit Fock Histogram...", "efficiency=0.6"),
    FLOPS("r=0 nbar=0.4 eta=0.1", "Fit Sideband Flops...", "model=thermal eta=0.1"),
    SPECTRUM("r=0 nbar=0.4", "Fit Sideband Spectrum...", "pulse=25"),
    IONS(
        "r=0 nbar=0.1,0.3,0.5,0.8 eta=0.1 times=0:4:156 shots=50",
        "Fit Ion Stack...",
        "times=0:4:156 model=thermal eta=0.1"),
    PHOTONS(
        "r=0.8 nbar=0.02 size=5 shots=5000",
        "Fit Photon Stack...",
        "camera=qcmos offset=200 gain=9.3 noise=0.3"),
    HEIGHTS("r=0 nbar=0 alpha=1.5", "Fit Fock Histogram...", "layout=heights model=coherent");

    final String truth;
    final String command;
    final String fit;

    Sample(String truth, String command, String fit) {
      this.truth = truth;
      this.command = command;
      this.fit = fit;
    }
  }

  public SimulateOptions simulation() {
    SimulateOptions simulation = new SimulateOptions();
    simulation.parse("kind=" + kind.text() + " " + kind.get().truth);
    return simulation;
  }

  public Fits fit(DataTable table, Host host) {
    return fit(
        kind.get() == Sample.FLOPS
            ? new FlopOptions()
            : kind.get() == Sample.SPECTRUM ? new SpectrumOptions() : new HistogramOptions(),
        table,
        host);
  }

  public Fits fit(FrameStack stack, Host host) {
    host.showInput(stack);
    return fit(
        kind.get() == Sample.IONS ? new IonStackOptions() : new PhotonOptions(), stack, host);
  }

  private <T> Fits fit(FitterOptions<T> options, T input, Host host) {
    options.parse(kind.get().fit);
    return options.fit(input, host);
  }

  /** What the sample is, and how to fit it again. */
  public String description() {
    return "The sample was simulated with "
        + kind.get().truth
        + ". To fit it yourself, run "
        + kind.get().command
        + " on it with "
        + kind.get().fit
        + ".";
  }

  @Override
  public List<String> usual() {
    return Collections.singletonList("kind");
  }
}
