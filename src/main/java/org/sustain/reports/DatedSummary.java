package org.sustain.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.PlanFigures;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/** The dated plan of a project with {@code operations}, in a few sentences. */
@Internal
public final class DatedSummary {
  private DatedSummary() {}

  public static Summary of(DatedPlan plan) {
    List<String> notes = new ArrayList<>();
    stall(plan).ifPresent(notes::add);
    standstill(plan).ifPresent(notes::add);
    lateOrders(plan).ifPresent(notes::add);
    notes.addAll(plan.notes());
    return new Summary(
        headline(plan),
        ScoreWords.expectation(PlanFigures.of(plan)) + " " + withinHorizon(plan),
        notes);
  }

  /** What is paid out within the horizon, which is only a part of the plan's cost. */
  private static String withinHorizon(DatedPlan plan) {
    Units units = plan.project().units();
    double failures = Figures.rounded(plan.failures(), 2);
    return "Within the horizon, the planned work alone comes to %s. That leaves out downtime, and %s on the way (%s %s)."
        .formatted(
            ScoreWords.money(units, plan.spend()),
            Figures.with(failures, failures == 1 ? "failure" : "failures"),
            ScoreWords.money(units, Math.abs(plan.extraSpend())),
            plan.extraSpend() < 0 ? "less" : "more");
  }

  private static String headline(DatedPlan plan) {
    Project project = plan.project();
    String until =
        project.calendar().isSet()
            ? "by " + Dates.lastMoment(project, 0, project.horizon())
            : "over " + project.units().time(project.horizon());
    List<String> work = new ArrayList<>();
    if (!plan.jobs().isEmpty()) {
      work.add("do " + Figures.count(plan.jobs().size(), "job"));
    }
    if (!plan.stops().isEmpty()) {
      work.add("hold " + Figures.count(plan.stops().size(), "shutdown"));
    }
    if (!plan.orders().isEmpty()) {
      work.add("place " + Figures.count(plan.orders().size(), "order"));
    }
    return work.isEmpty()
        ? "No job or order falls due " + until + "."
        : Words.capitalised(Words.all(work, work.size())) + " " + until + ".";
  }

  private static Optional<String> stall(DatedPlan plan) {
    List<DatedPlan.Stop> stalled = plan.stops().stream().filter(DatedPlan.Stop::stalled).toList();
    return stalled.stream()
        .findFirst()
        .map(
            stop ->
                "%s stands still from %s to beyond the horizon: a part at its life limit waits for a spare or a crew.%s"
                    .formatted(
                        plan.isFleet() ? stop.unit() : "The system",
                        Dates.moment(plan.project(), stop.time()),
                        Figures.more(stalled.size() - 1, "unit", "held up so")));
  }

  /** A unit that stands still for want of a part is the costliest thing that a plan can hold. */
  private static Optional<String> standstill(DatedPlan plan) {
    List<DatedPlan.Job> awaited =
        plan.stops().stream()
            .flatMap(stop -> stop.forcedBy().stream())
            .filter(job -> plan.orderFor(job).filter(job::waitsFor).isPresent())
            .toList();
    return awaited.stream()
        .max(Comparator.comparingDouble(job -> job.time() - job.wantedAt()))
        .map(
            job ->
                "%s stands still for %s from %s: %s reaches its life limit before a spare can arrive. Find one sooner, or choose a faster supplier.%s"
                    .formatted(
                        plan.isFleet() ? job.unit() : "The system",
                        Dates.length(plan.project(), job.time() - job.wantedAt()),
                        Dates.moment(plan.project(), job.wantedAt()),
                        job.position().id(),
                        Figures.more(awaited.size() - 1, "shutdown", "held up so")));
  }

  private static Optional<String> lateOrders(DatedPlan plan) {
    List<DatedPlan.Buy> late = plan.orders().stream().filter(DatedPlan.Buy::late).toList();
    return late.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "%s too late for %s, so the work is booked for after the delivery: %s."
                .formatted(
                    Figures.count(late.size(), "order comes", "orders come"),
                    late.size() == 1 ? "its job" : "their jobs",
                    Words.all(
                        late.stream().map(order -> order.component().label()).distinct().toList(),
                        3)));
  }
}
