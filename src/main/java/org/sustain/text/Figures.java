package org.sustain.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.stream.DoubleStream;

/** Numbers for reading: sensible digits, in the user's locale. */
public final class Figures {
  private static final double SMALLEST_PLAIN = 1e-5;
  private static final double LARGEST_PLAIN = 1e15;

  private static final int MOST_TYPED_DIGITS = 10;
  private static final int WORKED_OUT_DIGITS = 5;
  private static final double LEAST_WHOLE = 1e4;

  private Figures() {}

  /** Three significant digits, but never fewer than the whole part: 0.684, 13.3, 1,315. */
  public static String number(double value) {
    double size = Math.abs(value);
    if (size == 0 || !Double.isFinite(size)) {
      return fixed(size, 0);
    }
    if (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN) {
      return new DecimalFormat("0.##E0").format(value);
    }
    return format(value, 0, Math.max(0, 2 - (int) Math.floor(Math.log10(size))));
  }

  /** Exactly this many decimals, so that a column lines up. */
  public static String fixed(double value, int decimals) {
    return format(value, decimals, decimals);
  }

  /** Every digit of the value, so that reading the text back gives the same number. */
  public static String exact(double value) {
    return everyDigit(value, "0");
  }

  /** As {@link #exact}, with thousands separated. */
  public static String grouped(double value) {
    return everyDigit(value, "#,##0");
  }

  /**
   * A stored value, for an editor or a list of inputs. One that a person could have typed keeps
   * every digit; one that was worked out, such as a third, keeps five, or its whole part.
   */
  @Internal
  public static String stored(double value) {
    if (!Double.isFinite(value)
        || BigDecimal.valueOf(value).stripTrailingZeros().precision() <= MOST_TYPED_DIGITS) {
      return grouped(value);
    }
    double size = Math.abs(value);
    return grouped(
        size >= LEAST_WHOLE && size < LARGEST_PLAIN
            ? Math.rint(value)
            : rounded(value, WORKED_OUT_DIGITS));
  }

  private static String everyDigit(double value, String wholePart) {
    double size = Math.abs(value);
    if (size != 0 && (size < SMALLEST_PLAIN || size >= LARGEST_PLAIN)) {
      return new DecimalFormat("0.#################E0").format(BigDecimal.valueOf(value));
    }
    return new DecimalFormat(wholePart + ".########################")
        .format(BigDecimal.valueOf(value));
  }

  /** The value to this many significant digits. */
  public static double rounded(double value, int digits) {
    return new BigDecimal(value, new MathContext(digits)).doubleValue();
  }

  /** A figure with its unit or currency: "479 flight hours". */
  public static String with(double value, String unit) {
    return (number(value) + " " + unit).strip();
  }

  /** A share from 0 to 1 as a percentage that never rounds to a false 0% or 100%. */
  public static String percent(double share) {
    return percent(share, 0);
  }

  /** As {@link #percent(double)}, with at least this many decimals. */
  public static String percent(double share, int decimals) {
    double margin = Math.min(Math.abs(share), Math.abs(1 - share)) * 100;
    int needed = margin == 0 ? 0 : Math.min(10, 1 - (int) Math.floor(Math.log10(margin)));
    return format(share * 100, decimals, Math.max(decimals, needed)) + "%";
  }

  public static String date(LocalDate date) {
    return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM).format(date);
  }

  /** "1 shutdown", "13 shutdowns". */
  public static String count(long count, String noun) {
    return count(count, noun, noun + "s");
  }

  public static String count(long count, String singular, String plural) {
    return fixed((double) count, 0) + " " + (count == 1 ? singular : plural);
  }

  /**
   * " 2 more inputs are missing.", to follow a sentence on the first; nothing if there are no more.
   */
  public static String more(int count, String noun, String state) {
    return count == 0
        ? ""
        : " " + count(count, "more " + noun + " is", "more " + noun + "s are") + " " + state + ".";
  }

  private static String format(double value, int leastDecimals, int mostDecimals) {
    NumberFormat format = NumberFormat.getNumberInstance();
    format.setMinimumFractionDigits(leastDecimals);
    format.setMaximumFractionDigits(mostDecimals);
    format.setRoundingMode(RoundingMode.HALF_UP);
    boolean roundsToZero = Math.abs(value) < 0.5 * Math.pow(10, -mostDecimals);
    return format.format(roundsToZero ? 0 : value);
  }

  /** The least of 1, 2 or 5 times a power of ten that is no smaller than this. */
  public static double roundStep(double least) {
    double power = Math.pow(10, Math.floor(Math.log10(least)));
    return power
        * DoubleStream.of(1, 2, 5).filter(step -> step * power >= least).findFirst().orElse(10);
  }
}
