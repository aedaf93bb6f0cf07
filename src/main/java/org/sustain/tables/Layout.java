package org.sustain.tables;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.sustain.text.Words;

/**
 * Where a table stands among a sheet's rows.
 *
 * @param header the header's index, or -1 if there is none
 * @param first the index of the first row of data
 */
record Layout(int header, int first) {
  private static final int SEARCHED_ROWS = 50;
  private static final Pattern DATE =
      Pattern.compile("\\d{1,4}[-/.](\\d{1,2}|\\p{Alpha}{3})[-/.]\\d{1,4}.*|\\d+:\\d\\d(:\\d\\d)?");

  /** The header is a row of words with more distinct cells than any title above it. */
  static Layout of(Rows rows) {
    List<List<String>> top =
        IntStream.range(0, Math.min(rows.size(), SEARCHED_ROWS)).mapToObj(rows::filled).toList();
    int widest = top.stream().mapToInt(List::size).max().orElse(0);
    int header = -1;
    long widestAbove = 0;
    int firstValues = -1;
    for (int i = 0; i < top.size(); i++) {
      List<String> row = top.get(i);
      if (row.size() <= 2 && row.get(0).endsWith(":")) {
        // A detail of the export, such as "Printed by:".
        continue;
      }
      boolean words = row.stream().noneMatch(Layout::isValue);
      long width = words ? row.stream().distinct().count() : row.size();
      if (words && width > widestAbove && 2 * width > widest) {
        header = i;
      }
      if (!words && firstValues < 0) {
        firstValues = i;
      }
      if (!words && width == widest) {
        break;
      }
      widestAbove = Math.max(widestAbove, width);
    }
    return header >= 0 ? new Layout(header, header + 1) : new Layout(-1, Math.max(0, firstValues));
  }

  /** The layout with the header on the row of this number, or with none for "0". */
  static Layout given(Rows rows, String number) {
    if (number.equals("0") || number.equalsIgnoreCase("none")) {
      Layout found = of(rows);
      return new Layout(-1, found.header < 0 ? found.first : found.header);
    }
    for (int i = 0; i < rows.size(); i++) {
      if (number.equals(Integer.toString(rows.number(i)))) {
        return new Layout(i, i + 1);
      }
    }
    throw Setting.HEADER_ROW.ask(
        "There is nothing in row "
            + Words.quoted(number)
            + ". Give the number of the header's row, or 0 if there is no header.");
  }

  static boolean isValue(String cell) {
    return DecimalMark.isNumber(cell) || DATE.matcher(cell).matches();
  }
}
