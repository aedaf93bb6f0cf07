package org.sustain.importing.records;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.sustain.importing.Spellings;
import org.sustain.project.RecordsField;
import org.sustain.project.Refusal;
import org.sustain.text.Words;

/** Which values of the event column mean a failure. Words say so themselves; 0 and 1 never do. */
final class FailureMarks {
  private static final Set<String> FAILED =
      Set.of(
          "f",
          "fail",
          "failed",
          "failure",
          "fault",
          "broke",
          "broken",
          "breakdown",
          "corrective",
          "dead",
          "unplanned");
  private static final Set<String> SUSPENDED =
      Set.of(
          "s",
          "susp",
          "suspend",
          "suspended",
          "suspension",
          "c",
          "censor",
          "censored",
          "right censored",
          "running",
          "working",
          "survived",
          "alive",
          "ok",
          "in service",
          "preventive",
          "planned",
          "scheduled",
          "inspection");
  private static final Pattern WHOLE = Pattern.compile("(\\d+)[.,]0+");
  private static final int MOST_VALUES = 50;

  private final RecordRows table;
  private final Map<String, Boolean> meanings = new LinkedHashMap<>();

  /**
   * Settles every value in the column.
   *
   * @param needsFailures whether a mark that no row has is a mistake
   */
  FailureMarks(RecordRows table, boolean needsFailures, List<String> notes) {
    this.table = table;
    List<String> given =
        table.set.list(RecordsField.FAILURE).stream().map(FailureMarks::plain).toList();
    for (int row : table.rows) {
      String text = table.text(row, RecordsField.EVENT);
      if (text.isEmpty()) {
        throw table.bad(
            row,
            RecordsField.EVENT,
            "does not say whether the unit failed. Fill it in, or remove the row");
      }
      meanings.computeIfAbsent(
          text, value -> given.contains(plain(value)) || FAILED.contains(plain(value)));
      if (meanings.size() > MOST_VALUES) {
        throw RecordsField.EVENT.refusal(
            "Column %s has more than %d different values. Choose the column that says whether each unit failed."
                .formatted(place(), MOST_VALUES));
      }
    }
    List<String> unknown =
        marks(false).stream().filter(value -> !SUSPENDED.contains(plain(value))).toList();
    if (given.isEmpty() && !unknown.isEmpty()) {
      throw ask(
          "Tools disagree about such marks, so Sustain never guesses. Say which value marks a"
              + " failure.");
    }
    if (needsFailures
        && !given.isEmpty()
        && meanings.keySet().stream().map(FailureMarks::plain).noneMatch(given::contains)) {
      throw ask(
          "No row has %s, so there are no failures. Say which value marks one."
              .formatted(Words.quoted(String.join(",", given))));
    }
    if (marks(false).stream().map(FailureMarks::plain).distinct().count() > 1
        && !unknown.isEmpty()) {
      notes.add(
          "In column %s, %s were all read as suspensions."
              .formatted(place(), listed(marks(false))));
    }
  }

  boolean isFailure(int row) {
    return meanings.getOrDefault(table.text(row, RecordsField.EVENT), false);
  }

  private static String plain(String mark) {
    String text = Spellings.folded(mark);
    return WHOLE.matcher(text).matches()
        ? text.replaceFirst("[.,].*", "")
        : text.replaceAll("(?<=\\p{L})[-_]", " ");
  }

  private List<String> marks(boolean failed) {
    return meanings.keySet().stream()
        .filter(value -> meanings.getOrDefault(value, false) == failed)
        .toList();
  }

  private Refusal ask(String question) {
    return RecordsField.FAILURE.refusal(
        "Column %s holds %s. %s".formatted(place(), listed(meanings.keySet()), question));
  }

  private String place() {
    return table.sheet.describe(table.column(RecordsField.EVENT));
  }

  private static String listed(Collection<String> values) {
    return Words.all(values.stream().sorted().map(Words::quoted).toList(), 6);
  }
}
