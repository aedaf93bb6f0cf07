package org.sustain.operations;

import java.util.function.DoubleUnaryOperator;

/** A positive function of time, read from a table where that is close enough, for speed. */
final class Curve {
  private static final int CELLS = 512;

  /** A power such as u^0.3 bends too sharply near 0 for straight lines to follow it. */
  private static final int EXACT_CELLS = 2;

  /** Products of three values within e to this power, either way, are still finite. */
  private static final double LARGEST_LOGARITHM = 80;

  private final DoubleUnaryOperator logarithm;
  private final double cellsPerTime;
  private final float[] values = new float[CELLS + 1];

  /** Tabulates from 0 to {@code reach} the function whose logarithm is given. */
  Curve(DoubleUnaryOperator logarithm, double reach) {
    this.logarithm = logarithm;
    cellsPerTime = CELLS / reach;
    for (int cell = EXACT_CELLS; cell <= CELLS; cell++) {
      values[cell] = (float) exact(cell / cellsPerTime);
    }
  }

  double at(double time) {
    double place = time * cellsPerTime;
    int cell = (int) place;
    if (cell < EXACT_CELLS || cell >= CELLS) {
      return exact(time);
    }
    double before = values[cell];
    return before + (values[cell + 1] - before) * (place - cell);
  }

  private double exact(double time) {
    return Math.exp(
        Math.max(-LARGEST_LOGARITHM, Math.min(LARGEST_LOGARITHM, logarithm.applyAsDouble(time))));
  }
}
