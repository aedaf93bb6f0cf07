package org.sustain.acquisition;

import java.util.List;

/** How an order timing turns into cost and availability. Both models run parts to failure. */
public enum SupplyModel {
  /** Barker's: one purchase, and a wait of the whole mean lead time after every failure. */
  REPORT(List.of(Timing.EARLY, Timing.LATE)),
  /** Purchases over the horizon with random lead times; ordering sooner shortens the wait. */
  RENEWAL(List.of(Timing.values()));

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<Timing> timings;

  SupplyModel(List<Timing> timings) {
    this.timings = timings;
  }

  public List<Timing> timings() {
    return timings;
  }
}
