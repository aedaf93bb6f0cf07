package org.sustain.ui.scenarios;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.PlanFigures;
import org.sustain.planning.Planner;
import org.sustain.planning.Purchase;
import org.sustain.progress.Progress;
import org.sustain.project.Limits;
import org.sustain.project.Project;
import org.sustain.project.Scenario;
import org.sustain.project.SchedulingSettings;
import org.sustain.reports.ScenarioDifference;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.storage.Sample;
import org.sustain.text.Column;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class ScenariosViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Workspace workspace =
      new Workspace(dialogs.immediateServices(), Sample.WHOLE_PLAN.project());
  private final Document document = workspace.document();
  private final ScenariosViewModel model =
      new ScenariosViewModel(workspace, new SimpleBooleanProperty(true));

  @BeforeEach
  void turnToThePage() {
    workspace.page().set(Page.PLAN);
  }

  @Test
  void itShowsWhatAChangeDoes() {
    assertThat(shown().summary().headline()).isEqualTo("No scenario is kept yet.");
    keep("Before");
    assertThat(shown().summary().headline())
        .isEqualTo("The current plan is the same as \"Before\".");
    Plan before = plan();
    setup(0);
    Plan after = plan();

    assertThat(shown().differences().rows())
        .containsExactly(
            new ScenarioDifference("Settings", "Setup penalty", "120,000 USD", "0 USD"));
    assertThat(shown().figures().rows())
        .extracting(
            row -> row.figures().parts().orElseThrow(),
            row -> row.figures().penalty().orElseThrow())
        .containsExactly(
            tuple(spend(after), penalty(after)), tuple(spend(before), penalty(before)));
    assertThat(shown().summary().headline() + shown().summary().detail())
        .contains(
            "Against \"Before\", the current plan",
            (after.shutdowns().size() - before.shutdowns().size()) + " more shutdown",
            "raises availability to "
                + ScoreWords.availability(
                    PlanFigures.of(after, Progress.NONE).availability().mean()));
  }

  @Test
  void keepingRenamingRestoringAndDeletingAreEachUndone() {
    List<Project> history = new ArrayList<>();
    for (Runnable step :
        List.<Runnable>of(
            () -> keep("A"), () -> setup(5), () -> rename("B"), model::restore, model::delete)) {
      history.add(0, document.project());
      step.run();
    }
    assertThat(document.project()).isEqualTo(Sample.WHOLE_PLAN.project());
    assertThat(history.get(0).scenarios()).extracting(Scenario::name).containsExactly("B");
    for (Project earlier : history) {
      document.undo();
      assertThat(document.project()).isEqualTo(earlier);
      assertThat(shown().figures().rows()).hasSize(earlier.scenarios().size() + 1);
    }
  }

  @Test
  void twoScenariosCanBeComparedAndStayChosenWhenAnotherGoes() {
    keep("");
    setup(1);
    keep("");
    setup(2);
    keep("");
    model.choose(2);
    model.compareWith(3);
    document.edit("drop", project -> project.withScenarios(project.scenarios().subList(1, 3)));
    assertThat(shown().differences().columns())
        .extracting(Column::title)
        .endsWith("Scenario 2", "Scenario 3");
    assertThat(shown().differences().rows())
        .containsExactly(new ScenarioDifference("Settings", "Setup penalty", "1 USD", "2 USD"));
  }

  @Test
  void aNameInUseIsReplacedOnlyOnRequest() {
    keep("A");
    keep("B");
    rename("A");
    assertThat(model.chosenName().fault().get()).contains("already called \"A\"");
    rename(" ");
    assertThat(model.chosenName().fault().get()).contains("empty name");
    setup(1);
    keep("A");
    assertThat(document.project().scenarios().get(0).matches(document.project())).isFalse();
    dialogs.answers.add(ScenariosViewModel.REPLACE);
    keep("A");
    assertThat(document.project().scenarios())
        .extracting(Scenario::name, kept -> kept.matches(document.project()))
        .containsExactly(tuple("A", true), tuple("B", false));
  }

  @Test
  void aScenarioThatCannotBePlannedSaysWhy() {
    setup(-1);
    keep("Broken");
    setup(1);
    assertThat(shown().summary().headline()).isEqualTo("\"Broken\" cannot be planned.");
    assertThat(shown().summary().detail()).contains("Setup penalty is -1");
    assertThat(shown().differences().rows()).hasSize(1);
    assertThat(shown().figures().rows())
        .extracting(row -> row.figures().shutdowns().isPresent())
        .containsExactly(true, false);
  }

  @Test
  void thereIsALimit() {
    document.edit(
        "fill",
        project ->
            project.withScenarios(
                IntStream.range(0, Limits.SCENARIOS)
                    .mapToObj(i -> Scenario.of("S" + i, project))
                    .toList()));
    keep("One more");
    assertThat(model.newName().fault().get()).contains("at most 50");
    assertThat(document.project().scenarios()).hasSize(Limits.SCENARIOS);
  }

  private void keep(String name) {
    model.newName().text().set(name);
    model.keep();
  }

  private void rename(String name) {
    model.chosenName().text().set(name);
    model.rename();
  }

  private void setup(double penalty) {
    document.edit(
        "setup",
        project ->
            project.withScheduling(
                SchedulingSettings.SETUP_PENALTY.set(project.scheduling(), penalty)));
  }

  private Plan plan() {
    return new Planner().plan(document.project(), Method.SAVED, Progress.NONE);
  }

  private static double spend(Plan plan) {
    return plan.purchases().stream().mapToDouble(Purchase::price).sum();
  }

  private static double penalty(Plan plan) {
    return plan.timetable().orElseThrow().schedule().penalty().total();
  }

  private ScenariosViewModel.Shown shown() {
    return model.live().current().orElseThrow();
  }
}
