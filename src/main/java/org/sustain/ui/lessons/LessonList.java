package org.sustain.ui.lessons;

import java.util.List;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.beans.InvalidationListener;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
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
import org.sustain.ui.lessons.LessonShelf.Entry;

/** The lessons to choose from. */
final class LessonList extends StackPane {
  private static final double CARD_PADDING = 32;

  private final LessonsViewModel model;
  private final VBox cards = new VBox(6);
  private final MenuButton copy = new MenuButton("Save a copy", new FontIcon(Feather.COPY));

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
    Nodes.explain(copy, "Save a lesson's file, to hand out or to change. Press F1 for the format.");
    ScrollPane scroll = Nodes.scrolling(cards);
    VBox column =
        Nodes.styled(
            new VBox(
                new VBox(
                    2,
                    Nodes.text("Lessons", "headline"),
                    Nodes.text(
                        "Guess, move the slider, and read why. Each lesson has its own example, and"
                            + " leaves your project alone. To make one of your own, turn to a page"
                            + " of your project and choose Lessons > Make an Exercise.",
                        "detail")),
                scroll,
                new HBox(
                    10,
                    leave,
                    Nodes.spacer(),
                    Nodes.named(
                        "reset-lessons",
                        Nodes.button(
                            "Reset all",
                            Feather.ROTATE_CCW,
                            "Clear every tick, ready for the next class. Your own lessons stay"
                                + " listed.",
                            model::resetAll)),
                    copy,
                    Nodes.named(
                        "open-lesson",
                        Nodes.button(
                            "Open a lesson file…",
                            Feather.FOLDER,
                            "Open a lesson that you or a trainer wrote",
                            model::chooseAndOpen)))),
            "lesson-list");
    column.setMaxHeight(USE_PREF_SIZE);
    column.setMinHeight(0);
    getChildren().add(column);
    model.classroom().addListener((property, before, now) -> refresh());
    model.entries().addListener((InvalidationListener) changed -> refresh());
    sceneProperty().addListener((property, before, now) -> Platform.runLater(this::focusNextToDo));
  }

  void refresh() {
    List<Entry> entries = model.entries();
    cards
        .getChildren()
        .setAll(
            IntStream.range(0, entries.size()).mapToObj(i -> row(entries.get(i), i + 1)).toList());
    copy.getItems()
        .setAll(
            entries.stream()
                .filter(entry -> !entry.lesson().steps().isEmpty())
                .map(entry -> Nodes.item(entry.lesson().title() + "…", () -> model.saveCopy(entry)))
                .toList());
  }

  private void focusNextToDo() {
    // A scroll pane puts its content in the scene only once it has its skin.
    applyCss();
    IntStream.range(0, model.entries().size())
        .filter(index -> !model.isDone(model.entries().get(index)))
        .findFirst()
        .ifPresent(index -> cards.lookup("#lesson-" + (index + 1)).requestFocus());
  }

  private Node row(Entry entry, int number) {
    HBox row = new HBox(4, Nodes.grown(card(entry, number)));
    row.setAlignment(Pos.CENTER_LEFT);
    if (entry.file().isPresent()) {
      row.getChildren()
          .add(
              Nodes.named(
                  "remove-lesson-" + number,
                  Nodes.tool(
                      Feather.X, "Take this lesson off the list", () -> model.remove(entry))));
    }
    return row;
  }

  private String state(Entry entry) {
    int steps = entry.lesson().steps().size();
    if (steps == 0) {
      return "Not readable";
    }
    if (model.isDone(entry)) {
      return "Done";
    }
    return model.ticks(entry) == 0
        ? Figures.count(steps, "step")
        : model.ticks(entry) + " of " + steps + " done";
  }

  private Button card(Entry entry, int number) {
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
    String state = state(entry);
    Label length = Nodes.styled(new Label(state), "hint");
    length.setMinWidth(USE_PREF_SIZE);
    HBox content = Nodes.styled(new HBox(14, badge, Nodes.grown(words), length), "content");
    Button card =
        Nodes.named("lesson-" + number, Nodes.styled(new Button("", content), "lesson-card"));
    content.prefWidthProperty().bind(card.widthProperty().subtract(CARD_PADDING));
    card.setPrefWidth(0);
    card.setAccessibleText(lesson.title() + ". " + lesson.summary() + " " + state + ".");
    card.setOnAction(event -> model.choose(entry));
    return card;
  }
}
