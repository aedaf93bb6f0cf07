package org.sustain.operations;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.special.Gamma;
import org.apache.commons.math3.util.CombinatoricsUtils;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Fleet;
import org.sustain.planning.Following;

/** The simulator against formulas from renewal and queueing theory, and against published cases. */
class ClosedFormsTest {
  @Test
  void ageReplacementCostsWhatTheRenewalRewardTheoremSays() {
    Fleet fleet =
        Fleet.over(200_000)
            .part("p", 3, 800, "costs: {fitting: 500, breakdown: 4000}")
            .line("p", "replaceAt: 420");
    UnivariateFunction survival = age -> Math.exp(-Math.pow(age / 800, 3));
    double cycle = 4000 - 3500 * survival.value(420);

    assertThat(average(fleet, 100).cost())
        .isCloseTo(200_000 * cycle / integral(survival, 420), withinPercentage(1));
  }

  @Test
  void aFleetThatSharesSparesWaitsAsPalmsTheoremSaysWhateverTheLeadTimesSpread() {
    Fleet fleet =
        Fleet.over(300_000)
            .units(6)
            .part(
                "p",
                1,
                1500,
                "offers: [{supplier: 'a', price: 0, leadTime: 700, leadTimeDeviation: 500}]")
            .line("p", "stock: 2");
    double weight = 1;
    double all = 0;
    double waiting = 0;
    for (int ordered = 0; ordered <= 8; ordered++) {
      int down = Math.max(0, ordered - 2);
      all += weight;
      waiting += weight * down;
      weight *= (6 - down) * 700.0 / 1500 / (ordered + 1);
    }

    Tally average = average(fleet, 100);

    assertThat(average.unavailability()).isCloseTo(waiting / all / 6, withinPercentage(1.5));
    assertThat(average.downtime(Cause.WAITING_FOR_PART))
        .isCloseTo(average.downtime(), withinPercentage(1e-6));
  }

  @Test
  void unitsQueueForOneCrewAsTakacsSays() {
    Fleet fleet =
        Fleet.over(100_000)
            .units(5)
            .with("operations: {crews: 1}")
            .part("p", 1, 400, "maintenance: {duration: 60}");
    double sum = 0;
    double product = 1;
    for (int k = 0; k < 5; k++) {
      sum += CombinatoricsUtils.binomialCoefficient(4, k) * product;
      product *= Math.expm1((k + 1) * 60.0 / 400);
    }
    double busy = 1 - 1 / (1 + 5 * 60.0 / 400 * sum);

    Tally average = average(fleet, 100);

    assertThat(average.crewsAtWork()).isCloseTo(busy, withinPercentage(1));
    assertThat(1 - average.unavailability()).isCloseTo(busy * 400 / 60 / 5, withinPercentage(1));
    assertThat(average.downtime(Cause.REPAIR)).isCloseTo(busy * 100_000, withinPercentage(1));
  }

  @Test
  void aStoppedUnitDoesNotAgeAsBarlowAndProschanAssume() {
    Fleet fleet =
        Fleet.over(200_000)
            .part("p", 2, 400, "maintenance: {duration: 70}")
            .part("q", 4, 250, "maintenance: {duration: 30}");
    double down = 70 / (400 * Gamma.gamma(1.5)) + 30 / (250 * Gamma.gamma(1.25));

    assertThat(average(fleet, 50).unavailability())
        .isCloseTo(down / (1 + down), withinPercentage(1));
  }

  @Test
  void aColdStandbyIsErlangsLossSystem() {
    Fleet fleet =
        Fleet.over(100_000)
            .part("p", 1, 200, "maintenance: {duration: 90, online: true}")
            .with(
                "system: {standby: 1, of: [{position: 'x', component: 'p'}, {position: 'y',"
                    + " component: 'p'}]}");
    double load = 90.0 / 200;

    assertThat(average(fleet, 200).unavailability())
        .isCloseTo(load * load / 2 / (1 + load + load * load / 2), withinPercentage(2));
  }

  /** ReliaWiki's repairable system, whose lives are fixed. Life limits stand for them. */
  @Test
  void twoFixedLivesInSeriesAreAvailableAsPublished() {
    Fleet fleet =
        Fleet.over(300)
            .part("p", 50, 1e6, "maintenance: {duration: 10, lifeLimit: 100}")
            .part("q", 50, 1e6, "maintenance: {duration: 10, lifeLimit: 120}");

    assertThat(1 - average(fleet, 2).unavailability()).isCloseTo(0.86667, within(1e-5));
  }

  /** RePyability's guide to spares, where a Poisson rule would say 32. */
  @Test
  void twentyWearingPumpsNeedTwentyEightSpares() {
    IntFunction<Double> fillRate =
        stock ->
            average(
                    Fleet.over(400_000)
                        .units(20)
                        .part(
                            "p",
                            2.5,
                            2000,
                            "onHand: %d, offers: [{supplier: 'a', price: 0, leadTime: 2016}]",
                            stock)
                        .line("p", "stock: %d", stock),
                    20)
                .of(0)
                .fillRate();

    assertThat(fillRate.apply(27)).isLessThan(0.95);
    assertThat(fillRate.apply(28)).isGreaterThan(0.95);
  }

  @Test
  void maintenanceRestoresWearButNotAge() {
    Fleet fleet =
        Fleet.over(200_000)
            .part(
                "p",
                2,
                1500,
                "conditions: [{id: 'w', beta: 0.02, path: {model: 'power', coefficient: 0.3,"
                    + " exponent: 1}}]")
            .line("p", "maintainEvery: 250, replaceAt: 500");
    double first = integral(age -> 2 * age / 1500 / 1500 * Math.exp(0.006 * age), 250);
    double second =
        integral(since -> 2 * (250 + since) / 1500 / 1500 * Math.exp(0.006 * since), 250);

    Account account = average(fleet, 200).of(0);

    assertThat(account.failures() / account.used())
        .isCloseTo(1 - Math.exp(-first - second), withinPercentage(1.5));
  }

  @Test
  void aMonitoredPartIsReplacedByItsWearAndNotItsUse() {
    IntFunction<Fleet> fleet =
        monitored ->
            Fleet.over(100_000)
                .part("p", 50, 1e7, "wearSpread: 0.5, monitored: %b", monitored == 1)
                .line("p", "replaceAt: 200");

    assertThat(average(fleet.apply(0), 2).of(0).used()).isCloseTo(500, within(1.0));
    // A life is 200 / s, and the mean of 1 / s is exp(0.5² / 2).
    assertThat(average(fleet.apply(1), 100).of(0).used())
        .isCloseTo(500 / Math.exp(0.125), withinPercentage(1));
  }

  private static Tally average(Fleet fleet, int runs) {
    Following following = fleet.following();
    Engine engine = new Engine(following.setup().model());
    Tally sum = new Tally(following.setup().operation());
    IntStream.range(0, runs)
        .forEach(run -> sum.add(engine.play(following.strategy(), Runs.luck(7, run)), 1.0 / runs));
    return sum;
  }

  private static double integral(UnivariateFunction function, double to) {
    return new SimpsonIntegrator().integrate(1_000_000, function, 0, to);
  }
}
