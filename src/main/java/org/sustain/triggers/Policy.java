package org.sustain.triggers;

/** How a trigger is chosen where the user has not picked one. */
public sealed interface Policy {
  /** Maintain where lossψ = preference·lossR. Preference 1 is balanced; larger is earlier. */
  record Balanced(double preference) implements Policy {}

  /** Maintain when the reliability index falls to a level between 0 and 1. */
  record Threshold(double level) implements Policy {}
}
