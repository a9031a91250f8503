package org.fockfit.fiji.live;

import java.awt.Color;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import javax.swing.BorderFactory;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import org.fockfit.fiji.view.Widgets;
import org.fockfit.option.Option;
import org.fockfit.option.OptionGroup;
import org.fockfit.option.Tab;
import org.fockfit.option.group.CommandOptions;
import org.fockfit.text.InputException;

/** The rows of some options under their headings, with the rarely needed folded away. */
final class OptionForm {
  final JPanel panel = new JPanel(new GridBagLayout());

  private final Map<String, OptionRow> rows = new LinkedHashMap<>();
  private final Map<Tab, JLabel> headings = new EnumMap<>(Tab.class);
  private final Set<String> shown;
  private boolean unfolded;

  /** Of all options but those with some keys. The listener hears of each change. */
  OptionForm(CommandOptions options, Collection<String> without, Runnable listener) {
    shown = new HashSet<>(options.usual());
    GridBagConstraints place = new GridBagConstraints();
    place.fill = GridBagConstraints.HORIZONTAL;
    for (Option<?> option : options.all()) {
      if (without.contains(option.key())) {
        continue;
      }
      if (!headings.containsKey(option.tab())) {
        JLabel heading = new JLabel(option.tab().title());
        heading.setFont(heading.getFont().deriveFont(Font.BOLD));
        heading.setBorder(
            BorderFactory.createCompoundBorder(
                BorderFactory.createMatteBorder(0, 0, 1, 0, Color.GRAY),
                BorderFactory.createEmptyBorder(Widgets.GAP, 0, 1, 0)));
        headings.put(option.tab(), heading);
        add(heading, place, 0, 2);
      }
      OptionRow row = new OptionRow(option, listener);
      row.label.setFont(row.label.getFont().deriveFont(Font.PLAIN));
      rows.put(option.key(), row);
      add(row.label, place, 0, 1);
      add(row.editor, place, 1, 1);
      add(row.mistake, place, 0, 2);
    }
  }

  private void add(JComponent part, GridBagConstraints place, int column, int width) {
    place.gridy += column == 0 ? 1 : 0;
    place.gridx = column;
    place.gridwidth = width;
    place.weightx = column;
    place.insets = new Insets(2, Widgets.GAP, 2, column + width == 2 ? Widgets.GAP : 0);
    panel.add(part, place);
  }

  Collection<OptionRow> rows() {
    return rows.values();
  }

  Optional<OptionRow> row(String key) {
    return Optional.ofNullable(rows.get(key));
  }

  private boolean applies(OptionRow row) {
    return row.option.applies(key -> row(key).map(OptionRow::text).orElse(""));
  }

  void unfold(boolean all) {
    unfolded = all;
    layOut();
  }

  /** A row that was changed or has a mistake stays in sight, so that no hidden value acts. */
  void layOut() {
    headings.values().forEach(heading -> heading.setVisible(false));
    for (OptionRow row : rows.values()) {
      if (!row.text().equals(row.option.defaultText()) || row.mistake.isVisible()) {
        shown.add(row.option.key());
      }
      boolean visible = applies(row) && (unfolded || shown.contains(row.option.key()));
      row.label.setVisible(visible);
      row.editor.setVisible(visible);
      if (visible) {
        headings.get(row.option.tab()).setVisible(true);
      }
    }
    panel.revalidate();
  }

  /**
   * Sets options to what it shows, and marks each row that they refuse. What does not apply takes
   * its default.
   */
  boolean fill(OptionGroup options) {
    boolean valid = true;
    for (OptionRow row : rows.values()) {
      try {
        options
            .find(row.option.key())
            .get()
            .set(applies(row) ? row.text() : row.option.defaultText());
        row.showMistake("");
      } catch (InputException e) {
        row.showMistake(e.getMessage());
        valid = false;
      }
    }
    layOut();
    return valid;
  }
}
