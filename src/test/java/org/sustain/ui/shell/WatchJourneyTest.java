package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.ui.session.Page;

class WatchJourneyTest extends Journey {
  @Test
  void aTrainerPlaysARunStepsToAFailureAndTakesAnother() {
    open(TwoMills.project());
    goTo(Page.STRATEGY);
    interact(() -> shell.services().searches().cancel());
    clickOn("#tab-watch");
    await(() -> !lookup("#watch-date").queryLabeled().getText().isEmpty());

    clickOn("#watch-chart").type(KeyCode.HOME);
    String start = text("#watch-date");
    type(KeyCode.SPACE);
    await(() -> !lookup("#watch-date").queryLabeled().getText().equals(start));
    type(KeyCode.F);
    assertThat(text("#watch-play")).isEqualTo("Play");
    assertThat(text("#watch-news-0") + text("#watch-news-1")).contains("failed.");

    clickOn("#another-run");
    assertThat(text("#watch-run")).isEqualTo("Run 2");
    assertThat(project()).isEqualTo(TwoMills.project());
  }
}
