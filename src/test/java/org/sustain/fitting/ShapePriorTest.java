package org.sustain.fitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.progress.Progress;

class ShapePriorTest {
  private static final ShapePrior PRIOR = new ShapePrior(2, 0.4);
  private static final double[] AGES = {310, 820, 455, 1200, 90, 1500, 640};

  /** The first so many of these ages are failures. */
  private static Lives lives(int failures, double... ages) {
    Lives.Builder lives = new Lives.Builder(List.of(), ages.length);
    for (int i = 0; i < ages.length; i++) {
      lives.unit().span(0, ages[i], i < failures ? ages[i] : Lives.NEVER, 1);
    }
    return lives.build();
  }

  private static LifeEstimate fit(Lives lives, ShapePrior prior) {
    return LifeEstimate.of(Fit.of(lives, prior, Progress.NONE));
  }

  private static double sumOfPowers(double shape) {
    return Arrays.stream(AGES).map(age -> Math.pow(age, shape)).sum();
  }

  @ParameterizedTest
  @CsvSource({"0, 2", "1, 0.7", "3, 1.5", "3, 3", "7, 12"})
  void aFixedShapeGivesTheWeibayesScale(int failures, double shape) {
    LifeEstimate life = fit(lives(failures, AGES), ShapePrior.fixed(shape));
    int counted = Math.max(1, failures);
    double scale = Math.pow(sumOfPowers(shape) / counted, 1 / shape);

    assertThat(life.shape()).isEqualTo(shape);
    assertThat(life.shapeError()).isZero();
    assertThat(life.scale()).isCloseTo(scale, withinPercentage(1e-6));
    assertThat(life.scaleError())
        .isCloseTo(scale / shape / Math.sqrt(counted), withinPercentage(1e-4));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 7})
  void theShapeIsThePeakOfThePosteriorOnAGrid(int failures) {
    double logs = Arrays.stream(AGES, 0, failures).map(Math::log).sum();
    double best = 0;
    double highest = Double.NEGATIVE_INFINITY;
    for (double k = 0.5; k < 5; k += 1e-4) {
      double height =
          failures * Math.log(k / sumOfPowers(k)) + k * logs + 5.25 * Math.log(k) - 3.125 * k;
      if (height > highest) {
        highest = height;
        best = k;
      }
    }
    assertThat(fit(lives(failures, AGES), PRIOR).shape()).isCloseTo(best, withinPercentage(0.02));
  }

  @Test
  void withNoFailureTheShapeIsAsUncertainAsThePrior() {
    LifeEstimate life = fit(lives(0, 500), PRIOR);

    assertThat(life.shape()).isEqualTo(2);
    assertThat(life.shapeError()).isCloseTo(0.8, withinPercentage(1e-6));
    assertThat(life.scale()).isCloseTo(500, withinPercentage(1e-6));
    assertThatThrownBy(() -> fit(lives(0, 0), PRIOR)).hasMessageContaining("No unit has run");
  }

  @Test
  void manyFailuresOutweighAWrongPrior() {
    Random random = new Random(1);
    Lives lives =
        lives(
            3000,
            DoubleStream.generate(() -> 100 * Math.pow(-Math.log(random.nextDouble()), 0.25))
                .limit(3000)
                .toArray());
    LifeEstimate plain = LifeEstimate.of(Fit.of(lives, Progress.NONE));
    LifeEstimate life = fit(lives, PRIOR);

    assertThat(life.shape()).isCloseTo(plain.shape(), withinPercentage(0.3));
    assertThat(life.shapeError()).isCloseTo(plain.shapeError(), withinPercentage(1));
  }

  @Test
  void anMtbfAloneGivesALifeWithThatMeanAndUseWithoutFailureLengthensIt() {
    LifeEstimate life = LifeEstimate.ofMtbf(1000, PRIOR);

    assertThat(life.shape()).isCloseTo(2, withinPercentage(1e-4));
    assertThat(life.scale()).isCloseTo(2000 / Math.sqrt(Math.PI), withinPercentage(1e-4));
    assertThat(life.scaleError()).isCloseTo(life.scale() / 2, withinPercentage(1e-3));
    assertThat(LifeEstimate.ofMtbf(1000, PRIOR, lives(0, AGES)).scale())
        .isGreaterThan(2 * life.scale());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Pump bearing DE | bearing
          BEARINGS, pump | bearing
          Seal for feed pump | seal
          O-ring kit | seal
          Pressure transmitter | electronics
          wearing part | wearing part
          Cardan shaft | other part
          """)
  void aDescriptionNamesItsKind(String description, String kind) {
    assertThat(KindOfPart.of(description).name()).isEqualTo(kind);
  }
}
