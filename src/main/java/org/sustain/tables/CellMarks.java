package org.sustain.tables;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.sustain.text.Words;

/** What a workbook knows of a cell besides its text. Rows go by the numbers that Excel shows. */
final class CellMarks {
  private static final Pattern ERROR =
      Pattern.compile("#(N/A|NV|REF!|BEZUG!|VALUE!|WERT!|DIV/0!|NAME\\?|NUM!|NULL!|SPILL!|CALC!)");

  private final Map<Integer, BitSet> faulty = new HashMap<>();
  private final Map<Integer, Map<String, BitSet>> units = new HashMap<>();

  /** Whether it is what a spreadsheet writes into a CSV file for an error. */
  static boolean spellsError(String text) {
    return text.startsWith("#") && ERROR.matcher(text).matches();
  }

  /** What is wrong with a faulty cell that reads as this text, and how to put it right. */
  static String fault(String text) {
    return text.startsWith("=")
        ? "The formula %s has never been worked out. Open the workbook in your spreadsheet and save it again."
            .formatted(Words.quoted(text))
        : "The cell shows the error %s. Mend its formula, or type the value.".formatted(text);
  }

  void markFaulty(int row, int column) {
    faulty.computeIfAbsent(column, unmarked -> new BitSet()).set(row);
  }

  boolean hasFaults(int column) {
    return faulty.containsKey(column);
  }

  boolean isFaulty(int row, int column) {
    BitSet rows = faulty.get(column);
    return rows != null && rows.get(row);
  }

  void markUnit(int row, int column, String unit) {
    units
        .computeIfAbsent(column, unmarked -> new HashMap<>())
        .computeIfAbsent(unit, unmarked -> new BitSet())
        .set(row);
  }

  Optional<String> unit(int row, int column) {
    return units.getOrDefault(column, Map.of()).entrySet().stream()
        .filter(unit -> unit.getValue().get(row))
        .map(Map.Entry::getKey)
        .findFirst();
  }
}
