package org.sustain.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import net.jqwik.api.statistics.StatisticsReport;
import org.apache.commons.math3.stat.descriptive.SummaryStatistics;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Fleet;
import org.sustain.planning.Following;
import org.sustain.reliability.Estimate;

/** What must hold in every run of every fleet. */
class EngineTest {
  private record Arrival(int item, int count, double time) {}

  /** One run of a random fleet, with all that happened in it. */
  private static final class Played implements Journal {
    final List<Job> jobs = new ArrayList<>();
    final List<Arrival> arrivals = new ArrayList<>();
    final Operation operation;
    final Engine engine;
    final Tally tally;

    Played(long seed) {
      Following following = Fleet.random(seed).following();
      operation = following.setup().operation();
      engine = new Engine(following.setup().model());
      engine.start(following.strategy(), seed, this);
      tally = engine.advanceTo(operation.period());
    }

    @Override
    public boolean wantsDetail() {
      return true;
    }

    @Override
    public void started(Job job) {
      jobs.add(job);
    }

    @Override
    public void ordered(int item, int number, int count, double time, double arrival) {
      arrivals.add(new Arrival(item, count, arrival));
    }

    int itemOf(Job job) {
      return operation.positions().get(job.position());
    }
  }

  @Property(seed = "1", tries = 60)
  void partsOrderedAreUsedShelvedOrOnTheirWay(@ForAll long seed) {
    Played run = new Played(seed);
    for (int item = 0; item < run.operation.items().size(); item++) {
      Account account = run.tally.of(item);
      assertThat(account.ordered())
          .isEqualTo(
              account.used()
                  + run.engine.onShelf(item)
                  + run.engine.onOrder(item)
                  - run.operation.items().get(item).onHand());
      assertThat(account.parts()).isEqualTo(200 * account.used());
    }
  }

  @Property(seed = "2", tries = 60)
  void thereAreNeverMoreJobsThanCrews(@ForAll long seed) {
    Played run = new Played(seed);
    assertThat(run.jobs)
        .isNotEmpty()
        .allSatisfy(
            job ->
                assertThat(
                        run.jobs.stream()
                            .filter(
                                other ->
                                    other.start() <= job.start()
                                        && other.end() > job.start() + 1e-6)
                            .count())
                    .isLessThanOrEqualTo(run.operation.crews()));
  }

  @Property(seed = "3", tries = 60)
  void noJobStartsWithoutItsPart(@ForAll long seed) {
    Played run = new Played(seed);
    int[] used = new int[run.operation.items().size()];
    for (Journal.Job job : run.jobs.stream().filter(Journal.Job::replacement).toList()) {
      int item = run.itemOf(job);
      int come =
          run.arrivals.stream()
              .filter(order -> order.item() == item && order.time() <= job.start() + 1e-6)
              .mapToInt(Arrival::count)
              .sum();
      assertThat(++used[item]).isLessThanOrEqualTo(come + run.operation.items().get(item).onHand());
    }
  }

  @Property(seed = "4", tries = 60)
  @StatisticsReport(onFailureOnly = true)
  void noPartOutlivesItsLimit(@ForAll long seed) {
    Played run = new Played(seed);
    Statistics.label("some job is on a part with a life limit")
        .collect(
            run.jobs.stream()
                .anyMatch(
                    job ->
                        Double.isFinite(
                            run.operation.items().get(run.itemOf(job)).work().lifeLimit())))
        .coverage(cases -> cases.check(true).percentage(share -> share > 20));
    assertThat(run.jobs)
        .allSatisfy(
            job ->
                assertThat(job.age())
                    .isLessThanOrEqualTo(
                        run.operation.items().get(run.itemOf(job)).work().lifeLimit() + 1e-6));
  }

  @Property(seed = "5", tries = 40)
  void aRunDependsOnItsLuckAndNotOnTheRunsBeforeIt(@ForAll long seed) {
    Following following = Fleet.random(seed).following();
    Engine used = new Engine(following.setup().model());
    used.play(following.strategy().runToFailure(), seed + 1);

    assertThat(used.play(following.strategy(), seed).cost())
        .isEqualTo(new Played(seed).tally.cost());
  }

  @Property(seed = "6", tries = 12)
  void failuresAverageTheHazardThatPartsMeet(@ForAll long seed) {
    Following following = Fleet.random(seed).following();
    Engine engine = new Engine(following.setup().model());
    SummaryStatistics excess = new SummaryStatistics();
    for (int run = 0; run < 1_000; run++) {
      engine.startCounting(following.strategy(), Runs.luck(seed, run));
      excess.addValue(engine.advanceTo(following.setup().period()).total(Account::excessFailures));
    }
    Estimate mean = Estimate.of(excess);

    assertThat(Math.abs(mean.mean())).isLessThan(2 * mean.margin());
  }

  @Test
  void aChangeToOneComponentLeavesAnothersLivesAsTheyWere() {
    Following following =
        Fleet.over(50_000).part("p", 2, 400, "").part("q", 2, 400, "").following();
    Engine engine = new Engine(following.setup().model());
    Strategy own = following.strategy();
    double failures = engine.play(own, 3).of(0).failures();

    assertThat(engine.play(own.with(1, own.lines().get(1).withReplaceAt(90)), 3).of(0).failures())
        .isEqualTo(failures)
        .isGreaterThan(100);
  }
}
