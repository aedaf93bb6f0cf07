package org.sustain.planning;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.sustain.operations.Account;
import org.sustain.operations.Engine;
import org.sustain.operations.Item;
import org.sustain.operations.Journal;
import org.sustain.operations.Operation;
import org.sustain.operations.Runs;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;
import org.sustain.operations.Workload;
import org.sustain.progress.Progress;

/**
 * What random runs add to a dated plan: the failures and spend to expect within its horizon, and
 * each order's chance of arriving in time.
 */
final class PlanRisks implements Journal {
  /** A component's order with this number. */
  private record Order(int item, int number) {}

  /** The runs in which something arrived, and those in which it kept a part waiting. */
  private record Arrivals(BitSet arrived, BitSet late) {
    Arrivals() {
      this(new BitSet(), new BitSet());
    }

    void add(Arrivals more) {
      arrived.or(more.arrived);
      late.or(more.late);
    }
  }

  private final Map<Order, Arrivals> deliveries = new HashMap<>();

  /** The run that is being played. */
  private int playing;

  private int runs;
  private double failures;
  private double spend;

  private PlanRisks() {}

  /**
   * The risks for an outline, which makes no runs: no order has a chance of arriving in time to
   * report.
   */
  static PlanRisks unknown() {
    return new PlanRisks();
  }

  static PlanRisks of(Following following, Progress progress) {
    OperationSetup setup = following.setup();
    double horizon = setup.project().horizon();
    double end = horizon + Math.min(horizon, longestLeadTime(following));
    double events = Workload.events(setup.operation(), following.strategy(), end);
    StressTest.Trial usual = following.usualTrial();
    int count = (int) Math.max(2, usual.runs() * Math.min(1, setup.period() / end) / 2);
    PlanRisks all = new PlanRisks();
    try (Runs runs = new Runs(setup.model(), Runtime.getRuntime().availableProcessors())) {
      return RunLimits.guarded(
          setup,
          () -> {
            runs.play(
                count,
                events,
                (engine, first, last) -> {
                  PlanRisks some = new PlanRisks();
                  for (int run = first; run < last; run++) {
                    some.playing = run;
                    some.play(engine, following.strategy(), Runs.luck(usual.seed(), run), horizon);
                    engine.advanceTo(end);
                  }
                  return some;
                },
                all::add,
                progress);
            return all;
          });
    }
  }

  /**
   * The share of the runs in which none of these orders of a component kept a part waiting. Orders
   * placed together overtake each other, so each alone is seldom the one that is waited for.
   */
  OptionalDouble inTime(int item, List<Integer> numbers) {
    Arrivals all = new Arrivals();
    numbers.stream()
        .map(number -> deliveries.get(new Order(item, number)))
        .filter(Objects::nonNull)
        .forEach(all::add);
    return all.arrived.isEmpty()
        ? OptionalDouble.empty()
        : OptionalDouble.of(1 - (double) all.late.cardinality() / all.arrived.cardinality());
  }

  double failures() {
    return failures / runs;
  }

  double spend() {
    return spend / runs;
  }

  @Override
  public void delivered(int item, int number, boolean inTime) {
    Arrivals arrivals = arrivals(new Order(item, number));
    arrivals.arrived.set(playing);
    arrivals.late.set(playing, !inTime);
  }

  private void play(Engine engine, Strategy strategy, long luck, double horizon) {
    engine.start(strategy, luck, this);
    Tally tally = engine.advanceTo(horizon);
    runs++;
    failures += tally.total(Account::failures);
    spend += tally.spend();
  }

  private void add(PlanRisks more) {
    runs += more.runs;
    failures += more.failures;
    spend += more.spend;
    more.deliveries.forEach((order, theirs) -> arrivals(order).add(theirs));
  }

  private Arrivals arrivals(Order order) {
    return deliveries.computeIfAbsent(order, first -> new Arrivals());
  }

  /** Long enough for nearly every order placed within the horizon to arrive. */
  private static double longestLeadTime(Following following) {
    Operation operation = following.setup().operation();
    double longest = 0;
    for (int item = 0; item < operation.items().size(); item++) {
      int chosen = following.strategy().lines().get(item).source();
      Item.Source source = operation.items().get(item).sources().get(chosen);
      longest = Math.max(longest, source.leadTime() + 3 * source.leadTimeDeviation());
    }
    return longest;
  }
}
