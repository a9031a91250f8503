package org.fockfit.io;

import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.FrameStack;
import org.fockfit.io.image.Frames;
import org.fockfit.io.image.InputImage;
import org.fockfit.io.image.Selection;
import org.fockfit.option.group.LocatorOptions;

/** The files in the resources' folder saved, which other programs wrote, and what they hold. */
final class SavedFiles {
  static final Path FOLDER = Paths.get("src/test/resources/saved");
  static final long[] COUNTS = {6444, 1931, 829, 410, 194, 90, 48, 27, 14, 0, 2, 1};
  static final int SHOTS = 50;
  static final double[] TIMES = IntStream.range(0, 40).mapToDouble(i -> 4 * i).toArray();
  static final double[] BRIGHT =
      Arrays.stream(TIMES).map(time -> Math.rint(SHOTS * flop(time, 0.3)) / SHOTS).toArray();

  /** Enough to tell two readings apart, and quick. */
  static final String QUICK = "model=thermal interval=none ";

  private SavedFiles() {}

  /**
   * The blue flop at 20 kHz of a thermal state in which each level has a ratio of the one below.
   */
  static double flop(double time, double ratio) {
    return IntStream.range(0, 60)
        .mapToDouble(
            n ->
                (1 - ratio)
                    * Math.pow(ratio, n)
                    * Math.pow(Math.sin(Math.PI * 0.02 * time * Math.sqrt(n + 1)), 2))
        .sum();
  }

  static int pixel(int t, int y, int x) {
    return (7 * t + 31 * y + 3 * x * x + t * x) % 251;
  }

  /** Each frame of the stack, row by row. */
  static List<String> stack() {
    return IntStream.range(0, 12)
        .mapToObj(
            t ->
                "5 wide "
                    + Arrays.toString(
                        IntStream.range(0, 20).mapToDouble(i -> pixel(t, i / 5, i % 5)).toArray()))
        .collect(Collectors.toList());
  }

  /** The same of a stack that was read. */
  static List<String> pixels(InputImage image) {
    Frames frames = image.frames();
    int[] all = Selection.all(frames).pixels();
    List<String> lines = new ArrayList<>();
    for (int frame = 0; frame < frames.count(); frame++) {
      float[] values = new float[all.length];
      frames.read(frame, all, values);
      lines.add(frames.width() + " wide " + Arrays.toString(values));
    }
    return lines;
  }

  /** A stack, with the options that a macro would give. */
  static InputImage open(Path file, String options) {
    LocatorOptions parsed = new LocatorOptions(false);
    parsed.parse(Objects.toString(options, ""));
    return FrameStack.read(file, parsed.input().format()).image();
  }
}
