package org.sustain.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.sustain.operations.Strategy;
import org.sustain.operations.Workload;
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
    PosedOperation posed, Strategy strategy, Set<String> fromPages, List<String> notes) {

  /** About a second's work. */
  private static final double USUAL_EVENTS = 15e6;

  public Project project() {
    return posed.project();
  }

  /** By component id, in file order. */
  public Map<String, StrategyLine> lines() {
    return posed.written(strategy);
  }

  /**
   * The runs behind the one cost and availability that every page shows: fewer for a large fleet,
   * whose runs take longer and differ less. They do not depend on the strategy, so that adopting
   * one keeps the figures that it was offered with.
   */
  public StressTest.Trial usualTrial() {
    double events = Workload.typicalEvents(posed.operation());
    double runs = Figures.roundStep(Math.max(1, USUAL_EVENTS / events / 2));
    StressTest.Trial usual = StressTest.Trial.USUAL;
    return new StressTest.Trial(
        (int) Math.max(StressTest.Trial.FEWEST_RUNS, Math.min(usual.runs(), runs)), usual.seed());
  }

  /** The same project following another strategy, as it would once that is adopted. */
  public Following with(Strategy other) {
    return other.equals(strategy)
        ? this
        : new Following(posed, other, Set.of(), posed.assumptions());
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
    return Workload.events(posed.operation(), strategy, posed.period());
  }
}
