package org.sustain.ui.triggers;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.text.Figures;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.triggers.EffectsViewModel.Lever;

/** A slider for how much each of the component's conditions raises its failure rate. */
final class EffectSliders extends VBox {
  private static final String ABOUT =
      "From no effect at the left to more harm at the right. Sliding changes the project.";

  private final TriggersViewModel model;
  private final List<Row> rows = new ArrayList<>();
  private final VBox list = new VBox(8);
  private final Button putBack;

  EffectSliders(TriggersViewModel model) {
    super(8);
    this.model = model;
    putBack =
        Nodes.button(
            "Put back",
            Feather.ROTATE_CCW,
            "Return every effect to what it was when you opened this tab",
            model.effects()::putBack);
    getChildren()
        .addAll(
            Nodes.text("Effect on failure rate (β)", "form-title"),
            Nodes.text(ABOUT, "hint"),
            list,
            Nodes.named("put-back", Nodes.styled(putBack, "action")));
  }

  /** Keeps the rows that it can, so that a slider is not replaced under the pointer. */
  void follow() {
    List<Lever> levers = model.effects().levers();
    if (levers.size() != rows.size()) {
      rows.clear();
      levers.forEach(lever -> rows.add(new Row(rows.size(), lever)));
      list.getChildren().setAll(rows);
    }
    for (int index = 0; index < levers.size(); index++) {
      rows.get(index).show(levers.get(index));
    }
    putBack.setDisable(!model.effects().hasMoved());
  }

  private final class Row extends VBox {
    private final Label name = Nodes.styled(new Label(), "field-label");
    private final Label value = Nodes.styled(new Label(), "unit");
    private final EditingSlider slider;
    private Lever lever;

    Row(int index, Lever first) {
      super(2);
      lever = first;
      slider =
          new EditingSlider(
              0, 1, (share, gesture) -> model.slideEffect(index, lever.betaAt(share), gesture));
      slider.setId("effect-" + index);
      Nodes.explain(slider, "");
      value.setMinWidth(Region.USE_PREF_SIZE);
      getChildren().addAll(new HBox(6, name, Nodes.spacer(), value), slider);
    }

    void show(Lever next) {
      lever = next;
      name.setText(next.condition());
      value.setText("β = " + Figures.number(next.beta()));
      slider.setAccessibleText("Effect of " + next.condition() + " on the failure rate");
      slider.setAccessibleHelp(next.meaning());
      slider.getTooltip().setText(next.meaning());
      slider.setBlockIncrement(next.step() / Math.abs(next.reach()));
      slider.follow(next.beta() / next.reach());
    }
  }
}
