package org.sustain.reports;

import java.util.List;
import java.util.Optional;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.text.Figures;

/**
 * A guided lesson: a few steps on the live pages, each with a project of its own.
 *
 * @param summary a line for the list of lessons
 * @param takeaway what to remember, shown after the last step
 */
public record Lesson(String title, String summary, List<Step> steps, List<String> takeaway) {
  public Lesson {
    steps = List.copyOf(steps);
    takeaway = List.copyOf(takeaway);
  }

  /** The pages that a lesson can teach on. */
  public enum Topic {
    TRIGGERS,
    SCHEDULE,
    ACQUISITION,
    STRATEGY,
    PLAN;

    /** The views that a step can open the page on, the usual one first. */
    public List<String> views() {
      return switch (this) {
        case TRIGGERS ->
            List.of(
                "frontier",
                "effects",
                "reliability",
                "sensitivity",
                "conditions",
                "policies",
                "uncertainty");
        case SCHEDULE -> List.of("gantt", "compare", "steps", "studies");
        case ACQUISITION -> List.of("frontier", "positions", "costs", "ordering", "compare");
        case STRATEGY ->
            List.of(
                "frontier",
                "words",
                "table",
                "spares",
                "why",
                "what-if",
                "doubt",
                "compare",
                "watch");
        case PLAN ->
            List.of(
                "timeline",
                "late",
                "orders",
                "shutdowns",
                "jobs",
                "spend",
                "availability",
                "cost",
                "failures",
                "stockouts",
                "downtime",
                "spares",
                "years",
                "culprits",
                "averages");
      };
    }

    /** Whether the page's figures are those of the simulated plan. */
    boolean isSimulated() {
      return this == STRATEGY || this == PLAN;
    }
  }

  /**
   * One question, and the slider that answers it.
   *
   * @param project as the step starts, with the slider at its first setting
   * @param ghost whether the charts keep a ghost of how the step started
   * @param component the id of the one on the Triggers page; empty for the first with conditions
   */
  public record Step(
      Project project,
      Topic topic,
      String view,
      boolean ghost,
      String question,
      Slider slider,
      Optional<Passage> goal,
      List<Passage> explanation,
      Optional<String> component,
      List<Term> terms) {
    public Step {
      terms = List.copyOf(terms);
      explanation = List.copyOf(explanation);
    }

    /** A step that explains no terms, and leaves the choice of component to its page. */
    public Step(
        Project project,
        Topic topic,
        String view,
        boolean ghost,
        String question,
        Slider slider,
        Optional<Passage> goal,
        List<Passage> explanation) {
      this(
          project,
          topic,
          view,
          ghost,
          question,
          slider,
          goal,
          explanation,
          Optional.empty(),
          List.of());
    }

    /** The step's project with the slider at this value, and nothing decided by hand since. */
    public Project at(double value) {
      return slider.input().set(project, value);
    }
  }

  /** A word or a symbol that a step is the first to use, and what it means. */
  public record Term(String name, String meaning) {}

  /** One number of the project, and the values that it may be moved to, in order. */
  public record Slider(String label, NumberField<Project> input, List<Double> values) {
    public Slider {
      values = List.copyOf(values);
    }

    /** The value with its unit. */
    public String text(double value, Units units) {
      // A slider may stop at a value that was worked out, whose last digits are only noise.
      String number = Math.abs(value) >= 1_000 ? Figures.number(value) : Figures.stored(value);
      return (number + " " + input.unit(units)).strip();
    }
  }

  /** Words that hold only when every one of the comparisons does. */
  public record Passage(LessonText text, List<LessonCondition> when) {
    public Passage {
      when = List.copyOf(when);
    }

    public boolean holds(LessonFigures figures) {
      return when.stream().allMatch(test -> test.holds(figures));
    }
  }
}
