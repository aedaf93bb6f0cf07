package org.sustain.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sustain.planning.Payment;
import org.sustain.planning.Plan;
import org.sustain.planning.Spending;
import org.sustain.project.Project;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** What the plan pays for parts, by period and by supplier. */
public final class SpendReport {
  /** Past this many suppliers, the smallest share one column and one colour. */
  private static final int MOST_SERIES = 6;

  /** One supplier's part of the spend, or that of all the smallest together. */
  public record Series(String name, ToDoubleFunction<Spending.Slice> amount) {}

  /** What one supplier is paid. */
  public record Account(String supplier, int orders, double spend) {}

  private SpendReport() {}

  public static List<Series> series(Project project, Spending spending) {
    int count = spending.suppliers().size();
    int named = count <= MOST_SERIES ? count : MOST_SERIES - 1;
    List<Series> series = new ArrayList<>();
    IntStream.range(0, named)
        .forEach(
            i ->
                series.add(
                    new Series(
                        project.supplierLabel(spending.suppliers().get(i)),
                        slice -> slice.amounts().get(i))));
    if (named < count) {
      series.add(
          new Series(
              Figures.count(count - named, "other"),
              slice ->
                  slice.amounts().stream().skip(named).mapToDouble(Double::doubleValue).sum()));
    }
    return series;
  }

  public static Table<Spending.Slice> byPeriod(Project project, Spending spending) {
    List<Column<Spending.Slice>> columns = new ArrayList<>();
    columns.add(Column.words("Period", Spending.Slice::label));
    columns.add(
        Column.number(Column.titled("Total", project.units().currency()), Spending.Slice::total));
    series(project, spending).forEach(one -> columns.add(Column.number(one.name(), one.amount())));
    return new Table<>(subject(project) + " by period", columns, spending.slices());
  }

  public static Table<Account> bySupplier(Plan plan) {
    double total = plan.partsCost();
    List<Account> accounts =
        plan.payments().stream()
            .collect(Collectors.groupingBy(Payment::supplier, TreeMap::new, Collectors.toList()))
            .entrySet()
            .stream()
            .map(
                entry ->
                    new Account(
                        plan.project().supplierLabel(entry.getKey()),
                        entry.getValue().size(),
                        entry.getValue().stream().mapToDouble(Payment::amount).sum()))
            .sorted(Comparator.comparingDouble(Account::spend).reversed())
            .toList();
    return new Table<>(
        subject(plan.project()) + " by supplier",
        List.of(
            Column.words("Supplier", Account::supplier),
            Column.number("Orders", Account::orders),
            Column.number(
                Column.titled("Spend", plan.project().units().currency()), Account::spend),
            Column.number(
                "Share", account -> total == 0 ? 0 : account.spend() / total, Figures::percent)),
        accounts);
  }

  /** With operations, spend means work and stops too, so these totals must not take its name. */
  private static String subject(Project project) {
    return project.operations().isPresent() ? "Buy list" : "Spend";
  }
}
