package org.sustain.lessons;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.project.Refusal;
import org.sustain.reports.Lesson;
import org.sustain.storage.LessonFile;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

class LessonReaderTest {
  private static final String EXAMPLE = example();

  @TempDir private Path folder;

  @Test
  void theManualsExampleIsALesson() throws IOException {
    Lesson.Step step = read(EXAMPLE).steps().get(0);

    assertThat(step.slider().values()).containsExactly(0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0);
    assertThat(step.project().scheduling().gamma()).isEqualTo(1);
    assertThat(step.at(0.3).scheduling().gamma()).isEqualTo(0.3);
  }

  @Test
  void notepadsEncodingsGiveTheSameSteps() throws IOException {
    Path file = folder.resolve("saved.lesson.json");
    Files.write(
        file,
        ("\uFEFF" + EXAMPLE.replace("\n", "\r\n").replace("Two crews", "Zwei Trupps, γ"))
            .getBytes(StandardCharsets.UTF_16LE));

    assertThat(LessonFile.read(file).title()).isEqualTo("Zwei Trupps, γ");
  }

  @Test
  void aProjectCanBeAFileBesideTheLesson() throws IOException {
    ProjectFile.save(
        Sample.REPORT_SCHEDULE.project().withName("Our plant"), folder.resolve("plant.json"));

    assertThat(
            read(EXAMPLE.replace("report-schedule", "plant.json")).steps().get(0).project().name())
        .isEqualTo("Our plant");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
"""
          "format": 1        | "format": 2         | line 2, format: Found 2. Make it 1
          "summary"          | "sumary"            | line 4, sumary: There is no field called "sumary" here. Did you mean "summary"?
          "Two crews"        | " "                 | line 3, title: Found the text " ". Make it text of 1 to 80 characters.
          report-schedule    | report-shedule      | line 5, project: Found the text "report-shedule". Make it a project in { }
          report-schedule    | gone.json           | line 5, project: "gone.json": There is no such file.
          report-schedule    | ../plant.json       | line 5, project: "../plant.json": This is not a plain file name.
          "report-schedule"  | {"format": 1}       | line 5, project.name: The field "name" is missing.
          report-schedule    | report-engine       | line 8, steps[0].page: The project cannot be shown on the schedule page.
          "schedule",        | "today",            | line 8, steps[0].page: Found the text "today". Make it triggers, schedule, acquisition, strategy or plan.
"schedule",        | "strategy",         | line 14, steps[0].explain[1].text: This page has no figure called "penalty".
"schedule",        | "schedule", "component": "Z", | line 8, steps[0].component: Found the text "Z". Make it the id of a component
          "schedule",        | "schedule", "view": "gant", | line 8, steps[0].view: Found the text "gant". Make it gantt, compare
          "schedule",        | "schedule", "set": {"horizon": -1}, | line 8, steps[0].set.horizon: Planning horizon is -1. Make it more than 0.
          scheduling.gamma   | scheduling.gama     | line 10, steps[0].slider.input: The project has no input called "scheduling.gama". Did you mean "scheduling.gamma"?
          "to": 1,           | "to": 1.2,          | line 10, steps[0].slider: Joint work factor (γ) is 1.1. Make it from 0 to 1.
          "to": 1,           | "to": 0.1,          | line 10, steps[0].slider.to: Found 0.1. Make it more than "from", 0.2.
          "by": 0.1          | "by": 0             | line 10, steps[0].slider.by: Found 0. Make it a step that divides the range of 0.8
          "by": 0.1          | "by": 1e-300        | line 10, steps[0].slider.by: Found 1.0E-300.
          "by": 0.1          | "by": "0,1"         | line 10, steps[0].slider.by: Found the text "0,1". Make it a number
          "start": 1         | "start": 0.25       | line 10, steps[0].slider.start: Found 0.25. Make it one of the slider's values, 0.2, 0.3
          "from": 0.2, "to": 1, "by": 0.1 | "values": [1, 0.5] | line 10, steps[0].slider.values[1]: Found 0.5. Make it more than the value before it
          slider <= 0.5      | slider is small     | line 11, steps[0].goal.when: "slider is small" is not a comparison.
          slider <= 0.5      | slider <= 0,5       | line 11, steps[0].goal.when: "0,5" is not a number. Write it with a decimal point
          {downtime}         | {downtme}           | line 13, steps[0].explain[0]: This page has no figure called "downtme". Did you mean "downtime"?
          {downtime}         | {downtime           | line 13, steps[0].explain[0]: A brace has no partner
          "takeaway":        | "takeaway"          | The file is not valid JSON at line 18
""")
  void aMistakeIsRefusedWithItsPlaceValueAndFix(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(EXAMPLE.replace(right, wrong)))
        .isInstanceOf(Refusal.class)
        .hasMessageStartingWith(message);
  }

  @Test
  void aLessonOfTheFirstReleaseStillOpens() {
    assertThat(
            LessonFile.read(Path.of("src/test/resources/lessons/first-release.lesson.json"))
                .steps())
        .hasSize(3)
        .allMatch(step -> step.terms().isEmpty() && step.component().isEmpty());
  }

  @Test
  void aProjectIsNotTakenForALesson() {
    assertThatThrownBy(() -> LessonFile.read(Path.of("sample-projects/report-engine.json")))
        .hasMessageStartingWith("This is a project, not a lesson.");
  }

  @Test
  void everyFileInTheFolderIsBundled() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("lessons"))) {
      assertThat(files.sorted().map(file -> LessonFile.read(file).title()))
          .hasSize(8)
          .isEqualTo(LessonFile.bundled().stream().map(Lesson::title).toList());
    }
  }

  private Lesson read(String text) throws IOException {
    return LessonFile.read(Files.writeString(folder.resolve("crews.lesson.json"), text));
  }

  private static String example() {
    try {
      String manual = Files.readString(Path.of("docs/lessons.md")).replace("\r\n", "\n");
      int start = manual.indexOf("```json\n") + "```json\n".length();
      return manual.substring(start, manual.indexOf("```", start));
    } catch (IOException unreadable) {
      throw new UncheckedIOException(unreadable);
    }
  }
}
