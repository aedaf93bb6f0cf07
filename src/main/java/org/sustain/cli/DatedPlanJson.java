package org.sustain.cli;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sustain.operations.Score;
import org.sustain.planning.DatedPlan;
import org.sustain.project.UseCalendar;
import org.sustain.reliability.Estimate;

/**
 * What {@code plan --json} prints for a project with {@code operations}. It has every key of {@link
 * Json.WholePlan}, null where that has no meaning. Scripts rely on these names: add to them, but
 * change none.
 */
record DatedPlanJson(
    @Nullable Map<String, String> mix,
    @Nullable Double penalty,
    List<Shutdown> shutdowns,
    List<Order> orders,
    @Nullable List<Json.SpareRow> spares,
    double partsCost,
    List<String> notes,
    List<Job> jobs,
    Map<String, Json.Line> strategy,
    Estimate cost,
    Estimate spend,
    Estimate availability,
    OverHorizon horizon) {

  record Job(
      double time,
      @Nullable String date,
      double end,
      String unit,
      String position,
      String action,
      int crew) {}

  record Shutdown(
      double time,
      List<String> positions,
      @Nullable String date,
      double end,
      String unit,
      int crews,
      boolean outage) {}

  record Order(
      @Nullable String position,
      String supplier,
      double orderTime,
      @Nullable Double neededAt,
      boolean late,
      double price,
      double expectedAt,
      @Nullable Double chanceInTime,
      @Nullable String alternative,
      String component,
      int count,
      @Nullable String date) {}

  record OverHorizon(double plannedSpend, double extraSpend, double failures) {}

  static DatedPlanJson of(DatedPlan plan) {
    UseCalendar calendar = plan.project().calendar();
    Score score = plan.forecast().score();
    return new DatedPlanJson(
        null,
        null,
        plan.stops().stream().map(stop -> shutdown(stop, calendar)).toList(),
        plan.orders().stream().map(order -> order(order, calendar)).toList(),
        null,
        plan.partsCost(),
        plan.notes(),
        plan.jobs().stream().map(job -> job(job, calendar)).toList(),
        Json.lines(plan.following().lines()),
        score.cost(),
        score.spend(),
        score.availability(),
        new OverHorizon(plan.spend(), plan.extraSpend(), plan.failures()));
  }

  private static Job job(DatedPlan.Job job, UseCalendar calendar) {
    return new Job(
        job.time(),
        date(calendar, job.time()),
        job.end(),
        job.unit(),
        job.position().id(),
        job.replacement() ? "replace" : "maintain",
        job.crew());
  }

  private static Shutdown shutdown(DatedPlan.Stop stop, UseCalendar calendar) {
    return new Shutdown(
        stop.time(),
        stop.jobs().stream().map(job -> job.position().id()).toList(),
        date(calendar, stop.time()),
        stop.end(),
        stop.unit(),
        stop.crews(),
        stop.outage());
  }

  private static Order order(DatedPlan.Buy order, UseCalendar calendar) {
    return new Order(
        order.jobs().isEmpty() ? null : order.jobs().get(0).position().id(),
        order.supplier(),
        order.time(),
        Json.orNull(order.neededAt()),
        order.late(),
        order.price(),
        order.expectedAt(),
        Json.orNull(order.chanceInTime()),
        null,
        order.component().id(),
        order.count(),
        date(calendar, order.time()));
  }

  private static @Nullable String date(UseCalendar calendar, double time) {
    return calendar.isSet() ? calendar.dateAt(time).toString() : null;
  }
}
