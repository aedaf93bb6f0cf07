package org.sustain.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.sustain.fitting.Backtest;
import org.sustain.fitting.Backtest.Strategy;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** What each policy would have done to the user's own units. */
public final class BacktestReport {
  private BacktestReport() {}

  /** The policy that cost least. */
  public static Backtest.Result best(Backtest test) {
    return test.results().stream()
        .min(Comparator.comparingDouble(Backtest.Result::costRate))
        .orElseThrow();
  }

  public static Summary summary(Backtest test, RecordsSet set) {
    Backtest.Result best = best(test);
    Backtest.Result age = test.result(Strategy.AGE);
    Backtest.Result untended = test.result(Strategy.RUN_TO_FAILURE);
    Backtest.Result rival = best.equals(age) ? untended : age;
    String headline =
        best.equals(untended)
            ? "No policy beat running these %s to failure."
                .formatted(Figures.count(test.units(), "unit"))
            : "%s in %s, using %s of their life; %s."
                .formatted(
                    best.failures() == 0
                        ? "No failures"
                        : Figures.count(best.failures(), "failure"),
                    Figures.count(test.units(), "unit"),
                    Figures.percent(best.lifeUsed()),
                    contrast(rival));
    String method =
        "Each unit was judged by models fitted without it, in %d folds, with a failure costing %s times a replacement."
            .formatted(
                test.terms().folds(),
                Figures.number(test.terms().failureCost() / test.terms().replacementCost()));
    String detail =
        best.equals(untended)
            ? method
            : "That is the %s policy, which cost %s less than %s. %s"
                .formatted(
                    name(best.strategy()).toLowerCase(Locale.ROOT),
                    Figures.percent(1 - best.costRate() / rival.costRate()),
                    rival.equals(age) ? "the best fixed age" : "running to failure",
                    method);
    List<String> notes = new ArrayList<>();
    if (!set.has(RecordsField.REPLACEMENT_COST) || !set.has(RecordsField.FAILURE_COST)) {
      notes.add(
          "The costs are assumed: %s for a replacement and %s for a failure. Enter your own."
              .formatted(
                  Figures.number(test.terms().replacementCost()),
                  Figures.number(test.terms().failureCost())));
    }
    if (test.suspended() > 0) {
      notes.add(
          "%s never failed. They count only for as long as they were watched, which flatters the policies that wait."
              .formatted(Figures.count(test.suspended(), "unit")));
    }
    return new Summary(headline, detail, notes);
  }

  public static Table<Backtest.Result> table(Backtest test, Units units) {
    return new Table<>(
        "Policies",
        List.of(
            Column.words("Policy", result -> name(result.strategy())),
            Column.words("Replaces a unit", result -> rule(result.strategy())),
            Column.number("Failures", result -> (double) result.failures()),
            Column.number("Life used", Backtest.Result::lifeUsed, Figures::percent),
            Column.number(
                Column.titled("Cost", units.of(Units.Measure.MONEY_PER_TIME)),
                Backtest.Result::costRate)),
        test.results());
  }

  public static String name(Strategy strategy) {
    return switch (strategy) {
      case RUN_TO_FAILURE -> "Run to failure";
      case AGE -> "Fixed age";
      case BALANCED -> "Balanced trigger";
      case HAZARD_LIMIT -> "Hazard limit";
    };
  }

  private static String rule(Strategy strategy) {
    return switch (strategy) {
      case RUN_TO_FAILURE -> "Only when it fails";
      case AGE -> "At the age of least cost";
      case BALANCED ->
          "When its reliability index falls to " + Figures.number(Backtest.BALANCED_RELIABILITY);
      case HAZARD_LIMIT -> "When its failure rate passes the limit of least cost";
    };
  }

  private static String contrast(Backtest.Result rival) {
    if (rival.strategy() == Strategy.RUN_TO_FAILURE) {
      return "running to failure has " + Figures.number((double) rival.failures());
    }
    return "the best fixed age uses "
        + Figures.percent(rival.lifeUsed())
        + (rival.failures() == 0 ? "" : " and has " + Figures.count(rival.failures(), "failure"));
  }
}
