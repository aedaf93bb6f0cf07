package org.sustain.fitting;

import java.util.Comparator;
import java.util.List;
import org.sustain.progress.Progress;
import org.sustain.reliability.DegradationPath;

/**
 * A degradation path through all the units' readings at once, by least squares.
 *
 * @param nominal the reading at age 0
 * @param noise the standard deviation of the readings about the path
 * @param explained the share of the readings' variance that the path accounts for
 * @param atLimit whether the exponent or rate ran to the end of its range, so the model is unsuited
 */
public record PathFit(
    double nominal, DegradationPath path, double noise, double explained, boolean atLimit) {
  /** A table can follow anything, so it ranks ahead of a formula only if it is clearly closer. */
  private static final double TABLE_HANDICAP = 1.1;

  /**
   * The power, exponential, logarithmic and table paths, the best first.
   *
   * @throws NoEstimate if the reading is constant or was taken at fewer than three ages
   */
  public static List<PathFit> ranked(Traces traces, Progress progress) {
    return new PathSearch(traces, progress)
        .all().stream().sorted(Comparator.comparingDouble(PathFit::rank)).toList();
  }

  public double reading(double age) {
    return nominal + path.drift(age);
  }

  private double rank() {
    return noise * (path instanceof DegradationPath.Tabulated ? TABLE_HANDICAP : 1);
  }
}
