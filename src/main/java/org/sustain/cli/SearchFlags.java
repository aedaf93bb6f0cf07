package org.sustain.cli;

import org.jspecify.annotations.Nullable;
import org.sustain.project.Refusal;
import org.sustain.scheduling.Optimizer;
import org.sustain.text.Figures;

/** Reads the flags that every search has. */
final class SearchFlags {
  private static final double LONGEST_SECONDS = 7 * 24 * 3600;

  private SearchFlags() {}

  static long seed(@Nullable Double seed) {
    return whole("--seed", seed == null ? 1 : seed, -1e15);
  }

  static Optimizer.Limit limit(
      @Nullable Double seconds, @Nullable Double steps, double usualSeconds) {
    if (steps != null && seconds != null) {
      throw new Refusal("--seconds and --steps each end the search. Give only one of them.");
    }
    if (steps != null) {
      return new Optimizer.Limit.Steps(whole("--steps", steps, 1));
    }
    double time = seconds == null ? usualSeconds : seconds;
    if (time < 0 || time > LONGEST_SECONDS) {
      throw new Refusal(
          "--seconds is "
              + Figures.exact(time)
              + ". Make it from 0 to "
              + Figures.exact(LONGEST_SECONDS)
              + ", a week.");
    }
    return new Optimizer.Limit.Seconds(time);
  }

  private static long whole(String flag, double value, double least) {
    if (value != Math.rint(value) || value < least || value > 1e15) {
      throw new Refusal(
          flag
              + " is "
              + Figures.exact(value)
              + ". Make it a whole number from "
              + Figures.exact(least)
              + " to 1E15.");
    }
    return (long) value;
  }
}
