package org.sustain.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.sustain.progress.Progress;
import org.sustain.reliability.DegradationPath;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * Fits each model of path to one reading. Given its exponent or rate, a formula is a straight-line
 * regression, so only that one number is searched for.
 */
final class PathSearch {
  private static final int SCANNED = 24;
  private static final int MOST_KNOTS = 6;

  /** One model of path, which gives a path for a coefficient and an exponent or rate. */
  private interface Family {
    DegradationPath path(double coefficient, double searched);
  }

  private record Regression(double nominal, double coefficient, double squares) {}

  private final Traces traces;
  private final Progress progress;
  private final double[] ages;
  private final double[] counts;

  /** At each distinct age, the sum of the readings less their overall mean. */
  private final double[] sums;

  private final double mean;
  private final double squares;

  PathSearch(Traces traces, Progress progress) {
    this.traces = traces;
    this.progress = progress;
    ages = ObservedSurvival.distinct(points().mapToDouble(traces::age));
    if (ages.length < 3 || traces.size() < 4) {
      throw new NoEstimate(
          "Column %s has %s at %s. A path needs at least 4 readings at 3 ages."
              .formatted(
                  Words.quoted(traces.column()),
                  Figures.count(traces.size(), "reading"),
                  Figures.count(ages.length, "age")));
    }
    if (points().allMatch(point -> traces.value(point) == traces.value(0))) {
      throw new NoEstimate(
          "Column %s is constant: it is always %s, so it has no path. Choose another."
              .formatted(Words.quoted(traces.column()), Figures.exact(traces.value(0))));
    }
    mean = points().mapToDouble(traces::value).average().orElseThrow();
    squares = points().mapToDouble(point -> Math.pow(traces.value(point) - mean, 2)).sum();
    if (!Double.isFinite(squares)) {
      throw new NoEstimate(
          "Column %s has a reading of size %s, too large to work with. Correct it, or use a larger unit."
              .formatted(
                  Words.quoted(traces.column()),
                  Figures.exact(
                      points()
                          .mapToDouble(point -> Math.abs(traces.value(point)))
                          .max()
                          .orElseThrow())));
    }
    counts = new double[ages.length];
    sums = new double[ages.length];
    for (int point = 0; point < traces.size(); point++) {
      int age = Arrays.binarySearch(ages, traces.age(point));
      counts[age]++;
      sums[age] += traces.value(point) - mean;
    }
  }

  List<PathFit> all() {
    double oldest = ages[ages.length - 1];
    // The exponent stops where the square of u^d would overflow.
    double steepest = Math.min(30, 300 / Math.max(1, Math.abs(Math.log(oldest))));
    return List.of(
        best((a, log) -> new DegradationPath.Power(a, Math.exp(log)), -4, Math.log(steepest)),
        best((a, turns) -> new DegradationPath.Exponential(a, Math.sinh(turns) / oldest), -5, 4.5),
        best((a, log) -> new DegradationPath.Logarithmic(a, Math.exp(log) / oldest), -7, 16),
        table());
  }

  /**
   * Finds the least squared error: roughly by a coarse scan, and then exactly by Brent's method.
   */
  private PathFit best(Family family, double low, double high) {
    UnivariateFunction misfit = searched -> regress(family.path(1, searched)).squares();
    double step = (high - low) / SCANNED;
    double[] scan =
        IntStream.rangeClosed(0, SCANNED).mapToDouble(i -> misfit.value(low + i * step)).toArray();
    double start = low + step * new ArrayRealVector(scan, false).getMinIndex();
    double found =
        new BrentOptimizer(1e-9, 1e-9)
            .optimize(
                MaxEval.unlimited(),
                new UnivariateObjectiveFunction(misfit),
                GoalType.MINIMIZE,
                new SearchInterval(Math.max(low, start - step), Math.min(high, start + step)))
            .getPoint();
    Regression line = regress(family.path(1, found));
    return fit(
        line.nominal(),
        family.path(line.coefficient(), found),
        3,
        Math.min(found - low, high - found) < 1e-3);
  }

  private Regression regress(DegradationPath unit) {
    progress.report("Fitting the path of " + traces.column(), 0.5);
    double[] drifts = Arrays.stream(ages).map(unit::drift).toArray();
    double centre = 0;
    for (int i = 0; i < ages.length; i++) {
      centre += counts[i] * drifts[i] / traces.size();
    }
    double spread = 0;
    double shared = 0;
    for (int i = 0; i < ages.length; i++) {
      spread += counts[i] * (drifts[i] - centre) * (drifts[i] - centre);
      shared += sums[i] * (drifts[i] - centre);
    }
    double coefficient = spread > 0 ? shared / spread : 0;
    return new Regression(mean - coefficient * centre, coefficient, squares - coefficient * shared);
  }

  /** Straight lines between evenly ranked ages, the first reaching back to age 0. */
  private PathFit table() {
    int size = Math.max(2, Math.min(MOST_KNOTS, ages.length / 2));
    double[] knots = new double[size];
    Arrays.setAll(knots, i -> i == 0 ? 0 : ages[(int) ((ages.length - 1L) * i / (size - 1))]);
    RealMatrix products = new Array2DRowRealMatrix(size, size);
    RealVector shared = new ArrayRealVector(size);
    for (int i = 0; i < ages.length; i++) {
      int next = Math.min(size - 1, ObservedSurvival.after(knots, ages[i]));
      double share = (ages[i] - knots[next - 1]) / (knots[next] - knots[next - 1]);
      products.addToEntry(next - 1, next - 1, counts[i] * (1 - share) * (1 - share));
      products.addToEntry(next - 1, next, counts[i] * (1 - share) * share);
      products.addToEntry(next, next - 1, counts[i] * (1 - share) * share);
      products.addToEntry(next, next, counts[i] * share * share);
      shared.addToEntry(next - 1, sums[i] * (1 - share));
      shared.addToEntry(next, sums[i] * share);
    }
    RealVector levels = new SingularValueDecomposition(products).getSolver().solve(shared);
    List<DegradationPath.Point> rows =
        IntStream.range(1, size)
            .mapToObj(
                i -> new DegradationPath.Point(knots[i], levels.getEntry(i) - levels.getEntry(0)))
            .toList();
    return fit(mean + levels.getEntry(0), new DegradationPath.Tabulated(rows), size, false);
  }

  private PathFit fit(double nominal, DegradationPath path, int parameters, boolean atLimit) {
    double left =
        points()
            .mapToDouble(i -> Math.pow(traces.value(i) - nominal - path.drift(traces.age(i)), 2))
            .sum();
    return new PathFit(
        nominal, path, Math.sqrt(left / (traces.size() - parameters)), 1 - left / squares, atLimit);
  }

  private IntStream points() {
    return IntStream.range(0, traces.size());
  }
}
