package org.sustain.ui.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Maintenance;
import org.sustain.project.NumberField;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Gives operations to a project that has none, and says beforehand what that changes. */
record Upgrade(Project project) {
  /** Enough to keep what was typed, and to lose what subtraction adds. */
  private static final int DIGITS = 12;

  /** The components whose fixed interval and longest delay amount to a life limit. */
  List<Component> limited() {
    return project.components().stream()
        .filter(part -> limit(part.maintenance()).isPresent())
        .toList();
  }

  String changes() {
    List<String> changes = new ArrayList<>();
    changes.add(
        "The plan and its stress test will follow one strategy, in which a job waits for its part"
            + " and a crew. Their figures will change.");
    changes.add("It starts with one unit, no spares and no limit on crews.");
    List<Component> split =
        project.components().stream().filter(part -> !withCostsSplit(part).equals(part)).toList();
    if (!split.isEmpty()) {
      changes.add(
          "Parts are charged at their supplier's price. So fitting and breakdown costs are filled"
              + " in for "
              + Figures.count(split.size(), "component")
              + ": the replacement and failure costs less the median price.");
    }
    List<String> free = split.stream().filter(Upgrade::isLeftFree).map(Component::label).toList();
    if (!free.isEmpty()) {
      changes.add("That leaves a cost of 0 for " + Words.all(free, 3) + ". Check it afterwards.");
    }
    List<String> limits =
        limited().stream()
            .map(
                part ->
                    part.label()
                        + " at "
                        + project.units().time(limit(part.maintenance()).orElseThrow()))
            .toList();
    if (!limits.isEmpty()) {
      changes.add(
          "A longest allowed delay will bind only the Schedule page. To keep it as a hard rule,"
              + " make the interval plus that delay a life limit: "
              + Words.all(limits, 3)
              + ".");
    }
    changes.add("Undo takes it all back.");
    return String.join("\n\n", changes);
  }

  Project applied(boolean withLifeLimits) {
    return project
        .withOperations(Operations.DEFAULT)
        .withComponents(
            project.components().stream()
                .map(Upgrade::withCostsSplit)
                .map(part -> withLifeLimits ? withLimit(part) : part)
                .toList());
  }

  private static boolean isLeftFree(Component part) {
    return (part.costs().fitting().isEmpty() && part.fittingCost().orElse(1) == 0)
        || (part.costs().breakdown().isEmpty() && part.breakdownCost().orElse(1) == 0);
  }

  private static Component withCostsSplit(Component part) {
    return part.withCosts(
        filled(
            filled(part.costs(), Costs.FITTING, part.fittingCost()),
            Costs.BREAKDOWN,
            part.breakdownCost()));
  }

  private static Component withLimit(Component part) {
    return part.withMaintenance(
        filled(part.maintenance(), Maintenance.LIFE_LIMIT, limit(part.maintenance())));
  }

  private static <T> T filled(T owner, NumberField<T> field, OptionalDouble value) {
    return field.isSet(owner) || value.isEmpty() || !Double.isFinite(value.getAsDouble())
        ? owner
        : field.set(owner, Figures.rounded(value.getAsDouble(), DIGITS));
  }

  private static OptionalDouble limit(Maintenance job) {
    return job.due() == Maintenance.Due.INTERVAL
            && job.interval().isPresent()
            && job.maxTardiness().isPresent()
            && job.lifeLimit().isEmpty()
        ? OptionalDouble.of(job.interval().getAsDouble() + job.maxTardiness().getAsDouble())
        : OptionalDouble.empty();
  }
}
