package org.sustain.triggers;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import org.apache.commons.math3.stat.descriptive.rank.Percentile;
import org.sustain.progress.Progress;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.ProportionalHazards;

/**
 * How far a chain's answer could be off, by seeded Monte Carlo over each β's standard error and
 * each path's noise. Every interval holds the middle 90% of the runs.
 *
 * @param reliability the band, at ages that run through each interval in turn
 * @param triggers for each trigger, the age at which its reliability is really reached
 */
public record Uncertainty(int runs, List<Interval> reliability, List<Interval> triggers) {
  private static final int RUNS = 1000;
  private static final int BAND_POINTS = 240;

  /** The 5th and 95th percentiles of something at this age. */
  public record Interval(double age, double low, double high) {}

  /** How uncertain one covariate is. */
  public record Spread(double standardError, double noise) {}

  /**
   * A run draws each β once, and each reading's distance from its path once for every interval.
   * Maintenance is done at the chain's own ages in every run.
   */
  public static Uncertainty of(
      TriggerChain chain, List<Spread> spreads, long seed, Progress progress) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] betaErrors = new double[RUNS][];
    Arrays.setAll(
        betaErrors,
        run ->
            spreads.stream()
                .mapToDouble(spread -> spread.standardError() * random.nextGaussian())
                .toArray());
    List<Interval> band = new ArrayList<>();
    List<Interval> triggers = new ArrayList<>();
    int steps = Math.max(4, BAND_POINTS / Math.max(1, chain.triggers().size()));
    for (Trigger trigger : chain.triggers()) {
      progress.report("Drawing uncertain wear", (double) triggers.size() / chain.triggers().size());
      ProportionalHazards mean = trigger.frontier().part();
      List<ProportionalHazards> parts =
          Arrays.stream(betaErrors)
              .map(
                  errors ->
                      mean.with(
                          (i, c) ->
                              new Covariate(
                                  c.beta() + errors[i],
                                  c.path(),
                                  c.restorable(),
                                  c.restoredAt(),
                                  spreads.get(i).noise() * random.nextGaussian())))
              .toList();
      double start = trigger.frontier().start();
      for (int step = 0; step <= steps; step++) {
        // Closer together at the start, where wear is steepest.
        double age = start + trigger.interval() * step * step / (steps * steps);
        band.add(middle(age, parts, part -> part.reliability(age)));
      }
      double level = mean.logLoad(trigger.time());
      triggers.add(
          middle(
              trigger.time(),
              parts,
              part -> part.ageAtLoad(start, level).orElse(Double.POSITIVE_INFINITY)));
    }
    return new Uncertainty(RUNS, List.copyOf(band), List.copyOf(triggers));
  }

  private static Interval middle(
      double age, List<ProportionalHazards> parts, ToDoubleFunction<ProportionalHazards> value) {
    // This estimator picks a run rather than interpolating, so an infinite age stays meaningful.
    Percentile percentile = new Percentile().withEstimationType(Percentile.EstimationType.R_3);
    percentile.setData(
        parts.stream()
            .mapToDouble(value)
            .map(found -> Math.min(found, Double.MAX_VALUE))
            .toArray());
    double high = percentile.evaluate(95);
    return new Interval(
        age, percentile.evaluate(5), high == Double.MAX_VALUE ? Double.POSITIVE_INFINITY : high);
  }
}
