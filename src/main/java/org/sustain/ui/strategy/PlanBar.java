package org.sustain.ui.strategy;

import java.util.Optional;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/**
 * The whole plan's simulated availability and cost, at the foot of a page that has figures of its
 * own. It takes no room until the project has a plan.
 */
public final class PlanBar extends VBox {
  /** For a page whose choices are for every component. */
  public PlanBar(Workspace workspace, Page page) {
    this(workspace, page, new SimpleObjectProperty<>(Optional.empty()));
  }

  /** For a page that shows the component with this id. */
  public PlanBar(Workspace workspace, Page page, ObservableValue<Optional<String>> component) {
    PlanBarViewModel model = new PlanBarViewModel(workspace, page, component);
    Label title = Nodes.styled(new Label("The whole plan"), "section-title");
    title.setMinWidth(USE_PREF_SIZE);
    Label figures = Nodes.named("plan-figures", new Label());
    figures.textProperty().bind(model.figures());
    Hyperlink link = Nodes.named("open-strategy", new Hyperlink());
    link.textProperty().bind(model.home().map(home -> "Go to " + home.title()));
    link.setMinWidth(USE_PREF_SIZE);
    link.setOnAction(event -> model.goHome());
    Label scope = Nodes.named("own-scope", Nodes.text("", "hint"));
    scope.textProperty().bind(model.scope());
    Label overruled = Nodes.named("overruled", Nodes.note(""));
    overruled.textProperty().bind(model.overruled());
    getChildren()
        .addAll(
            Nodes.styled(new HBox(10, title, figures, Nodes.spacer(), link), "tool-row"),
            Nodes.shownWhile(scope.textProperty().isNotEmpty(), scope),
            Nodes.shownWhile(overruled.textProperty().isNotEmpty(), overruled));
    getStyleClass().add("plan-bar");
    Nodes.shownWhile(model.shown(), this);
  }
}
