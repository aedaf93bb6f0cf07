package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.assertj.core.data.Offset;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.sustain.operations.Line;
import org.sustain.operations.Score;
import org.sustain.operations.Strategy;
import org.sustain.progress.Progress;
import org.sustain.project.Life;
import org.sustain.project.Locks;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;
import org.sustain.strategy.Robustness;
import org.sustain.strategy.Unknown;

/** Each change is checked against the plan of a project that has been edited by hand to match. */
class ReasonsTest {
  private static final Offset<Double> ROUNDING = Offset.offset(1e-6);
  private static final Optimizer.Limit LIMIT = new Optimizer.Limit.Steps(3_000);

  private final Project project = follow(TwoMills.project()).savedIn(TwoMills.project());
  private final Following present = follow(project);

  @Test
  void anAlternativeChangesThePlanByWhatItSays() {
    List<Reasons.Alternative> others = Reasons.alternatives(present, 0, Progress.NONE);

    assertThat(others)
        .extracting(Reasons.Alternative::nudge)
        .contains(
            Reasons.Nudge.NEXT_SUPPLIER,
            Reasons.Nudge.ONE_MORE_SPARE,
            Reasons.Nudge.ONE_SPARE_FEWER,
            Reasons.Nudge.MAINTAIN_SOONER,
            Reasons.Nudge.MAINTAIN_LATER);
    assertThat(others)
        .allSatisfy(
            other ->
                assertThat(other.change().cost().mean())
                    .isCloseTo(
                        cost(withLine(project, "bearing", line -> other.line())) - cost(project),
                        ROUNDING));
  }

  @Test
  void theSavingsStartWithTheLargestAndEndAtTheBetterStrategy() {
    Finding found = StrategySearch.of(present).search(LIMIT, 1, Progress.NONE, better -> {});
    Strategy best = found.best().strategy();

    List<Reasons.Saving> steps = Reasons.savings(present, best, Progress.NONE);

    double bestAlone =
        IntStream.range(0, 2)
            .mapToDouble(
                item ->
                    cost(
                        present
                            .with(present.strategy().with(item, best.lines().get(item)))
                            .savedIn(project)))
            .min()
            .orElseThrow();
    assertThat(steps.get(0).reached().cost()).isCloseTo(bestAlone, ROUNDING);
    assertThat(steps.get(steps.size() - 1).reached().change()).isEqualTo(found.best().change());
  }

  @Test
  void robustnessNeedsStandardErrorsAndNamesTheOneThatMatters() {
    Strategy running =
        present.strategy().with(1, present.strategy().lines().get(1).withReplaceAt(Line.NEVER));
    assertThat(Reasons.robustness(present, running, Progress.NONE)).isEmpty();

    Following unsure =
        follow(
            project.withComponent("belt", part -> part.withLife(new Life(2.5, 4000, 0.001, 1500))));
    Robustness robustness = Reasons.robustness(unsure, running, Progress.NONE).orElseThrow();

    Robustness.Influence most = robustness.influences().get(0);
    assertThat(most.unknown().kind()).isEqualTo(Unknown.Kind.SCALE);
    assertThat(most.saving().mean())
        .as("a longer life favours running to failure")
        .isGreaterThan(most.saving().margin());
  }

  @Test
  void aWhatIfAsItStandsIsTheChangeInThePlan() {
    WhatIfs whatIfs = new WhatIfs(project, present);

    assertThat(
            List.of(
                WhatIf.crews(project, 1).orElseThrow(),
                WhatIf.leadTimeDoubled(project, "inland"),
                WhatIf.monitoring(project.components().get(0))))
        .allSatisfy(
            question ->
                assertThat(whatIfs.asItStands(question, Progress.NONE).change().cost().mean())
                    .isNotZero()
                    .isCloseTo(cost(question.change().apply(project)) - cost(project), ROUNDING));
    assertThat(WhatIf.crews(project, -1)).isEmpty();
  }

  @Test
  void aDearerSupplierAddsItsShareOfThePartsAndNothingElse() {
    Score change =
        new WhatIfs(project, present)
            .asItStands(WhatIf.priceChanged(project, "harbour", 0.1), Progress.NONE)
            .change();

    assertThat(change.cost().mean())
        .isCloseTo(
            0.1 * new Planner().forecast(present, Progress.NONE).average().of(0).parts(), ROUNDING);
    assertThat(change.availability().mean()).isZero();
  }

  @Test
  void aLostSupplierGivesWayToTheNext() {
    Candidate after =
        new WhatIfs(project, present)
            .asItStands(WhatIf.supplierLost(project, "harbour"), Progress.NONE);

    assertThat(after.cost())
        .isCloseTo(
            cost(withLine(project, "bearing", line -> line.withSupplier("inland"))), ROUNDING);
  }

  @Test
  void twiceTheFleetWithCrewsToSpareSpendsAboutTwiceAsMuch() {
    Project free =
        project.withOperations(
            project.operations().orElseThrow().withCrews(OptionalDouble.empty()));
    Candidate after = new WhatIfs(free, follow(free)).asItStands(WhatIf.units(2), Progress.NONE);

    assertThat(after.spend() / (after.spend() - after.change().spend().mean()))
        .isBetween(1.85, 2.1);
  }

  @Test
  void aLockOnNeedlessSparesCostsAboutTheirHolding() {
    Project hoarding =
        withLine(
            project,
            "bearing",
            line ->
                StrategyLine.STOCK
                    .set(line, 40)
                    .withLocked(new Locks(false, true, false, false, false, false)));
    List<WhatIf> rules = WhatIf.rulesLifted(hoarding);
    assertThat(rules).extracting(WhatIf::title).containsExactly("Bearing has locked cells");

    Candidate lifted =
        new WhatIfs(hoarding, follow(hoarding)).searchedAgain(rules.get(0), LIMIT, Progress.NONE);

    assertThat(-lifted.change().cost().mean())
        .isCloseTo(39 * 0.05 * 21_900, Percentage.withPercentage(15));
  }

  private static Project withLine(Project project, String id, UnaryOperator<StrategyLine> change) {
    Map<String, StrategyLine> lines = new HashMap<>(project.decisions().strategy());
    lines.put(id, change.apply(lines.get(id)));
    return project.withDecisions(project.decisions().withStrategy(lines));
  }

  private static Following follow(Project project) {
    return new Planner().follow(project, Progress.NONE);
  }

  private static double cost(Project project) {
    return new Planner().forecast(follow(project), Progress.NONE).score().cost().mean();
  }
}
