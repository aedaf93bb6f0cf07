package org.sustain.importing.records;

import java.util.Optional;
import java.util.function.IntPredicate;
import org.sustain.project.Keys;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.text.Words;

/** What the rows are, where a unit has several. */
public enum RowMeaning {
  LIFE("A life of its own"),
  INSPECTION("An inspection during one life"),
  METER("A replacement, at a meter reading");

  private final String label;

  RowMeaning(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }

  static Optional<RowMeaning> given(RecordsSet set) {
    return set.get(RecordsField.EACH_ROW)
        .map(
            key ->
                Keys.parse(RowMeaning.class, key)
                    .orElseThrow(
                        () ->
                            RecordsField.EACH_ROW.refusal(
                                Words.quoted(key)
                                    + " does not say what each row is. Choose life, inspection or"
                                    + " meter.")));
  }

  /** What the ages and marks show the rows to be. Each unit's rows must be in the table's order. */
  static RowMeaning of(RecordRows table, Groups units, IntPredicate isFailure, Remarks remarks) {
    if (table.has(RecordsField.COUNT)
        || table.has(RecordsField.LOWER)
        || (table.has(RecordsField.REMOVED) && !table.has(RecordsField.DATE_READ))) {
      return LIFE;
    }
    if (table.has(RecordsField.ENTRY)) {
      boolean startsAgain =
          units.stream()
              .anyMatch(
                  rows ->
                      rows.stream()
                              .filter(row -> table.amountOr(row, RecordsField.ENTRY, 0) == 0)
                              .count()
                          > 1);
      return startsAgain ? LIFE : INSPECTION;
    }
    if (table.has(RecordsField.DATE_READ)) {
      return INSPECTION;
    }
    UnitHistories seen = new UnitHistories(table, units, isFailure);
    if (seen.areLikely()) {
      return INSPECTION;
    }
    if (seen.areInOrder() && (seen.areBeyondChance() || seen.couldEachBeOneLife())) {
      throw RecordsField.EACH_ROW.refusal(
          "The ages in column %s run in order for each unit of column %s. They could be separate lives, inspections during one life, or a meter that is never reset. Say what each row is."
              .formatted(
                  table.sheet.describe(table.column(RecordsField.TIME)),
                  table.sheet.describe(table.column(RecordsField.UNIT))));
    }
    remarks.assume(
        "Units in column %s have several rows, and each row is taken to be a life of its own."
            .formatted(table.sheet.describe(table.column(RecordsField.UNIT))));
    return LIFE;
  }
}
