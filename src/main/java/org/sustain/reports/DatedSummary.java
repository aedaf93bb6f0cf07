package org.sustain.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.sustain.operations.Score;
import org.sustain.planning.DatedPlan;
import org.sustain.project.Project;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/** The dated plan of a project with {@code operations}, in a few sentences. */
@Internal
public final class DatedSummary {
  private DatedSummary() {}

  public static Summary of(DatedPlan plan) {
    Project project = plan.project();
    List<String> notes = new ArrayList<>();
    stall(plan).ifPresent(notes::add);
    standstill(plan).ifPresent(notes::add);
    lateOrders(plan).ifPresent(notes::add);
    notes.addAll(plan.notes());
    return new Summary(
        headline(plan),
        "Over that horizon, the plan spends %s. %s %s"
            .formatted(roughly(project, plan.spend()), onTop(plan), outlook(plan)),
        notes);
  }

  /** What chance adds within the horizon. */
  public static String onTop(DatedPlan plan) {
    return "Expect %s on top, and %s %s."
        .formatted(
            Figures.rounded(plan.failures(), 2) == 1
                ? "1 failure"
                : Figures.number(Figures.rounded(plan.failures(), 2)) + " failures",
            roughly(plan.project(), Math.abs(plan.extraSpend())),
            plan.extraSpend() < 0 ? "less spend" : "more spend");
  }

  /** The one availability and cost of the plan. */
  public static String outlook(DatedPlan plan) {
    Score score = plan.forecast().score();
    return "Over the costing period of %s, expect %s availability and a cost of %s, downtime included."
        .formatted(
            period(plan),
            availability(score.availability().mean()),
            roughly(plan.project(), score.cost().mean()));
  }

  public static String period(DatedPlan plan) {
    return Dates.length(plan.project(), plan.following().setup().period());
  }

  /** An average of runs has no more than three digits worth reading. */
  public static String roughly(Project project, double money) {
    return project.units().money(Figures.rounded(money, 3));
  }

  public static String availability(double share) {
    return Figures.percent(share, 2);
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
