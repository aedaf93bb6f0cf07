package org.sustain.benchmark;

import static org.sustain.benchmark.Measurement.format;
import static org.sustain.benchmark.Measurement.target;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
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
  private record Case(String name, double seconds, int seeds, double bestKnown) {}

  private static final List<Case> CASES =
      List.of(
          new Case("report-schedule", 2, 3, 1_865_312),
          new Case("plant-50", 3, 3, 2_717_851),
          new Case("plant-200", 5, 3, 9_478_868),
          new Case("plant-2000", 15, 1, 75_930_526));

  private ScheduleBenchmark() {}

  public static void main(String[] arguments) {
    Measurement tenth = null;
    for (ScheduleProblem problem :
        List.of(problem("plant-200"), problem("plant-2000"), tenfold(problem("plant-2000")))) {
      Measurement own = Stopwatch.measure(9, () -> Ghlsa.tune(problem, Progress.NONE));
      own.print(
          format("GHLSA, ten values of delta, %,d positions", problem.jobs().size()),
          tenth == null
              ? ""
              : own.growthFrom(tenth)
                  + target("15 or less", own.seconds() <= 15 * tenth.seconds()));
      tenth = own;
    }
    CASES.forEach(ScheduleBenchmark::optimise);
  }

  private static void optimise(Case each) {
    ScheduleProblem problem = problem(each.name());
    Schedule start = Ghlsa.tune(problem, Progress.NONE).schedule();
    Optimizer.Limit limit = new Optimizer.Limit.Seconds(each.seconds());
    List<Double> shares = new ArrayList<>();
    Measurement search =
        Stopwatch.measureCold(
            each.seeds(),
            () -> {
              Schedule found =
                  Optimizer.improve(
                      problem, start, limit, shares.size() + 1, Progress.NONE, better -> {});
              shares.add(found.penalty().total() / each.bestKnown());
              return found;
            });
    double worst = Collections.max(shares);
    search.print(
        format("Optimiser, %,d positions", problem.jobs().size()),
        format("%.4f to %.4f of the best known", Collections.min(shares), worst)
            + target("1.005", worst <= 1.005),
        format("GHLSA %.3f", start.penalty().total() / each.bestKnown()));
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
