package org.sustain.ui.shell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.RadioButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.reports.Lesson;
import org.sustain.reports.LessonFigures;
import org.sustain.storage.LessonFile;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.Views;

class LessonsJourneyTest extends Journey {
  @Test
  void aLearnerCompletesTheFirstFiveLessonsByKeyboard() {
    resize(1280, 720);
    clickOn("#lessons");
    settle();
    clickOn("#lesson-1");

    for (Lesson lesson : LessonFile.bundled().subList(0, 5)) {
      for (Lesson.Step step : lesson.steps()) {
        settle();
        assertThat(text("#lesson-question")).isEqualTo(step.question());
        assertThat(shown(lookup("#lesson-explanation").query())).isFalse();
        reachTheGoal(step);
        assertThat(prose("#lesson-goal")).startsWith("Done: ");
        assertThat(shown(lookup("#lesson-explanation").query())).isTrue();
        assertThat(prose("#lesson-explanation")).containsPattern("\\d").doesNotContain("{");
        assertThat(charts())
            .isNotEmpty()
            .allMatch(chart -> chart.getWidth() > 300 && chart.getHeight() > 200);
        push(KeyCode.PAGE_DOWN);
      }
      assertThat(text("#lesson-score"))
          .isEqualTo("You reached %1$d of %1$d goals.".formatted(lesson.steps().size()));
      clickOn("#lesson-next");
    }

    settle();
    clickOn("#close-lesson");
    settle();
    assertThat(lookup(".lesson-card").<Node>queryAll())
        .filteredOn(card -> card.getAccessibleText().endsWith("Done."))
        .hasSize(5);
  }

  @Test
  void theProjectIsAsItWasLeftAfterALesson() throws IOException {
    Path file = folder.resolve("engine.json");
    ProjectFile.save(Sample.REPORT_ENGINE.project(), file);
    interact(() -> shell.open(file));
    settle();
    interact(
        () -> shell.document().orElseThrow().edit("rename", project -> project.withName("Mine")));
    clickOn("Sensitivity");
    settle();
    Project mine = project();
    Map<Path, String> disk = everyFile();

    clickOn("#page-lessons");
    settle();
    clickOn("#lesson-1");
    settle();
    clickOn(at("#frontier-chart", 0.9, Math.pow(0.9 * Math.log(0.9), 2)));
    settle();
    assertThat(shown(lookup("#lesson-by-hand").query())).isTrue();
    assertThat(prose("#lesson-explanation"))
        .contains(text("#headline").replaceAll("\\D", "") + " flight hours, down from 479");
    shortcut(KeyCode.S);
    shortcut(KeyCode.Z);
    shortcut(KeyCode.Z);
    assertThat(text("#headline")).contains("479");
    clickOn("#lesson-slider").push(KeyCode.END);
    clickOn("#lesson-reset");
    settle();
    assertThat(text("#lesson-value")).isEqualTo("1");
    clickOn("#close-lesson").clickOn("#leave-lessons");
    settle();

    assertThat(project()).isSameAs(mine);
    assertThat(everyFile()).hasSizeGreaterThan(2).isEqualTo(disk);
    assertThat(
            ask(
                () ->
                    lookup(".views")
                        .<TabPane>query()
                        .getSelectionModel()
                        .getSelectedItem()
                        .getText()))
        .isEqualTo("Sensitivity");
    shortcut(KeyCode.Z);
    assertThat(project().name()).isEqualTo("Aircraft engine");
    assertThat(dialogs.said).isEmpty();
  }

  @Test
  void everyViewThatALessonCanAskForOpens() throws IOException {
    String step =
        """
        {"page": "%s", "view": "%s", "question": "?", "explain": ["{slider}"],
         "slider": {"input": "horizon", "values": [500, 600], "start": 500}}\
        """;
    Project fans = LessonFile.bundled().get(7).steps().get(0).project();
    ProjectFile.save(
        fans.withOperations(Operations.PERIOD.set(fans.operations().orElseThrow(), 2000)),
        folder.resolve("fans.json"));
    for (Lesson.Topic topic : Lesson.Topic.values()) {
      boolean simulated = topic == Lesson.Topic.STRATEGY || topic == Lesson.Topic.PLAN;
      Path file =
          Files.writeString(
              folder.resolve("tour.lesson.json"),
              "{\"format\": 1, \"title\": \"Tour\", \"project\": \"%s\", \"steps\": %s}"
                  .formatted(
                      simulated ? "fans.json" : "whole-plan",
                      topic.views().stream()
                          .map(view -> step.formatted(Keys.of(topic), view))
                          .toList()));
      interact(() -> MainWindow.drop(List.of(file), shell));
      for (String view : topic.views()) {
        settle();
        // The reliability view is the Frontier tab without its frontier.
        assertThat(viewsInSight()).contains(view.equals("reliability") ? "frontier" : view);
        push(KeyCode.PAGE_DOWN);
      }
    }
  }

  private List<String> viewsInSight() {
    TabPane tabs = lookup(".views").query();
    Tab tab = ask(() -> tabs.getSelectionModel().getSelectedItem());
    return Stream.concat(
            Stream.of(tab.getId()),
            from(tab.getContent())
                .lookup((Node node) -> node instanceof Views)
                .queryAllAs(Views.class)
                .stream()
                .flatMap(views -> views.choices().stream())
                .filter(RadioButton::isSelected)
                .map(RadioButton::getId))
        .map(id -> String.valueOf(id).replaceFirst("^(tab|view)-", ""))
        .toList();
  }

  private void reachTheGoal(Lesson.Step step) {
    BiFunction<Project, Progress, LessonFigures> figures = LessonFigures.of(step);
    List<Double> values = step.slider().values();
    int start = values.indexOf(step.slider().input().get(step.project()).orElseThrow());
    int moves =
        IntStream.range(0, values.size())
            .filter(
                i ->
                    step.goal()
                        .orElseThrow()
                        .holds(figures.apply(step.at(values.get(i)), Progress.NONE)))
            .mapToObj(i -> i - start)
            .min(Comparator.comparingInt(Math::abs))
            .orElseThrow();
    type(moves > 0 ? KeyCode.RIGHT : KeyCode.LEFT, Math.abs(moves));
    settle();
  }

  private String prose(String query) {
    return ask(
        () ->
            from(lookup(query).<Node>query()).lookup(".prose").queryAll().stream()
                .map(Node::getAccessibleText)
                .collect(joining(" ")));
  }

  private List<Region> charts() {
    return lookup(".chart-view").queryAllAs(Region.class).stream().filter(Journey::shown).toList();
  }

  /** The project, the autosave and the settings, but for where the window is. */
  private Map<Path, String> everyFile() throws IOException {
    Map<Path, String> contents = new HashMap<>();
    try (Stream<Path> files = Files.walk(folder)) {
      for (Path file : files.filter(each -> each.toString().matches(".*\\.(json|bak)")).toList()) {
        contents.put(file, Files.readString(file));
      }
    }
    UserSettings settings = UserSettings.load(folder);
    contents.put(folder, settings.recent() + " " + settings.last());
    return contents;
  }
}
