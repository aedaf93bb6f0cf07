package org.sustain.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.progress.Progress;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.Weibull;
import org.sustain.text.Figures;

class JudgingTest {
  @Test
  void kaplanMeierCountsOnlyTheUnitsBeingWatched() {
    Lives lives =
        new Lives.Builder(List.of(), 5)
            .unit()
            .span(0, 2, 2, 1)
            .unit()
            .span(0, 3, Lives.NEVER, 1)
            .unit()
            .span(0, 5, 5, 2)
            .unit()
            .span(4, 9, Lives.NEVER, 1)
            .build();

    // One of four fails at 2; then two of three at 5, after one has left and one has joined.
    assertThat(ObservedSurvival.of(lives))
        .extracting(step -> Figures.rounded(step.after(), 9))
        .containsExactly(0.75, 0.25);
  }

  @Test
  void turnbullPoolsInspectionsThatContradictEachOther() {
    Lives.Builder lives = new Lives.Builder(List.of(), 6);
    double[][] ageFailedWorking = {{10, 1, 9}, {20, 6, 4}, {30, 4, 6}};
    Stream.of(ageFailedWorking)
        .forEach(
            row ->
                lives
                    .unit()
                    .span(0, 0, row[0], row[1])
                    .unit()
                    .span(0, row[0], Lives.NEVER, row[2]));

    assertThat(ObservedSurvival.of(lives.build()))
        .extracting(step -> Figures.rounded(step.after(), 4))
        .containsExactly(0.9, 0.5);
  }

  @Test
  void withNoReadingsTheModelsCurveIsTheWeibullWithItsUsualBounds() {
    Lives lives = Simulated.plain(16, 34, 53, 75, 93, 120, -60, -130);
    Fit fit = Fit.of(lives, Progress.NONE);
    Estimate logScale = fit.logScale(term -> 0);
    List<ModelSurvival.Point> curve = ModelSurvival.of(lives, fit);

    assertThat(curve)
        .allSatisfy(
            point ->
                assertThat(point.load())
                    .isCloseTo(
                        Math.pow(point.age() / Math.exp(logScale.value()), fit.shape()),
                        within(1e-9)));
    ModelSurvival.Point atScale =
        curve.stream()
            .min(Comparator.comparingDouble(point -> Math.abs(point.load() - 1)))
            .orElseThrow();
    assertThat(Math.log(atScale.high() / atScale.load()))
        .isCloseTo(1.96 * fit.shape() * logScale.standardError(), withinPercentage(1));
  }

  @Test
  void twoKindsOfFailureMixedAreAPoorFit() {
    Lives mixed =
        Simulated.plain(
            IntStream.range(0, 100).mapToDouble(i -> i < 50 ? 10 + i / 10.0 : 1000 + i).toArray());

    assertThat(Residuals.of(mixed, Fit.of(mixed, Progress.NONE)).verdict())
        .isEqualTo(Residuals.Verdict.POOR);
  }

  @ParameterizedTest
  @MethodSource("paths")
  void eachFormulaIsRecoveredAndRanksFirst(DegradationPath truth) {
    double[] ages = IntStream.range(0, 60).mapToDouble(i -> 25 * (i % 20)).toArray();
    Traces traces =
        new Traces(
            "wear",
            IntStream.range(0, 60).map(i -> i / 20).toArray(),
            ages,
            Arrays.stream(ages).map(age -> 40 + truth.drift(age)).toArray(),
            new double[60]);

    PathFit best = PathFit.ranked(traces, Progress.NONE).get(0);

    assertThat(best.path()).hasSameClassAs(truth);
    assertThat(best.nominal()).isCloseTo(40, within(1e-4));
    assertThat(best.path().drift(700)).isCloseTo(truth.drift(700), withinPercentage(1e-3));
  }

  static Stream<DegradationPath> paths() {
    return Stream.of(
        new DegradationPath.Power(-0.002, 1.4),
        new DegradationPath.Exponential(0.5, 0.006),
        new DegradationPath.Exponential(-3, -0.01),
        new DegradationPath.Logarithmic(2, 0.05));
  }

  @Test
  void theBalancedPolicyUsesTheTrueRoot() {
    assertThat(Backtest.BALANCED_RELIABILITY).isCloseTo(0.68363796, within(1e-8));
  }

  @Test
  void theFixedAgeIsTheOneThatAPlainSearchFinds() {
    Fit fit = Fit.of(Simulated.plain(46, 64, 83, 105, 123, 150), Progress.NONE);
    Weibull life = new Weibull(fit.shape(), Math.exp(fit.logScale(term -> 0).value()));
    double best = 0;
    double least = Double.MAX_VALUE;
    double run = 0;
    for (int i = 1; i < 20_000; i++) {
      run += 0.01 * life.survival(0.01 * i - 0.005);
      double rate = (1 + 9 * life.failureProbability(0.01 * i)) / run;
      best = rate < least ? 0.01 * i : best;
      least = Math.min(least, rate);
    }

    ReplacementRules.Rule rule = ReplacementRules.fixedAge(fit, new Backtest.Terms(1, 10, 2));

    assertThat(rule.isDue(best - 0.02, 0)).isFalse();
    assertThat(rule.isDue(best + 0.02, 0)).isTrue();
  }

  @Test
  void aUnitIsJudgedByTheOtherFoldsAlone() {
    // The even units all fail near 100, and the odd near 1,000.
    Lives lives =
        Simulated.plain(
            IntStream.range(0, 20)
                .mapToDouble(i -> (i % 2 == 0 ? 100 : 1000) * (1 + i / 200.0))
                .toArray());

    Backtest test = Backtest.of(lives, new Backtest.Terms(1, 10, 2), Progress.NONE);

    assertThat(test.result(Backtest.Strategy.AGE).failures()).isEqualTo(10);
    assertThat(test.result(Backtest.Strategy.RUN_TO_FAILURE).costRate())
        .isCloseTo(200.0 / (1045 + 10_500), within(1e-12));
  }

  @Test
  void withFixedReadingsTheOutlookIsTheConditionalWeibull() {
    Lives lives = Simulated.plain(16, 34, 53, 75, 93, 120, -10, -130);
    Fit fit = Fit.of(lives, Progress.NONE);
    Weibull life = new Weibull(fit.shape(), Math.exp(fit.logScale(term -> 0).value()));

    List<Outlook> fleet =
        Outlook.ranked(new Records(lives, List.of(), List.of()), fit, lives, 20, Progress.NONE);

    assertThat(fleet)
        .extracting(Outlook::age, Outlook::isDue)
        .containsExactly(tuple(130.0, true), tuple(10.0, false));
    Outlook young = fleet.get(1);
    assertThat(life.survival(10 + young.remaining()) / life.survival(10))
        .isCloseTo(0.5, within(1e-9));
    assertThat(life.survival(10 + young.high()) / life.survival(10)).isCloseTo(0.05, within(1e-9));
    assertThat(young.failureProbability())
        .isCloseTo(1 - life.survival(30) / life.survival(10), within(1e-9));
    assertThat(life.survival(10 + young.toTrigger())).isCloseTo(0.68363796, within(1e-7));
  }
}
