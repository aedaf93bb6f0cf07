package org.sustain.strategy;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sustain.operations.Item;
import org.sustain.operations.Line;
import org.sustain.operations.Strategy;

/** Holds one component's line to its locks, its life limit and its ceiling on risk. */
final class LineRules {
  static final int MOST_STOCK = 100_000;

  final Item item;
  final Line held;

  /** About the median life with no maintenance. */
  final double typicalLife;

  private final Freedom freedom;

  /** By source and interval, the greatest age that the ceiling on risk allows. */
  private final Map<List<Double>, Double> riskyAges = new ConcurrentHashMap<>();

  LineRules(Item item, Freedom freedom, Line held) {
    this.item = item;
    this.freedom = freedom;
    this.held = held;
    double median = item.life().baseline().ageAt(Math.log(2));
    typicalLife =
        item.life().covariates().isEmpty() ? median : item.life().ageAtLoad(0, 0).orElse(median);
  }

  static LineRules of(SearchProblem problem, int item) {
    return new LineRules(
        problem.operation().items().get(item),
        problem.freedoms().get(item),
        problem.start().lines().get(item));
  }

  /** The problem's start, changed only where it breaks a rule. */
  static Strategy lawfulStart(SearchProblem problem) {
    List<Line> lines =
        IntStream.range(0, problem.freedoms().size())
            .mapToObj(item -> of(problem, item).lawful(problem.start().lines().get(item)))
            .toList();
    return new Strategy(lines, problem.start().pins());
  }

  List<Integer> sources() {
    return isLocked(Cell.SUPPLIER) ? List.of(held.source()) : freedom.sources();
  }

  boolean isLocked(Cell cell) {
    return freedom.locked().contains(cell);
  }

  /** The nearest line that keeps the rules. Where a lock and a limit disagree, the lock wins. */
  Line fitted(Line line) {
    Line kept = locked(line);
    double oldest = oldest(kept.source(), kept.maintainEvery());
    return kept.replaceAt() > oldest && !isLocked(Cell.REPLACE_AT)
        ? kept.withReplaceAt(oldest)
        : kept;
  }

  /** As {@link #fitted}, in round numbers, and with no age that can never be reached. */
  Line written(Line line) {
    Line round = fitted(Rounding.line(line));
    double end =
        Math.min(round.replaceAt(), item.monitored() ? Line.NEVER : item.work().lifeLimit());
    // Such a maintenance would only ever be done for want of a spare.
    boolean neverMaintained = round.maintainEvery() > 0.9 * end && !isMaintainedWhileWaiting(round);
    Line plain = fitted(neverMaintained ? round.withMaintainEvery(Line.NEVER) : round);
    if (plain.orderAge() >= plain.replaceAt()) {
      plain = plain.withOrderAge(Line.NEVER);
    }
    if (plain.orderAge() < typicalLife / 40) {
      plain = plain.withOrderAge(0);
    }
    boolean unplanned = Math.min(plain.maintainEvery(), plain.replaceAt()) == Line.NEVER;
    return locked(unplanned ? plain.withWindow(0) : plain);
  }

  /** As {@link #fitted}, from an allowed supplier. */
  Line lawful(Line line) {
    return fitted(sources().contains(line.source()) ? line : line.withSource(sources().get(0)));
  }

  /** The greatest replacement age that the rules allow. */
  double oldest(int source, double interval) {
    // A monitored part's ages are measures of wear, and the limit takes it out by itself.
    double limit = item.monitored() ? Line.NEVER : item.work().lifeLimit();
    if (freedom.riskCeiling() >= 1) {
      return limit;
    }
    double every = item.isRestorable() ? Rounding.age(interval) : Line.NEVER;
    double risky =
        riskyAges.computeIfAbsent(
            List.of((double) source, every),
            key ->
                Rounding.ageAtMost(
                    new LifeTable(item.life(), typicalLife, every)
                        .ageAtRisk(item.sources().get(source).beta(), freedom.riskCeiling())));
    return Math.min(limit, Math.max(risky, typicalLife / 1000));
  }

  /** Whether the window for a maintenance opens while the part's spare may still be on its way. */
  private boolean isMaintainedWhileWaiting(Line line) {
    Item.Source source = item.sources().get(line.source());
    double spareBy = line.claimAge() + source.leadTime() + 2 * source.leadTimeDeviation();
    return line.stock() == 0 && line.maintainEvery() * (1 - line.window()) < spareBy;
  }

  private Line locked(Line line) {
    Line kept = line;
    for (Cell cell : freedom.locked()) {
      kept = cell.copied(kept, held);
    }
    return kept;
  }
}
