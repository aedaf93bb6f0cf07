package org.sustain.planning;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sustain.acquisition.Option;
import org.sustain.operations.Score;
import org.sustain.progress.Progress;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;
import org.sustain.simulation.SimulationProblem;
import org.sustain.simulation.Simulator;
import org.sustain.simulation.Slot;
import org.sustain.text.Internal;

/**
 * As {@link WhatIfs}, for the plan of a project without {@code operations}. The plan keeps its
 * shutdowns, suppliers and order ages, while its lives, prices or lead times change.
 */
@Internal
public final class ScheduleWhatIfs {
  /** The simulator keeps no single run, so a margin comes from the averages of paired batches. */
  private static final int BATCHES = 10;

  /** For one what-if: a fraction of a second's work. */
  private static final double EVENTS = 3e5;

  private final Plan plan;
  private final int runsPerBatch;
  private final List<Experience> unchanged;

  /** For a plan that {@link StressTest} accepts. */
  public ScheduleWhatIfs(Plan plan, Progress progress) {
    this.plan = plan;
    SimulationProblem problem = build(plan.project(), progress);
    double runs = Math.min(StressTest.Trial.USUAL.runs(), EVENTS / problem.eventsPerRun());
    runsPerBatch = (int) Math.max(1, runs / BATCHES);
    unchanged = play(problem, progress);
  }

  /** How the plan's figures differ after the change, with the same luck. */
  public Score change(WhatIf question, Progress progress) {
    List<Experience> changed =
        play(build(question.change().apply(plan.project()), progress), progress);
    Score.Builder change = new Score.Builder();
    for (int batch = 0; batch < BATCHES; batch++) {
      Experience before = unchanged.get(batch);
      Experience after = changed.get(batch);
      double cost = rise(Quantity.COST, before, after);
      change.add(
          cost,
          cost - rise(Quantity.STOPPAGE_COST, before, after),
          -rise(Quantity.UNAVAILABILITY, before, after));
    }
    return change.build();
  }

  private static double rise(Quantity quantity, Experience before, Experience after) {
    return after.of(quantity).mean() - before.of(quantity).mean();
  }

  private List<Experience> play(SimulationProblem problem, Progress progress) {
    int threads = Runtime.getRuntime().availableProcessors();
    return IntStream.range(0, BATCHES)
        .mapToObj(
            batch ->
                Simulator.run(problem, runsPerBatch, batch, threads, progress.step(batch, BATCHES))
                    .get(0))
        .toList();
  }

  /** The plan's own programme alone, in the changed project. */
  private SimulationProblem build(Project changed, Progress progress) {
    Plan moved =
        new Plan(
            changed,
            plan.sourcing(),
            plan.timetable(),
            plan.orders(),
            plan.spares(),
            plan.lackingForOrders(),
            plan.lackingForShutdowns());
    SimulationProblem built =
        new SimulationProblemBuilder(moved, (stage, done) -> progress.report(stage, 0)).build();
    Map<String, Option> chosen = plan.sourcing().map(Sourcing::chosenByPosition).orElse(Map.of());
    List<Position> positions = changed.positions();
    List<Slot> slots =
        IntStream.range(0, positions.size())
            .mapToObj(
                i ->
                    Optional.ofNullable(chosen.get(positions.get(i).id()))
                        .map(option -> option.bid().supplier())
                        .map(id -> requoted(built.slots().get(i), positions.get(i), id, changed))
                        .orElse(built.slots().get(i)))
            .toList();
    return new SimulationProblem(
        built.horizon(),
        built.system(),
        slots,
        built.programmes().subList(0, 1),
        built.setupPenalty(),
        built.downtimePenalty(),
        built.gamma());
  }

  /** The chosen mix holds the supplier's old terms, so they are brought up to date here. */
  private Slot requoted(Slot slot, Position position, String supplier, Project changed) {
    Offer before = offer(plan.project(), position, supplier);
    Offer after = offer(changed, position, supplier);
    double slower = ratio(Offer.LEAD_TIME, before, after);
    Slot.Supply old = slot.supply();
    Slot.Supply supply =
        new Slot.Supply(
            slower * old.leadTime(),
            slower * old.leadTimeDeviation(),
            old.notice(),
            old.orderAge(),
            ratio(Offer.PRICE, before, after) * old.price(),
            old.holding(),
            old.stockout());
    return new Slot(
        slot.fresh(),
        slot.fitted(),
        slot.age(),
        slot.duration(),
        slot.routine(),
        supply,
        slot.charges());
  }

  private static Offer offer(Project project, Position position, String supplier) {
    return project
        .component(position.component())
        .flatMap(component -> component.offerFrom(supplier))
        .orElseThrow();
  }

  private static double ratio(NumberField<Offer> field, Offer before, Offer after) {
    double old = field.get(before).orElse(0);
    return old == 0 ? 1 : field.get(after).orElse(old) / old;
  }
}
