package org.sustain.ui.start;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.geometry.Pos;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.sustain.importing.plant.Work;
import org.sustain.importing.plant.WorkWord;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.spreadsheets.Picker;

/** The types of work and the words that were found, each with what it is taken to mean. */
final class WorkPane extends VBox {
  private static final List<Picker.Item<Work>> MARKS =
      Stream.of(Work.values()).map(work -> Picker.Item.of(work, work.label())).toList();

  private final StartViewModel model;
  private final TableView<WorkWord> table =
      Nodes.named("work-words", Nodes.styled(Nodes.grown(new TableView<>()), Styles.DENSE));

  WorkPane(StartViewModel model) {
    super(6);
    this.model = model;
    getStyleClass().add("start-pane");
    TableColumn<WorkWord, WorkWord> mark = new TableColumn<>("Counts as");
    mark.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
    mark.setCellFactory(column -> new MarkCell());
    mark.setPrefWidth(180);
    mark.setSortable(false);
    add(
        "Type or word",
        260,
        word ->
            (word.isType() ? word.text() : Words.quoted(word.text()))
                + (word.mustAsk() ? " (a guess: check it)" : ""));
    table.getColumns().add(mark);

    add("Orders", 70, word -> Figures.grouped(word.orders()));
    add("Found in", 130, WorkWord::column);
    add("For example", 280, WorkWord::example);
    table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_FLEX_LAST_COLUMN);
    table.setAccessibleText("Types of work and words");
    table.setPlaceholder(Nodes.text("There are no finished work orders.", Styles.TEXT_MUTED));
    TextField own = Nodes.named("start-word", new TextField());
    own.setPromptText("Add a word of your own");
    own.setMinWidth(190);
    Nodes.explain(own, "Type a word that your descriptions use, press Enter, and mark it.");
    own.setOnAction(
        event -> {
          model.lookFor(own.getText());
          own.clear();
          event.consume();
        });
    HBox top =
        new HBox(
            12,
            Nodes.text(
                "Only a failure or a planned renewal gives a new part. Change whatever is wrong.",
                "hint"),
            Nodes.spacer(),
            own);
    top.setAlignment(Pos.CENTER_LEFT);
    getChildren().addAll(top, table);
  }

  void show(List<WorkWord> words) {
    table.getItems().setAll(words);
  }

  private void add(String title, double width, Function<WorkWord, String> text) {
    TableColumn<WorkWord, String> column = new TableColumn<>(title);
    column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
    column.setPrefWidth(width);
    column.setSortable(false);
    table.getColumns().add(column);
  }

  private final class MarkCell extends TableCell<WorkWord, WorkWord> {
    private final Picker<Work> picker =
        new Picker<>(
            "work-mark",
            "Counts as",
            String.join(
                "\n",
                Stream.of(Work.values()).map(work -> work.label() + ": " + work.help()).toList()),
            work -> model.questions().mark(getItem(), work.orElseThrow()));

    @Override
    protected void updateItem(@Nullable WorkWord word, boolean empty) {
      super.updateItem(word, empty);
      setGraphic(empty || word == null ? null : picker);
      if (!empty && word != null) {
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setAccessibleText(word.text() + " counts as");
        picker.offer(MARKS, Optional.of(model.questions().markOf(word)));
      }
    }
  }
}
