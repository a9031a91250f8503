package org.fockfit.io.table;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a reader makes of each column of a table, in words. */
public final class Reading {
  /** A message names so many columns that were not used. */
  private static final int NAMED = 5;

  private final Columns columns;
  private final Map<Column, String> used = new LinkedHashMap<>();
  private final Map<Column, String> reasons = new HashMap<>();
  private final List<String> notes;

  public Reading(Columns columns) {
    this.columns = columns;
    notes = new ArrayList<>(columns.table.notes());
  }

  /** The meaning follows "as", like "pulse lengths in µs". */
  public void use(Column column, String meaning) {
    used.put(column, meaning);
  }

  /** With a better reason than the column's role for not using it. */
  public void skip(Column column, String reason) {
    reasons.put(column, reason);
  }

  public void note(String sentence) {
    if (!notes.contains(sentence)) {
      notes.add(sentence);
    }
  }

  private String reason(Column column) {
    if (reasons.containsKey(column)) {
      return reasons.get(column);
    }
    if (column.isText()) {
      return "text";
    }
    return column.isConstant()
        ? "a constant"
        : column.countsRows() ? Role.INDEX.description : column.role.description;
  }

  /** For any column of the table. */
  public String meaning(Column column) {
    if (used.containsKey(column)) {
      return used.get(column);
    }
    if (columns.table.isGroupedBy(column.index)) {
      return "a fit for each value";
    }
    return "not used: " + (column.isNumeric() || column.isText() ? reason(column) : "empty");
  }

  /** What was guessed, beside the columns' meanings. */
  public List<String> notes() {
    return Collections.unmodifiableList(notes);
  }

  /** For the message of a fit that rests on some of the columns that are used. */
  public List<String> sentences(Collection<Column> own) {
    List<String> sentences = new ArrayList<>(notes);
    sentences.add(
        "Read "
            + own.stream()
                .distinct()
                .filter(used::containsKey)
                .sorted(Comparator.comparingInt(column -> column.index))
                .map(column -> column.label() + " as " + used.get(column))
                .collect(Collectors.joining(", "))
            + ".");
    List<Column> idle =
        columns.where(
            column -> !used.containsKey(column) && (column.isNumeric() || column.isText()));
    if (!idle.isEmpty()) {
      sentences.add(
          "Not used: "
              + idle.stream()
                  .limit(NAMED)
                  .map(column -> column.label() + " (" + reason(column) + ")")
                  .collect(Collectors.joining(", "))
              + (idle.size() > NAMED ? " and " + (idle.size() - NAMED) + " more." : "."));
    }
    return sentences;
  }
}
