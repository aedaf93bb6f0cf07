package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Page;

class RecordsJourneyTest extends Journey {
  @Test
  void fromATableOfInspectionsToATriggerAndALinkThatSurvivesSaveAs() throws IOException {
    Path table =
        Files.copy(Path.of("sample-projects/synthetic-fleet.csv"), folder.resolve("pumps.csv"));
    clickOn("#new");
    goTo(Page.RECORDS);
    dialogs.files.add(table);
    press("#records-choose");
    assertThat(text("#headline")).isEqualTo("Read 95 failures and 55 suspensions.");

    press("#records-tab-fit");
    press("#records-suggest");
    assertThat(text("#headline"))
        .isEqualTo("The failure rate depends on vibration, flow and supplier.");

    press("#records-tab-backtest");
    enter("#records-failure-cost", "25");
    press("#records-tab-fit");
    assertThat(project().records().get(0).settings()).containsEntry("failure-cost", "25");

    dialogs.answers.add("Apply and Show Triggers");
    press("#records-apply");
    assertThat(text("#headline")).startsWith("Maintain pumps at");

    Path saved = Files.createDirectory(folder.resolve("plans")).resolve("plant.json");
    dialogs.files.add(saved);
    shortcut(KeyCode.S);
    assertThat(ProjectFile.read(saved).project().records().get(0).file()).isEqualTo("../pumps.csv");
    Path elsewhere = folder.resolve("copy.json");
    dialogs.files.add(elsewhere);
    interact(shell::saveAs);
    settle();
    assertThat(ProjectFile.read(elsewhere).project().records().get(0).file())
        .isEqualTo("pumps.csv");
    assertThat(SavedFile.open(saved).project()).isEqualTo(project());
  }

  @Test
  void theTenthPageHasTheZeroKey() {
    openSample(Sample.SYNTHETIC_FLEET);

    shortcut(KeyCode.DIGIT0);

    assertThat(ask(() -> shell.workspace().get().orElseThrow().page().get())).isEqualTo(Page.PLAN);
  }

  private void press(String query) {
    clickOn(query);
    settle();
  }
}
