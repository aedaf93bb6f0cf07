package org.sustain.planning;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.fitting.Backtest;
import org.sustain.fitting.Estimate;
import org.sustain.fitting.Fit;
import org.sustain.fitting.KindOfPart;
import org.sustain.fitting.Lives;
import org.sustain.fitting.NoEstimate;
import org.sustain.fitting.Outlook;
import org.sustain.fitting.PathFit;
import org.sustain.fitting.Records;
import org.sustain.fitting.Residuals;
import org.sustain.fitting.Screening;
import org.sustain.fitting.ShapePrior;
import org.sustain.fitting.Traces;
import org.sustain.progress.Progress;
import org.sustain.project.Life;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.text.Figures;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/**
 * The statistical analysis of one set of failure records: the fitted life, the paths of wear, the
 * back-test and the outlook for the units in service. Each answer is worked out when first asked
 * for, and throws {@link Refusal} if the records cannot support it.
 */
public final class Study {
  private static final double USUAL_REPLACEMENT_COST = 1;
  private static final double USUAL_COST_RATIO = 10;
  private static final int FEW_FAILURES = 10;
  private static final int USUAL_FOLDS = 5;
  private static final int MOST_FOLDS = 100;

  private final Records records;
  private final Optional<ShapePrior> prior;
  private final Memo<Records, Fit> fit = new Memo<>();
  private final Memo<Records, Residuals> residuals = new Memo<>();
  private final Memo<Backtest.Terms, Backtest> backtest = new Memo<>();
  private final Map<String, List<PathFit>> paths = new HashMap<>();

  public Study(Records records) {
    this(records, Optional.empty());
  }

  @Internal
  public Study(Records records, Optional<ShapePrior> prior) {
    this.records = records;
    this.prior = prior;
  }

  /**
   * The prior on the Weibull shape that the set asks for. A fixed shape takes precedence over a
   * kind of part.
   */
  @Internal
  public static Optional<ShapePrior> prior(RecordsSet set) {
    OptionalDouble held = set.positive(RecordsField.SHAPE);
    if (held.isPresent()) {
      Optional<String> fault = Life.SHAPE.fault(held.getAsDouble());
      if (fault.isPresent()) {
        throw RecordsField.SHAPE.refusal(fault.get());
      }
      return Optional.of(ShapePrior.fixed(held.getAsDouble()));
    }
    return set.get(RecordsField.PRIOR)
        .map(words -> KindOfPart.find(words).orElseThrow(() -> unknownKind(words)).prior());
  }

  private static Refusal unknownKind(String words) {
    return RecordsField.PRIOR.refusal(
        "%s is no kind of part that Sustain knows. Use %s."
            .formatted(
                Words.quoted(words),
                Words.any(KindOfPart.ALL.stream().map(KindOfPart::name).toList(), 10)));
  }

  @Internal
  public Optional<ShapePrior> prior() {
    return prior;
  }

  /** Whether there are so few failures that a prior on the shape would help, and there is none. */
  @Internal
  public boolean wantsPrior() {
    return prior.isEmpty() && lives().terms().isEmpty() && lives().failures() < FEW_FAILURES;
  }

  /** Each model of path for one reading, the best first. */
  public static List<PathFit> pathsOf(Traces traces, Progress progress) {
    return refusing(() -> PathFit.ranked(traces, progress));
  }

  /** The set's costs and folds, or the usual ones. */
  public static Backtest.Terms terms(RecordsSet set) {
    double replacement = set.positive(RecordsField.REPLACEMENT_COST).orElse(USUAL_REPLACEMENT_COST);
    double folds = set.positive(RecordsField.FOLDS).orElse(USUAL_FOLDS);
    if (folds < 2 || folds > MOST_FOLDS || folds != Math.rint(folds)) {
      throw RecordsField.FOLDS.refusal(
          "The number of folds is %s. Make it a whole number from 2 to %d."
              .formatted(Figures.exact(folds), MOST_FOLDS));
    }
    return new Backtest.Terms(
        replacement,
        set.positive(RecordsField.FAILURE_COST).orElse(USUAL_COST_RATIO * replacement),
        (int) folds);
  }

  public Records records() {
    return records;
  }

  public Lives lives() {
    return records.lives();
  }

  public Fit fit(Progress progress) {
    return fit.solve(
        records,
        same ->
            refusing(
                () ->
                    prior.isPresent()
                        ? Fit.of(lives(), prior.get(), progress)
                        : Fit.of(lives(), progress)));
  }

  public Residuals residuals(Progress progress) {
    return residuals.solve(records, same -> Residuals.of(lives(), fit(progress)));
  }

  public Screening screening(Progress progress) {
    return refusing(() -> Screening.of(lives(), progress));
  }

  /** The column's traces, if it changes during a unit's life. */
  public Optional<Traces> traces(String column) {
    return records.traces().stream().filter(traces -> traces.column().equals(column)).findFirst();
  }

  public List<PathFit> paths(Traces traces, Progress progress) {
    return paths.computeIfAbsent(traces.column(), column -> pathsOf(traces, progress));
  }

  public Backtest backtest(Backtest.Terms terms, Progress progress) {
    // Fit all the records first: a refusal from that is easier to understand than the same one from
    // a single fold.
    fit(progress);
    return backtest.solve(terms, same -> refusing(() -> Backtest.of(lives(), terms, progress)));
  }

  /** The set's period or, without one, about a tenth of the greatest age on record. */
  public double period(RecordsSet set) {
    return set.positive(RecordsField.PERIOD).orElse(Figures.rounded(lives().oldest() / 10, 1));
  }

  public List<Outlook> outlooks(Lives current, double period, Progress progress) {
    return refusing(() -> Outlook.ranked(records, fit(progress), current, period, progress));
  }

  /**
   * The logarithm of the Weibull scale, for a unit with average readings and the first level of
   * each category.
   */
  public Estimate logScale(Progress progress) {
    Fit fitted = fit(progress);
    return fitted.logScale(term -> term.isLevel() ? 0 : fitted.average(term));
  }

  private static <T> T refusing(java.util.function.Supplier<T> work) {
    try {
      return work.get();
    } catch (NoEstimate none) {
      throw new Refusal(RecordsSet.PLACE, none.getMessage());
    }
  }
}
