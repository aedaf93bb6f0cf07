package org.sustain.ui.triggers;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.charts.FrontierChart;
import org.sustain.planning.Lifecycle;
import org.sustain.plot.Chart;
import org.sustain.plot.NumberAxis;
import org.sustain.project.Component;
import org.sustain.project.TriggerPick;
import org.sustain.project.TriggerSettings;
import org.sustain.reports.Summary;
import org.sustain.reports.TriggerReport;
import org.sustain.text.Table;
import org.sustain.triggers.Frontier;
import org.sustain.triggers.Trigger;
import org.sustain.ui.editing.ComponentCursor;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** Which component and trigger are in view, and the picks made on that trigger's frontier. */
public final class TriggersViewModel {
  private static final int KEYBOARD_STEPS = 50;

  /** What the page shows, for the trigger in view. */
  record Shown(
      Lifecycle life,
      Trigger trigger,
      Summary summary,
      Chart<Double> chart,
      Table<Trigger> table) {}

  private final Document document;
  private final ComponentCursor cursor;
  private final Live<Shown> live;
  private int number = 1;

  public TriggersViewModel(Workspace workspace) {
    document = workspace.document();
    cursor = new ComponentCursor(document);
    live =
        new Live<>(
            workspace,
            Page.TRIGGERS,
            project -> {
              Optional<String> id = cursor.focus().read(project).map(Component::id);
              int wanted = number;
              return progress ->
                  shown(workspace.planner().triggers(project, id, Optional.empty()), wanted);
            });
    cursor.index().addListener((property, before, now) -> showTrigger(1));
  }

  Live<Shown> live() {
    return live;
  }

  ComponentCursor cursor() {
    return cursor;
  }

  void showTrigger(int wanted) {
    number = wanted;
    live.refresh();
  }

  /** The inputs that move the answer, for the component in view. */
  List<Field> fields() {
    if (cursor.focus().read(document.project()).isEmpty()) {
      return List.of();
    }
    List<Field> fields =
        new ArrayList<>(
            Field.numbers(SharedFields.triggers(cursor.focus()), TriggerSettings.NUMBERS));
    fields.add(SharedFields.due(cursor.focus()));
    return fields;
  }

  /** Makes this age the time of the trigger in view. */
  void pick(double age) {
    live.current()
        .ifPresent(
            shown -> {
              Frontier frontier = shown.trigger().frontier();
              double step = NumberAxis.roundStep((frontier.peak() - frontier.start()) / 1000);
              double round =
                  new BigDecimal(step, new MathContext(1))
                      .multiply(BigDecimal.valueOf(Math.round(age / step)))
                      .doubleValue();
              String id = shown.life().component().id();
              Map<Integer, TriggerPick> picks =
                  new HashMap<>(document.project().decisions().picksFor(id));
              picks.put(
                  shown.trigger().number(), TriggerPick.at(frontier.contains(round) ? round : age));
              setPicks("pick trigger " + shown.trigger().number(), id, picks);
            });
  }

  /** Picks an age a little later (+1) or earlier (−1) than the trigger's. */
  void step(int direction) {
    live.current()
        .map(Shown::trigger)
        .ifPresent(
            trigger -> {
              Frontier frontier = trigger.frontier();
              double age =
                  trigger.time()
                      + direction * (frontier.peak() - frontier.start()) / KEYBOARD_STEPS;
              if (age > frontier.start()) {
                pick(Math.min(age, frontier.peak()));
              }
            });
  }

  boolean hasPicks() {
    return id().map(id -> !document.project().decisions().picksFor(id).isEmpty()).orElse(false);
  }

  void resetPicks() {
    id().ifPresent(id -> setPicks("reset picked triggers", id, Map.of()));
  }

  private Optional<String> id() {
    return cursor.focus().read(document.project()).map(Component::id);
  }

  private void setPicks(String label, String id, Map<Integer, TriggerPick> picks) {
    document.edit(
        label, project -> project.withDecisions(project.decisions().withPicks(id, picks)));
  }

  private static Shown shown(Lifecycle life, int number) {
    Trigger trigger = life.triggers().get(Math.min(number, life.triggers().size()) - 1);
    return new Shown(
        life,
        trigger,
        TriggerReport.summary(life, trigger),
        FrontierChart.of(trigger, life.project().units()),
        TriggerReport.table(life));
  }
}
