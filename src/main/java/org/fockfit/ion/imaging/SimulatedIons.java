package org.fockfit.ion.imaging;

import java.util.ArrayList;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fockfit.io.image.SimulatedImage;
import org.fockfit.ion.scan.SimulatedScan;
import org.fockfit.model.State;
import org.fockfit.random.RandomStream;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.Sensor;
import org.fockfit.text.InputException;
import org.fockfit.text.Numbers;
import org.fockfit.value.Camera;
import org.fockfit.value.Chain;
import org.fockfit.value.Drive;

/** Camera frames of a chain of ions during a sideband scan. */
public final class SimulatedIons {
  /** In pixels. */
  private static final double SPACING = 7.3;

  private static final double SPOT_WIDTH = 1.4;

  /** Stray photons in each pixel and frame. */
  private static final double BACKGROUND = 0.02;

  private static final int HEIGHT = 32;

  private final List<SimulatedScan> flops = new ArrayList<>();
  private final Schedule schedule;
  private final int ions;
  private final boolean together;
  private final int width;

  /**
   * One ion in each state, each driven alone, or a drive's chain in one state. The frame is as wide
   * as they need, or wider.
   */
  public SimulatedIons(
      List<? extends State> states, Drive drive, Schedule schedule, int leastWidth) {
    this.schedule = schedule;
    together = drive.chain().isPresent();
    if (together && states.size() > 1) {
      throw new InputException(
          "Ions that are driven together share one state. Give one value each of r, nbar, alpha and"
              + " angle.");
    }
    states.forEach(state -> flops.add(new SimulatedScan(state, drive, schedule.pulses())));
    ions = drive.chain().map(Chain::count).orElse(states.size());
    width = Math.max(leastWidth, (int) (SPACING * (ions - 1)) + 24);
  }

  /** Where an ion is. */
  public Ion ion(int index) {
    return new Ion(
        (width - 1 + SPACING * (2 * index + 1 - ions)) / 2, 15.2 + 0.1 * index % 2, SPOT_WIDTH);
  }

  /** Whether an ion is truly bright in a frame of the stack with this seed. */
  public boolean isBright(int ion, int frame, long seed) {
    if (together) {
      return flops.get(0)
          .drawPattern(schedule.point(frame), RandomStream.of(seed, -1L - frame))[ion];
    }
    return RandomStream.of(seed, -1 - ((long) frame * ions + ion)).uniform()
        < flops.get(ion).bright(schedule.point(frame));
  }

  /** The stack, where a bright ion gives so many photoelectrons on average. */
  public Img<UnsignedShortType> stack(Camera camera, Pixel pixel, double photons, long seed) {
    return SimulatedImage.of(
        width,
        HEIGHT,
        schedule.shots(),
        f -> {
          RandomStream random = RandomStream.of(seed, f);
          int[] caught = new int[width * HEIGHT];
          for (long stray = random.poisson(BACKGROUND * caught.length); stray > 0; stray--) {
            caught[(int) (random.uniform() * caught.length)]++;
          }
          for (int i = 0; i < ions; i++) {
            Ion ion = ion(i);
            for (long left = isBright(i, f, seed) ? random.poisson(photons) : 0; left > 0; left--) {
              int x =
                  (int)
                      Numbers.clamp(
                          Math.rint(ion.x() + SPOT_WIDTH * random.gaussian()), 0, width - 1);
              int y =
                  (int)
                      Numbers.clamp(
                          Math.rint(ion.y() + SPOT_WIDTH * random.gaussian()), 0, HEIGHT - 1);
              caught[y * width + x]++;
            }
          }
          short[] frame = new short[caught.length];
          for (int p = 0; p < frame.length; p++) {
            frame[p] = SimulatedImage.pixel(Sensor.read(camera, caught[p], pixel, random));
          }
          return frame;
        });
  }
}
