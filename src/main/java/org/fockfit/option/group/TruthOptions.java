package org.fockfit.option.group;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.QuantumState;
import org.fockfit.ScanPulses;
import org.fockfit.host.Host;
import org.fockfit.ion.scan.Sidebands;
import org.fockfit.option.Option;
import org.fockfit.option.OptionGroup;
import org.fockfit.option.OptionText;
import org.fockfit.option.Tab;
import org.fockfit.text.InputException;
import org.fockfit.value.Detector;
import org.fockfit.value.Drive;
import org.fockfit.value.Given;
import org.fockfit.value.PulseTimeUnit;

/** The true state and apparatus of a simulated experiment. The command has an option kind. */
final class TruthOptions extends OptionGroup {
  static final String[] PULSED = {"flops", "ions", "spectrum"};
  private static final int MOST_STATES = 1000;

  private final List<Option<double[]>> lists =
      Arrays.asList(
          list(
              "r",
              "Squeezing r",
              "The true r. A list gives several ions, or several states to study.",
              "1"),
          list("nbar", "Thermal nbar", "The true nbar, or a list.", "0.1"),
          list("alpha", "Displacement alpha", "The true |α|, or a list.", "0"),
          list(
              "angle",
              "Angle (rad)",
              "Between α and the squeezed axis, from 0 to π/2, or a list.",
              "0"));
  final Option<Long> seed = add(Tab.STATE, FitOptions.seed());
  private final DetectorOptions detector = include(new DetectorOptions());
  private final CounterOptions counter = include(new CounterOptions("kind", "histogram", "shots"));
  private final Option<String> times = timed(PulseLengths.times().byDefault("0:2.5:247.5"));
  private final Option<PulseTimeUnit> unit = timed(PulseLengths.unit());
  private final Option<Double> pulse =
      add(
          Tab.PULSES,
          Option.number("pulse", "Pulse length (µs)", "The length of a spectrum's pulse in µs.")
              .byDefault("25")
              .when("kind", "spectrum"));
  private final Option<double[]> detunings =
      add(
          Tab.PULSES,
          Option.of(
                  "detunings",
                  "Detunings (kHz)",
                  "The distances of a spectrum's points from each line in kHz, as first:step:last"
                      + " or a list. 0 gives one pulse on each sideband.",
                  (key, text) -> PulseLengths.range(key, text, "kHz, as in -96:8:96"))
              .byDefault("-96:8:96")
              .when("kind", "spectrum"));
  private final Option<Integer> sideband =
      timed(
          Option.of(
                  "sideband",
                  "Sideband",
                  "blue, red, carrier or a signed number.",
                  (key, text) -> Sidebands.parse(text))
              .offering(Option.Offer.SIDEBANDS)
              .byDefault("blue"));
  private final Option<Given> eta = pulsed(DriveOptions.eta());
  private final Option<Given> rabi =
      pulsed(
          Option.given(
                  "rabi",
                  "Rabi frequency (kHz)",
                  "The true frequency of the 0↔1 flop in kHz. A study's fits are told it only if it"
                      + " has an error.")
              .byDefault("20"));
  private final Option<Given> gamma =
      pulsed(
          Option.given(
                  "gamma",
                  "Decay rate (1/ms)",
                  "The true decay rate of the flop from n = 0, in 1/ms.")
              .byDefault("1"));
  private final Option<Given> power =
      pulsed(
          Option.given(
                  "power",
                  "Decay exponent",
                  "Level n decays (n + 1)^power times as fast as level 0.")
              .byDefault("0.5"));
  private final Option<Given> jitter =
      pulsed(
          Option.given(
              "jitter",
              "Jitter of the drive",
              "The true relative noise of the drive from shot to shot. Left out, none."));
  private final Option<Given> detuning =
      timed(
          Option.given(
              "detuning", "Detuning (kHz)", "The true detuning of a flop in kHz. Left out, none."));
  private final Option<Given> linewidth =
      pulsed(
          Option.given(
              "linewidth",
              "Line width (kHz)",
              "The true standard deviation of the detuning from shot to shot, in kHz. Left out,"
                  + " none."));
  private final ChainOptions chain = include(new ChainOptions(Tab.READOUT, true));

  /** These are the kinds that have a detector. */
  TruthOptions(String... counted) {
    detector.all().forEach(option -> option.when("kind", counted));
    chain.driven().when("kind", PULSED);
  }

  private Option<double[]> list(String key, String label, String description, String value) {
    return add(Tab.STATE, Option.of(key, label, description, OptionText::numbers).byDefault(value));
  }

  private <T> Option<T> pulsed(Option<T> option) {
    return add(Tab.PULSES, option.when("kind", PULSED));
  }

  private <T> Option<T> timed(Option<T> option) {
    return add(Tab.PULSES, option.when("kind", "flops", "ions"));
  }

  Detector detector(Host host) {
    return counter.addedTo(detector.detector(), host);
  }

  ScanPulses flop(Host host) {
    return ScanPulses.flop(sideband.get(), PulseLengths.of(times, unit.get(), host, host::note));
  }

  ScanPulses spectra() {
    return ScanPulses.spectra(pulse.get(), detunings.get());
  }

  Drive drive() {
    return chain.addedTo(
        DriveOptions.with(
            Arrays.asList(eta, rabi, gamma, power, jitter, detuning, linewidth), Drive.UNKNOWN));
  }

  private IntStream lengths() {
    return lists.stream().mapToInt(list -> list.get().length);
  }

  /** The first values together, then the second, and so on. A single value serves for all. */
  List<QuantumState> sideBySide() {
    int count = lengths().max().getAsInt();
    if (lengths().anyMatch(length -> length != 1 && length != count)) {
      throw new InputException(
          "r, nbar, alpha and angle must each have one value, or one for each of the "
              + count
              + " ions.");
    }
    return states(count, (list, state) -> state);
  }

  /** Each value with each of the others. */
  List<QuantumState> crossed() {
    return states(
        (int) lengths().asDoubleStream().reduce(1, (a, b) -> a * b),
        (list, state) -> state / lengths().skip(list + 1L).reduce(1, (a, b) -> a * b));
  }

  /** The place of a state's value in a list wraps around. */
  private List<QuantumState> states(int count, IntBinaryOperator place) {
    if (count > MOST_STATES) {
      throw new InputException(
          "The lists make " + count + " states, and the limit is " + MOST_STATES + ".");
    }
    List<double[]> values = lists.stream().map(Option::get).collect(Collectors.toList());
    return IntStream.range(0, count)
        .mapToObj(
            state -> {
              IntToDoubleFunction value =
                  list -> values.get(list)[place.applyAsInt(list, state) % values.get(list).length];
              return QuantumState.of(
                  value.applyAsDouble(0),
                  value.applyAsDouble(1),
                  value.applyAsDouble(2),
                  value.applyAsDouble(3));
            })
        .collect(Collectors.toList());
  }
}
