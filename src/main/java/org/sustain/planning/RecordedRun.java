package org.sustain.planning;

import java.util.List;
import java.util.stream.Stream;
import org.sustain.operations.Runs;
import org.sustain.operations.Strategy;
import org.sustain.operations.Workload;
import org.sustain.progress.Progress;
import org.sustain.project.Refusal;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/**
 * One run of one strategy, kept so that it can be played back and forth.
 *
 * @param run its number, from 1, among the runs behind the plan's figures
 * @param length how much of the costing period is kept
 * @param happenings in time order
 * @param shelves by component
 * @param crews how many are at work
 * @param downtime summed over the units
 */
@Internal
public record RecordedRun(
    OperationSetup setup,
    int run,
    double length,
    List<Happening> happenings,
    List<Shelf> shelves,
    TimeSeries crews,
    TimeSeries cost,
    TimeSeries downtime) {
  /** Of a run that would hold more events than this, only the start is kept. */
  public static final int MOST_EVENTS = 50_000;

  /** One component's spares: those on the shelf, and those on their way. */
  public record Shelf(TimeSeries stock, TimeSeries onOrder) {}

  /** Plays each strategy with the same luck, for the same time. */
  public static List<RecordedRun> of(
      Following plan, List<Strategy> strategies, int run, Progress progress) {
    OperationSetup setup = plan.setup();
    double length = strategies.stream().mapToDouble(each -> watchable(setup, each)).min().orElse(0);
    long luck = Runs.luck(plan.usualTrial().seed(), run - 1);
    return RunLimits.guarded(
        setup,
        () ->
            strategies.stream()
                .map(each -> new RunRecorder(setup, each, luck, progress).record(run, length))
                .toList());
  }

  public <T extends Happening> Stream<T> all(Class<T> kind) {
    return happenings.stream().filter(kind::isInstance).map(kind::cast);
  }

  /** Everything that happened at the last instant, up to this time, at which anything did. */
  public List<Happening> latest(double time) {
    int end = TimeSeries.countBy(happenings, Happening::time, time);
    return end == 0
        ? List.of()
        : happenings.subList(
            TimeSeries.countBy(
                happenings, Happening::time, Math.nextDown(happenings.get(end - 1).time())),
            end);
  }

  private static double watchable(OperationSetup setup, Strategy strategy) {
    RunLimits.check(setup, strategy);
    double atStart = Workload.events(setup.operation(), strategy, 0);
    double inAll = Workload.events(setup.operation(), strategy, setup.period());
    if (inAll <= MOST_EVENTS) {
      return setup.period();
    }
    if (atStart > MOST_EVENTS / 2.0) {
      throw tooBusy();
    }
    return Figures.rounded(setup.period() * (MOST_EVENTS - atStart) / (inAll - atStart), 1);
  }

  static Refusal tooBusy() {
    return new Refusal(
        "This fleet is too large to watch: a run is kept up to about "
            + Figures.number(MOST_EVENTS)
            + " events. Watch a copy of the project with fewer units or parts.");
  }
}
