package org.sustain.benchmark;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.scheduling.Ghlsa;
import org.sustain.scheduling.Optimizer;
import org.sustain.scheduling.RecurringJob;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.ScheduleProblem;
import org.sustain.storage.Sample;

/** The optimiser against the best known penalties, and how GHLSA scales. */
public final class ScheduleBenchmark {
  /** The best known penalties come from 45 s of plain annealing on one core. */
  private record Case(String name, double seconds, double bestKnown) {}

  private static final List<Case> CASES =
      List.of(
          new Case("report-schedule", 2, 1_865_312),
          new Case("plant-50", 3, 2_717_851),
          new Case("plant-200", 5, 9_478_868),
          new Case("plant-2000", 15, 75_930_526));

  private ScheduleBenchmark() {}

  public static void main(String[] arguments) {
    for (Case each : CASES) {
      ScheduleProblem problem = problem(each.name());
      Schedule start = Ghlsa.tune(problem, Progress.NONE).schedule();
      double[] ratios =
          LongStream.rangeClosed(1, 3)
              .mapToDouble(
                  seed ->
                      Optimizer.improve(
                                  problem,
                                  start,
                                  new Optimizer.Limit.Seconds(each.seconds()),
                                  seed,
                                  Progress.NONE,
                                  better -> {})
                              .penalty()
                              .total()
                          / each.bestKnown())
              .sorted()
              .toArray();
      Stopwatch.report(
          "%-16s GHLSA %.4f of the best known; in %2.0f s, three seeds: %.4f %.4f %.4f",
          each.name(),
          start.penalty().total() / each.bestKnown(),
          each.seconds(),
          ratios[0],
          ratios[1],
          ratios[2]);
    }
    double before = Double.NaN;
    for (ScheduleProblem problem :
        List.of(problem("plant-200"), problem("plant-2000"), tenfold(problem("plant-2000")))) {
      double seconds = Stopwatch.median(9, () -> Ghlsa.tune(problem, Progress.NONE));
      Stopwatch.report(
          "GHLSA with ten values of delta, %,d positions: %.1f ms%s, %d MB kept",
          problem.jobs().size(),
          1000 * seconds,
          Double.isNaN(before) ? "" : " (%.1f times the last)".formatted(seconds / before),
          Stopwatch.megabytesKept());
      before = seconds;
    }
  }

  private static ScheduleProblem problem(String name) {
    Project project =
        name.startsWith("report") ? Sample.REPORT_SCHEDULE.project() : Stopwatch.project(name);
    return new Planner()
        .timetable(project, Optional.empty(), Method.BASELINE, Progress.NONE)
        .problem();
  }

  /** Ten copies of each position, their intervals up to 9% longer so that none tie. */
  private static ScheduleProblem tenfold(ScheduleProblem problem) {
    List<RecurringJob> jobs =
        problem.jobs().stream()
            .flatMap(
                job ->
                    IntStream.range(0, 10)
                        .mapToObj(
                            copy ->
                                new RecurringJob(
                                    List.of(job.cycle().get(0) * (1 + copy / 100.0)),
                                    job.age(),
                                    job.duration(),
                                    job.earlinessPenalty(),
                                    job.tardinessPenalty(),
                                    job.maxTardiness())))
            .toList();
    return new ScheduleProblem(
        jobs,
        problem.horizon(),
        10 * problem.setupPenalty(),
        problem.downtimePenalty(),
        problem.gamma(),
        List.of(),
        List.of());
  }
}
