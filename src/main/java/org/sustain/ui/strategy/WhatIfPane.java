package org.sustain.ui.strategy;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.Tab;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.planning.OperationSetup;
import org.sustain.planning.WhatIf;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.reports.search.WhatIfReport;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** A table of what-ifs, or of the rules' costs, that fills as the answers come. */
final class WhatIfPane extends VBox {
  private static final List<Double> PRICE_CHANGES = List.of(0.25, 0.1, -0.1);

  private final WhatIfViewModel model;
  private final ResultTable<WhatIfReport.Row> table;

  private WhatIfPane(
      Services services,
      StrategyViewModel page,
      WhatIfViewModel model,
      String whenEmpty,
      String hint) {
    super(6);
    this.model = model;
    table = new ResultTable<>(services, whenEmpty);
    BusyOverlay overlay = new BusyOverlay(table);
    ProgressBar progress = Nodes.styled(new ProgressBar(), Styles.SMALL);
    progress.setMinWidth(120);
    progress.setAccessibleText("The next answer");
    progress.progressProperty().bind(model.inquiry().fraction());
    progress
        .visibleProperty()
        .bind(model.inquiry().outcome().map(outcome -> outcome instanceof Outcome.Solving));
    getChildren()
        .addAll(
            Nodes.grown(overlay),
            Nodes.styled(
                new HBox(12, Nodes.text(hint, "hint"), Nodes.spacer(), progress), "tool-row"));
    Runnable update =
        () ->
            model
                .table()
                .getValue()
                .ifPresentOrElse(
                    rows -> {
                      table.show(rows);
                      overlay.lift();
                    },
                    () -> overlay.drop(BusyOverlay.waiting(page.shown().getValue())));
    model.table().addListener((property, before, now) -> update.run());
    Nodes.follow(page.shown().map(BusyOverlay::waiting), text -> update.run());
  }

  static Tab tab(Workspace workspace, StrategyViewModel page) {
    ChoiceTab tab = new ChoiceTab("what-if", "What if?");
    addQuestions(tab, workspace, page);
    addRules(tab, workspace, page);
    return tab;
  }

  private static void addQuestions(ChoiceTab tab, Workspace workspace, StrategyViewModel page) {
    WhatIfViewModel model = new WhatIfViewModel(workspace, page, WhatIfViewModel.Kind.QUESTIONS);
    WhatIfPane pane =
        new WhatIfPane(
            workspace.services(),
            page,
            model,
            "Choose a question under Ask. Your project is not changed.",
            "As it stands keeps the strategy in view. Searched again compares two short searches,"
                + " with the change and without.");
    MenuButton ask =
        Nodes.named(
            "ask", Nodes.styled(new MenuButton("Ask", new FontIcon(Feather.PLUS)), "compact"));
    Nodes.explain(ask, "Add a what-if. Your project is not changed.");
    Nodes.follow(
        page.shown().map(shown -> shown.map(now -> now.present().setup())),
        setup -> setup.ifPresent(now -> ask.getItems().setAll(pane.choices(now))));
    pane.table.addTool(ask);
    pane.table.setId("what-ifs");
    tab.add("questions", "Something changes", pane, model.inquiry());
  }

  private static void addRules(ChoiceTab tab, Workspace workspace, StrategyViewModel page) {
    WhatIfViewModel model = new WhatIfViewModel(workspace, page, WhatIfViewModel.Kind.RULES);
    WhatIfPane pane =
        new WhatIfPane(
            workspace.services(),
            page,
            model,
            "Nothing holds the search back: no life limit, ceiling on risk, supplier rule, picked"
                + " trigger or locked cell.",
            "Each compares two short searches, with the rule and without. A small difference, or"
                + " one below zero, is the luck of the search.");
    pane.table.setId("rule-costs");
    tab.add("rules", "What each of your rules costs", pane, model.inquiry());
  }

  private List<MenuItem> choices(OperationSetup setup) {
    Project project = setup.project();
    int units = setup.units().size();
    List<String> suppliers =
        setup.components().stream()
            .flatMap(part -> part.offers().stream())
            .map(Offer::supplier)
            .distinct()
            .toList();
    return Stream.<MenuItem>of(
            menu(
                "Crews", Stream.of(1, 2, -1).flatMap(more -> WhatIf.crews(project, more).stream())),
            menu(
                "A larger fleet",
                Stream.of(1, (units + 3) / 4, (units + 1) / 2, units)
                    .distinct()
                    .map(WhatIf::units)),
            menu(
                "A supplier is slower",
                suppliers.stream().map(id -> WhatIf.leadTimeDoubled(project, id))),
            menu(
                "A supplier's price",
                suppliers.stream()
                    .flatMap(
                        id ->
                            PRICE_CHANGES.stream()
                                .map(change -> WhatIf.priceChanged(project, id, change)))),
            menu(
                "A supplier is lost",
                suppliers.stream().map(id -> WhatIf.supplierLost(project, id))),
            // Readings tell nothing about parts that all wear at one speed.
            menu(
                "Monitoring",
                setup.components().stream()
                    .filter(part -> part.wearSpread() > 0)
                    .map(WhatIf::monitoring)))
        .toList();
  }

  private Menu menu(String title, Stream<WhatIf> questions) {
    Menu menu = new Menu(title);
    questions.forEach(
        question -> menu.getItems().add(Nodes.item(question.title(), () -> model.ask(question))));
    menu.setDisable(menu.getItems().isEmpty());
    return menu;
  }
}
