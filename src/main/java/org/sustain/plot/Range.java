package org.sustain.plot;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** The values at the start and the end of an axis. The end may be the smaller. */
public record Range(double start, double end) {
  /** From the least of the values to the greatest, with this share of room at each end. */
  public static Range around(DoubleStream values, double margin) {
    DoubleSummaryStatistics all = values.filter(Double::isFinite).summaryStatistics();
    if (all.getCount() == 0) {
      return new Range(0, 1);
    }
    double size = Math.max(Math.abs(all.getMin()), Math.abs(all.getMax()));
    double spread = all.getMax() - all.getMin();
    double room = spread > size * 1e-11 ? spread * margin : size > 1e-300 ? size * 0.05 : 1;
    return new Range(all.getMin() - room, all.getMax() + room);
  }

  Range reversed() {
    return new Range(end, start);
  }

  /** The part of this range from {@code low} to {@code high}. */
  public Range within(double low, double high) {
    return new Range(Math.max(low, Math.min(high, start)), Math.max(low, Math.min(high, end)));
  }

  double low() {
    return Math.min(start, end);
  }

  double high() {
    return Math.max(start, end);
  }

  double length() {
    return Math.abs(end - start);
  }

  /** The value this share of the way from start to end. */
  double at(double share) {
    return start + share * (end - start);
  }

  double shareOf(double value) {
    return (value - start) / (end - start);
  }

  /** Scaled about the point at this share, which stays where it is. */
  Range zoomed(double factor, double about) {
    return new Range(at(about - about / factor), at(about + (1 - about) / factor));
  }

  Range shifted(double share) {
    return new Range(at(share), at(1 + share));
  }

  /** Slid, and if need be shrunk, to lie inside another range of the same direction. */
  Range inside(Range limit) {
    if (length() >= limit.length()) {
      return limit;
    }
    double slide = Math.max(0, limit.low() - low()) - Math.max(0, high() - limit.high());
    return new Range(start + slide, end + slide);
  }

  /** The least range, in this one's direction, that holds both. */
  Range joined(Range other) {
    Range both = new Range(Math.min(low(), other.low()), Math.max(high(), other.high()));
    return start <= end ? both : both.reversed();
  }
}
