package org.sustain.importing.records;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.sustain.project.RecordsField;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Which values of the event column mean a failure. Words say so themselves; 0 and 1 never do. */
final class FailureMarks {
  private static final int MOST_VALUES = 50;
  private static final Set<String> SWITCHES =
      Set.of("0", "1", "true", "false", "yes", "no", "y", "n");

  private final RecordRows table;
  private final List<String> given;
  private final List<String> values = new ArrayList<>();
  private final Mark[] marks;

  /** For each of the sheet's rows, the index of its value. */
  private final byte[] codes;

  /**
   * Settles every value in the column.
   *
   * @param needsFailures whether a mark that no row has is a mistake
   */
  FailureMarks(RecordRows table, boolean needsFailures, Remarks remarks) {
    this.table = table;
    given = listed(RecordsField.FAILURE);
    codes = new byte[table.sheet.rowCount()];
    int column = table.column(RecordsField.EVENT);
    for (int row : table.rows) {
      int code = 0;
      while (code < values.size() && !table.sheet.holds(row, column, values.get(code))) {
        code++;
      }
      codes[row] = (byte) (code < values.size() ? code : add(table.sheet.text(row, column)));
    }
    List<String> early = foundFailed(remarks);
    marks = values.stream().map(value -> meaning(value, early)).toArray(Mark[]::new);
    if (given.isEmpty() && !marked(Mark.UNKNOWN::equals).isEmpty()) {
      throw RecordsField.FAILURE.refusal(
          holds(
              "Tools disagree about such marks, so Sustain never guesses. Say which value marks a"
                  + " failure."));
    }
    if (needsFailures && !given.isEmpty() && given.stream().noneMatch(this::has)) {
      throw RecordsField.FAILURE.refusal(
          holds(
              "No row has %s, so there are no failures. Say which value marks one."
                  .formatted(Words.quoted(String.join(",", given)))));
    }
    checkEmpty(remarks);
    List<String> others = marked(mark -> mark == Mark.UNKNOWN || mark.isSurvival());
    if (others.stream().map(Mark::plain).distinct().count() > 1
        && !marked(Mark.UNKNOWN::equals).isEmpty()) {
      remarks.note(
          "In column %s, %s were all read as suspensions.".formatted(place(), quoted(others)));
    }
  }

  Mark of(int row) {
    return marks[codes[row]];
  }

  private int add(String value) {
    if (values.size() == MOST_VALUES) {
      throw RecordsField.EVENT.refusal(
          "Column %s has more than %d different values. Choose the column that says whether each unit failed."
              .formatted(place(), MOST_VALUES));
    }
    values.add(value);
    return values.size() - 1;
  }

  private Mark meaning(String value, List<String> early) {
    if (early.contains(Mark.plain(value))) {
      return Mark.FOUND_FAILED;
    }
    if (given.contains(Mark.plain(value))) {
      return Mark.FAILED;
    }
    Mark mark = Mark.of(value);
    return mark == Mark.REPAIRED && !given.isEmpty() ? Mark.UNKNOWN : mark;
  }

  /** Where 0 is a failure and 1 a suspension, as in SurPyval, −1 is left-censored. */
  private List<String> foundFailed(Remarks remarks) {
    if (table.set.has(RecordsField.FOUND_FAILED) || given.isEmpty()) {
      return listed(RecordsField.FOUND_FAILED);
    }
    if (given.equals(List.of("0")) && has("-1") && has("1")) {
      remarks.assume(
          "In column %s, -1 is taken to mark a unit found already failed at that age."
              .formatted(place()));
      return List.of("-1");
    }
    if ((has("-1") && has("0") && !given.contains("-1")) || (has("l") && !given.contains("l"))) {
      throw RecordsField.FOUND_FAILED.refusal(
          holds(
              "Some tools mark a unit that was found already failed with %s. Give that value if yours does, or else none."
                  .formatted(has("l") ? "L" : "-1")));
    }
    return List.of();
  }

  /** An empty cell is taken to mean "did not fail", unless the column has another mark for that. */
  private void checkEmpty(Remarks remarks) {
    if (marked(Mark.EMPTY::equals).isEmpty()) {
      return;
    }
    int[] empty =
        Arrays.stream(table.rows)
            .filter(row -> of(row) == Mark.EMPTY && !table.isStillFitted(row))
            .toArray();
    if (empty.length == 0) {
      return;
    }
    boolean spelledOut =
        !marked(Mark::isSurvival).isEmpty()
            || marked(Mark.UNKNOWN::equals).stream().map(Mark::plain).anyMatch(SWITCHES::contains);
    OptionalInt blank =
        Arrays.stream(empty)
            .filter(row -> given.isEmpty() || table.text(row, RecordsField.EVENT).isEmpty())
            .findFirst();
    if (spelledOut && blank.isPresent()) {
      throw table.bad(
          blank.getAsInt(),
          RecordsField.EVENT,
          "does not say whether the unit failed, as the other rows do. Fill it in");
    }
    remarks.assume(
        "With no mark in column %s, %s taken not to have failed."
            .formatted(place(), Figures.count(empty.length, "row is", "rows are")));
  }

  private List<String> listed(RecordsField field) {
    return table.set.list(field).stream().map(Mark::plain).toList();
  }

  private boolean has(String plain) {
    return values.stream().map(Mark::plain).anyMatch(plain::equals);
  }

  private List<String> marked(Predicate<Mark> wanted) {
    return IntStream.range(0, marks.length)
        .filter(code -> wanted.test(marks[code]))
        .mapToObj(values::get)
        .toList();
  }

  private String holds(String question) {
    return "Column %s holds %s. %s".formatted(place(), quoted(values), question);
  }

  private String place() {
    return table.sheet.describe(table.column(RecordsField.EVENT));
  }

  static String quoted(Collection<String> values) {
    return Words.all(
        values.stream()
            .sorted()
            .map(value -> value.isEmpty() ? "empty cells" : Words.quoted(value))
            .toList(),
        6);
  }
}
