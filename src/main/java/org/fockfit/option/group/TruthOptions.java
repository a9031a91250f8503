package org.fockfit.option.group;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.QuantumState;
import org.fockfit.host.Host;
import org.fockfit.ion.flop.Sidebands;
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
  static final String[] PULSED = {"flops", "ions"};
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
  private final Option<String> times = pulsed(PulseLengths.times().byDefault("0:2.5:247.5"));
  private final Option<PulseTimeUnit> unit = pulsed(PulseLengths.unit());
  private final Option<Integer> sideband =
      pulsed(
          Option.of(
                  "sideband",
                  "Sideband",
                  "blue, red, carrier or a signed number.",
                  (key, text) -> Sidebands.parse(text))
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
  private final Option<Given> power = pulsed(DriveOptions.power());

  /** These are the kinds that have a detector. */
  TruthOptions(String... counted) {
    detector.all().forEach(option -> option.when("kind", counted));
  }

  private Option<double[]> list(String key, String label, String description, String value) {
    return add(Tab.STATE, Option.of(key, label, description, OptionText::numbers).byDefault(value));
  }

  private <T> Option<T> pulsed(Option<T> option) {
    return add(Tab.PULSES, option.when("kind", PULSED));
  }

  Detector detector() {
    return detector.detector();
  }

  double[] times(Host host) {
    return PulseLengths.of(times, unit.get(), host, host::note);
  }

  int sideband() {
    return sideband.get();
  }

  Drive drive() {
    if (gamma.get().isFree()) {
      throw new InputException("A simulation needs the true gamma, so it cannot be free.");
    }
    Drive drive = Drive.UNKNOWN.withRabi(rabi.get()).withGamma(gamma.get()).withPower(power.get());
    return eta.given().map(drive::withEta).orElse(drive);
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
