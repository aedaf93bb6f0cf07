package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixCloud;
import org.sustain.acquisition.Timing;
import org.sustain.progress.Progress;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.project.MixRules;
import org.sustain.project.NamedMix;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.storage.Sample;

class MixRulesTest {
  private static final Project SUPPLIERS = Sample.REPORT_SUPPLIERS.project();

  private final Planner planner = new Planner();

  @Test
  void rulesGiveTheBestOfTheMixesThatObeyThem() {
    Sourcing free = source(MixRules.NONE);
    MixCloud all = planner.cloud(free, Progress.NONE);
    double best =
        IntStream.range(0, all.size())
            .filter(i -> all.cost(i) <= 16.5e6)
            .mapToObj(all::mix)
            .filter(mix -> free.choices(mix).get("C21").supplier().equals("s3"))
            .filter(
                mix ->
                    free.choices(mix).values().stream()
                        .noneMatch(choice -> choice.supplier().equals("s2")))
            .mapToDouble(Mix::availability)
            .max()
            .orElseThrow();

    Sourcing ruled =
        source(
            MixRules.BUDGET.set(
                MixRules.NONE.excluding("s2", true).locking("C21", Optional.of("s3")), 16.5e6));

    assertThat(ruled.chosen().availability()).isCloseTo(best, within(1e-12));
    assertThat(ruled.basis()).isEqualTo(Sourcing.Basis.BUDGET);
    assertThat(ruled.free()).isSameAs(free.frontier());
  }

  @Test
  void theSingleSupplierMixesAreTheReportsTable12() {
    assertThat(
            source(MixRules.NONE).singleSupplierMixes().stream()
                .mapToDouble(Mix::availability)
                .toArray())
        .containsExactly(
            new double[] {.93304, .93304, .97971, .97971, .86009, .86009}, within(1e-5));
  }

  @Test
  void aLimitThatNoMixMeetsGetsTheNearestMixAndANote() {
    Sourcing poor = source(MixRules.BUDGET.set(MixRules.NONE, 5));
    Sourcing hopeful = source(MixRules.AVAILABILITY.set(MixRules.NONE, 0.999));

    assertThat(poor.chosen()).isEqualTo(poor.frontier().mix(0));
    assertThat(poor.notes()).singleElement().asString().contains("5 USD buys no mix");
    assertThat(hopeful.chosen().availability()).isCloseTo(0.97971, within(1e-5));
    assertThat(hopeful.notes()).singleElement().asString().contains("the best is 97.97");
  }

  @Test
  void theBudgetBindsWhenItCannotBuyTheAvailability() {
    MixRules target = MixRules.AVAILABILITY.set(MixRules.NONE, 0.95);
    Sourcing tight = source(MixRules.BUDGET.set(target, 15.5e6));

    assertThat(source(MixRules.BUDGET.set(target, 20e6)).chosen())
        .isEqualTo(source(target).chosen());
    assertThat(tight.chosen().cost()).isLessThanOrEqualTo(15.5e6);
    assertThat(tight.notes()).singleElement().asString().contains("falls short of the 95.00%");
  }

  @Test
  void rulesThatLeaveNoOfferAreRefused() {
    assertThatThrownBy(() -> source(MixRules.NONE.withExcluded(Set.of("s1", "s2", "s3"))))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("Component 1", "Allow Supplier 1");
    assertThatThrownBy(
            () -> source(MixRules.NONE.excluding("s1", true).locking("C22", Optional.of("s1"))))
        .hasMessageContainingAll("C22", "Supplier 1", "Remove the lock");
  }

  @Test
  void aRuleOrPickThatIsNotUsedIsNamed() {
    Decisions decisions =
        Decisions.NONE
            .withRules(MixRules.NONE.withExcluded(Set.of("s1", "typo")))
            .withMix(Map.of("C11", new Choice("s1", Timing.LATE)));

    Sourcing sourcing = planner.sourcing(SUPPLIERS.withDecisions(decisions), Progress.NONE);

    assertThat(sourcing.chosenOptions()).noneMatch(option -> option.bid().supplier().equals("s1"));
    assertThat(String.join(" ", sourcing.notes())).contains("C11 = s1:late", "\"typo\"");
  }

  @Test
  void aComparedMixHasThePlansShutdownsAndItsOwnExposureToDelay() {
    Project whole = Sample.WHOLE_PLAN.project();
    Map<String, Choice> mix =
        whole.positions().stream()
            .collect(Collectors.toMap(Position::id, position -> new Choice("s1", Timing.EARLY)));
    // Excluding the supplier afterwards must not change the mix that was kept.
    Project keeping =
        whole.withDecisions(
            Decisions.NONE
                .withComparisons(List.of(new NamedMix("One", mix)))
                .withRules(MixRules.NONE.excluding("s1", true)));

    List<ComparedMix> compared =
        new MixComparer(planner).compare(planner.sourcing(keeping, Progress.NONE), Progress.NONE);

    ComparedMix one = compared.get(0);
    Plan plan =
        new Planner()
            .plan(whole.withDecisions(Decisions.NONE.withMix(mix)), Method.GHLSA, Progress.NONE);
    double branch = 892.9795 / (892.9795 + 700) * 1669.8948 / (1669.8948 + 700);
    double engine = 740.3042 / (740.3042 + 120);
    assertThat(compared).extracting(ComparedMix::name).containsExactly("One", "Current mix");
    assertThat(one.schedule().orElseThrow().shutdowns()).isEqualTo(plan.shutdowns());
    assertThat(one.ifDelayed().get("s1"))
        .isCloseTo(engine * (1 - Math.pow(1 - branch, 3)), within(1e-6));
    assertThat(one.ifDelayed().get("s2"))
        .isCloseTo(one.sourcing().chosen().availability(), within(1e-12));
  }

  private Sourcing source(MixRules rules) {
    return planner.sourcing(
        SUPPLIERS.withDecisions(Decisions.NONE.withRules(rules)), Progress.NONE);
  }
}
