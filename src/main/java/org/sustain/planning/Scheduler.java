package org.sustain.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.scheduling.Baseline;
import org.sustain.scheduling.Ghlsa;
import org.sustain.scheduling.LimitConflict;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.ScheduleProblem;
import org.sustain.text.Figures;

/** Solves the schedule, and explains a conflict of hard limits in the project's own terms. */
final class Scheduler {
  private record Request(ScheduleProblem problem, OptionalDouble delta) {}

  private final Memo<ScheduleProblem, Schedule> baselines = new Memo<>();
  private final Memo<Request, Ghlsa.Result> groupings = new Memo<>();

  private final Maintainer maintainer;

Scheduler(Maintainer maintainer) { this.maintainer = maintainer; }

Timetable schedule(
      Project project, Optional<Sourcing> sourcing, Method method, Progress progress) {
    List<Position> positions = project.positions();
    IntToDoubleFunction beta =
        position ->
            sourcing
                .map(mix -> mix.problem().option(mix.chosen(), position).bid().beta())
                .orElse(0.0);
    JobList jobs = new JobList(project, maintainer, progress);
    ScheduleProblem problem = jobs.pose(positions, beta);
    try {
      Schedule baseline = baselines.solve(problem, posed -> Baseline.solve(posed, progress));
      if (method == Method.BASELINE) {
        return new Timetable(
            project, positions, baseline, baseline, OptionalDouble.empty(), jobs.notes());
      }
      Ghlsa.Result result =
          groupings.solve(
              new Request(problem, project.scheduling().delta()),
              request -> group(request, progress));
      return new Timetable(
          project,
          positions,
          result.schedule(),
          baseline,
          OptionalDouble.of(result.delta()),
          jobs.notes());
    } catch (LimitConflict conflict) {
      throw explain(project, positions.get(conflict.position()), conflict);
    }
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
        "Even if done just before it, %s falls due again at %s, inside the blackout from %s to %s, %s. Shorten the blackout, or give the job a longer interval or delay."
            .formatted(
                position.id(),
                units.time(conflict.due()),
                Figures.number(blackout.from()),
                Figures.number(blackout.to()),
                cannotWait));
  }
}
