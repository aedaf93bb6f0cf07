package org.sustain.ui.plan;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.export.PlanFormat;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Background;

/** The Export button and, while a file is being prepared, its progress and Cancel. */
final class ExportMenu extends VBox {
  ExportMenu(PlanViewModel model) {
    super(6);
    Background work = model.exporting().work();
    MenuButton button =
        Nodes.named(
            "export-plan",
            Nodes.styled(new MenuButton("Export", new FontIcon(Feather.SHARE)), Styles.ACCENT));
    for (PlanFormat format : PlanFormat.values()) {
      button.getItems().add(Nodes.item(format.title() + "…", () -> model.export(format, false)));
    }
    button
        .getItems()
        .add(
            1,
            Nodes.item(
                "Brief with the raw inputs (PDF)…", () -> model.export(PlanFormat.PDF, true)));
    button.setMaxWidth(Double.MAX_VALUE);
    button.disableProperty().bind(work.busy());
    Nodes.explain(button, "Hand the plan over as a brief, a workbook or a calendar");
    getChildren().addAll(button, Nodes.shownWhile(work.busy(), progress(work)));
  }

  private static Node progress(Background work) {
    Label stage = Nodes.styled(new Label(), Styles.TEXT_SMALL);
    stage.textProperty().bind(work.stage());
    ProgressBar bar = Nodes.styled(new ProgressBar(), Styles.SMALL);
    bar.progressProperty().bind(work.fraction());
    bar.accessibleTextProperty().bind(work.stage());
    bar.setMaxWidth(Double.MAX_VALUE);
    VBox state = new VBox(4, stage, bar);
    HBox.setHgrow(state, Priority.ALWAYS);
    HBox row =
        new HBox(
            8,
            state,
            Nodes.named("cancel-export", Nodes.tool(Feather.X, "Cancel the export", work::cancel)));
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }
}
