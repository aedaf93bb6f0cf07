package org.sustain.ui.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.StressTest;
import org.sustain.plot.Chart;
import org.sustain.plot.Layer;
import org.sustain.plot.Line;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.StressReport;
import org.sustain.reports.Summary;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class StressTestViewModelTest {
  private final Workspace workspace =
      new Workspace(new ScriptedDialogs().immediateServices(), Sample.WHOLE_PLAN.project());
  private final BooleanProperty inView = new SimpleBooleanProperty();
  private final StressTestViewModel model = new StressTestViewModel(workspace, inView);

  @BeforeEach
  void turnToTheTab() {
    model.runs().set(200);
    inView.set(true);
  }

  @Test
  void itComparesThreePoliciesAndNamesTheWorstPosition() {
    assertThat(shown().summary().headline()).contains("200 runs");
    assertThat(shown().summary().detail()).contains("Running to failure is less available");
    assertThat(shown().culprits().rows().get(0).position().id())
        .as("the only one with no back-up")
        .isEqualTo("E");
    for (StressMeasure measure : StressMeasure.values()) {
      Chart<Void> chart = shown().spread(measure).histogram();
      assertThat(chart.layers())
          .extracting(Layer::label)
          .contains("This plan", "Baseline schedule", "Run to failure");
      // An outline passes twice along the top of each bar.
      assertThat(chart.layers())
          .filteredOn(Line.class::isInstance)
          .allSatisfy(
              line ->
                  assertThat(((Line) line).points().allY().sum() / 2).isCloseTo(1, within(0.005)));
    }
  }

  @Test
  void theSameSeedGivesTheSameAnswerAndABadOneChangesNothing() {
    Summary first = shown().summary();
    model.nextSeed();
    assertThat(shown().summary()).isNotEqualTo(first);
    model.seedText().set("two");
    model.commitSeed();
    assertThat(model.seedFault().get()).contains("\"two\"", "2 is still in use");
    model.seedText().set("1");
    model.commitSeed();
    assertThat(model.seedFault().get()).isEmpty();
    assertThat(shown().summary()).isEqualTo(first);
  }

  @Test
  void withNoScheduleThePartsRunToFailure() {
    workspace
        .document()
        .edit("clear", project -> project.withScheduling(SchedulingSettings.DEFAULT));
    assertThat(shown().test().policies()).containsExactly(StressTest.Policy.PLAN);
    assertThat(StressReport.summary(shown().test()).notes())
        .anyMatch(note -> note.contains("runs until it fails"))
        .anyMatch(note -> note.contains("Setup penalty"));
  }

  @Test
  void withOperationsTheUsualRunsGiveThePlansOwnFigures() {
    assertThat(shown().operated()).isEmpty();
    workspace.document().edit("open", project -> TwoMills.project());
    model.runs().set(StressTestViewModel.USUAL_RUNS);

    DatedPlan plan = shown().test().plan().dated().orElseThrow();
    assertThat(shown().test().forecasts().get(StressTest.Policy.PLAN).score())
        .isEqualTo(plan.forecast().score());
    assertThat(shown().summary().notes()).noneMatch(note -> note.contains("by chance"));
    assertThat(shown().operated().orElseThrow().years().chart().layers())
        .extracting(Layer::label)
        .containsExactly("This strategy", "No early jobs", "Run to failure");
  }

  @Test
  void withNoPlanItAsksForTheInputs() {
    workspace.document().edit("clear", project -> Project.empty("Empty", 100));
    assertThat(model.live().outcome().get()).isInstanceOf(Outcome.Refused.class);
  }

  private StressTestViewModel.Shown shown() {
    return model.live().current().orElseThrow();
  }
}
