package org.sustain.planning;

import java.util.List;
import org.sustain.operations.Score;
import org.sustain.operations.Tally;
import org.sustain.simulation.Distribution;
import org.sustain.simulation.Experience;
import org.sustain.text.Internal;

/**
 * How one strategy fares over the period, in runs with random failures and lead times.
 *
 * @param change its figures less those of the first strategy that it was run beside, run for run
 * @param experience the spread of each figure that the stress test has for any project
 * @param average the average run, in the indices of the {@link OperationSetup}
 */
@Internal
public record Forecast(
    StressTest.Trial trial,
    Score score,
    Score change,
    Experience experience,
    Distribution spend,
    Distribution stops,
    Tally average,
    List<Year> years) {

  /**
   * One year of the average run; the last may be short.
   *
   * @param ordered by component, how many parts are ordered in it
   */
  public record Year(double from, double to, double spend, List<Double> ordered) {}
}
