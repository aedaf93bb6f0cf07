package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.MixFrontier;
import org.sustain.planning.Order;
import org.sustain.planning.Planner;
import org.sustain.plot.Ink;
import org.sustain.progress.Progress;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reports.ScheduleReport;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Page;

class WholePlanJourneyTest extends Journey {
  @Test
  void pickingATriggerAndAMixChangesThePlan() {
    openSample(Sample.WHOLE_PLAN);
    assertThat(firstShutdown()).isCloseTo(479, within(0.1));
    assertThat(this.<Order>rows("#plan-orders")).extracting(Order::supplier).contains("s3");
    Planner planner = new Planner();

    goTo(Page.TRIGGERS);
    ProportionalHazards engine =
        planner
            .triggers(project(), Optional.empty(), Progress.NONE)
            .triggers()
            .get(0)
            .frontier()
            .part();
    clickOn(at("#frontier-chart", engine.reliability(400), engine.sensitivity(400)));
    settle();
    double picked = project().decisions().picksFor("engine").get(1).time().orElseThrow();
    assertThat(picked).isCloseTo(400, within(3.0));
    assertThat(text("#headline")).isEqualTo("Maintain Engine at %.0f hours.".formatted(picked));

    goTo(Page.ACQUISITION);
    MixFrontier frontier = planner.sourcing(project(), Progress.NONE).frontier();
    clickOn(
        at(
            "#mix-chart",
            frontier.cost(frontier.size() - 1),
            frontier.availability(frontier.size() - 1)));
    settle();
    assertThat(text("#detail")).startsWith("Your pick is on the frontier");

    goTo(Page.PLAN);
    assertThat(
            this.<ScheduleReport.Row>rows("#plan-shutdowns").get(0).shutdown().jobs().get(0).due())
        .isEqualTo(picked);
    assertThat(this.<Order>rows("#plan-orders")).extracting(Order::supplier).doesNotContain("s3");

    shortcut(KeyCode.Z);
    shortcut(KeyCode.Z);
    assertThat(firstShutdown()).isCloseTo(479, within(0.1));
  }

  @Test
  void theScheduleFollowsItsInputsAndLinksChartToTable() {
    openSample(Sample.REPORT_SCHEDULE);
    assertThat(text("#headline")).contains("13 shutdowns");

    double third = this.<ScheduleReport.Row>rows("#shutdown-table").get(2).shutdown().time();
    clickOn(at("#gantt-chart", third, 0)).push(KeyCode.RIGHT);
    assertThat(
            ask(
                () ->
                    lookup("#shutdown-table .table-view")
                        .queryTableView()
                        .getSelectionModel()
                        .getSelectedIndex()))
        .isEqualTo(3);

    enter("#gamma", "7");
    push(KeyCode.TAB);
    settle();
    assertThat(lookup(".fault").queryAllAs(Label.class))
        .extracting(Label::getText)
        .contains("Joint work factor (γ) is 7. Make it from 0 to 1.");
    assertThat(lookup("#headline").query().getParent().getParent().isVisible()).isFalse();
  }

  @Test
  void slowWorkShowsCancelAndCanBeTriedAgain() {
    CountDownLatch held = new CountDownLatch(1);
    solver.submit(() -> held.await(60, TimeUnit.SECONDS));
    clickOn("#sample-report-schedule");
    await(() -> lookup("#cancel").query().getParent().isVisible());

    clickOn("#cancel");
    held.countDown();
    settle();
    clickOn("Try again");
    settle();

    assertThat(text("#headline")).contains("13 shutdowns");
  }

  @Test
  void chartsFollowTheDarkTheme() {
    openSample(Sample.REPORT_ENGINE);

    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.D);
    settle();

    int corner =
        ask(
            () ->
                lookup("#frontier-chart")
                    .query()
                    .snapshot(null, null)
                    .getPixelReader()
                    .getArgb(4, 4));
    assertThat(corner).isEqualTo(Ink.BACKGROUND.argb(Ink.Theme.DARK));
  }

  private double firstShutdown() {
    return this.<ScheduleReport.Row>rows("#plan-shutdowns").get(0).shutdown().time();
  }
}
