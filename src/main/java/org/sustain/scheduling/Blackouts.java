package org.sustain.scheduling;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.sustain.scheduling.ScheduleProblem.Blackout;

/** The blackouts, with overlapping ones joined, for looking up by time. */
final class Blackouts {
  private final NavigableMap<Double, Blackout> byStart = new TreeMap<>();

  Blackouts(List<Blackout> blackouts) {
    for (Blackout next :
        blackouts.stream().sorted(Comparator.comparingDouble(Blackout::from)).toList()) {
      Map.Entry<Double, Blackout> last = byStart.lastEntry();
      if (last != null && next.from() < last.getValue().to()) {
        byStart.put(
            last.getKey(), new Blackout(last.getKey(), Math.max(last.getValue().to(), next.to())));
      } else {
        byStart.put(next.from(), next);
      }
    }
  }

  Optional<Blackout> covering(double time) {
    return Optional.ofNullable(byStart.lowerEntry(time))
        .map(Map.Entry::getValue)
        .filter(blackout -> time < blackout.to());
  }

  /** Each start and end in turn, rising. */
  double[] edges() {
    return byStart.values().stream()
        .flatMapToDouble(blackout -> DoubleStream.of(blackout.from(), blackout.to()))
        .toArray();
  }
}
