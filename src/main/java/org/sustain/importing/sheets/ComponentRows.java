package org.sustain.importing.sheets;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.Project;
import org.sustain.reliability.Weibull;
import org.sustain.tables.Sheet;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Reads and writes components as rows of a table. */
final class ComponentRows {
  static final String ID_WORDS =
      "component id,component,part id,part number,part no,item id,item number,item no,asset id,"
          + "equipment id,tag,code,part,item,asset,equipment";

  /** As {@link #ID_WORDS}, for a table in which a tag or an asset is something else. */
  static final String PART_WORDS =
      "component id,part id,part number,part no,pn,item id,item number,item no,material,part,item,"
          + "component name,part name";

  static final SheetField ID =
      SheetField.id(
          "id", "Id", "Your own code for the component. Importing it again updates it.", ID_WORDS);
  static final SheetField NAME =
      SheetField.text(
          "name",
          "Name",
          "What the component is called in results.",
          "component name,part name,item name,asset name,equipment name,description");
  static final SheetField MEAN_LIFE =
      SheetField.like(
          Life.SCALE,
          "meanLife",
          "Mean life",
          "The average age at failure. Give this or the scale.",
          "mttf,mtbf,average life,expected life,mean time to failure,mean time between failures");

  /**
   * How closely a stated mean life must agree with the shape and scale. One copied from a report is
   * rounded.
   */
  private static final double AGREEMENT = 0.005;

  private static final SheetField SHAPE =
      SheetField.of(Life.SHAPE, "weibull shape,shape parameter,weibull beta,k,beta,β,slope");
  static final SheetField SCALE =
      SheetField.of(
          Life.SCALE,
          "weibull scale,scale parameter,characteristic life,weibull eta,eta,η,λ,lambda,alpha");
  private static final SheetField DUE =
      SheetField.text(
          "due",
          "Job due at",
          "mean-life, interval or triggers. Left empty, it is interval if there is one, else"
              + " mean-life.",
          "due at,maintenance due");
  private static final SheetField POLICY =
      SheetField.text(
          "policy",
          "Trigger policy",
          "balanced, threshold, cost, age or failure. Left empty, it is balanced.",
          "maintenance policy");
  private static final FieldColumns<Component> COLUMNS =
      FieldColumns.of(
          Stream.concat(
                  Stream.of(Component.COSTS, Component.MAINTENANCE),
                  Component.FIELDS.fields().stream())
              .filter(field -> !field.equals(Component.LIFE))
              .distinct()
              .toList(),
          Map.ofEntries(
              entry("maintenance", "pm cost,service cost,cost of maintenance"),
              entry("replacement", "planned replacement cost,cost of replacement"),
              entry("failure", "cost of failure,breakdown cost"),
              entry("holding", "storage cost,carrying cost"),
              entry("stockout", "shortage cost"),
              entry(
                  "fitting",
                  "cost of fitting,installation cost,install cost,labour cost,labor cost"),
              entry("due=interval", "fixed interval"),
              entry("due=triggers", "trigger"),
              entry("interval", "maintenance interval,pm interval,service interval"),
              entry(
                  "duration",
                  "maintenance duration,job hours,job time,hours per job,repair time,mttr"),
              entry("earlinessPenalty", "earliness,early penalty"),
              entry("tardinessPenalty", "tardiness,late penalty,lateness penalty"),
              entry("maxTardiness", "max delay,maximum delay,maximum tardiness"),
              entry("repairDuration", "time to repair,mean time to repair,breakdown duration"),
              entry(
                  "lifeLimit",
                  "hard life,hard time,safe life,retirement life,max life,maximum life"),
              entry("online", "while running,serviced while running,serviced online,online work"),
              entry("minimumInterval", "min interval"),
              entry(
                  "onHand",
                  "qty on hand,quantity on hand,stock on hand,on hand qty,on hand quantity,"
                      + "in stock,qty in stock,quantity in stock,stock qty,current stock,soh,qoh,"
                      + "spares,stock"),
              entry("wearSpread", "wear variation"),
              entry(
                  "monitored",
                  "condition monitored,condition monitoring,monitoring,on condition,cbm")),
          NAME,
          DUE,
          POLICY,
          // Alone, "Breakdown cost" is the whole cost of a failure.
          SheetField.of(Costs.BREAKDOWN, "").labelled("Breakdown cost without part"));

  /**
   * The columns. Those for operations come last, so that leaving them out moves no other column.
   */
  static final List<SheetField> FIELDS =
      Stream.of(
              List.of(ID, NAME, SHAPE, SCALE, MEAN_LIFE),
              Costs.NUMBERS.stream().map(COLUMNS::field).toList(),
              List.of(DUE, POLICY),
              COLUMNS.fields())
          .flatMap(Collection::stream)
          .distinct()
          .sorted(Comparator.comparing(SheetField::isOperational))
          .toList();

  /** The columns that change no answer in a project without operations. */
  static final List<SheetField> IDLE =
      FIELDS.stream()
          .filter(SheetField::isOperational)
          .filter(field -> Costs.NUMBERS.stream().noneMatch(cost -> cost.key().equals(field.key())))
          .toList();

  private ComponentRows() {}

  static List<Map<SheetField, Object>> of(Project project) {
    List<Map<SheetField, Object>> rows = new ArrayList<>();
    for (Component component : project.components()) {
      Map<SheetField, Object> row = new HashMap<>();
      row.put(ID, component.id());
      row.put(SHAPE, component.life().shape());
      row.put(SCALE, component.life().scale());
      COLUMNS.write(component, row);
      rows.add(row);
    }
    return rows;
  }

  /** Settles the headers whose meaning depends on the columns beside them. */
  static void settle(Sheet sheet, Map<SheetField, Integer> columns) {
    SheetField duration = COLUMNS.field(Maintenance.DURATION);
    SheetField failure = COLUMNS.field(Costs.FAILURE);
    for (int column = 0; column < sheet.columnCount(); column++) {
      String name = SheetField.plain(UnitWords.without(sheet.heading(column)));
      boolean free = !columns.containsValue(column);
      if (name.matches("repairtime|mttr") && free && columns.containsKey(duration)) {
        columns.putIfAbsent(COLUMNS.field(Maintenance.REPAIR_DURATION), column);
      } else if (name.equals("breakdowncost")
          && (free
              ? columns.containsKey(failure)
              : columns.containsKey(COLUMNS.field(Costs.FITTING)))
          && columns.putIfAbsent(COLUMNS.field(Costs.BREAKDOWN), column) == null) {
        columns.remove(failure, column);
      }
    }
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
    return COLUMNS.read(entry, before, isNew).withLife(life(entry, before.life(), isNew));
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
