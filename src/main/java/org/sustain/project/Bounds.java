package org.sustain.project;

import java.util.Optional;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/** The values that a number may take, and that rule in words. */
public final class Bounds {
  /** Small enough that no product of a few inputs overflows. */
  private static final double LARGEST = 1e15;

  /**
   * The rule in figures. An open end is not itself allowed.
   *
   * @param whole whether fractions are refused
   */
  @Internal
  public record Range(double low, boolean lowOpen, double high, boolean highOpen, boolean whole) {
    boolean contains(double value) {
      return (lowOpen ? value > low : value >= low)
          && (highOpen ? value < high : value <= high)
          && (!whole || value == Math.rint(value));
    }
  }

  static final Bounds ANY =
      new Bounds(new Range(-LARGEST, false, LARGEST, false, false), () -> "a number");
  static final Bounds NOT_NEGATIVE =
      new Bounds(new Range(0, false, LARGEST, false, false), () -> "0 or more");
  static final Bounds POSITIVE =
      new Bounds(new Range(0, true, LARGEST, false, false), () -> "more than 0");
  public static final Bounds SHARE = between(0, 1);
  static final Bounds POSITIVE_SHARE =
      new Bounds(new Range(0, true, 1, false, false), () -> "more than 0 and at most 1");
  public static final Bounds CHANCE =
      new Bounds(new Range(0, true, 1, true, false), () -> "more than 0 and less than 1");

  private final Range range;
  private final java.util.function.Supplier<String> rule;

  private Bounds(Range range, java.util.function.Supplier<String> rule) {
    this.range = range;
    this.rule = rule;
  }

  static Bounds between(double low, double high) {
    return new Bounds(
        new Range(low, false, high, false, false),
        () -> "from " + Figures.exact(low) + " to " + Figures.exact(high));
  }

  static Bounds count(int most) {
    return whole(1, most);
  }

  static Bounds whole(int least, int most) {
    return new Bounds(
        new Range(least, false, most, false, true),
        () -> "a whole number from " + least + " to " + Figures.exact(most));
  }

  @Internal
  public Range range() {
    return range;
  }

  /** What is wrong with this value for the named input, if anything. */
  public Optional<String> fault(String label, double value) {
    if (!(Math.abs(value) <= LARGEST)) {
      String shown =
          Double.isFinite(value) ? Figures.exact(value) + ", which is" : "not a number, or is";
      return Optional.of(label + " is " + shown + " too large. Keep it within ±1E15.");
    }
    return range.contains(value)
        ? Optional.empty()
        : Optional.of(label + " is " + Figures.exact(value) + ". Make it " + rule.get() + ".");
  }
}
