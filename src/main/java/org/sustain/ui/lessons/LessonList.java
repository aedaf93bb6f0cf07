package org.sustain.ui.lessons;

import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.reports.Lesson;
import org.sustain.text.Figures;
import org.sustain.ui.controls.Nodes;

/** The lessons to choose from. */
final class LessonList extends StackPane {
  private final LessonsViewModel model;
  private final VBox cards = new VBox(8);
  private final MenuButton copy =
      new MenuButton("Save a copy to edit", new FontIcon(Feather.EDIT_3));

  LessonList(LessonsViewModel model, ObservableValue<String> leaving) {
    this.model = model;
    Button leave =
        Nodes.named(
            "leave-lessons",
            Nodes.button(
                "",
                Feather.ARROW_LEFT,
                "Leave the lessons. Nothing of yours has changed.",
                model::leave));
    leave.textProperty().bind(leaving);
    Nodes.explain(
        copy, "Save a lesson's file, as the start of one of your own. Press F1 for the format.");
    VBox column =
        Nodes.styled(
            new VBox(
                new VBox(
                    2,
                    Nodes.text("Lessons", "headline"),
                    Nodes.text(
                        "Guess, move the slider, and read why. Each lesson has its own example, and"
                            + " leaves your project alone.",
                        "detail")),
                cards,
                new HBox(
                    10,
                    leave,
                    Nodes.spacer(),
                    copy,
                    Nodes.named(
                        "open-lesson",
                        Nodes.button(
                            "Open a lesson file…",
                            Feather.FOLDER,
                            "Open a lesson that you or a trainer wrote",
                            model::chooseAndOpen)))),
            "lesson-list");
    column.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    ScrollPane scroll = Nodes.scrolling(new StackPane(column));
    scroll.setFitToHeight(true);
    getChildren().add(scroll);
    model.entries().addListener((InvalidationListener) changed -> refresh());
    sceneProperty().addListener((property, before, now) -> Platform.runLater(this::focusNextToDo));
  }

  void refresh() {
    List<LessonsViewModel.Entry> entries = model.entries();
    cards
        .getChildren()
        .setAll(
            IntStream.range(0, entries.size()).mapToObj(i -> card(entries.get(i), i + 1)).toList());
    copy.getItems()
        .setAll(
            entries.stream()
                .filter(entry -> entry.file().isEmpty())
                .map(entry -> Nodes.item(entry.lesson().title() + "…", () -> model.saveCopy(entry)))
                .toList());
  }

  private void focusNextToDo() {
    // A scroll pane puts its content in the scene only once it has its skin.
    applyCss();
    IntStream.range(0, model.entries().size())
        .filter(index -> !model.isDone(model.entries().get(index)))
        .findFirst()
        .ifPresent(index -> cards.getChildren().get(index).requestFocus());
  }

  private Button card(LessonsViewModel.Entry entry, int number) {
    Lesson lesson = entry.lesson();
    boolean done = model.isDone(entry);
    Label badge =
        Nodes.styled(
            done ? new Label("", new FontIcon(Feather.CHECK)) : new Label(Integer.toString(number)),
            "badge");
    badge.pseudoClassStateChanged(PseudoClass.getPseudoClass("reached"), done);
    VBox words =
        new VBox(
            2,
            Nodes.styled(new Label(lesson.title()), "section-title"),
            Nodes.styled(new Label(lesson.summary()), "hint"));
    words.setAlignment(Pos.CENTER_LEFT);
    String state = done ? "Done" : Figures.count(lesson.steps().size(), "step");
    Label length = Nodes.styled(new Label(state), "hint");
    length.setMinWidth(USE_PREF_SIZE);
    HBox content = Nodes.styled(new HBox(14, badge, Nodes.grown(words), length), "content");
    Button card =
        Nodes.named("lesson-" + number, Nodes.styled(new Button("", content), "lesson-card"));
    card.setAccessibleText(lesson.title() + ". " + lesson.summary() + " " + state + ".");
    card.setOnAction(event -> model.choose(entry));
    return card;
  }
}
