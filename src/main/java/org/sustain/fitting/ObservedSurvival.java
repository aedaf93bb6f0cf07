package org.sustain.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The share of units that survive, from the records alone. */
public final class ObservedSurvival {
  private static final int MOST_ROUNDS = 2_000;
  private static final long MOST_WORK = 100_000_000;

  /** At this age the share surviving drops from {@code before} to {@code after}. */
  public record Step(double age, double before, double after) {}

  private ObservedSurvival() {}

  /** The Kaplan–Meier estimate, or Turnbull's where failures are known only within intervals. */
  public static List<Step> of(Lives lives) {
    double[] ages =
        distinct(IntStream.range(0, lives.size).filter(lives::fails).mapToDouble(lives::end));
    double[] deaths = new double[ages.length];
    double[] joining = new double[ages.length + 1];
    int[] intervals =
        IntStream.range(0, lives.size)
            .filter(span -> lives.fails(span) && lives.failedBy[span] > lives.time[span])
            .toArray();
    for (int span = 0; span < lives.size; span++) {
      joining[after(ages, lives.entry[span])] += lives.count[span];
      if (lives.failedBy[span] == lives.time[span]) {
        deaths[after(ages, lives.time[span]) - 1] += lives.count[span];
      } else if (!lives.fails(span)) {
        joining[after(ages, lives.time[span])] -= lives.count[span];
      }
    }
    double[] surviving =
        intervals.length == 0
            ? productLimit(deaths, joining)
            : selfConsistent(lives, intervals, ages, deaths, joining);
    return IntStream.range(0, ages.length)
        .filter(i -> surviving[i + 1] < surviving[i] * (1 - 1e-7))
        .mapToObj(i -> new Step(ages[i], surviving[i], surviving[i + 1]))
        .toList();
  }

  /** The age by which half had failed, if as many did. */
  public static OptionalDouble median(Lives lives) {
    return of(lives).stream()
        .filter(step -> step.after() <= 0.5 + 1e-12)
        .mapToDouble(Step::age)
        .findFirst();
  }

  static double[] distinct(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return IntStream.range(0, sorted.length)
        .filter(i -> i == 0 || sorted[i] > sorted[i - 1])
        .mapToDouble(i -> sorted[i])
        .toArray();
  }

  /** The index of the first of these distinct, sorted ages that is greater than this one. */
  static int after(double[] ages, double age) {
    int found = Arrays.binarySearch(ages, age);
    return found >= 0 ? found + 1 : -found - 1;
  }

  /**
   * The Kaplan–Meier product-limit estimate: the share surviving before each age, and then after
   * the last.
   */
  private static double[] productLimit(double[] deaths, double[] joining) {
    double[] surviving = new double[deaths.length + 1];
    surviving[0] = 1;
    double atRisk = 0;
    for (int i = 0; i < deaths.length; i++) {
      atRisk += joining[i];
      surviving[i + 1] = surviving[i] * (atRisk > 0 ? Math.max(0, 1 - deaths[i] / atRisk) : 1);
      atRisk -= deaths[i];
    }
    return surviving;
  }

  /**
   * Turnbull's self-consistency algorithm: shares each interval's failures among its ages as the
   * curve so far would, and repeats.
   */
  private static double[] selfConsistent(
      Lives lives, int[] intervals, double[] ages, double[] exact, double[] joining) {
    int[] from = Arrays.stream(intervals).map(span -> after(ages, lives.time[span])).toArray();
    int[] to = Arrays.stream(intervals).map(span -> after(ages, lives.failedBy[span])).toArray();
    double[] surviving = new double[ages.length + 1];
    Arrays.setAll(surviving, i -> 1 - i / (ages.length + 1.0));
    long rounds = Math.min(MOST_ROUNDS, MOST_WORK / (intervals.length + ages.length));
    for (int round = 0; round < rounds; round++) {
      double[] change = new double[ages.length + 1];
      for (int i = 0; i < intervals.length; i++) {
        double chance = surviving[from[i]] - surviving[to[i]];
        double weight = chance > 1e-12 ? lives.count[intervals[i]] / chance : 0;
        change[from[i]] += weight;
        change[to[i]] -= weight;
      }
      double[] deaths = exact.clone();
      double weight = 0;
      for (int i = 0; i < ages.length; i++) {
        weight += change[i];
        deaths[i] += Math.max(0, weight) * (surviving[i] - surviving[i + 1]);
      }
      surviving = productLimit(deaths, joining);
    }
    return surviving;
  }
}
