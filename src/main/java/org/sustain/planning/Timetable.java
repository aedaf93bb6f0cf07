package org.sustain.planning;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.sustain.logbook.Timeline;
import org.sustain.progress.Progress;
import org.sustain.project.PlannedStop;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.ScheduleDecisions;
import org.sustain.scheduling.Ghlsa;
import org.sustain.scheduling.Recount;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.ScheduleProblem;
import org.sustain.scheduling.Shutdown;
import org.sustain.text.Internal;

/**
 * A schedule for the project's positions, beside the baseline that it is judged against.
 *
 * @param method {@link Method#SAVED} only where an adopted schedule is in use
 * @param grouped GHLSA's answer; empty when only the baseline was asked for
 * @param breaches the hard limits that an adopted schedule breaks
 * @param betas each position's supplier effect
 * @param notes what the user should know about this answer
 */
public record Timetable(
    Project project,
    List<Position> positions,
    ScheduleProblem problem,
    Method method,
    Schedule schedule,
    Schedule baseline,
    Optional<Ghlsa.Result> grouped,
    List<Recount.Breach> breaches,
    List<Double> betas,
    List<String> notes) {

  /** The schedule's shutdowns, at times from today. */
  public List<PlannedStop> stops() {
    return stops(schedule);
  }

  @Internal
  public boolean isPinned(double time) {
    return problem.pins().stream().anyMatch(pin -> pin.time() == time);
  }

  public Position position(Shutdown.Job job) {
    return positions.get(job.position());
  }

  /** The grouping reach that GHLSA used, if this is its schedule. */
  public OptionalDouble delta() {
    return grouped.filter(result -> method == Method.GHLSA).stream()
        .mapToDouble(Ghlsa.Result::delta)
        .findFirst();
  }

  /**
   * The share of the baseline's penalty that the schedule saves: the report's percent deviation.
   */
  public double saving() {
    return schedule.penalty().savingOver(baseline.penalty());
  }

  /** Whether the model has changed since the schedule in use was adopted. */
  public boolean isStale() {
    return method == Method.SAVED && !project.decisions().schedule().basis().equals(fingerprint());
  }

  /** The project with these shutdowns adopted, for the model as it is now. */
  public Project adopting(List<PlannedStop> stops) {
    return project.withDecisions(
        project
            .decisions()
            .withSchedule(
                new ScheduleDecisions(
                    stops.stream().map(Timeline.of(project)::dated).toList(),
                    fingerprint(),
                    project.decisions().schedule().pins())));
  }

  /** This timetable as it would be with another schedule adopted, one that keeps every limit. */
  Timetable adopted(Schedule other) {
    return new Timetable(
        adopting(stops(other)),
        positions,
        problem,
        Method.SAVED,
        other,
        baseline,
        grouped,
        List.of(),
        betas,
        notes);
  }

  private List<PlannedStop> stops(Schedule any) {
    return any.shutdowns().stream()
        .map(
            stop ->
                PlannedStop.at(
                    stop.time(), stop.jobs().stream().map(job -> position(job).id()).toList()))
        .toList();
  }

  /** The share of time that the system is not stopped for planned work. */
  public double availability(Schedule any) {
    double work =
        any.shutdowns().stream()
            .flatMap(stop -> stop.jobs().stream())
            .mapToDouble(job -> problem.jobs().get(job.position()).duration())
            .sum();
    return problem.horizon() / (problem.horizon() + problem.gamma() * work);
  }

  /** The sum, over every stretch between jobs, of the real chance of failing in it. */
  public double expectedFailures(Schedule any, Progress progress) {
    return FailureCount.of(this, any, progress);
  }

  /** In single precision, so that the last digits of another machine's arithmetic do not count. */
  private String fingerprint() {
    DoubleStream jobs =
        problem.jobs().stream()
            .flatMapToDouble(
                job ->
                    DoubleStream.concat(
                        Stream.concat(job.cycle().stream(), job.thisLife().stream())
                            .mapToDouble(Double::doubleValue),
                        DoubleStream.of(
                            job.age(),
                            job.duration(),
                            job.earlinessPenalty(),
                            job.tardinessPenalty(),
                            job.maxTardiness())));
    DoubleStream rest =
        DoubleStream.concat(
            DoubleStream.of(
                problem.horizon(),
                problem.setupPenalty(),
                problem.downtimePenalty(),
                problem.gamma()),
            problem.blackouts().stream()
                .flatMapToDouble(blackout -> DoubleStream.of(blackout.from(), blackout.to())));
    return Long.toHexString(
        DoubleStream.concat(jobs, rest)
            .mapToLong(value -> Float.floatToIntBits((float) value))
            .reduce(17, (hash, bits) -> hash * 1_000_000_007L + bits));
  }
}
