package org.fockfit.fiji.host;

import ij.IJ;
import java.awt.BorderLayout;
import java.awt.Color;
import java.awt.Dimension;
import java.awt.FlowLayout;
import java.awt.GraphicsEnvironment;
import java.awt.GridLayout;
import java.awt.Insets;
import java.awt.Rectangle;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JMenuItem;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.fockfit.io.Saver;
import org.fockfit.report.chart.ChartRenderer;
import org.fockfit.report.chart.ChartSpec;
import org.fockfit.report.chart.Export;
import org.fockfit.report.chart.Figure;
import org.fockfit.report.chart.Palette;
import org.fockfit.text.InputException;
import org.fockfit.value.Progress;
import org.jfree.chart.ChartPanel;

/** The result window: one figure at a time, with a choice among several. */
public final class FigureWindow {
  private final JFrame frame;
  private final List<Figure> figures;
  private final JPanel grid = new JPanel();
  private final JComboBox<String> choice;
  private final JCheckBox log = new JCheckBox("Logarithmic axis");

  private FigureWindow(String title, List<Figure> figures, boolean logarithmic) {
    this.figures = figures;
    frame = new JFrame(title);
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    choice = new JComboBox<>(figures.stream().map(Figure::title).toArray(String[]::new));
    choice.setVisible(figures.size() > 1);
    choice.addActionListener(event -> fill());
    log.setSelected(logarithmic);
    log.addActionListener(event -> fill());
    JButton saving = new JButton("Export all...");
    saving.setToolTipText(
        "Saves each panel as PNG, SVG and CSV. Right-click a panel to save it alone.");
    saving.addActionListener(event -> export(export -> export.all(figures, Progress.NONE)));
    JPanel controls = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    controls.add(choice);
    controls.add(log);
    controls.add(saving);
    grid.setBackground(Color.WHITE);
    frame.add(grid, BorderLayout.CENTER);
    frame.add(controls, BorderLayout.SOUTH);
    fill();
    frame.pack();
    Rectangle screen = GraphicsEnvironment.getLocalGraphicsEnvironment().getMaximumWindowBounds();
    frame.setSize(
        Math.min(frame.getWidth(), screen.width), Math.min(frame.getHeight(), screen.height));
    frame.setLocationByPlatform(true);
  }

  /** Opens a window, from any thread. */
  public static void open(String title, List<Figure> figures, boolean log) {
    figures.get(0).diagrams(); // Not on the event thread, since it may take a moment.
    SwingUtilities.invokeLater(() -> new FigureWindow(title, figures, log).frame.setVisible(true));
  }

  private void fill() {
    Figure figure = figures.get(choice.getSelectedIndex());
    grid.removeAll();
    grid.setLayout(new GridLayout(figure.rows(), figure.columns()));
    grid.setPreferredSize(
        new Dimension(figure.columns() * Figure.CELL_WIDTH, figure.rows() * Figure.CELL_HEIGHT));
    log.setVisible(
        figure.diagrams().stream()
            .anyMatch(diagram -> diagram.traits.contains(ChartSpec.Trait.SWITCHABLE)));
    for (ChartSpec diagram : figure.diagrams()) {
      ChartPanel panel =
          new ChartPanel(
              ChartRenderer.of(diagram, log.isSelected()), true, false, false, true, false);
      panel.setMaximumDrawWidth(Integer.MAX_VALUE);
      panel.setMaximumDrawHeight(Integer.MAX_VALUE);
      JMenuItem save = new JMenuItem("Export PNG, SVG and CSV...");
      save.addActionListener(event -> export(export -> export.panel(diagram, Export.stem(figure))));
      panel.getPopupMenu().add(save, 0);
      grid.add(panel);
    }
    if (!figure.text().isEmpty()) {
      JTextArea text = new JTextArea(String.join("\n", figure.text()));
      text.setFont(Palette.FIGURES);
      text.setEditable(false);
      text.setBackground(Color.WHITE);
      text.setMargin(new Insets(6, 6, 0, 0));
      JScrollPane scrolled = new JScrollPane(text);
      scrolled.setBorder(null);
      grid.add(scrolled);
    }
    grid.revalidate();
    grid.repaint();
  }

  private void export(Consumer<Export> action) {
    JFileChooser chooser = new JFileChooser();
    chooser.setDialogTitle("Folder for the charts");
    chooser.setFileSelectionMode(JFileChooser.DIRECTORIES_ONLY);
    if (chooser.showDialog(frame, "Export") == JFileChooser.APPROVE_OPTION) {
      try {
        action.accept(
            new Export(
                chooser.getSelectedFile().toPath(),
                log.isSelected(),
                new Saver(Collections.emptyList(), IJ::log)));
      } catch (InputException e) {
        JOptionPane.showMessageDialog(frame, e.getMessage(), "FockFit", JOptionPane.ERROR_MESSAGE);
      }
    }
  }
}
