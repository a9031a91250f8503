package org.fockfit;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.ion.imaging.Ion;
import org.fockfit.ion.imaging.Readout;
import org.fockfit.ion.imaging.ReadoutFigures;
import org.fockfit.ion.imaging.StackShots;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.Figure;
import org.fockfit.text.Internal;

/**
 * Bright or dark, for each ion and frame. Both count from 0 here, and from 1 in the rows. Where a
 * shot has several frames, the methods count only its probe, and the rows only loaded shots.
 */
public final class IonReadout extends Findings {
  private final Readout readout;
  private final List<String> notes;

  private final StackShots shots;

  IonReadout(StackShots shots, List<String> found) {
    this.shots = shots;
    readout = shots.probes;
    notes = new ArrayList<>(found);
    IntStream.range(0, ions())
        .forEach(ion -> notes.add("Ion " + (ion + 1) + ": " + shots.note(ion)));
  }

  /** How many ions there are. */
  public int ions() {
    return readout.ions().size();
  }

  /** Where they are, from left to right. */
  public List<Point2D> positions() {
    return readout.ions().stream().map(Ion::centre).collect(Collectors.toList());
  }

  /** How many frames there are. */
  public int frames() {
    return readout.frames();
  }

  /** Whether an ion is more likely bright than dark in a frame. */
  public boolean isBright(int ion, int frame) {
    return readout.isBright(ion, frame);
  }

  /** Whether that shot's herald shows the atom. Without a herald every shot counts. */
  public boolean isLoaded(int ion, int frame) {
    return shots.counts(ion, frame);
  }

  /** The chance that it is bright. */
  public double chanceBright(int ion, int frame) {
    return readout.chanceBright(ion, frame);
  }

  /**
   * The share of an ion's frames that is expected to be misread; NaN if it shows one state only.
   */
  public double errorRate(int ion) {
    return readout.errorRate(ion);
  }

  @Override
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** Its rows are made as they are walked, since there may be millions. */
  @Internal
  @Override
  public ResultTable table() {
    return new ResultTable(
        Arrays.asList("frame", "ion", "bright", "p_bright"),
        () ->
            IntStream.range(0, frames() * ions())
                .filter(i -> isLoaded(i % ions(), i / ions()))
                .mapToObj(i -> row(i / ions(), i % ions()))
                .iterator());
  }

  private ResultRow row(int frame, int ion) {
    return new ResultRow()
        .put("frame", shots.frames.frameOf(frame))
        .put("ion", ion + 1)
        .put("bright", isBright(ion, frame) ? 1 : 0)
        .put("p_bright", chanceBright(ion, frame));
  }

  @Internal
  @Override
  public List<Figure> figures() {
    return ReadoutFigures.of(readout);
  }
}
