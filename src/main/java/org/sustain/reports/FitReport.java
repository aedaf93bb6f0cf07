package org.sustain.reports;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.sustain.fitting.Estimate;
import org.sustain.fitting.Fit;
import org.sustain.fitting.Lives;
import org.sustain.fitting.ModelSurvival;
import org.sustain.fitting.ObservedSurvival;
import org.sustain.fitting.Residuals;
import org.sustain.fitting.Screening;
import org.sustain.fitting.ShapePrior;
import org.sustain.fitting.Term;
import org.sustain.planning.FittedWear;
import org.sustain.planning.Study;
import org.sustain.progress.Progress;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** A fitted model in words and figures, for a reader who is not a statistician. */
public final class FitReport {
  private static final int FEW_FAILURES = 10;
  private static final int FAILURES_PER_TERM = 5;
  private static final double FAR_BEYOND = 10;
  private static final double ONE_IN_TEN = -Math.log(0.9);

  /** One estimate with its 95% interval. Only a coefficient has a p-value. */
  public record Row(
      String name, double value, double low, double high, double pValue, String meaning) {}

  private FitReport() {}

  /** "12 failures and 30 suspensions". */
  public static String counts(Lives lives) {
    return Figures.count(lives.failures(), "failure")
        + " and "
        + Figures.count(lives.suspensions(), "suspension");
  }

  public static Summary summary(Study study, Units units, Progress progress) {
    Fit fit = study.fit(progress);
    List<String> notes = new ArrayList<>(warnings(study, units, progress));
    notes.addAll(study.records().notes());
    return new Summary(
        headline(study, units, progress),
        "From %s. %s Log-likelihood %s, AIC %s."
            .formatted(
                counts(study.lives()),
                verdict(study.residuals(progress)),
                Figures.fixed(fit.logLikelihood(), 1),
                Figures.fixed(fit.aic(), 1)),
        notes);
  }

  public static String verdict(Residuals residuals) {
    return switch (residuals.verdict()) {
      case TOO_FEW_TO_JUDGE -> "There are too few failures to judge the fit.";
      case GOOD -> "The model follows the records well.";
      case FAIR -> "The model follows the records only roughly.";
      case POOR -> "The fit is poor: the residuals show a pattern.";
    };
  }

  /** How far the model's survival curve ever is from the records' own. */
  public static String survivalGap(Study study, Progress progress) {
    List<ModelSurvival.Point> model = ModelSurvival.of(study.lives(), study.fit(progress));
    double widest = 0;
    int at = 0;
    for (ObservedSurvival.Step step : ObservedSurvival.of(study.lives())) {
      while (at < model.size() - 1 && model.get(at).age() < step.age()) {
        at++;
      }
      double expected = Math.exp(-model.get(at).load());
      widest = Math.max(widest, Math.max(expected - step.after(), step.before() - expected));
    }
    return "The model is never more than %s from the records."
        .formatted(Figures.count((long) Math.ceil(100 * widest), "percentage point"));
  }

  /** Reasons not to lean on the fit. */
  public static List<String> warnings(Study study, Units units, Progress progress) {
    Fit fit = study.fit(progress);
    long failures = study.lives().failures();
    List<String> warnings = new ArrayList<>();
    if (fit.prior().isPresent()) {
      warnings.add(assumed(fit.prior().get(), study, units, progress));
    } else if (failures < Math.max(FEW_FAILURES, FAILURES_PER_TERM * fit.terms().size())) {
      warnings.add(
          "Too few failures for a firm estimate: %s for %d figures. The true uncertainty is wider than the intervals show."
              .formatted(Figures.count(failures, "failure"), fit.terms().size() + 2));
    }
    FittedWear.tooSteep(fit).ifPresent(warnings::add);
    double scale = Math.exp(study.logScale(progress).value());
    // With drifting readings it is wear that ends a life, however long the scale.
    if (study.records().traces().isEmpty() && scale > FAR_BEYOND * study.lives().oldest()) {
      warnings.add(
          "The estimate lies far beyond the data: the scale is %s, but the oldest unit reached %s. Use it only for ages that the records cover."
              .formatted(
                  units.time(Math.min(Double.MAX_VALUE, scale)),
                  units.time(study.lives().oldest())));
    }
    if (study.residuals(progress).verdict() == Residuals.Verdict.POOR) {
      warnings.add(misfit(study.residuals(progress).widestGap()));
    }
    return warnings;
  }

  public static Table<Row> estimates(Study study, Units units, Progress progress) {
    Fit fit = study.fit(progress);
    List<Row> rows = new ArrayList<>();
    rows.add(
        exponentiated(
            "Shape (k)",
            fit.logShape(),
            fit.prior().filter(ShapePrior::isFixed).isPresent()
                ? "Held at this value."
                : fit.prior().isPresent() && study.lives().failures() == 0
                    ? "Typical of this kind of part."
                    : ageing(fit)));
    rows.add(
        exponentiated(
            Column.titled("Scale λ", units.time()),
            study.logScale(progress),
            study.records().traces().isEmpty()
                ? "63% fail by this age" + baseline(fit) + "."
                : "The life if readings never drifted."));
    for (Term term : fit.terms()) {
      Estimate beta = fit.coefficient(term);
      rows.add(
          new Row(
              "β " + (term.isLevel() ? term.name() : title(term.column())),
              beta.value(),
              beta.low(),
              beta.high(),
              beta.pValue(),
              meaning(term, beta)));
    }
    return new Table<>(
        "Estimates",
        List.of(
            Column.words("Figure", Row::name),
            Column.number("Estimate", Row::value),
            Column.words("95% interval", row -> roughly(row.low()) + " to " + roughly(row.high())),
            Column.words("p-value", row -> significance(row.pValue())),
            Column.words("What it says", Row::meaning)),
        rows);
  }

  /** Which readings were kept, of how many. */
  public static String suggestion(Screening screening, int candidates) {
    return screening.kept().isEmpty()
        ? "None of the %s tells enough about failure to be worth keeping."
            .formatted(Figures.count(candidates, "column"))
        : "Of %s, these are worth keeping, the most telling first: %s."
            .formatted(Figures.count(candidates, "column"), Words.all(screening.columns(), 20));
  }

  /** A column's name for use in a sentence, where a bare column number would be unclear. */
  public static String title(String column) {
    return column.matches("\\d+") ? "column " + column : column;
  }

  private static String headline(Study study, Units units, Progress progress) {
    Fit fit = study.fit(progress);
    List<String> telling =
        fit.terms().stream()
            .filter(term -> fit.coefficient(term).pValue() < 0.05)
            .sorted(Comparator.comparingDouble(term -> fit.coefficient(term).pValue()))
            .map(term -> title(term.column()))
            .distinct()
            .toList();
    if (!telling.isEmpty()) {
      return "The failure rate depends on " + Words.all(telling, 3) + ".";
    }
    if (!fit.terms().isEmpty()) {
      return "No reading has a clear effect on the failure rate.";
    }
    double logScale = study.logScale(progress).value();
    DoubleFunction<String> age =
        load ->
            units.time(
                Math.min(Double.MAX_VALUE, Math.exp(logScale + Math.log(load) / fit.shape())));
    return "One in ten fails by %s, and half by %s."
        .formatted(age.apply(ONE_IN_TEN), age.apply(Math.log(2)));
  }

  private static String assumed(ShapePrior prior, Study study, Units units, Progress progress) {
    String shape =
        (prior.isFixed()
                ? "The shape is held at %s, and is taken as certain."
                : "The shape starts from a typical %s, which the failures move.")
            .formatted(Figures.number(prior.typical()));
    Row scale = exponentiated("", study.logScale(progress), "");
    return study.lives().failures() == 0
        ? shape
            + " Nothing has failed, so the first failure is taken to be about to happen. The true"
            + " life may be far longer."
        : "%s The scale could be anywhere from %s to %s."
            .formatted(shape, Figures.number(scale.low()), units.time(scale.high()));
  }

  private static String ageing(Fit fit) {
    if (fit.logShape().low() > 0) {
      return "Wear-out: failures rise with age.";
    }
    if (fit.logShape().high() < 0) {
      return "Early failures, which thin out with age.";
    }
    return fit.terms().isEmpty() ? "Age has no clear effect." : "Age adds little to the readings.";
  }

  private static String baseline(Fit fit) {
    List<String> parts = new ArrayList<>();
    List<String> levels =
        fit.terms().stream().filter(Term::isLevel).map(Term::reference).distinct().toList();
    if (!levels.isEmpty()) {
      parts.add("for " + Words.all(levels, 3));
    }
    if (!fit.terms().stream().allMatch(Term::isLevel)) {
      parts.add("at average readings");
    }
    return parts.stream().map(part -> ", " + part).collect(joining());
  }

  private static String meaning(Term term, Estimate beta) {
    if (beta.low() < 0 && beta.high() > 0) {
      return term.isLevel()
          ? "No clear difference from " + term.reference() + "."
          : "No clear effect.";
    }
    if (term.isLevel()) {
      return "Fails at %s times the rate of %s."
          .formatted(Figures.number(Math.exp(beta.value())), term.reference());
    }
    // "Each extra unit" means nothing for a sensor that moves by hundredths, or by millions.
    return "A %s of %s doubles the failure rate."
        .formatted(
            beta.value() > 0 ? "rise" : "fall",
            Figures.number(Math.log(2) / Math.abs(beta.value())));
  }

  private static Row exponentiated(String name, Estimate log, String meaning) {
    DoubleUnaryOperator finite = value -> Math.min(Double.MAX_VALUE, Math.exp(value));
    return new Row(
        name,
        finite.applyAsDouble(log.value()),
        finite.applyAsDouble(log.low()),
        finite.applyAsDouble(log.high()),
        Double.NaN,
        meaning);
  }

  private static String significance(double p) {
    if (Double.isNaN(p)) {
      return "";
    }
    return p < 0.001 ? "< " + Figures.number(0.001) : Figures.fixed(p, 3);
  }

  private static String misfit(double gap) {
    return (gap < 0
            ? "Failures are more punctual than the model expects: up to %s fewer come early. It"
                + " overstates the early risk and understates the late, so check a policy by"
                + " back-test."
            : "At one stage of life, %s more units fail than the model expects. Add readings, or"
                + " look for two kinds of failure or of part and fit them apart.")
        .formatted(Figures.fixed(Math.abs(gap), 0));
  }

  /** The end of an interval is not known to more than three digits, however large it is. */
  private static String roughly(double bound) {
    return Figures.number(Double.isFinite(bound) ? Figures.rounded(bound, 3) : bound);
  }
}
