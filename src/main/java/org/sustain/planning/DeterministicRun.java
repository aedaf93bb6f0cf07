package org.sustain.planning;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.operations.Engine;
import org.sustain.operations.Item;
import org.sustain.operations.Journal;
import org.sustain.operations.Line;
import org.sustain.operations.Operation;
import org.sustain.operations.Strategy;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Records the simulated run that has no failures and only mean lead times, as a dated plan. */
final class DeterministicRun implements Journal {
  /**
   * Times are rounded to this many digits. The engine's can fall a hair short of a day's start,
   * which would show as the day before.
   */
  private static final int DIGITS = 10;

  /** A stop that is being written down. */
  private static final class OpenStop {
    final int number;
    final int unit;
    final double start;
    final List<DatedPlan.Job> jobs = new ArrayList<>();
    double end = Line.NEVER;
    boolean stalled;

    OpenStop(int number, int unit, double start) {
      this.number = number;
      this.unit = unit;
      this.start = start;
    }
  }

  /** The orders of one component at one time, which make one line of the buy list. */
  private static final class OpenOrder {
    final int number;
    final int item;
    final double time;
    final double arrival;
    final List<Integer> orderNumbers = new ArrayList<>();
    final List<DatedPlan.Job> jobs = new ArrayList<>();
    int count;
    int used;
    OptionalDouble neededAt = OptionalDouble.empty();

    OpenOrder(int number, int item, double time, double arrival) {
      this.number = number;
      this.item = item;
      this.time = time;
      this.arrival = arrival;
    }
  }

  private final Following following;
  private final OperationSetup setup;
  private final Operation operation;
  private final Crews crews = new Crews();
  private final List<DatedPlan.Job> jobs = new ArrayList<>();
  private final List<OpenStop> stops = new ArrayList<>();
  private final List<OpenOrder> orders = new ArrayList<>();
  private final Map<Integer, OpenStop> stopOfUnit = new HashMap<>();
  private final Map<Integer, OpenOrder> lastOrderOfItem = new HashMap<>();

  /**
   * By component, the spares on hand or already ordered at the start, and the orders that follow
   * them.
   */
  private final int[] onHand;

  private final List<Queue<OpenOrder>> unused;
  private final int[] taken;

  /**
   * False once the horizon is passed. The run then goes on only to end the open stops, and to see
   * when the parts already ordered are needed.
   */
  private boolean inHorizon = true;

  private DeterministicRun(Following following) {
    this.following = following;
    setup = following.setup();
    operation = setup.operation();
    onHand =
        operation.items().stream()
            .mapToInt(
                item -> item.onHand() + item.onOrder().stream().mapToInt(Item.Arrival::count).sum())
            .toArray();
    taken = new int[onHand.length];
    unused = Stream.<Queue<OpenOrder>>generate(ArrayDeque::new).limit(onHand.length).toList();
  }

  static DatedPlan plan(Following following, PlanRisks risks, Optional<Forecast> forecast) {
    return RunLimits.guarded(
        following.setup(), () -> new DeterministicRun(following).play(risks, forecast));
  }

  private DatedPlan play(PlanRisks risks, Optional<Forecast> forecast) {
    double horizon = setup.project().horizon();
    Engine engine = new Engine(setup.model());
    engine.startCalm(following.strategy(), this);
    double spend = engine.advanceTo(horizon).spend();
    inHorizon = false;
    engine.advanceTo(2 * horizon);
    List<DatedPlan.Stop> written = stops.stream().map(stop -> written(stop, 2 * horizon)).toList();
    List<String> notes = new ArrayList<>(following.notes());
    notes.addAll(missedPins(horizon));
    return new DatedPlan(
        following,
        List.copyOf(jobs),
        written,
        orders.stream().map(order -> written(order, risks)).toList(),
        spend,
        forecast.map(
            made -> new DatedPlan.Expectations(risks.failures(), risks.spend() - spend, made)),
        notes);
  }

  @Override
  public boolean wantsDetail() {
    return true;
  }

  @Override
  public void started(Job job) {
    int item = operation.positions().get(job.position());
    int spare = job.replacement() ? taken[item]++ : -1;
    OpenOrder order = job.replacement() ? takeSpare(item, tidy(job.wantedAt())) : null;
    if (!inHorizon) {
      OpenStop open = stopOfUnit.get(job.unit());
      if (open != null && job.reason() == Reason.LIFE_LIMIT) {
        open.stalled = true;
      }
      return;
    }
    if (!operation.items().get(item).work().online()) {
      // The engine tells of the job that stops a unit before it tells of the stop.
      stopped(job.unit(), job.start());
    }
    OpenStop stop = stopOfUnit.get(job.unit());
    DatedPlan.Job written =
        new DatedPlan.Job(
            jobs.size() + 1,
            tidy(job.start()),
            tidy(job.end()),
            setup.units().get(job.unit()),
            setup.positions().get(job.position()),
            setup.components().get(item),
            job.replacement(),
            job.reason(),
            tidy(job.wantedAt()),
            tidy(job.age()),
            crews.book(tidy(job.start()), tidy(job.end())),
            stop == null ? OptionalInt.empty() : OptionalInt.of(stop.number),
            order == null ? OptionalInt.empty() : OptionalInt.of(order.number),
            arrivalOf(item, spare));
    jobs.add(written);
    if (stop != null) {
      stop.jobs.add(written);
    }
    if (order != null) {
      order.jobs.add(written);
    }
  }

  @Override
  public void ordered(int item, int number, int count, double time, double arrival) {
    if (!inHorizon || setup.components().get(item).offers().isEmpty()) {
      return;
    }
    OpenOrder order = lastOrderOfItem.get(item);
    if (order == null || order.time != tidy(time) || order.used == order.count) {
      order = new OpenOrder(orders.size() + 1, item, tidy(time), tidy(arrival));
      orders.add(order);
      lastOrderOfItem.put(item, order);
      unused.get(item).add(order);
    }
    order.count += count;
    order.orderNumbers.add(number);
  }

  @Override
  public void stopped(int unit, double time) {
    if (inHorizon && !stopOfUnit.containsKey(unit)) {
      OpenStop stop = new OpenStop(stops.size() + 1, unit, tidy(time));
      stops.add(stop);
      stopOfUnit.put(unit, stop);
    }
  }

  @Override
  public void restarted(int unit, double time) {
    OpenStop stop = stopOfUnit.remove(unit);
    if (stop != null) {
      stop.end = tidy(time);
    }
  }

  /** Spares are used in the order that they came. Gives the order that this one came in, if any. */
  private @Nullable OpenOrder takeSpare(int item, double wantedAt) {
    OpenOrder order = taken[item] <= onHand[item] ? null : unused.get(item).peek();
    if (order != null) {
      if (order.used == 0) {
        order.neededAt = OptionalDouble.of(wantedAt);
      }
      if (++order.used == order.count) {
        unused.get(item).remove();
      }
    }
    return order;
  }

  /** When a component's spare with this number, from 0, comes, if it is on order at the start. */
  private OptionalDouble arrivalOf(int item, int spare) {
    int left = spare - operation.items().get(item).onHand();
    for (Item.Arrival arrival : operation.items().get(item).onOrder()) {
      if (left >= 0 && left < arrival.count()) {
        return OptionalDouble.of(tidy(arrival.time()));
      }
      left -= arrival.count();
    }
    return OptionalDouble.empty();
  }

  private DatedPlan.Stop written(OpenStop stop, double latest) {
    double end = Math.min(stop.end, latest);
    return new DatedPlan.Stop(
        stop.number,
        stop.start,
        end,
        setup.units().get(stop.unit),
        operation.outages().stream()
            .anyMatch(span -> tidy(span.from()) <= end && stop.start < tidy(span.to())),
        following.strategy().pins().stream()
            .anyMatch(
                pin ->
                    pin.stops()
                        && pin.unit() == stop.unit
                        && stop.start <= tidy(pin.time())
                        && tidy(pin.time()) <= end),
        stop.stalled
            || (stop.end == Line.NEVER
                && stop.jobs.stream().noneMatch(job -> job.end() >= latest)
                && operation.outages().stream()
                    .noneMatch(span -> span.from() <= latest && latest <= span.to())),
        List.copyOf(stop.jobs));
  }

  private DatedPlan.Buy written(OpenOrder order, PlanRisks risks) {
    Line line = following.strategy().lines().get(order.item);
    return new DatedPlan.Buy(
        order.number,
        order.time,
        setup.components().get(order.item),
        setup.supplier(order.item, line),
        order.count,
        operation.items().get(order.item).sources().get(line.source()).price(),
        order.arrival,
        order.neededAt,
        risks.inTime(order.item, order.orderNumbers),
        List.copyOf(order.jobs));
  }

  private List<String> missedPins(double horizon) {
    List<String> missed = new ArrayList<>();
    for (Strategy.Pin pin : following.strategy().pins()) {
      double time = tidy(pin.time());
      List<String> done =
          stops.stream()
              .filter(stop -> stop.unit == pin.unit() && stop.start <= time && time <= stop.end)
              .flatMap(stop -> stop.jobs.stream().map(job -> job.position().id()))
              .toList();
      IntStream.range(0, pin.stops() && time < horizon ? pin.positions().size() : 0)
          .mapToObj(i -> setup.positions().get(pin.positions().get(i)).id())
          .filter(id -> !done.contains(id) && !missed.contains(id))
          .forEach(missed::add);
    }
    return missed.isEmpty()
        ? List.of()
        : List.of(
            "A pinned or adopted job on "
                + Words.all(missed, 4)
                + " cannot be done on its date, for want of its part or a crew, or because of a"
                + " life limit. The plan shows when it is done instead.");
  }

  private static double tidy(double time) {
    return Figures.rounded(time, DIGITS);
  }
}
