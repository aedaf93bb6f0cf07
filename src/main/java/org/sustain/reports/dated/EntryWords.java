package org.sustain.reports.dated;

import java.util.ArrayList;
import java.util.List;
import org.sustain.planning.DatedPlan;
import org.sustain.reports.Dates;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Each line of a dated plan as an instruction. */
public final class EntryWords {
  private static final int MOST_NAMED = 6;

  private final DatedPlan plan;

  public EntryWords(DatedPlan plan) {
    this.plan = plan;
  }

  /** The line as an instruction, with no date and no full stop. */
  public String what(DatedPlan.Entry entry) {
    if (entry instanceof DatedPlan.Buy order) {
      return "Order " + parts(order);
    }
    if (entry instanceof DatedPlan.Job job) {
      return action(job)
          + " "
          + job.position().id()
          + (plan.isFleet() ? " on " + job.unit() : "")
          + (job.stop().isEmpty() ? ", while running" : "");
    }
    DatedPlan.Stop stop = (DatedPlan.Stop) entry;
    return "%s for %s: %s"
        .formatted(
            plan.isFleet() ? "Stop " + stop.unit() : "Stop",
            Dates.length(plan.project(), stop.end() - stop.time()),
            work(stop, MOST_NAMED));
  }

  /** "3 × Seal from Harbour". */
  public String parts(DatedPlan.Buy order) {
    return "%s × %s from %s"
        .formatted(
            Figures.number(order.count()),
            order.component().label(),
            plan.project().supplierLabel(order.supplier()));
  }

  /** "replace A and B; maintain C", naming at most this many of each. */
  public String work(DatedPlan.Stop stop, int limit) {
    if (stop.jobs().isEmpty()) {
      return startsWithOutage(stop)
          ? "an outage, with no jobs"
          : "no job can start within the horizon";
    }
    List<String> clauses = new ArrayList<>();
    for (boolean replacing : List.of(true, false)) {
      List<String> ids =
          stop.jobs().stream()
              .filter(job -> job.replacement() == replacing)
              .map(job -> job.position().id())
              .toList();
      if (!ids.isEmpty()) {
        clauses.add((replacing ? "replace " : "maintain ") + Words.all(ids, limit));
      }
    }
    return String.join("; ", clauses);
  }

  /** What begins the stop, and whether an outage is part of it. */
  public String cause(DatedPlan.Stop stop) {
    if (startsWithOutage(stop)) {
      return "Outage";
    }
    String cause = stop.pinned() ? "Pinned" : isForced(stop) ? "Life limit" : "Work due";
    return stop.outage() ? cause + ", outage" : cause;
  }

  /** What makes the line urgent, if anything. */
  public String status(DatedPlan.Entry entry) {
    if (entry instanceof DatedPlan.Buy order) {
      return order.late() ? "Late" : order.time() == 0 ? "Order now" : "";
    }
    return entry instanceof DatedPlan.Stop stop ? cause(stop) : "Online";
  }

  public static String action(DatedPlan.Job job) {
    return job.replacement() ? "Replace" : "Maintain";
  }

  /** Whether a life limit forced the stop. Nothing else stops a unit with no job ready to start. */
  static boolean isForced(DatedPlan.Stop stop) {
    return stop.jobs().isEmpty() || stop.stalled() || stop.forcedBy().isPresent();
  }

  boolean startsWithOutage(DatedPlan.Stop stop) {
    return stop.outage()
        && plan.following().setup().operation().outages().stream()
            .anyMatch(
                span ->
                    !DatedPlan.isBefore(stop.time(), span.from())
                        && DatedPlan.isBefore(stop.time(), span.to()));
  }
}
