package org.sustain.lessons;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sustain.json.JsonLayout;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.Lesson;
import org.sustain.reports.LessonFigures;
import org.sustain.reports.LessonText;
import org.sustain.text.Words;

/** Writes an exercise as a lesson file that holds its project, and so can be handed on alone. */
public final class LessonWriter {
  private LessonWriter() {}

  /**
   * The file, once the exercise has been read back and tried as a learner would try it.
   *
   * @throws Refusal if it cannot be read back, or its goal is met already or is out of reach
   */
  public static byte[] writeAndCheck(Exercise exercise, ProjectSource projects, Progress progress) {
    byte[] bytes = write(exercise, projects);
    tryOut(exercise, LessonReader.read(bytes, projects).steps().get(0), progress);
    return bytes;
  }

  private static byte[] write(Exercise exercise, ProjectSource projects) {
    Exercise.Scene scene = exercise.scene();
    ObjectNode top = JsonNodeFactory.instance.objectNode();
    top.put("format", LessonReader.FORMAT)
        .put("title", exercise.title())
        .put("summary", exercise.question());
    ObjectNode step = top.putArray("steps").addObject();
    step.put("page", Keys.of(scene.topic())).put("view", scene.view());
    scene.component().ifPresent(id -> step.put("component", id));
    step.put("question", exercise.question());
    ObjectNode slider = step.putObject("slider").put("input", exercise.input().name());
    slider.put("label", label(exercise)).put("start", exercise.start());
    ArrayNode values = slider.putArray("values");
    exercise.values().forEach(values::add);
    Exercise.Goal goal = exercise.goal();
    step.putObject("goal")
        .put("when", goal.test())
        .put("text", goal.words(scene.project().units()));
    ArrayNode explain = step.putArray("explain");
    explain.add(
        "%1$s is {%2$s}, {change.%2$s}."
            .formatted(Words.capitalised(goal.figure().words()), goal.figure().name()));
    if (!exercise.explanation().isBlank()) {
      explain.add(exercise.explanation());
    }
    // A lesson shows neither, and the class has no need of the trainer's folders.
    top.set(
        "project",
        projects.written(scene.project().withRecords(List.of()).withScenarios(List.of())));
    return JsonLayout.of(top).getBytes(StandardCharsets.UTF_8);
  }

  private static String label(Exercise exercise) {
    LessonInputs.Input input = exercise.input();
    String whole =
        input
            .component()
            .flatMap(exercise.scene().project()::component)
            .map(component -> component.label() + " – " + input.label())
            .orElse(input.label());
    return whole.length() <= LessonReader.LONGEST_TITLE ? whole : input.field().label();
  }

  private static void tryOut(Exercise exercise, Lesson.Step step, Progress progress) {
    BiFunction<Project, Progress, LessonFigures> figures = LessonFigures.of(step);
    Lesson.Passage goal = step.goal().orElseThrow();
    if (goal.holds(figures.apply(step.project(), progress))) {
      throw new Refusal("The goal is met before anything is moved. Make it harder.");
    }
    // The farthest first, since they are the likeliest to meet it.
    List<Double> settings =
        step.slider().values().stream()
            .sorted(Comparator.comparingDouble(value -> -Math.abs(value - exercise.start())))
            .toList();
    if (settings.stream().noneMatch(value -> goal.holds(figures.apply(step.at(value), progress)))) {
      throw outOfReach(exercise.goal().figure(), figures.apply(step.project(), progress));
    }
  }

  private static Refusal outOfReach(GoalFigure figure, LessonFigures figures) {
    String least = filled("{least." + figure.name() + "}", figures);
    String most = filled("{most." + figure.name() + "}", figures);
    return new Refusal(
        least.equals(most)
            ? "This slider does not move " + figure.words() + ". Choose another input."
            : "Along the slider, %s runs only from %s to %s. Ease the goal, or widen the slider."
                .formatted(figure.words(), least, most));
  }

  private static String filled(String template, LessonFigures figures) {
    return new LessonText(template)
        .filled(figures).stream()
            .flatMap(List::stream)
            .map(LessonText.Run::text)
            .collect(Collectors.joining());
  }
}
