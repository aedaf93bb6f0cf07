package org.sustain.fitting;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sustain.fitting.ReplacementRules.Rule;
import org.sustain.progress.Progress;
import org.sustain.reliability.Calculus;
import org.sustain.text.Figures;

/**
 * What each policy would have done to the units in the records. Unit i is in fold i mod n, and is
 * judged by models fitted to the other folds.
 *
 * @param units how many were judged
 * @param suspended how many of those never failed, so that their whole life is unknown
 */
public record Backtest(Terms terms, long units, long suspended, List<Backtest.Result> results) {
  /** A new unit's balanced trigger: the root of 1 − (e·R·ln R)² = (1 − R)/(1 − 1/e), 0.68364. */
  public static final double BALANCED_RELIABILITY =
      Calculus.root(
          r -> 1 - Math.pow(Math.E * r * Math.log(r), 2) - (1 - r) / (1 - 1 / Math.E), 0.5, 0.9);

  /** A rule for when to replace a unit that still works. */
  public enum Strategy {
    RUN_TO_FAILURE,
    /** At the least-cost age of a plain Weibull fit. */
    AGE,
    /** When the reliability index falls to a new unit's balanced trigger. */
    BALANCED,
    /** When the hazard passes the limit of least expected cost. Only for inspected units. */
    HAZARD_LIMIT
  }

  /**
   * The costs, both above 0, and the number of folds, at least 2.
   *
   * @param failureCost the whole cost of a failure, the new part included
   */
  public record Terms(double replacementCost, double failureCost, int folds) {}

  /**
   * One policy's record.
   *
   * @param lifeUsed the time run over the time that the units were seen to last
   * @param costRate the cost over the time run
   */
  public record Result(
      Strategy strategy, long failures, long replacements, double lifeUsed, double costRate) {}

  private static final class Score {
    double failures;
    double replacements;
    double run;
    double life;
  }

  /**
   * Runs the back-test.
   *
   * @throws NoEstimate if the lives are unsuited to it, or some fold's model cannot be fitted
   */
  public static Backtest of(Lives lives, Terms terms, Progress progress) {
    check(lives, terms);
    Map<Strategy, Score> scores = new EnumMap<>(Strategy.class);
    for (int fold = 0; fold < terms.folds(); fold++) {
      int held = fold;
      Progress step =
          (stage, part) -> progress.step(held, terms.folds()).report("Back-testing", part);
      Lives taught = lives.only(unit -> unit % terms.folds() != held);
      Fit fit = fitWithout(fold, taught, step);
      Map<Strategy, Rule> rules = new EnumMap<>(Strategy.class);
      rules.put(Strategy.RUN_TO_FAILURE, ReplacementRules.NEVER);
      rules.put(
          Strategy.AGE,
          ReplacementRules.fixedAge(fitWithout(fold, taught.keeping(List.of()), step), terms));
      rules.put(Strategy.BALANCED, ReplacementRules.balanced(fit));
      if (lives.isInspected()) {
        rules.put(Strategy.HAZARD_LIMIT, ReplacementRules.hazardLimit(taught, fit, terms));
      }
      rules.forEach(
          (strategy, rule) -> {
            Score score = scores.computeIfAbsent(strategy, first -> new Score());
            for (int unit = held; unit < lives.unitCount(); unit += terms.folds()) {
              judge(lives, unit, replacementAge(lives, unit, fit, rule), score);
            }
          });
    }
    List<Result> results = new ArrayList<>();
    scores.forEach(
        (strategy, score) ->
            results.add(
                new Result(
                    strategy,
                    Math.round(score.failures),
                    Math.round(score.replacements),
                    score.run / score.life,
                    (score.failures * terms.failureCost()
                            + score.replacements * terms.replacementCost())
                        / score.run)));
    return new Backtest(
        terms, lives.failures() + lives.suspensions(), lives.suspensions(), List.copyOf(results));
  }

  public Result result(Strategy strategy) {
    return results.stream().filter(each -> each.strategy() == strategy).findFirst().orElseThrow();
  }

  private static void check(Lives lives, Terms terms) {
    if (lives.hasIntervals()) {
      throw new NoEstimate(
          "A back-test needs the age of each failure, but these are known only within intervals."
              + " Use records with exact ages.");
    }
    if (terms.folds() > lives.unitCount()) {
      throw new NoEstimate(
          "There are %d folds but only %s. Use fewer folds."
              .formatted(terms.folds(), Figures.count(lives.unitCount(), "unit")));
    }
  }

  private static Fit fitWithout(int fold, Lives taught, Progress progress) {
    try {
      return Fit.of(taught, progress);
    } catch (NoEstimate none) {
      throw new NoEstimate(
          "With fold " + (fold + 1) + " held out, the rest cannot be fitted. " + none.getMessage());
    }
  }

  private static void judge(Lives lives, int unit, OptionalDouble replacedAt, Score score) {
    double count = lives.count[lives.first(unit)];
    score.life += count * lives.age(unit);
    score.run += count * replacedAt.orElse(lives.age(unit));
    score.replacements += replacedAt.isPresent() ? count : 0;
    score.failures += replacedAt.isEmpty() && lives.failed(unit) ? count : 0;
  }

  /** An inspected unit is replaced only at a reading; any other, the moment that it is due. */
  private static OptionalDouble replacementAge(Lives lives, int unit, Fit fit, Rule rule) {
    if (lives.isInspected()) {
      return IntStream.rangeClosed(lives.first(unit), lives.last(unit))
          .filter(span -> lives.isWatched(span) || !lives.failed(unit))
          .filter(span -> rule.isDue(lives.entry[span], fit.logRisk(lives, span)))
          .mapToDouble(span -> lives.entry[span])
          .findFirst();
    }
    double risk = fit.logRisk(lives, unit);
    double early = lives.entry[unit];
    double late = lives.time[unit];
    if (!rule.isDue(late, risk)) {
      return OptionalDouble.empty();
    }
    while (late - early > 1e-9 * late) {
      double middle = (early + late) / 2;
      if (rule.isDue(middle, risk)) {
        late = middle;
      } else {
        early = middle;
      }
    }
    return OptionalDouble.of(late);
  }
}
