package org.sustain.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.sustain.progress.Progress;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.text.Internal;

/**
 * What a model's plan comes to. A figure is empty where the plan lacks the inputs for it.
 *
 * @param parts the prices of everything that the plan buys
 * @param supplyAvailability the chosen mix's, with parts run to failure
 * @param scheduleAvailability the share of time that the system is not stopped for planned work
 * @param obstacle why there is no plan at all, if there is none
 * @param notes what the user should know about the plan
 * @param simulated its one availability and cost, unless it is too large to simulate unasked
 */
public record ScenarioFigures(
    OptionalDouble parts,
    OptionalDouble penalty,
    OptionalDouble supplyAvailability,
    OptionalDouble scheduleAvailability,
    OptionalDouble shutdowns,
    OptionalDouble lateOrders,
    Optional<Problem> obstacle,
    List<String> notes,
    @Internal Optional<PlanFigures> simulated) {

  @Internal
  public ScenarioFigures {}

  /** The figures of a plan that has not been simulated. */
  public ScenarioFigures(
      OptionalDouble parts,
      OptionalDouble penalty,
      OptionalDouble supplyAvailability,
      OptionalDouble scheduleAvailability,
      OptionalDouble shutdowns,
      OptionalDouble lateOrders,
      Optional<Problem> obstacle,
      List<String> notes) {
    this(
        parts,
        penalty,
        supplyAvailability,
        scheduleAvailability,
        shutdowns,
        lateOrders,
        obstacle,
        notes,
        Optional.empty());
  }

  /** Plans the project, with its saved decisions. A refusal becomes the obstacle. */
  public static ScenarioFigures of(Project project, Planner planner, Progress progress) {
    try {
      Plan plan = planner.plan(project, Method.SAVED, progress);
      return plan.dated().map(ScenarioFigures::of).orElseGet(() -> of(plan, progress));
    } catch (Refusal refusal) {
      OptionalDouble none = OptionalDouble.empty();
      return new ScenarioFigures(
          none, none, none, none, none, none, Optional.of(refusal.problems().get(0)), List.of());
    }
  }

  private static ScenarioFigures of(DatedPlan plan) {
    OptionalDouble none = OptionalDouble.empty();
    return new ScenarioFigures(
        OptionalDouble.of(plan.partsCost()),
        none,
        none,
        none,
        OptionalDouble.of(plan.stops().size()),
        OptionalDouble.of((double) plan.orders().stream().filter(DatedPlan.Buy::late).count()),
        Optional.empty(),
        plan.notes(),
        Optional.of(PlanFigures.of(plan)));
  }

  private static ScenarioFigures of(Plan plan, Progress progress) {
    Optional<Plan> buying = plan.sourcing().map(mix -> plan);
    List<String> notes = new ArrayList<>(plan.notes());
    if (plan.timetable().filter(Timetable::isStale).isPresent()) {
      notes.add("Its schedule was adopted before the model last changed.");
    }
    Optional<PlanFigures> simulated = Optional.empty();
    try {
      simulated = Optional.of(PlanFigures.of(plan, progress));
    } catch (Refusal refusal) {
      notes.add(refusal.problems().get(0).sentence());
    }
    return new ScenarioFigures(
        figure(buying, Plan::partsCost),
        figure(plan.timetable(), timetable -> timetable.schedule().penalty().total()),
        figure(plan.sourcing(), mix -> mix.chosen().availability()),
        figure(plan.timetable(), timetable -> timetable.availability(timetable.schedule())),
        figure(plan.timetable(), timetable -> timetable.schedule().shutdowns().size()),
        figure(buying, bought -> (double) bought.orders().stream().filter(Order::late).count()),
        Optional.empty(),
        notes,
        simulated);
  }

  private static <T> OptionalDouble figure(Optional<T> source, ToDoubleFunction<T> value) {
    return source.stream().mapToDouble(value).findFirst();
  }
}
