package org.sustain.ui.acquisition;

import java.util.List;
import java.util.Optional;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.acquisition.Mix;
import org.sustain.project.Choice;
import org.sustain.reports.SourcingReport;
import org.sustain.text.Table;
import org.sustain.text.Words;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.DiagramView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Services;

/** The chosen mix on the block diagram, beside its point, with any position open to change. */
final class PositionsView extends VBox {
  /** In less width than this, the diagram needs it all and the small frontier is left out. */
  private static final double ROOM_FOR_BOTH = 1000;

  private final AcquisitionViewModel page;
  private final PositionsViewModel model;
  private final RulesViewModel rules;
  private final Label position = Nodes.styled(new Label(), "section-title");
  private final ComboBox<PositionsViewModel.Alternative> choice =
      Nodes.named("position-choice", new ComboBox<>());
  private final CheckBox lock = Nodes.named("lock", new CheckBox("Lock supplier"));
  private final MenuButton singles = Nodes.named("one-supplier", new MenuButton("All from one"));
  private final ResultTable<SourcingReport.Row> table;
  private boolean following;

  PositionsView(Services services, AcquisitionViewModel page, RulesViewModel rules) {
    this.page = page;
    this.rules = rules;
    model = new PositionsViewModel(page);
    table = Nodes.named("mix-table", new ResultTable<>(services, "No positions"));
    table.onSelect(model::select);
    DiagramView diagram = Nodes.named("mix-diagram", new DiagramView(services, model.selection()));
    ChartView<Mix> outline = Nodes.named("mix-outline", new ChartView<>(services));
    outline.onPick(page::pick, page::step);
    Label weakest = Nodes.named("weakest", Nodes.styled(new Label(), "hint"));

    model.selection().addListener((property, before, now) -> showSelected());
    page.live()
        .onReady(
            shown -> {
              diagram.show(shown.project().diagram(), PositionsViewModel.looks(shown));
              outline.show(shown.outline(), shown.summary().headline());
              weakest.setText(
                  shown.weakest().isEmpty()
                      ? "No position stands out as the weakest."
                      : "▲ Weakest: " + Words.all(shown.weakest(), 3));
              table.show(shown.positions());
              showSingles(shown);
              showSelected();
            });

    SplitPane pictures = new SplitPane(new VBox(3, Nodes.grown(diagram), weakest), outline);
    Nodes.follow(
        widthProperty().map(width -> width.doubleValue() >= ROOM_FOR_BOTH),
        wide -> {
          pictures.getItems().remove(outline);
          if (wide) {
            pictures.getItems().add(outline);
            pictures.setDividerPositions(0.72);
          }
        });
    SplitPane split = AnswerPane.stacked(pictures, table);
    split.setDividerPositions(0.74);
    getStyleClass().add("view");
    getChildren().addAll(editor(), Nodes.grown(split));
  }

  void select(String id) {
    page.onScreen()
        .flatMap(
            shown ->
                shown.positions().rows().stream()
                    .filter(row -> row.position().id().equals(id))
                    .findFirst())
        .ifPresent(model::select);
  }

  private Node editor() {
    position.setLabelFor(choice);
    position.setMinWidth(40);
    choice.setPrefWidth(200);
    choice.setMaxWidth(Double.MAX_VALUE);
    choice.setPromptText("Select a position in the diagram or the table");
    Nodes.explain(
        choice,
        "The selected position's supplier and order timing, with its own availability and cost");
    choice
        .valueProperty()
        .addListener(
            (property, before, now) -> {
              if (!following && now != null) {
                model.choose(now.choice());
              }
            });
    lock.setMinWidth(USE_PREF_SIZE);
    Nodes.explain(lock, "Hold this position to its supplier in every mix, and see what that costs");
    lock.setOnAction(
        event ->
            model
                .selected()
                .ifPresent(
                    row ->
                        rules.lock(
                            row.position().id(),
                            Optional.of(row.option().bid().supplier())
                                .filter(id -> lock.isSelected()))));
    singles.setMinWidth(USE_PREF_SIZE);
    Nodes.explain(singles, "Buy every part from one supplier, at one timing");
    return Nodes.styled(new HBox(position, Nodes.grown(choice), lock, singles), "bar");
  }

  private void showSelected() {
    Optional<SourcingReport.Row> row = model.selected();
    row.ifPresent(table::select);
    position.setText(row.map(found -> found.position().id()).orElse(""));
    choice.setDisable(row.isEmpty());
    lock.setDisable(row.isEmpty());
    lock.setSelected(rules.rules().locked().containsKey(position.getText()));
    following = true;
    List<PositionsViewModel.Alternative> alternatives = model.alternatives();
    if (!alternatives.equals(choice.getItems())) {
      choice.setItems(FXCollections.observableArrayList(alternatives));
    }
    choice.setValue(
        alternatives.stream()
            .filter(other -> other.choice().equals(Choice.of(row.orElseThrow().option())))
            .findFirst()
            .orElse(null));
    following = false;
  }

  private void showSingles(Shown shown) {
    Table<Mix> mixes = shown.singles();
    singles.setDisable(mixes.rows().isEmpty());
    singles
        .getItems()
        .setAll(
            mixes.rows().stream()
                .map(
                    mix ->
                        Nodes.item(
                            "%s: %s for %s"
                                .formatted(
                                    mixes.columns().get(0).text(mix),
                                    SourcingReport.availability(mix.availability()),
                                    shown.project().units().money(mix.cost())),
                            () -> page.pick(mix)))
                .toList());
  }
}
