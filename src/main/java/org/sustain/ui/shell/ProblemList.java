package org.sustain.ui.shell;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Side;
import javafx.scene.Group;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.project.Problem;
import org.sustain.text.Figures;
import org.sustain.ui.controls.Nodes;

/**
 * The count of problems in the status bar. It opens into a list, and each entry jumps to its place.
 */
final class ProblemList extends MenuButton {
  private static final int MOST_LISTED = 12;
  private static final double ENTRY_WIDTH = 620;

  ProblemList(ShellViewModel model) {
    setId("problems");
    setGraphic(new FontIcon(Feather.ALERT_CIRCLE));
    setPopupSide(Side.TOP);
    setMinWidth(USE_PREF_SIZE);
    getStyleClass().addAll(Styles.FLAT, Styles.DANGER, Tweaks.NO_ARROW, "problems");
    Nodes.explain(this, "What must be corrected. Choose one to go to it.");
    ObservableValue<List<Problem>> problems =
        model
            .inView()
            .flatMap(open -> open.map(workspace -> workspace.document().problems()).orElse(null))
            .orElse(List.of());
    Nodes.shownWhile(problems.map(all -> !all.isEmpty()), this);
    textProperty().bind(problems.map(all -> Figures.count(all.size(), "problem")));
    Nodes.follow(
        problems,
        all -> {
          getItems()
              .setAll(
                  all.stream().limit(MOST_LISTED).map(problem -> entry(model, problem)).toList());
          if (all.size() > MOST_LISTED) {
            MenuItem more = new MenuItem("More will be listed as these are fixed.");
            more.setDisable(true);
            getItems().add(more);
          }
        });
  }

  private static MenuItem entry(ShellViewModel model, Problem problem) {
    Label text = Nodes.text(problem.sentence());
    text.setMaxWidth(ENTRY_WIDTH);
    MenuItem item = new CustomMenuItem(new Group(text));
    item.setOnAction(
        event ->
            model.inView().getValue().ifPresent(workspace -> workspace.reveal(problem.place())));
    return item;
  }
}
