package org.fockfit.value;

import java.util.Optional;
import java.util.function.Consumer;

/**
 * What is known of an ion's pulses and its readout. Immutable.
 *
 * <pre>{@code
 * Drive drive = Drive.UNKNOWN.withEta(Given.fixed(0.1)).withRabi(Given.measured(20, 0.2));
 * }</pre>
 */
public final class Drive {
  /** The Lamb-Dicke limit and a decay exponent of ½, with all else free. */
  public static final Drive UNKNOWN = new Drive();

  private Given eta;
  private Given rabi = Given.FREE;
  private Given gamma = Given.FREE;
  private Given power = Given.fixed(0.5);
  private Given deadTime = Given.FREE;
  private Given darkLevel = Given.FREE;
  private Given brightLevel = Given.FREE;
  private Start start = Start.AUTO;

  private Drive() {}

  private Drive with(Consumer<Drive> change) {
    Drive copy = new Drive();
    copy.eta = eta;
    copy.rabi = rabi;
    copy.gamma = gamma;
    copy.power = power;
    copy.deadTime = deadTime;
    copy.darkLevel = darkLevel;
    copy.brightLevel = brightLevel;
    copy.start = start;
    change.accept(copy);
    return copy;
  }

  /** The Lamb-Dicke parameter, with which the couplings are exact. */
  public Drive withEta(Given value) {
    return with(copy -> copy.eta = value);
  }

  /** The frequency of the 0↔1 flop, in kHz. */
  public Drive withRabi(Given value) {
    return with(copy -> copy.rabi = value);
  }

  /** The decay rate of the flop from n = 0, in 1/ms. */
  public Drive withGamma(Given value) {
    return with(copy -> copy.gamma = value);
  }

  /** Level n decays (n + 1)^power times as fast as level 0. */
  public Drive withPower(Given value) {
    return with(copy -> copy.power = value);
  }

  /** How much of each pulse's length does nothing, in µs. */
  public Drive withDeadTime(Given value) {
    return with(copy -> copy.deadTime = value);
  }

  /** The chance that a dark ion is read as bright. */
  public Drive withDarkLevel(Given value) {
    return with(copy -> copy.darkLevel = value);
  }

  /** The chance that a bright ion is read as bright. */
  public Drive withBrightLevel(Given value) {
    return with(copy -> copy.brightLevel = value);
  }

  /** How the ion looks before the pulse. */
  public Drive withStart(Start value) {
    return with(copy -> copy.start = value);
  }

  /** Empty in the Lamb-Dicke limit. */
  public Optional<Given> eta() {
    return Optional.ofNullable(eta);
  }

  public Given rabi() {
    return rabi;
  }

  public Given gamma() {
    return gamma;
  }

  public Given power() {
    return power;
  }

  public Given deadTime() {
    return deadTime;
  }

  public Given darkLevel() {
    return darkLevel;
  }

  public Given brightLevel() {
    return brightLevel;
  }

  public Start start() {
    return start;
  }
}
