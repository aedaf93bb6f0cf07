package org.sustain.tables;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import org.sustain.tables.WorksheetReader.Cell;

/** Copies each merged cell into the rest of its range, as the rows go by. */
final class Merges {
  /** Rows count from 1 and columns from 0, and both ends are included. */
  record Range(int top, int left, int bottom, int right) {
    @Override
    public String toString() {
      return Sheet.letters(left) + top + ":" + Sheet.letters(right) + bottom;
    }
  }

  private record Open(Range range, Cell cell) {}

  private final Deque<Range> waiting;
  private final BitSet usedColumns;
  private final List<Open> open = new ArrayList<>();
  private final List<Range> downward = new ArrayList<>();

  /**
   * Prepares to fill only the rows and columns that have cells of their own. Any other is merged
   * just to make its neighbour wider or taller, and a copy there would count twice.
   */
  Merges(List<Range> ranges, BitSet usedColumns) {
    this.waiting =
        new ArrayDeque<>(ranges.stream().sorted(Comparator.comparingInt(Range::top)).toList());
    this.usedColumns = usedColumns;
  }

  /** Fills a row that is not blank. */
  void fill(int number, List<Cell> cells) {
    open.removeIf(merge -> merge.range().bottom() < number);
    while (!waiting.isEmpty() && waiting.getFirst().top() <= number) {
      Range range = waiting.removeFirst();
      if (range.top() == number && range.left() < cells.size() && !isTitle(range, cells)) {
        open.add(new Open(range, cells.get(range.left())));
      }
    }
    for (Open merge : open) {
      Range range = merge.range();
      for (int column = usedColumns.nextSetBit(range.left());
          column >= 0 && column <= range.right();
          column = usedColumns.nextSetBit(column + 1)) {
        WorksheetReader.put(cells, column, merge.cell());
      }
      if (number == range.top() + 1 && !merge.cell().isEmpty()) {
        downward.add(range);
      }
    }
  }

  /** The ranges that gave a value to more than one row. */
  List<Range> downward() {
    return downward;
  }

  private boolean isTitle(Range range, List<Cell> cells) {
    return range.right() > range.left()
        && open.isEmpty()
        && cells.stream().filter(cell -> !cell.isEmpty()).count() == 1;
  }
}
