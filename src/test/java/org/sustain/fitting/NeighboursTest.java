package org.sustain.fitting;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class NeighboursTest {
  @Test
  void findsWhatAScanFindsOutliersIncluded() {
    Random random = new Random(1);
    double[] xs = DoubleStream.generate(() -> 50 + 3 * random.nextGaussian()).limit(500).toArray();
    double[] ys = DoubleStream.generate(random::nextGaussian).limit(500).toArray();
    Neighbours grid = new Neighbours(IntStream.range(0, 500).toArray(), xs, ys);

    for (int trial = 0; trial < 200; trial++) {
      double x = 50 + 5 * random.nextGaussian();
      double y = 2 * random.nextGaussian();
      double radius = Math.exp(random.nextGaussian());
      List<Integer> found = new ArrayList<>();
      grid.within(x, y, radius, found::add);

      assertThat(found.stream().sorted().toList())
          .isEqualTo(
              IntStream.range(0, 500)
                  .filter(i -> Math.hypot(xs[i] - x, ys[i] - y) <= radius)
                  .boxed()
                  .toList());
    }
  }
}
