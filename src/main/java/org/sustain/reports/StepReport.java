package org.sustain.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.planning.Purchase;
import org.sustain.planning.Spare;
import org.sustain.planning.Step;
import org.sustain.project.Component;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** The lines of a plan, in words and as tables. */
public final class StepReport {
  private static final int MOST_NAMED = 6;

  private final Plan plan;
  private final Project project;
  private final Map<String, Component> components = new HashMap<>();
  private final Map<String, String> suppliers = new HashMap<>();
  private final List<Step.Stop> stops;

  public StepReport(Plan plan) {
    this.plan = plan;
    this.project = plan.project();
    this.stops = plan.stops();
    project.components().forEach(component -> components.put(component.id(), component));
    project.suppliers().forEach(supplier -> suppliers.put(supplier.id(), supplier.label()));
  }

  public Plan plan() {
    return plan;
  }

  public List<Step.Stop> stops() {
    return stops;
  }

  /** What the user must do, soonest first: place each order, and hold each shutdown. */
  public Table<Step> toDo() {
    List<Column<Step>> columns =
        new ArrayList<>(List.of(Dates.<Step>column(project, "When", Step::time)));
    columns.add(Column.words("Status", StepReport::status));
    columns.add(Column.words("Action", this::what));
    return new Table<>(
        "What to do next",
        columns,
        inOrder(Stream.concat(plan.purchases().stream().map(Step.Buy::new), stops.stream())));
  }

  /** A row for every order, delivery and job, with one fact to a column. */
  public Table<Step> ledger() {
    List<Column<Step>> columns =
        new ArrayList<>(Dates.<Step>columns(project, "Time", "Date", Step::time));
    columns.add(Column.words("Event", StepReport::kind));
    columns.add(Column.words("Position", step -> position(step).id()));
    columns.add(Column.words("Component", step -> component(position(step)).label()));
    columns.add(
        Column.words(
            "Supplier",
            step -> purchase(step).map(bought -> supplier(bought.supplier())).orElse("")));
    columns.add(
        Column.number(
            "Shutdown",
            step -> stopFor(step).map(stop -> (double) stop.number()).orElse(Double.NaN),
            StepReport::orBlank));
    columns.add(
        Column.number(
            Column.titled("Price", project.units().currency()),
            step -> step instanceof Step.Buy buy ? buy.purchase().price() : Double.NaN,
            StepReport::orBlank));
    columns.add(Column.words("Status", StepReport::status));
    return new Table<>(
        "Plan",
        columns,
        inOrder(
            Stream.concat(
                plan.purchases().stream()
                    .<Step>flatMap(
                        bought -> Stream.of(new Step.Buy(bought), new Step.Delivery(bought))),
                stops.stream().flatMap(stop -> stop.jobs().stream()))));
  }

  /** The line as an instruction, with no date and no full stop. */
  public String what(Step step) {
    if (step instanceof Step.Stop stop) {
      return "Shutdown " + stop.number() + ": " + jobs(stop, MOST_NAMED);
    }
    if (step instanceof Step.Work work) {
      return (work.replacement() ? "Replace " : "Maintain ") + work.position().id();
    }
    Purchase purchase = purchase(step).orElseThrow();
    return "%s %s for %s from %s"
        .formatted(
            step instanceof Step.Buy ? "Order" : "Expect",
            purchase instanceof Spare ? "a spare" : "a part",
            purchase.position().id(),
            supplier(purchase.supplier()));
  }

  /** "replace A and B; maintain C", naming at most this many of each. */
  public static String jobs(Step.Stop stop, int limit) {
    return Stream.of(true, false)
        .flatMap(
            replacing -> {
              List<String> ids =
                  stop.jobs().stream()
                      .filter(work -> work.replacement() == replacing)
                      .map(work -> work.position().id())
                      .toList();
              return ids.isEmpty()
                  ? Stream.empty()
                  : Stream.of((replacing ? "replace " : "maintain ") + Words.all(ids, limit));
            })
        .collect(joining("; "));
  }

  /** The shutdown that the line is, is in, or buys for. A spare has none. */
  public Optional<Step.Stop> stopFor(Step step) {
    if (step instanceof Step.Stop stop) {
      return Optional.of(stop);
    }
    if (step instanceof Step.Work work) {
      return Optional.of(stops.get(work.shutdown() - 1));
    }
    return order(step).map(order -> stops.get(order.shutdown() - 1));
  }

  /** The order for a planned replacement that the line places or awaits. */
  public static Optional<Order> order(Step step) {
    return purchase(step).filter(Order.class::isInstance).map(Order.class::cast);
  }

  String supplier(String id) {
    return suppliers.getOrDefault(id, id);
  }

  Component component(Position position) {
    return requireNonNull(components.get(position.component()));
  }

  static String status(Step step) {
    if (order(step).filter(Order::late).isPresent()) {
      return "Late";
    }
    return step instanceof Step.Buy && step.time() == 0 ? "Order now" : "";
  }

  static String orBlank(double value) {
    return Double.isNaN(value) ? "" : Figures.number(value);
  }

  private static String kind(Step step) {
    if (step instanceof Step.Work work) {
      return work.replacement() ? "Replace" : "Maintain";
    }
    return step instanceof Step.Delivery
        ? "Delivery"
        : order(step).isPresent() ? "Order" : "Order a spare";
  }

  /** The part that the line orders or awaits. */
  public static Optional<Purchase> purchase(Step step) {
    if (step instanceof Step.Buy buy) {
      return Optional.of(buy.purchase());
    }
    return step instanceof Step.Delivery delivery
        ? Optional.of(delivery.purchase())
        : Optional.empty();
  }

  /** Of any line but a whole shutdown. */
  static Position position(Step step) {
    return step instanceof Step.Work work
        ? work.position()
        : purchase(step).orElseThrow().position();
  }

  /** Among the lines of one moment, late orders come first. */
  private static List<Step> inOrder(Stream<? extends Step> steps) {
    return steps
        .<Step>map(step -> step)
        .sorted(
            Comparator.comparingDouble(Step::time)
                .thenComparing(step -> order(step).filter(Order::late).isEmpty()))
        .toList();
  }
}
