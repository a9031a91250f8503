package org.fockfit.fiji;

import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javax.swing.JButton;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTextField;
import org.fockfit.option.Option;

/** One option in the dialog: its label, and the control that suits it. */
final class OptionRow {
  private static final int COLUMNS = 26;

  final Option<?> option;
  final JLabel label;
  final JPanel editor = new JPanel(new BorderLayout(4, 0));

  private final Supplier<String> getter;
  private final Consumer<String> setter;

  /** The listener hears of each change of a choice or a flag. */
  OptionRow(Option<?> option, List<String> suggestions, Runnable listener) {
    this.option = option;
    JComponent control;
    if (option.control() == Option.Control.FLAG) {
      JCheckBox box = new JCheckBox();
      box.addItemListener(event -> listener.run());
      getter = () -> Boolean.toString(box.isSelected());
      setter = text -> box.setSelected(Boolean.parseBoolean(text));
      control = box;
    } else if (!option.choices().isEmpty() || !suggestions.isEmpty()) {
      boolean fixed = suggestions.isEmpty();
      JComboBox<String> list =
          new JComboBox<>((fixed ? option.choices() : suggestions).toArray(new String[0]));
      list.setEditable(!fixed);
      list.setPrototypeDisplayValue(String.join("", Collections.nCopies(COLUMNS, "x")));
      list.addItemListener(event -> listener.run());
      getter =
          () -> String.valueOf(fixed ? list.getSelectedItem() : list.getEditor().getItem()).trim();
      setter = list::setSelectedItem;
      control = list;
    } else {
      JTextField field = new JTextField(COLUMNS);
      getter = () -> field.getText().trim();
      setter = field::setText;
      control = field;
    }
    control.setName(option.key());
    control.setToolTipText("<html><body style='width:300px'>" + option.description());
    label = new JLabel(option.label());
    label.setLabelFor(control);
    label.setToolTipText(control.getToolTipText());
    editor.add(control, BorderLayout.CENTER);
    if (option.control() == Option.Control.FILE || option.control() == Option.Control.FOLDER) {
      JButton browse = new JButton("Browse...");
      browse.addActionListener(event -> browse());
      editor.add(browse, BorderLayout.EAST);
    }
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

  String text() {
    return getter.get();
  }

  void set(String text) {
    setter.accept(text);
  }
}
