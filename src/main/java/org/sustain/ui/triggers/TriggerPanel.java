package org.sustain.ui.triggers;

import java.util.List;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.TriggerPick;
import org.sustain.project.TriggerSettings;
import org.sustain.reports.TriggerReport;
import org.sustain.text.Figures;
import org.sustain.triggers.Trigger;
import org.sustain.ui.controls.ComponentChooser;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Document;

/** The inputs at the right of the Triggers page, which change with the tab. */
final class TriggerPanel extends VBox {
  private static final String ABOUT =
      "The reliability index (R) scores condition; it is not a chance of survival. For risk, read"
          + " the chance of failure. Sensitivity (ψ²) is how strongly the index answers to the"
          + " readings.";

  private final TriggersViewModel model;
  private final Form policy;
  private final Form limits;
  private final Form costs;
  private final Form service;
  private final EditingSlider preference;
  private final EffectSliders effects;
  private final BooleanProperty balanced = new SimpleBooleanProperty();
  private final BooleanProperty hasTrigger = new SimpleBooleanProperty();
  private final Label title = Nodes.text("", "form-title");
  private final Label tradeOff = Nodes.named("trade-off", Nodes.text("", "hint"));
  private final CheckBox replace = Nodes.named("replace-here", new CheckBox("Replace here"));
  private final MenuButton restore = Nodes.named("restore", new MenuButton());
  private final Button resetOne;
  private final Button resetAll;
  private final ComboBox<String> position = Nodes.named("position", new ComboBox<String>());
  private boolean following;

  TriggerPanel(Document document, TriggersViewModel model) {
    this.model = model;
    preference =
        Nodes.named(
            "preference-slider",
            new EditingSlider(
                -1.5, 1.5, (later, gesture) -> model.prefer(Math.pow(10, -later), gesture)));
    effects = new EffectSliders(model);
    policy = new Form(document);
    limits = new Form(document);
    costs = new Form(document);
    service = new Form(document);
    resetOne =
        Nodes.styled(
            Nodes.button(
                "Reset",
                Feather.ROTATE_CCW,
                "Let the policy decide this trigger again",
                model.picks()::resetTrigger),
            "action");
    resetAll =
        Nodes.named(
            "reset-picks",
            Nodes.styled(
                Nodes.button(
                    "Reset all",
                    Feather.ROTATE_CCW,
                    "Let the policy decide every trigger of this component again",
                    model.picks()::resetPicks),
                "action"));
    ObservableValue<Boolean> comparing = model.tab().map(tab -> tab == TabContent.Tab.POLICIES);
    ObservableValue<Boolean> serving = model.tab().map(tab -> tab == TabContent.Tab.IN_SERVICE);
    ObservableValue<Boolean> choosing =
        model
            .tab()
            .map(
                tab ->
                    tab != TabContent.Tab.POLICIES
                        && tab != TabContent.Tab.IN_SERVICE
                        && tab != TabContent.Tab.EFFECTS);
    setSpacing(10);
    getChildren()
        .addAll(
            new ComponentChooser(model.cursor(), "Component"),
            Nodes.shownWhile(
                choosing,
                new VBox(
                    8,
                    policy,
                    Nodes.shownWhile(balanced, slider()),
                    Nodes.shownWhile(hasTrigger, thisTrigger()))),
            Nodes.shownWhile(model.tab().map(tab -> tab == TabContent.Tab.EFFECTS), effects),
            Nodes.shownWhile(comparing, new VBox(8, costs, thresholds())),
            Nodes.shownWhile(serving, new VBox(8, positions(), service)),
            Nodes.text("Limits", "form-title"),
            limits,
            Nodes.text(ABOUT, "hint"));
    document.onChange(this::follow);
    model.cursor().index().addListener((property, before, now) -> follow());
    model.service().selected().addListener((property, before, now) -> follow());
    model.live().onReady(this::show);
    follow();
  }

  /** On a scale of logarithms, and reversed so that later is to the right, as on the charts. */
  private Node slider() {
    preference.setBlockIncrement(0.1);
    Nodes.explain(preference, TriggerSettings.PREFERENCE.help());
    preference.setAccessibleText("Earlier or later");
    HBox row =
        new HBox(
            4,
            Nodes.styled(new Label("Earlier"), "unit"),
            Nodes.grown(preference),
            Nodes.styled(new Label("Later"), "unit"));
    row.setAlignment(Pos.CENTER_LEFT);
    return row;
  }

  private Node thisTrigger() {
    Nodes.explain(replace, "End the part's life at this trigger, whatever the limits say");
    Nodes.explain(restore, "Which conditions this maintenance restores");
    replace.setOnAction(event -> model.picks().replaceHere(replace.isSelected()));
    restore.setMaxWidth(Double.MAX_VALUE);
    restore.getStyleClass().add("compact");
    return new VBox(7, title, tradeOff, replace, restore, new HBox(6, resetOne, resetAll));
  }

  private Node thresholds() {
    TextField levels = Nodes.named("thresholds", new TextField(model.thresholds()));
    Nodes.explain(levels, "Reliability levels between 0 and 1, separated by spaces");
    Label fault = Nodes.text("", "fault");
    Runnable apply = () -> fault.setText(model.compareThresholds(levels.getText()));
    levels.setOnAction(event -> apply.run());
    levels.focusedProperty().addListener((property, before, focused) -> apply.run());
    return Nodes.styled(
        new VBox(
            Nodes.text("Thresholds to compare", "field-label"),
            levels,
            Nodes.shownWhile(fault.textProperty().isNotEmpty(), fault)),
        "field");
  }

  private Node positions() {
    position.setMaxWidth(Double.MAX_VALUE);
    Nodes.explain(position, "The fitted part to look at");
    position
        .getSelectionModel()
        .selectedIndexProperty()
        .addListener(
            (property, before, index) -> {
              if (!following && index.intValue() >= 0) {
                model.service().selected().set(index.intValue());
              }
            });
    return Nodes.styled(new VBox(Nodes.text("Position", "field-label"), position), "field");
  }

  private void follow() {
    following = true;
    policy.show(model.policyFields());
    limits.show(model.limitFields());
    costs.show(model.costFields());
    service.show(model.service().fields());
    List<String> fitted = model.service().positions();
    if (!fitted.equals(position.getItems())) {
      position.getItems().setAll(fitted);
    }
    position
        .getSelectionModel()
        .select(Math.min(model.service().selected().get(), fitted.size() - 1));
    Optional<TriggerSettings> settings = model.cursor().component().map(Component::triggers);
    balanced.set(
        settings.filter(found -> found.policy() == TriggerSettings.Rule.BALANCED).isPresent());
    settings
        .filter(found -> found.preference() > 0)
        .ifPresent(found -> preference.follow(-Math.log10(found.preference())));
    effects.follow();
    resetAll.setDisable(!model.picks().hasPicks());
    following = false;
  }

  private void show(Question.Shown shown) {
    effects.follow();
    hasTrigger.set(shown.trigger().isPresent());
    shown
        .trigger()
        .ifPresent(
            trigger -> {
              TriggerPick pick = model.picks().picked();
              boolean replaced = trigger.action() == Trigger.Action.REPLACE;
              title.setText(
                  "Trigger " + trigger.number() + " of " + shown.life().triggers().size());
              tradeOff.setText(TriggerReport.tradeOff(trigger, shown.life().project().units()));
              replace.setSelected(replaced);
              replace.setDisable(replaced && !pick.replace());
              resetOne.setDisable(pick.equals(TriggerPick.NONE));
              List<Condition> conditions = shown.life().component().conditions();
              List<CheckMenuItem> items =
                  conditions.stream().map(condition -> restoreItem(condition, pick)).toList();
              restore.getItems().setAll(items);
              restore.setText(
                  replaced
                      ? "Restores everything"
                      : "Restores "
                          + items.stream().filter(CheckMenuItem::isSelected).count()
                          + " of "
                          + Figures.count(items.size(), "condition"));
              restore.setDisable(replaced || items.isEmpty());
            });
  }

  private CheckMenuItem restoreItem(Condition condition, TriggerPick pick) {
    CheckMenuItem item =
        new CheckMenuItem(condition.id() + (condition.restored() ? "" : " (cannot be restored)"));
    item.setMnemonicParsing(false);
    item.setSelected(condition.restored() && !pick.skipped().contains(condition.id()));
    item.setDisable(!condition.restored());
    item.setOnAction(event -> model.picks().restore(condition.id(), item.isSelected()));
    return item;
  }
}
