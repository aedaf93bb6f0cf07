package org.sustain.reports.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.sustain.operations.Account;
import org.sustain.operations.Line;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.OperationSetup;
import org.sustain.project.Component;
import org.sustain.project.Units;
import org.sustain.reports.Dates;
import org.sustain.reports.forecast.ForecastReport;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** How many spares to buy: now, as the dated plan has it, and in each year of the average run. */
public final class SparesReport {
  /** A longer period has its later years in one column. */
  private static final int MOST_YEARS = 10;

  /**
   * What is bought of one component.
   *
   * @param now how many the plan orders at once
   * @param byYear how many are ordered in each year, the first buy included
   */
  public record Part(
      Component component,
      String supplier,
      double price,
      int now,
      List<Double> byYear,
      Account account) {
    double inAll() {
      return byYear.stream().mapToDouble(Double::doubleValue).sum();
    }
  }

  /** The parts that are bought from one supplier. */
  public record Source(String supplier, List<Part> parts) {}

  private final OperationSetup setup;
  private final Units units;
  private final int years;
  private final List<Part> parts = new ArrayList<>();

  public SparesReport(DatedPlan plan) {
    setup = plan.following().setup();
    units = setup.project().units();
    years = plan.forecast().years().size();
    Map<String, Integer> first =
        plan.orders().stream()
            .filter(order -> order.time() == 0)
            .collect(
                Collectors.toMap(
                    order -> order.component().id(), DatedPlan.Buy::count, Integer::sum));
    for (int item = 0; item < setup.components().size(); item++) {
      Component component = setup.components().get(item);
      if (!component.offers().isEmpty()) {
        parts.add(part(plan, item, first.getOrDefault(component.id(), 0)));
      }
    }
  }

  public String answer() {
    int now = parts.stream().mapToInt(Part::now).sum();
    return "%s Over %s, expect to order about %s in all, for %s."
        .formatted(
            now == 0
                ? "Buy nothing now."
                : "Buy %s now, for %s."
                    .formatted(Figures.count(now, "part"), units.money(cost(parts, Part::now))),
            Dates.length(setup.project(), setup.period()),
            Figures.count(Math.round(parts.stream().mapToDouble(Part::inAll).sum()), "part"),
            ScoreWords.money(units, cost(parts, Part::inAll)));
  }

  public Table<Part> byPart() {
    List<Column<Part>> columns = new ArrayList<>();
    columns.add(Column.words("Component", part -> part.component().label()));
    columns.add(Column.words("Buy from", Part::supplier));
    columns.add(Column.number("Buy now", Part::now));
    columns.add(Column.number("Cost now", part -> part.now() * part.price()));
    columns.add(Column.words("Fill rate", part -> ForecastReport.fillRate(part.account())));
    forEachYear(
        (title, count) ->
            columns.add(Column.number(title, count, value -> Figures.fixed(value, 1))));
    columns.add(
        Column.number("Cost in all", part -> part.inAll() * part.price(), ScoreWords::amount));

    return new Table<>(
        "Parts to order. Each year is an average, with failures and the first buy", columns, parts);
  }

  public Table<Source> bySupplier() {
    List<Column<Source>> columns = new ArrayList<>();
    columns.add(Column.words("Supplier", Source::supplier));
    columns.add(Column.number("Now", source -> cost(source.parts(), Part::now)));
    forEachYear(
        (title, count) ->
            columns.add(
                Column.number(title, source -> cost(source.parts(), count), ScoreWords::amount)));
    columns.add(
        Column.number("In all", source -> cost(source.parts(), Part::inAll), ScoreWords::amount));
    Map<String, List<Part>> grouped =
        parts.stream()
            .collect(Collectors.groupingBy(Part::supplier, TreeMap::new, Collectors.toList()));
    return new Table<>(
        Column.titled("Orders by supplier", units.currency()),
        columns,
        grouped.entrySet().stream()
            .map(each -> new Source(each.getKey(), each.getValue()))
            .toList());
  }

  private Part part(DatedPlan plan, int item, int now) {
    Line line = plan.following().strategy().lines().get(item);
    return new Part(
        setup.components().get(item),
        setup.project().supplierLabel(setup.supplier(item, line)),
        setup.operation().items().get(item).sources().get(line.source()).price(),
        now,
        plan.forecast().years().stream().map(year -> year.ordered().get(item)).toList(),
        plan.forecast().average().of(item));
  }

  /** Gives each year's title, and how many of a part are ordered in it. */
  private void forEachYear(BiConsumer<String, ToDoubleFunction<Part>> column) {
    int shown = Math.min(years, MOST_YEARS);
    for (int year = 0; year < shown; year++) {
      int from = year;
      int to = year == shown - 1 ? years : year + 1;
      column.accept(
          setup.yearLength().isEmpty()
              ? "In the period"
              : to == from + 1 ? "Year " + to : "Years " + (from + 1) + " to " + to,
          part -> part.byYear().subList(from, to).stream().mapToDouble(Double::doubleValue).sum());
    }
  }

  private static double cost(List<Part> parts, ToDoubleFunction<Part> count) {
    return parts.stream().mapToDouble(part -> count.applyAsDouble(part) * part.price()).sum();
  }
}
