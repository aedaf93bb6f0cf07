package org.sustain.reports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.SupplyModel;
import org.sustain.acquisition.Timing;
import org.sustain.planning.Sourcing;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** The supplier choice in words and tables. */
public final class SourcingReport {
  /** A position with the option chosen for it. */
  public record Row(Position position, Option option) {}

  private SourcingReport() {}

  public static Summary summary(Sourcing sourcing) {
    Project project = sourcing.project();
    Mix mix = sourcing.chosen();
    String headline =
        "Buy from %s: %s available, for %s."
            .formatted(
                suppliers(sourcing, mix),
                availability(mix.availability()),
                project.units().money(mix.cost()));
    String basis =
        project.acquisition().model() == SupplyModel.REPORT
            ? " The cost is one purchase for each position, with holding and stock-outs."
            : " The cost is purchases, holding and stock-outs over "
                + project.units().time(project.horizon())
                + ".";
    List<String> notes = new ArrayList<>(sourcing.notes());
    List<String> stocked =
        table(sourcing).rows().stream()
            .filter(row -> row.option().needsStockedSpare())
            .map(row -> row.position().id())
            .toList();
    if (!stocked.isEmpty()) {
      notes.add(
          "Stock a spare for "
              + Words.all(stocked, 5)
              + ": even a new part may not outlast the lead time.");
    }
    return new Summary(headline, standing(sourcing) + basis, notes);
  }

  /** The chosen mix, position by position. */
  public static Table<Row> table(Sourcing sourcing) {
    Project project = sourcing.project();
    List<Option> options = sourcing.chosenOptions();
    return new Table<>(
        "Chosen mix",
        List.of(
            Column.words("Position", row -> row.position().id()),
            Column.words("Supplier", row -> project.supplierLabel(row.option().bid().supplier())),
            Column.words("Order", row -> timing(row.option().timing())),
            Column.number(
                Column.titled("At age", project.units().time()),
                row -> row.option().orderAge(),
                age -> Double.isInfinite(age) ? "on failure" : Figures.number(age)),
            Column.number(
                Column.titled("Cost", project.units().currency()), row -> row.option().cost()),
            Column.number(
                "Availability", row -> row.option().availability(), SourcingReport::availability)),
        IntStream.range(0, options.size())
            .mapToObj(i -> new Row(sourcing.positions().get(i), options.get(i)))
            .toList());
  }

  /** The frontier; each row is a point's index. */
  public static Table<Integer> frontier(Sourcing sourcing) {
    MixFrontier frontier = sourcing.frontier();
    return new Table<>(
        "Frontier",
        List.of(
            Column.number(
                Column.titled("Cost", sourcing.project().units().currency()), frontier::cost),
            Column.number("Availability", frontier::availability, SourcingReport::availability),
            Column.words("Positions by supplier", index -> shares(sourcing, frontier.mix(index)))),
        IntStream.range(0, frontier.size()).boxed().toList());
  }

  /** The frontier point that the chosen mix ties with, if there is one. */
  public static OptionalInt placeOnFrontier(Sourcing sourcing) {
    Mix mix = sourcing.chosen();
    MixFrontier frontier = sourcing.frontier();
    return frontier.bestWithin(mix.cost()).stream()
        .filter(
            index ->
                frontier.availability(index) <= mix.availability() + 1e-12
                    && frontier.cost(index) >= mix.cost() * (1 - 1e-9))
        .findFirst();
  }

  /** "4 from Supplier 2, 2 from Supplier 3". */
  public static String shares(Sourcing sourcing, Mix mix) {
    return counts(sourcing, mix).stream()
        .map(share -> share.getValue() + " from " + share.getKey())
        .collect(joining(", "));
  }

  public static String availability(double share) {
    return Figures.percent(share, 2);
  }

  static String suppliers(Sourcing sourcing, Mix mix) {
    List<String> names = counts(sourcing, mix).stream().map(Map.Entry::getKey).toList();
    return names.size() > 2 ? Figures.count(names.size(), "supplier") : Words.all(names, 2);
  }

  private static List<Map.Entry<String, Integer>> counts(Sourcing sourcing, Mix mix) {
    Map<String, Integer> counts = new TreeMap<>();
    for (int position = 0; position < mix.choices().size(); position++) {
      counts.merge(sourcing.problem().option(mix, position).bid().supplier(), 1, Integer::sum);
    }
    return counts.entrySet().stream()
        .map(count -> Map.entry(sourcing.project().supplierLabel(count.getKey()), count.getValue()))
        .toList();
  }

  private static String standing(Sourcing sourcing) {
    MixFrontier frontier = sourcing.frontier();
    if (!sourcing.picked()) {
      return frontier.size() == 1
          ? "No other mix is cheaper or more available."
          : "This is the knee of the frontier, past which more money buys less and less.";
    }
    OptionalInt better = frontier.bestWithin(sourcing.chosen().cost());
    if (placeOnFrontier(sourcing).isPresent()
        || better.isEmpty()
        || frontier.availability(better.getAsInt()) < sourcing.chosen().availability() - 1e-12) {
      return "Your pick is on the frontier: no mix is both cheaper and more available.";
    }
    return "Your pick is off the frontier: %s would buy %s."
        .formatted(
            sourcing.project().units().money(frontier.cost(better.getAsInt())),
            availability(frontier.availability(better.getAsInt())));
  }

  private static String timing(Timing timing) {
    return switch (timing) {
      case AT_INSTALL -> "At installation";
      case EARLY -> "Early";
      case LATE -> "Late";
      case ON_FAILURE -> "On failure";
    };
  }
}
