package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Part;
import org.sustain.acquisition.Timing;
import org.sustain.planning.Sourcing;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** When to order under each offer: the report's Tables 10 and 11. */
public final class OrderAgeReport {
  /**
   * One offer and its order ages.
   *
   * @param baselineAge the order age if the supplier made no difference to the life
   */
  public record Row(Component component, Option early, Option late, double baselineAge) {
    public Part.Bid bid() {
      return early.bid();
    }
  }

  private OrderAgeReport() {}

  public static Table<Row> table(Sourcing sourcing) {
    Project project = sourcing.project();
    List<Row> rows = new ArrayList<>();
    for (Component component : project.components()) {
      List<Option> options = sourcing.options().getOrDefault(component.id(), List.of());
      List<Option> late = timed(options, Timing.LATE);
      List<Option> early = timed(options, Timing.EARLY);
      for (int i = 0; i < early.size(); i++) {
        double lead = early.get(i).bid().leadTime().mean();
        rows.add(
            new Row(
                component,
                early.get(i),
                late.get(i),
                sourcing.ordering().orderAge(component.life().weibull(), lead, 0)));
      }
    }
    return new Table<>(
        Column.titled("Order ages", project.units().time()),
        List.of(
            Column.words("Component", row -> row.component().label()),
            Column.words("Supplier", row -> project.supplierLabel(row.bid().supplier())),
            Column.number("Lead time", row -> row.bid().leadTime().mean()),
            Column.number("Effect (β)", row -> row.bid().beta(), beta -> Figures.fixed(beta, 3)),
            Column.number("Early", row -> row.early().orderAge(), SourcingReport::age),
            Column.number("Late", row -> row.late().orderAge(), SourcingReport::age),
            Column.number("With no effect", Row::baselineAge, SourcingReport::age),
            Column.words("Spare", row -> row.early().needsStockedSpare() ? "Stock one" : "")),
        rows);
  }

  /** Why this offer's orders fall when they do. */
  public static String reason(Project project, Row row) {
    Units units = project.units();
    double lead = row.bid().leadTime().mean();
    String level = Figures.percent(project.acquisition().orderReliability());
    if (lead == 0) {
      return "Delivery takes no time, so order on failure.";
    }
    String chance = "chance of outlasting the lead time of " + units.time(lead);
    if (row.early().needsStockedSpare()) {
      return "Stock a spare: even a new part's %s may be under %s.".formatted(chance, level);
    }
    if (Double.isInfinite(row.early().orderAge())) {
      return "Order on failure: the part's %s never falls to %s.".formatted(chance, level);
    }
    return "Order at age %s to %s, when the %s falls to %s."
        .formatted(
            SourcingReport.age(row.early().orderAge()),
            SourcingReport.age(row.late().orderAge()),
            chance,
            level);
  }

  private static List<Option> timed(List<Option> options, Timing timing) {
    return options.stream().filter(option -> option.timing() == timing).toList();
  }
}
