package org.sustain.acquisition;

import java.math.BigInteger;
import java.util.SplittableRandom;
import org.sustain.progress.Progress;

/** The cost and availability of every mix or, past a million, of a repeatable random sample. */
public final class MixCloud {
  private static final int MOST_MIXES = 1_000_000;
  private static final int MOST_SAMPLED = 50_000;
  private static final int MOST_SAMPLED_CHOICES = 5_000_000;

  private final MixProblem problem;
  private final boolean complete;
  private final double[] costs;
  private final double[] availabilities;
  private final double[] unavailabilities;

  private MixCloud(MixProblem problem, boolean complete, int size) {
    this.problem = problem;
    this.complete = complete;
    this.costs = new double[size];
    this.availabilities = new double[size];
    this.unavailabilities = new double[size];
  }

  public static MixCloud of(MixProblem problem, Progress progress) {
    BigInteger count = problem.mixCount();
    boolean complete = count.compareTo(BigInteger.valueOf(MOST_MIXES)) <= 0;
    int sample = Math.min(MOST_SAMPLED, MOST_SAMPLED_CHOICES / problem.options().size());
    MixCloud cloud = new MixCloud(problem, complete, complete ? count.intValue() : sample);
    for (int index = 0; index < cloud.size(); index++) {
      if (index % 64 == 0) {
        progress.report("Costing supplier mixes", (double) index / cloud.size());
      }
      int[] choices = cloud.choices(index);
      cloud.costs[index] = problem.cost(choices);
      Chances chances = problem.chances(choices);
      cloud.availabilities[index] = chances.up();
      cloud.unavailabilities[index] = chances.down();
    }
    return cloud;
  }

  /** Whether this is every mix rather than a sample. */
  public boolean isComplete() {
    return complete;
  }

  public int size() {
    return costs.length;
  }

  public double cost(int index) {
    return costs[index];
  }

  public double availability(int index) {
    return availabilities[index];
  }

  public double unavailability(int index) {
    return unavailabilities[index];
  }

  public Mix mix(int index) {
    return problem.mix(choices(index));
  }

  /**
   * The options of the mix with this index. They are worked out from the index, as its digits or in
   * a sample as a seed, so that none need be stored.
   */
  private int[] choices(int index) {
    int[] choices = new int[problem.options().size()];
    SplittableRandom random = new SplittableRandom(index);
    int digits = index;
    for (int position = choices.length - 1; position >= 0; position--) {
      int base = problem.options().get(position).size();
      choices[position] = complete ? digits % base : random.nextInt(base);
      digits /= base;
    }
    return choices;
  }
}
