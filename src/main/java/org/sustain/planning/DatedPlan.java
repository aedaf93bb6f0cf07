package org.sustain.planning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.sustain.operations.Journal;
import org.sustain.project.Component;
import org.sustain.project.Offer;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.text.Internal;

/**
 * The dated jobs, stops and orders of a strategy. They come from one simulated run over the horizon
 * with no failures and with mean lead times, so no job comes before its part, its crew or the end
 * of a blackout. Each list is in time order, and numbered from 1.
 *
 * @param stops of every unit, outages included
 * @param spend over the horizon, if all goes to plan
 * @param expectations empty in an outline, which is made without any random runs
 * @param notes what the user should know about it
 */
@Internal
public record DatedPlan(
    Following following,
    List<Job> jobs,
    List<Stop> stops,
    List<Buy> orders,
    double spend,
    Optional<Expectations> expectations,
    List<String> notes) {

  /**
   * What the runs with random failures and lead times add to the plan.
   *
   * @param failures to expect in the horizon, on top of the plan
   * @param extraSpend to expect in the horizon, on top of the plan's own
   * @param forecast over the period: the one cost and availability of this plan
   */
  public record Expectations(double failures, double extraSpend, Forecast forecast) {}

  /** Anything that has a line in the plan. */
  public sealed interface Entry {
    int number();

    double time();

    /** When it is over: the work is done, or the parts are expected. */
    double end();
  }

  /**
   * One job on one part.
   *
   * @param time when it starts
   * @param wantedAt when it fell due; its start, if it is done early
   * @param age the part's, at the start
   * @param crew from 1
   * @param stop the number of the stop that it starts in; empty while the unit runs
   * @param order the number of the order that brings its part; empty for a maintenance, and for a
   *     spare that is on hand or needs no order
   * @param onItsWay when its part is expected, if the log has it on order already
   */
  public record Job(
      int number,
      double time,
      double end,
      String unit,
      Position position,
      Component component,
      boolean replacement,
      Journal.Reason reason,
      double wantedAt,
      double age,
      int crew,
      OptionalInt stop,
      OptionalInt order,
      OptionalDouble onItsWay)
      implements Entry {
    /** Whether it is wanted before this order comes. */
    public boolean waitsFor(Buy order) {
      return isBefore(wantedAt, order.expectedAt());
    }
  }

  /**
   * One stop of one unit.
   *
   * @param outage whether an outage is part of it
   * @param pinned whether a pinned or adopted shutdown is
   * @param stalled whether a part at its life limit still holds the unit up when the horizon ends
   */
  public record Stop(
      int number,
      double time,
      double end,
      String unit,
      boolean outage,
      boolean pinned,
      boolean stalled,
      List<Job> jobs)
      implements Entry {

    /** The most jobs that are under way in it at once, and so the crews that it takes. */
    public int crews() {
      return Crews.needed(jobs);
    }

    /** The job on the part whose life limit stops the unit, if that is what does. */
    public Optional<Job> forcedBy() {
      return jobs.stream()
          .filter(job -> job.reason() == Journal.Reason.LIFE_LIMIT)
          .filter(job -> !isBefore(job.wantedAt(), time) && !isBefore(time, job.wantedAt()))
          .findFirst();
    }
  }

  /**
   * One line of the buy list.
   *
   * @param supplier its id
   * @param price of one part
   * @param neededAt when the first of its parts is wanted; empty if they only stock the shelf
   * @param chanceInTime that no part is kept waiting for it, failures included
   * @param jobs those within the horizon that use its parts
   */
  public record Buy(
      int number,
      double time,
      Component component,
      String supplier,
      int count,
      double price,
      double expectedAt,
      OptionalDouble neededAt,
      OptionalDouble chanceInTime,
      List<Job> jobs)
      implements Entry {

    @Override
    public double end() {
      return expectedAt;
    }

    public double total() {
      return count * price;
    }

    /** Whether a job has to wait for it, even if it comes on time. */
    public boolean late() {
      return neededAt.isPresent() && isBefore(neededAt.getAsDouble(), expectedAt);
    }
  }

  /** Whether one time is before another by more than the rounding of their last digits. */
  public static boolean isBefore(double one, double other) {
    return one < other - 2e-9 * Math.abs(other);
  }

  /** Whether there are several units, so that a line must say which it is on. */
  public boolean isFleet() {
    return following.setup().units().size() > 1;
  }

  /** The order that brings the job's part. */
  public Optional<Buy> orderFor(Job job) {
    return job.order().stream().mapToObj(number -> orders.get(number - 1)).findFirst();
  }

  /**
   * For a late order, the cheapest offer that the rules allow and whose usual lead time would do.
   */
  public Optional<Offer> fasterOffer(Buy order) {
    double room = order.neededAt().orElseThrow() - order.time();
    List<Position> fitted =
        following.setup().positions().stream()
            .filter(position -> position.component().equals(order.component().id()))
            .toList();
    return order.component().offers().stream()
        .filter(offer -> offer.price().isPresent() && offer.leadTime().isPresent())
        .filter(offer -> offer.leadTime().getAsDouble() <= room)
        .filter(offer -> AllowedOffers.allows(project().decisions().rules(), fitted, offer))
        .min(Comparator.comparingDouble(offer -> offer.price().getAsDouble()));
  }

  public double failures() {
    return expected().failures();
  }

  public double extraSpend() {
    return expected().extraSpend();
  }

  public Forecast forecast() {
    return expected().forecast();
  }

  private Expectations expected() {
    return expectations.orElseThrow(
        () -> new IllegalStateException("An outline has no forecast. Use Planner.plan."));
  }

  public Project project() {
    return following.project();
  }

  /** The prices of everything that is ordered within the horizon. */
  public double partsCost() {
    return orders.stream().mapToDouble(Buy::total).sum();
  }
}
