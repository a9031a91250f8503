package org.fockfit.fiji;

import ij.IJ;
import ij.ImagePlus;
import ij.Prefs;
import ij.WindowManager;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.awt.event.KeyEvent;
import java.io.File;
import java.util.Collections;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import javax.swing.BorderFactory;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JDialog;
import javax.swing.JLabel;
import javax.swing.JOptionPane;
import javax.swing.JPanel;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;
import javax.swing.JTextArea;
import javax.swing.KeyStroke;
import javax.swing.SwingUtilities;
import javax.swing.WindowConstants;
import org.fockfit.command.FockFitCommand;
import org.fockfit.command.Verb;
import org.fockfit.fiji.host.ImageJHost;
import org.fockfit.option.Option;
import org.fockfit.option.Tab;
import org.fockfit.report.PlainText;
import org.fockfit.text.InputException;
import org.fockfit.text.Keywords;

/**
 * A command's dialog, built from its options. SciJava's own has no tabs, no way to hide what does
 * not apply and no way to leave a number out, and plain ImageJ has none at all.
 */
final class OptionDialog {
  private final FockFitCommand command;
  private final Verb verb;
  private final JDialog dialog;
  private final JTabbedPane tabs = new JTabbedPane();
  private final Map<Tab, JPanel> pages = new EnumMap<>(Tab.class);
  private final Map<String, OptionRow> rows = new LinkedHashMap<>();
  private boolean ready;
  private boolean accepted;

  private OptionDialog(FockFitCommand command) {
    this.command = command;
    verb = Verb.of(command);
    dialog = new JDialog(IJ.getInstance(), verb.label().replace("...", ""), true);
    dialog.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    command.options().all().forEach(this::add);
    JLabel purpose =
        new JLabel(
            "<html><body style='width:400px;font-weight:normal'>"
                + verb.description()
                + " Fields may be left empty; point at one for help.");
    purpose.setBorder(BorderFactory.createEmptyBorder(8, 10, 8, 10));
    dialog.add(purpose, BorderLayout.NORTH);
    dialog.add(tabs, BorderLayout.CENTER);
    dialog.add(buttons(), BorderLayout.SOUTH);

    ready = true;
    fill(true);
    dialog.setLocationRelativeTo(null);
    rows.values().iterator().next().label.getLabelFor().requestFocusInWindow();
  }

  /**
   * Shows the dialog, and returns whether the user accepted it. The command then has its values.
   */
  static boolean ask(FockFitCommand command) {
    FutureTask<Boolean> asking =
        new FutureTask<>(
            () -> {
              OptionDialog shown = new OptionDialog(command);
              shown.dialog.setVisible(true);
              return shown.accepted;
            });
    if (SwingUtilities.isEventDispatchThread()) {
      asking.run();
    } else {
      SwingUtilities.invokeLater(asking);
    }
    try {
      return asking.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } catch (ExecutionException e) {
      throw new IllegalStateException(e.getCause());
    }
  }

  private void add(Option<?> option) {
    boolean titled =
        option.control() == Option.Control.FILE && option.key().matches("input|darkframes|.*map");
    OptionRow row =
        new OptionRow(
            option,
            titled ? ImageJHost.openTitles(verb.takesImages()) : Collections.emptyList(),
            this::showWhatApplies);
    JPanel page = pages.computeIfAbsent(option.tab(), tab -> newPage());
    JPanel grid = (JPanel) page.getComponent(0);
    GridBagConstraints place = new GridBagConstraints();
    place.gridy = rows.size();
    place.insets = new Insets(3, 4, 3, 4);
    place.fill = GridBagConstraints.HORIZONTAL;
    grid.add(row.label, place);
    place.weightx = 1;
    grid.add(row.editor, place);
    rows.put(option.key(), row);
  }

  private static JPanel newPage() {
    JPanel page = new JPanel(new BorderLayout());
    page.setBorder(BorderFactory.createEmptyBorder(6, 6, 6, 6));
    page.add(new JPanel(new GridBagLayout()), BorderLayout.NORTH);
    return page;
  }

  private JPanel buttons() {
    JPanel buttons = new JPanel(new FlowLayout(FlowLayout.RIGHT));
    button(buttons, "Help", this::help);
    button(buttons, "Defaults", () -> fill(false));
    button(buttons, "Cancel", dialog::dispose);
    dialog.getRootPane().setDefaultButton(button(buttons, "OK", this::accept));
    dialog
        .getRootPane()
        .registerKeyboardAction(
            event -> dialog.dispose(),
            KeyStroke.getKeyStroke(KeyEvent.VK_ESCAPE, 0),
            JComponent.WHEN_IN_FOCUSED_WINDOW);
    return buttons;
  }

  private static JButton button(JPanel panel, String text, Runnable action) {
    JButton button = new JButton(text);
    button.addActionListener(event -> action.run());
    panel.add(button);
    return button;
  }

  private String preference(Option<?> option) {
    return "fockfit." + Keywords.of(verb) + "." + option.key();
  }

  /** With the defaults, or with what was last accepted. An open image comes before an old file. */
  private void fill(boolean remembered) {
    rows.values()
        .forEach(
            row ->
                row.set(
                    remembered
                        ? Prefs.get(preference(row.option), row.option.defaultText())
                        : row.option.defaultText()));
    OptionRow input = rows.get("input");
    ImagePlus active = WindowManager.getCurrentImage();
    if (verb.takesImages() && active != null) {
      input.set(active.getTitle());
    } else if (input != null
        && input.option.control() == Option.Control.FILE
        && !new File(input.text()).exists()) {
      input.set(
          verb.takesImages() || ImageJHost.openTitles(false).isEmpty()
              ? ""
              : ImageJHost.openTitles(false).get(0));
    }
    showWhatApplies();
  }

  private boolean applies(OptionRow row) {
    return row.option.applies(key -> rows.get(key).text());
  }

  private void showWhatApplies() {
    if (!ready) {
      return;
    }
    for (OptionRow row : rows.values()) {
      row.label.setVisible(applies(row));
      row.editor.setVisible(applies(row));
    }
    int index = 0;
    for (Map.Entry<Tab, JPanel> page : pages.entrySet()) {
      boolean wanted =
          rows.values().stream().anyMatch(row -> row.option.tab() == page.getKey() && applies(row));
      if (!wanted) {
        tabs.remove(page.getValue());
      } else if (tabs.indexOfComponent(page.getValue()) < 0) {
        tabs.insertTab(page.getKey().title(), null, page.getValue(), null, index);
      }
      index += wanted ? 1 : 0;
    }
    // All rows together would not fit on a laptop, so the size follows those that apply.
    dialog.pack();
  }

  /** A mistake leaves the dialog open at its place. What is hidden takes its default. */
  private void accept() {
    for (OptionRow row : rows.values()) {
      try {
        row.option.set(applies(row) ? row.text() : row.option.defaultText());
      } catch (InputException e) {
        tabs.setSelectedComponent(pages.get(row.option.tab()));
        JOptionPane.showMessageDialog(
            dialog,
            String.join("\n", PlainText.wrapped(e.getMessage(), 80)),
            row.option.label(),
            JOptionPane.ERROR_MESSAGE);
        return;
      }
    }
    rows.values().forEach(row -> Prefs.set(preference(row.option), row.text()));
    accepted = true;
    dialog.dispose();
  }

  private void help() {
    JTextArea text =
        new JTextArea(
            verb.description()
                + "\nIn a macro, the options have these names and defaults.\n"
                + command.options().help(),
            28,
            100);
    text.setFont(new Font(Font.MONOSPACED, Font.PLAIN, 12));
    text.setEditable(false);
    text.setLineWrap(true);
    JOptionPane.showMessageDialog(
        dialog, new JScrollPane(text), dialog.getTitle(), JOptionPane.PLAIN_MESSAGE);
  }
}
