package org.sustain.planning;

import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Project;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.TriggerChain;

/**
 * A component's triggers from new to replacement. There is always at least one.
 *
 * @param notes what the user should know about this answer
 */
public record Lifecycle(
    Project project, Component component, TriggerChain chain, List<String> notes) {
  public List<Trigger> triggers() {
    return chain.triggers();
  }

  /** Expected cost per unit of time, if the component has the costs that this takes. */
  public OptionalDouble costRate() {
    Costs costs = component.costs();
    boolean maintained = triggers().size() > 1;
    if (costs.replacement().isEmpty()
        || costs.failure().isEmpty()
        || (maintained && costs.maintenance().isEmpty())) {
      return OptionalDouble.empty();
    }
    return OptionalDouble.of(
        chain.costRate(
            costs.maintenance().orElse(0),
            costs.replacement().getAsDouble(),
            costs.failure().getAsDouble()));
  }
}
