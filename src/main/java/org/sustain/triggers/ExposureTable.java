package org.sustain.triggers;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.Exposure;
import org.sustain.reliability.ProportionalHazards;

/**
 * The exposure of any stretch that starts at a maintenance, without integrating each one.
 *
 * <p>A search asks for a hundred thousand stretches, but the exposure is a smooth function of only
 * two numbers: the age at the start, and the length. So it is integrated at a few points of each
 * patch of that plane, when the patch is first needed, and read off by Chebyshev interpolation
 * (Trefethen, Approximation Theory and Approximation Practice, 2013). A patch whose series does not
 * converge is halved; if that fails too it gives no answer, and the caller integrates.
 */
final class ExposureTable {
  private static final int NODES = 12;
  private static final int MOST_HALVINGS = 1;

  /** The largest that the last terms of a series may be. They estimate its relative error. */
  private static final double TOLERANCE = 1e-9;

  /** Past this hazard no part survives, in double precision. */
  private static final double CERTAIN_FAILURE = 40;

  /** Row k turns the values at the nodes into the coefficient of the kth Chebyshev polynomial. */
  private static final double[][] TRANSFORM = transform();

  /** A range of logarithms. For an age of 0 or a length without end, it is a single point. */
  private record Band(double low, double high) {
    static Band around(double log) {
      return Double.isInfinite(log)
          ? new Band(log, log)
          : new Band(Math.floor(log), Math.floor(log) + 1);
    }

    Band halfWith(double log) {
      double middle = (low + high) / 2;
      return log < middle ? new Band(low, middle) : new Band(middle, high);
    }

    int size() {
      return low == high ? 1 : NODES;
    }

    /** The nodes rise with their index. */
    double node(int index) {
      return Math.exp(size() == 1 ? low : low + (high - low) * (1 + Math.cos(angle(index))) / 2);
    }

    /** Each Chebyshev polynomial at this logarithm. */
    double[] polynomials(double log) {
      double[] values = new double[size()];
      double x = 2 * (log - low) / (high - low) - 1;
      values[0] = 1;
      for (int k = 1; k < values.length; k++) {
        values[k] = k == 1 ? x : 2 * x * values[k - 1] - values[k - 2];
      }
      return values;
    }
  }

  private record Patch(Band starts, Band lengths) {}

  /** The coefficients of the logarithms of the hazard and of the run. */
  private static final class Series {
    private final double[][] hazard;
    private final double[][] run;

    Series(double[][] hazardAtNodes, double[][] runAtNodes) {
      hazard = coefficients(hazardAtNodes);
      run = coefficients(runAtNodes);
    }

    boolean isAccurate() {
      return converges(hazard) && converges(run);
    }

    Exposure at(double[] byStart, double[] byLength) {
      return new Exposure(
          Math.exp(sum(hazard, byStart, byLength)), Math.exp(sum(run, byStart, byLength)));
    }
  }

  private final ProportionalHazards part;
  private final Map<Patch, Optional<Series>> patches = new ConcurrentHashMap<>();

  /** The logarithms of the lengths at which a path bends sharply. No patch may span one. */
  private final double[] corners;

  ExposureTable(ProportionalHazards part) {
    this.part = part;
    this.corners =
        part.covariates().stream()
            .filter(Covariate::restorable)
            .flatMap(covariate -> covariate.path().corners().stream())
            .mapToDouble(Math::log)
            .sorted()
            .distinct()
            .toArray();
  }

  /** For a part maintained at the first age and run to the second, which may be infinite. */
  Optional<Exposure> between(double from, double to) {
    if (to <= from) {
      return Optional.empty();
    }
    double start = Math.log(from);
    double length = Math.log(to - from);
    Patch patch = new Patch(Band.around(start), lengthsAround(length));
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      Optional<Series> series = patches.computeIfAbsent(patch, this::fit);
      if (series.isPresent()) {
        double[] byStart = patch.starts().polynomials(start);
        double[] byLength = patch.lengths().polynomials(length);
        return Optional.of(series.get().at(byStart, byLength));
      }
      patch = new Patch(patch.starts().halfWith(start), patch.lengths().halfWith(length));
    }
    return Optional.empty();
  }

  private Band lengthsAround(double log) {
    Band band = Band.around(log);
    int found = Arrays.binarySearch(corners, log);
    int next = found >= 0 ? found + 1 : -found - 1;
    return new Band(
        next > 0 ? Math.max(band.low(), corners[next - 1]) : band.low(),
        next < corners.length ? Math.min(band.high(), corners[next]) : band.high());
  }

  private Optional<Series> fit(Patch patch) {
    double[][] hazard = new double[patch.starts().size()][patch.lengths().size()];
    double[][] run = new double[patch.starts().size()][patch.lengths().size()];
    for (int i = 0; i < hazard.length; i++) {
      double start = patch.starts().node(i);
      ProportionalHazards maintained = part.maintainedAt(start);
      Exposure exposure = Exposure.NONE;
      double reached = start;
      for (int j = 0; j < hazard[i].length; j++) {
        double end = start + patch.lengths().node(j);
        exposure = exposure.then(maintained.exposure(reached, end));
        reached = end;
        if (exposure.hazard() > CERTAIN_FAILURE && Double.isFinite(end)) {
          // The integral stops growing there, which is a corner too.
          return Optional.empty();
        }
        hazard[i][j] = Math.log(Math.min(CERTAIN_FAILURE, exposure.hazard()));
        run[i][j] = Math.log(exposure.run());
      }
    }
    return Optional.of(new Series(hazard, run)).filter(Series::isAccurate);
  }

  private static double[][] coefficients(double[][] values) {
    return transformRows(transformRows(values));
  }

  /** Transforms each row into a column, so that doing it twice covers both directions. */
  private static double[][] transformRows(double[][] rows) {
    int size = rows[0].length;
    double[][] columns = new double[size][rows.length];
    for (int k = 0; k < size; k++) {
      for (int row = 0; row < rows.length; row++) {
        columns[k][row] = size == 1 ? rows[row][0] : dot(TRANSFORM[k], rows[row]);
      }
    }
    return columns;
  }

  private static boolean converges(double[][] coefficients) {
    for (int i = 0; i < coefficients.length; i++) {
      for (int j = 0; j < coefficients[i].length; j++) {
        double size = Math.abs(coefficients[i][j]);
        if (!Double.isFinite(size) || (Math.max(i, j) >= NODES - 2 && size > TOLERANCE)) {
          return false;
        }
      }
    }
    return true;
  }

  private static double sum(double[][] coefficients, double[] byStart, double[] byLength) {
    double sum = 0;
    for (int i = 0; i < byStart.length; i++) {
      sum += byStart[i] * dot(coefficients[i], byLength);
    }
    return sum;
  }

  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  private static double angle(int node) {
    return Math.PI * (NODES - node - 0.5) / NODES;
  }

  private static double[][] transform() {
    return IntStream.range(0, NODES)
        .mapToObj(
            k ->
                IntStream.range(0, NODES)
                    .mapToDouble(node -> (k == 0 ? 1.0 : 2.0) / NODES * Math.cos(k * angle(node)))
                    .toArray())
        .toArray(double[][]::new);
  }
}
