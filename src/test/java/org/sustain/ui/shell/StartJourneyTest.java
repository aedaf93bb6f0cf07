package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.ui.session.Page;

class StartJourneyTest extends Journey {
  @Test
  void fiveFilesBecomeASearchInOneUndoStepAndLaterExportsGoIntoTheLog() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("sample-projects/synthetic-plant"))) {
      files.forEach(dialogs.files::add);
    }
    clickOn("#choose-files");
    await(() -> !lookup("#start-finish").query().isDisabled());
    assertThat(text("#start-headline")).startsWith("Found 20 positions");
    enter("#start-today", "2024-10-01");
    enter("#start-downtime", "9000");
    clickOn("#start-finish");

    await(() -> shell.services().searches().busy().get());
    assertThat(ask(() -> shell.workspace().get().orElseThrow().page().get()))
        .isEqualTo(Page.STRATEGY);
    assertThat(project().scheduling().downtimePenalty()).hasValue(9000);
    assertThat(lookup("#view-assumed").query().isVisible()).isTrue();

    goTo(Page.COMPONENTS);
    assertThat(lookup(".origin-icon.assumed").queryAll()).isNotEmpty();
    Path october =
        Files.writeString(
            folder.resolve("october.csv"),
            "Work order,Finished,Tag,Type\nWO-2001,2024-10-01,C-401,Breakdown\n"
                + "WO-2002,2024-10-02,C-402,Breakdown\n");
    interact(() -> MainWindow.drop(List.of(october), shell));
    await(() -> !shell.document().orElseThrow().project().log().isEmpty());

    interact(() -> shell.document().orElseThrow().undo());
    assertThat(project().log()).isEmpty();
    interact(() -> shell.document().orElseThrow().undo());
    assertThat(project().components()).isEmpty();
  }

  @Test
  void cancellingLeavesNoProjectAndABlankOneIsAskedTheSameQuestionsOnce() {
    clickOn("#try-plant");
    await(() -> !lookup("#start-finish").query().isDisabled());
    clickOn("#start-cancel");
    assertThat(ask(() -> shell.workspace().get())).isEmpty();

    clickOn("#new");
    enter(".first-questions #crews", "3");
    push(KeyCode.ENTER);

    assertThat(project().operations().orElseThrow().crews()).hasValue(3);

    interact(
        () ->
            MainWindow.drop(
                List.of(Path.of("sample-projects/synthetic-plant/register.csv")), shell));
    await(() -> !lookup("#start-finish").query().isDisabled());
    clickOn("#start-finish");
    await(() -> !shell.document().orElseThrow().project().components().isEmpty());

    assertThat(project().operations().orElseThrow().crews()).hasValue(3);
    assertThat(project().id()).isNotEmpty();
  }
}
