package org.sustain.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

/**
 * The draws against the hazard's integral, which is worked out by quadrature and shares no code
 * with them.
 */
class FailureAgesTest {
  private static final int DRAWS = 20_000;
  private static final Weibull LIFE = new Weibull(2.5, 1000);

  static Stream<Arguments> parts() {
    Covariate root = new Covariate(0.1, new DegradationPath.Power(1, 0.33), true);
    Covariate runaway = new Covariate(-0.5, new DegradationPath.Exponential(-0.1, 0.008), false);
    Covariate healing = new Covariate(-0.8, new DegradationPath.Logarithmic(1, 0.05), true);
    Covariate spike =
        new Covariate(
            1,
            new DegradationPath.Tabulated(
                List.of(
                    new DegradationPath.Point(290, 0),
                    new DegradationPath.Point(300, 6),
                    new DegradationPath.Point(310, 0),
                    new DegradationPath.Point(400, 0))),
            true);
    return Stream.of(
        Arguments.of(new ProportionalHazards(LIFE, List.of()), 0),
        Arguments.of(new ProportionalHazards(LIFE, List.of()), 900),
        Arguments.of(new ProportionalHazards(new Weibull(0.5, 1000), List.of(root)), 0),
        Arguments.of(new ProportionalHazards(LIFE, List.of(root, runaway, healing)), 0),
        Arguments.of(new ProportionalHazards(LIFE, List.of(root, runaway)).maintainedAt(300), 350),
        Arguments.of(new ProportionalHazards(LIFE, List.of(root.seenAt(200, 20))), 200),
        Arguments.of(new ProportionalHazards(LIFE, List.of(spike)), 0));
  }

  @ParameterizedTest
  @MethodSource("parts")
  void agesFollowTheRealHazard(ProportionalHazards part, double from) {
    FailureAges ages = new FailureAges(new RandomStream(), () -> {});
    double[] drawn =
        DoubleStream.generate(() -> ages.draw(part, from, from + 5000)).limit(DRAWS).toArray();
    for (double later : new double[] {20, 100, 295, 320, 500, 800, 1500, 4999}) {
      double expected = part.failureProbability(from, from + later);
      double seen = Arrays.stream(drawn).filter(age -> age < from + later).count() / (double) DRAWS;
      assertThat(seen)
          .as("by %s", later)
          .isCloseTo(expected, within(4 * Math.sqrt(expected * (1 - expected) / DRAWS) + 1e-4));
    }
  }

  @Test
  void aPartFarPastItsLifeFailsAtOnce() {
    FailureAges ages = new FailureAges(new RandomStream(), () -> {});
    Weibull steep = new Weibull(200, 10);
    Covariate wild = new Covariate(1e15, new DegradationPath.Exponential(1, 5), true);
    assertThat(ages.draw(new ProportionalHazards(steep, List.of()), 1e6, 2e6))
        .isCloseTo(1e6, within(1e-3));
    assertThat(ages.draw(new ProportionalHazards(steep, List.of(wild)), 1e6, 2e6))
        .isCloseTo(1e6, within(1e-3));
  }
}
