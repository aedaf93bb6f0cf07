package org.sustain.ui.start;

import atlantafx.base.theme.Styles;
import java.io.File;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.geometry.Dimension2D;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextField;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.importing.plant.PlantFiles;
import org.sustain.importing.plant.Unmatched;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.controls.Stages;

/** What was found in the planner's files, and the few questions that they leave open. */
public final class StartView extends VBox {
  private static final Dimension2D FIRST_SIZE = new Dimension2D(1040, 660);
  private static final Dimension2D LEAST_SIZE = new Dimension2D(760, 520);

  private final StartViewModel model;
  private final Label headline = Nodes.named("start-headline", Nodes.text("", "headline"));
  private final Label detail = Nodes.named("start-detail", Nodes.text("", "detail"));
  private final VBox obstacle = Nodes.named("start-obstacle", Nodes.styled(new VBox(), "question"));
  private final FlowPane questions = Nodes.styled(new FlowPane(), "asked");
  private final StringProperty money = new SimpleStringProperty("");
  private final WorkPane work;
  private final FilesPane tables;
  private final ResultTable<Unmatched> unmatched;
  private final VBox notes = Nodes.styled(new VBox(6), "start-pane");
  private final Tab unmatchedTab;
  private final Tab filesTab;
  private final Tab notesTab = Nodes.tab("notes", "Notes", Nodes.scrolling(notes));
  private final TabPane tabs;

  private StartView(StartViewModel model) {
    this.model = model;
    work = new WorkPane(model);
    tables = new FilesPane(model);
    unmatched =
        Nodes.named("unmatched", new ResultTable<>(model.services(), "Every row was used."));
    unmatchedTab = Nodes.tab("unmatched", "", unmatched);
    filesTab = Nodes.tab("files", "Files", Nodes.scrolling(tables));
    tabs =
        Nodes.tabs(
            Nodes.tab("work", "Which work is a breakdown?", work),
            filesTab,
            unmatchedTab,
            notesTab);
    tabs.setPrefHeight(0);
    tabs.mouseTransparentProperty().bind(model.background().busy());
    questions.setMinHeight(USE_PREF_SIZE);
    obstacle.setMinHeight(USE_PREF_SIZE);
    getStyleClass().add("import");
    getChildren()
        .addAll(
            new VBox(2, headline, detail),
            Nodes.shownWhile(model.obstacle().map(Optional::isPresent), obstacle),
            questions,
            Nodes.grown(tabs),
            buttons());
    ask(List.of(), "");
    Nodes.follow(model.files(), this::show);
    Nodes.follow(model.obstacle(), this::explain);
    setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
          }
        });
    setOnDragDropped(
        event -> {
          model.add(event.getDragboard().getFiles().stream().map(File::toPath).toList());
          event.setDropCompleted(true);
        });
  }

  /** Shows the dialog over the window in use, and returns at once. */
  public static void open(StartViewModel model) {
    if (model.closed().get()) {
      return;
    }
    StartView view = new StartView(model);
    Scene scene = new Scene(view);
    Stage stage = Stages.importDialog(scene, FIRST_SIZE, LEAST_SIZE);
    stage.setTitle(model.isUpdate() ? "Add Exports to the Log" : "Start from Your Files");
    stage.setOnHidden(event -> model.close());
    model.closed().addListener((property, before, now) -> stage.close());
    stage.show();
    view.focusOnFirstQuestion();
  }

  private void focusOnFirstQuestion() {
    lookup(model.isUpdate() ? "#start-today" : "#start-downtime").requestFocus();
  }

  private void show(Optional<PlantFiles> files) {
    headline.setText(model.headline());
    detail.setText(model.detail());
    tabs.setVisible(files.isPresent());
    files.ifPresent(
        read -> {
          ask(read.otherCurrencies(), read.currency());
          work.show(read.words());
          tables.show(read.tables());
          long unused = read.tables().stream().mapToLong(FilesPane::unusedColumns).sum();
          filesTab.setText(
              unused == 0 ? "Files" : "Files (" + Figures.count(unused, "column") + " not used)");
          money.set(read.currency());
          unmatched.show(Unmatched.table(read.unmatched()));
          unmatchedTab.setText(
              "Rows that matched nothing (" + Figures.grouped(read.unmatched().size()) + ")");
          notesTab.setText("Notes (" + Figures.grouped(read.notes().size()) + ")");
          notes.getChildren().setAll(read.notes().stream().map(Nodes::text).toList());
          if (read.notes().isEmpty()) {
            notes.getChildren().add(Nodes.text("Nothing was left out or taken for granted."));
          }
          if (read.words().isEmpty() || read.tables().stream().anyMatch(FilesPane::needsHelp)) {
            tabs.getSelectionModel().select(filesTab);
          }
        });
  }

  /** The usual questions stay in place, so that typing is not broken off when the files arrive. */
  private void ask(List<String> otherCurrencies, String currency) {
    Questions asked = model.questions();
    if (questions.getChildren().isEmpty()) {
      questions
          .getChildren()
          .add(
              input("today", Questions.TODAY, asked.today, "", "Ages are counted up to this day."));
      if (!model.isUpdate()) {
        questions
            .getChildren()
            .addAll(
                input(
                    "downtime",
                    Questions.DOWNTIME,
                    asked.downtimeCost,
                    "Assume it",
                    "What you lose when the plant, or one unit of a fleet, stands for a whole day."
                        + " A rough figure is far better than none."),
                input(
                    "crews",
                    Questions.CREWS,
                    asked.crews,
                    "No limit",
                    "How many jobs can be under way at once."));
      }
    }
    questions.getChildren().remove(model.isUpdate() ? 1 : 3, questions.getChildren().size());
    for (String other : otherCurrencies) {
      questions
          .getChildren()
          .add(
              input(
                  "rate-" + other,
                  "One " + other + " in " + currency,
                  asked.rate(other),
                  "Leave its amounts out",
                  "Some amounts are in " + other + ". Without a rate, they are not used."));
    }
  }

  private Node input(
      String id, String question, StringProperty text, String whenEmpty, String help) {
    TextField field = Nodes.named("start-" + id, new TextField());
    field.textProperty().bindBidirectional(text);
    field.setPromptText(whenEmpty);
    field.setPrefColumnCount(13);
    Nodes.explain(field, help);
    Label label = Nodes.styled(new Label(question), "field-label");
    label.setLabelFor(field);
    if (question.equals(Questions.DOWNTIME)) {
      label.textProperty().bind(money.map(currency -> Column.titled(question, currency)));
    }
    return Nodes.styled(new VBox(label, field), "field");
  }

  private void explain(Optional<StartViewModel.Obstacle> found) {
    headline.setText(model.headline());
    found.ifPresent(
        what -> {
          FlowPane replies = Nodes.styled(new FlowPane(), "answers");
          for (var reply : what.replies()) {
            Button button = new Button(reply.getKey());
            button.setMnemonicParsing(false);
            button.setOnAction(
                event -> {
                  focusOnFirstQuestion();
                  reply.getValue().run();
                });
            replies.getChildren().add(button);
          }
          obstacle.getChildren().setAll(Nodes.text(what.message()));
          if (!what.replies().isEmpty()) {
            obstacle.getChildren().add(replies);
          }
        });
  }

  private Node buttons() {
    ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
    bar.progressProperty().bind(model.background().fraction());
    Label stage = Nodes.styled(new Label(), "hint");
    stage.textProperty().bind(model.background().stage());
    HBox progress = new HBox(8, stage, bar);
    progress.setAlignment(Pos.CENTER_RIGHT);
    Button cancel = Nodes.named("start-cancel", new Button("Cancel"));
    cancel.setCancelButton(true);
    cancel.setOnAction(event -> model.close());
    Button finish =
        Nodes.named(
            "start-finish", new Button(model.isUpdate() ? "Add to the Log" : "Make My Plan"));
    finish.setDefaultButton(true);
    finish.setOnAction(event -> model.finish());
    finish
        .disableProperty()
        .bind(
            model
                .background()
                .busy()
                .flatMap(busy -> model.files().map(files -> busy || files.isEmpty())));
    return Nodes.styled(
        new HBox(
            Nodes.button(
                "Add Files…",
                Feather.PLUS,
                "Or drop more files on this window.",
                model::chooseMore),
            Nodes.button(
                "Read Again",
                Feather.REFRESH_CW,
                "Read the files again after correcting and saving one.",
                model::read),
            Nodes.shownWhile(
                model.files().map(files -> model.isOneFile()),
                Nodes.button(
                    "Import as a Table…",
                    Feather.GRID,
                    "Fill the project's own fields from this file, column by column.",
                    model::importAsSheet)),
            Nodes.spacer(),
            Nodes.shownWhile(model.background().busy(), progress),
            cancel,
            finish),
        "buttons");
  }
}
