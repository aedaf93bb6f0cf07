package org.sustain.tables;

import org.sustain.text.Figures;

/** How large a table may be. Sizes and line counts are checked before any cell is read. */
final class TableLimits {
  static final int ROWS = 6_000_000;
  static final int COLUMNS = 1_000;
  static final int TEXT_MEGABYTES = 1_024;
  static final int UNPACKED_MEGABYTES = 512;

  /** What a row takes besides its cells, and then as a life with a fit to it. */
  private static final int BYTES_A_ROW = 90;

  private static final double USABLE_MEMORY = 0.85;

  private TableLimits() {}

  /** Refuses a text file that would run out of memory, before any of it is kept. */
  static void memory(long bytes, long lines, double cellsPerLine) {
    // Each cell loses its one-byte separator, and takes four bytes for its offset.
    double needed =
        ((double) bytes + (double) lines * (BYTES_A_ROW + 3 * cellsPerLine)) / USABLE_MEMORY;
    long given = Runtime.getRuntime().maxMemory();
    if (needed > (double) given) {
      throw new UnreadableTable(
          "The table needs about %s MB of memory, and Sustain was given %s MB. Split it, or remove the columns that you do not need."
              .formatted(
                  Figures.fixed(Figures.rounded(needed / (1 << 20), 2), 0),
                  Figures.fixed((double) given / (1 << 20), 0)));
    }
  }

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
