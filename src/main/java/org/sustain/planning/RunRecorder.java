package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.sustain.operations.Cause;
import org.sustain.operations.Engine;
import org.sustain.operations.Item;
import org.sustain.operations.Journal;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;
import org.sustain.planning.Happening.Standstill;
import org.sustain.planning.TimeSeries.Change;
import org.sustain.progress.Progress;

/** Listens to one run, and writes it down as a {@link RecordedRun}. */
final class RunRecorder implements Journal {
  /** The estimate of a run's events is rough, so only a run far beyond it is given up. */
  private static final int MOST_HAPPENINGS = 5 * RecordedRun.MOST_EVENTS;

  /** Enough of the engine's instants for it to have played everything at a time. */
  private static final int INSTANTS_AFTER = 2;

  private final OperationSetup setup;
  private final Operation operation;
  private final Strategy strategy;
  private final long luck;
  private final Progress progress;
  private final List<Happening> happenings = new ArrayList<>();
  private final Map<Integer, Standstill> standing = new TreeMap<>();
  private final Map<Integer, Double> stoppedAt = new HashMap<>();
  private final List<List<Change>> stock = new ArrayList<>();
  private final List<List<Change>> onOrder = new ArrayList<>();
  private final List<Change> crews = new ArrayList<>();

  RunRecorder(OperationSetup setup, Strategy strategy, long luck, Progress progress) {
    this.setup = setup;
    this.strategy = strategy;
    this.luck = luck;
    this.progress = progress;
    operation = setup.operation();
    for (Item item : operation.items()) {
      int index = stock.size();
      stock.add(new ArrayList<>(List.of(new Change(0, item.onHand()))));
      onOrder.add(new ArrayList<>());
      item.onOrder().forEach(open -> expect(index, open.count(), 0, open.time()));
    }
  }

  RecordedRun record(int run, double length) {
    Engine engine = new Engine(setup.model());
    engine.start(strategy, luck, this);
    engine.advanceTo(length);
    happenings.addAll(standing.values());
    happenings.removeIf(happening -> happening.time() >= length);
    happenings.sort(Comparator.comparingDouble(Happening::time));

    List<TimeSeries.Step> cost = new ArrayList<>();
    List<TimeSeries.Step> downtime = new ArrayList<>();
    readBooks(engine, length, cost, downtime);
    return new RecordedRun(
        setup,
        run,
        length,
        List.copyOf(happenings),
        IntStream.range(0, stock.size())
            .mapToObj(
                i ->
                    new RecordedRun.Shelf(
                        TimeSeries.of(stock.get(i).stream()),
                        TimeSeries.of(onOrder.get(i).stream())))
            .toList(),
        TimeSeries.of(crews.stream()),
        new TimeSeries(List.copyOf(cost)),
        new TimeSeries(List.copyOf(downtime)));
  }

  @Override
  public boolean wantsDetail() {
    return true;
  }

  @Override
  public void started(Job job) {
    hear(new Happening.Work(job));
    crews.add(new Change(job.start(), 1));
    crews.add(new Change(job.end(), -1));
    if (job.replacement()) {
      stock.get(operation.positions().get(job.position())).add(new Change(job.start(), -1));
    }
  }

  @Override
  public void ordered(int item, int number, int count, double time, double arrival) {
    hear(new Happening.Ordered(time, item, count));
    expect(item, count, time, arrival);
  }

  @Override
  public void wentOut(int unit, int position, double time, boolean broken) {
    hear(new Happening.Outgoing(time, unit, position, broken));
  }

  @Override
  public void stopped(int unit, double time) {
    stoppedAt.put(unit, time);
  }

  @Override
  public void heldUp(int unit, double time, Cause cause, int position) {
    Standstill open = standing.get(unit);
    if (open != null && open.cause() == cause && open.position() == position) {
      return;
    }
    if (open != null && open.time() < time) {
      end(open, time);
    }
    standing.put(unit, new Standstill(time, Double.POSITIVE_INFINITY, unit, cause, position));
  }

  @Override
  public void restarted(int unit, double time) {
    end(requireNonNull(standing.remove(unit)), time);
    hear(new Happening.Restart(time, unit, requireNonNull(stoppedAt.remove(unit))));
  }

  /**
   * Plays the run again and reads the simulator's own totals either side of each happening, so that
   * no price is worked out twice. Between happenings both totals grow steadily.
   */
  private void readBooks(
      Engine engine, double length, List<TimeSeries.Step> cost, List<TimeSeries.Step> downtime) {
    double[] times =
        DoubleStream.concat(
                DoubleStream.of(0, length), happenings.stream().mapToDouble(Happening::time))
            .sorted()
            .distinct()
            .toArray();
    double pause = INSTANTS_AFTER * Model.instant(operation);
    engine.start(strategy, luck, Journal.NONE);
    double reached = 0;
    for (int i = 0; i + 1 < times.length; i++) {
      progress.report("Playing one run", (double) i / times.length);
      double from = Math.min(length, Math.max(reached, times[i] + pause));
      Tally after = engine.advanceTo(from);
      double spent = after.cost();
      double stood = after.downtime();
      reached = Math.max(from, times[i + 1]);
      Tally later = engine.advanceTo(reached);
      cost.add(step(times[i], spent, later.cost(), times[i + 1]));
      downtime.add(step(times[i], stood, later.downtime(), times[i + 1]));
    }
  }

  private static TimeSeries.Step step(double time, double value, double next, double nextTime) {
    return new TimeSeries.Step(time, value, (next - value) / (nextTime - time));
  }

  private void expect(int item, int count, double ordered, double arrival) {
    hear(new Happening.Delivered(arrival, item, count));
    onOrder.get(item).add(new Change(ordered, count));
    onOrder.get(item).add(new Change(arrival, -count));
    stock.get(item).add(new Change(arrival, count));
  }

  private void end(Standstill open, double time) {
    hear(new Standstill(open.time(), time, open.unit(), open.cause(), open.position()));
  }

  private void hear(Happening happening) {
    if (happenings.size() >= MOST_HAPPENINGS) {
      throw RecordedRun.tooBusy();
    }
    happenings.add(happening);
  }
}
