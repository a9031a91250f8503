package org.fockfit.fiji.view;

import java.awt.Color;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.FontMetrics;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTable;
import javax.swing.JTextArea;
import javax.swing.UIManager;
import javax.swing.table.AbstractTableModel;
import javax.swing.text.DefaultCaret;
import org.fockfit.report.PlainText;
import org.fockfit.report.ResultRow;
import org.fockfit.text.InputException;
import org.fockfit.value.CancelledException;

/** Small parts that the windows share. */
public final class Widgets {
  public static final int GAP = 6;

  private Widgets() {}

  public static JButton button(String text, Runnable action) {
    JButton button = new JButton(text);
    button.setName(text);
    button.addActionListener(event -> action.run());
    return button;
  }

  /** Text that wraps and can be copied, in the colours of a label. */
  public static JTextArea paragraph(String text) {
    JTextArea area = new JTextArea(text);
    area.setEditable(false);
    area.setLineWrap(true);
    area.setWrapStyleWord(true);
    area.setFont(UIManager.getFont("Label.font").deriveFont(Font.PLAIN));
    area.setForeground(new Color(UIManager.getColor("Label.foreground").getRGB()));
    area.setBackground(new Color(UIManager.getColor("Panel.background").getRGB()));
    area.setBorder(BorderFactory.createEmptyBorder(GAP / 2, GAP, GAP / 2, GAP));
    ((DefaultCaret) area.getCaret()).setUpdatePolicy(DefaultCaret.NEVER_UPDATE);
    return area;
  }

  public static JScrollPane scrolled(JComponent content) {
    JScrollPane pane = new JScrollPane(content);
    pane.setBorder(null);
    pane.getVerticalScrollBar().setUnitIncrement(16);
    return pane;
  }

  public static JPanel row(int alignment, JComponent... parts) {
    JPanel row = new JPanel(new FlowLayout(alignment, GAP, GAP / 2));
    Arrays.stream(parts).forEach(row::add);
    return row;
  }

  /** A table that cannot be edited. */
  public static JTable table(
      List<String> headings, int rows, BiFunction<Integer, Integer, String> cell) {
    JTable table =
        new JTable(
            new AbstractTableModel() {
              @Override
              public int getRowCount() {
                return rows;
              }

              @Override
              public int getColumnCount() {
                return headings.size();
              }

              @Override
              public String getColumnName(int column) {
                return headings.get(column);
              }

              @Override
              public Object getValueAt(int row, int column) {
                return cell.apply(row, column);
              }
            });
    table.setRowHeight(table.getFontMetrics(table.getFont()).getHeight() + GAP);
    table.setFillsViewportHeight(true);
    FontMetrics metrics = table.getFontMetrics(table.getFont());
    for (int c = 0; c < headings.size(); c++) {
      int column = c;
      table
          .getColumnModel()
          .getColumn(c)
          .setPreferredWidth(
              2 * GAP
                  + IntStream.range(0, Math.min(rows, 50))
                      .map(row -> metrics.stringWidth(cell.apply(row, column)))
                      .reduce(metrics.stringWidth(headings.get(c)), Math::max));
    }
    return table;
  }

  /** Of these columns of some rows, as text. */
  public static JTable table(List<String> columns, List<ResultRow> rows) {
    return table(
        columns, rows.size(), (row, column) -> rows.get(row).get(columns.get(column)).rounded(6));
  }

  /** Does something on the event thread, and waits for its end. For any thread. */
  public static void onEventThread(Runnable action) {
    CompletableFuture.runAsync(
            action, EventQueue.isDispatchThread() ? Runnable::run : EventQueue::invokeLater)
        .join();
  }

  /**
   * Does some work off the event thread, and hands its result to that thread. A mistake is shown.
   */
  static <T> void inBackground(
      Component parent, Supplier<T> work, Consumer<T> done, Runnable always) {
    Thread thread =
        new Thread(
            () -> {
              try {
                T result = work.get();
                EventQueue.invokeLater(() -> done.accept(result));
              } catch (InputException | CancelledException e) {
                EventQueue.invokeLater(
                    () ->
                        JOptionPane.showMessageDialog(
                            parent,
                            String.join("\n", PlainText.wrapped(e.getMessage(), 80)),
                            "FockFit",
                            JOptionPane.ERROR_MESSAGE));
              } finally {
                EventQueue.invokeLater(always);
              }
            },
            "FockFit window");
    thread.start();
  }
}
