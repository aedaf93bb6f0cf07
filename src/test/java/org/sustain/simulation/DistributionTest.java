package org.sustain.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DistributionTest {
  @Property(tries = 30, seed = "8")
  void itAgreesWithTheSortedValues(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] values =
        DoubleStream.generate(
                () -> random.nextInt(10) == 0 ? 0 : Math.exp(3 * random.nextGaussian()))
            .limit(1000)
            .toArray();
    Distribution distribution = new Distribution();
    Arrays.stream(values).forEach(distribution::add);
    Arrays.sort(values);
    assertThat(distribution.quantile(0.05)).isZero();
    assertThat(distribution.quantile(0.5)).isCloseTo(values[499], withinPercentage(0.025));
    assertThat(distribution.quantile(0.95)).isCloseTo(values[949], withinPercentage(0.025));
    assertThat(distribution.histogram(0, 2, 3)[1])
        .isCloseTo(
            Arrays.stream(values).filter(value -> value >= 2 && value < 4).count() / 1000.0,
            within(1e-9));
  }

  @Test
  void theMarginIsStudents() {
    Distribution distribution = new Distribution();
    IntStream.rangeClosed(1, 10).forEach(distribution::add);
    // t(0.975; 9) = 2.2622, and the deviation of 1 to 10 is 3.0277.
    assertThat(distribution.margin()).isCloseTo(2.2622 * 3.0277 / Math.sqrt(10), within(1e-3));
    assertThat(distribution.quantile(0.7)).isEqualTo(7);
  }
}
