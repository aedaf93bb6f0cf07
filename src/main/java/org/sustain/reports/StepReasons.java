package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import org.sustain.logbook.Timeline;
import org.sustain.planning.Order;
import org.sustain.planning.Purchase;
import org.sustain.planning.Spare;
import org.sustain.planning.Step;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.Maintenance;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.text.Figures;

/** Why each line is in a plan, and which decisions it follows from. */
public final class StepReasons {
  /** A decision behind a line, and where it is made. */
  public record Origin(String label, Place place) {}

  private final StepReport steps;
  private final Project project;

  public StepReasons(StepReport steps) {
    this.steps = steps;
    this.project = steps.plan().project();
  }

  /** Why the line is in the plan, and why then, as short sentences. */
  public List<String> why(Step step) {
    if (step instanceof Step.Stop stop) {
      return why(stop);
    }
    if (step instanceof Step.Work work) {
      double late = work.time() - work.due();
      return List.of(
          "It falls due %s, %s."
              .formatted(
                  work.due() < 0 ? "before the plan starts" : Dates.when(project, work.due()),
                  rule(steps.component(work.position()))),
          late == 0
              ? "Shutdown " + work.shutdown() + " does it on time."
              : "Shutdown %s does it %s %s."
                  .formatted(
                      work.shutdown(),
                      project.units().time(Math.abs(late)),
                      late > 0 ? "late" : "early"));
    }
    Purchase purchase = StepReport.purchase(step).orElseThrow();
    String delivery =
        "It costs %s and is expected %s."
            .formatted(
                project.units().money(purchase.price()),
                Dates.when(project, purchase.expectedAt()));
    if (purchase instanceof Order order) {
      return List.of(
          "Shutdown %s needs it %s."
              .formatted(order.shutdown(), Dates.when(project, order.neededAt())),
          delivery,
          timing(order));
    }
    return List.of(
        "No replacement is planned, so a spare is ordered once the fitted part is "
            + project.units().time(((Spare) purchase).orderAge())
            + " old.",
        delivery);
  }

  /** The decisions that the line follows from, nearest first. */
  public List<Origin> origins(Step step) {

    List<Origin> origins = new ArrayList<>();
    StepReport.purchase(step)
        .ifPresent(
            bought ->
                origins.add(
                    new Origin(
                        "The choice of supplier", Decisions.MIX.in(bought.position().id()))));
    steps
        .stopFor(step)
        .ifPresent(
            stop ->
                origins.add(
                    new Origin(
                        "Shutdown " + stop.number() + " in the schedule",
                        Decisions.SHUTDOWNS.at(stop.number() - 1))));
    if (!(step instanceof Step.Stop)) {
      Component component = steps.component(StepReport.position(step));
      origins.add(
          component.maintenance().due() == Maintenance.Due.TRIGGERS
              ? new Origin("The component's triggers", Decisions.TRIGGERS.in(component.id()))
              : new Origin(
                  "When the component is due",
                  Place.of(project.components().indexOf(component), component)
                      .in("maintenance")
                      .in("due")));
    }
    return origins;
  }

  private List<String> why(Step.Stop stop) {
    long early = stop.jobs().stream().filter(work -> work.due() > work.time()).count();
    long late = stop.jobs().stream().filter(work -> work.due() < work.time()).count();
    String source =
        Timeline.of(project).isPinned(stop.time())
            ? "You pinned this shutdown."
            : "It comes from "
                + PlanReport.scheduleBasis(steps.plan().timetable().orElseThrow())
                + ".";
    return List.of(
        source,
        "Of its %s, %s on time, %s early and %s late."
            .formatted(
                Figures.count(stop.jobs().size(), "job"),
                Figures.count(stop.jobs().size() - early - late, "is", "are"),
                Figures.number((double) early),
                Figures.number((double) late)));
  }

  private String timing(Order order) {
    if (order.late()) {
      return "Even if ordered now, its chance of arriving in time is %s. %s"
          .formatted(Figures.percent(order.chanceInTime()), remedy(order));
    }
    return order.followsOrderAge()
        ? "It is ordered this soon because the fitted part has by then reached its order age, and"
            + " may fail first."
        : "It is ordered %s ahead, the time within which %s of deliveries arrive."
            .formatted(
                project.units().time(order.safeLeadTime()),
                Figures.percent(project.acquisition().serviceLevel()));
  }

  /** Who could still deliver a late order in time, or that nobody can. */
  private String remedy(Order order) {
    return order
        .alternative()
        .map(
            other ->
                "%s could deliver by %s, at %s each%s."
                    .formatted(
                        steps.supplier(other.bid().supplier()),
                        Dates.moment(project, other.safeLeadTime()),
                        project.units().money(other.bid().price()),
                        other.ruledOut() ? ", but your rules leave that offer out" : ""))
        .orElse(
            "No supplier is fast enough: use a part from stock, or move the job to "
                + Dates.moment(project, order.safeLeadTime())
                + " or later.");
  }

  /** What makes a component's job fall due. */
  private static String rule(Component component) {
    return switch (component.maintenance().due()) {
      case MEAN_LIFE -> "at the part's mean life";
      case INTERVAL -> "at its fixed interval";
      case TRIGGERS -> "at the part's trigger";
    };
  }
}
