package org.sustain.operations;

import java.util.Collections;
import java.util.stream.IntStream;
import org.sustain.reliability.ProportionalHazards;

/** Roughly how many events a run will take, known before it starts. */
public final class Workload {
  /** The most that a run should be expected to take. */
  public static final double MOST_EVENTS_PER_RUN = 20_000_000;

  /** A run is ended at this many, whatever was expected. */
  static final long RUNAWAY = 5 * (long) MOST_EVENTS_PER_RUN;

  /** It falls due, starts and ends; and a replacement is claimed and delivered too. */
  public static final int EVENTS_PER_JOB = 4;

  /** What a usual strategy does for each failure that it would have if it did nothing. */
  private static final int JOBS_PER_FAILURE = 2;

  private Workload() {}

  public static double events(Operation operation, Strategy strategy, double length) {
    double[] byItem = eventsByItem(operation, strategy, length);
    double edges = 2.0 * (operation.outages().size() + operation.blackouts().size());
    return edges * operation.units().size()
        + IntStream.range(0, byItem.length).mapToDouble(item -> byItem[item]).sum();
  }

  /** For a run over the period with a few jobs in each life, whatever the strategy. */
  public static double typicalEvents(Operation operation) {
    Line unplanned = new Line(0, 0, Line.NEVER, Line.NEVER, Line.NEVER, 0);
    Strategy bare = new Strategy(Collections.nCopies(operation.items().size(), unplanned));
    return JOBS_PER_FAILURE * events(operation, bare, operation.period());
  }

  public static double[] eventsByItem(Operation operation, Strategy strategy, double length) {
    int[] fitted = operation.fittedCounts();
    return IntStream.range(0, fitted.length)
        .mapToDouble(
            index -> {
              Item item = operation.items().get(index);
              Line line = strategy.lines().get(index);
              double jobs = length / (betweenJobs(item, line) + shortestJob(item));
              return line.stock() + fitted[index] * (1 + EVENTS_PER_JOB * jobs);
            })
        .toArray();
  }

  /** The least use that the strategy or the life limit leaves between two jobs on one part. */
  public static double shortestInterval(Item item, Line line) {
    double planned = (1 - line.window()) * Math.min(line.maintainEvery(), line.replaceAt());
    return Math.min(planned, item.work().lifeLimit());
  }

  private static double betweenJobs(Item item, Line line) {
    ProportionalHazards life = item.life();
    double halved = Math.log(2) * Math.exp(-item.sources().get(line.source()).beta());
    double median =
        life.covariates().isEmpty()
            ? life.baseline().ageAt(halved)
            : life.ageAtLoad(0, Math.log(halved)).orElse(Line.NEVER);
    double planned = (1 - line.window() / 2) * Math.min(line.maintainEvery(), line.replaceAt());
    return Math.min(median, Math.min(planned, item.work().lifeLimit()));
  }

  private static double shortestJob(Item item) {
    return Math.min(item.work().duration(), item.work().repairDuration());
  }
}
