package org.sustain.fitting;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.sustain.text.Internal;

/**
 * Spans of age over which units were watched with their readings unchanged. Every form of records
 * comes down to these. A unit's spans are consecutive and in order of age; the last may have no
 * length, and then only holds the unit's latest reading.
 */
public final class Lives {
  /** The {@code failedBy} of a span that ends with the unit still working. */
  public static final double NEVER = Double.POSITIVE_INFINITY;

  final int size;
  final double[] entry;
  final double[] time;
  final double[] failedBy;
  final double[] count;

  /** By term, then by span. */
  final double[][] values;

  private final List<Term> terms;
  private final int[] firstSpans;
  private final IntFunction<String> names;
  private final BitSet removed;

  private Lives(
      double[][] spans,
      List<Term> terms,
      double[][] values,
      int[] firstSpans,
      IntFunction<String> names,
      BitSet removed) {
    this.removed = removed;
    this.size = firstSpans[firstSpans.length - 1];
    this.entry = spans[0];
    this.time = spans[1];
    this.failedBy = spans[2];
    this.count = spans[3];
    this.terms = List.copyOf(terms);
    this.values = values;
    this.firstSpans = firstSpans;
    this.names = names;
  }

  /** Collects spans, unit by unit. */
  public static final class Builder {
    private final List<Term> terms;
    private final double[][] spans;
    private final double[][] values;
    private final int[] firstSpans;
    private final BitSet removed = new BitSet();
    private int size;
    private int units;

    public Builder(List<Term> terms, int mostSpans) {
      this.terms = terms;
      spans = new double[4][mostSpans];
      values = new double[terms.size()][mostSpans];
      firstSpans = new int[mostSpans + 1];
    }

    /** The spans that follow, of which there must be at least one, are another unit's. */
    public Builder unit() {
      firstSpans[units++] = size;
      return this;
    }

    /** The latest unit was taken out of service without having failed. */
    @Internal
    public Builder removed() {
      removed.set(units - 1);
      return this;
    }

    /**
     * Adds a span.
     *
     * @param entry the age at which watching began
     * @param time the last age at which the unit is known to have worked
     * @param failedBy equal to {@code time} for a failure then, later for one found at an
     *     inspection, or {@link #NEVER}
     * @param count how many units this happened to
     * @param readings one for each term
     */
    public Builder span(
        double entry, double time, double failedBy, double count, double... readings) {
      if (!(entry >= 0 && time >= entry && failedBy >= time && failedBy > entry && count > 0)) {
        throw new IllegalArgumentException(
            "Not a span: " + entry + ", " + time + ", " + failedBy + ", " + count);
      }
      spans[0][size] = entry;
      spans[1][size] = time;
      spans[2][size] = failedBy;
      spans[3][size] = count;
      for (int term = 0; term < values.length; term++) {
        values[term][size] = readings[term];
      }
      size++;
      return this;
    }

    /** The lives, with a name for each unit by its index. */
    public Lives build(IntFunction<String> names) {
      int[] firsts = Arrays.copyOf(firstSpans, units + 1);
      firsts[units] = size;
      return new Lives(spans, terms, values, firsts, names, removed);
    }

    public Lives build() {
      return build(unit -> Integer.toString(unit + 1));
    }
  }

  public List<Term> terms() {
    return terms;
  }

  /** The columns that the terms come from, each once. */
  public List<String> columns() {
    return terms.stream().map(Term::column).distinct().toList();
  }

  public long failures() {
    double failures = 0;
    for (int span = 0; span < size; span++) {
      failures += fails(span) ? count[span] : 0;
    }
    return Math.round(failures);
  }

  /** How many units were still working when they were last seen. */
  public long suspensions() {
    return Math.round(units().mapToDouble(unit -> count[first(unit)]).sum()) - failures();
  }

  /** The greatest age in the records. */
  public double oldest() {
    return IntStream.range(0, size).mapToDouble(this::end).max().orElse(0);
  }

  /** Whether any unit was read more than once. */
  public boolean isInspected() {
    return size > unitCount();
  }

  /** Whether any failure is known only to lie between two ages. */
  public boolean hasIntervals() {
    return IntStream.range(0, size).anyMatch(span -> fails(span) && failedBy[span] > time[span]);
  }

  int unitCount() {
    return firstSpans.length - 1;
  }

  IntStream units() {
    return IntStream.range(0, unitCount());
  }

  String name(int unit) {
    return names.apply(unit);
  }

  int first(int unit) {
    return firstSpans[unit];
  }

  int last(int unit) {
    return firstSpans[unit + 1] - 1;
  }

  boolean failed(int unit) {
    return fails(last(unit)) || (last(unit) > first(unit) && fails(last(unit) - 1));
  }

  boolean isInService(int unit) {
    return !failed(unit) && !removed.get(unit);
  }

  /** The unit's age when it was last seen. */
  double age(int unit) {
    return time[last(unit)];
  }

  boolean fails(int span) {
    return failedBy[span] < NEVER;
  }

  double end(int span) {
    return fails(span) ? failedBy[span] : time[span];
  }

  /** Whether the span adds to the likelihood. One that only holds a last reading does not. */
  boolean isWatched(int span) {
    return end(span) > entry[span];
  }

  /** The same spans with only these columns' terms. */
  Lives keeping(Collection<String> columns) {
    int[] kept =
        IntStream.range(0, terms.size())
            .filter(term -> columns.contains(terms.get(term).column()))
            .toArray();
    return new Lives(
        new double[][] {entry, time, failedBy, count},
        Arrays.stream(kept).mapToObj(terms::get).toList(),
        Arrays.stream(kept).mapToObj(term -> values[term]).toArray(double[][]::new),
        firstSpans,
        names,
        removed);
  }

  /** The units whose index passes the test. */
  Lives only(IntPredicate wanted) {
    int[] kept = units().filter(wanted).toArray();
    Builder builder =
        new Builder(terms, Arrays.stream(kept).map(unit -> last(unit) - first(unit) + 1).sum());
    double[] readings = new double[terms.size()];
    for (int unit : kept) {
      builder.unit();
      for (int span = first(unit); span <= last(unit); span++) {
        for (int term = 0; term < readings.length; term++) {
          readings[term] = values[term][span];
        }
        builder.span(entry[span], time[span], failedBy[span], count[span], readings);
      }
    }
    return builder.build(unit -> name(kept[unit]));
  }
}
