package org.sustain.lessons;

import java.util.List;
import org.sustain.reports.Lesson;

/**
 * A figure that the goal of an exercise can be set on.
 *
 * @param name what a lesson calls it
 * @param words what a sentence calls it
 * @param isShare whether it is typed and shown as a percentage
 */
public record GoalFigure(String name, String words, boolean isShare) {
  /** Those of this page, the likeliest first. */
  public static List<GoalFigure> on(Lesson.Topic topic) {
    return switch (topic) {
      case TRIGGERS ->
          List.of(
              share("risk", "the chance of failing before the first trigger"),
              share("lifeRisk", "the chance of failing before replacement"),
              amount("age", "the age at the first trigger"),
              amount("replacementAge", "the age at replacement"),
              amount("maintenances", "the number of maintenances"),
              amount("costRate", "the cost rate"));
      case SCHEDULE ->
          List.of(
              amount("shutdowns", "the number of shutdowns"),
              amount("penalty", "the cost of the schedule"),
              amount("downtime", "the cost of downtime"),
              amount("shifting", "the cost of early and late jobs"));
      case ACQUISITION ->
          List.of(
              share("availability", "availability"),
              amount("cost", "the cost"),
              amount("holding", "the cost of shelf time"),
              amount("stockout", "the cost of stock-outs"));
      case STRATEGY, PLAN ->
          List.of(
              share("availability", "availability"),
              amount("cost", "the cost"),
              amount("spend", "the spend"),
              amount("failures", "the number of failures"),
              amount("stops", "the number of stops"),
              amount("waiting", "the time spent waiting for parts"));
    };
  }

  private static GoalFigure share(String name, String words) {
    return new GoalFigure(name, words, true);
  }

  private static GoalFigure amount(String name, String words) {
    return new GoalFigure(name, words, false);
  }
}
