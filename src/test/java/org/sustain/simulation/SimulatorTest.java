package org.sustain.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.Exposure;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

class SimulatorTest {
  private static final double NEVER = Double.POSITIVE_INFINITY;
  private static final Weibull IMMORTAL = new Weibull(200, 1e9);

  @Test
  void anExponentialPartFailsAsPoisson() {
    Experience found =
        run(
            10_000,
            slot(new Weibull(1, 500), 0, Slot.Routine.NONE, Slot.Supply.AT_HAND),
            Programme.RUN_TO_FAILURE,
            4000);
    Distribution failures = found.of(Quantity.FAILURES);
    assertThat(failures.mean()).isCloseTo(20, within(2 * failures.margin()));
    assertThat(failures.deviation()).isCloseTo(Math.sqrt(20), withinPercentage(4));
    // The 5% and 95% points of Poisson(20).
    assertThat(failures.quantile(0.05)).isEqualTo(13);
    assertThat(failures.quantile(0.95)).isBetween(27.0, 28.0);
    assertThat(found.of(Quantity.STOCKOUTS).mean()).isZero();
    assertThat(found.of(Quantity.UNAVAILABILITY).mean()).isZero();
    // Even an instant's stop pays its setup.
    assertThat(found.of(Quantity.STOPPAGE_COST).mean())
        .isCloseTo(1000 * failures.mean(), within(1e-6));
  }

  /**
   * With a shutdown at every unit of time, the rule after a failure is classical replacement at an
   * age.
   */
  @Test
  void frequentShutdownsGiveTheCostRateOfTheTriggerChain() {
    ProportionalHazards part =
        new ProportionalHazards(
            new Weibull(3, 800),
            List.of(new Covariate(0.15, new DegradationPath.Power(1, 0.4), true)));
    Exposure first = part.exposure(0, 300);
    Exposure life = first.then(part.maintainedAt(300).exposure(300, 450));
    double rate =
        (first.survival() * 20 + life.survival() * 100 + life.failureProbability() * 900)
            / life.run();
    int horizon = 90_000;
    List<Programme.Job> jobs =
        IntStream.range(0, horizon / 450)
            .boxed()
            .flatMap(
                i ->
                    Stream.of(
                        new Programme.Job(450 * i + 300, false, Set.of()),
                        Programme.Job.replacing(450 * i + 450)))
            .toList();
    Slot slot =
        new Slot(
            part,
            part,
            0,
            0,
            new Slot.Routine(List.of(new Slot.Service(300, Set.of())), 450, NEVER),
            Slot.Supply.AT_HAND,
            new Slot.Charges(20, 100, 900));
    Experience found =
        run(
            horizon,
            slot,
            new Programme(
                IntStream.rangeClosed(0, horizon).mapToObj(i -> (double) i).toList(),
                Map.of(0, jobs)),
            500);
    assertThat(found.of(Quantity.WORK_COST).mean() / horizon)
        .isCloseTo(rate, withinPercentage(1.5));
  }

  @Test
  void aLatePartWaitsForTheFirstShutdownAfterItArrives() {
    // Ordered at 0, it comes at 250: too late for 100 and 200.
    Slot slot =
        slot(
            IMMORTAL,
            10,
            new Slot.Routine(List.of(), 1000, NEVER),
            new Slot.Supply(250, 0, 250, NEVER, 7, 2, 0));
    Experience found =
        run(
            500,
            slot,
            new Programme(
                List.of(100.0, 200.0, 300.0), Map.of(0, List.of(Programme.Job.replacing(0)))),
            10);
    assertThat(found.of(Quantity.LATE_PARTS).mean()).isEqualTo(1);
    assertThat(found.of(Quantity.SHUTDOWNS).mean()).isEqualTo(1);
    assertThat(found.of(Quantity.HOLDING_COST).mean()).isEqualTo(2 * 50);
    assertThat(found.of(Quantity.PARTS_COST).mean()).isEqualTo(7);
    assertThat(found.of(Quantity.UNAVAILABILITY).mean()).isCloseTo(5.0 / 505, within(1e-12));
  }

  @Test
  void severalOrdersAreOpenWhenTheLeadTimeIsLongerThanTheInterval() {
    Slot slot =
        slot(
            IMMORTAL,
            0,
            new Slot.Routine(List.of(), 100, NEVER),
            new Slot.Supply(250.1, 0, 250.1, NEVER, 1, 1, 0));
    Experience found =
        run(
            700,
            slot,
            new Programme(
                List.of(300.0, 400.0, 500.0, 600.0),
                Map.of(0, IntStream.range(0, 4).mapToObj(Programme.Job::replacing).toList())),
            10);
    assertThat(found.of(Quantity.LATE_PARTS).mean()).isZero();
    assertThat(found.of(Quantity.PARTS_COST).mean()).isEqualTo(4);
    assertThat(found.of(Quantity.HOLDING_COST).mean()).isCloseTo(0, within(1e-9));
  }

  @Test
  void afterAFailureEachJobGoesToTheNearestShutdown() {
    double[] shutdowns = {100, 200, 300};
    Slot.Routine routine = new Slot.Routine(List.of(), 100, NEVER);
    assertThat(replacementAfter(shutdowns, routine, 20)).isEqualTo(100);
    assertThat(replacementAfter(shutdowns, routine, 90)).isEqualTo(200);
    assertThat(replacementAfter(shutdowns, routine, 290))
        .as("the horizon is nearer")
        .isEqualTo(NEVER);
    assertThat(replacementAfter(shutdowns, new Slot.Routine(List.of(), 100, 5), 90))
        .as("200 is too late")
        .isEqualTo(100);
    assertThat(replacementAfter(new double[] {100, 390}, routine, 90))
        .as("it is nearly new at 100")
        .isEqualTo(390);
  }

  @Test
  void aHazardTooWildToFollowEndsTheRun() {
    DegradationPath steady = new DegradationPath.Power(1, 1);
    ProportionalHazards part =
        new ProportionalHazards(
            new Weibull(2, 500),
            List.of(new Covariate(1e7, steady, true), new Covariate(-1e7, steady, true)));
    Slot slot =
        new Slot(part, part, 0, 0, Slot.Routine.NONE, Slot.Supply.AT_HAND, Slot.Charges.NONE);
    assertThatThrownBy(() -> run(1000, slot, Programme.RUN_TO_FAILURE, 10))
        .isInstanceOf(Overrun.class);
  }

  @Test
  void cancellingStopsEveryThread() throws InterruptedException {
    SimulationProblem problem =
        problem(
            1e6,
            slot(new Weibull(1, 1), 0, Slot.Routine.NONE, Slot.Supply.AT_HAND),
            Programme.RUN_TO_FAILURE);
    List<Thread> workers = new ArrayList<>();
    assertThatThrownBy(
            () ->
                Simulator.run(
                    problem,
                    1_000_000,
                    1,
                    2,
                    (stage, fraction) -> {
                      Thread.getAllStackTraces().keySet().stream()
                          .filter(thread -> thread.getName().equals("simulation"))
                          .forEach(workers::add);
                      throw new CancellationException();
                    }))
        .isInstanceOf(CancellationException.class);
    for (Thread worker : workers) {
      worker.join(60_000);
    }
    assertThat(workers).isNotEmpty().noneMatch(Thread::isAlive);
  }

  static Slot slot(Weibull life, double duration, Slot.Routine routine, Slot.Supply supply) {
    ProportionalHazards part = new ProportionalHazards(life, List.of());
    return new Slot(part, part, 0, duration, routine, supply, Slot.Charges.NONE);
  }

  private static double replacementAfter(double[] shutdowns, Slot.Routine routine, double fitted) {
    JobQueue jobQueue = new JobQueue(shutdowns, 400, routine, List.of());
    jobQueue.restart(fitted);
    return jobQueue.replacement(0);
  }

  private static SimulationProblem problem(double horizon, Slot slot, Programme programme) {
    return new SimulationProblem(
        horizon, new SimulationProblem.Leaf(0), List.of(slot), List.of(programme), 1000, 0, 0.5);
  }

  private static Experience run(double horizon, Slot slot, Programme programme, int runs) {
    return Simulator.run(problem(horizon, slot, programme), runs, 1, 2, Progress.NONE).get(0);
  }
}
