package org.sustain.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;

class FitTest {
  /** Each row is lower, upper, count and load. */
  private static final double[][] MIXED = {
    {12, 12, 1, 3},
    {20, 20, 2, 1},
    {31, 31, 1, 2},
    {45, 45, 1, 0},
    {0, 15, 2, 4},
    {0, 30, 1, 1},
    {10, 25, 3, 2},
    {30, 50, 2, 1},
    {40, Lives.NEVER, 4, 0},
    {18, Lives.NEVER, 2, 3}
  };

  /** R 4.2 and survival 3.5-3: survreg(Surv(lower, upper, type = "interval2") ~ load, weights). */
  @Test
  void agreesWithSurvregOnEveryKindOfCensoring() {
    Lives.Builder lives = new Lives.Builder(List.of(Simulated.LOAD), MIXED.length);
    Stream.of(MIXED).forEach(row -> lives.unit().span(0, row[0], row[1], row[2], row[3]));

    Fit fit = Fit.of(lives.build(), Progress.NONE);

    assertThat(fit.shape()).isCloseTo(4.30845642, within(1e-6));
    assertThat(fit.logShape().standardError()).isCloseTo(0.28021029, within(1e-6));
    assertThat(fit.logScale(term -> 0).value()).isCloseTo(3.92058662, within(1e-6));
    assertThat(fit.logScale(term -> 0).standardError()).isCloseTo(0.13386215, within(1e-6));
    assertThat(fit.coefficient(Simulated.LOAD).value()).isCloseTo(1.51299657, within(1e-6));
    assertThat(fit.coefficient(Simulated.LOAD).standardError()).isCloseTo(0.41494503, within(1e-6));
    assertThat(fit.logLikelihood()).isCloseTo(-25.40231124, within(1e-6));
    assertThat(fit.aic()).isCloseTo(56.80462248, within(1e-6));
  }

  @Property(tries = 40, seed = "1")
  void recoversKnownParameters(
      @ForAll long seed,
      @ForAll @DoubleRange(min = 0.5, max = 8) double shape,
      @ForAll @DoubleRange(min = -1.5, max = 1.5) double beta) {
    Lives lives = Simulated.lives(seed, 2_000, shape, beta, 1, load -> load);

    Fit fit = Fit.of(lives, Progress.NONE);

    assertCovers(fit.logShape(), Math.log(shape));
    assertCovers(fit.logScale(term -> 0), Math.log(100));
    assertCovers(fit.coefficient(Simulated.LOAD), beta);
    assertThat(Residuals.of(lives, fit).verdict()).isNotEqualTo(Residuals.Verdict.POOR);
  }

  @Property(tries = 40, seed = "2")
  void givesTheSameFitInAnyUnits(
      @ForAll long seed,
      @ForAll @IntRange(min = -9, max = 9) int timePower,
      @ForAll @IntRange(min = -9, max = 9) int readingPower) {
    double time = Math.pow(10, timePower);
    double reading = Math.pow(10, readingPower);
    Lives lives = Simulated.lives(seed, 200, 2, 0.7, 1, load -> load);
    Fit fit = Fit.of(lives, Progress.NONE);

    Fit rescaled =
        Fit.of(
            Simulated.lives(seed, 200, 2, 0.7, time, load -> (load + 5_000) * reading),
            Progress.NONE);

    assertThat(rescaled.shape()).isCloseTo(fit.shape(), within(1e-7));
    assertThat(rescaled.coefficient(Simulated.LOAD).value() * reading)
        .isCloseTo(fit.coefficient(Simulated.LOAD).value(), within(1e-7));
    assertThat(rescaled.logScale(term -> 5_000 * reading).value() - Math.log(time))
        .isCloseTo(fit.logScale(term -> 0).value(), within(1e-7));
    assertThat(rescaled.logLikelihood() + lives.failures() * Math.log(time))
        .isCloseTo(fit.logLikelihood(), within(1e-6));
  }

  @Property(tries = 20, seed = "3")
  void splittingALifeIntoSpansChangesNothing(@ForAll long seed) {
    Lives whole = Simulated.lives(seed, 100, 1.5, 0.5, 1, load -> load);
    Lives.Builder split = new Lives.Builder(whole.terms(), 2 * whole.size);
    for (int i = 0; i < whole.size; i++) {
      double middle = (whole.entry[i] + whole.time[i]) / 2;
      split
          .unit()
          .span(whole.entry[i], middle, Lives.NEVER, 1, whole.values[0][i])
          .span(middle, whole.time[i], whole.failedBy[i], 1, whole.values[0][i]);
    }

    assertThat(Fit.of(split.build(), Progress.NONE).logLikelihood())
        .isCloseTo(Fit.of(whole, Progress.NONE).logLikelihood(), within(1e-7));
  }

  @Test
  void aLargeTableStartedFromASampleEndsAtItsOwnPeak() {
    Lives lives = Simulated.lives(5, 120_000, 3, 0.4, 1, load -> load);

    Fit fit = Fit.of(lives, Progress.NONE);

    assertThat(new Likelihood(lives, fit.scaling).at(fit.point).score().getLInfNorm())
        .isLessThan(1e-5);
    assertCovers(fit.coefficient(Simulated.LOAD), 0.4);
  }

  @Test
  void screeningKeepsWhatMattersAndPassesOverNoiseCopiesAndConstants() {
    Lives source = Simulated.lives(9, 400, 2, 0.8, 1, load -> load);
    Random random = new Random(4);
    Lives.Builder lives =
        new Lives.Builder(
            Stream.of("noise", "load", "copy", "constant").map(Term::numeric).toList(),
            source.size);
    for (int i = 0; i < source.size; i++) {
      double load = source.values[0][i];
      lives
          .unit()
          .span(
              source.entry[i],
              source.time[i],
              source.failedBy[i],
              1,
              random.nextGaussian(),
              load,
              load,
              7);
    }

    assertThat(Screening.of(lives.build(), Progress.NONE).columns()).containsExactly("load");
  }

  private static void assertCovers(Estimate estimate, double truth) {
    assertThat(estimate.value()).isCloseTo(truth, within(4 * estimate.standardError()));
  }
}
