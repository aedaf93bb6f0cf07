package org.sustain.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.CancellationException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.storage.Sample;

class OptimizerTest {
  private static final Optimizer.Limit BRIEF = new Optimizer.Limit.Steps(1500);

  @Property(seed = "18", tries = 60)
  void itKeepsEveryLimitAndPinAndIsNeverWorseThanGhlsa(@ForAll long seed) {
    ScheduleProblem problem = Plants.pinned(seed);
    Schedule start = Ghlsa.solve(problem, 0.6, Progress.NONE).schedule();

    Schedule found = Optimizer.improve(problem, start, BRIEF, seed, Progress.NONE, better -> {});

    assertThat(found.penalty().total())
        .isCloseTo(Plants.recount(problem, found), withinPercentage(1e-8))
        .isLessThanOrEqualTo(start.penalty().total());
  }

  @Property(seed = "19", tries = 30)
  void itIsNoWorseThanExhaustiveSearchOverAGrid(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<RecurringJob> jobs =
        Stream.generate(
                () ->
                    new RecurringJob(
                        random.doubles(random.nextInt(1, 3), 2.5, 8).boxed().toList(),
                        random.nextDouble(2),
                        1,
                        random.nextDouble(1, 20),
                        random.nextDouble(1, 10),
                        Double.POSITIVE_INFINITY))
            .limit(random.nextInt(2, 5))
            .toList();
    ScheduleProblem problem =
        new ScheduleProblem(jobs, 10, random.nextDouble(5, 60), 8, 1, List.of(), List.of());

    Schedule found =
        Optimizer.improve(
            problem,
            Ghlsa.tune(problem, Progress.NONE).schedule(),
            new Optimizer.Limit.Steps(20_000),
            1,
            Progress.NONE,
            better -> {});

    double exhaustive =
        IntStream.range(1, 1 << 11)
            .mapToDouble(
                grid ->
                    problem.setupPenalty() * Integer.bitCount(grid)
                        + jobs.stream()
                            .mapToDouble(job -> cheapest(job, grid, -1, job.firstDue(), 0))
                            .sum())
            .min()
            .orElseThrow();
    assertThat(found.penalty().total()).isLessThanOrEqualTo(exhaustive + 1e-9);
  }

  @Property(seed = "20", tries = 30)
  void anIncrementalTrialEqualsAFullOne(@ForAll long seed) {
    ScheduleProblem problem = Plants.pinned(seed);
    IntervalStates running = IntervalStates.running(problem);
    IntervalStates starting = IntervalStates.starting(problem);
    Annealer walk = new Annealer(problem, running, starting, 80, new SplittableRandom(seed));
    walk.restartFrom(
        walk.solution(
            Ghlsa.solve(problem, 0.5, Progress.NONE).schedule().shutdowns().stream()
                .mapToDouble(Shutdown::time)
                .distinct()
                .toArray()));

    IntStream.range(0, 300).forEach(step -> walk.step(50));

    assertThat(walk.best.penalty)
        .isEqualTo(
            new PathCosts(problem, running, starting, 80)
                .trial(walk.best.times, walk.best.count, 0));
    assertThat(walk.schedule(walk.best).penalty().total())
        .isLessThanOrEqualTo(walk.best.penalty * (1 + 1e-12));
  }

  @Test
  void aSeedAndAStepLimitGiveTheSameScheduleOnAnyNumberOfCores() {
    ScheduleProblem problem = report();
    Schedule start = Ghlsa.tune(problem, Progress.NONE).schedule();

    List<Schedule> found =
        Stream.of(1, 2, 7)
            .map(
                cores ->
                    Optimizer.improve(
                        problem,
                        start,
                        new Optimizer.Limit.Steps(8000),
                        5,
                        cores,
                        Progress.NONE,
                        better -> {}))
            .toList();

    assertThat(found).containsOnly(found.get(0)).doesNotContain(start);
  }

  @Test
  void aCancelledSearchHandsOverItsBest() {
    ScheduleProblem problem = report();
    Schedule start = Ghlsa.tune(problem, Progress.NONE).schedule();
    List<Schedule> heard = new ArrayList<>();
    Progress cancelling =
        (stage, fraction) -> {
          if (fraction > 0.4) {
            throw new CancellationException();
          }
        };

    assertThatThrownBy(
            () ->
                Optimizer.improve(
                    problem, start, new Optimizer.Limit.Steps(20_000), 1, cancelling, heard::add))
        .isInstanceOf(CancellationException.class);

    assertThat(Plants.recount(problem, heard.get(heard.size() - 1)))
        .isLessThan(start.penalty().total());
  }

  private static ScheduleProblem report() {
    return new Planner()
        .timetable(
            Sample.REPORT_SCHEDULE.project(), Optional.empty(), Method.BASELINE, Progress.NONE)
        .problem();
  }

  /** Tries every way for one position to use the whole times that are set in {@code grid}. */
  private static double cheapest(RecurringJob job, int grid, int last, double due, int done) {
    return due >= 10
        ? 0
        : IntStream.rangeClosed(last + 1, 10)
            .filter(time -> (grid >> time & 1) == 1)
            .mapToDouble(
                time ->
                    8
                        + job.shiftPenalty(due, time)
                        + cheapest(job, grid, time, time + job.interval(done + 1), done + 1))
            .min()
            .orElse(Double.POSITIVE_INFINITY);
  }
}
