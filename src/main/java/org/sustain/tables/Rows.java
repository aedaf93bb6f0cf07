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
    TableLimits.rows(size + 1L);
    TableLimits.columns(number, filled);
    if (size % BLOCK_ROWS == 0) {
      blocks.add(new Block());
    }
    List<String> kept = cells.size() > TableLimits.COLUMNS ? cells.subList(0, filled) : cells;
    block(size).add(size % BLOCK_ROWS, number, kept, typedNumbers);
    size++;
  }

  CellMarks marks() {
    return marks;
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
