package org.sustain.logbook;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import org.sustain.project.Condition;
import org.sustain.reliability.DegradationPath;
import org.sustain.text.Figures;

/** The readings of one part, and the speed of wear that they show. */
final class Wear {

  /** Older readings add little, and a part may be read every day. */
  private static final int MOST_READINGS = 24;

  /** A part wears at most e³, or 20, times faster or slower than usual. */
  private static final double LARGEST_LOG_SPEED = 3;

  /** With no wear spread given, this only settles what the readings leave open. */
  private static final double VAGUE_SPREAD = 10;

  private static final int STEPS = 12;
  private static final int REFINEMENTS = 10;

  /**
   * A reading.
   *
   * @param use since the part was new or the condition was last restored
   * @param maintenance the number of the last maintenance before it
   */
  private record Point(
      Condition condition,
      DegradationPath path,
      Status.Reading reading,
      double use,
      int maintenance) {}

  private final Deque<Point> points = new ArrayDeque<>(0);
  private int maintenance;

  void clear() {
    points.clear();
  }

  void maintain() {
    maintenance++;
  }

  void read(Condition condition, Status.Reading reading, double use) {
    points.add(new Point(condition, condition.path().curve(), reading, use, maintenance));
    if (points.size() > MOST_READINGS) {
      // The oldest of the same condition goes, so that no other condition loses its last reading.
      points.stream()
          .filter(point -> point.condition().id().equals(condition.id()))
          .findFirst()
          .filter(oldest -> !oldest.equals(points.getLast()))
          .ifPresent(points::removeFirstOccurrence);
    }
  }

  /** The last reading of each condition, unless a maintenance has restored it since. */
  List<Status.Reading> latest() {
    return standing().stream().map(Point::reading).toList();
  }

  /** The last reading of each condition, moved along its path to what it would read now. */
  Map<String, Double> carried(ToDoubleFunction<Condition> useNow, double speed) {
    Map<String, Double> values = new HashMap<>();
    for (Point point : standing()) {
      double drift =
          point.path().drift(speed * useNow.applyAsDouble(point.condition()))
              - point.path().drift(speed * point.use());
      values.put(
          point.condition().id(), point.reading().value() + (Double.isFinite(drift) ? drift : 0));
    }
    return values;
  }

  /**
   * The likeliest speed s, if the readings say anything of it. It minimises Σ((drift − path(s·use))
   * / noise)² + (ln s / spread)², on ever finer grids, since a table's path may have flat
   * stretches.
   */
  OptionalDouble speed(double spread) {
    List<Point> telling =
        points.stream()
            .filter(
                point ->
                    point.path().drift(point.use() / 20) != point.path().drift(point.use() * 20))
            .toList();
    if (telling.isEmpty()) {
      return OptionalDouble.empty();
    }
    double best = 0;
    double step = LARGEST_LOG_SPEED / STEPS;
    for (int round = 0; round < REFINEMENTS; round++, step /= STEPS / 2.0) {
      double centre = best;
      double least = misfit(telling, centre, spread);
      for (int i = -STEPS; i <= STEPS; i++) {
        double log = centre + i * step;
        double misfit = Math.abs(log) <= LARGEST_LOG_SPEED ? misfit(telling, log, spread) : least;
        if (misfit < least) {
          least = misfit;
          best = log;
        }
      }
    }
    return OptionalDouble.of(Figures.rounded(Math.exp(best), 6));
  }

  private static double misfit(List<Point> telling, double logSpeed, double spread) {
    double sum = Math.pow(logSpeed / (spread > 0 ? spread : VAGUE_SPREAD), 2);
    for (Point point : telling) {
      double drift = point.reading().value() - point.condition().nominal();
      // A reading with no noise is taken to be good to four digits.
      double noise =
          Math.max(
              point.condition().noise(),
              1e-4 * Math.max(Math.abs(drift), Math.abs(point.path().drift(point.use()))));
      sum += Math.pow((drift - point.path().drift(Math.exp(logSpeed) * point.use())) / noise, 2);
    }
    return sum;
  }

  private Collection<Point> standing() {
    Map<String, Point> last = new TreeMap<>();
    for (Point point : points) {
      if (point.maintenance() == maintenance || !point.condition().restored()) {
        last.put(point.condition().id(), point);
      }
    }
    return last.values();
  }
}
