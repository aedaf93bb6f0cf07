package org.sustain.scheduling;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.sustain.scheduling.ScheduleProblem.Blackout;

/** Random scheduling problems, and a plain recount of any schedule. */
final class Plants {
  private Plants() {}

  /** Round numbers, so that ties are common. */
  static ScheduleProblem plain(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<RecurringJob> jobs = new ArrayList<>();
    for (int i = random.nextInt(1, 14); i > 0; i--) {
      double interval = random.nextInt(5, 60);
      jobs.add(
          new RecurringJob(
              List.of(interval),
              random.nextInt((int) interval),
              random.nextInt(6),
              random.nextInt(40),
              random.nextInt(10),
              Double.POSITIVE_INFINITY));
    }
    return new ScheduleProblem(jobs, 200, random.nextInt(1500), 20, 0.5, List.of(), List.of());
  }

  /** With cycles, overdue positions, blackouts and limits on delay, all of which can be met. */
  static ScheduleProblem limited(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<RecurringJob> jobs = new ArrayList<>();
    for (int i = random.nextInt(1, 14); i > 0; i--) {
      List<Double> cycle = random.doubles(random.nextInt(1, 4), 21, 70).boxed().toList();
      boolean capped = random.nextBoolean();
      jobs.add(
          new RecurringJob(
              cycle,
              random.nextDouble(capped ? 20 : 90),
              random.nextDouble(6),
              random.nextDouble(40),
              random.nextDouble(10),
              capped ? random.nextInt(4) : Double.POSITIVE_INFINITY));
    }
    double start = random.nextDouble(30);
    List<Blackout> blackouts =
        List.of(
            new Blackout(start + 8, start + 20),
            new Blackout(start, start + 12),
            new Blackout(100, 115),
            new Blackout(190, 210));
    return new ScheduleProblem(jobs, 200, random.nextDouble(1500), 20, 0.5, blackouts, List.of());
  }

  /** As {@link #limited}, with two shutdowns pinned at allowed times. */
  static ScheduleProblem pinned(long seed) {
    ScheduleProblem free = limited(seed);
    SplittableRandom random = new SplittableRandom(~seed);
    List<Stop> pins =
        DoubleStream.of(
                random.nextDouble(55, 100),
                random.nextBoolean() ? 115 : random.nextDouble(115, 190))
            .mapToObj(
                time ->
                    new Stop(
                        time, random.ints(3, 0, free.jobs().size()).distinct().boxed().toList()))
            .toList();
    return new ScheduleProblem(
        free.jobs(),
        free.horizon(),
        free.setupPenalty(),
        free.downtimePenalty(),
        free.gamma(),
        free.blackouts(),
        pins);
  }

  /** The penalty from times and positions alone, asserting every rule on the way. */
  static double recount(ScheduleProblem problem, Schedule schedule) {
    double[] due =
        problem.jobs().stream().mapToDouble(job -> job.cycle().get(0) - job.age()).toArray();
    int[] done = new int[due.length];
    double total = 0;
    double previous = 0;
    for (Shutdown shutdown : schedule.shutdowns()) {
      double time = shutdown.time();
      assertThat(time).isBetween(previous, problem.horizon());
      assertThat(problem.blackouts())
          .noneMatch(blackout -> blackout.from() < time && time < blackout.to());
      assertThat(shutdown.jobs())
          .extracting(Shutdown.Job::position)
          .isNotEmpty()
          .doesNotHaveDuplicates();
      previous = time;
      total += problem.setupPenalty();
      for (Shutdown.Job job : shutdown.jobs()) {
        int position = job.position();
        RecurringJob work = problem.jobs().get(position);
        double late = time - due[position];
        assertThat(late).isLessThanOrEqualTo(work.maxTardiness() + 1e-9);
        total += late < 0 ? -late * work.earlinessPenalty() : late * late * work.tardinessPenalty();
        total += problem.gamma() * problem.downtimePenalty() * work.duration();
        int next = ++done[position] % work.cycle().size();
        assertThat(job.replacement()).isEqualTo(next == 0);
        due[position] = time + work.cycle().get(next);
      }
    }
    assertThat(Arrays.stream(due)).allMatch(time -> time >= problem.horizon() - 1e-9);
    assertThat(problem.pins())
        .allMatch(
            pin ->
                schedule.shutdowns().stream()
                    .anyMatch(
                        stop ->
                            stop.time() == pin.time()
                                && stop.jobs().stream()
                                    .map(Shutdown.Job::position)
                                    .toList()
                                    .containsAll(pin.positions())));
    return total;
  }
}
