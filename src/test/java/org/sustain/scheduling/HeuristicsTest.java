package org.sustain.scheduling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;
import org.sustain.scheduling.ScheduleProblem.Blackout;

class HeuristicsTest {
  @Property(seed = "5")
  void ghlsaIsTheReportsPseudocodeToTheLetter(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 10) int tenths) {
    ScheduleProblem problem = Plants.plain(seed);

    Schedule schedule = Ghlsa.solve(problem, tenths / 10.0, Progress.NONE).schedule();

    assertThat(schedule.shutdowns())
        .extracting(Shutdown::time)
        .isEqualTo(literalGhlsa(problem, tenths / 10.0));
  }

  @Property(seed = "6")
  void everyScheduleKeepsTheHardLimitsAndReportsItsTruePenalty(@ForAll long seed) {
    ScheduleProblem problem = seed % 2 == 0 ? Plants.limited(seed) : Plants.pinned(seed);

    for (Schedule schedule :
        List.of(
            Baseline.solve(problem, Progress.NONE),
            Ghlsa.solve(problem, 0.3, Progress.NONE).schedule(),
            Ghlsa.solve(problem, 1, Progress.NONE).schedule())) {
      assertThat(schedule.penalty().total())
          .isCloseTo(Plants.recount(problem, schedule), withinPercentage(1e-8));
    }
  }

  @Test
  void dueTimesThatDifferOnlyByRoundingDoNotEndTheSearch() {
    List<RecurringJob> jobs =
        DoubleStream.of(10, 11, 11 + 2e-14, 12)
            .mapToObj(due -> new RecurringJob(List.of(100.0), 100 - due, 2, 50, 1, 99))
            .toList();

    Schedule schedule =
        Ghlsa.solve(
                new ScheduleProblem(jobs, 50, 1e6, 8, 0.5, List.of(), List.of()), 1, Progress.NONE)
            .schedule();

    assertThat(schedule.shutdowns()).extracting(Shutdown::time).containsExactly(12.0);
  }

  @Test
  void thePenaltyHasFourParts() {
    ScheduleProblem problem =
        new ScheduleProblem(
            List.of(job(10, 0, 99), job(10, 0, 99)), 15, 100, 8, 0.5, List.of(), List.of());

    Penalty penalty =
        Penalty.of(
            problem,
            List.of(
                new Shutdown(
                    10, List.of(new Shutdown.Job(0, 14, true), new Shutdown.Job(1, 7, true)))));

    assertThat(penalty).isEqualTo(new Penalty(100, 2 * 0.5 * 8 * 2, 3 * 4, 5 * 9));
  }

  @Test
  void theBaselineTakesWhatFallsDueDuringTheFirstJob() {
    ScheduleProblem problem =
        new ScheduleProblem(
            List.of(job(10, 0, 99), job(12, 0, 99), job(12.5, 0, 99)),
            15,
            100,
            8,
            0.5,
            List.of(),
            List.of());

    assertThat(Baseline.solve(problem, Progress.NONE).shutdowns())
        .extracting(Shutdown::time, stop -> stop.jobs().size())
        .containsExactly(tuple(10.0, 2), tuple(12.5, 1));
  }

  @Test
  void limitsThatCannotBeMetAreNamed() {
    ScheduleProblem overdue =
        new ScheduleProblem(
            List.of(job(10, 0, 1), job(10, 15, 1)), 50, 1, 1, 1, List.of(), List.of());
    ScheduleProblem shutIn =
        new ScheduleProblem(
            List.of(job(10, 0, 1)), 50, 1, 1, 1, List.of(new Blackout(15, 40)), List.of());

    assertThat(
            catchThrowableOfType(LimitConflict.class, () -> Baseline.solve(overdue, Progress.NONE))
                .position())
        .isEqualTo(1);
    assertThat(
            catchThrowableOfType(LimitConflict.class, () -> Ghlsa.tune(shutIn, Progress.NONE))
                .blackout())
        .hasValue(new Blackout(15, 40));
  }

  @Test
  void aRecountNamesEachBrokenLimit() {
    ScheduleProblem problem =
        new ScheduleProblem(
            List.of(job(10, 0, 1)), 30, 1, 1, 1, List.of(new Blackout(11, 14)), List.of());

    assertThat(Recount.of(problem, List.of(new Stop(12, List.of(0)))).breaches())
        .containsExactly(
            new Recount.TooLate(0, 12, 10),
            new Recount.InBlackout(12, new Blackout(11, 14)),
            new Recount.Undone(0, 22));
  }

  private static RecurringJob job(double interval, double age, double maxTardiness) {
    return new RecurringJob(List.of(interval), age, 2, 3, 5, maxTardiness);
  }

  /** Figures 19 to 22 with every cost summed afresh; gives the shutdown times. */
  private static List<Double> literalGhlsa(ScheduleProblem problem, double delta) {
    List<RecurringJob> jobs = problem.jobs();
    double[] due = jobs.stream().mapToDouble(job -> job.interval(0) - job.age()).toArray();
    ToDoubleBiFunction<List<Integer>, Double> cost =
        (group, time) ->
            problem.setupPenalty()
                + group.stream()
                    .mapToDouble(
                        i ->
                            jobs.get(i).shiftPenalty(due[i], time)
                                + problem.downtimeOf(jobs.get(i)))
                    .sum();
    List<Double> times = new ArrayList<>();
    while (Arrays.stream(due).anyMatch(time -> time < problem.horizon())) {
      List<Integer> waiting =
          IntStream.range(0, due.length)
              .filter(i -> due[i] < problem.horizon())
              .boxed()
              .sorted(Comparator.comparingDouble(i -> due[i]))
              .toList();
      double start = due[waiting.get(0)];
      double span =
          delta
              * (waiting.stream()
                      .mapToDouble(i -> due[i] + jobs.get(i).interval(0))
                      .min()
                      .orElseThrow()
                  - start);
      List<Integer> kept = waiting.stream().filter(i -> due[i] - start < span - 1e-9).toList();
      for (List<Integer> group = List.of(); !kept.equals(group); ) {
        group = kept;
        for (int size = group.size() - 1; size > 0; size--) {
          double split =
              cost.applyAsDouble(group.subList(0, size), start)
                  + cost.applyAsDouble(group.subList(size, group.size()), due[group.get(size)]);
          kept = split < cost.applyAsDouble(kept, start) ? group.subList(0, size) : kept;
        }
      }
      List<Integer> members = kept;
      double time =
          members.stream()
              .map(i -> due[i])
              .min(Comparator.comparingDouble(at -> cost.applyAsDouble(members, at)))
              .orElseThrow();
      members.forEach(i -> due[i] = time + jobs.get(i).interval(0));
      times.add(time);
    }
    return times;
  }
}
