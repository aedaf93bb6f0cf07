package org.sustain.reports;

import java.util.List;
import org.sustain.planning.Lifecycle;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Table;
import org.sustain.triggers.Trigger;

/** How far a component's triggers have moved since its conditions' effects (β) were changed. */
@Internal
public final class EffectReport {
  private static final String WHY =
      "The frontier keeps its shape: wear changes only how fast a part moves along it.";

  private EffectReport() {}

  /** The usual headline, and how far the trigger with this number has moved. */
  public static Summary summary(Lifecycle life, Lifecycle before, int number) {
    Summary usual = TriggerReport.summary(life, number);
    String detail =
        life.component().conditions().isEmpty()
            ? "It has no conditions, so only its age wears it. Add some under Conditions."
            : movement(life, before, number) + " " + WHY;
    return new Summary(usual.headline(), detail, usual.notes());
  }

  public static Table<Trigger> table(Lifecycle life, Lifecycle before) {
    return new Table<>(
        "Triggers",
        List.of(
            Column.number("No.", Trigger::number),
            Column.words("Action", TriggerReport::action),
            Column.number(Column.titled("Age", life.project().units().time()), Trigger::time),
            Column.number(
                "Before", trigger -> age(before, trigger.number()), TriggerReport::orDash),
            Column.number("Chance of failure", Trigger::failureProbability, TriggerReport::chance)),
        life.triggers());
  }

  private static String movement(Lifecycle life, Lifecycle before, int number) {
    if (life.problem().equals(before.problem())) {
      return "Slide a condition's effect, and watch the triggers move.";
    }
    Units units = life.project().units();
    double now = age(life, number);
    double was = age(before, number);
    if (Double.isNaN(now) || Double.isNaN(was)) {
      return "A life now lasts %s on average, against %s before."
          .formatted(
              units.time(life.chain().life().run()), Figures.number(before.chain().life().run()));
    }
    if (Figures.number(now).equals(Figures.number(was))) {
      return life.triggers().get(number - 1).origin() == Trigger.Origin.PICKED
          ? "You picked that age, so it stays."
          : "That is as before.";
    }
    return "That is %s %s than before."
        .formatted(
            units.time(Figures.rounded(Math.abs(now - was), 2)), now < was ? "sooner" : "later");
  }

  /** NaN if the life ends before that trigger. */
  private static double age(Lifecycle life, int number) {
    return number > life.triggers().size() ? Double.NaN : life.triggers().get(number - 1).time();
  }
}
