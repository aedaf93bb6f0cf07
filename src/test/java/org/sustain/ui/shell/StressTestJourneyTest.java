package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.planning.StressTest;
import org.sustain.reports.StressReport;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Page;

class StressTestJourneyTest extends Journey {
  @Test
  void aPlannerTestsThePlanAndFindsItsWeakestPosition() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Page.STRESS_TEST);
    String first = text("#detail");
    assertThat(text("#headline")).startsWith("Expect ").contains("availability", "USD");
    assertThat(this.<StressReport.Ranged>rows("#ranges-availability"))
        .extracting(StressReport.Ranged::policy)
        .containsExactly(StressTest.Policy.values());

    enter("#seed", "42");
    push(KeyCode.ENTER);
    settle();
    assertThat(text("#detail")).isNotEqualTo(first);

    clickOn("#tab-culprits");
    settle();
    assertThat(this.<StressReport.Culprit>rows("#culprits").get(0).position().id()).isEqualTo("E");
    clickOn("All the assumptions");
    settle();

    assertThat(
            ask(
                () ->
                    lookup(".views")
                        .<TabPane>query()
                        .getSelectionModel()
                        .getSelectedItem()
                        .getText()))
        .isEqualTo("Assumptions");
  }
}
