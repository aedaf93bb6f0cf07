package org.sustain.ui.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.util.Precision;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.editing.References;
import org.sustain.operations.Score;
import org.sustain.planning.Reasons;
import org.sustain.planning.WhatIf;
import org.sustain.project.KeptStrategy;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.UseCalendar;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.reports.search.Named;
import org.sustain.reports.search.WhatIfReport;
import org.sustain.storage.ProjectFile;
import org.sustain.strategy.Goal;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;

class StrategyViewModelTest {
  private static final GridModel.Cell BEARING_STOCK = new GridModel.Cell(0, 2);

  private final Project start = TwoMills.project();
  private final Desk desk = new Desk(start);
  private final Document document = desk.document;
  private final StrategyViewModel model = desk.model;

  @Test
  void itSearchesByItselfAndImprovesLiveWithoutChangingTheProject() {
    assertThat(model.summary(desk.shown()).detail()).contains("while the search looks for better");
    List<String> headlines = new ArrayList<>();
    model
        .shown()
        .addListener(
            (property, before, now) ->
                now.ifPresent(shown -> headlines.add(model.summary(shown).headline())));

    Shown shown = desk.searched();

    assertThat(headlines.get(0)).startsWith("So far");
    assertThat(model.summary(shown).headline())
        .matches("Expect .*% availability and a cost of .* USD: .* USD less than now.");
    assertThat(shown.viewed().cost()).isLessThan(shown.now().cost());
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void adoptingGivesThePlanTheFiguresShownAndKeepsTheFrontier() {
    Shown offered = desk.searched();

    model.adopt();

    assertThat(desk.planned()).isEqualTo(offered.viewed().score());
    assertThat(desk.shown().isPresent()).isTrue();
    assertThat(desk.shown().found()).isEqualTo(offered.found());
    assertThat(desk.searcher).isEmpty();
    document.undo();
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void theSavingOnHowYouWorkTodayIsStillGivenAfterAdopting() {
    KeptStrategy today = desk.shown().present().keptAs(KeptStrategy.TODAY);
    document.edit(
        "keep", now -> now.withDecisions(now.decisions().withKeptStrategies(List.of(today))));
    Shown offered = desk.searched();
    String saving = model.summary(offered).headline().replaceAll(".*: (.* than) .*", "$1");

    model.adopt();

    assertThat(model.summary(desk.shown()).detail())
        .startsWith("Its cost is " + saving + " how you work today.");
  }

  @Test
  void afterAdoptingOtherStrategiesAreMeasuredFromTheNewChoices() {
    Shown offered = desk.searched();
    model.adopt();
    desk.solve();

    model.show(offered.now().strategy());

    assertThat(desk.shown().viewed().change().cost().mean())
        .isCloseTo(offered.now().cost() - offered.viewed().cost(), Offset.offset(1e-6));
  }

  @Test
  void stopKeepsTheBestSoFarWithExactFigures() {
    desk.solve();
    model.search().stop();

    Shown stopped = desk.searched();

    assertThat(stopped.rough()).isFalse();
    assertThat(stopped.finding().orElseThrow().frontier()).hasSizeLessThan(3);
    assertThat(stopped.viewed().cost()).isLessThan(stopped.now().cost());
    model.adopt();
    assertThat(desk.planned()).isEqualTo(stopped.viewed().score());
  }

  @Test
  void anEditToTheModelDropsWhatWasFoundAndUndoBringsItBack() {
    Shown first = desk.searched();

    Field.number(Focus.OPERATIONS, Operations.PERIOD).enter(document, "8760");

    assertThat(model.shown().getValue()).isEmpty();
    assertThat(model.table().source(0)).isEqualTo("Saved");
    assertThat(desk.shown().found()).isEmpty();
    assertThat(model.search().running().getValue()).isTrue();
    document.undo();
    assertThat(model.search().running().getValue()).isFalse();
    assertThat(desk.searched().viewed().score()).isEqualTo(first.viewed().score());
  }

  @Test
  void otherPagesAnswerWhileTheSearchGoesOn() {
    desk.solve();
    Live<String> other =
        new Live<>(desk.workspace, Page.PLAN, project -> progress -> project.name());

    desk.workspace.page().set(Page.PLAN);
    desk.solve();

    assertThat(other.current()).contains("Two mills");
    assertThat(model.search().running().getValue()).isTrue();
  }

  @Test
  void theArrowsWalkTheChartBySpend() {
    double spend = desk.searched().viewed().spend();

    model.step(1);
    assertThat(desk.shown().viewed().spend()).isGreaterThan(spend);
    model.step(-1);
    assertThat(desk.shown().isBest()).isTrue();
  }

  @Test
  void aCellLockedAfterTheSearchHoldsInEveryStrategyAndInTheNextSearch() {
    desk.searched();
    model.table().grid().type(List.of(BEARING_STOCK), "7");
    model.table().toggleLocks(List.of(BEARING_STOCK));
    desk.solve();

    model.showBest();
    assertThat(desk.shown().inView().lines().get("bearing").stock()).isEqualTo(7);
    assertThat(desk.searcher).isEmpty();

    desk.caution("Locked cells have changed").remedy().orElseThrow().action().run();
    assertThat(desk.searched().finding().orElseThrow().frontier())
        .allMatch(each -> each.strategy().lines().get(0).stock() == 7);
    assertThat(Caution.about(desk.workspace, model, desk.aim))
        .noneMatch(caution -> caution.text().startsWith("Locked"));
  }

  @Test
  void aTargetIsTypedAsAPercentageAndStartsANewSearch() {
    desk.searched();
    desk.aim.kind().set(AimViewModel.Kind.TARGET);
    desk.aim.amount().enter(document, "98.5");

    assertThat(desk.searched().finding().orElseThrow().goal()).isEqualTo(new Goal.Target(0.985));
    desk.aim.amount().enter(document, "120%");
    assertThat(desk.aim.amount().fault(document)).contains("\"120%\"", "less than 100%");
    desk.aim.amount().enter(document, "");
    assertThat(desk.aim.kind().get()).isEqualTo(AimViewModel.Kind.LEAST_COST);
  }

  @Test
  void cheapDowntimeLeadsToATarget() {
    Field.number(Focus.SCHEDULING, SchedulingSettings.DOWNTIME_PENALTY).enter(document, "0.1");
    desk.searched();

    desk.caution("to stay stopped").remedy().orElseThrow().action().run();

    assertThat(document.project().decisions().aim().availability()).isPresent();
  }

  @Test
  void aSearchThatIsRefusedLeavesThePresentFiguresAndLeadsToTheFix() {
    document.edit("clear", project -> project.withCalendar(UseCalendar.NONE));
    desk.aim.kind().set(AimViewModel.Kind.YEARLY);

    assertThat(desk.searched().isPresent()).isTrue();
    assertThat(desk.caution("needs the use per day").remedy().orElseThrow().label())
        .isEqualTo("Go to Settings");
  }

  @Test
  void aMissingInputIsLinkedAndTheRestIsStillSearched() {
    document.edit(
        "clear", project -> project.withComponent("belt", part -> part.withOffers(List.of())));

    assertThat(desk.searched().isPresent()).isFalse();
    assertThat(desk.caution("Belt").remedy().orElseThrow().label()).isEqualTo("Go to Suppliers");
  }

  @Test
  void aKeptStrategySurvivesRenamesAndTheFile(@TempDir Path folder) {
    KeptViewModel kept = new KeptViewModel(desk.workspace, model);
    Score best = desk.searched().viewed().score();
    kept.keep();
    desk.solve();
    kept.name(kept.inView().orElseThrow()).enter(document, "Lean");
    assertThat(desk.searcher).isEmpty();
    assertThat(desk.answer(kept.comparison()).strategies())
        .extracting(Named::name)
        .containsExactly("Your present choices", "The best found", "Lean");

    Path file = folder.resolve("mills.json");
    ProjectFile.save(
        References.renameSupplier(
            References.renameComponent(document.project(), 1, "v-belt"), 1, "far"),
        file);

    Shown reopened = new Desk(ProjectFile.read(file).project()).shown();
    assertThat(
            reopened
                .project()
                .decisions()
                .keptStrategies()
                .get(0)
                .strategy()
                .get("v-belt")
                .supplier())
        .isEqualTo("far");
    assertThat(reopened.kept().get(0).candidate().cost())
        .isCloseTo(best.cost().mean(), Offset.offset(2 * best.cost().margin()));
  }

  @Test
  void theBestFewChangesAreAdoptedWithTheFiguresOfTheirRow() {
    ReasonsViewModel reasons = new ReasonsViewModel(desk.workspace, model.shown());
    desk.searched();
    List<Reasons.Saving> first = desk.answer(reasons.savings()).rows().subList(0, 1);

    model.adoptBestFew(first);

    assertThat(reasons.savings().current()).as("no stale answer").isEmpty();
    // The plan adds its runs up year by year, which can move a last binary digit.
    assertThat(desk.planned())
        .usingRecursiveComparison()
        .withEqualsForType((one, other) -> Precision.equals(one, other, 1_000), Double.class)
        .isEqualTo(first.get(0).reached().score());
  }

  @Test
  void whatIfsFillInAndStartAfreshForAnotherStrategy() {
    WhatIfViewModel whatIfs =
        new WhatIfViewModel(desk.workspace, model, WhatIfViewModel.Kind.QUESTIONS);
    desk.searched();
    whatIfs.ask(WhatIf.supplierLost(start, "inland"));
    whatIfs.inquiry().wanted().set(true);
    desk.solve();

    List<WhatIfReport.Row> rows = whatIfs.table().getValue().orElseThrow().rows();
    assertThat(rows)
        .extracting(row -> row.question().title())
        .containsExactly("Inland is lost", "One crew more");
    assertThat(rows.get(0).obstacle().orElseThrow()).containsIgnoringCase("belt");
    assertThat(rows.get(1).searchedAgain()).isPresent();

    whatIfs.inquiry().wanted().set(false);
    model.showPresent();
    desk.solve();
    assertThat(whatIfs.table().getValue().orElseThrow().rows())
        .hasSize(2)
        .allMatch(row -> row.asItStands().isEmpty());
  }
}
