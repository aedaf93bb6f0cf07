package org.sustain.reliability;

/**
 * What a stretch of use holds for a part that is working at its start.
 *
 * @param hazard ∫h over the stretch, counted until failure is certain
 * @param run the time that the part is expected to run in it
 */
public record Exposure(double hazard, double run) {
  public static final Exposure NONE = new Exposure(0, 0);

  /** The real chance of failing in the stretch: 1 − exp(−∫h). */
  public double failureProbability() {
    return -Math.expm1(-hazard);
  }

  public double survival() {
    return Math.exp(-hazard);
  }

  /** This stretch and the next together. */
  public Exposure then(Exposure next) {
    return new Exposure(hazard + next.hazard, run + survival() * next.run);
  }
}
