package org.sustain.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.planning.PlanFigures;
import org.sustain.planning.Purchase;
import org.sustain.planning.Sourcing;
import org.sustain.planning.Step;
import org.sustain.planning.Timetable;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** The plan in words, and its orders as tables. */
public final class PlanReport {
  private PlanReport() {}

  public static Summary summary(Plan plan) {
    if (plan.dated().isPresent()) {
      return DatedSummary.of(plan.dated().get());
    }
    Project project = plan.project();
    List<String> notes = new ArrayList<>();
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
    project.decisions().rules().budget().stream()
        .filter(budget -> plan.partsCost() > budget)
        .forEach(
            budget ->
                notes.add(
                    "The planned parts cost %s more than the budget. The budget limits the mix's cost on the Acquisition page, which leaves planned replacements out."
                        .formatted(project.units().money(plan.partsCost() - budget))));
    notes.addAll(plan.notes());
    plan.timetable().map(ScheduleReport::notes).ifPresent(notes::addAll);
    return new Summary(headline(plan), detail(plan), notes);
  }

  /**
   * As {@link #summary(Plan)}, always led by the plan's availability and cost. Without {@code
   * operations}, that takes a simulation.
   */
  @Internal
  public static Summary summary(Plan plan, Progress progress) {
    if (plan.dated().isPresent()) {
      return summary(plan);
    }
    try {
      return summary(plan).ledBy(ScoreWords.expectation(PlanFigures.of(plan, progress)));
    } catch (Refusal refusal) {
      return summary(plan).ledBy(refusal.problems().get(0).sentence());
    }
  }

  private static String headline(Plan plan) {
    Project project = plan.project();
    List<String> work = new ArrayList<>();
    if (!plan.shutdowns().isEmpty()) {
      work.add("hold " + Figures.count(plan.shutdowns().size(), "shutdown"));
    }
    if (!plan.purchases().isEmpty()) {
      work.add("place " + Figures.count(plan.purchases().size(), "order"));
    }
    String until =
        project.calendar().isSet()
            ? "by " + Dates.moment(project, project.horizon())
            : "over " + project.units().time(project.horizon());
    return Words.capitalised(work.isEmpty() ? "no job or order falls due" : Words.all(work, 2))
        + " "
        + until
        + ".";
  }

  private static String detail(Plan plan) {
    Project project = plan.project();
    List<String> sentences = new ArrayList<>();
    if (!plan.purchases().isEmpty()) {
      sentences.add(
          "The planned parts alone come to " + project.units().money(plan.partsCost()) + ".");
      sentences.add(firstOrder(project, plan.purchases()));
    }
    plan.shutdowns().stream()
        .findFirst()
        .ifPresent(
            first ->
                sentences.add("The first shutdown is " + Dates.when(project, first.time()) + "."));
    return sentences.isEmpty()
        ? "Lengthen the planning horizon to see the first."
        : String.join(" ", sentences);
  }

  /** Everything to buy. A spare is needed at no set time, so its shutdown is blank. */
  public static Table<Purchase> orders(StepReport steps) {
    Project project = steps.plan().project();
    return new Table<>(
        "Orders",
        List.of(
            Dates.column(project, "Order", Purchase::orderTime),
            Column.words("Position", bought -> bought.position().id()),
            Column.words("Supplier", bought -> steps.supplier(bought.supplier())),
            Dates.column(project, "Expected", Purchase::expectedAt),
            Column.number(
                "For shutdown",
                bought ->
                    steps
                        .stopFor(new Step.Buy(bought))
                        .map(stop -> (double) stop.number())
                        .orElse(Double.NaN),
                StepReport::orBlank),
            Column.number(Column.titled("Price", project.units().currency()), Purchase::price),
            Column.words("Status", bought -> StepReport.status(new Step.Buy(bought)))),
        steps.plan().purchases());
  }

  /** The shutdowns, each naming at most this many of its replacements and of its maintenances. */
  public static Table<Step.Stop> shutdowns(StepReport steps, int mostNamed) {
    return new Table<>(
        "Shutdowns",
        List.of(
            Column.number("No.", Step.Stop::number),
            Dates.column(steps.plan().project(), "When", Step.Stop::time),
            Column.number("Jobs", stop -> stop.jobs().size()),
            Column.words("Work", stop -> Words.capitalised(StepReport.jobs(stop, mostNamed)))),
        steps.stops());
  }

  /** The orders that are already late, most urgent first, each with what could still be done. */
  public static Table<Order> lateOrders(StepReport steps) {
    Project project = steps.plan().project();
    return new Table<>(
        "Late orders",
        List.of(
            Column.words("Position", order -> order.position().id()),
            Column.words("Supplier", order -> steps.supplier(order.supplier())),
            Dates.column(project, "Needed", Order::neededAt),
            Column.number("Chance in time", Order::chanceInTime, Figures::percent),
            Column.words(
                "Who could still make it",
                order ->
                    order
                        .alternative()
                        .map(
                            other ->
                                steps.supplier(other.bid().supplier())
                                    + (other.ruledOut() ? " (ruled out)" : ""))
                        .orElse("Nobody")),
            Column.number(
                Column.titled("Extra cost", project.units().currency()),
                order ->
                    order
                        .alternative()
                        .map(other -> other.bid().price() - order.price())
                        .orElse(Double.NaN),
                StepReport::orBlank)),
        steps.plan().orders().stream()
            .filter(Order::late)
            .sorted(Comparator.comparingDouble(Order::neededAt))
            .toList());
  }

  static String mixBasis(Sourcing sourcing) {
    return switch (sourcing.basis()) {
      case KNEE -> sourcing.frontier().knee() == 0 ? "the cheapest mix" : "the best-value mix";
      case BUDGET -> "the best mix within the budget";
      case TARGET -> "the cheapest mix that is available enough";
      case HAND -> "the mix picked by hand";
    };
  }

  static String scheduleBasis(Timetable timetable) {
    return switch (timetable.method()) {
      case BASELINE -> "stopping whenever a job falls due";
      case GHLSA -> "grouping the jobs that fall due together";
      case SAVED -> "the adopted schedule";
    };
  }

  private static String firstOrder(Project project, List<Purchase> purchases) {
    long now = purchases.stream().filter(bought -> bought.orderTime() == 0).count();
    Purchase first = purchases.get(0);
    return now > 1
        ? "First, place " + Figures.count(now, "order") + " now."
        : "First, order a part for %s from %s %s."
            .formatted(
                first.position().id(),
                project.supplierLabel(first.supplier()),
                now == 1 ? "now" : Dates.when(project, first.orderTime()));
  }
}
