package org.fockfit.io.array;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.Consumer;
import org.fockfit.io.Damage;

/** How the numbers of an array stand in its bytes. Immutable. */
public final class Encoding {
  private final NumberType type;
  private final ByteOrder order;
  private int record;
  private int offset;
  private double scale = 1;
  private double zero;
  private double blank = Double.NaN;
  private double top;

  public Encoding(NumberType type, ByteOrder order) {
    this.type = type;
    this.order = order;
    record = type.bytes;
    top = type.ceiling;
  }

  private Encoding with(Consumer<Encoding> change) {
    Encoding copy = new Encoding(type, order);
    copy.record = record;
    copy.offset = offset;
    copy.scale = scale;
    copy.zero = zero;
    copy.blank = blank;
    copy.top = top;
    change.accept(copy);
    return copy;
  }

  /** As the field at an offset in records of so many bytes. */
  public Encoding inRecord(int at, int bytes) {
    if (at < 0 || at > bytes - type.bytes) {
      throw Damage.of("a field lies outside its record");
    }
    return with(
        copy -> {
          copy.offset = at;
          copy.record = bytes;
        });
  }

  /** A stored number stands for so many times itself, plus a constant. */
  public Encoding scaled(double factor, double constant) {
    return with(
        copy -> {
          copy.scale = factor;
          copy.zero = constant;
        });
  }

  /** This stored number stands for none. */
  public Encoding blankAt(double stored) {
    return with(copy -> copy.blank = stored);
  }

  /** No stored number can be larger. */
  public Encoding upTo(double stored) {
    return with(copy -> copy.top = stored);
  }

  public NumberType type() {
    return type;
  }

  /** The bytes from one element to the next. */
  public int record() {
    return record;
  }

  /** The most that an element can stand for. */
  public double ceiling() {
    return scale > 0 ? scale * top + zero : Double.POSITIVE_INFINITY;
  }

  public ByteBuffer wrap(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(order);
  }

  /** So many elements, a step apart from the first on, into an array from some place on. */
  public void read(ByteBuffer data, int first, int step, float[] into, int at, int count) {
    // Nearly every camera writes this, and it is several times as fast without the general case.
    if (type == NumberType.UINT16 && scale == 1 && zero == 0 && Double.isNaN(blank)) {
      for (int i = 0; i < count; i++) {
        into[at + i] = data.getChar((first + i * step) * record + offset);
      }
      return;
    }
    for (int i = 0; i < count; i++) {
      into[at + i] = (float) read(data, first + i * step);
    }
  }

  /** The element at a place in wrapped bytes. */
  public double read(ByteBuffer data, int element) {
    double stored = type.read(data, element * record + offset);
    return stored == blank ? Double.NaN : scale * stored + zero;
  }
}
