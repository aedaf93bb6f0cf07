package org.sustain.operations;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Walks forward through intervals of time, which may overlap. */
final class Spans {
  /** Starts and ends in turn, and then infinity. */
  private final double[] edges;

  private int passed;

  Spans(List<Operation.Interval> intervals) {
    List<Double> merged = new ArrayList<>();
    for (Operation.Interval span :
        intervals.stream().sorted(Comparator.comparingDouble(Operation.Interval::from)).toList()) {
      int last = merged.size() - 1;
      if (last >= 0 && span.from() <= merged.get(last)) {
        merged.set(last, Math.max(merged.get(last), span.to()));
      } else if (span.from() < span.to()) {
        merged.addAll(List.of(span.from(), span.to()));
      }
    }
    merged.add(Double.POSITIVE_INFINITY);
    edges = merged.stream().mapToDouble(Double::doubleValue).toArray();
  }

  void rewind() {
    passed = 0;
  }

  /** Moves on to this time, and says whether that enters or leaves a span. */
  boolean pass(double time) {
    boolean before = isInside();
    while (edges[passed] <= time) {
      passed++;
    }
    return isInside() != before;
  }

  boolean isInside() {
    return (passed & 1) == 1;
  }

  double nextEdge() {
    return edges[passed];
  }
}
