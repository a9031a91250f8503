package org.fockfit.ion.scan;

import org.fockfit.ion.chain.Outcomes;
import org.fockfit.value.Drive;

/** What is known of a scan beside its pulses and their results. Immutable. */
public final class ScanSetup {
  final Drive drive;

  /** Whether nothing said which sideband it is on. */
  final boolean sidebandAssumed;

  /** Whose flips were counted, if the ions were driven together. */
  final Outcomes outcomes;

  /** How many ions' results of one shot were each counted as a shot. */
  final int pooledIons;

  public ScanSetup(Drive drive) {
    this(drive, false, Outcomes.MEAN, 1);
  }

  private ScanSetup(Drive drive, boolean sidebandAssumed, Outcomes outcomes, int pooledIons) {
    this.drive = drive;
    this.sidebandAssumed = sidebandAssumed;
    this.outcomes = outcomes;
    this.pooledIons = pooledIons;
  }

  ScanSetup with(Drive other) {
    return new ScanSetup(other, sidebandAssumed, outcomes, pooledIons);
  }

  public ScanSetup assumingTheSideband(boolean assumed) {
    return new ScanSetup(drive, assumed, outcomes, pooledIons);
  }

  /** For the results of one ion of a chain, from 0, and not of their average. */
  public ScanSetup ofIon(int ion) {
    return new ScanSetup(drive, sidebandAssumed, Outcomes.ofIon(ion), 1);
  }

  /** For the results of all of a chain's ions, added up. */
  public ScanSetup pooling(int ions) {
    return new ScanSetup(
        drive.withChain(drive.chain().get().forIons(ions)), sidebandAssumed, Outcomes.MEAN, ions);
  }
}
