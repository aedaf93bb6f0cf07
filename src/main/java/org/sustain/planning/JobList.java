package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Limits;
import org.sustain.project.Maintenance;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.scheduling.RecurringJob;
import org.sustain.scheduling.ScheduleProblem;
import org.sustain.text.Figures;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.TriggerChain;
import org.sustain.triggers.TriggerProblem;

/** Poses the schedule problem: suppliers set lives, and lives set intervals. */
final class JobList {
  /** Positions with the same component and supplier effect share one cycle of intervals. */
  private record Supply(String component, double beta) {}

  private record Fitted(Place place, Component component) {}

  private final Project project;
  private final Map<Supply, List<Double>> cycles = new HashMap<>();
  private final List<String> notes = new ArrayList<>();

  JobList(Project project) {
    this.project = project;
  }

  /** What the user should know about the problem that was posed. */
  List<String> notes() {
    return List.copyOf(notes);
  }

  /** The problem when each position, by index, has a part whose supplier effect is this β. */
  ScheduleProblem pose(List<Position> positions, IntToDoubleFunction beta, Progress progress) {
    Needs needs = new Needs("the schedule");
    SchedulingSettings settings = project.scheduling();
    Place scheduling = Place.PROJECT.in("scheduling");
    double setup = needs.number(scheduling, settings, SchedulingSettings.SETUP_PENALTY);
    double downtime = needs.number(scheduling, settings, SchedulingSettings.DOWNTIME_PENALTY);
    Map<String, Fitted> fitted =
        needs.eachFitted(project, (place, component) -> fitted(needs, place, component));
    needs.check();

    List<RecurringJob> jobs = new ArrayList<>();
    for (Position position : positions) {
      progress.report("Working out intervals", (double) jobs.size() / positions.size());
      Fitted part = requireNonNull(fitted.get(position.component()));
      Maintenance work = part.component().maintenance();
      jobs.add(
          new RecurringJob(
              cycles.computeIfAbsent(
                  new Supply(position.component(), beta.applyAsDouble(jobs.size())),
                  supply -> cycle(part, supply.beta())),
              position.age(),
              work.duration().orElseThrow(),
              work.earlinessPenalty().orElseThrow(),
              work.tardinessPenalty().orElseThrow(),
              work.maxTardiness().orElse(Double.POSITIVE_INFINITY)));
    }
    checkSize(positions, jobs);
    return new ScheduleProblem(
        jobs, project.horizon(), setup, downtime, settings.gamma(), settings.blackouts());
  }

  private static Fitted fitted(Needs needs, Place place, Component component) {
    Maintenance work = component.maintenance();
    Place at = place.in("maintenance");
    if (work.due() == Maintenance.Due.INTERVAL) {
      needs.number(at, work, Maintenance.INTERVAL);
    }
    Stream.of(Maintenance.DURATION, Maintenance.EARLINESS_PENALTY, Maintenance.TARDINESS_PENALTY)
        .forEach(field -> needs.number(at, work, field));
    return new Fitted(place, component);
  }

  private List<Double> cycle(Fitted part, double beta) {
    Component component = part.component();
    return switch (component.maintenance().due()) {
      case MEAN_LIFE -> List.of(component.life().weibull().adjusted(beta).mean());
      case INTERVAL -> List.of(component.maintenance().interval().orElseThrow());
      case TRIGGERS -> triggerGaps(part, beta);
    };
  }

  private List<Double> triggerGaps(Fitted part, double beta) {
    Component component = part.component();
    TriggerProblem problem =
        TriggerProblems.of(project, component, TriggerProblems.usualPolicy(component))
            .adjusted(beta);
    TriggerChain chain = TriggerChain.solve(problem);
    if (chain.triggers().isEmpty()) {
      throw TriggerProblems.noPeak(part.place());
    }
    String subject = component.label() + (beta == 0 ? "" : ", from its chosen supplier");
    notes.addAll(TriggerProblems.unusedPicks(problem, chain, subject, project.units()));
    return chain.triggers().stream().map(Trigger::interval).toList();
  }

  private void checkSize(List<Position> positions, List<RecurringJob> jobs) {
    double horizon = project.horizon();
    double total = jobs.stream().mapToDouble(job -> job.timesDue(horizon)).sum();
    if (total > Limits.JOBS) {
      RecurringJob busiest =
          Collections.max(jobs, Comparator.comparingDouble(job -> job.timesDue(horizon)));
      throw new Refusal(
          Place.PROJECT.in("horizon"),
          "A horizon of %s holds about %s jobs, and Sustain schedules at most %s. Shorten the horizon, or check the interval of %s, which is %s."
              .formatted(
                  project.units().time(horizon),
                  Figures.number(total),
                  Figures.number(Limits.JOBS),
                  positions.get(jobs.indexOf(busiest)).id(),
                  project.units().time(busiest.cycle().get(0))));
    }
  }
}
