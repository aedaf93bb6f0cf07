package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.WearPath;
import org.sustain.reliability.DegradationPath;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * Reads and writes conditions as rows of a table. A table path takes one row for each of its
 * points.
 */
final class ConditionRows {
  static final String ERROR_WORDS = "se,std error,std err,beta se,se beta,standard error of beta";

  private static final SheetField COMPONENT =
      SheetField.id(
          "component",
          "Component",
          "The id of the component that has this condition.",
          ComponentRows.ID_WORDS + ",component name");
  private static final SheetField ID =
      SheetField.id(
          "condition",
          "Condition",
          "What is read, such as vibration. Importing it again updates it.",
          "condition id,condition name,id,covariate,sensor,reading,variable,measurement,name");
  private static final SheetField UNIT =
      SheetField.text(
          "unit", "Unit", "What the reading is measured in, such as mm/s.", "units,reading unit");
  private static final SheetField RESTORED =
      SheetField.text(
          "restored",
          "Restored by maintenance",
          "yes or no: whether maintenance returns the reading to nominal. Left empty, it is yes.",
          "restorable,reset");
  private static final FieldColumns<Condition> COLUMNS =
      FieldColumns.of(
          Condition.FIELDS.fields(),
          Map.of(
              "beta", "β,effect,beta coefficient",
              "standardError", ERROR_WORDS,
              "noise", "noise sd,sigma",
              "nominal", "nominal value,baseline"),
          UNIT,
          RESTORED);
  private static final SheetField MODEL =
      SheetField.text(
          "model",
          "Path",
          "power, exponential, logarithmic or table. A table takes one row for each point.",
          "path model,path type,degradation model,degradation path");
  private static final SheetField COEFFICIENT =
      SheetField.of(WearPath.COEFFICIENT, "path coefficient,a");
  private static final SheetField EXPONENT = SheetField.of(WearPath.EXPONENT, "path exponent,d");
  private static final SheetField RATE = SheetField.of(WearPath.GROWTH_RATE, "path rate,r");
  private static final SheetField TIME = SheetField.of(WearPath.POINT_TIME, "point time,age");
  private static final SheetField DRIFT = SheetField.of(WearPath.POINT_DRIFT, "point drift");
  private static final List<SheetField> PATH = List.of(COEFFICIENT, EXPONENT, RATE, TIME, DRIFT);
  private static final Map<String, WearPath.Model> MODELS =
      Map.of(
          "power", WearPath.Model.POWER,
          "powerlaw", WearPath.Model.POWER,
          "exponential", WearPath.Model.EXPONENTIAL,
          "exp", WearPath.Model.EXPONENTIAL,
          "logarithmic", WearPath.Model.LOGARITHMIC,
          "log", WearPath.Model.LOGARITHMIC,
          "table", WearPath.Model.TABLE);

  static final List<SheetField> FIELDS =
      Stream.of(List.of(COMPONENT, ID), COLUMNS.fields(), List.of(MODEL), PATH)
          .flatMap(Collection::stream)
          .toList();

  private record Key(String component, String condition) {}

  private ConditionRows() {}

  static List<Map<SheetField, Object>> of(Project project) {
    List<Map<SheetField, Object>> rows = new ArrayList<>();
    for (Component component : project.components()) {
      for (Condition condition : component.conditions()) {
        WearPath path = condition.path();
        for (int i = 0; i < Math.max(1, path.points().size()); i++) {
          Map<SheetField, Object> row = new HashMap<>();
          row.put(COMPONENT, component.id());
          row.put(ID, condition.id());
          if (i == 0) {
            COLUMNS.write(condition, row);
            row.put(MODEL, Keys.of(path.model()));
            numbers(path).write(path, row);
          }
          if (i < path.points().size()) {
            row.put(TIME, path.points().get(i).time());
            row.put(DRIFT, path.points().get(i).drift());
          }
          rows.add(row);
        }
      }
    }
    return rows;
  }

  static void read(MappedRows rows, ImportDraft draft) {
    IdFinder components = draft.componentFinder(true);
    Predicate<String> unclaimed = rows.absentFrom(ID);
    Map<Key, List<MappedRows.Entry>> groups = new LinkedHashMap<>();
    for (MappedRows.Entry entry : rows.entries()) {
      Optional<Component> owner = draft.owner(entry, COMPONENT, components);
      String typed = entry.id(ID);
      Key key =
          new Key(
              owner.map(Component::id).orElseGet(() -> entry.text(COMPONENT)),
              owner
                  .flatMap(part -> draft.conditionFinder(part).find(typed, unclaimed))
                  .orElse(typed));
      if (!key.component().isEmpty() && !typed.isEmpty()) {
        groups.computeIfAbsent(key, first -> new ArrayList<>()).add(entry);
      }
    }
    groups.forEach((key, group) -> read(key, group, rows, draft));
  }

  private static void read(
      Key key, List<MappedRows.Entry> group, MappedRows rows, ImportDraft draft) {
    Optional<Component> owner = draft.component(key.component());
    List<Condition> conditions =
        new ArrayList<>(owner.map(Component::conditions).orElse(List.of()));
    Optional<Condition> before =
        conditions.stream().filter(other -> other.id().equals(key.condition())).findFirst();
    MappedRows.Entry entry = rows.joined(group);
    if (entry.text(TIME).isEmpty() && entry.text(DRIFT).isEmpty()) {
      for (MappedRows.Entry repeat : group.subList(1, group.size())) {
        repeat.refuse(
            ID,
            "Row %d already has the condition %s for this component. Keep one of the two."
                .formatted(entry.rowNumber(), Words.quoted(key.condition())));
      }
    } else {
      FIELDS.stream()
          .filter(field -> !field.identifies() && !field.equals(TIME) && !field.equals(DRIFT))
          .forEach(entry::requireAgreement);
    }
    Condition after =
        COLUMNS
            .read(
                entry,
                before.orElseGet(() -> Condition.named(key.condition())),
                before.isEmpty() && owner.isPresent())
            .withPath(path(entry, group, before.map(Condition::path), owner.isPresent()));
    if (owner.isPresent() && entry.isSound()) {
      if (before.isPresent()) {
        conditions.set(conditions.indexOf(before.get()), after);
      } else {
        conditions.add(after);
      }
      draft.put(owner.get().withConditions(conditions));
      rows.tally(before, after);
    }
  }

  private static WearPath path(
      MappedRows.Entry entry,
      List<MappedRows.Entry> group,
      Optional<WearPath> before,
      boolean ownerKnown) {
    Optional<WearPath.Model> model =
        entry.choice(MODEL, MODELS, Keys.choices(WearPath.Model.class));
    if (entry.text(MODEL).isEmpty()) {
      model = before.map(WearPath::model).or(() -> implied(entry));
      if (model.isEmpty() && ownerKnown) {
        entry.require(MODEL);
      }
    }
    if (model.isEmpty()) {
      return WearPath.flat(WearPath.Model.POWER);
    }
    WearPath.Model chosen = model.get();
    Optional<WearPath> kept = before.filter(path -> path.model() == chosen);
    WearPath path = kept.orElseGet(() -> WearPath.flat(chosen));
    boolean table = chosen == WearPath.Model.TABLE;
    Collection<SheetField> used = table ? List.of(TIME, DRIFT) : numbers(path).fields();
    for (SheetField field : PATH) {
      if (!used.contains(field) && !entry.text(field).isEmpty()) {
        entry.refuse(
            field,
            "%s is %s, but the %s path has none. Clear the cell, or change the path."
                .formatted(field.label(), Words.quoted(entry.text(field)), Keys.of(chosen)));
      }
    }
    return table && (kept.isEmpty() || entry.has(TIME) || entry.has(DRIFT))
        ? path.withPoints(points(group))
        : numbers(path).read(entry, path, kept.isEmpty());
  }

  /**
   * The model of path that the filled cells imply. A rate implies none, because two models have
   * one.
   */
  private static Optional<WearPath.Model> implied(MappedRows.Entry entry) {
    if (!entry.text(TIME).isEmpty()) {
      return Optional.of(WearPath.Model.TABLE);
    }
    return entry.text(EXPONENT).isEmpty() ? Optional.empty() : Optional.of(WearPath.Model.POWER);
  }

  /** In order of time, so that sorting the sheet does no harm. */
  private static List<DegradationPath.Point> points(List<MappedRows.Entry> group) {
    Map<Double, DegradationPath.Point> points = new TreeMap<>();
    for (MappedRows.Entry row : group) {
      DegradationPath.Point point =
          row.read(TIME, WearPath.POINT_TIME, new DegradationPath.Point(0, 0), true);
      point = row.read(DRIFT, WearPath.POINT_DRIFT, point, true);
      if (row.isSound() && points.put(point.time() + 0.0, point) != null) {
        row.refuse(
            TIME,
            "This path already has a point at %s. Keep one of the two."
                .formatted(Figures.exact(point.time())));
      }
    }
    return List.copyOf(points.values());
  }

  private static FieldColumns<WearPath> numbers(WearPath path) {
    return FieldColumns.of(path.numbers(), Map.of(), COEFFICIENT, EXPONENT, RATE);
  }
}
