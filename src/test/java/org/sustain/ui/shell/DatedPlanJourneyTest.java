package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.planning.DatedPlan;
import org.sustain.reports.dated.TwoLines;
import org.sustain.ui.session.Page;

class DatedPlanJourneyTest extends Journey {
  @Test
  void aPlannerReadsOneUnitsWorkAndHandsThePlanOver() throws IOException {
    open(TwoLines.project());
    goTo(Page.PLAN);
    assertThat(text("#step-why")).contains("Express could deliver");

    clickOn(at("#dated-timeline", 744, 2));
    assertThat(text("#step-title")).isEqualTo("Shutdown 2: South");

    clickOn("#plan-unit").type(KeyCode.DOWN, KeyCode.ENTER);
    settle();
    clickOn("#tab-jobs");
    assertThat(this.<DatedPlan.Job>rows("#dated-jobs"))
        .extracting(DatedPlan.Job::unit)
        .containsExactly("North", "North");
    clickOn(ask(() -> lookup("#dated-jobs .table-cell").lookup("Duty").<Node>query()));
    assertThat(text("#step-why")).contains("while the unit runs");

    dialogs.files.add(folder.resolve("plan.ics"));
    clickOn("#export-plan").clickOn("Calendar (iCalendar)…");
    settle();
    assertThat(Files.readString(folder.resolve("plan.ics"))).contains("Stop South for 24 hours");

    clickOn("The strategy for Pump");
    settle();
    assertThat(ask(() -> shell.workspace().get().orElseThrow().page().get()))
        .isEqualTo(Page.STRATEGY);
  }
}
