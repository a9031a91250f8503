package org.fockfit.measurement;

import org.fockfit.random.RandomStream;

/** Draws whole experiments. Safe for threads. */
public interface Simulator {
  Measurement draw(RandomStream random);
}
