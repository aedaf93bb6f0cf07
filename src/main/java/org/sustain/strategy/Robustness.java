package org.sustain.strategy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.sustain.operations.Engine;
import org.sustain.operations.Item;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;
import org.sustain.operations.Runs;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;
import org.sustain.progress.Batches;
import org.sustain.progress.Progress;
import org.sustain.reliability.Estimate;
import org.sustain.sampling.KeyedRandom;

/**
 * How one strategy fares against another when the unknowns are drawn from their standard errors.
 *
 * @param wins the draws in which it costs less
 * @param low the saving that nine draws in ten reach
 * @param high the saving that one draw in ten reaches
 * @param influences the largest first
 */
public record Robustness(int draws, int wins, double low, double high, List<Influence> influences) {
  private static final long SEED = -2;

  /** How much the saving rises if the unknown is one standard error higher. */
  public record Influence(Unknown unknown, Estimate saving) {}

  /** One draw of every unknown, in standard errors, and the saving: whole, and by component. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record World(double[] errors, double saving, double[] byItem) {}

  /** Takes about as long as playing both strategies five times the usual number of runs. */
  public static Robustness of(
      Operation operation,
      List<Unknown> unknowns,
      Strategy chosen,
      Strategy other,
      int usualRuns,
      Progress progress) {
    int draws = Math.max(30, Math.min(200, usualRuns));
    int runs = Math.max(2, 5 * usualRuns / draws);
    List<World> worlds = new ArrayList<>();
    try (Batches batches = new Batches(Runtime.getRuntime().availableProcessors())) {
      batches.inOrder(
          draws,
          draw -> world(operation, unknowns, List.of(chosen, other), Runs.luck(SEED, draw), runs),
          worlds::add,
          "Drawing other lives",
          progress);
    }
    List<Influence> influences = new ArrayList<>();
    for (Unknown unknown : unknowns) {
      // Its own component has nearly all of the effect, and far less noise than the fleet.
      SimpleRegression line = new SimpleRegression();
      worlds.forEach(
          world -> line.addData(world.errors()[influences.size()], world.byItem()[unknown.item()]));
      influences.add(
          new Influence(unknown, new Estimate(line.getSlope(), line.getSlopeConfidenceInterval())));
    }
    influences.sort(
        Comparator.comparingDouble(
            each -> each.saving().margin() - Math.abs(each.saving().mean())));
    double[] savings = worlds.stream().mapToDouble(World::saving).sorted().toArray();
    return new Robustness(
        draws,
        (int) Arrays.stream(savings).filter(saving -> saving > 0).count(),
        savings[draws / 10],
        savings[draws - 1 - draws / 10],
        influences);
  }

  private static World world(
      Operation given, List<Unknown> unknowns, List<Strategy> both, long luck, int runs) {
    KeyedRandom random = new KeyedRandom();
    random.start(luck);
    double[] errors = new double[unknowns.size()];
    List<Item> items = new ArrayList<>(given.items());
    for (int i = 0; i < errors.length; i++) {
      Unknown unknown = unknowns.get(i);
      errors[i] = random.nextGaussian();
      items.set(unknown.item(), unknown.moved(items.get(unknown.item()), errors[i]));
    }
    Operation operation = given.withItems(items);
    Engine engine = new Engine(new Model(operation));
    Tally saved = new Tally(operation);
    for (int run = 0; run < runs; run++) {
      saved.add(engine.play(both.get(0), KeyedRandom.key(luck, run)), -1.0 / runs);
      saved.add(engine.play(both.get(1), KeyedRandom.key(luck, run)), 1.0 / runs);
    }
    double[] byItem = new double[items.size()];
    Arrays.setAll(
        byItem, item -> saved.of(item).cost(operation.downtimePenalty(), operation.setupPenalty()));
    return new World(errors, saved.cost(), byItem);
  }
}
