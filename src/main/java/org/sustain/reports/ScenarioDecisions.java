package org.sustain.reports;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.sustain.project.Choice;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.Keys;
import org.sustain.project.MixRules;
import org.sustain.project.NamedMix;
import org.sustain.project.PlannedStop;
import org.sustain.project.Project;
import org.sustain.project.ScheduleDecisions;
import org.sustain.project.TriggerPick;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Compares what the user has decided by hand in two models. */
final class ScenarioDecisions {
  /** When a shutdown is. One with no date has the earliest. */
  private record Slot(LocalDate date, double time, boolean yearly) implements Comparable<Slot> {
    @Override
    public int compareTo(Slot other) {
      return Comparator.comparing(Slot::date)
          .thenComparingDouble(Slot::time)
          .thenComparing(Slot::yearly)
          .compare(this, other);
    }

    String text(String unit) {
      if (date.equals(LocalDate.MIN)) {
        return " at " + ScenarioDecisions.time(time, unit) + (yearly ? ", yearly" : "");
      }
      return " on "
          + Figures.date(date)
          + (time == 0 ? "" : ", " + ScenarioDecisions.time(time, unit) + " in")
          + (yearly ? ", yearly" : "");
    }
  }

  private ScenarioDecisions() {}

  static void compare(ScenarioPair<Decisions> decisions) {
    decisions.entries(
        Decisions::triggers,
        (id, picks) ->
            picks
                .about(decisions.second().project().component(id).map(Component::label).orElse(id))
                .entries(
                    all -> all.orElse(Map.of()),
                    (number, pick) ->
                        pick.whole("Pick for trigger " + number, ScenarioDecisions::pick)));
    decisions.entries(
        Decisions::mix,
        (position, choice) ->
            choice
                .about("Position " + position)
                .whole("Picked supplier", ScenarioDecisions::choice));
    rules(decisions.about("Supplier rules").part(Decisions::rules));
    decisions
        .about("Kept mixes")
        .items(
            "Kept mix",
            Decisions::comparisons,
            NamedMix::name,
            (project, mix) -> "Kept mix " + Words.quoted(mix.name()),
            mixes ->
                mixes.entries(
                    NamedMix::mix,
                    (position, choice) ->
                        choice.whole("Supplier for " + position, ScenarioDecisions::choice)));
    schedule(decisions.about("Schedule").part(Decisions::schedule));
    ScenarioFields.compare(decisions, Decisions.DESCRIBED);
  }

  private static void rules(ScenarioPair<MixRules> rules) {
    rules.numbers(MixRules.NUMBERS);
    rules
        .part(MixRules::excluded)
        .whole(
            "Excluded suppliers",
            (project, ids) ->
                ids.isEmpty()
                    ? "none"
                    : ids.stream().map(project::supplierLabel).collect(joining(", ")));
    rules.entries(
        MixRules::locked,
        (position, lock) ->
            lock.about("Position " + position)
                .whole(
                    "Locked to supplier",
                    (project, id) -> id.map(project::supplierLabel).orElse("not locked")));
  }

  private static void schedule(ScenarioPair<ScheduleDecisions> schedules) {
    stops(schedules.part(ScheduleDecisions::pins), "Pinned shutdown");
    ScenarioPair<List<PlannedStop>> adopted = schedules.part(ScheduleDecisions::adopted);
    if (adopted.part(List::isEmpty).differs()) {
      adopted.whole(
          "Adopted schedule",
          (project, stops) ->
              stops.isEmpty()
                  ? "none, so the grouped one"
                  : Figures.count(stops.size(), "shutdown"));
    } else if (adopted.differs()) {
      stops(adopted, "Adopted shutdown");
    } else {
      schedules.text("Version of the model that it was adopted for", ScheduleDecisions::basis);
    }
  }

  private static void stops(ScenarioPair<List<PlannedStop>> stops, String kind) {
    String unit = stops.second().project().units().time();
    stops.entries(
        all ->
            all.stream()
                .collect(
                    Collectors.toMap(
                        stop ->
                            new Slot(stop.date().orElse(LocalDate.MIN), stop.time(), stop.yearly()),
                        stop ->
                            stop.positions().isEmpty()
                                ? "no jobs"
                                : String.join(", ", stop.positions()),
                        (one, other) -> one + ", " + other)),
        (stop, jobs) ->
            jobs.whole(kind + stop.text(unit), (project, positions) -> positions.orElse("none")));
  }

  /** A dragged time has sixteen digits, and nobody wants to read them. */
  private static String time(double time, String unit) {
    return ScenarioPair.exact(Figures.rounded(time, 7), unit);
  }

  private static String pick(Project project, Optional<TriggerPick> made) {
    TriggerPick pick = made.orElse(TriggerPick.NONE);
    return (pick.time().isPresent()
            ? "at " + time(pick.time().getAsDouble(), project.units().time())
            : "by its policy")
        + (pick.replace() ? ", replacing the part" : "")
        + (pick.skipped().isEmpty() ? "" : ", leaving " + String.join(", ", pick.skipped()));
  }

  private static String choice(Project project, Optional<Choice> made) {
    return made.map(
            choice ->
                project.supplierLabel(choice.supplier())
                    + ", ordered "
                    + Keys.of(choice.timing()).replace('-', ' '))
        .orElse("not picked");
  }
}
