package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.stream.Stream;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.project.LogEntry;
import org.sustain.reports.status.IssueReport;
import org.sustain.ui.session.Page;

/** The journey of the planner's guide. */
class PlannerJourneyTest extends Journey {
  private static final LocalDate MONDAY = LocalDate.of(2026, 10, 5);

  @Test
  void fromOwnFilesToAStrategyAPlanAndTheNextWeek() throws IOException {
    startFromFiles();
    String expected = adoptWhatIsFound();

    goTo(Page.PLAN);
    assertThat(text("#detail")).startsWith(expected);
    assertThat(rows("#dated-orders")).isNotEmpty();

    goTo(Page.SCHEDULE);
    clickOn("#estimate-penalties");
    settle();
    assertThat(text("#headline")).startsWith("Do ").contains("shutdown");

    goTo(Page.TODAY);
    await(() -> lookup("#plan-figures").queryLabeled().getText().startsWith(expected));
    clickOn("#issue-plan");
    settle();
    Path saved = folder.resolve("plant.json");
    dialogs.files.add(saved);
    shortcut(KeyCode.S);

    realDay = MONDAY.plusWeeks(1);
    interact(() -> shell.open(saved));
    settle();
    clickOn("#move-today");
    settle();
    clickOn("#entry-form #position").type(KeyCode.DOWN, KeyCode.ENTER);
    clickOn("#entry-submit");
    settle();

    LogEntry failure = project().log().get(project().log().size() - 1);
    assertThat(failure.date()).isEqualTo(realDay);
    assertThat(text("#headline")).contains("1 failed");
    assertThat(this.<IssueReport.Change>rows("#today-changes"))
        .anyMatch(change -> change.what().contains(failure.position()));
  }

  private void startFromFiles() throws IOException {
    realDay = MONDAY;
    try (Stream<Path> files = Files.list(Path.of("sample-projects/synthetic-plant"))) {
      files.forEach(dialogs.files::add);
    }
    clickOn("#choose-files");
    await(() -> !lookup("#start-finish").query().isDisabled());
    enter("#start-today", MONDAY.toString());
    enter("#start-downtime", "9000");
    clickOn("#start-finish");
  }

  /** Returns the availability and cost that the page promised. */
  private String adoptWhatIsFound() {
    await(
        () ->
            lookup("#headline").queryAllAs(Labeled.class).stream()
                .anyMatch(label -> label.getText().endsWith("less than now.")));
    interact(lookup("#stop-search").queryButton()::fire);
    await(() -> !shell.services().searches().busy().get());
    settle();
    String headline = text("#headline");
    assertThat(headline).startsWith("Expect ").endsWith("less than now.");
    clickOn("#adopt");
    settle();
    return headline.substring(0, headline.indexOf(':'));
  }
}
