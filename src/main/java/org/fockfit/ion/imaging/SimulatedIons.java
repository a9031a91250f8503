package org.fockfit.ion.imaging;

import java.util.ArrayList;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.type.numeric.integer.UnsignedShortType;
import org.fockfit.io.image.SimulatedImage;
import org.fockfit.ion.flop.SimulatedFlop;
import org.fockfit.model.State;
import org.fockfit.random.RandomStream;
import org.fockfit.sensor.Pixel;
import org.fockfit.sensor.Sensor;
import org.fockfit.text.Numbers;
import org.fockfit.value.Camera;
import org.fockfit.value.Drive;

/** Camera frames of a chain of ions during a sideband scan. */
public final class SimulatedIons {
  /** In pixels. */
  private static final double SPACING = 7.3;

  private static final double SPOT_WIDTH = 1.4;

  /** Stray photons in each pixel and frame. */
  private static final double BACKGROUND = 0.02;

  private static final int HEIGHT = 32;

  private final List<SimulatedFlop> flops = new ArrayList<>();
  private final Schedule schedule;
  private final int width;

  /** One ion in each state, each driven alone. The frame is as wide as they need, or wider. */
  public SimulatedIons(
      List<? extends State> states, Drive drive, int sideband, Schedule schedule, int leastWidth) {
    this.schedule = schedule;
    states.forEach(state -> flops.add(new SimulatedFlop(state, drive, sideband, schedule.times())));
    width = Math.max(leastWidth, (int) (SPACING * (states.size() - 1)) + 24);
  }

  /** Where an ion is. */
  public Ion ion(int index) {
    return new Ion(
        (width - 1 + SPACING * (2 * index + 1 - flops.size())) / 2,
        15.2 + 0.1 * index % 2,
        SPOT_WIDTH);
  }

  /** Whether an ion is truly bright in a frame of the stack with this seed. */
  public boolean isBright(int ion, int frame, long seed) {
    return RandomStream.of(seed, -1 - ((long) frame * flops.size() + ion)).uniform()
        < flops.get(ion).bright(schedule.point(frame));
  }

  /** The stack, where a bright ion gives so many photoelectrons on average. */
  public Img<UnsignedShortType> stack(Camera camera, Pixel pixel, double photons, long seed) {
    return SimulatedImage.of(
        width,
        HEIGHT,
        schedule.frames(),
        f -> {
          RandomStream random = RandomStream.of(seed, f);
          int[] caught = new int[width * HEIGHT];
          for (long stray = random.poisson(BACKGROUND * caught.length); stray > 0; stray--) {
            caught[(int) (random.uniform() * caught.length)]++;
          }
          for (int i = 0; i < flops.size(); i++) {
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
