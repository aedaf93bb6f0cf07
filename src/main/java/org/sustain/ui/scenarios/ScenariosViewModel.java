package org.sustain.ui.scenarios;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.project.Limits;
import org.sustain.project.Problem;
import org.sustain.project.Scenario;
import org.sustain.reports.ScenarioDifference;
import org.sustain.reports.ScenarioReport;
import org.sustain.reports.Summary;
import org.sustain.reports.edits.Losses;
import org.sustain.text.Table;
import org.sustain.text.Words;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/**
 * The project's scenarios, and the two plans that are compared. A plan is known by its row: 0 is
 * the current plan, and the scenarios follow.
 */
final class ScenariosViewModel {
  static final int CURRENT = 0;
  static final String REPLACE = "Replace";
  static final String RESTORE = "Restore";

  private static final Summary NONE_KEPT =
      new Summary(
          "No scenario is kept yet.",
          "Keep the current plan under a name, change an input or a decision on any page, and come"
              + " back to see what that does.",
          List.of());

  /** What the tab shows. */
  record Shown(
      Summary summary,
      Table<ScenarioReport.Planned> figures,
      int chosen,
      Table<ScenarioDifference> differences) {}

  /** A name being typed, and what was wrong with it when it was last tried. */
  record Naming(StringProperty text, StringProperty fault) {
    Naming() {
      this(new SimpleStringProperty(""), new SimpleStringProperty(""));
      text.addListener((property, before, now) -> fault.set(""));
    }
  }

  private final Services services;
  private final Document document;
  private final Live<Shown> live;
  private final Naming newName = new Naming();
  private final Naming chosenName = new Naming();
  private final ReadOnlyObjectWrapper<List<String>> names = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyIntegerWrapper chosen = new ReadOnlyIntegerWrapper(CURRENT);
  private final ReadOnlyIntegerWrapper other = new ReadOnlyIntegerWrapper(CURRENT);

  ScenariosViewModel(Workspace workspace, ObservableValue<Boolean> wanted) {
    services = workspace.services();
    document = workspace.document();
    // Before the answer follows the project, so that it never sees a row that has gone.
    document.projectProperty().addListener((property, before, now) -> followScenarios());
    followScenarios();
    ScenarioPlans plans = new ScenarioPlans(workspace.planner());
    live =
        new Live<>(
            workspace,
            Page.PLAN,
            wanted,
            project -> {
              int first = chosen.get();
              int second = other.get();
              return progress -> shown(plans.of(project, progress), first, second);
            });
  }

  Live<Shown> live() {
    return live;
  }

  /** The name of each row. */
  ReadOnlyObjectProperty<List<String>> names() {
    return names.getReadOnlyProperty();
  }

  /** The scenario that is compared and acted on; {@link #CURRENT} only while none is kept. */
  ReadOnlyIntegerProperty chosen() {
    return chosen.getReadOnlyProperty();
  }

  /** The plan that it is compared with. */
  ReadOnlyIntegerProperty other() {
    return other.getReadOnlyProperty();
  }

  Naming newName() {
    return newName;
  }

  Naming chosenName() {
    return chosenName;
  }

  /** Chooses a scenario. The current plan is none, so it becomes the other side instead. */
  void choose(int row) {
    if (row == CURRENT) {
      compareWith(row);
    } else if (row != chosen.get()) {
      point(row, other.get());
      live.refresh();
    }
  }

  void choose(ScenarioReport.Planned row) {
    live.current()
        .map(shown -> shown.figures().rows().indexOf(row))
        .filter(index -> index >= 0)
        .ifPresent(this::choose);
  }

  void compareWith(int row) {
    if (row != other.get()) {
      other.set(row);
      live.refresh();
    }
  }

  /** Keeps the project under the typed name or, with none typed, under a numbered one. */
  void keep() {
    document.commitTyping();
    String typed = newName.text().get().strip();
    String name = typed.isEmpty() ? unusedName() : typed;
    List<Scenario> changed = scenarios();
    int index = changed.stream().map(Scenario::name).toList().indexOf(name);
    if (index < 0) {
      changed.add(Scenario.of(name, document.project()));
    } else if (services
        .dialogs()
        .ask(
            "Replace the scenario " + Words.quoted(name) + "?",
            "It will hold the current model and decisions instead.",
            REPLACE)
        .isPresent()) {
      changed.set(index, Scenario.of(name, document.project()));
    } else {
      return;
    }
    int row = index < 0 ? changed.size() : index + 1;
    if (isAllowed(changed, row, newName)) {
      document.edit("keep scenario", project -> project.withScenarios(changed));
      newName.text().set("");
      choose(row);
      compareWith(CURRENT);
    }
  }

  void rename() {
    List<Scenario> changed = scenarios();
    int index = chosen.get() - 1;
    changed.set(index, Scenario.of(chosenName.text().get().strip(), changed.get(index).model()));
    if (isAllowed(changed, chosen.get(), chosenName)) {
      document.edit("rename scenario", project -> project.withScenarios(changed));
    }
  }

  void delete() {
    List<Scenario> changed = scenarios();
    Scenario deleted = changed.remove(chosen.get() - 1);
    document.edit("delete scenario", project -> project.withScenarios(changed));
    services.status().set("Deleted " + Words.quoted(deleted.name()) + ". Undo brings it back.");
  }

  void restore() {
    Scenario scenario = scenarios().get(chosen.get() - 1);
    boolean same = scenario.matches(document.project());
    List<String> losses =
        Losses.ofRestoring(document.project(), scenario.restoredIn(document.project()));
    if (!losses.isEmpty()
        && services
            .dialogs()
            .ask(
                "Restore " + Words.quoted(scenario.name()) + "?",
                "This removes "
                    + Words.all(losses, losses.size())
                    + ", which the scenario does not have. The log and the stock stay, and Undo"
                    + " brings the rest back.",
                RESTORE)
            .isEmpty()) {
      return;
    }
    document.edit("restore scenario", scenario::restoredIn);
    compareWith(CURRENT);
    services
        .status()
        .set(
            same
                ? "The current plan is already the same as " + Words.quoted(scenario.name()) + "."
                : "Restored " + Words.quoted(scenario.name()) + ". Undo brings back what you had.");
  }

  /** Faults that a file came with, in other rows, must not stop the user from mending this one. */
  private boolean isAllowed(List<Scenario> changed, int row, Naming naming) {
    String name = changed.get(row - 1).name();
    Stream<Scenario> alike = changed.stream().filter(scenario -> scenario.name().equals(name));
    List<Problem> problems = Scenario.problems(alike.toList());
    if (changed.size() > Math.max(Limits.SCENARIOS, scenarios().size())) {
      naming
          .fault()
          .set("A project keeps at most " + Limits.SCENARIOS + " scenarios. Delete one first.");
    } else if (name.equals(ScenarioReport.NOW)) {
      naming
          .fault()
          .set(Words.quoted(name) + " stands for the project as it is now. Choose another name.");
    } else {
      naming.fault().set(problems.isEmpty() ? "" : problems.get(0).message());
    }
    return naming.fault().get().isEmpty();
  }

  private String unusedName() {
    return IntStream.iterate(names.get().size(), number -> number + 1)
        .mapToObj(number -> "Scenario " + number)
        .filter(name -> !names.get().contains(name))
        .findFirst()
        .orElseThrow();
  }

  private List<Scenario> scenarios() {
    return new ArrayList<>(document.project().scenarios());
  }

  /** Keeps the same two plans in view as scenarios come, go and are renamed. */
  private void followScenarios() {
    List<String> before = names.get();
    List<String> now =
        Stream.concat(Stream.of(ScenarioReport.NOW), scenarios().stream().map(Scenario::name))
            .toList();
    if (!now.equals(before)) {
      int first = moved(chosen.get(), before, now);
      int second = moved(other.get(), before, now);
      names.set(now);
      point(first == CURRENT ? now.size() - 1 : first, second);
    }
  }

  private static int moved(int row, List<String> before, List<String> now) {
    return row == CURRENT || before.size() == now.size()
        ? row
        : Math.max(CURRENT, now.lastIndexOf(before.get(row)));
  }

  private void point(int first, int second) {
    chosen.set(first);
    other.set(second == first ? CURRENT : second);
    chosenName.text().set(first == CURRENT ? "" : names.get().get(first));
  }

  private static Shown shown(List<ScenarioReport.Planned> all, int chosen, int other) {
    ScenarioReport.Planned first = all.get(chosen);
    ScenarioReport.Planned second = all.get(other);
    List<ScenarioDifference> differences =
        ScenarioDifference.between(first.model(), second.model());
    return new Shown(
        chosen == CURRENT ? NONE_KEPT : ScenarioReport.summary(first, second, differences),
        ScenarioReport.figures(all),
        chosen,
        ScenarioReport.differences(first, second, differences));
  }
}
