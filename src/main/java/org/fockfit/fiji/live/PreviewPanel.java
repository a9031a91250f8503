package org.fockfit.fiji.live;

import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JSplitPane;
import javax.swing.JTable;
import org.fockfit.fiji.view.FigurePanel;
import org.fockfit.fiji.view.Widgets;
import org.fockfit.report.Headline;
import org.fockfit.value.Status;

/** What was read, above what it gives. For the event thread. */
final class PreviewPanel {
  private static final int INPUT_HEIGHT = 160;
  private static final List<String> READING = Arrays.asList("name", "shape", "holds", "role");

  final JSplitPane panel = new JSplitPane(JSplitPane.VERTICAL_SPLIT);
  final MarkCanvas canvas;
  final FigurePanel figures = new FigurePanel(true);

  private final JPanel input = new JPanel(new BorderLayout());
  private final JPanel result = new JPanel(new BorderLayout());
  private final JPanel controls = figures.controls();
  private final JPanel mends = Widgets.row(FlowLayout.RIGHT);

  PreviewPanel(MarkCanvas canvas) {
    this.canvas = canvas;
    JPanel bar = new JPanel(new BorderLayout());
    bar.add(controls, BorderLayout.WEST);
    bar.add(mends, BorderLayout.CENTER);
    JPanel lower = new JPanel(new BorderLayout());
    lower.add(result, BorderLayout.CENTER);
    lower.add(bar, BorderLayout.SOUTH);
    input.setMinimumSize(new Dimension());
    lower.setMinimumSize(new Dimension());
    panel.setTopComponent(input);
    panel.setBottomComponent(lower);
    panel.setBorder(null);
    panel.setDividerLocation(0);
    showText("");
  }

  private static void replace(JPanel place, JComponent content) {
    place.removeAll();
    place.add(content, BorderLayout.CENTER);
    place.revalidate();
    place.repaint();
  }

  /** The area is that of the option roi, if it was given. */
  void showInput(Preview preview, Optional<Rectangle> area) {
    boolean wasEmpty = input.getComponentCount() == 0;
    int height = INPUT_HEIGHT;
    if (preview.frames.isPresent()) {
      Thumbnail frames = preview.frames.get();
      canvas.showFrames(frames, area.map(Collections::singletonList).orElse(frames.selections));
      if (canvas.getParent() == null) {
        replace(input, canvas);
      } else {
        input.remove(1);
      }
      JScrollPane caption =
          Widgets.scrolled(
              Widgets.paragraph(
                  frames.caption + " " + Objects.toString(canvas.getToolTipText(), "")));
      caption.setPreferredSize(new Dimension(3 * INPUT_HEIGHT / 2, INPUT_HEIGHT));
      input.add(caption, BorderLayout.EAST);
      input.revalidate();
    } else if (!preview.reading.isEmpty()) {
      JTable table = Widgets.table(READING, preview.reading);
      table.setName("reading");
      replace(input, Widgets.scrolled(table));
      height = Math.min(height, table.getRowHeight() * (preview.reading.size() + 1) + Widgets.GAP);
    } else {
      input.removeAll();
      panel.setDividerLocation(0);
      return;
    }
    if (wasEmpty || (!preview.frames.isPresent() && panel.getDividerLocation() <= INPUT_HEIGHT)) {
      panel.setDividerLocation(height);
    }
  }

  void showResult(Preview preview, boolean logarithmic) {
    if (!preview.figures.isEmpty()) {
      figures.setLogarithmic(logarithmic);
      figures.show(preview.figures);
      replace(result, figures.panel);
      controls.setVisible(true);
      return;
    }
    showText(String.join(" ", preview.notes));
    if (!preview.rows.isEmpty()) {
      List<String> columns = new ArrayList<>(preview.columns);
      columns.removeAll(Arrays.asList("source", "version"));
      replace(result, Widgets.scrolled(Widgets.table(columns, preview.rows)));
      result.add(Widgets.paragraph(String.join(" ", preview.notes)), BorderLayout.SOUTH);
    } else if (preview.frames.isPresent()) {
      panel.setDividerLocation(0.8);
    }
  }

  void showText(String text) {
    replace(result, Widgets.scrolled(Widgets.paragraph(text)));
    controls.setVisible(false);
  }

  /** In place of a result, which would no longer be that of the options. */
  void showRefusal(String verdict, String text) {
    showText(text);
    result.add(
        FigurePanel.banner(new Headline(Status.FAILED, verdict, Collections.emptyList(), text)),
        BorderLayout.NORTH);
  }

  void offer(List<JButton> buttons) {
    mends.removeAll();
    buttons.forEach(mends::add);
    mends.revalidate();
    mends.repaint();
  }
}
