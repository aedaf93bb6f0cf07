package org.sustain.logbook;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import org.sustain.project.LogEntry;
import org.sustain.project.Position;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * How things stand today.
 *
 * @param units in the fleet's order
 * @param stock by component id, in the project's order
 * @param doubts in the log's order
 */
public record Status(List<UnitStatus> units, Map<String, Stock> stock, List<SuspectEntry> doubts) {

  /** One unit, with its parts in the diagram's order. */
  public record UnitStatus(String name, List<Part> parts) {
    public List<Position> positions() {
      return parts.stream().map(Part::position).toList();
    }
  }

  /**
   * The part now at a position.
   *
   * @param position with today's age and readings, as figures
   * @param aged false if nothing says how old it is, so that it is taken as new at the start
   * @param failedOn present while it has failed and is not replaced
   * @param speed how fast it wears, where 1 is usual; only for a monitored part that has been read
   * @param readings the last that was taken of each condition since it was restored
   */
  public record Part(
      Position position,
      boolean aged,
      Optional<LocalDate> failedOn,
      OptionalDouble speed,
      List<Reading> readings) {}

  /** A reading as it was taken. One that is given with the part's age has no date. */
  public record Reading(String condition, Optional<LocalDate> date, double value) {}

  /** One component's spares. Its open orders are oldest first. */
  public record Stock(int onHand, List<OpenOrder> orders) {
    public int onOrder() {
      return orders.stream().mapToInt(OpenOrder::count).sum();
    }
  }

  /**
   * An order that is not yet delivered.
   *
   * @param index its entry's, in the log
   * @param count the parts that are still to come
   */
  public record OpenOrder(int index, LogEntry entry, int count, LocalDate expected) {

    public boolean isLate(LocalDate today) {
      return expected.isBefore(today);
    }

    /** The entry that marks it delivered. */
    public LogEntry delivery(LocalDate date) {
      LogEntry delivery =
          LogEntry.ofStock(date, LogEntry.Event.DELIVERED, entry.component(), count);
      return LogEntry.REFERENCE.set(
          LogEntry.SUPPLIER.set(delivery, entry.supplier()), entry.reference());
    }
  }

  public Stock stockOf(String component) {
    return stock.getOrDefault(component, new Stock(0, List.of()));
  }

  /** The parts that pass the test, each named by its position and, in a fleet, its unit. */
  public List<String> names(Predicate<Part> test) {
    return units.stream()
        .flatMap(
            unit ->
                unit.parts().stream()
                    .filter(test)
                    .map(
                        part ->
                            part.position().id() + (units.size() > 1 ? " on " + unit.name() : "")))
        .toList();
  }

  /** Says which parts have no age, if any has none. */
  public Optional<String> agesNote() {
    return Optional.of(names(part -> !part.aged()))
        .filter(names -> !names.isEmpty())
        .map(
            names ->
                "No age is given for %s, so %s taken as new at the start. Give the age, or the date fitted."
                    .formatted(Words.all(names, 3), names.size() == 1 ? "it is" : "they are"));
  }

  /** The first doubt, and how many more there are. */
  public Optional<String> doubtsNote() {
    return doubts.stream()
        .findFirst()
        .map(first -> first.sentence() + Figures.more(doubts.size() - 1, "line", "in doubt"));
  }
}
