package org.sustain.ui.plan;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.beans.value.ObservableValue;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Method;
import org.sustain.planning.Order;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.project.Choice;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.reports.StepReport;
import org.sustain.reports.edits.SwitchReport;
import org.sustain.ui.session.Aside;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** Moving the selected late order to a faster supplier, and what that does to the whole plan. */
final class SwitchViewModel {
  /**
   * A switch that is on offer.
   *
   * @param scope what it moves, as a sentence
   */
  record Switch(Plan plan, String scope, UnaryOperator<Project> change) {}

  private final Workspace workspace;
  private final PlanViewModel page;

  /** Not the workspace's, which should go on remembering the plan in view. */
  private final Planner planner = new Planner();

  private final Aside<String> effect;

  SwitchViewModel(Workspace workspace, PlanViewModel page) {
    this.workspace = workspace;
    this.page = page;
    effect =
        new Aside<>(
            workspace,
            Page.PLAN,
            project -> {
              Optional<Switch> offered = offered();
              return progress ->
                  offered
                      .map(
                          each ->
                              SwitchReport.effect(
                                  each.plan(),
                                  planner.plan(
                                      each.change().apply(project), Method.SAVED, progress)))
                      .orElse("");
            });
    page.selected().addListener((property, before, now) -> effect.restart());
    page.dated().selected().addListener((property, before, now) -> effect.restart());
  }

  /** Empty unless a late order is selected, and the rules allow a supplier who could make it. */
  Optional<Switch> offered() {
    return page.live()
        .current()
        .map(shown -> shown.steps().plan())
        .flatMap(plan -> plan.dated().isPresent() ? ofComponent(plan) : ofPosition(plan));
  }

  /** How the whole plan would differ, found by planning it again. */
  ObservableValue<String> effect() {
    return effect.outcome().map(SwitchViewModel::said);
  }

  void apply() {
    offered().ifPresent(each -> workspace.document().edit("switch supplier", each.change()));
  }

  /** The rest of the mix is held as it is. */
  private Optional<Switch> ofPosition(Plan plan) {
    Optional<Order> order = page.selected().get().flatMap(StepReport::order);
    return order
        .flatMap(Order::alternative)
        .filter(other -> !other.ruledOut())
        .map(
            other -> {
              String position = order.orElseThrow().position().id();
              String supplier = other.bid().supplier();
              Sourcing sourcing = plan.sourcing().orElseThrow();
              return new Switch(
                  plan,
                  "Switching buys every part for %s from %s."
                      .formatted(position, plan.project().supplierLabel(supplier)),
                  project -> {
                    Map<String, Choice> mix = new HashMap<>(project.decisions().mix());
                    mix.putAll(sourcing.choices(sourcing.chosen()));
                    mix.computeIfPresent(
                        position, (id, choice) -> new Choice(supplier, choice.timing()));
                    return project.withDecisions(project.decisions().withMix(mix));
                  });
            });
  }

  /** Units share their spares, so the component's whole line changes. */
  private Optional<Switch> ofComponent(Plan plan) {
    DatedPlan dated = plan.dated().orElseThrow();
    if (!(page.dated().selected().get().orElse(null) instanceof DatedPlan.Buy order
        && order.late())) {
      return Optional.empty();
    }
    Component component = order.component();
    return dated
        .fasterOffer(order)
        .map(
            offer ->
                new Switch(
                    plan,
                    "Switching buys every %s from %s."
                        .formatted(
                            component.label(), plan.project().supplierLabel(offer.supplier())),
                    project -> {
                      Map<String, StrategyLine> lines =
                          new HashMap<>(project.decisions().strategy());
                      lines.put(
                          component.id(),
                          Objects.requireNonNull(dated.following().lines().get(component.id()))
                              .withSupplier(offer.supplier()));
                      return project.withDecisions(project.decisions().withStrategy(lines));
                    }));
  }

  private static String said(Outcome<String> outcome) {
    if (outcome instanceof Outcome.Ready<String> ready) {
      return ready.value();
    }
    if (outcome instanceof Outcome.Refused<String> refused) {
      return "There would then be no plan. " + refused.refusal().problems().get(0).sentence();
    }
    return outcome instanceof Outcome.Failed<String> failed
        ? failed.message()
        : "Working out its effect on the whole plan…";
  }
}
