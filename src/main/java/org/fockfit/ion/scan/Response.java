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
