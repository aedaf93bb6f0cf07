package org.sustain.reports;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.text.Internal;

/**
 * What a step's texts are filled from: the figures now, at the start, and at their extremes along
 * the slider. The last two are solved when first asked for, so use it on the solver's thread.
 */
public final class LessonFigures {
  private final Lesson.Step step;
  private final Planner planner;
  private final Map<Project, Map<String, LessonFigure>> solved;
  private final Project now;
  private final Progress progress;

  private LessonFigures(
      Lesson.Step step,
      Planner planner,
      Map<Project, Map<String, LessonFigure>> solved,
      Project now,
      Progress progress) {
    this.step = step;
    this.planner = planner;
    this.solved = solved;
    this.now = now;
    this.progress = progress;
    // Now, so that a project that cannot be solved is refused before any text is filled.
    figures(now);
  }

  /** Gives a step's figures for each project that the learner makes, remembering what it can. */
  public static BiFunction<Project, Progress, LessonFigures> of(Lesson.Step step) {
    return of(step, new Planner());
  }

  /** As {@link #of(Lesson.Step)}, sharing the answers of the planner behind the step's page. */
  @Internal
  public static BiFunction<Project, Progress, LessonFigures> of(Lesson.Step step, Planner planner) {
    Map<Project, Map<String, LessonFigure>> solved = new HashMap<>();
    return (project, progress) -> new LessonFigures(step, planner, solved, project, progress);
  }

  /**
   * Solves the start of the step.
   *
   * @throws Refusal if its project lacks what its page needs
   */
  public static void rehearse(Lesson.Step step) {
    LessonMeasures.of(step.topic(), step.component(), step.project(), new Planner(), Progress.NONE);
  }

  /**
   * The figures that a page has for this project, by name, each as a lesson would quote it.
   *
   * @throws Refusal if the project lacks what the page needs
   */
  @Internal
  public static Map<String, String> quoted(
      Lesson.Topic topic,
      Optional<String> component,
      Project project,
      Planner planner,
      Progress progress) {
    Map<String, String> texts = new HashMap<>();
    LessonMeasures.of(topic, component, project, planner, progress)
        .forEach((name, figure) -> texts.put(name, figure.text()));
    return texts;
  }

  Optional<LessonFigure> get(String name) {
    if (name.startsWith(LessonNames.START)) {
      return in(step.project(), name.substring(LessonNames.START.length()));
    }
    if (name.startsWith(LessonNames.LEAST)) {
      return extreme(name.substring(LessonNames.LEAST.length()), -1);
    }
    if (name.startsWith(LessonNames.MOST)) {
      return extreme(name.substring(LessonNames.MOST.length()), 1);
    }
    return in(now, name);
  }

  /** Where several settings tie, the first. */
  private Optional<LessonFigure> extreme(String name, int direction) {
    boolean where = name.endsWith(LessonNames.AT);
    String figure = where ? name.substring(0, name.length() - LessonNames.AT.length()) : name;
    ToDoubleFunction<Project> value = project -> in(project, figure).orElseThrow().value();
    return step.slider().values().stream()
        .map(step::at)
        .filter(project -> in(project, figure).isPresent())
        .reduce(
            (best, next) -> {
              int order =
                  LessonFigure.compare(value.applyAsDouble(next), value.applyAsDouble(best));
              return direction * order > 0 ? next : best;
            })
        .flatMap(project -> in(project, where ? LessonNames.SLIDER : figure));
  }

  private Optional<LessonFigure> in(Project project, String name) {
    if (name.equals(LessonNames.SLIDER)) {
      Lesson.Slider slider = step.slider();
      return slider.input().get(project).stream()
          .mapToObj(value -> new LessonFigure(value, any -> slider.text(any, project.units())))
          .findFirst();
    }
    for (LessonVariant variant : LessonVariant.values()) {
      if (step.topic().isSimulated() && name.startsWith(variant.prefix())) {
        return variant
            .of(project)
            .flatMap(other -> in(other, name.substring(variant.prefix().length())));
      }
    }
    return Optional.ofNullable(figures(project).get(name));
  }

  private Map<String, LessonFigure> figures(Project project) {
    progress.report("Working out the lesson's figures", 0);
    return solved.computeIfAbsent(
        project,
        unsolved -> LessonMeasures.of(step.topic(), step.component(), project, planner, progress));
  }
}
