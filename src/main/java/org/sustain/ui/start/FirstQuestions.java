package org.sustain.ui.start;

import java.util.List;
import java.util.OptionalDouble;
import javafx.beans.property.StringProperty;
import javafx.geometry.Pos;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Units;
import org.sustain.project.UseCalendar;
import org.sustain.text.Figures;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Document;

/** The questions that an import asks, for a project that is typed in by hand. */
public final class FirstQuestions extends HBox {
  private static final double HOURS_IN_A_DAY = 24;

  public FirstQuestions(Document document, Runnable chooseFiles) {
    super(16);
    getStyleClass().add("first-questions");
    setAlignment(Pos.TOP_LEFT);
    for (Field field : fields()) {
      Form form = new Form(document, List.of(field));
      form.setPrefWidth(190);
      getChildren().add(form);
    }
    VBox files =
        new VBox(
            3,
            Nodes.text("Then add components below, or", "field-label"),
            Nodes.button(
                "Start from your files…",
                Feather.UPLOAD,
                "Choose your register, work orders, readings, quotes and stock",
                chooseFiles));
    getChildren().addAll(Nodes.spacer(), files);
  }

  /** Whether the project is still so new that these questions should be shown. */
  public static boolean suit(Project project) {
    return project.components().isEmpty()
        && project.operations().isPresent()
        && project.units().time().equals("hours");
  }

  static void copyAnswers(Document document, Questions questions) {
    List<StringProperty> answers =
        List.of(questions.today, questions.downtimeCost, questions.crews);
    List<Field> fields = fields();
    for (int i = 0; i < fields.size(); i++) {
      String typed = fields.get(i).shown(document);
      if (!typed.isBlank()) {
        answers.get(i).set(typed);
      }
    }
  }

  static List<Field> fields() {
    Field start = Fields.of(Focus.PROJECT.in(Project.CALENDAR), UseCalendar.START);
    return List.of(
        start
            .labelled(Questions.TODAY)
            .writing(
                (project, typed) -> {
                  UseCalendar calendar = start.writer().apply(project, typed).calendar();
                  return project.withCalendar(
                      UseCalendar.USE_PER_DAY.set(calendar, perDay(project)));
                }),
        downtime(),
        Fields.of(Focus.OPERATIONS, Operations.CREWS));
  }

  /**
   * The cost of downtime is asked for by the day, which people know better than the project's
   * figure for each hour.
   */
  private static Field downtime() {
    Field hourly = Field.number(Focus.SCHEDULING, SchedulingSettings.DOWNTIME_PENALTY);
    return new Field(
        hourly.place(),
        Field.Look.of(Field.Kind.NUMBER, Questions.DOWNTIME, hourly.look().help())
            .in(Units::currency),
        project -> {
          OptionalDouble cost = project.scheduling().downtimePenalty();
          return cost.isEmpty()
              ? ""
              : Figures.grouped(Figures.rounded(cost.getAsDouble() * perDay(project), 10));
        },
        (project, typed) ->
            project.withScheduling(
                SchedulingSettings.DOWNTIME_PENALTY.set(
                    project.scheduling(),
                    typed.isBlank()
                        ? OptionalDouble.empty()
                        : OptionalDouble.of(Field.parse(typed) / perDay(project)))));
  }

  private static double perDay(Project project) {
    return project.calendar().usePerDay().stream()
        .filter(use -> use > 0)
        .findFirst()
        .orElse(HOURS_IN_A_DAY);
  }
}
