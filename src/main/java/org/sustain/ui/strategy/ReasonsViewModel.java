package org.sustain.ui.strategy;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.operations.Strategy;
import org.sustain.planning.Assumptions;
import org.sustain.planning.Following;
import org.sustain.planning.Method;
import org.sustain.planning.Reasons;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.reports.forecast.AssumptionsReport;
import org.sustain.reports.search.ReasonsReport;
import org.sustain.reports.search.RobustnessReport;
import org.sustain.reports.search.SparesReport;
import org.sustain.text.Table;
import org.sustain.ui.session.Workspace;

/** What to buy for the strategy in view, why it is as it is, and how sure its gain is. */
final class ReasonsViewModel {
  private final Workspace workspace;
  private final ObjectProperty<String> component = new SimpleObjectProperty<>("");
  private final Inquiry<SparesReport> spares;
  private final Inquiry<Table<Reasons.Saving>> savings;
  private final Inquiry<Table<Reasons.Alternative>> alternatives;
  private final Inquiry<Optional<RobustnessReport>> robustness;

  private final Inquiry<AssumptionsReport> assumptions;

  ReasonsViewModel(Workspace workspace, ObservableValue<Optional<Shown>> shown) {
    this.workspace = workspace;
    spares = new Inquiry<>(workspace, shown, this::askSpares);
    savings = new Inquiry<>(workspace, shown, ReasonsViewModel::askSavings);
    alternatives = new Inquiry<>(workspace, shown, this::askAlternatives);
    robustness = new Inquiry<>(workspace, shown, ReasonsViewModel::askRobustness);
    assumptions = new Inquiry<>(workspace, shown, ReasonsViewModel::askAssumptions);
    component.addListener((property, before, now) -> alternatives.update());
  }

  /** The id of the component to explain. One that is not fitted stands for the first that is. */
  ObjectProperty<String> component() {
    return component;
  }

  Inquiry<SparesReport> spares() {
    return spares;
  }

  /** Of the strategy in view or, if that is the present one, of the best found. */
  Inquiry<Table<Reasons.Saving>> savings() {
    return savings;
  }

  Inquiry<Table<Reasons.Alternative>> alternatives() {
    return alternatives;
  }

  /** Its answer is empty if the project has no standard errors. */
  Inquiry<Optional<RobustnessReport>> robustness() {
    return robustness;
  }

  Inquiry<AssumptionsReport> assumptions() {
    return assumptions;
  }

  private static Optional<Inquiry.Question<AssumptionsReport>> askAssumptions(Shown shown) {
    return question(
        shown,
        "",
        progress ->
            new AssumptionsReport(
                shown.project(), Assumptions.ranked(shown.project(), shown.inView(), progress)));
  }

  private Optional<Inquiry.Question<SparesReport>> askSpares(Shown shown) {
    return question(
        shown,
        "",
        progress -> {
          Project adopted =
              shown.isPresent() ? shown.project() : shown.inView().savedIn(shown.project());
          return new SparesReport(
              workspace.planner().plan(adopted, Method.SAVED, progress).dated().orElseThrow());
        });
  }

  private static Optional<Inquiry.Question<Table<Reasons.Saving>>> askSavings(Shown shown) {
    Following present = shown.present();
    Strategy other =
        shown.isPresent() ? shown.better().orElse(present.strategy()) : shown.viewed().strategy();
    return question(
        shown,
        other,
        progress ->
            ReasonsReport.savings(
                present,
                other.equals(present.strategy())
                    ? List.of()
                    : Reasons.savings(present, other, progress)));
  }

  private Optional<Inquiry.Question<Table<Reasons.Alternative>>> askAlternatives(Shown shown) {
    Following inView = shown.inView();
    int item =
        Math.max(
            0,
            inView.setup().components().stream()
                .map(Component::id)
                .toList()
                .indexOf(component.get()));
    return question(
        shown,
        item,
        progress ->
            ReasonsReport.alternatives(inView, item, Reasons.alternatives(inView, item, progress)));
  }

  /** Once it is adopted, a strategy is measured against the one that it took the place of. */
  private static Optional<Inquiry.Question<Optional<RobustnessReport>>> askRobustness(Shown shown) {
    Following present = shown.present();
    Strategy viewed = shown.viewed().strategy();
    Optional<Strategy> earlier =
        shown.found().map(Searching.Found::began).filter(began -> !began.equals(viewed));
    Strategy rival = shown.isPresent() ? earlier.orElse(viewed.runToFailure()) : present.strategy();
    String name =
        !shown.isPresent()
            ? "your present choices"
            : earlier.isPresent() ? "your earlier choices" : "running to failure";
    return question(
        shown,
        rival,
        progress ->
            Reasons.robustness(present.with(rival), viewed, progress)
                .map(found -> new RobustnessReport(present.setup(), found, name)));
  }

  private static <T> Optional<Inquiry.Question<T>> question(
      Shown shown, Object about, Function<Progress, T> work) {
    return Optional.of(
        new Inquiry.Question<>(List.of(shown.basis(), shown.viewed().strategy(), about), work));
  }
}
