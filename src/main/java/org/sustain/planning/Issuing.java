package org.sustain.planning;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.sustain.project.Issue;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.project.UseCalendar;
import org.sustain.project.Validation;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/** Turns the lines of a dated plan into what a project keeps: an issue, or entries of its log. */
@Internal
public final class Issuing {
  public static final int WEEKS_ISSUED = 13;
  public static final int WEEKS_HELD = 4;

  private Issuing() {}

  /**
   * The plan's project, with the plan's first weeks as its issue.
   *
   * @throws Refusal if those have too many lines
   */
  public static Project issue(DatedPlan plan) {
    UseCalendar calendar = plan.project().calendar();
    LocalDate today = calendar.planStart();
    Issue blank = Issue.on(today, today.plusWeeks(WEEKS_ISSUED).minusDays(1));
    Serials serials = new Serials(plan, blank.countedFrom());
    Predicate<DatedPlan.Entry> covered =
        entry -> !calendar.dateAt(entry.time()).isAfter(blank.until());
    List<Issue.Job> jobs =
        plan.jobs().stream()
            .filter(covered)
            .map(job -> issued(calendar, job, serials.of(job)))
            .toList();
    List<Issue.Order> orders =
        plan.orders().stream()
            .filter(covered)
            .map(
                order ->
                    new Issue.Order(
                        calendar.dateAt(order.time()),
                        order.component().id(),
                        order.supplier(),
                        order.count(),
                        serials.firstPart(order)))
            .toList();
    return Validation.require(
        plan.project().withIssued(Optional.of(new Issue(today, blank.until(), jobs, orders))));
  }

  /** The project with these issued jobs free to move. */
  public static Project release(Project project, Predicate<Issue.Job> which) {
    return project.withIssued(project.issued().map(issue -> issue.releasing(which)));
  }

  /**
   * The entries that say that a job, or a stop's jobs, were done today, or that an order was
   * placed.
   */
  public static List<LogEntry> done(DatedPlan plan, DatedPlan.Entry entry) {
    LocalDate today = plan.project().calendar().planStart();
    if (entry instanceof DatedPlan.Buy order) {
      return List.of(
          LogEntry.SUPPLIER.set(
              LogEntry.ofStock(
                  today, LogEntry.Event.ORDERED, order.component().id(), order.count()),
              order.supplier()));
    }
    return (entry instanceof DatedPlan.Stop stop ? stop.jobs() : List.of((DatedPlan.Job) entry))
        .stream()
            .map(
                job ->
                    LogEntry.ofPart(
                        today,
                        job.replacement() ? LogEntry.Event.REPLACED : LogEntry.Event.MAINTAINED,
                        plan.isFleet() ? job.unit() : "",
                        job.position().id()))
            .toList();
  }

  private static Issue.Job issued(UseCalendar calendar, DatedPlan.Job job, int serial) {
    LocalDate date = calendar.dateAt(job.time());
    double start = (job.time() - calendar.timeAt(date)) / calendar.usePerDay().orElseThrow();
    return new Issue.Job(
        date,
        Math.max(0, Figures.rounded(start, 6)),
        job.unit(),
        job.position().id(),
        serial,
        job.replacement(),
        date.isBefore(calendar.planStart().plusWeeks(WEEKS_HELD)));
  }
}
