package org.sustain.reports;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.progress.Progress;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.storage.LessonFile;

class LessonTextTest {
  private static final List<Lesson> LESSONS = LessonFile.bundled();

  @Test
  void theEnginesFiguresAreThoseOfItsPrintedParameters() {
    // The balanced index is the same for every new part, so ψ² is (R·ln R)² over its peak, e⁻².
    double share = Math.pow(0.68364 * Math.log(0.68364) * Math.E, 2);

    assertThat(say(step(0, 0), 1, "{age}; {peak - age}; {risk}; {sensitivity}; {change.age}"))
        .isEqualTo(
            "479 flight hours; 122 flight hours; 30%; "
                + Math.round(100 * share)
                + "%; as at the start");
  }

  @Test
  void extremesAreTakenAlongTheSlider() {
    assertThat(
            say(
                step(2, 0),
                0.8,
                "{shutdowns}, {change.shutdowns}; {least.penalty} at {least.penalty.at};"
                    + " {baselinePenalty}; {most.slider}"))
        .isEqualTo("13, down from 20; 2,064,885 USD at 0.8; 2,384,266 USD; 1");
  }

  @Test
  void oneSuppliersAvailabilityFollowsFromItsLeadTime() {
    double meanLife = 8000 * 0.8929795115692493;

    assertThat(say(step(3, 2), 200, "{cheap.cheapest.availability}"))
        .isEqualTo(
            String.format(Locale.US, "%.2f%%", 100 * Math.pow(meanLife / (meanLife + 200), 4)));
  }

  @ParameterizedTest
  @CsvSource({
    "slider = 2, true",
    "slider != 2, false",
    "slider < 2, false",
    "slider ≤ 200%, true",
    "slider >= 2 and age > start.age, false",
    "costRate > 0, false",
    "costRate <= 0, false"
  })
  void conditionsCompare(String condition, boolean holds) {
    Lesson.Step step = step(0, 0);
    List<LessonCondition> when =
        LessonCondition.parse(
            condition, new LessonNames(step.topic(), step.project()), Place.PROJECT);

    assertThat(new Lesson.Passage(new LessonText(""), when).holds(figures(step, 2)))
        .isEqualTo(holds);
  }

  @Test
  void aTextIsLeftOutWhileAFigureDoesNotExist() {
    assertThat(new LessonText("It costs {costRate}.").filled(figures(step(0, 0), 1))).isEmpty();
  }

  @Test
  void theManualListsEveryFigure() throws IOException {
    String manual = Files.readString(Path.of("docs/lessons.md"));
    for (Lesson.Topic topic : Lesson.Topic.values()) {
      assertThat(
              Stream.concat(
                  LessonMeasures.names(topic, Project.empty("", 1)).stream(),
                  topic.views().stream()))
          .allSatisfy(name -> assertThat(manual).contains("`" + name + "`"));
    }
  }

  private static Lesson.Step step(int lesson, int step) {
    return LESSONS.get(lesson).steps().get(step);
  }

  private static LessonFigures figures(Lesson.Step step, double value) {
    return LessonFigures.of(step).apply(step.at(value), Progress.NONE);
  }

  private static String say(Lesson.Step step, double value, String template) {
    return text(
        LessonText.parse(template, new LessonNames(step.topic(), step.project()), Place.PROJECT),
        figures(step, value));
  }

  private static String text(LessonText text, LessonFigures figures) {
    return text.filled(figures).orElseThrow().stream().map(LessonText.Run::text).collect(joining());
  }
}
