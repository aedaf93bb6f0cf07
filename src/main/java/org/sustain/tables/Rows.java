package org.sustain.tables;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The rows that are not blank. A block of them shares one string, because an object for each cell
 * would take five times the memory.
 */
final class Rows {
  private static final int BLOCK_ROWS = 1_024;

  /** Up to {@link #BLOCK_ROWS} rows. */
  private static final class Block {
    final StringBuilder text = new StringBuilder();
    final int[] numbers = new int[BLOCK_ROWS];
    final int[] firstCells = new int[BLOCK_ROWS + 1];
    final BitSet typed = new BitSet();
    int[] starts = new int[BLOCK_ROWS];

    void add(int row, int number, List<String> cells, BitSet typedNumbers) {
      int cell = firstCells[row];
      if (cell + cells.size() >= starts.length) {
        starts = Arrays.copyOf(starts, 2 * (cell + cells.size()));
      }
      for (int i = 0; i < cells.size(); i++) {
        typed.set(cell, typedNumbers.get(i));
        starts[++cell] = text.append(cells.get(i)).length();
      }
      end(row, number, cell);
    }

    void add(int row, int number, Line line, int cells) {
      int cell = firstCells[row];
      if (cell + cells >= starts.length) {
        starts = Arrays.copyOf(starts, Math.max(BLOCK_ROWS * cells + 1, 2 * (cell + cells)));
      }
      int before = text.length();
      text.append(line.letters(), 0, line.start(cells));
      for (int i = 1; i <= cells; i++) {
        starts[cell + i] = before + line.start(i);
      }
      end(row, number, cell + cells);
    }

    private void end(int row, int number, int cell) {
      numbers[row] = number;
      firstCells[row + 1] = cell;
      if (row == BLOCK_ROWS - 1) {
        text.trimToSize();
        starts = Arrays.copyOf(starts, cell + 1);
      }
    }
  }

  private final List<Block> blocks = new ArrayList<>();
  private final CellMarks marks = new CellMarks();
  private int size;

  /**
   * Adds a row unless it is blank.
   *
   * @param number the row's number as a spreadsheet shows it
   * @param typedNumbers the cells that a workbook holds as numbers, whose decimal mark is a point
   */
  void add(int number, List<String> cells, BitSet typedNumbers) {
    int filled = cells.size();
    while (filled > 0 && cells.get(filled - 1).isEmpty()) {
      filled--;
    }
    if (filled == 0) {
      return;
    }
    makeRoom(number, filled);
    List<String> kept = cells.size() > TableLimits.COLUMNS ? cells.subList(0, filled) : cells;
    block(size).add(size % BLOCK_ROWS, number, kept, typedNumbers);
    size++;
  }

  CellMarks marks() {
    return marks;
  }

  /** Adds a line of text unless it is blank. */
  void add(int number, Line line) {
    int filled = line.size();
    while (filled > 0 && line.start(filled - 1) == line.start(filled)) {
      filled--;
    }
    if (filled > 0) {
      makeRoom(number, filled);
      block(size)
          .add(
              size % BLOCK_ROWS,
              number,
              line,
              line.size() > TableLimits.COLUMNS ? filled : line.size());
      size++;
    }
  }

  private void makeRoom(int number, int cells) {
    TableLimits.rows(size + 1L);
    TableLimits.columns(number, cells);
    if (size % BLOCK_ROWS == 0) {
      blocks.add(new Block());
    }
  }

  int size() {
    return size;
  }

  int number(int row) {
    return block(row).numbers[row % BLOCK_ROWS];
  }

  /** How many cells the row was written with, empty ones at its end included. */
  int width(int row) {
    int[] firstCells = block(row).firstCells;
    return firstCells[row % BLOCK_ROWS + 1] - firstCells[row % BLOCK_ROWS];
  }

  /** How many cells there are up to the last one that is not empty. */
  int reach(int row) {
    Block block = block(row);
    int first = block.firstCells[row % BLOCK_ROWS];
    int reach = width(row);
    while (block.starts[first + reach] == block.starts[first + reach - 1]) {
      reach--;
    }
    return reach;
  }

  String text(int row, int column) {
    if (column >= width(row)) {
      return "";
    }
    Block block = block(row);
    int cell = block.firstCells[row % BLOCK_ROWS] + column;
    return block.text.substring(block.starts[cell], block.starts[cell + 1]);
  }

  /** As {@link DecimalMark#plain}, without making a string of the cell. */
  double plainNumber(int row, int column, DecimalMark mark) {
    if (column >= width(row)) {
      return Double.NaN;
    }
    Block block = block(row);
    int cell = block.firstCells[row % BLOCK_ROWS] + column;
    return mark.plain(block.text, block.starts[cell], block.starts[cell + 1]);
  }

  /** As comparing {@link #text}, without making a string of the cell. */
  boolean holds(int row, int column, String text) {
    if (column >= width(row)) {
      return text.isEmpty();
    }
    Block block = block(row);
    int cell = block.firstCells[row % BLOCK_ROWS] + column;
    int start = block.starts[cell];
    boolean same = block.starts[cell + 1] - start == text.length();
    for (int i = 0; same && i < text.length(); i++) {
      same = block.text.charAt(start + i) == text.charAt(i);
    }
    return same;
  }

  boolean isEmpty(int row, int column) {
    Block block = block(row);
    int cell = block.firstCells[row % BLOCK_ROWS] + column;
    return column >= width(row) || block.starts[cell] == block.starts[cell + 1];
  }

  boolean isTypedNumber(int row, int column) {
    Block block = block(row);
    return column < width(row) && block.typed.get(block.firstCells[row % BLOCK_ROWS] + column);
  }

  /** The row's cells that are not empty. */
  List<String> filled(int row) {
    return IntStream.range(0, width(row))
        .mapToObj(column -> text(row, column))
        .filter(cell -> !cell.isEmpty())
        .toList();
  }

  private Block block(int row) {
    return blocks.get(row / BLOCK_ROWS);
  }
}
