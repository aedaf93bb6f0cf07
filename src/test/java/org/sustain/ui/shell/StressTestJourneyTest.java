package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.planning.StressTest;
import org.sustain.reports.StressReport;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Section;

class StressTestJourneyTest extends Journey {
  @Test
  void aPlannerTestsThePlanAndFindsItsWeakestPosition() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Section.STRESS_TEST);
    String first = text("#stress-detail");
    assertThat(text("#stress-headline")).startsWith("Nine in ten of 2,000 runs");
    assertThat(this.<StressReport.Ranged>rows("#ranges-availability"))
        .extracting(StressReport.Ranged::policy)
        .containsExactly(StressTest.Policy.values());

    enter("#seed", "42");
    push(KeyCode.ENTER);
    settle();
    assertThat(text("#stress-detail")).isNotEqualTo(first);

    clickOn("#view-culprits");
    settle();
    assertThat(this.<StressReport.Culprit>rows("#culprits").get(0).position().id()).isEqualTo("E");
    clickOn("#view-assumptions");
    assertThat(shown(lookup("#assumptions").query())).isTrue();
  }
}
