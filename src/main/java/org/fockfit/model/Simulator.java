package org.fockfit.model;

import org.fockfit.random.RandomStream;

/** Draws whole experiments. Safe for threads. */
public interface Simulator {
  Likelihood draw(RandomStream random);
}
