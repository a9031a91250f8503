package org.fockfit.inference;

import java.util.Collections;
import java.util.List;
import org.fockfit.light.histogram.FockHistogram;
import org.fockfit.model.Likelihood;
import org.fockfit.text.InputException;
import org.fockfit.value.FitSettings;
import org.fockfit.value.Progress;

/** One measurement out of a table, with its label and what was guessed in reading it. */
public final class LabelledData {
  /** A last row with this many shots, and this many more expected beyond it, needs explaining. */
  private static final int WELL_FILLED = 10;

  private static final double A_FEW = 5;

  private final String label;
  private final Likelihood measurement;
  private final List<String> notes;

  /** A histogram whose top was taken to be the true end of the counts, or null. */
  private final FockHistogram openEnded;

  private final boolean mustAsk;

  public LabelledData(String label, Likelihood measurement, List<String> notes) {
    this(label, measurement, notes, null, false);
  }

  /** If a fit doubts the open end, the user is asked about overflow, or only told. */
  public LabelledData(
      String label,
      Likelihood measurement,
      List<String> notes,
      FockHistogram openEnded,
      boolean mustAsk) {
    this.label = label;
    this.measurement = measurement;
    this.notes = notes;
    this.openEnded = openEnded;
    this.mustAsk = mustAsk;
  }

  public String label() {
    return label;
  }

  public FitResult fit(FitSettings settings, Progress progress) {
    FitResult result = Analysis.run(measurement, settings, progress).noting(notes);
    if (openEnded == null) {
      return result;
    }
    long[] counts = openEnded.counts();
    double beyond = openEnded.expected(result.best().state())[counts.length - 1];
    if (counts[counts.length - 2] < WELL_FILLED || beyond < A_FEW) {
      return result;
    }
    String finding =
        "The counts end at n = "
            + (counts.length - 2)
            + " with "
            + counts[counts.length - 2]
            + " shots, and the fit expects about "
            + Math.round(beyond)
            + " beyond.";
    if (mustAsk) {
      throw new InputException(
          finding
              + " Say what became of higher n: overflow=last if the last row holds them,"
              + " overflow=discarded if they were dropped, or overflow=none if there were none.");
    }
    return result.noting(
        Collections.singletonList(
            finding + " If the detector saturates there, give overflow=last."));
  }
}
