package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sustain.acquisition.LeadTime;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Part;
import org.sustain.project.MixRules;
import org.sustain.project.Position;
import org.sustain.scheduling.Shutdown;

/**
 * Works out what a mix and a schedule oblige the user to buy. Each may cover only some positions.
 */
final class OrderBook {
  private final Sourcing sourcing;
  private final Optional<Timetable> timetable;
  private final Map<String, Option> chosen;
  private final Map<LeadTime, Double> safeLeadTimes = new HashMap<>();

  OrderBook(Sourcing sourcing, Optional<Timetable> timetable) {
    this.sourcing = sourcing;
    this.timetable = timetable;
    this.chosen = sourcing.chosenByPosition();
  }

  /** An order for each replacement, soonest first. A job that only maintains needs no part. */
  List<Order> orders() {
    Map<String, Order> latest = new HashMap<>();
    List<Order> orders = new ArrayList<>();
    List<Shutdown> shutdowns =
        timetable.map(found -> found.schedule().shutdowns()).orElse(List.of());
    for (int i = 0; i < shutdowns.size(); i++) {
      Shutdown shutdown = shutdowns.get(i);
      for (Shutdown.Job job : shutdown.jobs()) {
        Position position = timetable.orElseThrow().position(job);
        Option option = chosen.get(position.id());
        if (job.replacement() && option != null) {
          Order order =
              order(
                  position,
                  option,
                  i + 1,
                  shutdown.time(),
                  Optional.ofNullable(latest.get(position.id())));
          latest.put(position.id(), order);
          orders.add(order);
        }
      }
    }
    orders.sort(Comparator.comparingDouble(Order::orderTime));
    return Collections.unmodifiableList(orders);
  }

  /**
   * A spare for each part that is left to fail or is not scheduled, if its order age is in sight.
   */
  List<Spare> spares() {
    Set<String> replaced = new HashSet<>();
    timetable.ifPresent(
        found ->
            IntStream.range(0, found.positions().size())
                .filter(i -> !found.problem().jobs().get(i).isLeftToFail())
                .forEach(i -> replaced.add(found.positions().get(i).id())));
    return sourcing.positions().stream()
        .filter(position -> !replaced.contains(position.id()))
        .map(
            position -> {
              Option option = requireNonNull(chosen.get(position.id()));
              return new Spare(position, option.bid(), option.orderAge());
            })
        .filter(spare -> spare.orderTime() <= sourcing.project().horizon())
        .sorted(Comparator.comparingDouble(Spare::orderTime))
        .toList();
  }

  private Order order(
      Position position, Option option, int shutdown, double needed, Optional<Order> previous) {
    double lead = safeLeadTime(option.bid());
    return new Order(
        position,
        option.bid(),
        previous.map(Order::number).orElse(0) + 1,
        shutdown,
        needed,
        lead,
        previous.map(Order::neededAt).orElse(-position.age()) + option.orderAge(),
        lead > needed ? alternative(position, needed) : Optional.empty());
  }

  /** The cheapest offer that is fast enough, preferring those that the rules allow. */
  private Optional<Order.Alternative> alternative(Position position, double needed) {
    MixRules rules = sourcing.project().decisions().rules();
    return requireNonNull(sourcing.options().get(position.component())).stream()
        .map(Option::bid)
        .distinct()
        .map(
            bid ->
                new Order.Alternative(
                    bid, safeLeadTime(bid), !rules.allows(position.id(), bid.supplier())))
        .filter(other -> other.safeLeadTime() <= needed)
        .min(
            Comparator.comparing(Order.Alternative::ruledOut)
                .thenComparingDouble(other -> other.bid().price()));
  }

  private double safeLeadTime(Part.Bid bid) {
    return safeLeadTimes.computeIfAbsent(
        bid.leadTime(), law -> law.quantile(sourcing.project().acquisition().serviceLevel()));
  }
}
