package org.sustain.strategy;

import java.util.ArrayList;
import java.util.List;
import org.sustain.operations.Line;
import org.sustain.operations.Operation;
import org.sustain.operations.Strategy;

/**
 * Replacements that fall after the period only because nothing after it is counted.
 *
 * @param parts how many of those now fitted
 * @param longRunAge the replacement age that would be best if the period had no end
 */
public record PutOff(int item, int parts, double longRunAge) {
  /** A later age than this many times the formula's is more than the formula's own error. */
  private static final double LATE = 1.15;

  static List<PutOff> in(
      Operation operation, List<Renewal> renewals, Strategy strategy, double downtime) {
    List<PutOff> found = new ArrayList<>();
    for (int item = 0; item < renewals.size(); item++) {
      Line line = strategy.lines().get(item);
      Renewal renewal = renewals.get(item);
      double longRun = renewal.longRunAge(line.source(), downtime);
      double chosen = line.replaceAt() * Belief.falls(line.window());
      if (2 * longRun > operation.period()
          && chosen > LATE * longRun
          && !renewal.rules().isLocked(Cell.REPLACE_AT)) {
        int parts =
            reaching(operation, item, longRun) - reaching(operation, item, line.replaceAt());
        if (parts > 0) {
          found.add(new PutOff(item, parts, Rounding.age(longRun)));
        }
      }
    }
    return found;
  }

  private static int reaching(Operation operation, int item, double age) {
    int count = 0;
    for (List<Operation.Fitted> unit : operation.units()) {
      for (int position = 0; position < unit.size(); position++) {
        if (operation.positions().get(position) == item
            && unit.get(position).age() + operation.period() > age) {
          count++;
        }
      }
    }
    return count;
  }
}
