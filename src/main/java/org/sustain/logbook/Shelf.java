package org.sustain.logbook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import org.sustain.project.Component;
import org.sustain.project.LogEntry;
import org.sustain.project.UseCalendar;

/** One component's spares and open orders, as the log is replayed. */
final class Shelf {

  private final Component component;
  private final UseCalendar calendar;
  private final List<Status.OpenOrder> orders = new ArrayList<>();
  private int onHand;

  Shelf(Component component, UseCalendar calendar) {
    this.component = component;
    this.calendar = calendar;
    onHand = (int) component.onHand();
  }

  void take(LogEntry replacement) {
    change(replacement, Math.max(0, onHand - 1));
  }

  void count(LogEntry entry) {
    change(entry, (int) entry.count().orElseThrow());
  }

  void order(int index, LogEntry entry) {
    int count = (int) entry.count().orElse(1);
    if (count > 0) {
      orders.add(
          new Status.OpenOrder(
              index, entry, count, entry.expected().orElseGet(() -> usualArrival(entry))));
    }
  }

  /**
   * Closes the order with the same reference, then the same supplier's, then any, oldest first.
   * Says how many of the parts nobody ordered.
   */
  int deliver(LogEntry entry) {
    int first = best(entry);
    int left = (int) entry.count().orElse(first < 0 ? 1 : orders.get(first).count());
    change(entry, (int) Math.min(Integer.MAX_VALUE, (long) onHand + left));
    for (int at = first; at >= 0 && left > 0; at = best(entry)) {
      Status.OpenOrder order = orders.remove(at);
      if (order.count() > left) {
        orders.add(
            at,
            new Status.OpenOrder(
                order.index(), order.entry(), order.count() - left, order.expected()));
      }
      left = Math.max(0, left - order.count());
    }
    return left;
  }

  Status.Stock stock() {
    return new Status.Stock(onHand, List.copyOf(orders));
  }

  private int best(LogEntry delivery) {
    int sameSupplier = -1;
    for (int i = 0; i < orders.size(); i++) {
      LogEntry order = orders.get(i).entry();
      if (!delivery.reference().isEmpty() && delivery.reference().equals(order.reference())) {
        return i;
      }
      if (sameSupplier < 0 && order.supplier().equals(delivery.supplier())) {
        sameSupplier = i;
      }
    }
    return orders.isEmpty() ? -1 : Math.max(0, sameSupplier);
  }

  /**
   * Sets the stock, unless the entry is from before the start, which the starting stock already
   * allows for.
   */
  private void change(LogEntry entry, int count) {
    if (!entry.date().isBefore(calendar.start().orElseThrow())) {
      onHand = count;
    }
  }

  private LocalDate usualArrival(LogEntry order) {
    double lead =
        component
            .offerFrom(order.supplier())
            .or(() -> component.offers().stream().findFirst())
            .map(offer -> offer.leadTime().orElse(0))
            .orElse(0.0);
    return calendar.dateAt(calendar.timeAt(order.date()) + lead);
  }
}
