package org.sustain.strategy;

import java.util.Arrays;

/**
 * The spares of one component in the long run. The shelf holds the stock, plus the parts that came
 * before they were needed, less those that were needed before they came. By Palm's theorem both
 * counts are about Poisson, so their difference has Skellam's distribution.
 */
final class Pipeline {
  /** The chances of each shortfall, from {@link #least} up. A surplus is a negative shortfall. */
  private final double[] chances;

  private final int least;

  /** From the mean numbers of parts that are late and that are early. */
  Pipeline(double late, double early) {
    double[] owed = poisson(late);
    double[] ahead = poisson(early);
    least = first(late) - (first(early) + ahead.length - 1);
    chances = new double[owed.length + ahead.length - 1];
    for (int i = 0; i < owed.length; i++) {
      for (int j = 0; j < ahead.length; j++) {
        chances[i + ahead.length - 1 - j] += owed[i] * ahead[j];
      }
    }
  }

  /** A stock, and what it costs per unit of time. */
  record Holding(int stock, double rate) {}

  /**
   * The cheapest stock within these bounds.
   *
   * @param holding per spare on the shelf and unit of time
   * @param waiting per position that waits and unit of time
   * @param empty per unit of time that the shelf is empty
   */
  Holding best(int fewest, int most, double holding, double waiting, double empty) {
    Holding best = new Holding(fewest, rate(fewest, holding, waiting, empty));
    int stock = Math.max(fewest + 1, least);
    for (; stock <= Math.min(most, least + chances.length); stock++) {
      double rate = rate(stock, holding, waiting, empty);
      // The share keeps spares that cost nothing to hold from piling up for no real gain.
      if (rate < best.rate() - 1e-6 * (waiting + empty)) {
        best = new Holding(stock, rate);
      } else if (rate > best.rate()) {
        break;
      }
    }
    return best;
  }

  private double rate(int stock, double holding, double waiting, double empty) {
    double rate = 0;
    for (int i = 0; i < chances.length; i++) {
      int shelf = stock - least - i;
      rate += chances[i] * (shelf > 0 ? holding * shelf : empty - waiting * shelf);
    }
    return rate;
  }

  private static int first(double mean) {
    return (int) Math.max(0, mean - 5 * Math.sqrt(mean));
  }

  private static double[] poisson(double mean) {
    int first = first(mean);
    double[] chances = new double[(int) (mean + 5 * Math.sqrt(mean)) + 4 - first];
    chances[0] = 1;
    for (int i = 1; i < chances.length; i++) {
      chances[i] = chances[i - 1] * mean / (first + i);
    }
    double sum = Arrays.stream(chances).sum();
    Arrays.setAll(chances, i -> chances[i] / sum);
    return chances;
  }
}
