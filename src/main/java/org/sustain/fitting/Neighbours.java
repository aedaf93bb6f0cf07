package org.sustain.fitting;

import java.util.Arrays;
import java.util.function.IntConsumer;

/** Points in a plane, sorted into a grid so that those near a place are found without a scan. */
final class Neighbours {
  private static final int SIDE = 128;

  /** The grid covers so many standard deviations each way. Outliers fall in its edge cells. */
  private static final double REACH = 4;

  private final double[] xs;
  private final double[] ys;
  private final double middleX;
  private final double middleY;
  private final int[] starts = new int[SIDE * SIDE + 1];
  private final int[] sorted;

  /** Holds the {@code points} that index these coordinates, which are in standard deviations. */
  Neighbours(int[] points, double[] xs, double[] ys) {
    this.xs = xs;
    this.ys = ys;
    middleX = Arrays.stream(xs).average().orElse(0);
    middleY = Arrays.stream(ys).average().orElse(0);
    for (int point : points) {
      starts[cell(point) + 1]++;
    }
    Arrays.parallelPrefix(starts, Integer::sum);
    int[] next = starts.clone();
    sorted = new int[points.length];
    for (int point : points) {
      sorted[next[cell(point)]++] = point;
    }
  }

  /** The square of the distance from a point to a place. */
  double distance(int point, double x, double y) {
    return (xs[point] - x) * (xs[point] - x) + (ys[point] - y) * (ys[point] - y);
  }

  /** Visits every point within the radius of a place. */
  void within(double x, double y, double radius, IntConsumer visitor) {
    for (int column = step(x - radius - middleX); column <= step(x + radius - middleX); column++) {
      int end = starts[column * SIDE + step(y + radius - middleY) + 1];
      for (int i = starts[column * SIDE + step(y - radius - middleY)]; i < end; i++) {
        if (distance(sorted[i], x, y) <= radius * radius) {
          visitor.accept(sorted[i]);
        }
      }
    }
  }

  private int cell(int point) {
    return step(xs[point] - middleX) * SIDE + step(ys[point] - middleY);
  }

  private static int step(double offset) {
    return (int) Math.max(0, Math.min(SIDE - 1, (offset + REACH) * SIDE / (2 * REACH)));
  }
}
