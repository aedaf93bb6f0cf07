package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import org.sustain.planning.Lifecycle;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Maintenance;
import org.sustain.project.Units;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.triggers.Frontier;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.Uncertainty;

/** A component's triggers in words and as the report's Table 3, with the real risk beside it. */
public final class TriggerReport {
  /** A drift past this within one life is a slip of units, not wear. */
  private static final double ABSURD_DRIFT = 1e30;

  private TriggerReport() {}

  /** The answer for the trigger with this number, or for the life if it has no such trigger. */
  public static Summary summary(Lifecycle life, int number) {
    Units units = life.project().units();
    String cost =
        life.costRate().stream()
            .mapToObj(
                rate ->
                    " Expected cost: "
                        + Figures.with(rate, units.of(Units.Measure.MONEY_PER_TIME))
                        + ".")
            .findFirst()
            .orElse("");
    if (number > life.triggers().size()) {
      return new Summary(
          "Run " + life.component().label() + " until it fails.",
          "It lasts " + units.time(life.chain().life().run()) + " on average." + cost,
          notes(life));
    }
    Trigger trigger = life.triggers().get(number - 1);
    String headline =
        "%s %s%s at %s."
            .formatted(
                action(trigger),
                life.component().label(),
                number > 1 && trigger.action() == Trigger.Action.MAINTAIN ? " again" : "",
                units.time(trigger.time()));
    String risk =
        (number == 1
                ? "Chance of failing before then: "
                : "Chance of failing in the "
                    + units.time(trigger.interval())
                    + " since the last maintenance: ")
            + Figures.percent(trigger.failureProbability())
            + ".";
    String end =
        life.chain()
            .replacement()
            .map(
                last ->
                    last.number() == 1
                        ? ""
                        : " It is replaced at %s, %s; %s of parts fail first."
                            .formatted(
                                units.time(last.time()),
                                ending(life),
                                Figures.percent(life.chain().failureProbabilityBy(last))))
            .orElse(" After the last maintenance it is left to fail.");
    return new Summary(headline, risk + end + cost, notes(life));
  }

  /** What the user should know about this life, edge cases above all. */
  public static List<String> notes(Lifecycle life) {
    Component component = life.component();
    List<String> notes = new ArrayList<>(life.unusedPicks(component.label()));
    for (Condition condition : component.conditions()) {
      new Effect(condition).wrongSign(component.life().scale()).ifPresent(notes::add);
      if (Math.abs(condition.path().curve().drift(component.life().scale())) > ABSURD_DRIFT) {
        notes.add(
            "The path of "
                + condition.id()
                + " grows beyond any real reading within one life. Check that its numbers are in "
                + life.project().units().time()
                + ".");
      }
    }
    if (component.life().shape() <= 1 && !life.triggers().isEmpty()) {
      notes.add(
          component.conditions().isEmpty()
              ? "With a shape of 1 or less it does not wear out, so a new part is no safer than an"
                  + " old one. Consider running it to failure."
              : "With a shape of 1 or less, age alone does not wear it out; only its conditions"
                  + " do.");
    } else if (component.conditions().stream().noneMatch(Condition::restored)
        && !life.triggers().isEmpty()) {
      notes.add(
          component.label()
              + " has no condition that maintenance restores, so only replacing it helps.");
    }
    if (component.maintenance().due() != Maintenance.Due.TRIGGERS
        && life.project().scheduling().setupPenalty().isPresent()) {
      notes.add(
          "The schedule does not follow these triggers. To use them, set Schedule the job to \"At"
              + " its triggers\".");
    }
    return notes;
  }

  /** What a small step later along the frontier gains and costs. */
  public static String tradeOff(Trigger trigger, Units units) {
    Frontier frontier = trigger.frontier();
    ProportionalHazards part = frontier.part();
    double step = Figures.rounded(trigger.interval() / 20, 1);
    double later = trigger.time() + step;
    double risk = part.failureProbability(frontier.start(), later);
    double gain = part.sensitivity(later) / part.sensitivity(trigger.time()) - 1;
    String sensitivity =
        !Double.isFinite(gain)
            ? ""
            : gain > 0
                ? " for " + Figures.percent(gain) + " more sensitivity"
                : " and would lose sensitivity too";
    return "Waiting %s longer would raise the chance of failure from %s to %s%s."
        .formatted(
            units.time(step),
            Figures.percent(trigger.failureProbability()),
            Figures.percent(risk),
            sensitivity);
  }

  public static Table<Trigger> table(Lifecycle life) {
    return new Table<>(
        "Triggers",
        List.of(
            Column.number("No.", Trigger::number),
            Column.words("Action", trigger -> action(trigger) + remark(trigger)),
            Column.number(Column.titled("Age", life.project().units().time()), Trigger::time),
            Column.number(
                "Peak",
                trigger -> trigger.frontier().isEmpty() ? Double.NaN : trigger.frontier().peak(),
                TriggerReport::orDash),
            Column.number("R before", Trigger::reliabilityBefore, TriggerReport::index),
            Column.number(
                "R after",
                trigger ->
                    trigger.action() == Trigger.Action.REPLACE ? 1 : trigger.reliabilityAfter(),
                TriggerReport::index),
            Column.number("Chance of failure", Trigger::failureProbability, TriggerReport::chance),
            Column.number("Since new", life.chain()::failureProbabilityBy, TriggerReport::chance)),
        life.triggers());
  }

  /** Each trigger with the ages between which its reliability is really reached. */
  public static Table<Trigger> table(Lifecycle life, Uncertainty uncertainty) {
    return new Table<>(
        "When each trigger's reliability is really reached, in 9 cases out of 10",
        List.of(
            Column.number("No.", Trigger::number),
            Column.words("Action", TriggerReport::action),
            Column.number(
                Column.titled("Planned age", life.project().units().time()), Trigger::time),
            Column.number(
                "As early as", trigger -> uncertainty.triggers().get(trigger.number() - 1).low()),
            Column.number(
                "As late as",
                trigger -> uncertainty.triggers().get(trigger.number() - 1).high(),
                age -> Double.isFinite(age) ? Figures.number(age) : "never")),
        life.triggers());
  }

  public static Summary summary(Lifecycle life, Uncertainty uncertainty, int number) {
    if (life.triggers().isEmpty()
        || life.component().conditions().stream()
            .allMatch(c -> c.standardError() == 0 && c.noise() == 0)) {
      return new Summary(
          "There is no uncertainty to show.",
          "It takes a trigger, and a standard error or some noise for a condition.",
          List.of());
    }
    Uncertainty.Interval interval = uncertainty.triggers().get(number - 1);
    Units units = life.project().units();
    return new Summary(
        "Trigger %d may really fall %s."
            .formatted(
                number,
                Double.isFinite(interval.high())
                    ? "between "
                        + Figures.number(interval.low())
                        + " and "
                        + units.time(interval.high())
                    : "at any age from " + units.time(interval.low())),
        "It is planned at %s. The range holds 90%% of %s simulated parts, which differ because each condition's effect is uncertain and its readings scatter."
            .formatted(units.time(interval.age()), Figures.number(uncertainty.runs())),
        List.of());
  }

  public static String index(double reliability) {
    return Figures.fixed(reliability, 3);
  }

  static String chance(double share) {
    return Figures.percent(share, 1);
  }

  static String orDash(double value) {
    return Double.isFinite(value) ? Figures.number(value) : "–";
  }

  static String action(Trigger trigger) {
    return trigger.action() == Trigger.Action.REPLACE ? "Replace" : "Maintain";
  }

  private static String remark(Trigger trigger) {
    String part =
        trigger.action() == Trigger.Action.MAINTAIN && !trigger.skipped().isEmpty()
            ? " in part"
            : "";
    return part
        + (trigger.origin() == Trigger.Origin.PICKED
            ? " (picked)"
            : trigger.origin() == Trigger.Origin.CEILING ? " (ceiling)" : "");
  }

  private static String ending(Lifecycle life) {
    return switch (life.chain().ending()) {
      case MAX_TRIGGERS, SET_AGE, RUN_TO_FAILURE -> "trigger " + life.triggers().size();
      case PICKED -> "by your choice";
      case NO_FRONTIER -> "when maintenance no longer helps";
      case MINIMUM_INTERVAL -> "when the intervals get too short";
      case REPLACE_BELOW -> "when maintenance restores too little";
    };
  }
}
