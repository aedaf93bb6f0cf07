package org.sustain.operations;

/** A run took far more events than its lives and strategy gave reason to expect. */
public final class Runaway extends RuntimeException {
  private final int item;

  Runaway(int item) {
    super("Component " + item + " takes too many events");
    this.item = item;
  }

  /** The component whose job was starting when the events ran out. */
  public int item() {
    return item;
  }
}
