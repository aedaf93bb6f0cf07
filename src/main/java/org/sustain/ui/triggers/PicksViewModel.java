package org.sustain.ui.triggers;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sustain.project.TriggerPick;
import org.sustain.text.Figures;
import org.sustain.triggers.Frontier;
import org.sustain.triggers.Trigger;
import org.sustain.ui.editing.ComponentCursor;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;

/** What is decided by hand about the trigger in view: its age, its job and what it restores. */
final class PicksViewModel {
  private static final int KEYBOARD_STEPS = 50;

  private final Document document;
  private final ComponentCursor cursor;
  private final Live<Question.Shown> live;

  PicksViewModel(Document document, ComponentCursor cursor, Live<Question.Shown> live) {
    this.document = document;
    this.cursor = cursor;
    this.live = live;
  }

  Optional<Trigger> trigger() {
    return live.current().flatMap(Question.Shown::trigger);
  }

  /** Makes this age, or the nearest allowed one, the time of the trigger in view. */
  void pick(double wanted, Object gesture) {
    move(trigger -> wanted, gesture);
  }

  /** As {@link #pick}, at the age where the reliability index falls to this. */
  void pickReliability(double reliability, Object gesture) {
    move(
        trigger ->
            trigger
                .frontier()
                .part()
                .ageAtLoad(
                    trigger.frontier().start(),
                    Math.log(-Math.log(Math.max(1e-9, Math.min(1, reliability)))))
                .orElse(trigger.time()),
        gesture);
  }

  /** Picks an age a little later (+1) or earlier (−1) than the trigger's. */
  void step(int direction) {
    move(
        trigger ->
            trigger.time()
                + direction
                    * (trigger.frontier().peak() - trigger.frontier().start())
                    / KEYBOARD_STEPS,
        new Object());
  }

  TriggerPick picked() {
    return trigger()
        .flatMap(
            trigger ->
                cursor
                    .id()
                    .map(id -> document.project().decisions().picksFor(id).get(trigger.number())))
        .orElse(TriggerPick.NONE);
  }

  void replaceHere(boolean replace) {
    decide(
        replace ? "replace at this trigger" : "maintain at this trigger",
        new Object(),
        pick -> pick.withReplace(replace));
  }

  void restore(String condition, boolean restored) {
    decide(
        "choose what to restore",
        new Object(),
        pick -> {
          Set<String> skipped = new HashSet<>(pick.skipped());
          skipped.add(condition);
          if (restored) {
            skipped.remove(condition);
          }
          return pick.withSkipped(skipped);
        });
  }

  void resetTrigger() {
    decide("reset this trigger", new Object(), pick -> TriggerPick.NONE);
  }

  boolean hasPicks() {
    return cursor
        .id()
        .map(id -> !document.project().decisions().picksFor(id).isEmpty())
        .orElse(false);
  }

  void resetPicks() {
    cursor
        .id()
        .ifPresent(
            id ->
                document.edit(
                    "reset picked triggers",
                    project -> project.withDecisions(project.decisions().withPicks(id, Map.of()))));
  }

  private void move(ToDoubleFunction<Trigger> wanted, Object gesture) {
    live.whenIdle(
        () ->
            trigger()
                .filter(trigger -> !trigger.frontier().isEmpty())
                .ifPresent(
                    trigger -> {
                      OptionalDouble age =
                          OptionalDouble.of(
                              allowed(trigger.frontier(), wanted.applyAsDouble(trigger)));
                      decide(
                          "pick trigger " + trigger.number(), gesture, pick -> pick.withTime(age));
                    }));
  }

  /**
   * The nearest age that the frontier and the risk ceiling allow, as a round number if it can be.
   */
  private double allowed(Frontier frontier, double wanted) {
    double latest =
        frontier.capped(
            frontier.peak(),
            live.current().orElseThrow().life().problem().stopping().riskCeiling());
    double grain = Figures.roundStep((latest - frontier.start()) / 1000);
    double age = Math.max(frontier.start() + grain, Math.min(latest, wanted));
    double round = Figures.rounded(Math.rint(age / grain) * grain, 12);
    return round > frontier.start() && round <= latest ? round : age;
  }

  private void decide(String label, Object gesture, UnaryOperator<TriggerPick> change) {
    if (trigger().isEmpty() || cursor.id().isEmpty()) {
      return;
    }
    int number = trigger().orElseThrow().number();
    String id = cursor.id().orElseThrow();
    document.edit(
        label,
        gesture,
        project -> {
          Map<Integer, TriggerPick> picks = new HashMap<>(project.decisions().picksFor(id));
          picks.put(number, change.apply(picks.getOrDefault(number, TriggerPick.NONE)));
          return project.withDecisions(project.decisions().withPicks(id, picks));
        });
  }
}
