package org.sustain.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.text.Internal;

/** A quantity through one run, such as the spares on a shelf. It is 0 before its first step. */
@Internal
public record TimeSeries(List<Step> steps) {
  /** From this time until the next step, it starts at the value and grows at the rate. */
  public record Step(double time, double value, double rate) {}

  /** A jump up or down. */
  record Change(double time, double by) {}

  static TimeSeries of(Stream<Change> changes) {
    Map<Double, Double> byTime = new TreeMap<>();
    changes.forEach(change -> byTime.merge(change.time(), change.by(), Double::sum));
    List<Step> steps = new ArrayList<>();
    double value = 0;
    for (Map.Entry<Double, Double> change : byTime.entrySet()) {
      value += change.getValue();
      steps.add(new Step(change.getKey(), value, 0));
    }
    return new TimeSeries(List.copyOf(steps));
  }

  /** The sum of levels that move only by jumps. */
  public static TimeSeries sum(List<TimeSeries> levels) {
    return of(levels.stream().flatMap(TimeSeries::changes));
  }

  /** How many of these, which are in time order, have come by this time. */
  public static <T> int countBy(List<T> inOrder, ToDoubleFunction<T> timeOf, double time) {
    int low = 0;
    int high = inOrder.size();
    while (low < high) {
      int middle = (low + high) >>> 1;
      if (timeOf.applyAsDouble(inOrder.get(middle)) <= time) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }

  /** Its value once everything at this time has happened. */
  public double at(double time) {
    int count = countBy(steps, Step::time, time);
    if (count == 0) {
      return 0;
    }
    Step last = steps.get(count - 1);
    return last.value() + last.rate() * (time - last.time());
  }

  /** The greatest value at any step. */
  public double peak() {
    return steps.stream().mapToDouble(Step::value).max().orElse(0);
  }

  private Stream<Change> changes() {
    return IntStream.range(0, steps.size())
        .mapToObj(
            i ->
                new Change(
                    steps.get(i).time(),
                    steps.get(i).value() - (i == 0 ? 0 : steps.get(i - 1).value())));
  }
}
