package org.fockfit.io.image;

import ij.ImagePlus;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import net.imglib2.view.Views;
import org.apache.commons.lang3.reflect.MethodUtils;
import org.fockfit.io.array.StoredArray;
import org.fockfit.text.InputException;
import org.fockfit.value.FileFormat;

/**
 * An ImgLib2 image with the labels and the scale of its axes, if it is ImageJ2's Dataset or
 * ImgPlus. Their library is not ours to compile against, so they are asked by reflection.
 */
final class LabelledAxes {
  private final RandomAccessibleInterval<? extends RealType<?>> stack;
  private final List<Object> axes = new ArrayList<>();

  LabelledAxes(RandomAccessibleInterval<? extends RealType<?>> stack) {
    this.stack = stack;
    Method axis = MethodUtils.getAccessibleMethod(stack.getClass(), "axis", int.class);
    for (int d = 0; axis != null && d < stack.numDimensions(); d++) {
      axes.add(call(stack, "axis", d));
    }
  }

  private static Object call(Object target, String method, Object... arguments) {
    try {
      return MethodUtils.invokeMethod(target, method, arguments);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("This image describes its axes in a new way", e);
    }
  }

  /** As {@link Axes} has them. Without time points the slices are the shots, as in any stack. */
  private String letters() {
    List<String> known = Arrays.asList("X", "Y", "Z", "Channel", "Time");
    StringBuilder letters = new StringBuilder();
    for (Object axis : axes) {
      letters.append(
          "?xyzCt".charAt(1 + known.indexOf(String.valueOf(call(call(axis, "type"), "getLabel")))));
    }
    int time = letters.indexOf("t");
    return time >= 0 && stack.dimension(time) > 1
        ? letters.toString()
        : letters.toString().replace('z', 't');
  }

  InputImage image(String name, FileFormat format) {
    String letters = letters();
    ImagePlus scale = new ImagePlus();
    if (!format.axes().isPresent() && !(letters.contains("x") && letters.contains("y"))) {
      return InputImage.of(
          name, Frames.of(stack), scale, Collections.emptyList(), Collections.emptyList());
    }
    int[] shape = Arrays.stream(stack.dimensionsAsLongArray()).mapToInt(Math::toIntExact).toArray();
    Axes found =
        new Axes(StoredArray.unreadable("", shape, "is in memory").withAxes(letters), format);
    if (!format.axes().isPresent()) {
      Object across = axes.get(letters.indexOf('x'));
      scale.getCalibration().pixelWidth = (Double) call(across, "averageScale", 0.0, 1.0);
      scale.getCalibration().pixelHeight =
          (Double) call(axes.get(letters.indexOf('y')), "averageScale", 0.0, 1.0);
      scale.getCalibration().setUnit((String) call(across, "unit"));
    }
    return InputImage.of(
        name, Frames.of(arranged(stack, found)), scale, Collections.emptyList(), found.notes);
  }

  /** With x and y first, and at one place along every further axis that holds no shots. */
  private static <T> RandomAccessibleInterval<T> arranged(
      RandomAccessibleInterval<T> whole, Axes axes) {
    int[] corner = axes.corner(0);
    long[] first = whole.minAsLongArray();
    long[] last = whole.maxAsLongArray();
    for (int d = 0; d < first.length; d++) {
      if (!axes.holdsShots(d) && d != axes.place('x') && d != axes.place('y')) {
        first[d] += corner[d];
        last[d] = first[d];
      }
    }
    RandomAccessibleInterval<T> part = Views.interval(whole, first, last);
    int x = axes.place('x');
    int y = axes.place('y');
    if (x < 0 || y < 0) {
      throw new InputException("An image in memory needs both x and y among its axes.");
    }
    return Views.permute(Views.permute(part, 0, x), 1, y == 0 ? x : y);
  }
}
