package org.sustain.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.sustain.fitting.ReplacementRules.Rule;
import org.sustain.progress.Progress;

/**
 * Forecasts a unit from the past units that once looked most like it. The hazard model says how
 * risky a reading is, but not how the reading will go on; the past units show that.
 */
final class Precedents {
  /** The remaining life from now, and the median time to the trigger. */
  record Ahead(Fit life, double toTrigger) {}

  private record Match(int unit, int span, double distance) {}

  private static final int NEAREST = 30;
  private static final int FEWEST_FAILURES = 5;

  /** Bounds the work for each unit forecast. */
  private static final int MOST_SPANS = 100_000;

  /** Readings are smoothed over this share of the average life. */
  private static final double MEMORY = 0.025;

  /** Condition says more about the time left than age does. */
  private static final double AGE_WEIGHT = 0.5;

  private final Lives past;
  private final Fit fit;
  private final double memory;
  private final double[] risks;
  private final double[] nextTriggers;
  private final double riskSpread;
  private final double ageSpread;

  Precedents(Lives lives, Fit fit) {
    int stride = 1 + lives.size / MOST_SPANS;
    this.past = stride == 1 ? lives : lives.only(unit -> unit % stride == 0);
    this.fit = fit;
    memory = MEMORY * past.units().mapToDouble(past::age).average().orElseThrow();
    risks =
        past.units()
            .mapToObj(unit -> smoothed(past, unit))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    riskSpread = Math.max(1e-9, new StandardDeviation().evaluate(risks));
    ageSpread = new StandardDeviation().evaluate(past.entry, 0, past.size);
    nextTriggers = new double[past.size];
    Rule balanced = ReplacementRules.balanced(fit);
    for (int unit = 0; unit < past.unitCount(); unit++) {
      double next = Lives.NEVER;
      for (int span = past.last(unit); span >= past.first(unit); span--) {
        nextTriggers[span] = next;
        next = balanced.isDue(past.entry[span], fit.logRisk(past, span)) ? past.entry[span] : next;
      }
    }
  }

  /** Nothing if too few past units were seen to fail. */
  Optional<Ahead> like(Lives current, int unit) {
    double[] own = smoothed(current, unit);
    List<Match> ranked =
        past.units()
            .mapToObj(other -> closest(other, own[own.length - 1], current.age(unit)))
            .filter(match -> Double.isFinite(match.distance()))
            .sorted(Comparator.comparingDouble(Match::distance))
            .toList();
    int[] failures =
        IntStream.range(0, ranked.size()).filter(i -> past.failed(ranked.get(i).unit())).toArray();
    if (failures.length < FEWEST_FAILURES) {
      return Optional.empty();
    }
    List<Match> matches =
        ranked.subList(
            0, Math.max(failures[FEWEST_FAILURES - 1] + 1, Math.min(NEAREST, ranked.size() / 2)));
    try {
      return Optional.of(
          new Ahead(
              Fit.of(waits(matches, span -> Lives.NEVER), Progress.NONE),
              ObservedSurvival.median(waits(matches, span -> nextTriggers[span]))
                  .orElse(Lives.NEVER)));
    } catch (NoEstimate allAlike) {
      return Optional.empty();
    }
  }

  /** The time from each match until an age of its own, or failure if sooner. */
  private Lives waits(List<Match> matches, IntToDoubleFunction age) {
    Lives.Builder waits = new Lives.Builder(List.of(), matches.size());
    for (Match match : matches) {
      double until = age.applyAsDouble(match.span());
      double wait = Math.min(until, past.age(match.unit())) - past.entry[match.span()];
      boolean ended = until < Lives.NEVER || past.failed(match.unit());
      waits.unit().span(0, wait, ended ? wait : Lives.NEVER, 1);
    }
    return waits.build();
  }

  private Match closest(int unit, double risk, double age) {
    Match best = new Match(unit, 0, Double.POSITIVE_INFINITY);
    for (int span = past.first(unit); span <= past.last(unit); span++) {
      double inRisk = (risks[span] - risk) / riskSpread;
      double inAge = AGE_WEIGHT * (past.entry[span] - age) / ageSpread;
      double distance = inRisk * inRisk + inAge * inAge;
      if (distance < best.distance() && past.isWatched(span)) {
        best = new Match(unit, span, distance);
      }
    }
    return best;
  }

  /** β·x at each reading, as an average of those so far that favours the recent. */
  private double[] smoothed(Lives lives, int unit) {
    double[] smooth = new double[lives.last(unit) - lives.first(unit) + 1];
    double sum = 0;
    double weight = 0;
    for (int i = 0; i < smooth.length; i++) {
      int span = lives.first(unit) + i;
      double kept = i == 0 ? 0 : Math.exp((lives.entry[span - 1] - lives.entry[span]) / memory);
      sum = kept * sum + fit.logRisk(lives, span);
      weight = kept * weight + 1;
      smooth[i] = sum / weight;
    }
    return smooth;
  }
}
