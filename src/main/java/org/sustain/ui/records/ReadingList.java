package org.sustain.ui.records;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.RecordsField;
import org.sustain.reports.FitReport;
import org.sustain.ui.controls.Nodes;

/** The columns that could be in the model, each with a tick, and a button that chooses for you. */
final class ReadingList extends VBox {
  private static final double ROW_HEIGHT = 24;
  private static final double MOST_ROWS_IN_VIEW = 7.5;

  private final RecordsViewModel model;
  private final VBox boxes = Nodes.styled(new VBox(), "readings");
  private final ScrollPane scroll = Nodes.styled(Nodes.scrolling(boxes), "readings-frame");
  private final Map<String, CheckBox> ticks = new LinkedHashMap<>();

  ReadingList(RecordsViewModel model) {
    super(6);
    this.model = model;
    Button suggest =
        Nodes.button(
            "Suggest readings",
            Feather.FILTER,
            "Keep only the columns that tell something about failure that the others do not",
            model::suggest);
    suggest.setMaxWidth(Double.MAX_VALUE);
    scroll.setMinHeight(USE_PREF_SIZE);
    getChildren().addAll(scroll, Nodes.named("records-suggest", suggest));
  }

  static List<String> offered(Shown.Source source) {
    return Stream.concat(
            source.candidates().stream(), source.set().list(RecordsField.COVARIATES).stream())
        .distinct()
        .toList();
  }

  void show(Shown.Source source) {
    List<String> columns = offered(source);
    if (!columns.equals(List.copyOf(ticks.keySet()))) {
      ticks.clear();
      columns.forEach(column -> ticks.put(column, tick(column)));
      boxes.getChildren().setAll(ticks.values());
      scroll.setPrefViewportHeight(ROW_HEIGHT * Math.min(columns.size(), MOST_ROWS_IN_VIEW) + 6);
    }
    List<String> used = source.set().list(RecordsField.COVARIATES);
    ticks.forEach((column, tick) -> tick.setSelected(used.contains(column)));
  }

  private CheckBox tick(String column) {
    CheckBox tick = Nodes.named("records-use-" + column, new CheckBox(FitReport.title(column)));
    tick.setMnemonicParsing(false);
    tick.setMinHeight(ROW_HEIGHT);
    tick.setOnAction(event -> model.use(column, tick.isSelected()));
    return tick;
  }
}
