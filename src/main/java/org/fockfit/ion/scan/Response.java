package org.fockfit.ion.scan;

import java.util.Arrays;

/** The chance of an outcome after one pulse, with its derivatives. Times are in ms. */
final class Response {
  double chance;

  /** By each coordinate of the state. */
  double[] along = new double[0];

  double byLogRabi;
  double byTime;
  double byGamma;
  double byPower;

  /** By the pulse's frequency, in kHz. */
  double byOffset;

  // By the squares of these.
  double byJitter;
  double byLinewidth;
  double byEta;

  /** Adds a share of another, whose detuning has this sign. */
  void add(Response other, double share, int sign) {
    chance += share * other.chance;
    for (int j = 0; j < along.length; j++) {
      along[j] += share * other.along[j];
    }
    byLogRabi += share * other.byLogRabi;
    byTime += share * other.byTime;
    byGamma += share * other.byGamma;
    byPower += share * other.byPower;
    byOffset += sign * share * other.byOffset;
    byJitter += share * other.byJitter;
    byEta += share * other.byEta;
  }

  void clear(int directions) {
    along = along.length == directions ? along : new double[directions];
    Arrays.fill(along, 0);
    chance = 0;
    byLogRabi = 0;
    byTime = 0;
    byGamma = 0;
    byPower = 0;
    byOffset = 0;
    byJitter = 0;
    byLinewidth = 0;
    byEta = 0;
  }
}
