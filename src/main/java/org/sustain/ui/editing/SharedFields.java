package org.sustain.ui.editing;

import java.util.List;
import org.sustain.acquisition.SupplyModel;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Component;
import org.sustain.project.Maintenance;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.TriggerSettings;
import org.sustain.reports.PolicyReport;

/** Choices that more than one page offers, so that each is worded once. */
public final class SharedFields {
  private SharedFields() {}

  public static Focus<Maintenance> maintenance(Focus<Component> component) {
    return component.in("maintenance", Component::maintenance, Component::withMaintenance);
  }

  public static Focus<TriggerSettings> triggers(Focus<Component> component) {
    return component.in("triggers", Component::triggers, Component::withTriggers);
  }

  public static Field due(Focus<Component> component) {
    return Field.choice(
        maintenance(component).in("due", Maintenance::due, Maintenance::withDue),
        "Schedule the job",
        "Where the schedule takes this component's due times from.",
        List.of(Maintenance.Due.values()),
        due ->
            switch (due) {
              case MEAN_LIFE -> "At its mean life";
              case INTERVAL -> "At a fixed interval";
              case TRIGGERS -> "At its triggers";
            });
  }

  public static Field policy(Focus<Component> component) {
    return Field.choice(
        triggers(component).in("policy", TriggerSettings::policy, TriggerSettings::withPolicy),
        "Policy",
        "How triggers are chosen where you have not picked them. The Policies tab under Triggers"
            + " compares them.",
        List.of(TriggerSettings.Rule.values()),
        PolicyReport::name);
  }

  public static Field supplyModel() {
    return Field.choice(
        Focus.ACQUISITION.in("model", AcquisitionSettings::model, AcquisitionSettings::withModel),
        "Supply model",
        "Report costs one purchase, and waits the whole lead time after a failure. Renewal costs"
            + " the whole horizon, and ordering sooner shortens the wait.",
        List.of(SupplyModel.values()),
        model -> model == SupplyModel.REPORT ? "Report" : "Renewal");
  }

  public static List<Field> scheduling() {
    return List.of(
        Field.number(Focus.SCHEDULING, SchedulingSettings.SETUP_PENALTY),
        Field.number(Focus.SCHEDULING, SchedulingSettings.DOWNTIME_PENALTY),
        Field.number(Focus.SCHEDULING, SchedulingSettings.GAMMA),
        Field.number(Focus.SCHEDULING, SchedulingSettings.DELTA).prompting("best of ten"));
  }
}
