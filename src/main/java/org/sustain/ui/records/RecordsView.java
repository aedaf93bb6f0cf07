package org.sustain.ui.records;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Keys;
import org.sustain.text.Table;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** A row of tabs over one answer: its sentence, its chart or table, and the inputs that move it. */
public final class RecordsView extends BorderPane {
  private static final List<List<String>> FORMS =
      List.of(
          List.of(
              "A life table",
              "A row for each unit: its age, and whether it failed or was still working. Counts,"
                  + " late entry and ages between two inspections are read too."),
          List.of(
              "Inspection histories",
              "A row for each inspection: the unit, its age and its readings. These show how wear"
                  + " changes the failure rate."),
          List.of(
              "Dated logs",
              "A row for each replacement or failure: the date, the machine and the part. Sustain"
                  + " works out the lives."));

  private final Services services;
  private final RecordsViewModel model;
  private final ChartView<Void> chart;
  private final RecordsPreview preview;
  private final StackPane figures = new StackPane();
  private final SplitPane split;
  private final FlowPane replies = new FlowPane(8, 8);
  private final VBox body = new VBox(10);

  public RecordsView(Workspace workspace) {
    services = workspace.services();
    model = new RecordsViewModel(workspace);
    chart = Nodes.named("records-chart", new ChartView<Void>(services));
    preview = Nodes.grown(new RecordsPreview(model));
    split = Nodes.grown(AnswerPane.stacked(chart, figures));
    RecordsInputs inputs = new RecordsInputs(model);
    model
        .live()
        .onReady(
            shown -> {
              show(shown);
              inputs.show(shown);
            });
    body.setMinSize(0, 0);
    setTop(
        Nodes.shownWhile(
            workspace.document().projectProperty().map(project -> !project.records().isEmpty()),
            tabs()));
    setCenter(new AnswerPane<>(workspace, model.live(), Shown::summary, body, inputs));
    getStyleClass().add("records");
    getStylesheets()
        .add(requireNonNull(RecordsView.class.getResource("records.css")).toExternalForm());
  }

  /**
   * The tabs hold nothing themselves, so they keep their place as the sentence above a chart grows.
   */
  private TabPane tabs() {
    List<Topic> topics = List.of(Topic.values());
    TabPane tabs =
        Nodes.named(
            "records-tabs", Nodes.tabs(topics.stream().map(RecordsView::tab).toArray(Tab[]::new)));
    tabs.setMinHeight(USE_PREF_SIZE);
    Nodes.follow(model.topic(), topic -> tabs.getSelectionModel().select(topics.indexOf(topic)));
    tabs.getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, before, now) -> {
              model.document().commitTyping();
              model.topic().set(topics.get(now.intValue()));
            });
    return tabs;
  }

  private static Tab tab(Topic topic) {
    Tab tab = new Tab(topic.title());
    tab.setId("records-tab-" + Keys.of(topic));
    return tab;
  }

  private void show(Shown shown) {
    List<Node> parts = new ArrayList<>();
    if (shown.picture().isPresent()) {
      Shown.Picture picture = shown.picture().get();
      chart.show(picture.chart(), shown.summary().headline());
      showFigures(picture.table());
      parts.add(split);
    } else if (model.set().isEmpty()) {
      parts.add(invitation());
    } else {
      replies.getChildren().setAll(shown.replies().stream().map(this::button).toList());
      if (shown.source().isEmpty() && shown.replies().isEmpty()) {
        replies
            .getChildren()
            .add(
                Nodes.named(
                    "records-find",
                    Nodes.button(
                        "Find the file…",
                        Feather.SEARCH,
                        "Choose the file again, keeping what its columns mean",
                        model::relink)));
      }
      if (!replies.getChildren().isEmpty()) {
        parts.add(replies);
      }
      shown.source().ifPresent(source -> preview.show(source.sheet(), source.set()));
      shown.source().ifPresent(source -> parts.add(preview));
    }
    // What stays is left in place, so that it keeps the keyboard.
    body.getChildren().retainAll(parts);
    parts.stream()
        .filter(part -> !body.getChildren().contains(part))
        .forEach(part -> body.getChildren().add(parts.indexOf(part), part));
  }

  private void showFigures(Optional<Table<?>> table) {
    table.ifPresent(given -> figures.getChildren().setAll(result(given)));
    if (table.isEmpty()) {
      split.getItems().remove(figures);
    } else if (!split.getItems().contains(figures)) {
      split.getItems().add(figures);
      split.setDividerPositions(0.62);
    }
  }

  private <R> ResultTable<R> result(Table<R> table) {
    ResultTable<R> result =
        Nodes.named("records-table", new ResultTable<R>(services, "Nothing to show"));
    result.show(table);
    return result;
  }

  private Button button(Shown.Reply reply) {
    Button button = new Button(reply.label());
    button.setMnemonicParsing(false);
    button.setOnAction(event -> model.change("answer about the records", reply.change()));
    return button;
  }

  private Node invitation() {
    Button choose =
        Nodes.button(
            "Choose a table…",
            Feather.FOLDER,
            "An Excel workbook, or a CSV or text file. You can also drop one on this page.",
            model::add);
    VBox column =
        Nodes.styled(
            new VBox(Nodes.named("records-choose", Nodes.styled(choose, Styles.ACCENT))),
            "invitation");
    for (List<String> form : FORMS) {
      column
          .getChildren()
          .add(
              new VBox(
                  3, Nodes.text(form.get(0), "section-title"), Nodes.text(form.get(1), "detail")));
    }
    return column;
  }
}
