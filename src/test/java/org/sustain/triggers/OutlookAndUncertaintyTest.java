package org.sustain.triggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

class OutlookAndUncertaintyTest {
  /** H = (t/100)²·e^(0.5·x), with x = 0.01·u. */
  private static final ProportionalHazards PART =
      new ProportionalHazards(
          new Weibull(2, 100),
          List.of(new Covariate(0.5, new DegradationPath.Power(0.01, 1), true)));

  private static final TriggerProblem PROBLEM =
      new TriggerProblem(PART, new Policy.Threshold(0.7), new StoppingRules(3, 0, 0, 1), Map.of());
  private static final TriggerChain CHAIN = TriggerChain.solve(PROBLEM);

  @Test
  void aPartOnItsPathKeepsToThePlan() {
    double first = CHAIN.triggers().get(0).time();

    Outlook outlook = Outlook.of(PROBLEM, new Outlook.State(first + 1, first, 1, Map.of(0, 0.01)));

    assertThat(outlook.triggers())
        .extracting(Trigger::action)
        .containsExactly(Trigger.Action.MAINTAIN, Trigger.Action.REPLACE);
    assertThat(outlook.triggers().get(1).time())
        .isCloseTo(CHAIN.triggers().get(2).time(), within(1e-9));
  }

  @Test
  void aHighReadingBringsTheTriggerForwardOrMakesItOverdue() {
    Outlook soon = Outlook.of(PROBLEM, new Outlook.State(30, 0, 0, Map.of(0, 1.0)));
    Outlook late = Outlook.of(PROBLEM, new Outlook.State(30, 0, 0, Map.of(0, 4.0)));

    assertThat(Math.pow(soon.due() / 100, 2) * Math.exp(0.5 * (0.7 + 0.01 * soon.due())))
        .isCloseTo(-Math.log(0.7), within(1e-12));
    assertThat(soon.isOverdue()).isFalse();
    assertThat(late.isOverdue()).isTrue();
    assertThat(late.triggers().get(0))
        .extracting(Trigger::time, Trigger::action)
        .containsExactly(30.0, Trigger.Action.MAINTAIN);
  }

  @Test
  void aPartTooOldForMaintenanceToHelpIsReplacedAtOnce() {
    Outlook outlook = Outlook.of(PROBLEM, new Outlook.State(90, 10, 1, Map.of()));

    assertThat(outlook.triggers())
        .singleElement()
        .extracting(Trigger::time, Trigger::action)
        .containsExactly(90.0, Trigger.Action.REPLACE);
  }

  @Test
  void theBandMatchesTheNormalQuantilesOfTheNoise() {
    Uncertainty uncertainty =
        Uncertainty.of(CHAIN, List.of(new Uncertainty.Spread(0, 0.4)), 1, Progress.NONE);
    double first = CHAIN.triggers().get(0).time();

    Uncertainty.Interval band =
        uncertainty.reliability().stream()
            .filter(point -> Math.abs(point.age() - first) < 1e-9)
            .findFirst()
            .orElseThrow();

    assertThat(band.low()).isCloseTo(Math.pow(0.7, Math.exp(0.5 * 1.645 * 0.4)), within(0.01));
    assertThat(band.high()).isCloseTo(Math.pow(0.7, Math.exp(-0.5 * 1.645 * 0.4)), within(0.01));
    assertThat(first)
        .isStrictlyBetween(
            uncertainty.triggers().get(0).low(), uncertainty.triggers().get(0).high());
    assertThat(Uncertainty.of(CHAIN, List.of(new Uncertainty.Spread(0, 0.4)), 1, Progress.NONE))
        .isEqualTo(uncertainty);
  }

  @Test
  void anUncertainBetaAloneWidensTheTrigger() {
    Uncertainty.Interval first =
        Uncertainty.of(CHAIN, List.of(new Uncertainty.Spread(0.2, 0)), 1, Progress.NONE)
            .triggers()
            .get(0);

    assertThat(Math.pow(first.low() / 100, 2) * Math.exp((0.5 + 1.645 * 0.2) * 0.01 * first.low()))
        .isCloseTo(-Math.log(0.7), withinPercentage(2));
  }
}
