package org.sustain.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Part;
import org.sustain.acquisition.Timing;
import org.sustain.planning.Sourcing;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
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

    /** The early order age; infinite if the part is all but sure to fail before then. */
    @Internal
    public double earlyAge() {
      return SourcingReport.reachableAge(component.life().weibull(), early);
    }

    @Internal
    public double lateAge() {
      return SourcingReport.reachableAge(component.life().weibull(), late);
    }
  }

  private OrderAgeReport() {}

  public static Table<Row> table(Sourcing sourcing) {
    Project project = sourcing.project();
    List<Row> rows = new ArrayList<>();
    Map<List<String>, String> chosen = chosenTimings(sourcing);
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
            Column.words(
                "In the mix",
                row ->
                    chosen.getOrDefault(List.of(row.component().id(), row.bid().supplier()), "")),
            Column.number("Lead time", row -> row.bid().leadTime().mean()),
            Column.number(
                "Failure effect", row -> row.bid().beta(), beta -> Figures.fixed(beta, 3)),
            Column.number("Early", Row::earlyAge, SourcingReport::age),
            Column.number("Late", Row::lateAge, SourcingReport::age),
            Column.number(
                "With no effect",
                row ->
                    SourcingReport.reachableAge(
                        row.component().life().weibull(), row.baselineAge()),
                SourcingReport::age),
            Column.words("Spare", row -> row.early().needsStockedSpare() ? "Stock one" : "")),
        rows);
  }

  /** Whether the chosen mix buys any position on this offer. */
  @Internal
  public static boolean isChosen(Sourcing sourcing, Row row) {
    return !timingsOf(sourcing, row).isEmpty();
  }

  /** The offer by name, how the chosen mix uses it, and the {@link #reason} for its order ages. */
  @Internal
  public static String explanation(Sourcing sourcing, Row row) {
    Project project = sourcing.project();
    List<Timing> timings = timingsOf(sourcing, row);
    String offer = row.component().label() + " from " + project.supplierLabel(row.bid().supplier());
    if (timings.equals(List.of(Timing.AT_INSTALL))) {
      return offer
          + " is ordered as soon as the last is fitted, so that a spare waits on the shelf. The"
          + " chart shows the later orders that were passed over.";
    }
    if (timings.equals(List.of(Timing.ON_FAILURE))) {
      return offer
          + " is ordered only on failure, so that nothing waits on the shelf. The chart shows the"
          + " earlier orders that were passed over.";
    }
    return offer + (timings.isEmpty() ? " is not in the mix. " : ". ") + reason(project, row);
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
    if (Double.isInfinite(row.earlyAge())) {
      return "Order on failure: the part's %s stays above %s all its life."
          .formatted(chance, level);
    }
    String early = SourcingReport.age(row.earlyAge());
    String late = SourcingReport.age(row.lateAge());
    String ages =
        late.equals(early)
            ? early
            : early + (Double.isInfinite(row.lateAge()) ? " or later" : " to " + late);
    return "Order at age %s, when the %s falls to %s.".formatted(ages, chance, level);
  }

  private static List<Timing> timingsOf(Sourcing sourcing, Row row) {
    List<Option> options = sourcing.chosenOptions();
    return IntStream.range(0, options.size())
        .filter(i -> sourcing.positions().get(i).component().equals(row.component().id()))
        .mapToObj(options::get)
        .filter(option -> option.bid().equals(row.bid()))
        .map(Option::timing)
        .distinct()
        .toList();
  }

  /** By component and supplier id, when the chosen mix orders on that offer. */
  private static Map<List<String>, String> chosenTimings(Sourcing sourcing) {
    Map<List<String>, String> timings = new HashMap<>();
    for (SourcingReport.Row row : SourcingReport.table(sourcing).rows()) {
      timings.merge(
          List.of(row.position().component(), row.option().bid().supplier()),
          SourcingReport.timing(row.option().timing()),
          (one, other) -> one.equals(other) ? one : "By position");
    }
    return timings;
  }

  private static List<Option> timed(List<Option> options, Timing timing) {
    return options.stream().filter(option -> option.timing() == timing).toList();
  }
}
