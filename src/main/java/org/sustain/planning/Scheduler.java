package org.sustain.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.sustain.acquisition.Option;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.Status;
import org.sustain.logbook.Timeline;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Place;
import org.sustain.project.PlannedStop;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.scheduling.Baseline;
import org.sustain.scheduling.Ghlsa;
import org.sustain.scheduling.LimitConflict;
import org.sustain.scheduling.Optimizer;
import org.sustain.scheduling.Recount;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.ScheduleProblem;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Figures;

/** Solves the schedule, and explains a conflict of hard limits in the project's own terms. */
final class Scheduler {
  private record Request(ScheduleProblem problem, OptionalDouble delta) {}

  private final Memo<ScheduleProblem, Schedule> baselines = new Memo<>();
  private final Memo<Request, Ghlsa.Result> groupings = new Memo<>();
  private final TriggerSolver triggerSolver;

  Scheduler(TriggerSolver triggerSolver) {
    this.triggerSolver = triggerSolver;
  }

  Timetable schedule(
      Project project, Optional<Sourcing> sourcing, Method method, Progress progress) {
    Map<String, Option> chosen = sourcing.map(Sourcing::chosenByPosition).orElse(Map.of());
    List<Double> betas =
        project
            .diagram()
            .positions()
            .map(position -> chosen.get(position.id()))
            .map(option -> option == null ? 0.0 : option.bid().beta())
            .toList();
    return schedule(project, betas, method, progress);
  }

  Timetable schedule(Project project, List<Double> betas, Method method, Progress progress) {
    // The report knows one machine, so of a fleet this schedules the first.
    Status status = Logbook.status(project);
    List<Position> positions = status.units().get(0).positions();
    JobList jobs = new JobList(project, status, triggerSolver, progress);
    ScheduleProblem problem = jobs.build(positions, betas::get);
    try {
      Schedule baseline = baselines.solve(problem, setup -> Baseline.solve(setup, progress));
      if (method == Method.BASELINE) {
        return new Timetable(
            project,
            positions,
            problem,
            method,
            baseline,
            baseline,
            Optional.empty(),
            List.of(),
            betas,
            jobs.notes());
      }
      Ghlsa.Result grouped =
          groupings.solve(
              new Request(problem, project.scheduling().delta()),
              request -> group(request, progress));
      List<PlannedStop> adopted = Timeline.of(project).adopted();
      if (method == Method.GHLSA || adopted.isEmpty()) {
        return new Timetable(
            project,
            positions,
            problem,
            Method.GHLSA,
            grouped.schedule(),
            baseline,
            Optional.of(grouped),
            List.of(),
            betas,
            jobs.notes());
      }
      Recount recount =
          Recount.of(problem, jobs.stops(adopted, problem.jobs(), "The adopted schedule"));
      return new Timetable(
          project,
          positions,
          problem,
          method,
          recount.schedule(),
          baseline,
          Optional.of(grouped),
          recount.breaches(),
          betas,
          jobs.notes());
    } catch (LimitConflict conflict) {
      throw explain(project, positions.get(conflict.position()), conflict);
    }
  }

  /** Starts from GHLSA's schedule, or from the adopted one where that is sound and cheaper. */
  static Timetable optimise(
      Timetable from,
      Optimizer.Limit limit,
      long seed,
      Progress progress,
      Consumer<Timetable> onBetter) {
    ScheduleProblem problem = from.problem().withPinsTakingJobs();
    Schedule grouped =
        from.problem().pinsTakeJobs() || problem.pins().isEmpty()
            ? from.grouped().orElseThrow().schedule()
            : group(new Request(problem, from.project().scheduling().delta()), progress).schedule();
    boolean keepsPins =
        from.problem().pins().stream()
            .allMatch(
                pin ->
                    from.schedule().shutdowns().stream()
                        .anyMatch(
                            stop ->
                                stop.time() == pin.time()
                                    && stop.jobs().stream()
                                        .map(Shutdown.Job::position)
                                        .collect(Collectors.toSet())
                                        .containsAll(pin.positions())));
    Schedule start =
        from.method() == Method.SAVED
                && from.breaches().isEmpty()
                && keepsPins
                && from.schedule().penalty().total() < grouped.penalty().total()
            ? from.schedule()
            : grouped;
    if (!Optimizer.canSearch(from.problem(), start)) {
      throw new Refusal(
          Place.PROJECT.in("horizon"),
          "%s for %s are too many to optimise. Shorten the horizon, or use the grouped schedule."
              .formatted(
                  Figures.count(start.shutdowns().size(), "shutdown"),
                  Figures.count(from.positions().size(), "position")));
    }
    onBetter.accept(from.adopted(start));
    return from.adopted(
        Optimizer.improve(
            problem,
            start,
            limit,
            seed,
            progress,
            better -> onBetter.accept(from.adopted(better))));
  }

  private static Ghlsa.Result group(Request request, Progress progress) {
    return request.delta().isPresent()
        ? Ghlsa.solve(request.problem(), request.delta().getAsDouble(), progress)
        : Ghlsa.tune(request.problem(), progress);
  }

  private static Refusal explain(Project project, Position position, LimitConflict conflict) {
    Units units = project.units();
    Component component = project.component(position.component()).orElseThrow();
    OptionalDouble allowed = component.maintenance().maxTardiness();
    if (conflict.blackout().isEmpty()) {
      return new Refusal(
          Place.of(project.components().indexOf(component), component)
              .in("maintenance")
              .in("maxTardiness"),
          "%s is already %s overdue, and its longest allowed delay is %s. Allow a longer delay, or correct the position's age."
              .formatted(
                  position.id(), units.time(-conflict.due()), units.time(allowed.orElseThrow())));
    }
    ScheduleProblem.Blackout blackout = conflict.blackout().get();
    String cannotWait =
        blackout.to() > project.horizon()
            ? "which outlasts the horizon"
            : "and may be at most " + units.time(allowed.orElseThrow()) + " late";
    return new Refusal(
        Place.PROJECT.in("scheduling").in("blackouts"),
        "Even if done just before it, %s falls due again %s, inside the blackout from %s, %s. Shorten the blackout, or give the job a longer interval or delay."
            .formatted(
                position.id(),
                JobList.when(project, Math.max(0, conflict.due())),
                JobList.span(project, blackout),
                cannotWait));
  }
}
