package org.sustain.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.reliability.Weibull;

/** Reference values are from SciPy's gamma functions, brentq and quad. */
class OrderingRulesTest {
  private static final OrderingRules REPORT = new OrderingRules(SupplyModel.REPORT, 0.3, 0.95, 1e4);

  @Test
  void reportOptionsMatchReferenceValues() {
    List<Option> options = REPORT.options(part(new Weibull(3, 1000), new LeadTime(350, 90)));

    assertThat(options).extracting(Option::timing).containsExactly(Timing.EARLY, Timing.LATE);
    assertThat(options.get(0).orderAge()).isCloseTo(870.2, within(0.05));
    assertThat(options.get(1).orderAge()).isCloseTo(912.3, within(0.05));
    assertThat(options.get(0).cost()).isCloseTo(2821846.8, within(0.05));
    assertThat(options.get(0).availability())
        .isCloseTo(892.9795115692494 / (892.9795115692494 + 350), within(1e-12));
  }

  @ParameterizedTest
  @CsvSource({
    "0, 354041.83369228145, 0.9996600702263341",
    "1, 158428.89735899155, 0.9801088799207183",
    "2, 145128.13685608335, 0.9740408046057897",
    "3, 118360.06120891214, 0.9486269933048471"
  })
  void renewalOptionsMatchReferenceValues(int index, double cost, double availability) {
    Part part =
        new Part(
            new Weibull(3.29, 13516),
            10.046,
            10304,
            4.5,
            List.of(new Part.Bid("s", 52686, new LeadTime(714, 175), -0.297, 0.066)));

    Option option =
        new OrderingRules(SupplyModel.RENEWAL, 0.9, 0.95, 26280).options(part).get(index);

    assertThat(option.cost()).isCloseTo(cost, withinPercentage(1e-6));
    assertThat(option.availability()).isCloseTo(availability, within(1e-9));
  }

  @Test
  void aLeadTimeLongerThanALifeCallsForAStockedSpare() {
    assertThat(REPORT.options(part(new Weibull(3, 1000), new LeadTime(2000, 0))))
        .isNotEmpty()
        .allMatch(Option::needsStockedSpare);
  }

  @Test
  void aPartThatDoesNotWearOrArrivesAtOnceIsOrderedOnFailure() {
    assertThat(REPORT.options(part(new Weibull(1, 1000), new LeadTime(350, 0))).get(0).orderAge())
        .isInfinite();
    assertThat(REPORT.options(part(new Weibull(3, 1000), new LeadTime(0, 0))).get(0))
        .extracting(Option::orderAge, Option::availability)
        .containsExactly(Double.POSITIVE_INFINITY, 1.0);
  }

  @Test
  void leadTimeQuantilesMatchReferenceValues() {
    assertThat(new LeadTime(350, 90).quantile(0.95)).isCloseTo(509.9835611144413, within(1e-6));
    assertThat(new LeadTime(100, 200).quantile(0.9)).isCloseTo(300.15714889473463, within(1e-6));
    assertThat(new LeadTime(100, 0).quantile(0.9)).isEqualTo(100);
  }

  @Property(seed = "7")
  void expectationsGiveTheGammaLawsMoments(
      @ForAll @DoubleRange(min = -6, max = 2) double logVariation) {
    double deviation = 40 * Math.pow(10, logVariation);

    assertThat(new LeadTime(40, deviation).expect(wait -> wait, 3)).isCloseTo(40, within(1e-5));
    assertThat(new LeadTime(40, deviation).expect(wait -> (wait - 40) * (wait - 40), 3))
        .isCloseTo(deviation * deviation, withinPercentage(1e-4));
  }

  private static Part part(Weibull life, LeadTime lead) {
    return new Part(life, 200, 1_500_000, 0, List.of(new Part.Bid("s", 1_560_000, lead, 0, 0.02)));
  }
}
