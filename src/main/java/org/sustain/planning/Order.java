package org.sustain.planning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.sustain.acquisition.LeadTime;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Part;
import org.sustain.project.Position;
import org.sustain.scheduling.Shutdown;

/**
 * One part to buy for one planned replacement.
 *
 * @param late whether even an order placed now misses the service level
 */
public record Order(
    Position position,
    String supplier,
    double price,
    double orderTime,
    double neededAt,
    boolean late) {
  /** An order for each replacement, soonest first. A job that only maintains needs no part. */
  static List<Order> forReplacements(Sourcing sourcing, Timetable timetable) {
    double serviceLevel = sourcing.project().acquisition().serviceLevel();
    List<Option> options = sourcing.chosenOptions();
    Map<LeadTime, Double> quantiles = new HashMap<>();
    double[] installed =
        timetable.positions().stream().mapToDouble(position -> -position.age()).toArray();
    List<Order> orders = new ArrayList<>();
    for (Shutdown shutdown : timetable.schedule().shutdowns()) {
      double needed = shutdown.time();
      for (Shutdown.Job job : shutdown.jobs()) {
        if (job.replacement()) {
          Option option = options.get(job.position());
          Part.Bid bid = option.bid();
          double lead =
              quantiles.computeIfAbsent(bid.leadTime(), law -> law.quantile(serviceLevel));
          double time =
              Math.max(0, Math.min(needed - lead, installed[job.position()] + option.orderAge()));
          orders.add(
              new Order(
                  timetable.position(job),
                  bid.supplier(),
                  bid.price(),
                  time,
                  needed,
                  lead > needed));
          installed[job.position()] = needed;
        }
      }
    }
    orders.sort(Comparator.comparingDouble(Order::orderTime));
    return Collections.unmodifiableList(orders);
  }
}
