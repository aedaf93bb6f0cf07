package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reports.ScheduleReport;
import org.sustain.storage.Sample;
import org.sustain.triggers.Trigger;
import org.sustain.ui.session.Page;

class TriggersJourneyTest extends Journey {
  @Test
  void draggingATriggerMovesTheLaterOneAndTheScheduleAndUndoes() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Page.TRIGGERS);
    List<Trigger> before = rows("#trigger-table");
    ProportionalHazards engine = before.get(0).frontier().part();

    drag(at("#frontier-chart", engine.reliability(479), engine.sensitivity(479)));
    moveTo(at("#frontier-chart", engine.reliability(380), engine.sensitivity(380)));
    settle();
    List<Trigger> during = rows("#trigger-table");
    drop();
    settle();

    assertThat(during.get(0).time()).isCloseTo(380, within(5.0));
    assertThat(during.get(1).time()).isLessThan(before.get(1).time() - 10);
    goTo(Page.SCHEDULE);
    assertThat(firstDue()).isEqualTo(during.get(0).time());
    shortcut(KeyCode.Z);
    assertThat(firstDue()).isEqualTo(before.get(0).time());
  }

  @Test
  void aPolicyIsAdoptedFromTheComparison() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Page.TRIGGERS);
    for (String tab : List.of("Sensitivity", "Uncertainty", "In service", "Policies")) {
      clickOn(tab);
      settle();
    }

    clickOn("Threshold 0.8").clickOn("#adopt");
    goTo(Page.SCHEDULE);

    Trigger first =
        new Planner().triggers(project(), Optional.empty(), Progress.NONE).triggers().get(0);
    assertThat(first.reliabilityBefore()).isCloseTo(0.8, within(1e-9));
    assertThat(firstDue()).isEqualTo(first.time());
  }

  private double firstDue() {
    return this.<ScheduleReport.Row>rows("#shutdown-table").get(0).shutdown().jobs().get(0).due();
  }
}
