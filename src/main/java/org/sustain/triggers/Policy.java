package org.sustain.triggers;

import java.util.List;

/** How a trigger is chosen where the user has not picked one. */
public sealed interface Policy {
  /** Maintain where lossψ = preference·lossR. Preference 1 is balanced; larger is earlier. */
  record Balanced(double preference) implements Policy {}

  /** Maintain when the reliability index falls to a level between 0 and 1. */
  record Threshold(double level) implements Policy {}

  /**
   * Act at set ages, whatever the stopping rules say.
   *
   * @param replaced whether the last age is a replacement; if not, the part then runs to failure
   */
  record Ages(List<Double> ages, boolean replaced) implements Policy {
    public static final Ages RUN_TO_FAILURE = new Ages(List.of(), false);

    public Ages {
      ages = List.copyOf(ages);
    }
  }
}
