package org.sustain.planning;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.logbook.Actuals;
import org.sustain.logbook.Logbook;
import org.sustain.operations.Journal;
import org.sustain.operations.Score;
import org.sustain.progress.Progress;
import org.sustain.project.Log;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.project.UseCalendar;
import org.sustain.project.Validation;
import org.sustain.text.Internal;

/**
 * The days since a date: what the present strategy promised for them, from how things stood then,
 * and what the log says happened.
 *
 * @param jobs those that the plan had, with nothing failing
 * @param failures those to expect
 */
@Internal
public record Review(
    LocalDate from, int jobs, double failures, double spend, double availability, Actuals actual) {

  /** Nothing unless the project has operations, and its today is after this day and its start. */
  public static Optional<Review> since(Project project, LocalDate day, Progress progress) {
    UseCalendar calendar = Validation.require(project).calendar();
    if (project.operations().isEmpty() || !calendar.isSet()) {
      return Optional.empty();
    }
    LocalDate from = Collections.max(List.of(day, calendar.start().orElseThrow()));
    double length = -calendar.timeAt(from);
    if (length <= 0) {
      return Optional.empty();
    }
    Project then =
        Logbook.withToday(project, from)
            .withIssued(Optional.empty())
            .withLog(
                Log.of(
                    project.log().stream().filter(entry -> entry.date().isBefore(from)).toList()));
    // The strategy is fixed first, or the pages would choose another for so short a period.
    Planner planner = new Planner();
    Map<String, StrategyLine> lines = new HashMap<>(planner.follow(then, progress).lines());
    lines.values().removeIf(line -> line.supplier().isEmpty());
    Project shortened =
        Project.HORIZON
            .set(then, length)
            .withDecisions(then.decisions().withStrategy(lines))
            .withOperations(then.operations().orElseThrow().withPeriod(OptionalDouble.empty()));
    DatedPlan plan = planner.plan(shortened, Method.SAVED, progress).dated().orElseThrow();
    Score score = plan.forecast().score();
    int jobs =
        (int) plan.jobs().stream().filter(job -> job.reason() != Journal.Reason.FAILURE).count();
    return Optional.of(
        new Review(
            from,
            jobs,
            plan.failures(),
            score.spend().mean(),
            score.availability().mean(),
            Actuals.since(project, from)));
  }
}
