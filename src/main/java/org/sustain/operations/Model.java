package org.sustain.operations;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.reliability.ProportionalHazards;

/**
 * An operation made ready to play. It never changes, so all threads share one.
 *
 * <p>A unit's positions are kept in slots, the longest job first. The first job in a set of bits is
 * then the one that a stopped unit should start.
 */
public final class Model {
  final Operation operation;
  final int[] positionOf;
  final int[] slotOf;
  final int[] itemOf;

  /** By slot, how many longer durations there are. */
  final int[] durationRank;

  /** By unit and slot, the parts at the start. Equal ones are one object, to spare the cache. */
  final Operation.Fitted[][] fitted;

  final Diagram diagram;

  /** By component; null for one with no conditions. */
  final @Nullable Hazard[] hazards;

  /** {@link Operation#INSTANT}, or more where times are too large to be told apart so finely. */
  final double instant;

  /** Runs may go on past the period, though a little more slowly. */
  public Model(Operation operation) {
    this.operation = operation;

    int size = operation.positions().size();
    positionOf =
        IntStream.range(0, size)
            .boxed()
            .sorted(Comparator.comparingDouble(position -> -duration(operation, position)))
            .mapToInt(Integer::intValue)
            .toArray();
    slotOf = new int[size];
    itemOf = new int[size];
    durationRank = new int[size];
    for (int slot = 0; slot < size; slot++) {
      int position = positionOf[slot];
      slotOf[position] = slot;
      itemOf[slot] = operation.positions().get(position);
      boolean tied =
          slot > 0 && duration(operation, position) == duration(operation, positionOf[slot - 1]);
      durationRank[slot] = tied ? durationRank[slot - 1] : slot;
    }
    fitted = fitted(operation, positionOf);
    diagram = new Diagram(operation.layout(), slotOf);
    hazards = hazards(operation);
    instant = instant(operation);
  }

  public Operation operation() {
    return operation;
  }

  /** Whether a unit stops as soon as the part at this position does. */
  public boolean isCritical(int position) {
    return diagram.isCritical(slotOf[position]);
  }

  /** The least gap between two events that a run can tell apart. */
  public static double instant(Operation operation) {
    int longestRow = Math.max(operation.positions().size(), operation.units().size());
    return Math.max(Operation.INSTANT, 8 * operation.period() * Agenda.precision(longestRow));
  }

  private static double duration(Operation operation, int position) {
    return operation.items().get(operation.positions().get(position)).work().duration();
  }

  private static Operation.Fitted[][] fitted(Operation operation, int[] positionOf) {
    Map<Operation.Fitted, Operation.Fitted> shared = new HashMap<>();
    return operation.units().stream()
        .map(
            unit ->
                Arrays.stream(positionOf)
                    .mapToObj(
                        position -> shared.computeIfAbsent(unit.get(position), first -> first))
                    .toArray(Operation.Fitted[]::new))
        .toArray(Operation.Fitted[][]::new);
  }

  private static @Nullable Hazard[] hazards(Operation operation) {
    double oldest =
        operation.units().stream()
            .flatMap(List::stream)
            .mapToDouble(Operation.Fitted::age)
            .max()
            .orElse(0);
    Map<ProportionalHazards, Hazard> shared = new HashMap<>();
    @Nullable Hazard[] hazards = new Hazard[operation.items().size()];
    Arrays.setAll(
        hazards,
        item -> {
          ProportionalHazards life = operation.items().get(item).life();
          return life.covariates().isEmpty()
              ? null
              : shared.computeIfAbsent(life, same -> new Hazard(life, oldest + operation.period()));
        });
    return hazards;
  }
}
