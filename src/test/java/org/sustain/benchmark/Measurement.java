package org.sustain.benchmark;

import java.util.Locale;

/**
 * One row of the benchmarks' table.
 *
 * @param seconds the median time of one run
 * @param allocated the bytes that one run asked for, on all threads; NaN if unknown
 * @param held the bytes alive afterwards, inputs and answer included; NaN if unknown
 */
public record Measurement(double seconds, double allocated, double held) {
  private static final String COLUMNS = "%-46s %9s %11s %9s  %s";

  /** Another program's time. Its memory is not ours to see. */
  public static Measurement outside(double seconds) {
    return new Measurement(seconds, Double.NaN, Double.NaN);
  }

  /** Prints the table's heading. */
  public static void main(String[] arguments) {
    Stopwatch.report(COLUMNS, "Work", "Time", "Allocated", "Held", "Ratios and results");
  }

  /** Prints the row. */
  public Measurement print(String work, String... remarks) {
    String time = seconds < 1 ? format("%.1f ms", 1000 * seconds) : format("%.2f s", seconds);
    Stopwatch.report(
        COLUMNS, work, time, megabytes(allocated), megabytes(held), String.join("; ", remarks));
    return this;
  }

  /** How this compares with the same work at a tenth of the size. */
  public String growthFrom(Measurement tenth) {
    return format("%.1f times a tenth's time", seconds / tenth.seconds);
  }

  /** How this peer compares with Sustain. */
  public String against(Measurement sustain) {
    return format("%.1f times Sustain's time", seconds / sustain.seconds);
  }

  /** Follows a figure, to say whether it meets its target. */
  public static String target(String wanted, boolean met) {
    return " (target " + wanted + (met ? ": met)" : ": MISSED)");
  }

  public static String format(String pattern, Object... values) {
    return String.format(Locale.ROOT, pattern, values);
  }

  private static String megabytes(double bytes) {
    return Double.isNaN(bytes) ? "-" : format("%,.1f MB", bytes / (1 << 20));
  }
}
