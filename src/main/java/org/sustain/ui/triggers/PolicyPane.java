package org.sustain.ui.triggers;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.planning.PolicyOption;
import org.sustain.reports.PolicyReport;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Services;

/** The policies side by side, and the button that adopts the selected one. */
final class PolicyPane extends VBox {
  private static final String KEY =
      "Failures are for one position over the horizon. Last age is how old unlimited maintenance"
          + " would let the part get; a gap is the time between triggers; R is the reliability"
          + " index.";

  private final ChartView<Integer> chart;
  private final ResultTable<PolicyOption> table;
  private final ObjectProperty<Optional<PolicyOption>> selected =
      new SimpleObjectProperty<>(Optional.empty());
  private List<PolicyOption> options = List.of();

  PolicyPane(Services services, TriggersViewModel model) {
    chart = new ChartView<>(services);
    table = new ResultTable<>(services, "");
    table.setId("policy-table");
    table.onSelect(option -> selected.set(Optional.of(option)));
    chart.onPick(
        this::select,
        direction -> select(selected.get().map(options::indexOf).orElse(-1) + direction));
    Button adopt =
        Nodes.named(
            "adopt",
            Nodes.button(
                "",
                Feather.CHECK,
                "Make the schedule follow this policy for this component",
                () -> selected.get().ifPresent(model::adopt)));
    adopt
        .textProperty()
        .bind(
            selected.map(
                option ->
                    option
                        .map(found -> "Adopt: " + PolicyReport.name(found))
                        .orElse("Select a policy to adopt")));
    adopt.disableProperty().bind(selected.map(Optional::isEmpty));
    HBox bar = new HBox(12, Nodes.styled(adopt, Styles.ACCENT, "action"), Nodes.text(KEY, "hint"));
    bar.setAlignment(Pos.CENTER_LEFT);
    SplitPane body = AnswerPane.stacked(chart, table);
    body.setDividerPositions(0.46);
    setSpacing(8);
    getChildren().addAll(Nodes.grown(body), bar);
  }

  void show(TabContent.Policies tabContent, String description) {
    options = tabContent.table().rows();
    selected.set(Optional.empty());
    chart.show(tabContent.chart(), description);
    table.show(tabContent.table());
  }

  private void select(int index) {
    if (index >= 0 && index < options.size()) {
      selected.set(Optional.of(options.get(index)));
      table.select(options.get(index));
    }
  }
}
