package org.sustain.ui.spreadsheets;

import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.ProgressIndicator;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.importing.sheets.CellFault;
import org.sustain.tables.Setting;
import org.sustain.tables.UnreadableTable;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Stages;

/** The import dialog. */
final class ImportView extends VBox {
  private static final PseudoClass BAD = PseudoClass.getPseudoClass("bad");
  private static final Dimension2D FIRST_SIZE = new Dimension2D(1100, 660);
  private static final Dimension2D LEAST_SIZE = new Dimension2D(760, 520);
  private static final double FINDING_HEIGHT = 25;
  private static final int MOST_FINDINGS_IN_VIEW = 6;

  private final ImportViewModel model;
  private final Label headline = Nodes.named("import-headline", Nodes.text("Reading…", "headline"));
  private final Label advice = Nodes.text("", "detail");
  private final VBox question = Nodes.styled(new VBox(), "question");
  private final ReadingChoices choices;
  private final ConversionPane conversion;
  private final Preview preview;
  private final ListView<ImportState.Finding> findings = new ListView<>();

  private ImportView(ImportViewModel model) {
    this.model = model;
    this.choices = new ReadingChoices(model);
    this.conversion = new ConversionPane(model);
    this.preview = new Preview(model);
    getStyleClass().add("import");
    question.managedProperty().bind(question.visibleProperty());
    question.setMinHeight(USE_PREF_SIZE);
    preview.setPrefHeight(0);
    getChildren()
        .addAll(
            new VBox(2, headline, advice),
            choices,
            question,
            conversion,
            Nodes.grown(preview),
            findingsList(),
            buttons());
    model.state().addListener((property, before, now) -> update());
    model.shown().addListener((property, before, now) -> update());
    update();
  }

  /** Shows the dialog over the window in use, and returns at once. */
  static void open(ImportViewModel model) {
    if (model.closed().get()) {
      return;
    }
    Scene scene = new Scene(new ImportView(model));
    Stage stage = Stages.importDialog(scene, FIRST_SIZE, LEAST_SIZE);
    stage.setTitle(model.title());
    stage.setOnHidden(event -> model.close());
    model.closed().addListener((property, before, now) -> stage.close());
    stage.show();
    // Otherwise Read Again, the only control there is while reading, would take the Enter key.
    scene.getRoot().requestFocus();
  }

  private void update() {
    ImportState state = model.state().get();
    boolean unread = state.equals(ImportState.UNREAD);
    headline.setText(unread ? "Reading…" : state.headline());
    advice.setText(state.advice());
    question.setVisible(state.obstacle().isPresent());
    state.obstacle().ifPresent(this::ask);
    choices.update();
    conversion.update();
    preview.update();
    preview.setVisible(model.part().isPresent());
  }

  private void ask(UnreadableTable obstacle) {
    FlowPane answers = Nodes.styled(new FlowPane(), "answers");
    for (Setting.Answer answer : obstacle.answers()) {
      Button button = new Button(answer.label());
      button.setMnemonicParsing(false);
      button.setOnAction(
          event -> model.set(obstacle.setting().orElseThrow(), Optional.of(answer.value())));
      answers.getChildren().add(button);
    }
    question.getChildren().setAll(Nodes.text(obstacle.getMessage()));
    if (!answers.getChildren().isEmpty()) {
      question.getChildren().add(answers);
    }
  }

  private ListView<ImportState.Finding> findingsList() {
    findings.setId("import-findings");
    findings.getStyleClass().add("findings");
    findings.setAccessibleText("Problems and notes");
    findings.setCellFactory(list -> new FindingCell());
    findings.setMinHeight(USE_PREF_SIZE);
    findings
        .getSelectionModel()
        .selectedItemProperty()
        .addListener(
            (property, before, now) ->
                Optional.ofNullable(now)
                    .flatMap(ImportState.Finding::cell)
                    .ifPresent(this::reveal));
    findings.managedProperty().bind(findings.visibleProperty());
    Nodes.follow(
        model.state(),
        state -> {
          List<ImportState.Finding> found = state.findings();
          findings.setVisible(!found.isEmpty());
          findings.setItems(FXCollections.observableList(found));
          // One line more, for those that wrap.
          findings.setPrefHeight(
              FINDING_HEIGHT * Math.min(found.size() + 1, MOST_FINDINGS_IN_VIEW));
        });
    return findings;
  }

  private void reveal(CellFault cell) {
    List<String> names =
        model.state().get().tables().stream().map(part -> part.sheet().name()).toList();
    if (names.contains(cell.sheet())) {
      model.shown().set(names.indexOf(cell.sheet()));
      preview.reveal(cell);
    }
  }

  private HBox buttons() {
    Button again =
        Nodes.button(
            "Read Again",
            Feather.REFRESH_CW,
            "Read the file again after correcting and saving it.",
            model::read);
    again.setVisible(model.isFromFile());
    ProgressIndicator working = new ProgressIndicator();
    working.setPrefSize(20, 20);
    Button cancel = Nodes.named("import-cancel", new Button("Cancel"));
    cancel.setCancelButton(true);
    cancel.setOnAction(event -> model.close());
    Button apply = Nodes.named("import-apply", new Button("Import"));
    apply.setDefaultButton(true);
    apply.setOnAction(event -> model.apply());
    apply
        .disableProperty()
        .bind(
            Bindings.createBooleanBinding(
                () -> !model.canApply(), model.confirmed(), model.busy(), model.state()));
    return Nodes.styled(
        new HBox(again, Nodes.spacer(), Nodes.shownWhile(model.busy(), working), cancel, apply),
        "buttons");
  }

  /** Wraps, so that the fix at the end of a long message is never cut off. */
  private static final class FindingCell extends ListCell<ImportState.Finding> {
    FindingCell() {
      setWrapText(true);
      setPrefWidth(0);
    }

    @Override
    protected void updateItem(ImportState.@Nullable Finding finding, boolean empty) {
      super.updateItem(finding, empty);
      boolean bad = finding != null && finding.cell().isPresent();
      setText(finding == null ? null : finding.text());
      setGraphic(finding == null ? null : new FontIcon(bad ? Feather.X_CIRCLE : Feather.INFO));
      pseudoClassStateChanged(BAD, bad);
    }
  }
}
