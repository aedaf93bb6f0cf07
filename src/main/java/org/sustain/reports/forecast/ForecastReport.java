package org.sustain.reports.forecast;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.operations.Account;
import org.sustain.operations.Cause;
import org.sustain.operations.Score;
import org.sustain.planning.Following;
import org.sustain.planning.Forecast;
import org.sustain.planning.OperationSetup;
import org.sustain.planning.PlanFigures;
import org.sustain.planning.StressTest;
import org.sustain.planning.StressTest.Policy;
import org.sustain.project.Component;
import org.sustain.project.Units;
import org.sustain.reliability.Estimate;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** What the stress test of a project with {@code operations} says beyond that of any other. */
public record ForecastReport(StressTest test) {
  /** A component, and what it cost and used in the strategy's average run. */
  public record Spares(Component component, int stock, Account account) {}

  /** Empty for a project without {@code operations}. */
  public static Optional<ForecastReport> of(StressTest test) {
    return test.forecasts().isEmpty() ? Optional.empty() : Optional.of(new ForecastReport(test));
  }

  public static String name(Policy policy) {
    return switch (policy) {
      case PLAN -> "This strategy";
      case BASELINE -> "No early jobs";
      case RUN_TO_FAILURE -> "Run to failure";
    };
  }

  public static String name(Cause cause) {
    return switch (cause) {
      case WAITING_FOR_PART -> "Waiting for a part";
      case WAITING_FOR_CREW -> "Waiting for a crew";
      case REPAIR -> "Repair";
      case PLANNED_WORK -> "Planned work";
      case OUTAGE -> "Outages";
    };
  }

  /** A share of the times that a spare was needed, or words if it hardly ever was. */
  public static String fillRate(Account account) {
    return account.used() == 0 && account.stockouts() == 0 && account.lateParts() == 0
        ? "none needed"
        : percent(account.fillRate());
  }

  public OperationSetup setup() {
    return following().setup();
  }

  public Forecast under(Policy policy) {
    return requireNonNull(test.forecasts().get(policy));
  }

  public String headline() {
    return ScoreWords.expectation(PlanFigures.of(test));
  }

  /** The spend within the cost, and how the other policies differ. */
  public String detail() {
    return "Of the cost, %s is spend and the rest is for downtime. %s %s"
        .formatted(
            ScoreWords.money(units(), own().score().spend().mean()),
            against("Running to failure", Policy.RUN_TO_FAILURE),
            against("Doing no job early", Policy.BASELINE));
  }

  public List<String> notes() {
    List<String> notes = new ArrayList<>();

    Stream.concat(test.notes().stream(), test.plan().notes().stream())
        .distinct()
        .forEach(notes::add);
    return notes;
  }

  /** Each other policy less the strategy, run for run. */
  public Table<Policy> differences() {
    return new Table<>(
        "Change from this strategy, with the same luck (± 95% margin)",
        List.of(
            Column.words("Policy", ForecastReport::name),
            change("Availability (points)", score -> ScoreWords.inPoints(score.availability())),
            change(money("Spend"), Score::spend),
            change(money("Cost"), Score::cost)),
        test.policies().stream().filter(policy -> policy != Policy.PLAN).toList());
  }

  /** Each row is the index of a year. */
  public Table<Integer> years() {
    return byPolicy(
        money(setup().yearLength().isPresent() ? "Spend by year" : "Spend"),
        Column.words("When", this::yearName),
        IntStream.range(0, own().years().size()).boxed().toList(),
        (forecast, year) -> forecast.years().get(year).spend(),
        ScoreWords::amount);
  }

  /** "Year 3", with its length if the period ends within it. */
  public String yearName(int index) {
    OptionalDouble length = setup().yearLength();
    if (length.isEmpty()) {
      return "The whole period";
    }
    Forecast.Year year = own().years().get(index);
    double share = (year.to() - year.from()) / length.getAsDouble();
    return "Year "
        + (index + 1)
        + (share < 1 - 1e-6
            ? " (" + Figures.count((long) Math.ceil(365 * share), "day") + ")"
            : "");
  }

  /** The components, those most often out of stock first. */
  public Table<Spares> spares() {
    return new Table<>(
        "Spares under this strategy, in the average run",
        List.of(
            Column.words("Component", row -> row.component().label()),
            Column.number("Spares kept", Spares::stock),
            Column.number("Fill rate", row -> row.account().fillRate(), ForecastReport::percent),
            count("Parts used", Account::used),
            count("Failures", Account::failures),
            count("Stock-outs", Account::stockouts),
            count("Due with no spare", Account::lateParts)),
        IntStream.range(0, setup().components().size())
            .mapToObj(
                item ->
                    new Spares(
                        setup().components().get(item),
                        following().strategy().lines().get(item).stock(),
                        own().average().of(item)))
            .sorted(Comparator.comparingDouble(row -> row.account().fillRate()))
            .toList());
  }

  public Table<Cause> downtime() {
    return byPolicy(
        Column.titled(
            setup().units().size() == 1 ? "Downtime" : "Downtime of all units", units().time()),
        Column.words("Cause", ForecastReport::name),
        List.of(
            Cause.WAITING_FOR_PART,
            Cause.WAITING_FOR_CREW,
            Cause.REPAIR,
            Cause.PLANNED_WORK,
            Cause.OUTAGE),
        (forecast, cause) -> forecast.average().downtime(cause),
        Figures::number);
  }

  /** How busy the crews are under the strategy, and what waiting for them costs in time. */
  public String crews() {
    double atWork = own().average().crewsAtWork();
    OptionalDouble crews = setup().project().operations().orElseThrow().crews();
    if (crews.isEmpty()) {
      return "With no limit on crews, the average number at work is "
          + Figures.number(atWork)
          + ".";
    }
    long count = (long) crews.getAsDouble();
    return "%s at work %s of the time, and stopped units wait %s in all for a crew."
        .formatted(
            count == 1 ? "The one crew is" : "The " + Figures.count(count, "crew") + " are",
            Figures.percent(atWork / count),
            units().time(own().average().downtime(Cause.WAITING_FOR_CREW)));
  }

  /** One decimal, so that a column lines up, and 100% only for always. */
  private static String percent(double share) {
    return Figures.fixed(share < 1 ? Math.min(99.9, 100 * share) : 100, 1) + "%";
  }

  private String against(String subject, Policy policy) {
    return subject + " " + ScoreWords.difference(units(), under(policy).change()) + ".";
  }

  private Column<Policy> change(String title, Function<Score, Estimate> figure) {
    return Column.words(title, policy -> ScoreWords.signed(figure.apply(under(policy).change())));
  }

  private static Column<Spares> count(String title, ToDoubleFunction<Account> figure) {
    return Column.number(
        title, row -> figure.applyAsDouble(row.account()), value -> Figures.fixed(value, 1));
  }

  private <R> Table<R> byPolicy(
      String title,
      Column<R> names,
      List<R> rows,
      ToDoubleBiFunction<Forecast, R> figure,
      DoubleFunction<String> format) {
    List<Column<R>> columns = new ArrayList<>(List.of(names));
    for (Policy policy : test.policies()) {
      columns.add(
          Column.number(name(policy), row -> figure.applyAsDouble(under(policy), row), format));
    }
    return new Table<>(title, columns, rows);
  }

  private Following following() {
    return test.plan().dated().orElseThrow().following();
  }

  private Forecast own() {
    return under(Policy.PLAN);
  }

  private Units units() {
    return setup().project().units();
  }

  private String money(String title) {
    return Column.titled(title, units().currency());
  }
}
