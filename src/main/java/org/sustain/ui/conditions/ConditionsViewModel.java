package org.sustain.ui.conditions;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.sustain.editing.Ids;
import org.sustain.editing.Lists;
import org.sustain.editing.References;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Life;
import org.sustain.project.Project;
import org.sustain.project.Validation;
import org.sustain.project.WearPath;
import org.sustain.reliability.DegradationPath;
import org.sustain.reports.Effect;
import org.sustain.text.Figures;
import org.sustain.ui.editing.ComponentCursor;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Document;

/** One component's conditions, with the path and the effect of the one selected. */
final class ConditionsViewModel {
  private static final double UNKNOWN_LIFE = 1000;

  private final Document document;
  private final ComponentCursor cursor;
  private final GridModel grid;
  private final GridModel points;
  private int selected;

  ConditionsViewModel(Document document) {
    this.document = document;
    cursor = new ComponentCursor(document);
    grid =
        new GridModel(
            document,
            GridModel.columns(this::row),
            project -> conditions().read(project).map(List::size).orElse(0),
            Optional.of(this::withNew));
    points =
        new GridModel(
            document,
            GridModel.columns(this::point),
            project -> table().read(project).map(List::size).orElse(0),
            Optional.of(this::withNewPoint));
    cursor
        .index()
        .addListener(
            (property, before, now) -> {
              grid.show(grid.headings().get());
              select(selected);
            });
  }

  ComponentCursor cursor() {
    return cursor;
  }

  GridModel grid() {
    return grid;
  }

  /** The rows of the selected condition's path, if that is a table. */
  GridModel points() {
    return points;
  }

  void select(int index) {
    document.commitTyping();
    selected = index;
    points.show(points.headings().get());
  }

  List<Condition> all() {
    return conditions().read(document.project()).orElse(List.of());
  }

  Optional<Condition> condition() {
    return Focus.item(conditions(), selected).read(document.project());
  }

  /** The selected condition, if it is sound enough to draw. */
  Optional<Condition> validCondition() {
    return condition().filter(found -> Validation.problems(found).isEmpty());
  }

  /** The stretch of time over which a path matters. */
  double life() {
    return cursor
        .component()
        .map(Component::life)
        .filter(Life::isValid)
        .map(Life::scale)
        .orElse(UNKNOWN_LIFE);
  }

  /** The form of the selected condition's path, with the numbers that this form takes. */
  List<Field> pathFields() {
    return condition()
        .map(
            found ->
                Lists.inserted(Field.numbers(path(), found.path().numbers()), 0, List.of(model())))
        .orElse(List.of());
  }

  /** Where the selected reading starts, how it scatters, and whether maintenance restores it. */
  List<Field> readingFields() {
    Focus<Condition> condition = Focus.item(conditions(), selected);
    return condition().isEmpty()
        ? List.of()
        : List.of(
            Field.number(condition, Condition.NOMINAL),
            Field.number(condition, Condition.NOISE),
            Fields.of(condition, Condition.RESTORED));
  }

  List<String> warnings() {
    return validCondition().map(found -> new Effect(found).warnings(life())).orElse(List.of());
  }

  int add() {
    document.edit("add condition", this::withNew);
    return all().size() - 1;
  }

  void delete(List<Integer> indices) {
    List<String> ids = indices.stream().map(index -> all().get(index).id()).toList();
    document.edit(
        "delete condition",
        project -> {
          Project smaller = conditions().change(project, all -> Lists.without(all, indices));
          for (String id : ids) {
            smaller =
                References.moveCondition(
                    smaller, cursor.component().orElseThrow().id(), id, Optional.empty());
          }
          return smaller;
        });
  }

  int addPoint() {
    document.edit("add point", this::withNewPoint);
    return points.rows().get().size() - 1;
  }

  void deletePoints(List<Integer> indices) {
    document.edit(
        "delete point", project -> table().change(project, all -> Lists.without(all, indices)));
  }

  private Focus<List<Condition>> conditions() {
    return cursor.focus().in("conditions", Component::conditions, Component::withConditions);
  }

  private Focus<WearPath> path() {
    return Focus.item(conditions(), selected).in("path", Condition::path, Condition::withPath);
  }

  private Focus<List<DegradationPath.Point>> table() {
    return path().in("points", WearPath::points, WearPath::withPoints);
  }

  private List<Field> row(int index) {
    Focus<Condition> condition = Focus.item(conditions(), index);
    return List.of(
        Field.text(
                condition.in("id", Condition::id, Condition::withId),
                "Reading",
                "What is measured, such as vibration or wall thickness.")
            .writing((project, typed) -> renamed(project, index, typed)),
        Field.text(
            condition.in("unit", Condition::unit, Condition::withUnit),
            "Unit",
            "What the reading is measured in, such as mm/s."),
        Field.number(condition, Condition.BETA).labelled("Effect (β)"),
        Field.number(condition, Condition.STANDARD_ERROR).labelled("Standard error"),
        Field.derived(
            condition,
            "95% interval",
            "The range in which β very likely lies.",
            found -> new Effect(found).interval()),
        Field.derived(
            condition,
            "p-value",
            "Below 0.05, the effect is unlikely to be chance.",
            found -> new Effect(found).significance()),
        Field.derived(
            condition,
            "Hazard ratio",
            "What one extra unit multiplies the failure rate by: e^β.",
            found -> new Effect(found).hazardRatio()));
  }

  private Project renamed(Project project, int index, String typed) {
    List<Condition> all = conditions().read(project).orElseThrow();
    String id =
        new Ids(Lists.without(all, List.of(index)).stream().map(Condition::id))
            .requireFree(typed, "condition");
    Project changed =
        Focus.item(conditions(), index).change(project, condition -> condition.withId(id));
    return References.moveCondition(
        changed, cursor.component().orElseThrow().id(), all.get(index).id(), Optional.of(id));
  }

  private List<Field> point(int index) {
    Focus<DegradationPath.Point> point = Focus.item(table(), index);
    return List.of(
        Field.number(point, WearPath.POINT_TIME).labelled("Time"),
        Field.number(point, WearPath.POINT_DRIFT));
  }

  private Field model() {
    return Field.choice(
        path().in("model", WearPath::model, (path, model) -> converted(path, model, life())),
        "Path",
        "How the reading drifts with the time u since it was restored.",
        List.of(WearPath.Model.values()),
        model ->
            switch (model) {
              case POWER -> "Power: a·u^d";
              case EXPONENTIAL -> "Exponential: a·(e^(ru) − 1)";
              case LOGARITHMIC -> "Logarithmic: a·ln(1 + ru)";
              case TABLE -> "Table of points";
            });
  }

  /**
   * A path of another form that drifts as far over a life, since the forms' numbers are unrelated.
   */
  private static WearPath converted(WearPath path, WearPath.Model model, double life) {
    DoubleUnaryOperator drift =
        time -> {
          double value = path.curve().drift(time);
          return Math.abs(value) < 1e12 ? value : 0;
        };
    double end = drift.applyAsDouble(life);
    return switch (model) {
      case POWER -> new WearPath(model, rounded(end / life), 1, List.of());
      case EXPONENTIAL ->
          new WearPath(model, rounded(end / Math.expm1(2)), rounded(2 / life), List.of());
      case LOGARITHMIC ->
          new WearPath(model, rounded(end / Math.log1p(10)), rounded(10 / life), List.of());
      case TABLE ->
          WearPath.flat(model)
              .withPoints(
                  DoubleStream.of(0.25, 0.5, 1)
                      .map(share -> rounded(share * life))
                      .mapToObj(
                          time ->
                              new DegradationPath.Point(time, rounded(drift.applyAsDouble(time))))
                      .toList());
    };
  }

  private static double rounded(double value) {
    return Figures.rounded(value, 3);
  }

  private Project withNew(Project project) {
    return conditions()
        .change(
            project,
            all ->
                Lists.plus(
                    all,
                    Condition.named(
                        new Ids(all.stream().map(Condition::id))
                            .claim("reading " + (all.size() + 1)))));
  }

  private Project withNewPoint(Project project) {
    return table()
        .change(
            project,
            all -> {
              DegradationPath.Point last =
                  all.isEmpty() ? new DegradationPath.Point(0, 0) : all.get(all.size() - 1);
              return Lists.plus(
                  all, new DegradationPath.Point(last.time() + rounded(life() / 4), last.drift()));
            });
  }
}
