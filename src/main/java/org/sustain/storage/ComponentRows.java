package org.sustain.storage;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Keys;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.TriggerSettings;
import org.sustain.reliability.Weibull;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Components as rows, both ways. */
final class ComponentRows {
  static final String ID_WORDS =
      "component id,component,part id,part number,part no,item id,item number,item no,asset id,"
          + "equipment id,tag,code,part,item,asset,equipment";
  static final TableField ID =
      TableField.id(
          "id", "Id", "Your own code for the component. Importing it again updates it.", ID_WORDS);
  static final TableField NAME =
      TableField.text(
          "name",
          "Name",
          "What the component is called in results.",
          "component name,part name,item name,asset name,equipment name,description");
  static final TableField MEAN_LIFE =
      TableField.like(
          Life.SCALE,
          "meanLife",
          "Mean life",
          "The average age at failure. Give this or the scale.",
          "mttf,mtbf,average life,expected life,mean time to failure,mean time between failures");

  /** A mean life copied from a report is rounded. */
  private static final double AGREEMENT = 0.005;

  private static final TableField SHAPE =
      TableField.of(Life.SHAPE, "weibull shape,shape parameter,weibull beta,k,beta,β,slope");
  static final TableField SCALE =
      TableField.of(
          Life.SCALE,
          "weibull scale,scale parameter,characteristic life,weibull eta,eta,η,λ,lambda,alpha");
  private static final TableField DUE =
      TableField.text(
          "due",
          "Job due at",
          "mean-life, interval or triggers. Left empty, it is interval if there is one, else"
              + " mean-life.",
          "due at,maintenance due");
  private static final TableField POLICY =
      TableField.text(
          "policy",
          "Trigger policy",
          "balanced, threshold, cost, age or failure. Left empty, it is balanced.",
          "maintenance policy");
  private static final Map<String, TriggerSettings.Rule> POLICIES =
      Stream.of(TriggerSettings.Rule.values()).collect(Collectors.toMap(Keys::of, rule -> rule));
  private static final Map<String, Maintenance.Due> DUES =
      Map.of(
          "meanlife", Maintenance.Due.MEAN_LIFE,
          "interval", Maintenance.Due.INTERVAL,
          "fixedinterval", Maintenance.Due.INTERVAL,
          "triggers", Maintenance.Due.TRIGGERS,
          "trigger", Maintenance.Due.TRIGGERS);
  private static final Map<TableField, NumberField<Costs>> COSTS =
      NumberColumns.of(
          Costs.NUMBERS,
          Map.of(
              "maintenance", "pm cost,service cost,cost of maintenance",
              "replacement", "planned replacement cost,cost of replacement",
              "failure", "cost of failure,breakdown cost",
              "holding", "storage cost,carrying cost",
              "stockout", "shortage cost"));
  private static final Map<TableField, NumberField<Maintenance>> JOB =
      NumberColumns.of(
          Maintenance.NUMBERS,
          Map.of(
              "interval", "maintenance interval,pm interval,service interval",
              "duration", "maintenance duration,repair time,mttr,job hours,job time,hours per job",
              "earlinessPenalty", "earliness,early penalty",
              "tardinessPenalty", "tardiness,late penalty,lateness penalty",
              "maxTardiness", "max delay,maximum delay,maximum tardiness"));
  private static final Map<TableField, NumberField<TriggerSettings>> TRIGGERS =
      NumberColumns.of(TriggerSettings.NUMBERS, Map.of("minimumInterval", "min interval"));

  static final List<TableField> FIELDS =
      Stream.of(
              List.of(ID, NAME, SHAPE, SCALE, MEAN_LIFE),
              COSTS.keySet(),
              List.of(DUE, POLICY),
              JOB.keySet(),
              TRIGGERS.keySet())
          .flatMap(Collection::stream)
          .toList();

  private ComponentRows() {}

  static List<Map<TableField, Object>> of(Project project) {
    List<Map<TableField, Object>> rows = new ArrayList<>();
    for (Component component : project.components()) {
      Map<TableField, Object> row = new HashMap<>();
      row.put(ID, component.id());
      row.put(NAME, component.name());
      row.put(SHAPE, component.life().shape());
      row.put(SCALE, component.life().scale());
      row.put(POLICY, Keys.of(component.triggers().policy()));
      row.put(DUE, Keys.of(component.maintenance().due()));
      NumberColumns.write(COSTS, component.costs(), row);
      NumberColumns.write(JOB, component.maintenance(), row);
      NumberColumns.write(TRIGGERS, component.triggers(), row);
      rows.add(row);
    }
    return rows;
  }

  static void read(MappedRows rows, ImportDraft draft) {
    IdFinder finder = draft.componentFinder(!rows.has(NAME));
    Predicate<String> unclaimed = rows.absentFrom(ID);
    Map<String, Integer> seen = new HashMap<>();
    for (MappedRows.Entry entry : rows.entries()) {
      String typed = entry.id(ID);
      String id = finder.find(typed, unclaimed).orElse(typed);
      Integer earlier = seen.putIfAbsent(id, entry.rowNumber());
      if (earlier != null && !id.isEmpty()) {
        entry.refuse(
            ID,
            "Row %d already has the id %s. Give each its own."
                .formatted(earlier, Words.quoted(id)));
      }
      Optional<Component> before = draft.component(id);
      Component after =
          filled(entry, before.orElseGet(() -> Component.of(id, Life.TYPICAL)), before.isEmpty());
      if (entry.isSound()) {
        draft.put(after);
        rows.tally(before, after);
      } else {
        draft.markRefused(id);
      }
    }
  }

  private static Component filled(MappedRows.Entry entry, Component before, boolean isNew) {
    Maintenance job = entry.read(JOB, before.maintenance(), isNew);
    if (isNew || entry.has(DUE)) {
      Maintenance.Due implied =
          job.interval().isPresent() ? Maintenance.Due.INTERVAL : Maintenance.Due.MEAN_LIFE;
      entry.noteIfCleared(DUE, !isNew && job.due() != implied);
      job =
          job.withDue(entry.choice(DUE, DUES, Keys.choices(Maintenance.Due.class)).orElse(implied));
    }
    TriggerSettings triggers = entry.read(TRIGGERS, before.triggers(), isNew);
    if (entry.has(POLICY)) {
      TriggerSettings.Rule usual = TriggerSettings.DEFAULT.policy();
      entry.noteIfCleared(POLICY, triggers.policy() != usual);
      triggers =
          triggers.withPolicy(
              entry
                  .choice(POLICY, POLICIES, Keys.choices(TriggerSettings.Rule.class))
                  .orElse(usual));
    }
    return before
        .withName(entry.name(NAME, before.name()))
        .withLife(life(entry, before.life(), isNew))
        .withCosts(entry.read(COSTS, before.costs(), isNew))
        .withMaintenance(job)
        .withTriggers(triggers);
  }

  private static Life life(MappedRows.Entry entry, Life before, boolean isNew) {
    Life life = entry.read(SHAPE, Life.SHAPE, before, isNew);
    boolean scaleGiven = !entry.text(SCALE).isEmpty();
    if (entry.text(MEAN_LIFE).isEmpty() && entry.has(MEAN_LIFE) && !entry.has(SCALE)) {
      entry.require(MEAN_LIFE);
    } else if (scaleGiven || entry.text(MEAN_LIFE).isEmpty()) {
      life = entry.read(SCALE, Life.SCALE, life, isNew);
    }
    OptionalDouble mean = entry.number(MEAN_LIFE);
    if (mean.isEmpty()) {
      return life;
    }
    String shown = "Mean life is " + Figures.exact(mean.getAsDouble());
    if (mean.getAsDouble() <= 0) {
      entry.refuse(MEAN_LIFE, shown + ". Make it more than 0.");
    }
    if (!entry.isSound()) {
      return life;
    }
    Life.SHAPE.fault(life.shape()).ifPresent(fault -> entry.refuse(SHAPE, fault));
    double ratio = entry.isSound() ? new Weibull(life.shape(), 1).mean() : 1;
    double scale = mean.getAsDouble() / ratio;
    if (scaleGiven && Math.abs(scale / life.scale() - 1) > AGREEMENT) {
      entry.refuse(
          MEAN_LIFE,
          "%s, but the shape and scale give %s. Keep either the scale or the mean life."
              .formatted(shown, Figures.number(life.scale() * ratio)));
    }
    Life.SCALE.fault(scale).ifPresent(fault -> entry.refuse(MEAN_LIFE, shown + ". " + fault));
    return scaleGiven ? life : Life.SCALE.set(life, scale);
  }
}
