package org.sustain.tables;

import org.sustain.text.Figures;

/** How large a table may be. Sizes and line counts are checked before any cell is read. */
final class TableLimits {
  static final int ROWS = 6_000_000;
  static final int COLUMNS = 1_000;
  static final int TEXT_MEGABYTES = 1_024;
  static final int UNPACKED_MEGABYTES = 512;

  private TableLimits() {}

  static void rows(long count) {
    if (count > ROWS) {
      throw past("The table has more than " + Figures.count(ROWS, "row"));
    }
  }

  static void columns(int row, int count) {
    if (count > COLUMNS) {
      throw past("Row " + row + " has more than " + Figures.count(COLUMNS, "column"));
    }
  }

  static void size(String subject, long bytes, int megabytes) {
    if (bytes > (long) megabytes << 20) {
      throw past(subject + " more than " + Figures.fixed(megabytes, 0) + " MB");
    }
  }

  private static UnreadableTable past(String what) {
    return new UnreadableTable(
        what + ", which is the limit. Check that it is the right file, and split it if it is.");
  }
}
