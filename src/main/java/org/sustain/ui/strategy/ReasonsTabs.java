package org.sustain.ui.strategy;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.SplitPane;
import javafx.scene.control.Tab;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.planning.Assumptions;
import org.sustain.planning.Reasons;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.reports.search.RobustnessReport;
import org.sustain.reports.search.SparesReport;
import org.sustain.strategy.Robustness;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** The tabs that say what to buy, why the strategy is as it is, and how sure its gain is. */
final class ReasonsTabs {
  private final Workspace workspace;
  private final Services services;
  private final StrategyViewModel page;
  private final ReasonsViewModel model;

  ReasonsTabs(Workspace workspace, StrategyViewModel page, ReasonsViewModel model) {
    this.workspace = workspace;
    this.page = page;
    this.model = model;
    services = workspace.services();
  }

  /** A tab whose inquiries are worked out only while it is selected. */
  static Tab tab(String id, String title, Node content, Inquiry<?>... inquiries) {
    Tab tab = Nodes.tab(id, title, content);
    for (Inquiry<?> inquiry : inquiries) {
      inquiry.wanted().bind(tab.selectedProperty());
    }
    return tab;
  }

  /** Two tables, one over the other. */
  static SplitPane over(Node top, Node bottom, double share) {
    SplitPane split = new SplitPane(top, bottom);
    split.setOrientation(Orientation.VERTICAL);
    split.setDividerPositions(share);
    return split;
  }

  void addSpares(ChoiceTab tab) {
    Label answer = Nodes.named("spares-answer", Nodes.text("", "panel-title"));
    ResultTable<SparesReport.Part> parts =
        Nodes.named("spares", new ResultTable<>(services, "No component has an offer."));
    ResultTable<SparesReport.Source> sources =
        Nodes.named(
            "spares-by-supplier", new ResultTable<>(services, "No component has an offer."));
    Node content = new VBox(4, answer, Nodes.grown(over(parts, sources, 0.6)));
    tab.add(
        "spares",
        "Spares to buy",
        BusyOverlay.over(
            content,
            model.spares(),
            page.shown(),
            report -> {
              answer.setText(report.answer());
              parts.show(report.byPart());
              sources.show(report.bySupplier());
            }),
        model.spares());
  }

  Tab why() {
    return tab(
        "why", "Why?", over(savings(), alternatives(), 0.5), model.savings(), model.alternatives());
  }

  /** It opens on the assumed values if the project has any, since they matter most. */
  Tab howSure() {
    ChoiceTab tab = new ChoiceTab("doubt", "How sure?");
    RadioButton assumed = addAssumed(tab);
    RadioButton lives = addRobustness(tab);
    Nodes.shownWhile(
        workspace.document().projectProperty().map(project -> !project.marks().isEmpty()), assumed);
    Nodes.follow(assumed.visibleProperty(), any -> (any ? assumed : lives).setSelected(true));
    return tab;
  }

  private RadioButton addRobustness(ChoiceTab tab) {
    Label answer = Nodes.named("doubt-answer", Nodes.text(""));
    Hyperlink errors = new Hyperlink("Go to Components");
    errors.setOnAction(
        event ->
            workspace.reveal(
                Focus.item(Focus.COMPONENTS, 0)
                    .in(Component.LIFE)
                    .place()
                    .in(Life.SHAPE_ERROR.key())));
    ResultTable<Robustness.Influence> table =
        Nodes.named("influences", Nodes.grown(new ResultTable<>(services, "")));
    Node content =
        new VBox(6, answer, Nodes.shownWhile(table.visibleProperty().not(), errors), table);
    return tab.add(
        "lives",
        "Lives that are uncertain",
        BusyOverlay.over(
            content,
            model.robustness(),
            page.shown(),
            report -> {
              answer.setText(
                  report
                      .map(RobustnessReport::answer)
                      .orElse(
                          "This project has no standard errors, so its lives are taken as certain."
                              + " A life that is fitted under Records brings its own. Or type them"
                              + " in, for a shape or a scale under Components, and for an effect"
                              + " under Conditions or Suppliers."));
              table.setVisible(report.isPresent());
              report.ifPresent(found -> table.show(found.influences()));
            }),
        model.robustness());
  }

  private RadioButton addAssumed(ChoiceTab tab) {
    Label answer = Nodes.named("assumed-answer", Nodes.text(""));
    ResultTable<Assumptions.Effect> table =
        Nodes.named("assumed", Nodes.grown(new ResultTable<>(services, "")));
    Button change =
        Nodes.named(
            "change-assumed",
            Nodes.button("Change it", Feather.EDIT_2, "Go to where this value is typed", () -> {}));
    table.addTool(change);
    table.addTool(
        Nodes.button(
            "What else?",
            Feather.HELP_CIRCLE,
            "Read the project's description, which lists every assumption of the import",
            () ->
                services
                    .dialogs()
                    .tell("What is assumed", workspace.document().project().description())));
    Consumer<Assumptions.Effect> pick =
        effect -> change.setOnAction(event -> workspace.reveal(effect.values().get(0).place()));
    table.onSelect(pick);
    Node content =
        BusyOverlay.over(
            new VBox(6, answer, table),
            model.assumptions(),
            page.shown(),
            report -> {
              answer.setText(report.answer());
              table.show(report.table());
              change.setDisable(report.effects().isEmpty());
              report.effects().stream().findFirst().ifPresent(pick.andThen(table::select));
            });
    return tab.add("assumed", "Values that were assumed", content, model.assumptions());
  }

  private Node savings() {
    ResultTable<Reasons.Saving> table =
        Nodes.named(
            "savings",
            new ResultTable<>(
                services,
                "No other strategy is in view. Pick one on the frontier to see what it changes."));
    Button adopt =
        Nodes.named(
            "adopt-best-three",
            Nodes.button(
                "Adopt the best three",
                Feather.CHECK,
                "Make only the first three changes, and leave the other components as they are",
                () ->
                    model.savings().current().ifPresent(steps -> page.adoptBestFew(steps.rows()))));
    table.addTool(adopt);
    table.onSelect(
        step ->
            page.shown()
                .getValue()
                .ifPresent(
                    shown ->
                        model
                            .component()
                            .set(
                                shown
                                    .present()
                                    .setup()
                                    .components()
                                    .get(step.items().get(0))
                                    .id())));
    return BusyOverlay.over(
        table,
        model.savings(),
        page.shown(),
        steps -> {
          table.show(steps);
          adopt.setDisable(steps.rows().isEmpty());
        });
  }

  private Node alternatives() {
    ResultTable<Reasons.Alternative> table =
        Nodes.named("alternatives", new ResultTable<>(services, ""));
    ComboBox<String> chooser =
        Nodes.named(
            "why-component",
            Nodes.chooser(
                model.component(),
                List.of(),
                id -> workspace.document().project().component(id).map(Component::label).orElse(id),
                "The component to explain"));
    chooser.setMinWidth(120);
    chooser.setMaxWidth(260);
    chooser.valueProperty().unbindBidirectional(model.component());
    chooser.setOnAction(
        event -> Optional.ofNullable(chooser.getValue()).ifPresent(model.component()::set));
    Runnable follow =
        () ->
            page.shown()
                .getValue()
                .ifPresent(
                    shown -> {
                      List<String> ids =
                          shown.present().setup().components().stream().map(Component::id).toList();
                      String id =
                          ids.contains(model.component().get())
                              ? model.component().get()
                              : ids.get(0);
                      if (!ids.equals(chooser.getItems())) {
                        chooser.getItems().setAll(ids);
                      }
                      chooser.setValue(id);
                    });
    model.component().addListener((property, before, now) -> follow.run());
    Nodes.follow(page.shown(), shown -> follow.run());
    table.addTool(chooser);
    return BusyOverlay.over(table, model.alternatives(), page.shown(), table::show);
  }
}
