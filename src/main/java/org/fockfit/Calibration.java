package org.fockfit;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.fockfit.io.Fingerprint;
import org.fockfit.io.Saver;
import org.fockfit.light.camera.CalibrationFile;
import org.fockfit.light.camera.CameraCalibration;
import org.fockfit.light.stack.CalibrationReport;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.Figure;
import org.fockfit.sensor.Pixel;
import org.fockfit.text.InputException;
import org.fockfit.text.Internal;
import org.fockfit.value.Camera;
import org.fockfit.value.Status;

/** A camera's offset, gain, read noise and dark rate for each pixel. Its row has their medians. */
public final class Calibration extends Findings {
  final transient CameraCalibration values;
  private final transient CalibrationReport report;

  /** Tells a batch whether this is the calibration of its last run. */
  final String fingerprint;

  Calibration(CalibrationReport report, String fingerprint) {
    values = report.calibration();
    this.report = report;
    this.fingerprint = fingerprint;
  }

  /** From a file that {@link #write} or any release of Calibrate Photon Camera wrote. */
  public static Calibration read(Path file) {
    return new Calibration(new CalibrationReport(CalibrationFile.open(file)), Fingerprint.of(file));
  }

  /** Saves all of it as JSON, whole or not at all. */
  public void write(Path file) {
    write(file, Saver.SILENT);
  }

  /** For the command, which tells of a file that was in the way. */
  @Internal
  public void write(Path file, Saver saver) {
    CalibrationFile.save(values, file, saver);
  }

  /** The kind of camera. */
  public Camera camera() {
    return values.camera();
  }

  /**
   * Whether its numbers may be believed. One from a file of format 1 was not checked, and counts as
   * ok.
   */
  public Status status() {
    return values.status();
  }

  /** A pixel's reading without a photon, in counts. */
  public double offset(int x, int y) {
    return pixel(x, y).offset().value();
  }

  /** A pixel's counts for each photoelectron. */
  public double gain(int x, int y) {
    return pixel(x, y).gain().value();
  }

  /** A pixel's read noise, in photoelectrons. */
  public double noise(int x, int y) {
    return pixel(x, y).noise();
  }

  private Pixel pixel(int x, int y) {
    return values.pixel(
        (int)
            (InputException.within("y", y, 0, values.height() - 1) * values.width()
                + InputException.within("x", x, 0, values.width() - 1)));
  }

  /** The same, with one more sentence in its row's message. */
  @Internal
  public Calibration noting(String sentence) {
    return new Calibration(report.noting(Collections.singletonList(sentence)), fingerprint);
  }

  @Internal
  @Override
  public ResultTable table() {
    return ResultTable.of(Collections.singletonList(report.row()));
  }

  @Internal
  @Override
  public List<Figure> figures() {
    return Collections.singletonList(report.figure().savedBy(this::write));
  }
}
