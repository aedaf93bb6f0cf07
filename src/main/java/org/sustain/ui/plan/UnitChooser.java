package org.sustain.ui.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanExpression;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.ComboBox;
import org.sustain.ui.controls.Nodes;

/** Narrows a fleet's plan to one unit. It takes no room unless there are several. */
final class UnitChooser extends ComboBox<String> {
  private static final String ALL = "All units";

  private boolean updating;

  UnitChooser(PlanViewModel model, ObservableValue<Boolean> wanted) {
    setId("plan-unit");
    setMaxWidth(Double.MAX_VALUE);
    setAccessibleText("Unit");
    Nodes.explain(this, "Show one unit, with a row of the timeline for each of its positions");
    Nodes.shownWhile(
        Bindings.size(getItems()).greaterThan(1).and(BooleanExpression.booleanExpression(wanted)),
        this);
    model.live().onReady(shown -> refill(model.units(), model.unit().get()));
    // By index, because a unit may be called anything.
    getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, before, now) -> {
              int index = now.intValue();
              if (!updating && index >= 0) {
                model
                    .unit()
                    .set(index == 0 ? Optional.empty() : Optional.of(getItems().get(index)));
              }
            });
  }

  private void refill(List<String> units, Optional<String> chosen) {
    updating = true;
    List<String> names = Stream.concat(Stream.of(ALL), units.stream()).toList();
    if (!names.equals(getItems())) {
      getItems().setAll(names);
    }
    getSelectionModel().select(1 + chosen.map(units::indexOf).orElse(-1));
    updating = false;
  }
}
