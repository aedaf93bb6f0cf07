package org.sustain.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sustain.acquisition.Option;
import org.sustain.planning.Sourcing;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** Where the chosen mix's downtime comes from, and where its money goes. */
public final class MixBreakdown {
  /** What is spent on one supplier's parts, or on all of them. */
  public record Spend(
      String supplier, int positions, double purchase, double holding, double stockout) {
    static Spend on(String supplier, List<Option> options) {
      return new Spend(
          supplier,
          options.size(),
          options.stream().mapToDouble(Option::purchase).sum(),
          options.stream().mapToDouble(Option::holding).sum(),
          options.stream().mapToDouble(Option::stockout).sum());
    }

    public double total() {
      return purchase + holding + stockout;
    }
  }

  private MixBreakdown() {}

  /** The mix position by position, with the share of the system's downtime that hangs on each. */
  public static Table<SourcingReport.Row> positions(Sourcing sourcing) {
    Table<SourcingReport.Row> table = SourcingReport.table(sourcing);
    List<Double> weaknesses = sourcing.problem().weaknesses(sourcing.chosen());
    Map<Position, Double> byPosition = new HashMap<>();
    for (int i = 0; i < weaknesses.size(); i++) {
      byPosition.put(sourcing.positions().get(i), weaknesses.get(i));
    }
    List<Column<SourcingReport.Row>> columns = new ArrayList<>(table.columns());
    columns.add(
        Column.number(
            "Downtime at stake",
            row -> byPosition.getOrDefault(row.position(), 0.0),
            share -> Figures.fixed(100 * share, 1) + "%"));
    return new Table<>(table.title(), columns, table.rows());
  }

  /** A row for each supplier used, and a last one for them all. */
  public static Table<Spend> spend(Sourcing sourcing) {
    Project project = sourcing.project();
    List<Option> options = sourcing.chosenOptions();
    List<Spend> rows = new ArrayList<>();
    options.stream()
        .collect(
            Collectors.groupingBy(
                option -> option.bid().supplier(), TreeMap::new, Collectors.toList()))
        .forEach((id, bought) -> rows.add(Spend.on(project.supplierLabel(id), bought)));
    rows.add(Spend.on("All suppliers", options));
    String currency = project.units().currency();
    return new Table<>(
        "Spend by supplier",
        List.of(
            Column.words("Supplier", Spend::supplier),
            Column.number("Positions", Spend::positions),
            Column.number(
                Column.titled("Purchase", currency), Spend::purchase, SourcingReport::amount),
            Column.number(
                Column.titled("Holding", currency), Spend::holding, SourcingReport::amount),
            Column.number(
                Column.titled("Stock-out", currency), Spend::stockout, SourcingReport::amount),
            Column.number(Column.titled("Total", currency), Spend::total, SourcingReport::amount)),
        rows);
  }
}
