package org.sustain.fitting;

import org.apache.commons.math3.special.Erf;

/** An estimate with its standard error, from the observed information. */
public record Estimate(double value, double standardError) {
  static final double Z_95 = 1.959963984540054;

  /** The lower end of the 95% Wald interval. */
  public double low() {
    return value - Z_95 * standardError;
  }

  public double high() {
    return value + Z_95 * standardError;
  }

  /** The two-sided Wald p-value against a true value of 0. */
  public double pValue() {
    return Erf.erfc(Math.abs(value / standardError) / Math.sqrt(2));
  }
}
