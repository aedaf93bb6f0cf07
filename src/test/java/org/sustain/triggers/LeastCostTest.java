package org.sustain.triggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.progress.Progress;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

class LeastCostTest {
  private static final StoppingRules FREE = new StoppingRules(200, 0, 0, 1);
  private static final Prices PRICES = new Prices(1, 12, 80);
  private static final ProportionalHazards PUMP =
      new ProportionalHazards(
          new Weibull(2.6, 9000),
          List.of(
              new Covariate(0.9, new DegradationPath.Exponential(0.8, 0.0006), true),
              new Covariate(-0.8, new DegradationPath.Power(-0.0001, 1), false)));

  /** The ages are from SciPy's minimisation of the classical formula. */
  @ParameterizedTest
  @CsvSource({
    "2.5, 1000, 1, 5, 493.047",
    "6, 10000, 30, 5000, 3263.16",
    "1.5, 30000, 80, 250, 33029.45"
  })
  void withNoConditionsItIsClassicalAgeReplacement(
      double shape, double scale, double planned, double failure, double age) {
    TriggerChain chain =
        cheapest(
            new ProportionalHazards(new Weibull(shape, scale), List.of()),
            new Prices(0.1, planned, failure),
            FREE);

    assertThat(chain.triggers())
        .singleElement()
        .satisfies(trigger -> assertThat(trigger.time()).isCloseTo(age, withinPercentage(1e-3)));
  }

  @ParameterizedTest
  @CsvSource({"1, 5, 500", "0.5, 5, 1000", "3, 0.9, 446.4897557846246"})
  void runningToFailureIsANormalAnswer(double shape, double failure, double meanLife) {
    Prices prices = new Prices(0.5, 1, failure);

    TriggerChain chain =
        cheapest(new ProportionalHazards(new Weibull(shape, 500), List.of()), prices, FREE);

    assertThat(chain.triggers()).isEmpty();
    assertThat(chain.costRate(prices)).isCloseTo(failure / meanLife, withinPercentage(1e-6));
  }

  @Test
  void itsCostRateMatchesASimulation() {
    TriggerChain chain = cheapest(PUMP, PRICES, FREE);
    SplittableRandom random = new SplittableRandom(16);
    double cost = 0;
    double time = 0;
    for (int life = 0; life < 100_000; life++) {
      double[] outcome = simulate(chain, random);
      cost += outcome[0];
      time += outcome[1];
    }

    assertThat(chain.triggers()).hasSizeGreaterThan(2);
    assertThat(chain.costRate(PRICES)).isCloseTo(cost / time, withinPercentage(1.5));
  }

  @Property(seed = "17", tries = 40)
  void itIsNeverDearerThanAnotherPolicy(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double scale = Math.pow(10, random.nextInt(-3, 10));
    double exponent = random.nextDouble(0.2, 3);
    ProportionalHazards part =
        new ProportionalHazards(
            new Weibull(random.nextDouble(0.8, 6), scale),
            List.of(
                new Covariate(
                    random.nextDouble(8),
                    new DegradationPath.Power(Math.pow(scale, -exponent), exponent),
                    true),
                new Covariate(
                    random.nextDouble(1),
                    new DegradationPath.Exponential(1, random.nextDouble(2) / scale),
                    random.nextBoolean())));
    Prices prices = new Prices(random.nextDouble(0.2, 6), 10, random.nextDouble(5, 300));
    TriggerChain cheapest = cheapest(part, prices, FREE);
    List<Double> ages = cheapest.triggers().stream().map(Trigger::time).toList();

    List<Policy> rivals =
        new ArrayList<>(
            List.of(
                Policy.Ages.RUN_TO_FAILURE,
                LeastCost.solve(new LeastCost.Problem(part, prices, FREE, false), Progress.NONE)));
    DoubleStream.of(0.3, 1, 5, 50)
        .forEach(preference -> rivals.add(new Policy.Balanced(preference)));
    DoubleStream.of(0.5, 0.8, 0.95, 0.99).forEach(level -> rivals.add(new Policy.Threshold(level)));
    DoubleStream.of(0.97, 1.03)
        .forEach(
            stretch ->
                rivals.add(
                    new Policy.Ages(
                        ages.stream().map(age -> age * stretch).toList(),
                        cheapest.replacement().isPresent())));
    for (Policy rival : rivals) {
      for (int most : new int[] {1, 2, 4, 9}) {
        TriggerChain other =
            TriggerChain.solve(
                new TriggerProblem(part, rival, new StoppingRules(most, 0, 0, 1), Map.of()));
        assertThat(cheapest.costRate(prices))
            .as("%s", rival)
            .isLessThanOrEqualTo(other.costRate(prices) * (1 + 1e-7));
      }
    }
  }

  @Test
  void itKeepsTheCeilingAndTheShortestInterval() {
    TriggerChain chain = cheapest(PUMP, PRICES, new StoppingRules(200, 600, 0, 0.01));

    assertThat(chain.triggers())
        .isNotEmpty()
        .allMatch(
            trigger -> trigger.failureProbability() <= 0.01 + 1e-12 && trigger.interval() >= 600);
  }

  private static TriggerChain cheapest(
      ProportionalHazards part, Prices prices, StoppingRules limits) {
    return TriggerChain.solve(
        new TriggerProblem(
            part,
            LeastCost.solve(new LeastCost.Problem(part, prices, limits, true), Progress.NONE),
            limits,
            Map.of()));
  }

  /**
   * One life of the pump by thinning, from its hazard written out afresh; gives cost and length.
   */
  private static double[] simulate(TriggerChain chain, SplittableRandom random) {
    DoubleBinaryOperator hazard =
        (age, since) ->
            2.6
                / 9000
                * Math.pow(age / 9000, 1.6)
                * Math.exp(0.72 * Math.expm1(0.0006 * (age - since)) + 0.00008 * age);
    double cost = 0;
    double since = 0;
    for (Trigger trigger : chain.triggers()) {
      double highest = hazard.applyAsDouble(trigger.time(), since);
      for (double age = since + random.nextExponential() / highest;
          age < trigger.time();
          age += random.nextExponential() / highest) {
        if (random.nextDouble(highest) < hazard.applyAsDouble(age, since)) {
          return new double[] {cost + PRICES.failure(), age};
        }
      }
      cost +=
          trigger.action() == Trigger.Action.REPLACE ? PRICES.replacement() : PRICES.maintenance();
      since = trigger.time();
    }
    return new double[] {cost, since};
  }
}
