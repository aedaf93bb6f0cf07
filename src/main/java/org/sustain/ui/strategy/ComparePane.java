package org.sustain.ui.strategy;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Tab;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.reports.search.Named;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** The kept strategies beside the present one and the best. Selecting one puts it in view. */
final class ComparePane {
  private ComparePane() {}

  static Tab tab(Workspace workspace, StrategyViewModel page, KeptViewModel model) {
    ResultTable<Named> figures =
        Nodes.named("compared", new ResultTable<>(workspace.services(), ""));
    ResultTable<Integer> differences =
        new ResultTable<>(
            workspace.services(),
            "Pick a strategy on the frontier and press Keep, to compare it here.");
    figures.onSelect(row -> page.show(row.candidate().strategy()));
    figures.addTool(editor(workspace.document(), page, model));
    return ReasonsTabs.tab(
        "compare",
        "Compare",
        BusyOverlay.over(
            ReasonsTabs.over(figures, differences, 0.45),
            model.comparison(),
            page.shown(),
            comparison -> {
              figures.show(comparison.figures());
              differences.show(comparison.differences());
              page.shown()
                  .getValue()
                  .flatMap(
                      shown ->
                          comparison.strategies().stream()
                              .filter(
                                  row ->
                                      row.candidate().strategy().equals(shown.viewed().strategy()))
                              .reduce((one, later) -> later))
                  .ifPresent(figures::select);
            }),
        model.comparison());
  }

  /** Renames or removes the kept strategy that is in view. */
  private static Node editor(Document document, StrategyViewModel page, KeptViewModel model) {
    Form name = Nodes.styled(new Form(document), "inline");
    Button remove =
        Nodes.named(
            "remove-kept",
            Nodes.button(
                "Remove",
                Feather.TRASH_2,
                "Stop keeping this strategy",
                () -> model.inView().ifPresent(model::remove)));
    HBox editor = new HBox(8, name, remove);
    Nodes.follow(
        page.shown(),
        shown -> {
          if (shown.isPresent()) {
            model.inView().ifPresent(index -> name.show(List.of(model.name(index))));
            editor.setVisible(model.inView().isPresent());
          }
        });
    return editor;
  }
}
