package org.sustain.lessons;

import java.util.List;
import org.sustain.project.Units;
import org.sustain.project.Units.Measure;
import org.sustain.reports.Lesson;

/**
 * A figure that the goal of an exercise can be set on.
 *
 * @param name what a lesson calls it
 * @param words what a sentence calls it
 * @param isShare whether it is typed and shown as a percentage
 */
public record GoalFigure(String name, String words, Measure measure, boolean isShare) {
  /** Those of this page, the likeliest first. */
  public static List<GoalFigure> on(Lesson.Topic topic) {
    return switch (topic) {
      case TRIGGERS ->
          List.of(
              share("risk", "the chance of failing before the first trigger"),
              share("lifeRisk", "the chance of failing before replacement"),
              amount("age", "the age at the first trigger", Measure.TIME),
              amount("replacementAge", "the age at replacement", Measure.TIME),
              amount("maintenances", "the number of maintenances", Measure.PLAIN),
              amount("costRate", "the cost rate", Measure.MONEY_PER_TIME));
      case SCHEDULE ->
          List.of(
              amount("shutdowns", "the number of shutdowns", Measure.PLAIN),
              amount("penalty", "the cost of the schedule", Measure.MONEY),
              amount("downtime", "the cost of downtime", Measure.MONEY),
              amount("shifting", "the cost of early and late jobs", Measure.MONEY));
      case ACQUISITION ->
          List.of(
              share("availability", "availability"),
              amount("cost", "the cost", Measure.MONEY),
              amount("holding", "the cost of shelf time", Measure.MONEY),
              amount("stockout", "the cost of stock-outs", Measure.MONEY));
      case STRATEGY, PLAN ->
          List.of(
              share("availability", "availability"),
              amount("cost", "the cost", Measure.MONEY),
              amount("spend", "the spend", Measure.MONEY),
              amount("failures", "the number of failures", Measure.PLAIN),
              amount("stops", "the number of stops", Measure.PLAIN),
              amount("waiting", "the time spent waiting for parts", Measure.TIME));
    };
  }

  /** What a level of this figure is typed in; empty for a count. */
  public String unit(Units units) {
    return isShare ? "%" : units.of(measure);
  }

  private static GoalFigure share(String name, String words) {
    return new GoalFigure(name, words, Measure.PLAIN, true);
  }

  private static GoalFigure amount(String name, String words, Measure measure) {
    return new GoalFigure(name, words, measure, false);
  }
}
