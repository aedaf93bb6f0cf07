package org.sustain.planning;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sustain.operations.Line;
import org.sustain.operations.Strategy;
import org.sustain.operations.Workload;
import org.sustain.project.Component;
import org.sustain.project.KeptStrategy;
import org.sustain.project.Locks;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/**
 * A project with {@code operations}, and the strategy that it follows.
 *
 * @param fromPages the ids of the components with no saved line, which follow the pages' choices
 * @param notes what the user should know about this strategy, missing inputs included
 */
@Internal
public record Following(
    OperationSetup setup, Strategy strategy, Set<String> fromPages, List<String> notes) {

  /** The number of simulated events that takes about a second. */
  private static final double USUAL_EVENTS = 15e6;

  public Project project() {
    return setup.project();
  }

  /** By component id, in file order. */
  public Map<String, StrategyLine> lines() {
    return setup.written(strategy);
  }

  /**
   * The runs behind the one cost and availability that every page shows: fewer for a large fleet,
   * whose runs take longer and differ less. They do not depend on the strategy, so that adopting
   * one keeps the figures that it was offered with.
   */
  public StressTest.Trial usualTrial() {
    double events = Workload.typicalEvents(setup.operation());
    double runs = Figures.roundStep(Math.max(1, USUAL_EVENTS / events / 2));
    StressTest.Trial usual = StressTest.Trial.USUAL;
    return new StressTest.Trial(
        (int) Math.max(StressTest.Trial.FEWEST_RUNS, Math.min(usual.runs(), runs)), usual.seed());
  }

  /** The same project following another strategy, as it would once that is adopted. */
  public Following with(Strategy other) {
    return other.equals(strategy)
        ? this
        : new Following(setup, other, Set.of(), setup.assumptions());
  }

  /**
   * The other strategy, except that each value which the user has locked is taken from this one.
   */
  public Strategy holdingLocks(Strategy other) {
    List<Line> lines = new ArrayList<>();
    for (int item = 0; item < other.lines().size(); item++) {
      Locks locks = setup.locks(item);
      Line own = strategy.lines().get(item);
      Line theirs = other.lines().get(item);
      lines.add(
          new Line(
              (locks.supplier() ? own : theirs).source(),
              (locks.stock() ? own : theirs).stock(),
              (locks.orderAge() ? own : theirs).orderAge(),
              (locks.maintainEvery() ? own : theirs).maintainEvery(),
              (locks.replaceAt() ? own : theirs).replaceAt(),
              (locks.window() ? own : theirs).window()));
    }
    return new Strategy(lines, other.pins());
  }

  /**
   * A kept strategy, ready to simulate. Where it has no line for a component, or the line's offer
   * is gone, this strategy's line is used.
   */
  public Strategy restored(KeptStrategy kept) {
    List<Line> lines = new ArrayList<>(strategy.lines());
    for (int item = 0; item < lines.size(); item++) {
      Component component = setup.components().get(item);
      StrategyLine line = kept.strategy().get(component.id());
      if (line != null && component.offerFrom(line.supplier()).isPresent()) {
        lines.set(item, setup.line(item, line));
      }
    }
    return new Strategy(lines, strategy.pins());
  }

  /** This strategy under a name. Locks stay with the strategy that the project follows. */
  public KeptStrategy keptAs(String name) {
    Map<String, StrategyLine> lines = lines();
    lines.values().removeIf(line -> line.supplier().isEmpty());
    lines.replaceAll((component, line) -> line.withLocked(Locks.NONE));
    return new KeptStrategy(name, lines);
  }

  /** The user's project with this strategy saved in it. A component with no offer has no line. */
  public Project savedIn(Project users) {
    Map<String, StrategyLine> saved = new HashMap<>(users.decisions().strategy());
    lines()
        .forEach(
            (component, line) -> {
              if (!line.supplier().isEmpty()) {
                saved.put(component, line);
              }
            });
    return users.withDecisions(users.decisions().withStrategy(saved));
  }

  /** Roughly how many events one run over the period takes. */
  public double eventsPerRun() {
    return Workload.events(setup.operation(), strategy, setup.period());
  }
}
