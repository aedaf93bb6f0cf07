package org.sustain.ui.shell;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Region;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.reports.Lesson;
import org.sustain.reports.LessonFigures;
import org.sustain.storage.LessonFile;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

class LessonsJourneyTest extends Journey {
  @Test
  void aLearnerCompletesEveryLessonByKeyboard() {
    resize(1280, 720);
    clickOn("#lessons");
    settle();
    clickOn("#lesson-1");

    for (Lesson lesson : LessonFile.bundled()) {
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
            .allMatch(chart -> chart.getWidth() > 400 && chart.getHeight() > 200);
        push(KeyCode.PAGE_DOWN);
      }
      assertThat(text("#lesson-score")).isEqualTo("You reached 3 of 3 goals.");
      clickOn("#lesson-next");
    }

    settle();
    assertThat(lookup(".lesson-card").<Node>queryAll())
        .hasSize(5)
        .allMatch(card -> card.getAccessibleText().endsWith("Done."));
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
  void everyViewThatALessonCanAskForOpensItsOwnTab() throws IOException {
    String step =
        """
        {"page": "%s", "view": "%s", "question": "?", "explain": ["{slider}"],
         "slider": {"input": "horizon", "values": [500, 600], "start": 500}}\
        """;
    List<String> steps = new ArrayList<>();
    for (Lesson.Topic topic : Lesson.Topic.values()) {
      topic.views().forEach(view -> steps.add(step.formatted(Keys.of(topic), view)));
    }
    Path file =
        Files.writeString(
            folder.resolve("tour.lesson.json"),
            "{\"format\": 1, \"title\": \"Tour\", \"project\": \"whole-plan\", \"steps\": "
                + steps
                + "}");
    List<String> tabs = new ArrayList<>();

    interact(() -> MainWindow.drop(List.of(file), shell));
    for (int i = 0; i < steps.size(); i++) {
      settle();
      tabs.add(
          ask(
              () ->
                  lookup(".views")
                      .<TabPane>query()
                      .getSelectionModel()
                      .getSelectedItem()
                      .getText()));
      push(KeyCode.PAGE_DOWN);
    }

    assertThat(String.join(", ", tabs))
        .isEqualTo(
            "Frontier, Frontier, Sensitivity, Conditions, Policies, Uncertainty, Gantt chart,"
                + " Compare, Grouping, step by step, Studies, Frontier, Positions, Costs, Why order"
                + " then");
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
