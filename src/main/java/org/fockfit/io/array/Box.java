package org.fockfit.io.array;

import java.io.IOException;
import java.util.Arrays;

/** A rectangular part of an array whose last axis runs fastest. */
public final class Box {
  final int[] from;
  final int[] size;

  /** Takes a stretch of elements that are adjacent both where they come from and where they go. */
  interface Run {
    void accept(long source, long target, int count) throws IOException;
  }

  public Box(int[] from, int[] size) {
    this.from = from.clone();
    this.size = size.clone();
  }

  public static Box whole(int... shape) {
    return new Box(new int[shape.length], shape);
  }

  /** With only a stretch of one axis. */
  public Box along(int axis, int first, int count) {
    Box part = new Box(from, size);
    part.from[axis] = first;
    part.size[axis] = count;
    return part;
  }

  public long count() {
    long count = 1;
    for (int length : size) {
      count = Math.multiplyExact(count, length);
    }
    return count;
  }

  /** The elements from one place on an axis to the next. */
  public long stride(int axis) {
    long stride = 1;
    for (int inner = axis + 1; inner < size.length; inner++) {
      stride *= size[inner];
    }
    return stride;
  }

  /** Where a position of the array lies among this box's elements. */
  public long indexOf(int[] position) {
    long index = 0;
    for (int axis = 0; axis < size.length; axis++) {
      index = index * size[axis] + position[axis] - from[axis];
    }
    return index;
  }

  /** The position of the array that is this box's element of a number. */
  public int[] position(long index) {
    int[] position = from.clone();
    long rest = index;
    for (int axis = size.length - 1; axis >= 0; axis--) {
      position[axis] += (int) (rest % size[axis]);
      rest /= size[axis];
    }
    return position;
  }

  Box intersection(Box other) {
    Box both = new Box(from, size);
    for (int axis = 0; axis < size.length; axis++) {
      both.from[axis] = Math.max(from[axis], other.from[axis]);
      long end =
          Math.min((long) from[axis] + size[axis], (long) other.from[axis] + other.size[axis]);
      both.size[axis] = (int) (end - both.from[axis]);
    }
    return both;
  }

  /** Goes through this box, which lies within both of the others, in the longest stretches. */
  void forEachRun(Box source, Box target, Run run) throws IOException {
    int inner = size.length - 1;
    while (inner > 0 && size[inner] == source.size[inner] && size[inner] == target.size[inner]) {
      inner--;
    }
    int length = inner < 0 ? 1 : Math.toIntExact(size[inner] * stride(inner));
    // Runs along the next two axes lie fixed steps apart, and there may be very many short ones.
    int runs = inner < 1 ? 1 : size[inner - 1];
    long sourceStep = inner < 1 ? 0 : source.stride(inner - 1);
    long targetStep = inner < 1 ? 0 : target.stride(inner - 1);
    int sheets = inner < 2 ? 1 : size[inner - 2];
    long sourceLeap = inner < 2 ? 0 : source.stride(inner - 2);
    long targetLeap = inner < 2 ? 0 : target.stride(inner - 2);
    long count = count();
    for (long first = 0; first < count; first += (long) length * runs * sheets) {
      int[] position = position(first);
      long from = source.indexOf(position);
      long to = target.indexOf(position);
      for (int sheet = 0; sheet < sheets; sheet++) {
        for (int i = 0; i < runs; i++) {
          run.accept(
              from + sheet * sourceLeap + i * sourceStep,
              to + sheet * targetLeap + i * targetStep,
              length);
        }
      }
    }
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Box
        && Arrays.equals(from, ((Box) other).from)
        && Arrays.equals(size, ((Box) other).size);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(from) + Arrays.hashCode(size);
  }
}
