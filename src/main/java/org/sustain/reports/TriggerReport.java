package org.sustain.reports;

import java.util.List;
import org.sustain.planning.Lifecycle;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.triggers.Trigger;

/** A component's triggers in words and as the report's Table 3, with the real risk beside it. */
public final class TriggerReport {
  private TriggerReport() {}

  /** The answer for one trigger of the life. */
  public static Summary summary(Lifecycle life, Trigger trigger) {
    Units units = life.project().units();
    String headline =
        "%s %s%s at %s."
            .formatted(
                action(trigger),
                life.component().label(),
                trigger.number() > 1 && trigger.action() == Trigger.Action.MAINTAIN ? " again" : "",
                units.time(trigger.time()));
    String risk = Figures.percent(trigger.failureProbability());
    StringBuilder detail =
        new StringBuilder(
            trigger.number() == 1
                ? "Chance of failing before then: " + risk + "."
                : "Chance of failing in the "
                    + units.time(trigger.interval())
                    + " since the last maintenance: "
                    + risk
                    + ".");
    Trigger last = life.triggers().get(life.triggers().size() - 1);
    if (last.number() > 1) {
      detail.append(
          " It is replaced at %s, %s; the chance of a failure at some point before then is %s."
              .formatted(
                  units.time(last.time()),
                  ending(life),
                  Figures.percent(life.chain().failureProbabilityBy(last))));
    }
    life.costRate()
        .ifPresent(
            rate ->
                detail
                    .append(" Expected cost: ")
                    .append(Figures.with(rate, units.of(Units.Measure.MONEY_PER_TIME)))
                    .append('.'));
    return new Summary(headline, detail.toString(), life.notes());
  }

  public static Table<Trigger> table(Lifecycle life) {
    String unit = life.project().units().time();
    return new Table<>(
        "Triggers",
        List.of(
            Column.number("No.", Trigger::number),
            Column.words(
                "Action",
                trigger ->
                    action(trigger)
                        + (trigger.origin() == Trigger.Origin.PICKED ? " (picked)" : "")),
            Column.number(Column.titled("Age", unit), Trigger::time),
            Column.number("Peak age", trigger -> trigger.frontier().peak()),
            Column.number("Reliability before", Trigger::reliabilityBefore, TriggerReport::index),
            Column.number(
                "Reliability after",
                trigger ->
                    trigger.action() == Trigger.Action.REPLACE ? 1 : trigger.reliabilityAfter(),
                TriggerReport::index),
            Column.number(
                "Chance of failure",
                Trigger::failureProbability,
                share -> Figures.percent(share, 1))),
        life.triggers());
  }

  public static String index(double reliability) {
    return Figures.fixed(reliability, 3);
  }

  private static String action(Trigger trigger) {
    return trigger.action() == Trigger.Action.REPLACE ? "Replace" : "Maintain";
  }

  private static String ending(Lifecycle life) {
    return switch (life.chain().ending()) {
      case MAX_TRIGGERS -> "trigger " + life.triggers().size();
      case NO_FRONTIER -> "when maintenance no longer helps";
      case MINIMUM_INTERVAL -> "when the intervals get too short";
      case REPLACE_BELOW -> "when maintenance restores too little";
    };
  }
}
