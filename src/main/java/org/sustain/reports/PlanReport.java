package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.planning.Sourcing;
import org.sustain.project.Project;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** The plan in words, and its orders as a table. */
public final class PlanReport {
  private PlanReport() {}

  public static Summary summary(Plan plan) {
    List<String> notes = new ArrayList<>(plan.notes());
    plan.timetable().map(ScheduleReport::notes).ifPresent(notes::addAll);
    if (plan.sourcing().isEmpty() || plan.shutdowns().isEmpty()) {
      Summary half =
          plan.timetable()
              .map(ScheduleReport::summary)
              .orElseGet(() -> SourcingReport.summary(plan.sourcing().orElseThrow()));
      return new Summary(half.headline(), half.detail(), notes);
    }
    Project project = plan.project();
    Sourcing sourcing = plan.sourcing().get();
    String headline =
        "Hold %s and place %s over %s."
            .formatted(
                Figures.count(plan.shutdowns().size(), "shutdown"),
                Figures.count(plan.orders().size(), "order"),
                project.units().time(project.horizon()));
    String detail =
        "%sThe first shutdown is %s. Parts cost %s, from %s; the schedule's penalty is %s."
            .formatted(
                firstOrder(plan),
                Dates.when(project, plan.shutdowns().get(0).time()),
                project.units().money(plan.orders().stream().mapToDouble(Order::price).sum()),
                switch (sourcing.basis()) {
                  case KNEE -> "the mix at the frontier's knee";
                  case BUDGET -> "the best mix within your budget";
                  case TARGET -> "the cheapest mix that is available enough";
                  case HAND -> "the mix you picked";
                },
                project.units().money(plan.timetable().orElseThrow().schedule().penalty().total()));
    List<String> late =
        plan.orders().stream()
            .filter(Order::late)
            .map(order -> order.position().id())
            .distinct()
            .toList();
    if (!late.isEmpty()) {
      notes.add(
          "Even if ordered now, parts for "
              + Words.all(late, 5)
              + " may not arrive before they are needed.");
    }
    return new Summary(headline, detail, notes);
  }

  public static Table<Order> orders(Plan plan) {
    Project project = plan.project();
    List<Column<Order>> columns =
        new ArrayList<>(Dates.columns(project, "Order at", "Order on", Order::orderTime));
    columns.add(Column.words("Position", order -> order.position().id()));
    columns.add(Column.words("Supplier", order -> project.supplierLabel(order.supplier())));
    columns.add(Dates.columns(project, "Needed at", "Needed on", Order::neededAt).get(0));
    columns.add(Column.number(Column.titled("Price", project.units().currency()), Order::price));
    columns.add(
        Column.words(
            "Status",
            order -> order.late() ? "Late" : order.orderTime() == 0 ? "Order now" : "In time"));
    return new Table<>("Orders", columns, plan.orders());
  }

  private static String firstOrder(Plan plan) {
    if (plan.orders().isEmpty()) {
      return "";
    }
    Order first = plan.orders().get(0);
    return "First, order a part for %s from %s %s. "
        .formatted(
            first.position().id(),
            plan.project().supplierLabel(first.supplier()),
            first.orderTime() == 0 ? "now" : Dates.when(plan.project(), first.orderTime()));
  }
}
