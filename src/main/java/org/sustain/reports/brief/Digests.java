package org.sustain.reports.brief;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.sustain.operations.Operation;
import org.sustain.planning.Plan;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.reports.Dates;
import org.sustain.text.Column;
import org.sustain.text.Table;

/** A plan's orders and fixed dates, summed up to a length that a board will read. */
public final class Digests {
  /** All that is ordered of one part from one supplier. */
  public record Bought(
      String part, String supplier, int orders, int count, double total, double firstAt) {
    private Bought plus(Bought more) {
      return new Bought(
          part,
          supplier,
          orders + more.orders,
          count + more.count,
          total + more.total,
          Math.min(firstAt, more.firstAt));
    }
  }

  /** An outage or a blackout. */
  public record Stretch(String kind, double from, double to) {}

  private static final String OUTAGE = "Outage: everything is stopped anyway";
  private static final String BLACKOUT = "Blackout: no planned shutdown may start";

  private Digests() {}

  /** The largest total first. */
  public static Table<Bought> buyList(Plan plan) {
    Project project = plan.project();
    String currency = project.units().currency();
    Map<List<String>, Bought> summed = new LinkedHashMap<>();
    orders(plan).forEach(one -> summed.merge(List.of(one.part, one.supplier), one, Bought::plus));
    return new Table<>(
        "Buy list by part",
        List.of(
            Column.words("Part", Bought::part),
            Column.words("Supplier", row -> project.supplierLabel(row.supplier())),
            Dates.column(project, "First order", Bought::firstAt),
            Column.number("Orders", Bought::orders),
            Column.number("Quantity", Bought::count),
            Column.number(Column.titled("Price", currency), row -> row.total() / row.count()),
            Column.number(Column.titled("Total", currency), Bought::total)),
        summed.values().stream()
            .sorted(Comparator.comparingDouble(Bought::total).reversed())
            .toList());
  }

  /** Those that reach into the horizon, soonest first. */
  public static Table<Stretch> outages(Plan plan) {
    Project project = plan.project();
    List<Stretch> all = new ArrayList<>();
    plan.dated()
        .ifPresent(
            dated -> {
              Operation operation = dated.following().setup().operation();
              operation.outages().forEach(at -> all.add(new Stretch(OUTAGE, at.from(), at.to())));
              operation
                  .blackouts()
                  .forEach(at -> all.add(new Stretch(BLACKOUT, at.from(), at.to())));
            });
    plan.timetable().stream()
        .flatMap(timetable -> timetable.problem().blackouts().stream())
        .forEach(at -> all.add(new Stretch(BLACKOUT, at.from(), at.to())));
    return new Table<>(
        "Outages and blackouts",
        List.of(
            Dates.column(project, "From", Stretch::from),
            Dates.column(project, "To", at -> Dates.lastInstant(project, at.from(), at.to())),
            Column.words("Length", at -> Dates.length(project, at.to() - at.from())),
            Column.words("What it is", Stretch::kind)),
        all.stream()
            .filter(at -> at.from() < project.horizon() && at.to() > 0)
            .sorted(Comparator.comparingDouble(Stretch::from))
            .toList());
  }

  private static Stream<Bought> orders(Plan plan) {
    if (plan.dated().isPresent()) {
      return plan.dated().get().orders().stream()
          .map(
              order ->
                  new Bought(
                      name(order.component()),
                      order.supplier(),
                      1,
                      order.count(),
                      order.total(),
                      order.time()));
    }
    Map<String, String> names = new LinkedHashMap<>();
    plan.project().components().forEach(part -> names.put(part.id(), name(part)));
    return plan.purchases().stream()
        .map(
            bought ->
                new Bought(
                    names.getOrDefault(bought.position().component(), ""),
                    bought.supplier(),
                    1,
                    1,
                    bought.price(),
                    bought.orderTime()));
  }

  private static String name(Component part) {
    return part.name().isBlank() || part.name().equals(part.id())
        ? part.id()
        : part.name() + " (" + part.id() + ")";
  }
}
