package org.sustain.scheduling;

import java.util.List;

/**
 * How GHLSA arrived at one shutdown.
 *
 * @param candidates the jobs waiting then, soonest first; each step's group is the first few of
 *     them
 */
public record Walkthrough(List<Shutdown.Job> candidates, List<Step> steps) {
  /** One thing that GHLSA tried. */
  public sealed interface Step {}

  /** Phase I: the jobs due in this span make the group. */
  public record Construct(int size, double from, double to, double cost) implements Step {}

  /**
   * Phase II: of {@code size} jobs, the first {@code kept} and the rest are costed as two
   * shutdowns.
   */
  public record Split(
      int size, int kept, double keptCost, double discardCost, double bar, boolean accepted)
      implements Step {}

  /** Phase III: the group is costed at one member's time. */
  public record Try(int size, double time, double cost, boolean chosen) implements Step {}
}
