package org.fockfit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import net.imglib2.img.Img;
import net.imglib2.img.array.ArrayImgs;
import net.imglib2.type.numeric.real.FloatType;
import org.fockfit.io.image.PixelScale;
import org.fockfit.light.stack.StateMap;
import org.fockfit.report.ResultRow;
import org.fockfit.report.ResultTable;
import org.fockfit.report.chart.Figure;
import org.fockfit.text.InputException;
import org.fockfit.text.Internal;
import org.fockfit.text.Keywords;
import org.fockfit.text.Version;
import org.fockfit.value.Status;

/**
 * The fitted state of each block of a stack, as images. Its row counts the blocks of each status.
 */
public final class PhotonMap extends Findings {
  private final String source;
  private final StateMap map;
  private final PixelScale scale;

  private final List<String> reading;

  PhotonMap(String source, List<String> reading, PixelScale scale, StateMap map) {
    this.scale = scale;
    this.reading = reading;
    this.source = source;
    this.map = map;
  }

  /** The names of its images, such as "r", "r_width" and "p_value". */
  public List<String> names() {
    return new ArrayList<>(map.images().keySet());
  }

  /**
   * A copy of one image, with NaN where a block has no value.
   *
   * @throws IllegalArgumentException if it is not among {@link #names}
   */
  public Img<FloatType> image(String name) {
    if (!names().contains(name)) {
      throw new InputException(
          "The map has no " + name + ". It has: " + String.join(", ", names()) + ".");
    }
    return ArrayImgs.floats(map.images().get(name).clone(), map.width(), map.height());
  }

  @Internal
  @Override
  public List<Figure> figures() {
    return Collections.singletonList(map.figure(rows().get(0).text("message")));
  }

  /** The size and the origin of its blocks, for the command. */
  @Internal
  public PixelScale scale() {
    return scale;
  }

  /** For the command. */
  @Internal
  public StateMap planes() {
    return map;
  }

  @Internal
  @Override
  public ResultTable table() {
    ResultRow row =
        new ResultRow().put("source", source).put("width", map.width()).put("height", map.height());
    Arrays.stream(Status.values())
        .forEach(status -> row.put(Keywords.of(status).replace('-', '_'), map.count(status)));
    return ResultTable.of(
        Collections.singletonList(
            row.put("message", (map.message() + " " + String.join(" ", reading)).trim())
                .put("version", Version.NUMBER)));
  }
}
