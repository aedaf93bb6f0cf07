package org.sustain.reports;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Project;

/**
 * What a step's texts are filled from: the figures now, at the start, and at their extremes along
 * the slider. The last two are solved when first asked for, so use it on the solver's thread.
 */
public final class LessonFigures {
  private final Lesson.Step step;
  private final Planner planner;
  private final Map<Double, Map<String, LessonFigure>> bySlider;
  private final Map<String, LessonFigure> now;
  private final Progress progress;

  private LessonFigures(
      Lesson.Step step,
      Planner planner,
      Map<Double, Map<String, LessonFigure>> bySlider,
      Project project,
      Progress progress) {
    this.step = step;
    this.planner = planner;
    this.bySlider = bySlider;
    this.progress = progress;
    this.now = measure(project);
  }

  /** Gives a step's figures for each project that the learner makes, remembering what it can. */
  public static BiFunction<Project, Progress, LessonFigures> of(Lesson.Step step) {
    Planner planner = new Planner();
    Map<Double, Map<String, LessonFigure>> bySlider = new HashMap<>();
    return (project, progress) -> new LessonFigures(step, planner, bySlider, project, progress);
  }

  /**
   * Solves the start of the step.
   *
   * @throws Refusal if its project lacks what its page needs
   */
  public static void rehearse(Lesson.Step step) {
    LessonMeasures.of(step.topic(), step.project(), new Planner(), Progress.NONE);
  }

  Optional<LessonFigure> get(String name) {
    if (name.startsWith(LessonNames.START)) {
      double start = step.slider().input().get(step.project()).orElseThrow();
      return Optional.ofNullable(at(start).get(name.substring(LessonNames.START.length())));
    }
    if (name.startsWith(LessonNames.LEAST)) {
      return extreme(name.substring(LessonNames.LEAST.length()), -1);
    }
    if (name.startsWith(LessonNames.MOST)) {
      return extreme(name.substring(LessonNames.MOST.length()), 1);
    }
    return Optional.ofNullable(now.get(name));
  }

  /** Where several settings tie, the first. */
  private Optional<LessonFigure> extreme(String name, int direction) {
    boolean where = name.endsWith(LessonNames.AT);
    String figure = where ? name.substring(0, name.length() - LessonNames.AT.length()) : name;
    ToDoubleFunction<Map<String, LessonFigure>> value =
        all -> requireNonNull(all.get(figure)).value();
    return step.slider().values().stream()
        .map(this::at)
        .filter(all -> all.containsKey(figure))
        .reduce(
            (best, next) ->
                direction
                            * LessonFigure.compare(
                                value.applyAsDouble(next), value.applyAsDouble(best))
                        > 0
                    ? next
                    : best)
        .map(all -> all.get(where ? LessonNames.SLIDER : figure));
  }

  private Map<String, LessonFigure> at(double value) {
    return bySlider.computeIfAbsent(value, unsolved -> measure(step.at(value)));
  }

  private Map<String, LessonFigure> measure(Project project) {
    progress.report("Working out the lesson's figures", 0);
    Map<String, LessonFigure> figures = LessonMeasures.of(step.topic(), project, planner, progress);
    Lesson.Slider slider = step.slider();
    slider
        .input()
        .get(project)
        .ifPresent(
            value ->
                figures.put(
                    LessonNames.SLIDER,
                    new LessonFigure(value, any -> slider.text(any, project.units()))));
    return figures;
  }
}
