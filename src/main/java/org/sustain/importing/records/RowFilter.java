package org.sustain.importing.records;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.tables.Sheet;
import org.sustain.text.Words;

/** Finds the rows that pass a set's filters. Two values wanted of one column mean either. */
final class RowFilter {
  private RowFilter() {}

  static void requireRows(Sheet sheet) {
    if (sheet.rowCount() == 0) {
      throw new Refusal("The table has a header but no rows. Check that it is the right file.");
    }
  }

  static int[] rows(Sheet sheet, RecordsSet set) {
    requireRows(sheet);
    Map<Integer, List<RecordsSet.Filter>> byColumn = new LinkedHashMap<>();
    for (RecordsSet.Filter filter : set.filters()) {
      int column = sheet.column(filter.column());
      if (!filter.negated() && !holds(sheet, column, filter.value())) {
        throw RecordsField.WHERE.refusal(
            "No row has %s in column %s. Choose %s."
                .formatted(
                    Words.quoted(filter.value()),
                    sheet.describe(column),
                    Words.any(
                        ColumnGuess.values(sheet, column).stream().map(Words::quoted).toList(),
                        8)));
      }
      byColumn.computeIfAbsent(column, first -> new ArrayList<>()).add(filter);
    }
    IntStream rows = IntStream.range(0, sheet.rowCount());
    for (var column : byColumn.entrySet()) {
      rows = rows.filter(row -> passes(sheet.text(row, column.getKey()), column.getValue()));
    }
    int[] found = rows.toArray();
    if (found.length == 0) {
      throw RecordsField.WHERE.refusal("No row passes all the filters. Take one away.");
    }
    return found;
  }

  static boolean holds(Sheet sheet, int column, String value) {
    return IntStream.range(0, sheet.rowCount())
        .anyMatch(row -> sheet.text(row, column).equalsIgnoreCase(value));
  }

  private static boolean passes(String cell, List<RecordsSet.Filter> filters) {
    boolean wanted = false;
    boolean choosy = false;
    for (RecordsSet.Filter filter : filters) {
      boolean equal = cell.equalsIgnoreCase(filter.value());
      if (filter.negated() && equal) {
        return false;
      }
      choosy |= !filter.negated();
      wanted |= equal;
    }
    return wanted || !choosy;
  }
}
