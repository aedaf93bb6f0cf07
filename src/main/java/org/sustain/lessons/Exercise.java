package org.sustain.lessons;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.sustain.project.Bounds;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.reports.Lesson;
import org.sustain.text.Figures;

/**
 * A lesson of one step, as a trainer describes it in the window.
 *
 * @param explanation the trainer's words for after the first move; it may be empty
 * @param values the slider's settings, in rising order
 */
public record Exercise(
    Scene scene,
    String title,
    String question,
    String explanation,
    LessonInputs.Input input,
    List<Double> values,
    Goal goal) {
  public static final int LONGEST_TITLE = LessonReader.LONGEST_TITLE;
  public static final int LONGEST_TEXT = LessonReader.LONGEST_TEXT;
  private static final int MOST_NOTCHES = 20;

  /**
   * The page as it stands.
   *
   * @param component the id of the one on the Triggers page
   */
  public record Scene(
      Project project, Lesson.Topic topic, String view, Optional<String> component) {}

  /**
   * A figure, and the level that it must reach.
   *
   * @param level in percent, if the figure is a share
   */
  public record Goal(GoalFigure figure, boolean atLeast, double level) {
    String test() {
      String number = BigDecimal.valueOf(level).stripTrailingZeros().toPlainString();
      return figure.name() + (atLeast ? " >= " : " <= ") + number + (figure.isShare() ? "%" : "");
    }

    String words(Units units) {
      String amount = Figures.grouped(level) + (figure.isShare() ? "" : " ") + figure.unit(units);
      return "Bring %s to %s or %s."
          .formatted(figure.words(), amount.strip(), atLeast ? "more" : "less");
    }
  }

  /** The slider's first setting: the project's own value or, if it has none, the lowest. */
  double start() {
    return input.field().get(scene.project()).orElse(values.get(0));
  }

  /** Both ends, round values between them, and the project's own value. */
  public static List<Double> settings(
      NumberField<Project> field, Project project, double from, double to) {
    double round = Figures.roundStep((to - from) / MOST_NOTCHES);
    Bounds.Range range = field.bounds().range();
    BigDecimal step = new BigDecimal(range.whole() ? Math.ceil(round) : round, new MathContext(3));
    TreeSet<Double> values = new TreeSet<>(List.of(from, to));
    long first = (long) Math.ceil(from / step.doubleValue());
    for (int i = 0; i <= MOST_NOTCHES; i++) {
      double value = step.multiply(BigDecimal.valueOf(first + i)).doubleValue();
      if (from < value && value < to) {
        values.add(value);
      }
    }
    field.get(project).ifPresent(values::add);
    return List.copyOf(values);
  }
}
