package org.sustain.triggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.junit.jupiter.api.Test;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

class TriggerChainTest {
  private static final Policy BALANCED = new Policy.Balanced(1);
  private static final ProportionalHazards PUMP =
      new ProportionalHazards(
          new Weibull(2.6, 9000),
          List.of(
              new Covariate(0.35, new DegradationPath.Exponential(0.4, 0.0004), true),
              new Covariate(-0.8, new DegradationPath.Power(-0.0001, 1), false),
              new Covariate(0.01, new DegradationPath.Logarithmic(18, 0.002), true)));

  @Test
  void mixedWearMatchesAnIndependentCalculation() {
    // From SciPy's brentq and quad on the formulas in docs/methods/triggers.md.
    Trigger last =
        solve(PUMP, new Policy.Balanced(3), new StoppingRules(4, 0, 0, 1), Map.of())
            .triggers()
            .get(3);

    assertThat(last.time()).isCloseTo(5171.967612792396, within(1e-6));
    assertThat(last.frontier().peak()).isCloseTo(6379.932887236922, within(1e-6));
    assertThat(last.reliabilityBefore()).isCloseTo(0.6654162431848996, within(1e-10));
    assertThat(last.reliabilityAfter()).isCloseTo(0.6989093358306671, within(1e-10));
    assertThat(last.failureProbability()).isCloseTo(0.06808638116813491, within(1e-9));
    assertThat(last.action()).isEqualTo(Trigger.Action.REPLACE);
  }

  @Property(seed = "3")
  void aNewPartsBalancedTriggerIsAlwaysAtTheSameReliability(
      @ForAll @DoubleRange(min = 0.3, max = 20) double shape,
      @ForAll @IntRange(min = -3, max = 9) int decade,
      @ForAll @DoubleRange(min = 0, max = 5) double beta) {
    double scale = Math.pow(10, decade);
    ProportionalHazards part =
        new ProportionalHazards(
            new Weibull(shape, scale),
            List.of(new Covariate(beta, new DegradationPath.Exponential(1, 2 / scale), true)));

    // The root of 1 − (e·R·ln R)² = (1 − R)/(1 − 1/e), from SciPy's brentq.
    assertThat(
            solve(part, BALANCED, new StoppingRules(1, 0, 0, 1), Map.of())
                .triggers()
                .get(0)
                .reliabilityBefore())
        .isCloseTo(0.68363796, within(1e-8));
  }

  @Property(seed = "4", tries = 400)
  @StatisticsReport(onFailureOnly = true)
  void anyWearGivesOrderedFiniteTriggersOrNone(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double scale = Math.pow(10, random.nextDouble(-3, 9));
    List<Covariate> conditions = new ArrayList<>();
    for (int i = random.nextInt(4); i > 0; i--) {
      double size = random.nextGaussian() * Math.pow(10, random.nextInt(-6, 6));
      double pace = Math.pow(10, random.nextDouble(-2, 2));
      DegradationPath path =
          List.of(
                  new DegradationPath.Power(size, pace),
                  new DegradationPath.Exponential(size, pace),
                  new DegradationPath.Logarithmic(size, pace))
              .get(random.nextInt(3));
      conditions.add(new Covariate(random.nextGaussian(), path, random.nextBoolean()));
    }
    ProportionalHazards part =
        new ProportionalHazards(
            new Weibull(Math.pow(10, random.nextDouble(-1.3, 2.3)), scale), conditions);

    TriggerChain chain =
        solve(
            part,
            new Policy.Balanced(Math.pow(10, random.nextDouble(-3, 3))),
            new StoppingRules(12, 0, 0, 1),
            Map.of());

    Statistics.label("there are triggers to check")
        .collect(!chain.triggers().isEmpty())
        .coverage(cases -> cases.check(true).percentage(share -> share > 50));
    assertThat(chain.triggers())
        .allSatisfy(
            trigger -> {
              assertThat(trigger.frontier().contains(trigger.time())).isTrue();
              assertThat(
                      DoubleStream.of(
                          trigger.failureProbability(),
                          trigger.reliabilityBefore(),
                          trigger.reliabilityAfter()))
                  .allMatch(value -> value >= 0 && value <= 1);
            });
  }

  @Test
  void aLargerPreferenceIsEarlier() {
    assertThat(first(new Policy.Balanced(4))).isLessThan(first(BALANCED));
    assertThat(first(new Policy.Balanced(0.25))).isGreaterThan(first(BALANCED));
  }

  @Test
  void eachStoppingRuleMakesTheLastTriggerAReplacement() {
    TriggerChain shortest = solve(PUMP, BALANCED, new StoppingRules(200, 300, 0, 1), Map.of());
    TriggerChain restored = solve(PUMP, BALANCED, new StoppingRules(200, 0, 0.7, 1), Map.of());
    List<Trigger> all = solve(PUMP, BALANCED, new StoppingRules(30, 0, 0, 1), Map.of()).triggers();

    assertThat(shortest.ending()).isEqualTo(TriggerChain.Ending.MINIMUM_INTERVAL);
    assertThat(shortest.triggers())
        .hasSize((int) all.stream().takeWhile(trigger -> trigger.interval() >= 300).count());
    assertThat(restored.ending()).isEqualTo(TriggerChain.Ending.REPLACE_BELOW);
    assertThat(restored.triggers())
        .hasSize(
            1 + (int) all.stream().takeWhile(trigger -> trigger.reliabilityAfter() >= 0.7).count());
  }

  @Test
  void aPickMovesLaterTriggersAndOneOffTheFrontierIsFlagged() {
    List<Trigger> triggers =
        solve(PUMP, BALANCED, new StoppingRules(3, 0, 0, 1), Map.of(1, at(2000), 2, at(1500)))
            .triggers();

    assertThat(triggers)
        .extracting(Trigger::origin)
        .containsExactly(
            Trigger.Origin.PICKED, Trigger.Origin.PICK_OFF_FRONTIER, Trigger.Origin.POLICY);
    assertThat(triggers.get(1).frontier().start()).isEqualTo(2000);
  }

  @Test
  void wearThatOnlyHelpsHasNoTrigger() {
    ProportionalHazards part =
        new ProportionalHazards(
            new Weibull(2, 100), List.of(new Covariate(-1, new DegradationPath.Power(1, 1), true)));

    assertThat(solve(part, BALANCED, new StoppingRules(3, 0, 0, 1), Map.of()).triggers()).isEmpty();
  }

  @Test
  void theCostRateOfAConstantHazardHasAClosedForm() {
    TriggerChain chain =
        solve(
            new ProportionalHazards(new Weibull(1, 500), List.of()),
            new Policy.Threshold(0.8),
            new StoppingRules(1, 0, 0, 1),
            Map.of());

    assertThat(chain.costRate(new Prices(0, 1, 5)))
        .isCloseTo((0.8 + 0.2 * 5) / (0.2 * 500), within(1e-12));
  }

  private static double first(Policy policy) {
    return solve(PUMP, policy, new StoppingRules(1, 0, 0, 1), Map.of()).triggers().get(0).time();
  }

  private static TriggerChain solve(
      ProportionalHazards part,
      Policy policy,
      StoppingRules rules,
      Map<Integer, TriggerProblem.Pick> picks) {
    return TriggerChain.solve(new TriggerProblem(part, policy, rules, picks));
  }

  private static TriggerProblem.Pick at(double time) {
    return new TriggerProblem.Pick(OptionalDouble.of(time), false, Set.of());
  }
}
