package org.sustain.ui.editing;

import java.util.List;
import java.util.Map;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Descriptor;
import org.sustain.project.Maintenance;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.TriggerSettings;

/** Choices that more than one page offers, so that each is worded once. */
public final class SharedFields {
  private SharedFields() {}

  public static Focus<TriggerSettings> triggers(Focus<Component> component) {
    return component.in(Component.TRIGGERS);
  }

  public static Field due(Focus<Component> component) {
    return Fields.of(component.in(Component.MAINTENANCE), Maintenance.DUE);
  }

  public static Field policy(Focus<Component> component) {
    return Fields.of(triggers(component), TriggerSettings.POLICY).labelled("Policy");
  }

  public static Field supplyModel() {
    return Fields.of(Focus.ACQUISITION, AcquisitionSettings.MODEL);
  }

  /** With operations, a cost that includes the part says what it is when left empty. */
  public static List<Field> costs(
      Project project, Focus<Component> component, List<? extends Descriptor<Costs>> costs) {
    Map<String, String> derived =
        project.operations().isEmpty()
            ? Map.of()
            : Map.of(
                Costs.REPLACEMENT.key(),
                "fitting + price",
                Costs.FAILURE.key(),
                "breakdown + price");
    return costs.stream()
        .map(
            cost ->
                Fields.of(component.in(Component.COSTS), cost)
                    .prompting(derived.getOrDefault(cost.key(), cost.about().whenEmpty())))
        .toList();
  }

  public static List<Field> scheduling() {
    return Fields.of(Focus.SCHEDULING, SchedulingSettings.FIELDS.fields());
  }
}
