package org.sustain.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.sustain.progress.Progress;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Finding;
import org.sustain.strategy.Rounding;
import org.sustain.strategy.Search;
import org.sustain.strategy.SearchProblem;
import org.sustain.text.Internal;

/**
 * The search for a project's best strategy, ready to run on any thread.
 *
 * @param following the strategy to beat
 * @param notes what is missing, and what the search does about it
 */
@Internal
public record StrategySearch(Following following, SearchProblem problem, List<String> notes) {
  /** The share of a search's progress from which it is confirming what it has found. */
  private static final double CONFIRMING = 0.9;

  /**
   * With the project's own aim, locks and rules.
   *
   * @throws Refusal if they contradict each other
   */
  public static StrategySearch of(Following following) {
    return StrategySearchBuilder.build(following);
  }

  public OperationSetup setup() {
    return following.setup();
  }

  /**
   * Searches on every core, and traces the frontier.
   *
   * @param onBetter hears of each unconfirmed improvement, on the calling thread
   */
  public Finding search(
      Optimizer.Limit limit, long seed, Progress progress, Consumer<Finding> onBetter) {
    return RunLimits.guarded(
        setup(), () -> Search.run(problem, terms(limit, seed, true), progress, onBetter));
  }

  /**
   * As {@link #search}, until it is told to stop. It then confirms the best so far. It does not
   * stop before it has one, nor once it is confirming its own answer.
   */
  public Finding searchUntil(
      BooleanSupplier stop,
      Optimizer.Limit limit,
      long seed,
      Progress progress,
      Consumer<Finding> onBetter) {
    List<Finding> last = new ArrayList<>();
    try {
      return search(
          limit,
          seed,
          (stage, done) -> {
            progress.report(stage, done);
            if (stop.getAsBoolean() && !last.isEmpty() && done < CONFIRMING) {
              throw new CancellationException();
            }
          },
          better -> {
            last.clear();
            last.add(better);
            onBetter.accept(better);
          });
    } catch (CancellationException cancelled) {
      if (last.isEmpty() || !stop.getAsBoolean()) {
        throw cancelled;
      }
      return confirm(
          last.get(0),
          (stage, done) -> progress.report(stage, CONFIRMING + (1 - CONFIRMING) * done));
    }
  }

  /** For a search that was stopped: its last finding, with the figures that its plan would have. */
  public Finding confirm(Finding found, Progress progress) {
    return RunLimits.guarded(
        setup(),
        () ->
            Search.confirmed(
                problem, found, terms(new Optimizer.Limit.Steps(0), 0, true), progress));
  }

  /** The best strategy alone. */
  Finding best(Optimizer.Limit limit, Progress progress) {
    return RunLimits.guarded(
        setup(), () -> Search.run(problem, terms(limit, 1, false), progress, better -> {}));
  }

  /**
   * If the best strategy saves by putting replacements off until after the costing period, a longer
   * period in which it could not.
   */
  public OptionalDouble longerPeriod(Finding found) {
    return found.putOff().stream()
        .mapToDouble(late -> Rounding.age(3 * Math.max(late.longRunAge(), setup().period() / 2)))
        .max();
  }

  private Search.Terms terms(Optimizer.Limit limit, long seed, boolean frontier) {
    StressTest.Trial shown = following.usualTrial();
    return new Search.Terms(
        limit,
        seed,
        Runtime.getRuntime().availableProcessors(),
        shown.runs(),
        shown.seed(),
        frontier);
  }
}
