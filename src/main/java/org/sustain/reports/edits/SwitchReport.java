package org.sustain.reports.edits;

import java.util.ArrayList;
import java.util.List;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.planning.PlanFigures;
import org.sustain.project.Units;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/** What a switch of supplier does to the whole plan, and not only to the order that was late. */
@Internal
public final class SwitchReport {
  private SwitchReport() {}

  public static String effect(Plan before, Plan after) {
    Units units = before.project().units();
    List<String> sentences = new ArrayList<>();
    sentences.add(moved("The plan's orders come to", units, before.partsCost(), after.partsCost()));
    sentences.add(
        late(before) == late(after)
            ? "As many orders are late as now."
            : "Late orders go from %s to %s."
                .formatted(
                    Figures.number((double) late(before)), Figures.number((double) late(after))));
    if (before.timetable().isPresent()
        && after.timetable().isPresent()
        && penalty(before) != penalty(after)) {
      sentences.add(
          moved(
              "The shutdowns move, and their penalty comes to",
              units,
              penalty(before),
              penalty(after)));
    }
    if (before.dated().isPresent() && after.dated().isPresent()) {
      PlanFigures now = PlanFigures.of(before.dated().orElseThrow());
      PlanFigures then = PlanFigures.of(after.dated().orElseThrow());
      sentences.add(
          ScoreWords.both(now).equals(ScoreWords.both(then))
              ? "Its availability and cost hardly change."
              : "It would then have " + ScoreWords.both(then) + ".");
    }
    return String.join(" ", sentences);
  }

  private static String moved(String subject, Units units, double before, double after) {
    return before == after
        ? subject + " the same."
        : "%s %s %s, at %s."
            .formatted(
                subject,
                units.money(Math.abs(after - before)),
                after > before ? "more" : "less",
                units.money(after));
  }

  private static double penalty(Plan plan) {
    return plan.timetable().orElseThrow().schedule().penalty().total();
  }

  private static long late(Plan plan) {
    return plan.dated()
        .map(dated -> dated.orders().stream().filter(DatedPlan.Buy::late).count())
        .orElseGet(() -> plan.orders().stream().filter(Order::late).count());
  }
}
