package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.PlannedStop;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.reports.ScheduleReport;
import org.sustain.storage.Sample;

class ScheduleJourneyTest extends Journey {
  @Test
  void aShutdownDraggedAndPinnedOutlastsACancelledSearch() {
    openSample(Sample.REPORT_SCHEDULE);
    double third = this.<ScheduleReport.Row>rows("#shutdown-table").get(2).shutdown().time();

    drag(at("#gantt-chart", third, 4.5)).dropTo(at("#gantt-chart", third, 1.5));
    settle();
    assertThat(project())
        .as("dragging up or down only pans")
        .isEqualTo(Sample.REPORT_SCHEDULE.project());

    drag(at("#gantt-chart", third, 4.5)).dropTo(at("#gantt-chart", 50, 4.5));
    settle();
    clickOn("#pinned");
    settle();
    PlannedStop pin = project().decisions().schedule().pins().get(0);
    String byHand = text("#detail");
    assertThat(pin.time()).isCloseTo(50, within(0.5));

    clickOn("10 s").clickOn("10 min").clickOn("#optimise");
    await(
        () ->
            lookup("#detail").queryLabeled().getText().contains("less than the grouped")
                && !lookup("#detail").queryLabeled().getText().equals(byHand)
                && lookup("#cancel").query().getParent().isVisible());
    clickOn("#cancel");
    await(() -> shell.document().orElseThrow().undoLabel().get().equals("optimise the schedule"));
    settle();

    assertThat(project().decisions().schedule().pins()).containsExactly(pin);
    assertThat(project().decisions().schedule().adopted())
        .anyMatch(
            stop -> stop.time() == pin.time() && stop.positions().containsAll(pin.positions()));
    assertThat(text("#detail")).contains("less than the grouped");
    shortcut(KeyCode.Z);
    assertThat(text("#detail")).isEqualTo(byHand);
  }

  @Test
  void theOtherTabsExplainTheSchedule() {
    openSample(Sample.REPORT_SCHEDULE);
    clickOn("Compare");
    settle();
    assertThat(lookup("2,384,266").tryQuery()).isPresent();

    clickOn("Grouping, step by step");
    settle();
    clickOn("#next-step");
    settle();
    assertThat(text("#headline")).startsWith("Improve: split off the latest 1 of");

    clickOn("Studies");
    settle();
    clickOn(at("#study-chart", 1, saving()));
    settle();
    assertThat(lookup(".note").queryLabeled().getText()).startsWith("This is a what-if");
  }

  /** At δ = 1 and γ = 1. */
  private double saving() {
    Project varied =
        project()
            .withScheduling(
                SchedulingSettings.GAMMA.set(
                    SchedulingSettings.DELTA.set(project().scheduling(), 1), 1));
    return new Planner().timetable(varied, Optional.empty(), Method.GHLSA, Progress.NONE).saving();
  }
}
