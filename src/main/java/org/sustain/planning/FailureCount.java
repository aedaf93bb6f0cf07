package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Position;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;
import org.sustain.scheduling.Schedule;
import org.sustain.scheduling.Shutdown;

/** The failures that a schedule leaves to happen, from each part's real hazard. */
final class FailureCount {
  /** One position as the schedule unfolds. */
  private static final class Fitted {
    final ProportionalHazards fresh;
    ProportionalHazards part;
    double installed;
    double since;

    Fitted(ProportionalHazards fresh, Position position) {
      this.fresh = fresh;
      this.part = fresh.maintainedAt(position.maintainedAt().orElse(0));
      this.installed = -position.age();
    }

    double riskUntil(double time) {
      double from = since - installed;
      double to = Math.max(since, time) - installed;
      since = Math.max(since, time);
      Weibull life = part.baseline();
      return part.covariates().isEmpty() && life.cumulativeHazard(from) < 1e100
          ? -Math.expm1(life.cumulativeHazard(from) - life.cumulativeHazard(to))
          : part.failureProbability(from, to);
    }

    void serve(boolean replace) {
      part = replace ? fresh : part.maintainedAt(since - installed);
      installed = replace ? since : installed;
    }
  }

  private FailureCount() {}

  static double of(Timetable timetable, Schedule schedule, Progress progress) {
    Map<String, Component> components = new HashMap<>();
    timetable
        .project()
        .components()
        .forEach(component -> components.put(component.id(), component));
    List<Fitted> parts = new ArrayList<>();
    for (Position position : timetable.positions()) {
      parts.add(
          new Fitted(
              TriggerSolver.part(
                  requireNonNull(components.get(position.component())),
                  timetable.betas().get(parts.size())),
              position));
    }
    double horizon = timetable.problem().horizon();
    double failures = 0;
    for (Shutdown shutdown : schedule.shutdowns()) {
      progress.report("Counting expected failures", shutdown.time() / horizon);
      for (Shutdown.Job job : shutdown.jobs()) {
        failures += parts.get(job.position()).riskUntil(shutdown.time());
        parts.get(job.position()).serve(job.replacement());
      }
    }
    for (int i = 0; i < parts.size(); i++) {
      Fitted last = parts.get(i);
      boolean leftToFail = timetable.problem().jobs().get(i).isLeftToFail();
      // A part that is left to fail does so about once in each mean life.
      failures +=
          leftToFail
              ? Math.max(0, horizon - last.since)
                  / last.fresh.exposure(0, Double.POSITIVE_INFINITY).run()
              : last.riskUntil(horizon);
    }
    return failures;
  }
}
