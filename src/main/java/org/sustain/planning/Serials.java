package org.sustain.planning;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.sustain.logbook.Logged;
import org.sustain.project.Issue;
import org.sustain.text.Internal;

/**
 * Numbers each position's jobs, each component's orders and each unit's stops, going on from those
 * in the log. So a line keeps its number when it moves, and when the lines before it are done.
 */
@Internal
public final class Serials {
  private final Logged logged;
  private final IdentityHashMap<DatedPlan.Entry, Integer> serials = new IdentityHashMap<>();
  private final Map<List<Object>, DatedPlan.Job> jobs = new HashMap<>();
  private final IdentityHashMap<DatedPlan.Buy, Integer> firstParts = new IdentityHashMap<>();

  /** By component, and then by the number of each order's first part. */
  private final Map<String, NavigableMap<Integer, DatedPlan.Buy>> orders = new HashMap<>();

  /** Counts the log from this day on. */
  public Serials(DatedPlan plan, LocalDate first) {
    logged = Logged.since(plan.project(), first);
    Map<List<String>, Integer> seen = new HashMap<>();
    for (DatedPlan.Job job : plan.jobs()) {
      String position = job.position().id();
      int serial =
          logged.jobs(job.unit(), position).size()
              + seen.merge(List.of(job.unit(), position), 1, Integer::sum);
      serials.put(job, serial);
      jobs.put(List.of(job.unit(), position, serial), job);
    }
    for (DatedPlan.Buy order : plan.orders()) {
      String component = order.component().id();
      int serial =
          logged.orders(component).size() + seen.merge(List.of(component), 1, Integer::sum);
      serials.put(order, serial);
      NavigableMap<Integer, DatedPlan.Buy> own =
          orders.computeIfAbsent(component, id -> new TreeMap<>());
      int part =
          own.isEmpty()
              ? logged.partsOrdered(component) + 1
              : own.lastKey() + own.lastEntry().getValue().count();
      own.put(part, order);
      firstParts.put(order, part);
    }
    Map<String, Integer> stops = new HashMap<>();
    for (DatedPlan.Stop stop : plan.stops()) {
      stops.computeIfAbsent(stop.unit(), unit -> loggedStops(plan.following().setup(), unit));
      serials.put(stop, stops.merge(stop.unit(), 1, Integer::sum));
    }
  }

  public Logged logged() {
    return logged;
  }

  /** From 1, for a line of this very plan. */
  public int of(DatedPlan.Entry entry) {
    return Objects.requireNonNull(serials.get(entry));
  }

  /** The job that an issued one has become, unless it is done or has left the plan. */
  public Optional<DatedPlan.Job> find(Issue.Job job) {
    return Optional.ofNullable(jobs.get(List.of(job.unit(), job.position(), (int) job.serial())));
  }

  /** The order that now has an issued one's first part, since orders merge and split. */
  public Optional<DatedPlan.Buy> find(Issue.Order order) {
    return Optional.ofNullable(orders.get(order.component()))
        .map(own -> own.floorEntry((int) order.serial()))
        .filter(found -> order.serial() < found.getKey() + found.getValue().count())
        .map(Map.Entry::getValue);
  }

  /** Which of its component's parts the order begins with. */
  int firstPart(DatedPlan.Buy order) {
    return Objects.requireNonNull(firstParts.get(order));
  }

  /** Days in a row with work that stops the unit count as one stop. */
  private int loggedStops(OperationSetup setup, String unit) {
    Set<LocalDate> days = new HashSet<>();
    for (int i = 0; i < setup.positions().size(); i++) {
      if (!setup.components().get(setup.operation().positions().get(i)).maintenance().online()) {
        logged.jobs(unit, setup.positions().get(i).id()).forEach(job -> days.add(job.date()));
      }
    }
    return (int) days.stream().filter(day -> !days.contains(day.minusDays(1))).count();
  }
}
