package org.fockfit.light.stack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fockfit.light.camera.CameraCalibration;
import org.fockfit.light.camera.PixelValues;
import org.fockfit.model.Comparison;
import org.fockfit.report.PlainText;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.ChartSpec;
import org.fockfit.report.chart.Figure;
import org.fockfit.report.chart.FitFigure;
import org.fockfit.text.Keywords;
import org.fockfit.text.Version;

/** A calibration as a row and as a figure. */
public final class CalibrationReport {
  private CalibrationReport() {}

  /** The medians over the pixels, and which values each pixel has of its own. */
  public static ResultRow row(CameraCalibration calibration, List<String> notes) {
    List<String> names = Arrays.asList("offset", "gain", "noise", "dark");
    List<PixelValues> parts =
        Arrays.asList(
            calibration.offset(), calibration.gain(), calibration.sigma(), calibration.dark());
    ResultRow row =
        new ResultRow()
            .put("camera", Keywords.of(calibration.camera()))
            .put("width", calibration.width())
            .put("height", calibration.height());
    for (int i = 0; i < names.size(); i++) {
      row.put(
          names.get(i),
          parts.get(i).median() / (names.get(i).equals("noise") ? calibration.gain().median() : 1));
    }
    String own =
        IntStream.range(0, names.size())
            .filter(i -> parts.get(i).size() > 1)
            .mapToObj(names::get)
            .collect(Collectors.joining(","));
    return row.put("per_pixel", own.isEmpty() ? "none" : own)
        .put("hot_pixels", calibration.hotPixels().length)
        .put("message", String.join(" ", notes))
        .put("version", Version.NUMBER);
  }

  /** The pooled readings beside their fits, with the calibration's typical values. */
  public static Figure figure(List<Comparison> fits, ResultRow summary) {
    List<ChartSpec> charts = new ArrayList<>();
    for (int i = 0; i < fits.size(); i++) {
      charts.add(FitFigure.beside(fits.get(i), "readings" + (i + 1)));
      charts.add(FitFigure.residuals(fits.get(i), "residuals" + (i + 1)));
    }
    List<String> text = new ArrayList<>();
    for (String column : summary.columns()) {
      text.addAll(
          PlainText.wrapped(
              String.format(Locale.ROOT, "%-13s", column) + summary.get(column).rounded(4),
              Figure.TEXT_WIDTH));
    }
    return new Figure(
        "calibration", () -> charts, text, ResultTable.of(Collections.singletonList(summary)));
  }
}
