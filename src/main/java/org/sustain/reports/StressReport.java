package org.sustain.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sustain.operations.Tally;
import org.sustain.planning.PlanFigures;
import org.sustain.planning.StressTest;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.forecast.ForecastReport;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Table;

/** A stress test in words and tables. */
public final class StressReport {
  /** What the simulation takes for granted, each a heading and its sentences. */
  public static final List<Assumption> ASSUMPTIONS =
      List.of(
          new Assumption(
              "Failures",
              "Each part fails by its real failure rate, with its conditions, supplier, age and"
                  + " history. Positions fail independently, and keep ageing while others are down."
                  + " The lives and effects that you entered are taken as exact."),
          new Assumption(
              "After a failure",
              "The position is down until a spare has arrived and is fitted, and the system is down"
                  + " if too few others back it up. The shutdowns keep their dates. The new part's"
                  + " jobs count from its fitting, and each goes to the nearest planned shutdown. A"
                  + " shutdown left with no job is not held."),
          new Assumption(
              "Orders",
              "A spare is ordered at the part's order age, or in time for its shutdown at the"
                  + " service level, whichever is sooner; a failure before then orders it at once."
                  + " Lead times are random, and positions do not share spares. A stock-out is a"
                  + " failure with no spare on the shelf."),
          new Assumption(
              "A late part",
              "The shutdown does not wait. The old part stays in service until the first planned"
                  + " shutdown after the new one arrives."),
          new Assumption(
              "Planned work",
              "A shutdown stops the whole system for the joint work factor (γ) times its jobs'"
                  + " summed durations. That counts as downtime, and is added to the horizon"
                  + " because nothing ages in it."),
          new Assumption(
              "Cost",
              "Parts as they are used, holding, stock-outs, the cost of each job and failure beyond"
                  + " its part's price, and the setup and downtime penalties for every stop of the"
                  + " system, planned or not. Earliness and tardiness penalties are left out: the"
                  + " runs count lost life and failures themselves."),
          new Assumption(
              "Like for like",
              "Every policy has the same suppliers, order ages, costs and random numbers. The"
                  + " baseline schedule plans a shutdown whenever a job falls due. Running to"
                  + " failure does no planned work; it counts wear and today's ages, so it can"
                  + " differ from the Acquisition page."));

  /** As {@link #ASSUMPTIONS}, for a project with {@code operations}. */
  @Internal
  public static final List<Assumption> ASSUMPTIONS_WITH_OPERATIONS =
      List.of(
          new Assumption(
              "Failures",
              "Each part fails by its real failure rate, with its conditions, supplier, age and"
                  + " speed of wear. It ages only while it is in use. The lives and effects that"
                  + " you entered are taken as exact."),
          new Assumption(
              "Jobs",
              "A job needs a free crew, and a replacement needs a spare too. Parts that have failed"
                  + " or reached their life limit come first. A part that is due with no spare"
                  + " stays in service until one arrives."),
          new Assumption(
              "Stops",
              "A unit is stopped in an outage, while too few of its positions work, and during a"
                  + " job that cannot be done while it runs. While it is stopped, jobs within their"
                  + " window are done early."),
          new Assumption(
              "Spares",
              "All units share one shelf. Parts are ordered to keep the strategy's spares, plus one"
                  + " for each part that is out or has reached its order age. Lead times are"
                  + " random. The fill rate is how often a spare is on the shelf when one is"
                  + " needed."),
          new Assumption(
              "Spend and cost",
              "Spend is parts as they are fitted, work, holding, stock-outs and the setup of each"
                  + " stop. Cost adds the downtime penalty. Both are for all units over the costing"
                  + " period."),
          new Assumption(
              "Downtime",
              "Where several causes hold at once, the first of these is counted: an outage, waiting"
                  + " for a part, waiting for a crew, repair, planned work."),
          new Assumption(
              "Like for like",
              "Every policy has the same suppliers, spares, order ages and luck, so differences are"
                  + " taken run for run. No early jobs is the strategy with every window at 0. Run"
                  + " to failure does no planned work, but keeps the life limits."));

  /** One thing that the simulation takes for granted. */
  public record Assumption(String topic, String text) {}

  /** One measure under one policy. */
  public record Ranged(StressTest.Policy policy, StressMeasure.Spread spread) {}

  /** One average, under any policy. */
  public record Average(String label, ToDoubleFunction<Experience> value) {}

  /** A position with its index in the project, and its part in the plan's average run. */
  public record Culprit(int index, Position position, Experience.Share share) {}

  private StressReport() {}

  public static String name(StressTest.Policy policy) {
    return switch (policy) {
      case PLAN -> "This plan";
      case BASELINE -> "Baseline schedule";
      case RUN_TO_FAILURE -> "Run to failure";
    };
  }

  /** With {@code operations}, the policies are variations on a strategy and not on a schedule. */
  @Internal
  public static String name(StressTest test, StressTest.Policy policy) {
    return test.forecasts().isEmpty() ? name(policy) : ForecastReport.name(policy);
  }

  public static Summary summary(StressTest test) {
    Summary own =
        ForecastReport.of(test)
            .map(report -> new Summary(report.headline(), report.detail(), report.notes()))
            .orElseGet(() -> summaryOfSchedule(test));
    StressTest.Trial usual = StressTest.usualTrial(test.plan());
    List<String> notes = new ArrayList<>(own.notes());
    if (!test.trial().equals(usual)) {
      notes.add(
          0,
          "The plan's own figures come from %s with seed %d, so these may differ a little by chance."
              .formatted(Figures.count(usual.runs(), "run"), usual.seed()));
    }
    return new Summary(own.headline(), own.detail(), notes);
  }

  /** What the test adds to a plan whose availability, cost and notes are already in view. */
  @Internal
  public static Summary besidePlan(StressTest test) {
    Summary whole = summary(test);
    Experience own = test.under(StressTest.Policy.PLAN);
    StressMeasure.Spread availability = StressMeasure.AVAILABILITY.in(own);
    StressMeasure.Spread cost = StressMeasure.COST.in(own);
    List<String> said = PlanReport.summary(test.plan()).notes();
    return new Summary(
        "Nine in ten of %s are %s to %s available, and cost %s to %s."
            .formatted(
                Figures.count(test.trial().runs(), "run"),
                ScoreWords.availability(availability.low()),
                ScoreWords.availability(availability.high()),
                ScoreWords.amount(cost.low()),
                ScoreWords.money(test.plan().project().units(), cost.high())),
        ForecastReport.of(test).map(ForecastReport::detail).orElseGet(() -> comparisons(test)),
        whole.notes().stream().filter(note -> !said.contains(note)).toList());
  }

  /** The average run, and how the other policies differ from the plan. */
  private static String comparisons(StressTest test) {
    Units units = test.plan().project().units();
    Experience own = test.under(StressTest.Policy.PLAN);
    List<String> sentences = new ArrayList<>();
    sentences.add(
        "The average run has %s and %s."
            .formatted(
                counted(own.of(Quantity.FAILURES).mean(), "failure"),
                counted(own.of(Quantity.STOCKOUTS).mean(), "stock-out")));
    if (test.policies().size() > 1) {
      sentences.add(
          against("Running to failure", test.under(StressTest.Policy.RUN_TO_FAILURE), own, units));
      sentences.add(
          against("The baseline schedule", test.under(StressTest.Policy.BASELINE), own, units));
    }
    return String.join(" ", sentences);
  }

  private static Summary summaryOfSchedule(StressTest test) {
    Experience own = test.under(StressTest.Policy.PLAN);
    StressMeasure.Spread availability = StressMeasure.AVAILABILITY.in(own);
    String headline = ScoreWords.expectation(PlanFigures.of(test));
    String detail =
        "Nine in ten of %s fall between %s and %s. %s"
            .formatted(
                Figures.count(test.trial().runs(), "run"),
                ScoreWords.availability(availability.low()),
                ScoreWords.availability(availability.high()),
                comparisons(test));
    List<String> notes = new ArrayList<>(test.notes());
    notes.addAll(test.plan().notes());
    test.plan().timetable().map(ScheduleReport::notes).ifPresent(notes::addAll);
    return new Summary(headline, detail, notes);
  }

  /** The measure's average and spread under each policy. */
  public static Table<Ranged> ranges(StressTest test, StressMeasure measure) {
    return new Table<>(
        measure.title(test.plan().project().units()),
        List.of(
            Column.words("Policy", row -> name(test, row.policy())),
            Column.number("Average", row -> row.spread().mean(), measure::text),
            Column.number(
                "Margin (95%)",
                row -> row.spread().margin(),
                margin -> "± " + measure.text(Figures.rounded(margin, 2))),
            Column.number("1 run in 20 below", row -> row.spread().low(), measure::text),
            Column.number("Middle run", row -> row.spread().median(), measure::text),
            Column.number("1 run in 20 above", row -> row.spread().high(), measure::text)),
        test.policies().stream()
            .map(policy -> new Ranged(policy, measure.in(test.under(policy))))
            .toList());
  }

  /** Every average, with a column for each policy. */
  public static Table<Average> averages(StressTest test) {
    Units units = test.plan().project().units();
    List<Column<Average>> columns = new ArrayList<>();
    columns.add(Column.words("Measure", Average::label));
    test.policies()
        .forEach(
            policy ->
                columns.add(
                    Column.number(
                        name(test, policy),
                        row -> row.value().applyAsDouble(test.under(policy)),
                        StressReport::aligned)));
    if (!test.forecasts().isEmpty()) {
      return new Table<>("The average run", columns, averagesWithOperations(test, units));
    }
    return new Table<>(
        "The average run",
        columns,
        List.of(
            new Average(
                "Availability (%)", found -> 100 * (1 - found.of(Quantity.UNAVAILABILITY).mean())),
            average("Down for failures", units.time(), Quantity.FAILURE_DOWNTIME),
            average("Down for shutdowns", units.time(), Quantity.PLANNED_DOWNTIME),
            average("Failures", "", Quantity.FAILURES),
            average("Stock-outs", "", Quantity.STOCKOUTS),
            average("Shutdowns held", "", Quantity.SHUTDOWNS),
            average("Parts late for their shutdown", "", Quantity.LATE_PARTS),
            average("Cost in all", units.currency(), Quantity.COST),
            average("Cost of parts", units.currency(), Quantity.PARTS_COST),
            average("Cost of holding spares", units.currency(), Quantity.HOLDING_COST),
            average("Cost of stock-outs", units.currency(), Quantity.STOCKOUT_COST),
            average("Cost of jobs and failures, less parts", units.currency(), Quantity.WORK_COST),
            average("Cost of stopping the system", units.currency(), Quantity.STOPPAGE_COST)));
  }

  /** The positions, those that stop the system longest under the plan first. */
  public static Table<Culprit> culprits(StressTest test) {
    Project project = test.plan().project();
    List<Position> positions = project.positions();
    Experience own = test.under(StressTest.Policy.PLAN);
    List<Column<Culprit>> columns = new ArrayList<>();
    columns.add(Column.words("Position", row -> row.position().id()));
    for (StressTest.Policy policy : test.policies()) {
      columns.add(
          Column.number(
              Column.titled(name(test, policy), project.units().time()),
              row -> test.under(policy).shareOf(row.index()).downtime(),
              StressReport::aligned));
    }
    columns.add(
        2, Column.number("Its failures", row -> row.share().failures(), StressReport::aligned));
    columns.add(
        3, Column.number("Its stock-outs", row -> row.share().stockouts(), StressReport::aligned));
    return new Table<>(
        "System downtime caused by each position",
        columns,
        IntStream.range(0, positions.size())
            .mapToObj(i -> new Culprit(i, positions.get(i), own.shareOf(i)))
            .sorted(Comparator.comparingDouble(row -> -row.share().downtime()))
            .toList());
  }

  private static List<Average> averagesWithOperations(StressTest test, Units units) {
    String money = units.currency();
    return List.of(
        average(test, "Availability", "%", run -> 100 * (1 - run.unavailability())),
        average(test, "Stops", "", Tally::stops),
        average("Failures", "", Quantity.FAILURES),
        average("Stock-outs", "", Quantity.STOCKOUTS),
        average("Replacements due with no spare", "", Quantity.LATE_PARTS),
        average(test, "Crews at work", "", Tally::crewsAtWork),
        average("Parts", money, Quantity.PARTS_COST),
        average("Work on jobs and failures", money, Quantity.WORK_COST),
        average("Holding spares", money, Quantity.HOLDING_COST),
        average("Stock-outs", money.isBlank() ? "cost" : money, Quantity.STOCKOUT_COST),
        average(test, "Setting up stops", money, Tally::setupCost),
        average(test, "Spend in all", money, Tally::spend),
        average(test, "Price of downtime", money, Tally::downtimeCost),
        average("Cost in all", money, Quantity.COST));
  }

  /** A figure that only the policy's forecast has. */
  private static Average average(
      StressTest test, String label, String unit, ToDoubleFunction<Tally> figure) {
    IdentityHashMap<Experience, Tally> runs = new IdentityHashMap<>();
    test.forecasts()
        .values()
        .forEach(forecast -> runs.put(forecast.experience(), forecast.average()));
    return new Average(
        Column.titled(label, unit), found -> figure.applyAsDouble(requireNonNull(runs.get(found))));
  }

  private static Average average(String label, String unit, Quantity quantity) {
    return new Average(Column.titled(label, unit), found -> found.of(quantity).mean());
  }

  /** As the plan's cost is rounded or, up to 100, as its availability is. */
  private static String aligned(double value) {
    if (value > 99.99 && value < 100) {
      return Figures.fixed(value, Math.min(10, 1 - (int) Math.floor(Math.log10(100 - value))));
    }
    return value > 100 || value == 0 ? ScoreWords.amount(value) : Figures.fixed(value, 2);
  }

  private static String against(String subject, Experience other, Experience own, Units units) {
    double down = clearGap(other, own, Quantity.UNAVAILABILITY);
    double cost = clearGap(other, own, Quantity.COST);
    return "%s is %s (%s) and costs %s."
        .formatted(
            subject,
            down == 0 ? "about as available" : down > 0 ? "less available" : "more available",
            ScoreWords.availability(1 - other.of(Quantity.UNAVAILABILITY).mean()),
            cost == 0
                ? "about the same"
                : units.money(Figures.rounded(Math.abs(cost), 2)) + (cost > 0 ? " more" : " less"));
  }

  /** How far the other average is above the plan's own, or 0 where chance could account for it. */
  private static double clearGap(Experience other, Experience own, Quantity quantity) {
    double gap = other.of(quantity).mean() - own.of(quantity).mean();
    return Math.abs(gap) > Math.hypot(own.of(quantity).margin(), other.of(quantity).margin())
        ? gap
        : 0;
  }

  private static String counted(double mean, String noun) {
    return Figures.with(mean, mean == 1 ? noun : noun + "s");
  }
}
