package org.fockfit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fockfit.batch.Series;
import org.fockfit.inference.LineFit;
import org.fockfit.value.Estimate;
import org.fockfit.value.Status;

/** A straight line through one quantity of a series, from the likelihoods of its data sets. */
public final class Line {
  private final String label;
  private final LineFit line;

  private Line(String label, LineFit line) {
    this.label = label;
    this.line = line;
  }

  static List<Line> of(Optional<Series> series) {
    List<Line> lines = new ArrayList<>();
    series.ifPresent(found -> found.forEachLine((label, line) -> lines.add(new Line(label, line))));
    return lines;
  }

  /** The column, selection or ion that it is of. */
  public String label() {
    return label;
  }

  /** Such as "mean_n". */
  public String quantity() {
    return line.quantity().name();
  }

  /** For each unit of the series' number. */
  public Estimate slope() {
    return line.slope();
  }

  /** The line's value at 0. */
  public Estimate intercept() {
    return line.intercept();
  }

  /** Whether the numbers may be believed. */
  public Status status() {
    return line.status();
  }

  /** Why, and what the data sets were assumed to share. */
  public String message() {
    return line.message();
  }
}
