package org.sustain.fitting;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;
import org.sustain.fitting.ReplacementRules.Rule;
import org.sustain.progress.Progress;

/**
 * Forecasts a unit's remaining life by nearest neighbours: from the past units that once had the
 * most similar age and risk. The hazard model says how risky a reading is, but not how the reading
 * will go on; the past units show that.
 */
final class NearestNeighbourForecast {
  /** The remaining life from now, and the median time to the trigger. */
  record Ahead(Fit life, double toTrigger) {}

  private record Match(int unit, int span, double distance) {}

  /** A unit's risk and age, each divided by its spread so that distances weigh both. */
  private record State(double risk, double age) {
    State rounded() {
      return new State(Math.rint(risk / GRAIN) * GRAIN, Math.rint(age / GRAIN) * GRAIN);
    }
  }

  /**
   * In a larger fleet, units whose states round to the same value share one forecast, for speed.
   */
  private static final int MOST_FORECASTS = 1_000;

  private static final double GRAIN = 0.05;
  private static final double FIRST_RADIUS = 0.01;
  private static final double WIDENING = 1.3;

  private static final Comparator<Match> NEARER =
      Comparator.comparingDouble(Match::distance).thenComparingInt(Match::span);
  private static final int NEAREST = 30;
  private static final int FEWEST_FAILURES = 5;

  /** The most spans that are searched. Searching more would hardly find closer matches. */
  private static final int MOST_SPANS = 100_000;

  /** Readings are smoothed over this share of the average life. */
  private static final double MEMORY = 0.025;

  /**
   * Age counts for less than risk in the distance, because readings say more about the time left.
   */
  private static final double AGE_WEIGHT = 0.5;

  private final Lives past;
  private final Fit fit;
  private final double memory;
  private final Neighbours spans;
  private final int[] owners;
  private final int wanted;
  private final boolean hasFailures;
  private final boolean shares;
  private final Map<State, Optional<Ahead>> forecasts = new HashMap<>();
  private final double[] nextTriggers;
  private final double riskSpread;
  private final double ageSpread;

  NearestNeighbourForecast(Lives lives, Fit fit, int inService) {
    shares = inService > MOST_FORECASTS;
    int stride = 1 + lives.size / MOST_SPANS;
    this.past = stride == 1 ? lives : lives.only(unit -> unit % stride == 0);
    this.fit = fit;
    memory = MEMORY * past.units().mapToDouble(past::age).average().orElseThrow();
    double[] risks =
        past.units()
            .mapToObj(unit -> smoothed(past, unit))
            .flatMapToDouble(Arrays::stream)
            .toArray();
    riskSpread = Math.max(1e-9, new StandardDeviation().evaluate(risks));
    ageSpread = new StandardDeviation().evaluate(past.entry, 0, past.size);
    int[] watched = IntStream.range(0, past.size).filter(past::isWatched).toArray();
    spans =
        new Neighbours(
            watched,
            Arrays.stream(risks).map(risk -> risk / riskSpread).toArray(),
            Arrays.stream(past.entry, 0, past.size)
                .map(age -> AGE_WEIGHT * age / ageSpread)
                .toArray());
    wanted =
        Math.min(
            NEAREST,
            (int) past.units().filter(unit -> past.isWatched(past.first(unit))).count() / 2);
    hasFailures = past.units().filter(past::failed).count() >= FEWEST_FAILURES;
    owners = new int[past.size];
    nextTriggers = new double[past.size];
    Rule balanced = ReplacementRules.balanced(fit);
    for (int unit = 0; unit < past.unitCount(); unit++) {
      double next = Lives.NEVER;
      for (int span = past.last(unit); span >= past.first(unit); span--) {
        owners[span] = unit;
        nextTriggers[span] = next;
        next = balanced.isDue(past.entry[span], fit.logRisk(past, span)) ? past.entry[span] : next;
      }
    }
  }

  /** The forecast from similar past units, or nothing if too few of them were seen to fail. */
  Optional<Ahead> like(Lives current, int unit) {
    double[] own = smoothed(current, unit);
    State state =
        new State(own[own.length - 1] / riskSpread, AGE_WEIGHT * current.age(unit) / ageSpread);
    return hasFailures && Double.isFinite(state.risk() + state.age())
        ? forecasts.computeIfAbsent(shares ? state.rounded() : state, this::forecast)
        : Optional.empty();
  }

  private Optional<Ahead> forecast(State state) {
    List<Match> matches = nearest(state);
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

  /** For each matched unit, the time from the match until it reached the given age or failed. */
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

  /** The nearest units, each at its nearest span, with enough of them that failed. */
  private List<Match> nearest(State state) {
    for (double radius = FIRST_RADIUS; ; radius *= WIDENING) {
      Map<Integer, Match> closest = new HashMap<>();
      spans.within(
          state.risk(),
          state.age(),
          radius,
          span ->
              closest.merge(
                  owners[span],
                  new Match(owners[span], span, spans.distance(span, state.risk(), state.age())),
                  BinaryOperator.minBy(NEARER)));
      if (closest.size() >= wanted
          && closest.keySet().stream().filter(past::failed).count() >= FEWEST_FAILURES) {
        List<Match> ranked = closest.values().stream().sorted(NEARER).toList();
        int[] failures =
            IntStream.range(0, ranked.size())
                .filter(i -> past.failed(ranked.get(i).unit()))
                .limit(FEWEST_FAILURES)
                .toArray();
        return ranked.subList(0, Math.max(failures[FEWEST_FAILURES - 1] + 1, wanted));
      }
    }
  }

  /** β·x at each reading, smoothed by a moving average that gives recent readings most weight. */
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
