package org.sustain.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.commons.math3.distribution.GammaDistribution;
import org.apache.commons.math3.random.RandomGenerator;
import org.apache.commons.math3.random.Well19937c;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.sustain.reliability.Weibull;

/** Lives out one position, part by part, with none of the model's formulas. */
class RenewalSimulationTest {
  private static final int CYCLES = 40_000;
  private static final double HORIZON = 10_000;

  @Property(seed = "12", tries = 20)
  void theRenewalFormulasMatchSimulation(@ForAll long seed) {
    RandomGenerator random = new Well19937c(seed);
    double lead = 20 + 600 * random.nextDouble();
    Part.Bid bid =
        new Part.Bid(
            "s",
            500,
            new LeadTime(lead, lead * (0.1 + random.nextDouble())),
            random.nextDouble() - 0.5,
            0.2);
    Part part =
        new Part(
            new Weibull(0.8 + 4 * random.nextDouble(), 1000),
            1,
            800,
            30 * random.nextDouble(),
            List.of(bid));
    OrderingRules rules = new OrderingRules(SupplyModel.RENEWAL, 0.6, 0.95, HORIZON);
    List<Option> options = new ArrayList<>(rules.options(part));
    options.add(rules.delayed(part, options.get(1), 2));

    for (Option option : options) {
      double[][] cycles = simulate(part, option, random);
      assertRate(cycles[0], cycles[1], option.availability());
      assertRate(cycles[0], cycles[2], option.purchase() / HORIZON);
      assertRate(cycles[0], cycles[3], option.holding() / HORIZON);
      assertRate(cycles[0], cycles[4], option.stockout() / HORIZON);
    }
  }

  /** For each cycle: its length, its time up, and its purchase, holding and stock-out costs. */
  private static double[][] simulate(Part part, Option option, RandomGenerator random) {
    LeadTime lead = option.bid().leadTime();
    double spread = lead.deviation() * lead.deviation() / lead.mean();
    GammaDistribution deliveries = new GammaDistribution(random, lead.mean() / spread, spread);
    double[][] cycles = new double[5][CYCLES];
    for (int i = 0; i < CYCLES; i++) {
      double hazard = -Math.log(random.nextDouble()) / Math.exp(option.bid().beta());
      double failure = part.life().scale() * Math.pow(hazard, 1 / part.life().shape());
      double arrival = Math.min(option.orderAge(), failure) + deliveries.sample();
      cycles[0][i] = Math.max(failure, arrival) + part.duration();
      cycles[1][i] = failure;
      cycles[2][i] = option.bid().price();
      cycles[3][i] = part.holding() * Math.max(0, failure - arrival);
      cycles[4][i] = arrival > failure ? part.stockout() : 0;
    }
    return cycles;
  }

  /** Within five standard errors, or one event's worth where events are too rare to have any. */
  private static void assertRate(double[] lengths, double[] amounts, double expected) {
    SummaryStatistics excess = new SummaryStatistics();
    IntStream.range(0, CYCLES).forEach(i -> excess.addValue(amounts[i] - expected * lengths[i]));
    double error = excess.getStandardDeviation() / Math.sqrt(CYCLES);
    assertThat(excess.getMean()).isCloseTo(0, within(5 * error + 800.0 / CYCLES));
  }
}
