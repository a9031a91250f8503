package org.fockfit.random;

/**
 * One of many independent streams of a seed, by the SplitMix64 generator. Starting one costs
 * nanoseconds, so each replicate or frame has its own. Not for several threads.
 */
public final class RandomStream {
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private long state;

  private RandomStream(long state) {
    this.state = state;
  }

  public static RandomStream of(long seed, long stream) {
    return new RandomStream(mix(mix(seed + GOLDEN_RATIO) + stream * GOLDEN_RATIO));
  }

  RandomStream copy() {
    return new RandomStream(state);
  }

  private static long mix(long z) {
    z = (z ^ (z >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  /** 64 random bits. */
  public long bits() {
    state += GOLDEN_RATIO;
    return mix(state);
  }

  /** Uniform in (0, 1). */
  public double uniform() {
    return ((bits() >>> 12) + 0.5) * 0x1p-52;
  }

  public double uniform(double least, double most) {
    return least + (most - least) * uniform();
  }

  /** Standard normal, by the polar method. */
  public double gaussian() {
    while (true) {
      double x = uniform(-1, 1);
      double y = uniform(-1, 1);
      double square = x * x + y * y;
      if (square < 1) {
        return x * Math.sqrt(-2 * Math.log(square) / square);
      }
    }
  }

  /** Gamma of unit scale and whole shape: the sum of that many exponentials. */
  public double erlang(long shape) {
    double sum = 0;
    for (long i = 0; i < shape; i++) {
      sum -= Math.log(uniform());
    }
    return sum;
  }

  public long binomial(long trials, double p) {
    return Binomial.draw(trials, p, this);
  }

  /** Poisson, as the limit of a binomial with very many trials. */
  public long poisson(double mean) {
    return Binomial.draw(1L << 40, mean * 0x1p-40, this);
  }
}
