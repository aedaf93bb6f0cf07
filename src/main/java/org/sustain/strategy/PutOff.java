package org.sustain.strategy;

import java.util.ArrayList;
import java.util.List;
import org.sustain.operations.Line;
import org.sustain.operations.Operation;
import org.sustain.operations.Strategy;

/**
 * Replacements that fall after a period too short for their lives, and so are never counted.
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
    int[] fitted = operation.fittedCounts();
    for (int item = 0; item < renewals.size(); item++) {
      Line line = strategy.lines().get(item);
      Renewal renewal = renewals.get(item);
      double longRun = renewal.longRunAge(line.source(), downtime);
      double chosen = line.replaceAt() * LineDistribution.falls(line.window());
      int later = fitted[item] - reaching(operation, item, line.replaceAt());
      int delayed =
          reaching(operation, item, longRun) - reaching(operation, item, line.replaceAt());
      boolean outlasts = longRun > operation.period();
      boolean pushed = 2 * longRun > operation.period() && chosen > LATE * longRun;
      int parts = outlasts ? later : pushed ? delayed : 0;
      if (parts > 0 && longRun < Line.NEVER && !renewal.rules().isLocked(Cell.REPLACE_AT)) {
        found.add(new PutOff(item, parts, Rounding.age(longRun)));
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
