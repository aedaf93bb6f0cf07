package org.sustain.strategy;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sustain.operations.Line;

/** Lines near those of a problem's start, to compare it with. */
public final class Neighbours {
  private static final int MOST_SUPPLIERS = 3;

  private Neighbours() {}

  /** The likeliest other suppliers, each with the spares and the order age that suit it. */
  public static List<Line> otherSuppliers(SearchProblem problem, int item) {
    Line own = problem.start().lines().get(item);
    Freedom freedom = problem.freedoms().get(item);
    LineRules rules =
        new LineRules(
            problem.operation().items().get(item),
            new Freedom(freedom.sources(), Set.of(Cell.MAINTAIN_EVERY), 1),
            own);
    Map<Integer, Line> best = new LinkedHashMap<>();
    for (Renewal.Option option :
        new Renewal(problem.model(), item, rules).options(problem.operation().downtimePenalty())) {
      Line line = LineDistribution.written(rules, option.line(), own.window());
      best.putIfAbsent(line.source(), line);
    }
    best.remove(own.source());
    return best.values().stream().limit(MOST_SUPPLIERS).toList();
  }
}
