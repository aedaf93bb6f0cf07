package org.sustain.triggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.Exposure;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

class ExposureTableTest {
  private static final DegradationPath BENT =
      new DegradationPath.Tabulated(
          List.of(new DegradationPath.Point(100, 0.1), new DegradationPath.Point(200, 0.9)));

  /** With a hazard of 2t/1000² · e^(0.002u), the integral has a closed form. */
  @Property(seed = "5", tries = 60)
  void itMatchesAClosedForm(
      @ForAll @DoubleRange(min = 0, max = 1500) double start,
      @ForAll @DoubleRange(min = 1, max = 400) double length) {
    double rate = 0.002;
    double grown = Math.exp(rate * length);
    double hazard = 2e-6 / rate * ((start - 1 / rate) * (grown - 1) + length * grown);

    Exposure found =
        new ExposureTable(part(new DegradationPath.Power(rate, 1), true))
            .between(start, start + length)
            .orElseThrow();

    assertThat(found.hazard()).isCloseTo(hazard, withinPercentage(1e-6));
  }

  @Test
  void aCornerInTheWearSinceMaintenanceIsFollowed() {
    ProportionalHazards part = part(BENT, true);
    Exposure integrated = part.maintainedAt(500).exposure(500, 610);

    Exposure found = new ExposureTable(part).between(500, 610).orElseThrow();

    assertThat(found.hazard()).isCloseTo(integrated.hazard(), withinPercentage(1e-6));
    assertThat(found.run()).isCloseTo(integrated.run(), withinPercentage(1e-6));
  }

  @Test
  void aCornerThatCrossesAPatchGivesNoAnswerRatherThanAWrongOne() {
    assertThat(new ExposureTable(part(BENT, false)).between(70, 105)).isEmpty();
  }

  private static ProportionalHazards part(DegradationPath path, boolean restorable) {
    return new ProportionalHazards(
        new Weibull(2, 1000), List.of(new Covariate(1, path, restorable)));
  }
}
