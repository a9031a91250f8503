package org.fockfit.light;

import java.util.Arrays;
import java.util.BitSet;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.apache.commons.math3.random.RandomDataGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.util.MathArrays;

/**
 * Light on real detectors, photon by photon. It shares no code and no random numbers with the fits.
 */
public final class LightLab {
  public static final double OFFSET = 200;
  public static final double GAIN = 9.3;

  private final RandomDataGenerator random;

  public LightLab(long seed) {
    random = new RandomDataGenerator(new Well19937c(seed));
  }

  /** A source of photon numbers. */
  public interface Light {
    int draw(LightLab lab);
  }

  public double uniform() {
    return random.getRandomGenerator().nextDouble();
  }

  public double gaussian() {
    return random.getRandomGenerator().nextGaussian();
  }

  private double exponential() {
    return -Math.log(1 - uniform());
  }

  /** By counting arrivals. */
  public int poisson(double mean) {
    int count = 0;
    for (double time = exponential(); time < mean; time += exponential()) {
      count++;
    }
    return count;
  }

  public static Light laser(double mean) {
    return lab -> lab.poisson(mean);
  }

  public static Light thermal(double nbar) {
    return lab -> lab.poisson(nbar * lab.exponential());
  }

  /** From the generating function, the product of one inverse root for each quadrature. */
  public static Light squeezed(double r, double nbar) {
    double[] narrow = series((nbar + 0.5) * Math.exp(-2 * r));
    double[] wide = series((nbar + 0.5) * Math.exp(2 * r));
    double[] p = MathArrays.convolve(narrow, wide);
    return lab -> {
      int n = 0;
      for (double left = lab.uniform() - p[0]; left > 0 && n < narrow.length; left -= p[n]) {
        n++;
      }
      return n;
    };
  }

  private static double[] series(double variance) {
    double[] terms = new double[300];
    terms[0] = 1 / Math.sqrt(variance + 0.5);
    for (int n = 1; n < terms.length; n++) {
      terms[n] = terms[n - 1] * (variance - 0.5) / (variance + 0.5) * (n - 0.5) / n;
    }
    return terms;
  }

  /** How often each number of some on/off detectors fired. */
  public long[] clicks(Light light, int detectors, double efficiency, int shots) {
    long[] counts = new long[detectors + 1];
    for (int shot = 0; shot < shots; shot++) {
      BitSet fired = new BitSet();
      for (int n = light.draw(this); n > 0; n--) {
        if (uniform() < efficiency) {
          fired.set((int) (detectors * uniform()));
        }
      }
      counts[fired.cardinality()]++;
    }
    return counts;
  }

  /** A SiPM's pulses, with a gain of 50 and afterpulses after 4% of the cells that fire. */
  public double[] sipm(Light light, int shots) {
    double[] heights = new double[shots];
    for (int shot = 0; shot < shots; shot++) {
      heights[shot] = 30 + 6 * gaussian();
      for (int n = light.draw(this); n > 0; n--) {
        heights[shot] += 50 + 2 * gaussian() + (uniform() < 0.04 ? 20 * exponential() : 0);
      }
    }
    return heights;
  }

  /**
   * The pulses of a sensor that compresses exponentially, which the fit's parabola only approaches.
   */
  public double[] tes(Light light, int shots) {
    double[] heights = new double[shots];
    Arrays.setAll(
        heights,
        shot -> {
          int n = light.draw(this);
          return 0.3 * (1 - Math.exp(-n / 30.0)) + (0.0012 + 0.00005 * n) * gaussian();
        });
    return heights;
  }

  /**
   * A camera with the light of one mode in a Gaussian spot. Its fields are set before it is used.
   */
  public final class Chip {
    public int side = 1;
    public double spot = 0.9;
    public double gain = GAIN;
    public double noise = 0.3;
    public boolean multiplying;

    /** Whether each pixel has light of its own. */
    public boolean flat;

    public double noisyShare;
    public double rowNoise;
    public double background;
    public double registerCharge;
    public double cosmics;

    /** All the light falls within the frame. */
    public Img<FloatType> stack(Light light, int frames) {
      float[] pixels = new float[side * side * frames];
      for (int f = 0; f < frames; f++) {
        int[] caught = new int[side * side];
        for (int n = flat ? 0 : light.draw(LightLab.this); n > 0; n--) {
          caught[place() * side + place()]++;
        }
        double row = 0;
        for (int i = 0; i < caught.length; i++) {
          row = i % side == 0 ? rowNoise * gaussian() : row;
          int photons = caught[i] + (flat ? light.draw(LightLab.this) : 0) + poisson(background);
          pixels[f * caught.length + i] = (float) Math.rint(OFFSET + gain * row + read(photons));
        }
      }
      return ArrayImgs.floats(pixels, side, side, frames);
    }

    private int place() {
      long place;
      do {
        place = Math.round((side - 1) / 2.0 + (side > 1 ? spot * gaussian() : 0));
      } while (place < 0 || place >= side);
      return (int) place;
    }

    /** The noise includes that of the rounding. */
    private double read(int photons) {
      double electrons = multiplying ? 0 : photons;
      for (int n = multiplying ? photons : 0; n > 0; n--) {
        electrons += exponential();
      }
      for (int n = poisson(registerCharge); n > 0; n--) {
        electrons += Math.pow(300, -uniform()) * exponential();
      }
      electrons += uniform() < cosmics ? 15 * Math.pow(20, uniform()) : 0;
      double sigma = Math.sqrt(Math.pow(noise * gain, 2) - 1.0 / 12);
      return gain * electrons + (uniform() < noisyShare ? 3 : 1) * sigma * gaussian();
    }
  }
}
