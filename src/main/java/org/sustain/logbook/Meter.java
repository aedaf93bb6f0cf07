package org.sustain.logbook;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.sustain.project.LogEntry;

/**
 * How much a unit or a position has run. Between two readings of its hour meter, use is spread
 * evenly over the days. Before the first and after the last, it is the usual use per day.
 */
final class Meter {

  private final double usePerDay;

  /** By day, the use since the first reading. */
  private final NavigableMap<Long, Double> uses = new TreeMap<>();

  private @Nullable LogEntry last;

  Meter(double usePerDay) {
    this.usePerDay = usePerDay;
  }

  /** Takes readings in date order. Gives the one before, if this one is refused for being lower. */
  Optional<LogEntry> read(LogEntry entry) {
    long day = entry.date().toEpochDay();
    double use = 0;
    if (last != null) {
      double gain = entry.value().orElseThrow() - last.value().orElseThrow();
      if (gain < 0 && !entry.confirmed()) {
        return Optional.of(last);
      }
      use = gain < 0 ? at(day) : uses.lastEntry().getValue() + gain;
    }
    uses.put(day, use);
    last = entry;
    return Optional.empty();
  }

  double between(long from, long to) {
    return uses.isEmpty() || from == to ? (to - from) * usePerDay : Math.max(0, at(to) - at(from));
  }

  private double at(long day) {
    Map.Entry<Long, Double> before = uses.floorEntry(day);
    Map.Entry<Long, Double> after = uses.higherEntry(day);
    if (before == null || after == null) {
      Map.Entry<Long, Double> nearest = requireNonNull(before == null ? after : before);
      return nearest.getValue() + (day - nearest.getKey()) * usePerDay;
    }
    double share = (double) (day - before.getKey()) / (double) (after.getKey() - before.getKey());
    return before.getValue() + share * (after.getValue() - before.getValue());
  }
}
