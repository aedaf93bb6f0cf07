package org.sustain.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.SupplyModel;
import org.sustain.acquisition.Timing;
import org.sustain.planning.Sourcing;
import org.sustain.project.Choice;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.reliability.Weibull;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** The supplier choice in words and tables. */
public final class SourcingReport {
  /** A position with the option chosen for it. */
  public record Row(Position position, Option option) {}

  private static final int MOST_POSITION_COLUMNS = 12;

  private static final double ALMOST_ALWAYS = 0.9999;

  /** An age that fewer parts than this reach is as good as never. */
  private static final double HARDLY_ANY = 1e-6;

  private SourcingReport() {}

  public static Summary summary(Sourcing sourcing) {
    Project project = sourcing.project();
    Mix mix = sourcing.chosen();

    String headline =
        "Buy from %s: %s available on supply alone, for %s."
            .formatted(
                suppliers(sourcing, mix),
                availability(mix.availability()),
                project.units().money(mix.cost()));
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
    return new Summary(
        headline, new MixAdvice(sourcing).standing() + " " + costBasis(project), notes);
  }

  /** What the next more available mix on the frontier costs, gains and changes. */
  public static String nextStep(Sourcing sourcing) {
    return new MixAdvice(sourcing).nextStep();
  }

  /** The chosen mix, position by position. */
  public static Table<Row> table(Sourcing sourcing) {
    Project project = sourcing.project();
    List<Option> options = sourcing.chosenOptions();
    Map<String, Weibull> lives = new HashMap<>();
    project.components().forEach(part -> lives.put(part.id(), part.life().weibull()));
    return new Table<>(
        "Chosen mix",
        List.of(
            Column.words("Position", row -> row.position().id()),
            Column.words("Supplier", row -> project.supplierLabel(row.option().bid().supplier())),
            Column.words("Order", row -> timing(row.option().timing())),
            Column.number(
                Column.titled("At age", project.units().time()),
                row ->
                    reachableAge(
                        requireNonNull(lives.get(row.position().component())), row.option()),
                SourcingReport::age),
            Column.number(
                Column.titled("Cost", project.units().currency()),
                row -> row.option().cost(),
                SourcingReport::amount),
            Column.number(
                "Availability",
                row -> row.option().availability(),
                share ->
                    share > ALMOST_ALWAYS && share < 1
                        ? "over " + Figures.fixed(100 * ALMOST_ALWAYS, 2) + "%"
                        : availability(share))),
        IntStream.range(0, options.size())
            .mapToObj(i -> new Row(sourcing.positions().get(i), options.get(i)))
            .toList());
  }

  /** The frontier; each row is a point's index. */
  private static Table<Integer> frontier(Sourcing sourcing) {
    MixFrontier frontier = sourcing.frontier();
    return new Table<>(
        "Frontier",
        List.of(
            Column.number(
                Column.titled("Cost", sourcing.project().units().currency()), frontier::cost),
            Column.number("Availability", frontier::availability, SourcingReport::closely),
            Column.words("Positions by supplier", index -> shares(sourcing, frontier.mix(index)))),
        IntStream.range(0, frontier.size()).boxed().toList());
  }

  /** About this many evenly spaced points of the frontier, the chosen one among them: Table 13. */
  public static Table<Integer> frontier(Sourcing sourcing, int most) {
    MixFrontier frontier = sourcing.frontier();
    int count = Math.min(most, frontier.size());
    Map<Integer, Mix> mixes = new TreeMap<>();
    String last = "";
    for (int i = 0; i < count; i++) {
      int index = (int) (i * (frontier.size() - 1L) / Math.max(1, count - 1));
      // A dearer mix that reads the same as the one above it is not worth a row.
      String reads = closely(frontier.availability(index));
      if (!reads.equals(last)) {
        mixes.put(index, frontier.mix(index));
      }
      last = reads;
    }
    placeOnFrontier(sourcing).ifPresent(index -> mixes.put(index, frontier.mix(index)));
    List<Column<Integer>> columns = new ArrayList<>(frontier(sourcing).columns().subList(0, 2));
    if (sourcing.positions().size() > MOST_POSITION_COLUMNS) {
      columns.add(column("Positions by supplier", mixes, mix -> shares(sourcing, mix)));
    } else {
      for (int i = 0; i < sourcing.positions().size(); i++) {
        int position = i;
        columns.add(
            column(
                sourcing.positions().get(i).id(),
                mixes,
                mix ->
                    choice(
                        sourcing.project(), Choice.of(sourcing.problem().option(mix, position)))));
      }
    }
    String title =
        mixes.size() == frontier.size()
            ? "Frontier: the best mix for each cost"
            : "Frontier: the best mix for each cost (%s of its %s)"
                .formatted(Figures.number(mixes.size()), Figures.count(frontier.size(), "point"));
    return new Table<>(title, columns, List.copyOf(mixes.keySet()));
  }

  /** Everything from one supplier, at one timing: Table 12. */
  public static Table<Mix> singleSuppliers(Sourcing sourcing) {
    return new Table<>(
        "Single-supplier mixes",
        List.of(
            Column.words(
                "Everything from",
                mix -> choice(sourcing.project(), Choice.of(sourcing.problem().option(mix, 0)))),
            Column.number(Column.titled("Cost", sourcing.project().units().currency()), Mix::cost),
            Column.number("Availability", Mix::availability, SourcingReport::closely)),
        sourcing.singleSupplierMixes());
  }

  /** The frontier point that the chosen mix ties with, if there is one. */
  public static OptionalInt placeOnFrontier(Sourcing sourcing) {
    Mix mix = sourcing.chosen();
    MixFrontier frontier = sourcing.frontier();
    int stepUp = frontier.stepUpFrom(mix).orElse(frontier.size());
    return frontier.bestWithin(mix.cost()).stream()
        .filter(index -> index < stepUp && frontier.cost(index) >= mix.cost() * (1 - 1e-9))
        .findFirst();
  }

  /** "4 from Supplier 2, 2 from Supplier 3". */
  static String shares(Sourcing sourcing, Mix mix) {
    return counts(sourcing, mix).stream()
        .map(share -> share.getValue() + " from " + share.getKey())
        .collect(joining(", "));
  }

  public static String availability(double share) {
    return Figures.percent(share, 2);
  }

  /** "Supplier 2, early". */
  public static String choice(Project project, Choice choice) {
    return project.supplierLabel(choice.supplier())
        + ", "
        + timing(choice.timing()).toLowerCase(Locale.ROOT);
  }

  /** An availability with enough digits to tell neighbours on the frontier apart. */
  static String closely(double share) {
    return Figures.percent(share, 3);
  }

  /** The option's order age, or infinity if its part is all but sure to fail before then. */
  static double reachableAge(Weibull usualLife, Option option) {
    return reachableAge(usualLife.adjusted(option.bid().beta()), option.orderAge());
  }

  static double reachableAge(Weibull life, double age) {
    return life.survival(age) < HARDLY_ANY ? Double.POSITIVE_INFINITY : age;
  }

  /** An amount of money, to no finer than a hundredth. */
  static String amount(double money) {
    return Figures.number(Math.abs(money) < 1 ? Math.rint(100 * money) / 100 : money);
  }

  static String age(double age) {
    return Double.isInfinite(age) ? "on failure" : Figures.number(age);
  }

  private static String costBasis(Project project) {
    return project.acquisition().model() == SupplyModel.REPORT
        ? "The cost is one purchase for each position, with holding and stock-outs."
        : "The cost is purchases, holding and stock-outs over "
            + project.units().time(project.horizon())
            + ".";
  }

  /** Its texts are worked out now, so that sorting by them is quick. */
  private static Column<Integer> column(
      String title, Map<Integer, Mix> mixes, Function<Mix, String> text) {
    Map<Integer, String> texts = new HashMap<>();
    mixes.forEach((index, mix) -> texts.put(index, text.apply(mix)));
    return Column.words(title, index -> texts.getOrDefault(index, ""));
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

  static String timing(Timing timing) {
    return switch (timing) {
      case AT_INSTALL -> "At installation";
      case EARLY -> "Early";
      case LATE -> "Late";
      case ON_FAILURE -> "On failure";
    };
  }
}
