package org.sustain.reliability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** Reference values are from SciPy's gamma functions and adaptive quadrature. */
class ReliabilityTest {
  @Test
  void meanAndRemainingLifeMatchReferenceValues() {
    assertThat(new Weibull(3, 1000).mean()).isCloseTo(892.9795115692494, within(1e-9));
    assertThat(new Weibull(3, 1000).lifeBeyond(1200)).isCloseTo(32.052210690642305, within(1e-9));
    assertThat(new Weibull(0.5, 10).lifeBeyond(3)).isCloseTo(17.89988429278416, within(1e-7));
  }

  @Test
  void theTailsKeepTheirPrecision() {
    assertThat(new Weibull(2, 1).failureProbability(1e-10))
        .isCloseTo(1e-20, withinPercentage(1e-9));
    assertThat(new Weibull(3, 1).lifeBeyond(Double.POSITIVE_INFINITY)).isZero();
    assertThat(new Weibull(200, 100).lifeBeyond(1))
        .isCloseTo(new Weibull(200, 100).mean() - 1, within(1e-9));
  }

  @Test
  void notANumberIsRefused() {
    assertThatThrownBy(() -> new Weibull(Double.NaN, 1))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aSupplierEffectMultipliesTheHazard() {
    Weibull life = new Weibull(3, 1000);

    assertThat(life.adjusted(0.4).hazard(500) / life.hazard(500))
        .isCloseTo(Math.exp(0.4), within(1e-12));
  }

  @Test
  void aTablePathInterpolatesFromZeroAndKeepsItsLastSlope() {
    DegradationPath path =
        new DegradationPath.Tabulated(
            List.of(new DegradationPath.Point(10, 2), new DegradationPath.Point(20, 8)));

    assertThat(DoubleStream.of(0, 5, 10, 15, 30).map(path::drift))
        .containsExactly(0.0, 1.0, 2.0, 5.0, 14.0);
  }

  @Property(seed = "21")
  void pathsKeepTheirPrecisionFromTheFirstMoment(
      @ForAll @DoubleRange(min = -14, max = 2) double decade) {
    double elapsed = Math.pow(10, decade);

    assertThat(new DegradationPath.Exponential(1, 1).drift(elapsed))
        .isCloseTo(Math.expm1(elapsed), withinPercentage(1e-10));
    assertThat(new DegradationPath.Logarithmic(1, 1).drift(elapsed))
        .isCloseTo(Math.log1p(elapsed), withinPercentage(1e-10));
  }

  @Test
  void failureProbabilityMatchesTheClosedFormForSteadyWear() {
    // With k = 1 and x = u, the hazard integrates to (e^(βt) − 1)/(βλ).
    DegradationPath line =
        new DegradationPath.Tabulated(
            List.of(new DegradationPath.Point(30, 30), new DegradationPath.Point(50, 50)));
    ProportionalHazards part =
        new ProportionalHazards(new Weibull(1, 1000), List.of(new Covariate(0.02, line, true)));

    assertThat(part.failureProbability(0, 100))
        .isCloseTo(-Math.expm1(-Math.expm1(2) / 20), within(1e-12));
  }

  @Property(seed = "2")
  void withNoConditionsTheRiskIsWeibulls(
      @ForAll @DoubleRange(min = 0.2, max = 12) double shape,
      @ForAll @IntRange(min = -3, max = 9) int decade) {
    Weibull life = new Weibull(shape, Math.pow(10, decade));
    ProportionalHazards part = new ProportionalHazards(life, List.of());

    assertThat(part.failureProbability(0, 0.7 * life.scale()))
        .isCloseTo(1 - Math.exp(-Math.pow(0.7, shape)), within(1e-11));
  }

  @Test
  void maintenanceRestoresOnlyWhatItCanAndLeavesAgeAlone() {
    DegradationPath steady = new DegradationPath.Power(0.01, 1);
    ProportionalHazards part =
        new ProportionalHazards(
            new Weibull(2, 200),
            List.of(new Covariate(1, steady, true), new Covariate(0.5, steady, false)));

    assertThat(part.maintainedAt(100).reliability(100))
        .isCloseTo(Math.exp(-0.25 * Math.exp(0.5)), within(1e-12));
  }
}
