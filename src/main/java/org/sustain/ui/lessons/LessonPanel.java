package org.sustain.ui.lessons;

import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.animation.PauseTransition;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Slider;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import javafx.util.Duration;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.project.Units;
import org.sustain.reports.Lesson;
import org.sustain.reports.LessonText;
import org.sustain.text.Figures;
import org.sustain.ui.controls.Nodes;

/** Beside the live page: the question, the slider, the goal and the explanation. */
final class LessonPanel extends BorderPane {
  private static final PseudoClass REACHED = PseudoClass.getPseudoClass("reached");
  private static final Duration GRACE = Duration.millis(150);
  private static final double STALE = 0.35;

  private final LessonsViewModel model;
  private final LessonsViewModel.Sitting sitting;
  private final StepViewModel step;
  private final Slider slider = Nodes.named("lesson-slider", new Slider());
  private final Button next;
  private Object gesture = new Object();
  private boolean following;

  LessonPanel(LessonsViewModel model, LessonsViewModel.Sitting sitting) {
    this.model = model;
    this.sitting = sitting;
    this.step = sitting.step();
    next =
        Nodes.named(
            "lesson-next",
            Nodes.styled(
                Nodes.button("", Feather.ARROW_RIGHT, "Go on (Page Down)", this::goOn),
                Styles.ACCENT));
    next.setContentDisplay(ContentDisplay.RIGHT);
    Button back =
        Nodes.named(
            "lesson-back",
            Nodes.button("Back", Feather.ARROW_LEFT, "The step before (Page Up)", model::back));
    Button reset =
        Nodes.named(
            "lesson-reset",
            Nodes.button(
                "Reset", Feather.ROTATE_CCW, "Put everything back as it started", model::reset));
    Label place = Nodes.named("lesson-place", Nodes.styled(new Label(), "hint"));
    place.setMinWidth(USE_PREF_SIZE);
    setTop(
        Nodes.styled(
            new HBox(
                Nodes.text(sitting.lesson().title(), "lesson-title"),
                Nodes.spacer(),
                place,
                Nodes.named(
                    "close-lesson",
                    Nodes.tool(Feather.X, "Close this lesson, and see them all", model::show))),
            "head"));
    setBottom(Nodes.styled(new HBox(back, reset, Nodes.spacer(), next), "foot"));
    getStyleClass().add("lesson-panel");

    Node working = working();
    // Only while it is on screen, so that the model does not keep old panels alive.
    Nodes.follow(
        model.finished().when(sceneProperty().isNotNull()),
        finished -> {
          setCenter(finished ? Nodes.scrolling(takeaway()) : working);
          place.setText(
              finished ? "Done" : sitting.index() + 1 + " of " + sitting.lesson().steps().size());
          back.setDisable(!finished && sitting.index() == 0);
          String onward = model.following().isPresent() ? "Next lesson" : "All lessons";
          next.setText(finished ? onward : sitting.isLast() ? "Finish" : "Next");
          Platform.runLater((finished ? next : slider)::requestFocus);
        });
    addEventFilter(KeyEvent.KEY_PRESSED, this::turn);
  }

  /** The keys that a presenter's clicker sends. */
  void turn(KeyEvent event) {
    if (event.getCode() == KeyCode.PAGE_DOWN) {
      goOn();
      event.consume();
    } else if (event.getCode() == KeyCode.PAGE_UP) {
      model.back();
      event.consume();
    }
  }

  private void goOn() {
    if (model.finished().get()) {
      model.following().ifPresentOrElse(model::choose, model::show);
    } else {
      model.next();
    }
  }

  private Node working() {
    VBox passages = Nodes.named("lesson-explanation", new VBox(8));
    Nodes.follow(
        step.said(),
        said ->
            passages
                .getChildren()
                .setAll(said.passages().stream().map(LessonPanel::flow).toList()));
    // As on the page itself, figures that are more than a moment old are dimmed.
    PauseTransition grace = new PauseTransition(GRACE);
    grace.setOnFinished(event -> passages.setOpacity(STALE));
    step.busy()
        .addListener(
            (property, before, busy) -> {
              grace.stop();
              passages.setOpacity(1);
              if (busy) {
                grace.play();
              }
            });
    Hyperlink reveal = Nodes.named("lesson-reveal", new Hyperlink("Explain it now"));
    reveal.setOnAction(event -> step.explained().set(true));
    Node guess =
        new VBox(
            4,
            Nodes.text(
                "Guess first. Then move the slider, and the explanation follows it.", "hint"),
            reveal);
    ScrollPane explanation =
        Nodes.scrolling(
            Nodes.styled(
                new VBox(
                    Nodes.shownWhile(step.explained().not(), guess),
                    Nodes.shownWhile(step.explained(), passages),
                    Nodes.shownWhile(
                        step.byHand(),
                        Nodes.named(
                            "lesson-by-hand",
                            Nodes.text(
                                "These figures include your change on the page. Moving the slider"
                                    + " takes it back.",
                                "hint"))),
                    terms()),
                "body"));
    explanation.setFocusTraversable(true);
    explanation.setAccessibleText("Explanation");
    return new VBox(
        Nodes.styled(
            new VBox(
                Nodes.named("lesson-question", Nodes.text(step.step().question(), "question")),
                slider(),
                goal()),
            "body"),
        Nodes.grown(explanation));
  }

  /** These show from the start, since the question and the chart use them. */
  private Node terms() {
    VBox terms = Nodes.named("lesson-terms", Nodes.styled(new VBox(), "terms"));
    for (Lesson.Term term : step.step().terms()) {
      terms
          .getChildren()
          .add(
              flow(
                  List.of(
                      new LessonText.Run(term.name() + ": ", true),
                      new LessonText.Run(term.meaning(), false))));
    }
    terms.setVisible(!terms.getChildren().isEmpty());
    return terms;
  }

  private Node slider() {
    Lesson.Slider input = step.step().slider();
    Units units = step.step().project().units();
    Label value = Nodes.named("lesson-value", Nodes.styled(new Label(), "value"));
    value.setMinWidth(USE_PREF_SIZE);
    slider.setMax(input.values().size() - 1);
    slider.setMajorTickUnit(1);
    slider.setMinorTickCount(0);
    slider.setBlockIncrement(1);
    slider.setSnapToTicks(true);
    slider
        .accessibleTextProperty()
        .bind(value.textProperty().map(text -> input.label() + ", " + text));
    Nodes.explain(slider, input.input().help());
    Nodes.follow(
        step.value(),
        now -> {
          value.setText(now.isPresent() ? input.text(now.getAsDouble(), units) : "not set");
          if (!slider.isValueChanging()) {
            following = true;
            now.ifPresent(number -> slider.setValue(step.notchOf(number)));
            following = false;
          }
        });
    slider.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> gesture = new Object());
    slider
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!following) {
                step.move((int) Math.round(now.doubleValue()), gesture);
              }
            });
    return Nodes.styled(
        new VBox(new HBox(8, Nodes.text(input.label()), Nodes.spacer(), value), slider), "knob");
  }

  private Node goal() {
    HBox goal = Nodes.named("lesson-goal", Nodes.styled(new HBox(), "goal"));
    Nodes.follow(
        step.said(),
        said -> {
          goal.pseudoClassStateChanged(REACHED, said.reached());
          List<LessonText.Run> runs = new ArrayList<>(said.goal());
          runs.add(0, new LessonText.Run(said.reached() ? "Done: " : "Try: ", true));
          goal.getChildren()
              .setAll(
                  new FontIcon(said.reached() ? Feather.CHECK_CIRCLE : Feather.TARGET),
                  Nodes.grown(flow(runs)));
        });
    return Nodes.shownWhile(step.said().map(said -> !said.goal().isEmpty()), goal);
  }

  private Node takeaway() {
    VBox body = Nodes.named("lesson-takeaway", Nodes.styled(new VBox(), "body"));
    List<String> points = sitting.lesson().takeaway();
    body.getChildren()
        .add(
            Nodes.text(
                points.isEmpty() ? "That was the last step." : "What to remember", "question"));
    points.forEach(
        point -> body.getChildren().add(flow(List.of(new LessonText.Run(point, false)))));
    long goals = sitting.lesson().steps().stream().filter(each -> each.goal().isPresent()).count();
    if (goals > 0) {
      body.getChildren()
          .add(
              Nodes.named(
                  "lesson-score",
                  Nodes.text(
                      "You reached "
                          + model.goalsReached()
                          + " of "
                          + Figures.count(goals, "goal")
                          + ".",
                      "hint")));
    }
    return body;
  }

  private static TextFlow flow(List<LessonText.Run> runs) {
    TextFlow flow = Nodes.styled(new TextFlow(), "prose");
    runs.forEach(
        run ->
            flow.getChildren()
                .add(Nodes.styled(new Text(run.text()), run.isFigure() ? "strong" : "plain")));
    flow.setMinHeight(USE_PREF_SIZE);
    flow.setAccessibleRole(AccessibleRole.TEXT);
    flow.setAccessibleText(runs.stream().map(LessonText.Run::text).collect(joining()));
    return flow;
  }
}
