package org.sustain.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;
import org.sustain.project.Maintenance;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.ScheduleDecisions;
import org.sustain.project.SchedulingSettings;
import org.sustain.scheduling.Ghlsa;
import org.sustain.scheduling.Schedule;

/**
 * How GHLSA's saving over the baseline responds to one input: the report's Figures 24 to 27 and
 * Tables 6 and 7, on the user's own project.
 *
 * @param points for each value in turn, one for each γ
 */
public record Sweep(Input input, List<Point> points) {
  /** 0.1, 0.2 … 1. */
  public static final List<Double> GAMMAS = Ghlsa.DELTAS;

  /** What is varied. Every study varies γ as well. */
  public enum Input {
    DELTA,
    GAMMA,
    SETUP,
    DOWNTIME,
    /** A factor on every earliness and tardiness penalty. */
    DEVIATION;

    /** From a fifth of the project's own value to twice it; for δ, its whole range. */
    public List<Double> usualValues(Project project) {
      double own =
          switch (this) {
            case SETUP -> project.scheduling().setupPenalty().orElseThrow();
            case DOWNTIME -> project.scheduling().downtimePenalty().orElseThrow();
            case DELTA -> 0.5;
            case GAMMA, DEVIATION -> 1;
          };
      return this == GAMMA
          ? List.of(own)
          : IntStream.rangeClosed(1, 10).mapToObj(step -> own * step / 5).distinct().toList();
    }

    Project applyTo(Project project, double value) {
      return switch (this) {
        case DELTA, GAMMA -> project;
        case SETUP ->
            project.withScheduling(
                SchedulingSettings.SETUP_PENALTY.set(project.scheduling(), value));
        case DOWNTIME ->
            project.withScheduling(
                SchedulingSettings.DOWNTIME_PENALTY.set(project.scheduling(), value));
        case DEVIATION ->
            project.withComponents(
                project.components().stream()
                    .map(
                        part -> {
                          Maintenance work = part.maintenance();
                          for (NumberField<Maintenance> penalty :
                              List.of(
                                  Maintenance.EARLINESS_PENALTY, Maintenance.TARDINESS_PENALTY)) {
                            work =
                                penalty.set(
                                    work,
                                    penalty.get(work).stream()
                                        .map(rate -> rate * value)
                                        .findFirst());
                          }
                          return part.withMaintenance(work);
                        })
                    .toList());
      };
    }
  }

  /**
   * One setting and its result.
   *
   * @param saving the share of the baseline's penalty that GHLSA saves
   * @param deltas every δ that gives this result, in order
   */
  public record Point(
      Input input,
      double value,
      double gamma,
      double saving,
      double penalty,
      int shutdowns,
      List<Double> deltas) {
    /** The project with this point's settings, and no adopted schedule to hide their effect. */
    public Project applyTo(Project project) {
      Project varied = varied(project, input, value, gamma);
      return varied
          .withScheduling(
              SchedulingSettings.DELTA.set(
                  varied.scheduling(),
                  input == Input.DELTA ? OptionalDouble.of(value) : OptionalDouble.empty()))
          .withDecisions(
              project
                  .decisions()
                  .withSchedule(
                      ScheduleDecisions.NONE.withPins(project.decisions().schedule().pins())));
    }
  }

  public List<Double> values() {
    return points.stream().map(Point::value).distinct().toList();
  }

  static Sweep run(
      Scheduler scheduler, Timetable own, Input input, List<Double> values, Progress progress) {
    List<Point> points = new ArrayList<>();
    for (double value : values) {
      for (double gamma : GAMMAS) {
        Progress step =
            (stage, fraction) ->
                progress.report(
                    "Running the study", (double) points.size() / (values.size() * GAMMAS.size()));
        Timetable varied =
            scheduler.schedule(
                varied(own.project(), input, value, gamma), own.betas(), Method.BASELINE, step);
        List<Ghlsa.Result> results =
            (input == Input.DELTA ? List.of(value) : Ghlsa.DELTAS)
                .stream().map(delta -> Ghlsa.solve(varied.problem(), delta, step)).toList();
        Schedule best =
            results.stream()
                .map(Ghlsa.Result::schedule)
                .min(Comparator.comparingDouble(found -> found.penalty().total()))
                .orElseThrow();
        List<Double> deltas =
            results.stream()
                .filter(
                    result ->
                        result.schedule().penalty().total() <= best.penalty().total() * (1 + 1e-12))
                .map(Ghlsa.Result::delta)
                .toList();
        points.add(
            new Point(
                input,
                value,
                gamma,
                best.penalty().savingOver(varied.baseline().penalty()),
                best.penalty().total(),
                best.shutdowns().size(),
                deltas));
      }
    }
    return new Sweep(input, List.copyOf(points));
  }

  private static Project varied(Project project, Input input, double value, double gamma) {
    return input.applyTo(
        project.withScheduling(SchedulingSettings.GAMMA.set(project.scheduling(), gamma)), value);
  }
}
