package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import javafx.scene.control.Button;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCode;
import javafx.scene.text.Text;
import org.junit.jupiter.api.Test;
import org.sustain.reports.dated.TwoLines;
import org.sustain.reports.status.IssueReport;
import org.sustain.reports.status.StatusReport;
import org.sustain.reports.status.Task;
import org.sustain.storage.Sample;
import org.sustain.text.Figures;
import org.sustain.ui.session.Page;

class TodayJourneyTest extends Journey {
  @Test
  void aPlannerLivesThroughThreeMonths() throws IOException {
    realDay = LocalDate.of(2027, 3, 1);
    open(TwoLines.project());
    assertThat(text("#headline")).contains("orders to place");
    while (!tasks(Task.Kind.ORDER).isEmpty()) {
      press("#today-tasks", "Ordered");
    }
    clickOn("#issue-plan");
    settle();
    assertThat(text("#detail")).contains("Nothing has changed since");

    reopenOn(LocalDate.of(2027, 4, 5));
    assertThat(tasks(Task.Kind.OVERDUE)).as("both seals").hasSize(2);
    assertThat(tasks(Task.Kind.LATE)).as("the seals and the spare pump").hasSize(2);
    press("#today-tasks", "Delivered");
    press("#today-tasks", "Delivered");
    press("#today-tasks", "Done");
    press("#today-tasks", "Done");
    assertThat(tasks(Task.Kind.OVERDUE)).isEmpty();
    assertThat(this.<IssueReport.Change>rows("#today-changes"))
        .filteredOn(
            change -> change.kind() == IssueReport.Kind.DONE && change.what().startsWith("Replace"))
        .hasSize(2);
    dialogs.files.add(folder.resolve("week.csv"));
    clickOn("#hand-over").clickOn("This Week as a Sheet…");
    settle();
    assertThat(Files.readString(folder.resolve("week.csv"))).contains("PR-007-2,Order,2027-04-05");
    clickOn("#issue-plan");

    reopenOn(LocalDate.of(2027, 5, 3));
    clickOn("#entry-form #unit").type(KeyCode.DOWN, KeyCode.ENTER);
    clickOn("#entry-form #position").type(KeyCode.DOWN, KeyCode.DOWN, KeyCode.ENTER);
    clickOn("#entry-submit");
    settle();
    assertThat(tasks(Task.Kind.FAILED))
        .extracting(Task::what)
        .containsExactly("Replace Duty on North");
    goTo(Page.PLAN);
    int entries = project().log().size();
    clickOn("#mark-step");
    settle();
    assertThat(project().log()).hasSize(entries + 1);
    shortcut(KeyCode.Z);
    assertThat(project().log()).hasSize(entries);

    reopenOn(LocalDate.of(2027, 6, 1));
    clickOn("#tab-log");
    interact(
        () ->
            Clipboard.getSystemClipboard()
                .setContent(
                    Map.of(
                        DataFormat.PLAIN_TEXT,
                        "Date\tEvent\tUnit\tPosition\n2027-05-04\treplaced\tNorth\tDuty\n")));
    clickOn("#log-paste");
    settle();
    assertThat(tasks(Task.Kind.FAILED)).isEmpty();
    clickOn("#tab-review");
    await(() -> lookup("#today-review .result-table").queryAll().size() == 2);
    assertThat(this.<StatusReport.Compared>rows("#today-review .result-table"))
        .filteredOn(figure -> figure.name().equals("Failures"))
        .extracting(StatusReport.Compared::actual)
        .containsExactly("1");
  }

  @Test
  void aLongTaskIsReadInFullInASmallWindow() {
    openSample(Sample.PUMP_STATION);
    goTo(Page.TODAY);
    resize(1280, 720);
    settle();

    List<String> drawn =
        ask(
            () ->
                lookup("#today-tasks .table-cell > .text").queryAllAs(Text.class).stream()
                    .map(Text::getText)
                    .toList());
    assertThat(tasks(Task.Kind.ORDER))
        .isNotEmpty()
        .allSatisfy(task -> assertThat(drawn).contains(task.what(), task.why()));
  }

  private void reopenOn(LocalDate day) {
    shortcut(KeyCode.S);
    realDay = day;
    interact(() -> shell.open(folder.resolve("opened.json")));
    settle();
    assertThat(text("#later-day")).contains(Figures.date(day));
    clickOn("#move-today");
    settle();
    assertThat(project().calendar().today()).contains(day);
  }

  private List<Task> tasks(Task.Kind kind) {
    return this.<Task>rows("#today-tasks").stream().filter(task -> task.kind() == kind).toList();
  }

  /**
   * Presses the topmost such button. A robot's clicks on one spot would count as a double click.
   */
  private void press(String table, String label) {
    interact(
        () ->
            lookup(table + " .row-action").queryAllAs(Button.class).stream()
                .filter(
                    button ->
                        button.getText().equals(label)
                            && button.getParent().getParent().isVisible())
                .min(Comparator.comparingDouble(button -> button.localToScene(0, 0).getY()))
                .orElseThrow()
                .fire());
    settle();
  }
}
