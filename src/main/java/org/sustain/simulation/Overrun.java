package org.sustain.simulation;

/** One run took far more steps than its parts and jobs gave reason to expect. */
public final class Overrun extends RuntimeException {
  private final int position;

  Overrun(int position) {
    super("Position " + position + " takes too many steps");
    this.position = position;
  }

  /** The position that was being played when the steps ran out. */
  public int position() {
    return position;
  }
}
