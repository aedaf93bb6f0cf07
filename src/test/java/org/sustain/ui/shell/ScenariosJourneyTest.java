package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.project.Project;
import org.sustain.project.Scenario;
import org.sustain.reports.ScenarioDifference;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Section;

class ScenariosJourneyTest extends Journey {
  @Test
  void aPlannerKeepsChangesComparesRestoresAndSaves() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Section.SCENARIOS);
    enter("#scenario-name", "Base");
    clickOn("#keep-scenario");
    settle();
    assertThat(text("#scenarios-headline")).isEqualTo("The current plan is the same as \"Base\".");

    interact(
        () ->
            shell
                .document()
                .orElseThrow()
                .edit("horizon", project -> Project.HORIZON.set(project, 8000)));
    settle();
    assertThat(text("#scenarios-headline")).startsWith("Against \"Base\", the current plan costs");
    assertThat(text("#scenarios-detail")).contains("more in parts");
    assertThat(rows("#scenario-differences"))
        .containsExactly(
            new ScenarioDifference("Settings", "Planning horizon", "5,000 hours", "8,000 hours"));

    enter("#chosen-name", "Short");
    push(KeyCode.ENTER);
    settle();
    clickOn("#restore-scenario");
    settle();
    assertThat(project().horizon()).isEqualTo(5000);
    clickOn("#delete-scenario");
    settle();
    assertThat(text("#scenarios-headline")).isEqualTo("No scenario is kept yet.");
    shortcut(KeyCode.Z);

    Path file = folder.resolve("kept.json");
    dialogs.files.add(file);
    shortcut(KeyCode.S);
    assertThat(ProjectFile.read(file).project().scenarios())
        .extracting(Scenario::name)
        .containsExactly("Short");
  }

  @Test
  void aScenarioCanBeRestoredWhileTheCurrentPlanIsRefused() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Section.SCENARIOS);
    clickOn("#keep-scenario");
    clickOn("#tab-timeline");
    interact(
        () ->
            shell
                .document()
                .orElseThrow()
                .edit("horizon", project -> Project.HORIZON.set(project, -1)));
    settle();

    assertThat(shown(lookup("#headline").query())).isFalse();
    assertThat(shown(lookup("#scenario-differences").query())).isTrue();
    clickOn("#restore-scenario");
    settle();
    assertThat(project().horizon()).isEqualTo(5000);
    assertThat(shown(lookup("#headline").query())).isTrue();
  }
}
