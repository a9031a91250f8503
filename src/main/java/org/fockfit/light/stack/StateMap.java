package org.fockfit.light.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.LongAdder;
import org.fockfit.inference.FitResult;
import org.fockfit.state.Quantity;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Status;

/** The fitted state of each block of a stack, as one image for each column. */
public final class StateMap {
  private final int width;
  private final int height;
  private final List<Quantity> quantities =
      new ArrayList<>(Arrays.asList(Quantity.R, Quantity.NBAR, Quantity.MEAN_N));
  private final Map<String, float[]> images = new LinkedHashMap<>();
  private final Map<Status, LongAdder> statuses = new EnumMap<>(Status.class);
  private final List<String> notes = new ArrayList<>();

  StateMap(int width, int height, FitSettings settings) {
    this.width = width;
    this.height = height;
    Arrays.stream(Status.values()).forEach(status -> statuses.put(status, new LongAdder()));
    if (settings.models().stream().anyMatch(model -> model.varies(Quantity.ALPHA))) {
      quantities.add(2, Quantity.ALPHA);
    }
    List<String> names = new ArrayList<>();
    quantities.forEach(quantity -> names.add(quantity.column()));
    quantities.forEach(quantity -> names.add(quantity.column() + "_width"));
    names.add("p_value");
    for (String name : names) {
      images.put(name, new float[width * height]);
      Arrays.fill(images.get(name), Float.NaN);
    }
  }

  /** Threads may set different blocks at once. A block that is never set stays NaN. */
  void set(int block, FitResult result) {
    statuses.get(result.status()).increment();
    if (result.hasValues()) {
      for (Quantity quantity : quantities) {
        images.get(quantity.column())[block] = (float) result.estimate(quantity).value();
        images.get(quantity.column() + "_width")[block] = (float) result.estimate(quantity).width();
      }
      images.get("p_value")[block] = (float) result.agreement().pValue();
    }
  }

  void note(String sentence) {
    notes.add(sentence);
  }

  public int width() {
    return width;
  }

  public int height() {
    return height;
  }

  /** The pixels of each image, row by row, by the name of its column. */
  public Map<String, float[]> images() {
    return Collections.unmodifiableMap(images);
  }

  /** How many blocks ended in this way. */
  public int count(Status status) {
    return statuses.get(status).intValue();
  }

  public String message() {
    return String.join(" ", notes);
  }
}
