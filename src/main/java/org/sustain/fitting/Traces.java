package org.sustain.fitting;

import java.util.Arrays;
import java.util.stream.IntStream;

/** One reading, as each unit showed it over its life. A unit's points are consecutive. */
public final class Traces {
  private final String column;
  private final int[] units;
  private final double[] ages;
  private final double[] values;
  private final double[] failedAt;

  /**
   * Takes over four arrays of one length: each point's unit, age and value, and the age at which
   * its unit failed or else {@link Lives#NEVER}.
   */
  public Traces(String column, int[] units, double[] ages, double[] values, double[] failedAt) {
    this.failedAt = failedAt;
    this.column = column;
    this.units = units;
    this.ages = ages;
    this.values = values;
  }

  public String column() {
    return column;
  }

  public int size() {
    return ages.length;
  }

  public double age(int point) {
    return ages[point];
  }

  public double value(int point) {
    return values[point];
  }

  public boolean startsUnit(int point) {
    return point == 0 || units[point] != units[point - 1];
  }

  /** Whether any unit's reading ever changes. */
  public boolean drifts() {
    return IntStream.range(0, size()).anyMatch(i -> !startsUnit(i) && values[i] != values[i - 1]);
  }

  /** The traces of the units that failed, each rescaled in age so that it fails at this age. */
  public Traces stretchedTo(double life) {
    int[] kept =
        IntStream.range(0, size())
            .filter(i -> failedAt[i] > 0 && failedAt[i] < Lives.NEVER)
            .toArray();
    return new Traces(
        column,
        Arrays.stream(kept).map(i -> units[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> life * ages[i] / failedAt[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> values[i]).toArray(),
        Arrays.stream(kept).mapToDouble(i -> life).toArray());
  }
}
