package org.sustain.operations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;

/**
 * A whole way of working.
 *
 * @param lines one for each component
 * @param pins the shutdowns that the user has fixed; kept in time order
 */
public record Strategy(List<Line> lines, List<Pin> pins) {
  /**
   * Fixes the time of the next job at each of these positions.
   *
   * @param stops whether the unit is stopped then, come what may. If not, the jobs just fall due
   *     then
   */
  public record Pin(double time, int unit, List<Integer> positions, boolean stops) {
    /** A pinned shutdown. */
    public Pin(double time, int unit, List<Integer> positions) {
      this(time, unit, positions, true);
    }

    public Pin {
      positions = List.copyOf(positions);
    }
  }

  public Strategy {
    lines = List.copyOf(lines);
    pins = pins.stream().sorted(Comparator.comparingDouble(Pin::time)).toList();
  }

  public Strategy(List<Line> lines) {
    this(lines, List.of());
  }

  public Strategy with(int item, Line line) {
    List<Line> changed = new ArrayList<>(lines);
    changed.set(item, line);
    return new Strategy(changed, pins);
  }

  public Strategy withEach(UnaryOperator<Line> change) {
    return new Strategy(lines.stream().map(change).toList(), pins);
  }

  /** The same, with each job done only when it is due. */
  public Strategy withoutWindows() {
    return withEach(line -> line.withWindow(0));
  }

  /** The same suppliers and spares, with no planned work. */
  public Strategy runToFailure() {
    return new Strategy(
        withEach(line -> line.withMaintainEvery(Line.NEVER).withReplaceAt(Line.NEVER)).lines);
  }
}
