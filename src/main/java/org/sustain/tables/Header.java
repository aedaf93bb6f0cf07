package org.sustain.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The names of the columns, from a header that may have a row of groups above it and a row of units
 * below.
 *
 * @param names one for each column, and empty where it has none
 * @param top the index of the header's first row
 * @param end the index of the row after its last
 */
record Header(List<String> names, int top, int end) {
  private static final int ROWS_LOOKED_AT = 5;
  private static final Pattern BRACKETS = Pattern.compile("^[(\\[]|[)\\]]$");
  private static final Pattern UNIT =
      Pattern.compile(
          "(?iu)[(\\[].*[)\\]]|[-–#%\\p{Sc}]|°?[cfk]|deg"
              + " ?[cf]|[a-zµ]{1,4}/[a-z]{1,4}[²2]?|[kcmµ]?[mgvaw]"
              + "|h|hrs?|hours?|fh|d|days?|wks?|weeks?|months?|y|yrs?|years?|min|s|sec|cycles|landings|miles"
              + "|bar|psi|[km]?pa|k?hz|rpm|ppm|db|in|pcs|ea|each|qty|count|units|no\\.?|usd|eur|gbp|text|date"
              + "|[dmy]{2,4}[-./][dmy]{2,3}[-./][dmy]{2,4}|hh?:mm");

  static Header of(Rows rows, Layout layout) {
    int row = layout.header();
    if (row < 0) {
      return new Header(List.of(), layout.first(), layout.first());
    }
    Header header = new Header(cells(rows, row), row, row + 1);
    if (row > 0 && rows.number(row - 1) == rows.number(row) - 1 && isPair(rows, row - 1)) {
      header = joined(rows, row - 1);
    } else if (row + 2 < rows.size() && !header.hasUnitsBelow(rows) && continues(rows, row)) {
      header = joined(rows, row);
    }
    if (header.hasUnitsBelow(rows)) {
      header = header.withUnits(cells(rows, header.end));
    }
    boolean ruled =
        header.end < rows.size() && Line.isRule(String.join("", rows.filled(header.end)));
    return ruled ? new Header(header.names, header.top, header.end + 1) : header;
  }

  String name(int column) {
    return at(names, column);
  }

  /**
   * Whether this row and the next form a two-row header: the lower leaves a gap under the upper, or
   * repeats a name, and so cannot stand alone.
   */
  private static boolean isPair(Rows rows, int upper) {
    List<String> above = rows.filled(upper);
    List<String> below = rows.filled(upper + 1);
    return above.stream().distinct().count() > 1
        && !above.get(0).endsWith(":")
        && Stream.concat(above.stream(), below.stream()).noneMatch(Layout::isValue)
        && (below.stream().distinct().count() < below.size()
            || IntStream.range(0, rows.width(upper))
                .anyMatch(
                    column ->
                        !rows.isEmpty(upper, column)
                            && (rows.isEmpty(upper + 1, column)
                                || rows.text(upper, column).equals(rows.text(upper + 1, column)))));
  }

  /**
   * Whether the next row continues the header. A row of data would have its own value in the first
   * column, and no word above a column of numbers.
   */
  private static boolean continues(Rows rows, int row) {
    // Under a header with a name for every column, a few words are a sparse row of data.
    long names = rows.filled(row).stream().distinct().count();
    boolean isNeeded =
        names < Math.max(rows.reach(row), rows.reach(row + 1))
            || 2L * rows.filled(row + 1).size() > names;
    return isNeeded
        && (rows.isEmpty(row + 1, 0) || rows.text(row, 0).equals(rows.text(row + 1, 0)))
        && isPair(rows, row)
        && IntStream.range(0, rows.width(row + 1))
            .anyMatch(
                column ->
                    rows.text(row + 1, column).length() > 2 && hasValues(rows, row + 2, column));
  }

  private static Header joined(Rows rows, int upper) {
    List<String> above = cells(rows, upper);
    List<String> below = cells(rows, upper + 1);
    List<String> names = new ArrayList<>();
    String group = "";
    for (int column = 0; column < Math.max(above.size(), below.size()); column++) {
      String own = at(below, column);
      String over = at(above, column);
      String next = at(above, column + 1);
      boolean spans =
          over.isEmpty()
              || over.equals(group)
              || ((next.isEmpty() || next.equals(over)) && !at(below, column + 1).isEmpty());
      group = over.isEmpty() ? group : over;
      if (own.isEmpty() || own.equals(over)) {
        names.add(over);
      } else {
        names.add(
            spans && Collections.frequency(below, own) == 1 ? own : (group + " " + own).strip());
      }
    }
    return new Header(names, upper, upper + 2);
  }

  private boolean hasUnitsBelow(Rows rows) {
    if (end + 1 >= rows.size() || rows.filled(end).stream().anyMatch(Layout::isValue)) {
      return false;
    }
    List<String> cells = cells(rows, end);
    int[] overValues =
        IntStream.range(0, cells.size())
            .filter(column -> !cells.get(column).isEmpty() && hasValues(rows, end + 1, column))
            .toArray();
    // Beside a name, a dash is more likely a number that is missing.
    return Arrays.stream(overValues)
            .anyMatch(
                column -> cells.get(0).isEmpty() || !cells.get(column).matches("(?i)[-–]|n/a"))
        && rows.filled(end).stream().allMatch(UNIT.asMatchPredicate());
  }

  private Header withUnits(List<String> units) {
    List<String> full = new ArrayList<>();
    for (int column = 0; column < names.size(); column++) {
      String unit = BRACKETS.matcher(at(units, column)).replaceAll("");
      full.add(
          unit.matches("[-–]?") || name(column).isEmpty()
              ? name(column)
              : name(column) + " (" + unit + ")");
    }
    return new Header(full, top, end + 1);
  }

  private static boolean hasValues(Rows rows, int from, int column) {
    return IntStream.range(from, Math.min(rows.size(), from + ROWS_LOOKED_AT))
        .anyMatch(row -> Layout.isValue(rows.text(row, column)));
  }

  private static List<String> cells(Rows rows, int row) {
    return IntStream.range(0, rows.width(row)).mapToObj(column -> rows.text(row, column)).toList();
  }

  private static String at(List<String> cells, int column) {
    return column < cells.size() ? cells.get(column) : "";
  }
}
