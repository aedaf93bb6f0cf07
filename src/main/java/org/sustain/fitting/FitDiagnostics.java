package org.sustain.fitting;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Finds why some records have no finite estimate, and says so in the user's terms. */
final class FitDiagnostics {
  /** The share of a column's variance that the earlier columns must leave unexplained. */
  private static final double LEAST_OWN_VARIANCE = 1e-9;

  private static final double STEEPEST_SHAPE = 200;
  static final double FLATTEST_SHAPE = 0.01;

  private FitDiagnostics() {}

  static void checkUse(Lives lives) {
    if (IntStream.range(0, lives.size).noneMatch(lives::isWatched)) {
      throw new NoEstimate(
          "No unit has run yet, so there is no life to estimate. Check the column of ages.");
    }
  }

  static void checkFailures(Lives lives) {
    long failures = lives.failures();
    if (failures == 0) {
      throw new NoEstimate(
          "There are no failures, so there is no life to estimate. Check which value marks a"
              + " failure, add records of units that failed, or start from a typical shape.");
    }
    if (failures <= lives.terms().size()) {
      throw new NoEstimate(
          "There are too few failures: %s cannot show the effect of %s. Use fewer columns, or add records."
              .formatted(Figures.count(failures, "failure"), names(lives.columns())));
    }
  }

  /**
   * The shape cannot be estimated if the ages do not differ. With a prior on it, this check is not
   * needed.
   */
  static void checkAgesDiffer(Lives lives) {
    double firstFailure = Arrays.stream(lives.failedBy, 0, lives.size).min().orElseThrow();
    if (Arrays.stream(lives.time, 0, lives.size).allMatch(time -> time <= firstFailure)) {
      throw new NoEstimate(
          ("There is no finite estimate: too few failures differ in age. No unit is known to have"
                  + " outlived the first failure, at %s, so nothing shows how much lives vary. Add"
                  + " records of more failures, or of units that ran longer.")
              .formatted(Figures.grouped(firstFailure)));
    }
  }

  static void checkColumns(Lives lives, Scaling scaling) {
    for (int index = 0; index < lives.terms().size(); index++) {
      Term term = lives.terms().get(index);
      if (term.isLevel()) {
        checkLevel(lives, term, term.level(), List.of(index), 1);
        checkLevel(lives, term, term.reference(), levelsOf(lives, term.column()), 0);
      }
      if (scaling.spreads[index] == 0) {
        throw new NoEstimate(
            "Column %s is constant: it is always %s, so it can show no effect. Leave it out."
                .formatted(Words.quoted(term.column()), Figures.exact(scaling.centres[index])));
      }
      if (!Double.isFinite(scaling.spreads[index])) {
        throw new NoEstimate(
            "Column %s has values too large to work with. Correct them, or use a larger unit."
                .formatted(Words.quoted(term.column())));
      }
    }
    checkIndependence(lives, scaling);
  }

  /** Explains a search that did not converge, from the point that it had reached. */
  static NoEstimate runaway(Lives lives, RealVector point) {
    double shape = point.getEntry(Scaling.SHAPE);
    if (shape < FLATTEST_SHAPE) {
      return new NoEstimate(
          "There is no finite estimate: the shape falls towards 0, because failures thin out with"
              + " age faster than any Weibull life allows. Check the ages and entry ages, and fit"
              + " early failures apart from the rest."
              + (lives.isInspected() && !lives.terms().isEmpty()
                  ? " Or "
                      + names(lives.columns())
                      + " may already account for age; then use other readings."
                  : ""));
    }
    if (shape > STEEPEST_SHAPE || lives.terms().isEmpty()) {
      return new NoEstimate(
          "There is no finite estimate: the shape grows without limit, because the failures come at"
              + " almost one age and nothing shows how much lives vary"
              + (lives.terms().isEmpty()
                  ? ". Add records of failures at other ages."
                  : " once "
                      + names(lives.columns())
                      + " is allowed for. Use fewer columns, or add records."));
    }
    int largest =
        point.getSubVector(Scaling.FIRST_TERM, lives.terms().size()).map(Math::abs).getMaxIndex();
    return new NoEstimate(
        ("There is no finite estimate for column %s: it separates the failures from the other"
                + " units completely, so its effect grows without limit. Leave it out, or add"
                + " records.")
            .formatted(Words.quoted(lives.terms().get(largest).name())));
  }

  private static List<Integer> levelsOf(Lives lives, String column) {
    return IntStream.range(0, lives.terms().size())
        .filter(term -> lives.terms().get(term).column().equals(column))
        .boxed()
        .toList();
  }

  /**
   * Refuses a category that never fails. A span is in the category if each of these terms has this
   * value there.
   */
  private static void checkLevel(
      Lives lives, Term term, String level, List<Integer> terms, double value) {
    if (IntStream.range(0, lives.size)
        .filter(lives::fails)
        .noneMatch(span -> terms.stream().allMatch(each -> lives.values[each][span] == value))) {
      throw new NoEstimate(
          ("In column %s, the category %s never fails, so its effect has no finite estimate. Join"
                  + " it to another category, leave out its rows, or leave out the column.")
              .formatted(Words.quoted(term.column()), Words.quoted(level)));
    }
  }

  /** Refuses a column that is nearly a combination of earlier ones, by regressing it on them. */
  private static void checkIndependence(Lives lives, Scaling scaling) {
    RealMatrix products = crossProducts(lives, scaling);
    for (int term = 1; term < lives.terms().size(); term++) {
      RealVector shared = products.getColumnVector(term).getSubVector(0, term);
      RealVector weights =
          new LUDecomposition(products.getSubMatrix(0, term - 1, 0, term - 1), 0)
              .getSolver()
              .solve(shared);
      if (1 - weights.dotProduct(shared) / products.getEntry(term, term) < LEAST_OWN_VARIANCE) {
        List<String> others =
            IntStream.range(0, term)
                .filter(other -> Math.abs(weights.getEntry(other)) > 1e-4)
                .mapToObj(other -> lives.terms().get(other).name())
                .toList();
        throw new NoEstimate(
            ("Column %s is collinear with %s: one follows from the other, so their effects cannot"
                    + " be told apart. Leave one out.")
                .formatted(Words.quoted(lives.terms().get(term).name()), names(others)));
      }
    }
  }

  private static RealMatrix crossProducts(Lives lives, Scaling scaling) {
    int terms = Math.max(1, lives.terms().size());
    double[][] sums = new double[terms][terms];
    double[] scaled = new double[terms];
    for (int span = 0; span < lives.size; span++) {
      for (int row = 0; lives.isWatched(span) && row < lives.terms().size(); row++) {
        scaled[row] = scaling.scaled(row, lives.values[row][span]);
        for (int column = 0; column <= row; column++) {
          sums[row][column] += scaled[row] * scaled[column];
          sums[column][row] = sums[row][column];
        }
      }
    }
    return new Array2DRowRealMatrix(sums, false);
  }

  private static String names(List<String> columns) {
    return Words.all(columns.stream().map(Words::quoted).toList(), 5);
  }
}
