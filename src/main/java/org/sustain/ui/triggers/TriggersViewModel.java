package org.sustain.ui.triggers;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.charts.Spot;
import org.sustain.editing.Lists;
import org.sustain.planning.PolicyOption;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Decisions;
import org.sustain.project.Keys;
import org.sustain.project.Refusal;
import org.sustain.project.TriggerSettings;
import org.sustain.reports.PolicyReport;
import org.sustain.text.Figures;
import org.sustain.ui.editing.ComponentCursor;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** Which component, trigger and tab are in view, and the policy that is followed. */
final class TriggersViewModel {
  private final Document document;
  private final ComponentCursor cursor;
  private final ServiceViewModel service;
  private final EffectsViewModel effects;
  private final ObjectProperty<TabContent.Tab> tab =
      new SimpleObjectProperty<>(TabContent.Tab.FRONTIER);
  private final ObjectProperty<Optional<Double>> age = new SimpleObjectProperty<>(Optional.empty());
  private final Live<Question.Shown> live;
  private final PicksViewModel picks;
  private List<Double> thresholds = List.of(0.5, 0.6, 0.7, 0.8);
  private int number = 1;

  TriggersViewModel(Workspace workspace) {
    document = workspace.document();
    cursor = new ComponentCursor(document);
    workspace
        .triggersOf()
        .get()
        .flatMap(document.project()::component)
        .map(document.project().components()::indexOf)
        .ifPresent(cursor::moveTo);
    service = new ServiceViewModel(cursor);
    effects = new EffectsViewModel(cursor);
    workspace
        .lessonView()
        .flatMap(view -> Keys.parse(TabContent.Tab.class, view))
        .ifPresent(tab::set);
    live =
        new Live<>(
            workspace,
            Page.TRIGGERS,
            project -> {
              workspace.triggersOf().set(cursor.id());
              Question question =
                  new Question(
                      project,
                      cursor.id(),
                      tab.get(),
                      number,
                      service.selected().get(),
                      thresholds,
                      effects.before());
              return progress -> question.answer(workspace.planner(), progress);
            });
    picks = new PicksViewModel(document, cursor, live);
    cursor.index().addListener((property, before, now) -> showTrigger(1));
    workspace.onReveal(
        place ->
            place
                .keyWithin(Decisions.TRIGGERS)
                .ifPresent(
                    id ->
                        cursor.moveTo(
                            Math.max(
                                0,
                                document.project().components().stream()
                                    .map(Component::id)
                                    .toList()
                                    .indexOf(id)))));
    live.onReady(shown -> effects.remember(shown.life()));
    tab.addListener((property, before, now) -> startAfresh());
    workspace
        .page()
        .addListener(
            (property, before, now) -> {
              if (before == Page.TRIGGERS && tab.get() == TabContent.Tab.EFFECTS) {
                startAfresh();
              }
            });
    service.selected().addListener((property, before, now) -> live.refresh());
  }

  Live<Question.Shown> live() {
    return live;
  }

  ComponentCursor cursor() {
    return cursor;
  }

  ObservableValue<Optional<String>> componentId() {
    return Bindings.createObjectBinding(cursor::id, cursor.index(), document.projectProperty());
  }

  PicksViewModel picks() {
    return picks;
  }

  ServiceViewModel service() {
    return service;
  }

  EffectsViewModel effects() {
    return effects;
  }

  ObjectProperty<TabContent.Tab> tab() {
    return tab;
  }

  /** The age under the pointer, which every chart marks. */
  ObjectProperty<Optional<Double>> age() {
    return age;
  }

  void showTrigger(int wanted) {
    number = Math.max(1, wanted);
    live.refresh();
  }

  /** The policy, and the number that it takes if it takes one. */
  List<Field> policyFields() {
    Focus<TriggerSettings> settings = SharedFields.triggers(cursor.focus());
    return cursor
        .component()
        .map(
            component ->
                switch (component.triggers().policy()) {
                  case BALANCED ->
                      List.of(
                          SharedFields.policy(cursor.focus()),
                          Field.number(settings, TriggerSettings.PREFERENCE));
                  case THRESHOLD ->
                      List.of(
                          SharedFields.policy(cursor.focus()),
                          Field.number(settings, TriggerSettings.THRESHOLD));
                  default -> List.of(SharedFields.policy(cursor.focus()));
                })
        .orElse(List.of());
  }

  List<Field> limitFields() {
    return cursor.component().isEmpty()
        ? List.of()
        : Lists.plus(
            Field.numbers(
                SharedFields.triggers(cursor.focus()),
                List.of(
                    TriggerSettings.RISK_CEILING,
                    TriggerSettings.MAX_TRIGGERS,
                    TriggerSettings.MINIMUM_INTERVAL,
                    TriggerSettings.REPLACE_BELOW)),
            SharedFields.due(cursor.focus()));
  }

  List<Field> costFields() {
    return cursor.component().isEmpty()
        ? List.of()
        : SharedFields.costs(
            document.project(),
            cursor.focus(),
            List.of(Costs.MAINTENANCE, Costs.REPLACEMENT, Costs.FAILURE));
  }

  /** Sets the preference. Calls with the same gesture undo as one. */
  void prefer(double preference, Object gesture) {
    live.whenIdle(
        () ->
            document.edit(
                "change preference",
                gesture,
                project ->
                    SharedFields.triggers(cursor.focus())
                        .change(
                            project,
                            settings ->
                                TriggerSettings.PREFERENCE.set(
                                    settings, Figures.rounded(preference, 2)))));
  }

  /** Sets the β of the condition with this index. Calls with the same gesture undo as one. */
  void slideEffect(int condition, double beta, Object gesture) {
    live.whenIdle(() -> effects.set(condition, beta, gesture));
  }

  /** A click: picks the age for the trigger in view, or turns to another trigger. */
  void click(Spot spot) {
    picks
        .trigger()
        .ifPresent(
            trigger -> {
              if (spot.trigger() == trigger.number()) {
                picks.pick(spot.age(), new Object());
              } else {
                showTrigger(spot.trigger());
              }
            });
  }

  void adopt(PolicyOption option) {
    if (live.current().isPresent()) {
      document.edit("adopt " + PolicyReport.name(option), option::adoptedIn);
    }
  }

  String thresholds() {
    return thresholds.stream().map(Figures::exact).collect(joining("  "));
  }

  /**
   * Compares the thresholds typed, separated by spaces. Gives what is wrong with them, or nothing.
   */
  String compareThresholds(String typed) {
    try {
      List<Double> levels =
          Pattern.compile("[\\s;]+|,\\s+")
              .splitAsStream(typed.strip())
              .filter(word -> !word.isEmpty())
              .map(Field::parse)
              .toList();
      Optional<String> fault =
          levels.stream()
              .flatMap(level -> TriggerSettings.THRESHOLD.fault(level).stream())
              .findFirst();
      if (fault.isEmpty() && !levels.equals(thresholds)) {
        thresholds = levels;
        live.refresh();
      }
      return fault.orElse("");
    } catch (Refusal refusal) {
      return refusal.problems().get(0).message();
    }
  }

  /** The next answer becomes the ghost that later ones are compared with. */
  private void startAfresh() {
    effects.forget();
    live.refresh();
  }
}
