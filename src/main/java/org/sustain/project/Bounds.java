package org.sustain.project;

import java.util.Optional;
import java.util.function.DoublePredicate;
import org.sustain.text.Figures;

/** The values that a number may take, and that rule in words. */
public final class Bounds {
  /** Small enough that no product of a few inputs overflows. */
  private static final double LARGEST = 1e15;

  static final Bounds ANY = new Bounds(value -> true, () -> "a number");
  static final Bounds NOT_NEGATIVE = new Bounds(value -> value >= 0, () -> "0 or more");
  static final Bounds POSITIVE = new Bounds(value -> value > 0, () -> "more than 0");
  public static final Bounds SHARE = between(0, 1);
  static final Bounds POSITIVE_SHARE =
      new Bounds(value -> value > 0 && value <= 1, () -> "more than 0 and at most 1");
  public static final Bounds CHANCE =
      new Bounds(value -> value > 0 && value < 1, () -> "more than 0 and less than 1");

  private final DoublePredicate allows;
  private final java.util.function.Supplier<String> rule;

  private Bounds(DoublePredicate allows, java.util.function.Supplier<String> rule) {
    this.allows = allows;
    this.rule = rule;
  }

  static Bounds between(double low, double high) {
    return new Bounds(
        value -> value >= low && value <= high,
        () -> "from " + Figures.exact(low) + " to " + Figures.exact(high));
  }

  static Bounds count(int most) {
    return new Bounds(
        value -> value >= 1 && value <= most && value == Math.rint(value),
        () -> "a whole number from 1 to " + Figures.exact(most));
  }

  /** What is wrong with this value for the named input, if anything. */
  public Optional<String> fault(String label, double value) {
    if (!(Math.abs(value) <= LARGEST)) {
      String shown =
          Double.isFinite(value) ? Figures.exact(value) + ", which is" : "not a number, or is";
      return Optional.of(label + " is " + shown + " too large. Keep it within ±1E15.");
    }
    return allows.test(value)
        ? Optional.empty()
        : Optional.of(label + " is " + Figures.exact(value) + ". Make it " + rule.get() + ".");
  }
}
