package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.sustain.operations.Account;
import org.sustain.operations.Cause;
import org.sustain.operations.Engine;
import org.sustain.operations.Journal;
import org.sustain.operations.Operation;
import org.sustain.operations.Runs;
import org.sustain.operations.Score;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;
import org.sustain.operations.Workload;
import org.sustain.progress.Progress;
import org.sustain.simulation.Distribution;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;

/** Plays strategies side by side with the same luck, and gathers a {@link Forecast} of each. */
final class Forecaster {
  private static final List<Quantity> QUANTITIES = List.of(Quantity.values());

  /** One run's figures. */
  private static final class Outcome {
    final double cost;
    final double spend;
    final double availability;
    final double stops;
    final double[] quantities = new double[QUANTITIES.size()];

    Outcome(Tally tally) {
      cost = tally.cost();
      spend = tally.spend();
      availability = 1 - tally.unavailability();
      stops = tally.stops();
      Arrays.setAll(quantities, i -> value(QUANTITIES.get(i), tally));
    }
  }

  /** Sums over the runs of one strategy, each divided by the number of all its runs. */
  private final class Sums {
    final Tally tally = new Tally(operation);

    /** From the start to the end of each year: what is ordered of each component, then spent. */
    final double[][] byYear = new double[yearEnds.size()][items + 1];

    void add(Sums more) {
      tally.add(more.tally, 1);
      for (int year = 0; year < byYear.length; year++) {
        for (int i = 0; i <= items; i++) {
          byYear[year][i] += more.byYear[year][i];
        }
      }
    }
  }

  private record Batch(List<Outcome> outcomes, Sums sums) {}

  /** All that is kept of one strategy's runs. It does not grow with their number. */
  private final class Findings {
    final Score.Builder score = new Score.Builder();
    final Score.Builder change = new Score.Builder();
    final Map<Quantity, Distribution> spreads = new EnumMap<>(Quantity.class);
    final Distribution spend = new Distribution();
    final Distribution stops = new Distribution();
    final Sums sums = new Sums();

    Findings() {
      QUANTITIES.forEach(quantity -> spreads.put(quantity, new Distribution()));
    }

    void add(Batch batch, Batch first) {
      sums.add(batch.sums());
      for (int run = 0; run < batch.outcomes().size(); run++) {
        Outcome own = batch.outcomes().get(run);
        Outcome other = first.outcomes().get(run);
        score.add(own.cost, own.spend, own.availability);
        change.add(
            own.cost - other.cost, own.spend - other.spend, own.availability - other.availability);
        spend.add(own.spend);
        stops.add(own.stops);
        for (int i = 0; i < own.quantities.length; i++) {
          requireNonNull(spreads.get(QUANTITIES.get(i))).add(own.quantities[i]);
        }
      }
    }

    Forecast forecast() {
      return new Forecast(
          trial,
          score.build(),
          change.build(),
          new Experience(spreads, position -> share(sums.tally, position)),
          spend,
          stops,
          sums.tally,
          IntStream.range(0, yearEnds.size()).mapToObj(this::year).toList());
    }

    private Forecast.Year year(int year) {
      double[] before = year == 0 ? new double[items + 1] : sums.byYear[year - 1];
      double[] after = sums.byYear[year];
      return new Forecast.Year(
          year == 0 ? 0 : yearEnds.get(year - 1),
          yearEnds.get(year),
          after[items] - before[items],
          IntStream.range(0, items).mapToObj(item -> after[item] - before[item]).toList());
    }
  }

  private final Operation operation;
  private final List<Double> yearEnds;
  private final StressTest.Trial trial;
  private final int items;

  private Forecaster(OperationSetup setup, StressTest.Trial trial) {
    this.trial = trial;
    operation = setup.operation();
    yearEnds = setup.yearEnds();
    items = operation.items().size();
  }

  static List<Forecast> of(
      OperationSetup setup, List<Strategy> strategies, StressTest.Trial trial, Progress progress) {
    return of(setup, strategies, trial, Runtime.getRuntime().availableProcessors(), progress);
  }

  /** The same whatever the number of threads. */
  static List<Forecast> of(
      OperationSetup setup,
      List<Strategy> strategies,
      StressTest.Trial trial,
      int threads,
      Progress progress) {
    double events =
        strategies.stream()
            .mapToDouble(strategy -> Workload.events(setup.operation(), strategy, setup.period()))
            .sum();
    RunLimits.checkRuns(events, trial.runs());
    Forecaster forecaster = new Forecaster(setup, trial);
    try (Runs runs = new Runs(setup.model(), threads)) {
      return RunLimits.guarded(setup, () -> forecaster.gather(runs, strategies, events, progress));
    }
  }

  private List<Forecast> gather(
      Runs runs, List<Strategy> strategies, double events, Progress progress) {
    List<Findings> records = strategies.stream().map(each -> new Findings()).toList();
    runs.play(
        trial.runs(),
        events,
        (engine, first, end) ->
            strategies.stream().map(each -> batch(engine, each, first, end)).toList(),
        batches -> {
          for (int i = 0; i < batches.size(); i++) {
            records.get(i).add(batches.get(i), batches.get(0));
          }
        },
        progress);
    return records.stream().map(Findings::forecast).toList();
  }

  private Batch batch(Engine engine, Strategy strategy, int first, int end) {
    Batch batch = new Batch(new ArrayList<>(), new Sums());
    double weight = 1.0 / trial.runs();
    for (int run = first; run < end; run++) {
      engine.start(strategy, Runs.luck(trial.seed(), run), Journal.NONE);
      for (int year = 0; year < yearEnds.size(); year++) {
        Tally tally = engine.advanceTo(yearEnds.get(year));
        double[] sums = batch.sums().byYear[year];
        for (int item = 0; item < items; item++) {
          sums[item] += weight * tally.of(item).ordered();
        }
        sums[items] += weight * tally.spend();
        if (year == yearEnds.size() - 1) {
          batch.outcomes().add(new Outcome(tally));
          batch.sums().tally.add(tally, weight);
        }
      }
    }
    return batch;
  }

  private static double value(Quantity quantity, Tally tally) {
    return switch (quantity) {
      case UNAVAILABILITY -> tally.unavailability();
      case FAILURE_DOWNTIME ->
          tally.downtime(Cause.WAITING_FOR_PART)
              + tally.downtime(Cause.WAITING_FOR_CREW)
              + tally.downtime(Cause.REPAIR);
      case PLANNED_DOWNTIME -> tally.downtime(Cause.PLANNED_WORK) + tally.downtime(Cause.OUTAGE);
      case COST -> tally.cost();
      case PARTS_COST -> tally.total(Account::parts);
      case HOLDING_COST -> tally.total(Account::holding);
      case STOCKOUT_COST -> tally.total(Account::stockoutCost);
      case WORK_COST -> tally.total(Account::work);
      case STOPPAGE_COST -> tally.setupCost() + tally.downtimeCost();
      case FAILURES -> tally.total(Account::failures);
      case STOCKOUTS -> tally.total(Account::stockouts);
      case LATE_PARTS -> tally.total(Account::lateParts);
      case SHUTDOWNS -> tally.shutdowns();
    };
  }

  private static Experience.Share share(Tally average, int position) {
    return new Experience.Share(
        average.of(position, Tally.Share.UNPLANNED_DOWNTIME),
        average.of(position, Tally.Share.PLANNED_DOWNTIME),
        average.of(position, Tally.Share.TIME_FAILED),
        average.of(position, Tally.Share.FAILURES),
        average.of(position, Tally.Share.STOCKOUTS));
  }
}
