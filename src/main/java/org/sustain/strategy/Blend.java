package org.sustain.strategy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.operations.Account;
import org.sustain.operations.Line;
import org.sustain.operations.Strategy;

/**
 * A path between two strategies that changes one line at a time, so that a goal can be met finely.
 */
final class Blend {
  private final List<Renewal> renewals;
  private final Strategy from;
  private final Strategy to;

  /** The components whose lines differ, the least harmful change first. */
  private final List<Integer> order;

  Blend(List<Renewal> renewals, Candidate from, Candidate to, double downtime) {
    this.renewals = renewals;
    this.from = from.strategy();
    this.to = to.strategy();
    order =
        IntStream.range(0, renewals.size())
            .filter(item -> !this.from.lines().get(item).equals(this.to.lines().get(item)))
            .boxed()
            .sorted(
                Comparator.comparingDouble(
                    item -> harm(from.average().of(item), to.average().of(item), downtime)))
            .toList();
  }

  /** The strategy this share of the way along. */
  Strategy at(double share) {
    double place = share * order.size();
    List<Line> lines = new ArrayList<>(from.lines());
    for (int i = 0; i < order.size() && i < place; i++) {
      int item = order.get(i);
      Line end = to.lines().get(item);
      lines.set(
          item,
          place - i >= 1
              ? end
              : renewals.get(item).rules().written(between(lines.get(item), end, place - i)));
    }
    return new Strategy(lines, from.pins());
  }

  /** What a change loses at this price of downtime, for each unit of money that it moves. */
  private static double harm(Account before, Account after, double downtime) {
    double spend = after.spend() - before.spend();
    double stopped = downtime * (after.downtime() - before.downtime());
    return (spend + stopped) / (Math.abs(spend) + Math.abs(stopped) + Double.MIN_NORMAL);
  }

  private static Line between(Line one, Line other, double share) {
    if (one.source() != other.source() || (one.stock() == 0) != (other.stock() == 0)) {
      return share < 0.5 ? one : other;
    }
    return new Line(
        one.source(),
        (int) Math.rint(between(one.stock(), other.stock(), share)),
        between(one.claimAge(), other.claimAge(), share),
        between(one.maintainEvery(), other.maintainEvery(), share),
        between(one.replaceAt(), other.replaceAt(), share),
        between(one.window(), other.window(), share));
  }

  private static double between(double one, double other, double share) {
    if (Math.max(one, other) == Line.NEVER) {
      return share < 0.5 ? one : other;
    }
    return one + share * (other - one);
  }
}
