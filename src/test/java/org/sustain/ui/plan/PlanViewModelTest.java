package org.sustain.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Queue;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.export.PlanFormat;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.planning.Step;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.StepReasons;
import org.sustain.reports.StepReport;
import org.sustain.reports.dated.TwoLines;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.storage.Fixtures;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

class PlanViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();

  @Test
  void switchingSupplierPutsALateOrderInTimeAndUndoes() {
    Workspace workspace = open(Fixtures.depotWithoutOperations());
    PlanViewModel model = new PlanViewModel(workspace);
    Order late = model.selected().get().flatMap(StepReport::order).orElseThrow();
    String other = late.alternative().orElseThrow().bid().supplier();
    Plan before = shown(model).steps().plan();
    String effect = model.switching().effect().getValue();

    model.switching().apply();

    double added = shown(model).steps().plan().partsCost() - before.partsCost();
    assertThat(added)
        .as("more than the one order")
        .isGreaterThan(late.alternative().orElseThrow().bid().price() - late.price());
    assertThat(effect)
        .contains(
            "orders come to " + before.project().units().money(added) + " more",
            "Late orders go from");

    assertThat(late.late()).isTrue();
    assertThat(shown(model).steps().plan().orders())
        .filteredOn(order -> order.position().equals(late.position()))
        .isNotEmpty()
        .allMatch(order -> order.supplier().equals(other) && !order.late());
    workspace.document().undo();
    assertThat(shown(model).late().rows()).contains(late);
  }

  @Test
  void withOperationsASwitchShowsTheFiguresThatThePlanThenHas() {
    Workspace workspace = open(TwoLines.project());
    workspace.page().set(Page.PLAN);
    PlanViewModel model = new PlanViewModel(workspace);
    DatedPlan.Buy late = (DatedPlan.Buy) model.dated().selected().get().orElseThrow();
    Plan before = shown(model).steps().plan();
    String effect = model.switching().effect().getValue();

    model.switching().apply();

    DatedPlan after = shown(model).steps().plan().dated().orElseThrow();
    Units units = before.project().units();
    assertThat(after.orders())
        .filteredOn(order -> order.component().id().equals(late.component().id()))
        .isNotEmpty()
        .noneMatch(order -> order.supplier().equals(late.supplier()));
    assertThat(effect)
        .contains(
            units.money(Math.abs(after.partsCost() - before.partsCost())),
            "a cost of " + ScoreWords.money(units, after.forecast().score().cost().mean()));
    workspace.document().undo();
    assertThat(workspace.document().project()).isEqualTo(TwoLines.project());
  }

  @Test
  void everyLineIsExplainedAndLeadsBackToADecision() {
    StepReport steps = shown(new PlanViewModel(open(Fixtures.depotWithoutOperations()))).steps();

    assertThat(Stream.concat(steps.ledger().rows().stream(), steps.stops().stream()))
        .hasSizeGreaterThan(100)
        .allSatisfy(
            step -> {
              assertThat(new StepReasons(steps).why(step))
                  .isNotEmpty()
                  .allMatch(sentence -> sentence.endsWith("."));
              assertThat(new StepReasons(steps).origins(step)).isNotEmpty();
            });
  }

  @Test
  void theArrowsWalkTheListAndTheFilterNarrowsOnlyTheTimeline() {
    PlanViewModel model = new PlanViewModel(open(Sample.WHOLE_PLAN.project()));
    List<Step> toDo = shown(model).toDo().rows();

    model.step(-1);
    model.step(1);
    assertThat(model.selected().get()).contains(toDo.get(1));
    model.filter().set("component 2");
    assertThat(shown(model).timeline().rowCount()).isEqualTo(3);
    assertThat(shown(model).toDo().rows()).isEqualTo(toDo);
  }

  @Test
  void aCalendarWithNoDatesLeadsToTheSettings() {
    Workspace workspace = open(Sample.WHOLE_PLAN.project());
    dialogs.answers.add("Go to Settings");

    new PlanViewModel(workspace).export(PlanFormat.CALENDAR, false);

    assertThat(dialogs.said).singleElement().asString().contains("start date");
    assertThat(workspace.page().get()).isEqualTo(Page.SETTINGS);
  }

  @Test
  void aBriefIsPreparedInTheBackgroundAndCanBeCancelled(@TempDir Path folder) {
    Queue<Runnable> solver = new ArrayDeque<>();
    Services services =
        Services.on(solver::add, Runnable::run, Runnable::run, dialogs, fault -> {});
    ExportViewModel model = new ExportViewModel(new Workspace(services, TwoLines.project()));
    Plan plan = TwoLines.plan();
    dialogs.files.addAll(List.of(folder.resolve("first.pdf"), folder.resolve("second.pdf")));

    model.export(plan, PlanFormat.PDF, false);
    assertThat(model.work().busy().get()).isTrue();
    model.work().cancel();
    solver.remove().run();
    assertThat(folder).isEmptyDirectory();
    assertThat(services.status().get()).contains("first.pdf was not written");

    model.export(plan, PlanFormat.PDF, false);
    services.background().cancel();
    solver.remove().run();
    assertThat(folder.resolve("second.pdf")).isNotEmptyFile();
  }

  private Workspace open(Project project) {
    return new Workspace(dialogs.immediateServices(), project);
  }

  private static PlanViewModel.Shown shown(PlanViewModel model) {
    return model.live().current().orElseThrow();
  }
}
