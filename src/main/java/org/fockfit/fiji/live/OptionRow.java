package org.fockfit.fiji.live;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Insets;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JMenuItem;
import javax.swing.JPanel;
import javax.swing.JPopupMenu;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingConstants;
import javax.swing.plaf.basic.BasicArrowButton;
import org.fockfit.fiji.view.Widgets;
import org.fockfit.option.Option;
import org.fockfit.report.chart.Banner;
import org.fockfit.value.Status;

/**
 * One option in the window: its label, the control that suits it, and its mistake if it has one.
 */
final class OptionRow {
  private static final List<String> SIDEBANDS = Arrays.asList("blue", "red", "carrier", "2", "-2");

  final Option<?> option;
  final JLabel label;
  final JPanel editor = new JPanel(new BorderLayout(2, 0));
  final JTextArea mistake = Widgets.paragraph("");

  private final Supplier<String> getter;
  private final Consumer<String> setter;
  private final JButton list = new BasicArrowButton(SwingConstants.SOUTH);
  private Supplier<List<JMenuItem>> offered;

  /** The listener hears of each change. */
  OptionRow(Option<?> option, Runnable listener) {
    this.option = option;
    JComponent control;
    if (option.control() == Option.Control.FLAG) {
      JCheckBox box = new JCheckBox();
      box.addItemListener(event -> listener.run());
      getter = () -> Boolean.toString(box.isSelected());
      setter = text -> box.setSelected(Boolean.parseBoolean(text));
      control = box;
    } else if (!option.choices().isEmpty()) {
      JComboBox<String> choices =
          new JComboBox<>(
              option.choices().stream()
                  .map(word -> ChoiceNames.of(option.key(), word))
                  .toArray(String[]::new));
      choices.setPrototypeDisplayValue("xxxxxx");
      choices.setMaximumRowCount(option.choices().size());
      choices.addActionListener(event -> listener.run());
      getter = () -> option.choices().get(choices.getSelectedIndex());
      setter = text -> choices.setSelectedIndex(Math.max(option.choices().indexOf(text), 0));
      control = choices;
    } else {
      JTextField field = new HintedField(option.hint());
      field.getDocument().addUndoableEditListener(event -> listener.run());
      getter =
          () -> field.getText().trim().isEmpty() ? option.defaultText() : field.getText().trim();
      setter = field::setText;
      control = field;
    }
    control.setName(option.key());
    control.setToolTipText(
        "<html><body style='width:300px'>"
            + option.description()
            + "<br>In a macro: <code>"
            + option.key()
            + "</code>");
    label = new JLabel(option.label());
    label.setLabelFor(control);
    label.setToolTipText(control.getToolTipText());
    editor.add(control, BorderLayout.CENTER);
    editor.add(buttons(), BorderLayout.EAST);
    mistake.setName(option.key() + " mistake");
    mistake.setBackground(Banner.ground(Status.FAILED));
    mistake.setForeground(Banner.ink(Status.FAILED));
    showMistake("");
    offer(option.offer() == Option.Offer.SIDEBANDS ? SIDEBANDS : Collections.emptyList());
  }

  private JPanel buttons() {
    JPanel buttons = new JPanel(new BorderLayout(2, 0));
    list.setName(option.key() + " list");
    list.addActionListener(
        event -> {
          JPopupMenu menu = new JPopupMenu();
          offered.get().forEach(menu::add);
          menu.show(editor, 0, editor.getHeight());
        });
    buttons.add(list, BorderLayout.WEST);
    if (isPath()) {
      JButton browse = Widgets.button("…", this::browse);
      browse.setToolTipText("Browse, or drop a file here.");
      browse.setMargin(new Insets(0, 4, 0, 4));
      buttons.add(browse, BorderLayout.EAST);
    }
    return buttons;
  }

  boolean isPath() {
    return option.control() == Option.Control.FILE || option.control() == Option.Control.FOLDER;
  }

  /** Lists these values beside its field. */
  void offer(List<String> values) {
    offer(
        !values.isEmpty(),
        () ->
            values.stream()
                .map(value -> item(value, () -> set(value)))
                .collect(Collectors.toList()));
  }

  /** Lists what is there when the user looks. */
  void offer(boolean shown, Supplier<List<JMenuItem>> items) {
    offered = items;
    list.setVisible(shown);
  }

  static JMenuItem item(String text, Runnable action) {
    JMenuItem item = new JMenuItem(text);
    item.setName(text);
    item.addActionListener(event -> action.run());
    return item;
  }

  private void browse() {
    JFileChooser chooser =
        new JFileChooser(text().isEmpty() ? OpenDialog.getDefaultDirectory() : text());
    chooser.setFileSelectionMode(
        option.control() == Option.Control.FOLDER
            ? JFileChooser.DIRECTORIES_ONLY
            : JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showDialog(editor, "Choose") == JFileChooser.APPROVE_OPTION) {
      set(chooser.getSelectedFile().getPath());
    }
  }

  /** An empty text takes it away. */
  void showMistake(String text) {
    mistake.setText(text);
    mistake.setVisible(!text.isEmpty());
  }

  /** An empty box stands for the default. */
  String text() {
    return getter.get();
  }

  void set(String text) {
    setter.accept(text);
  }
}
