package org.fockfit.fiji.live;

import ij.Prefs;
import java.awt.BorderLayout;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.swing.BorderFactory;
import javax.swing.JCheckBox;
import javax.swing.JPanel;
import org.fockfit.command.Verb;
import org.fockfit.option.MacroText;
import org.fockfit.option.group.BatchOptions;
import org.fockfit.option.group.CommandOptions;
import org.fockfit.text.Keywords;

/** All fields of a command. A batch has those of the command that it runs too. */
final class CommandForm {
  /** The options of a batch's command that the batch has itself. */
  private static final List<String> BATCHS_OWN =
      Arrays.asList("input", "share", "output", "plot", "axis", "table");

  /** These belong to one input, so they are not remembered for the next. */
  private static final List<String> OF_ONE_INPUT =
      Arrays.asList("column", "time", "group", "dataset", "roi", "positions", "spots");

  final JPanel panel = new JPanel(new BorderLayout());

  private final Verb verb;
  private final Runnable listener;
  private final OptionForm own;
  private final JCheckBox more = new JCheckBox("Show all options");
  private final Map<OptionRow, String> filled = new HashMap<>();
  private Optional<OptionRow> edited = Optional.empty();
  private OptionForm inner;
  private String innerCommand = "";

  /** The listener hears of each change. */
  CommandForm(Verb verb, Runnable listener) {
    this.verb = verb;
    this.listener = listener;
    own =
        new OptionForm(
            verb.create().options(),
            verb == Verb.BATCH ? Collections.singleton("options") : Collections.emptySet(),
            listener);
    panel.add(own.panel, BorderLayout.NORTH);
    more.setName("more");
    more.addItemListener(event -> forms().forEach(form -> form.unfold(more.isSelected())));
    panel.add(more, BorderLayout.SOUTH);
  }

  private Stream<OptionForm> forms() {
    return Stream.of(own, inner).filter(Objects::nonNull);
  }

  Stream<OptionRow> rows() {
    return forms().flatMap(form -> form.rows().stream());
  }

  Optional<OptionRow> row(String key) {
    return rows().filter(row -> row.option.key().equals(key)).findFirst();
  }

  /** Empty for an option that it lacks. */
  String text(String key) {
    return row(key).map(OptionRow::text).orElse("");
  }

  void layOut() {
    forms().forEach(OptionForm::layOut);
  }

  private String preference(OptionRow row) {
    return "fockfit."
        + Keywords.of(verb)
        + (own.rows().contains(row) ? "" : "." + innerCommand)
        + "."
        + row.option.key();
  }

  /** With the defaults, or with what was last run. */
  void reset(boolean remembered) {
    forms().forEach(form -> reset(form, remembered));
  }

  private void reset(OptionForm form, boolean remembered) {
    for (OptionRow row : form.rows()) {
      if (remembered || !row.option.key().matches("input|command")) {
        row.set(
            // A remembered output would replace the last result unnoticed.
            remembered
                    && !OF_ONE_INPUT.contains(row.option.key())
                    && !row.option.key().equals("output")
                ? Prefs.get(preference(row), row.option.defaultText())
                : row.option.defaultText());
      }
    }
  }

  void remember() {
    rows().forEach(row -> Prefs.set(preference(row), row.text()));
  }

  /** The first row that had changed when it last filled options with other values. */
  Optional<OptionRow> edited() {
    return edited;
  }

  /** For another input. */
  void forgetInput() {
    OF_ONE_INPUT.forEach(
        key -> row(key).filter(row -> !row.text().isEmpty()).ifPresent(row -> row.set("")));
  }

  /** Sets a command's options to what it shows. If they refuse something, that is marked. */
  boolean fill(CommandOptions options) {
    rows()
        .filter(row -> filled.containsKey(row) && !row.text().equals(filled.get(row)))
        .findFirst()
        .ifPresent(row -> edited = Optional.of(row));
    rows().forEach(row -> filled.put(row, row.text()));
    boolean valid = own.fill(options);
    if (!(options instanceof BatchOptions)) {
      return valid;
    }
    CommandOptions fit = ((BatchOptions) options).inner();
    if (!text("command").equals(innerCommand)) {
      innerCommand = text("command");
      forms().filter(form -> !form.equals(own)).forEach(form -> panel.remove(form.panel));
      inner = new OptionForm(fit, BATCHS_OWN, listener);
      inner.panel.setBorder(BorderFactory.createTitledBorder("Each file"));
      reset(inner, true);
      inner.unfold(more.isSelected());
      panel.add(inner.panel, BorderLayout.CENTER);
    }
    valid &= inner.fill(fit);
    options
        .find("options")
        .get()
        .set(
            fit.all().stream()
                .filter(option -> !option.text().equals(option.defaultText()))
                .map(option -> MacroText.word(option.key(), option.text()))
                .collect(Collectors.joining(" ")));
    return valid;
  }
}
