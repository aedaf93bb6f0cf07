package org.sustain.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.sustain.fitting.Backtest;
import org.sustain.fitting.Estimate;
import org.sustain.fitting.Fit;
import org.sustain.fitting.PathFit;
import org.sustain.fitting.Term;
import org.sustain.planning.FittedWear;
import org.sustain.planning.Study;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.project.WearPath;
import org.sustain.reliability.DegradationPath;
import org.sustain.reports.FleetReport;

/**
 * What the commands on records print. Scripts rely on these names: add to them, but change none.
 */
final class RecordsJson {
  record Fitted(
      long failures,
      long suspensions,
      double shape,
      Interval shapeInterval,
      double logScale,
      double logScaleStandardError,
      double logLikelihood,
      double aic,
      Map<String, Coefficient> coefficients,
      String verdict,
      List<String> warnings,
      List<String> assumptions,
      List<String> notes) {}

  record Interval(double low, double high) {}

  record Coefficient(double beta, double standardError, double pValue, Interval interval) {}

  record Paths(
      double nominal,
      Curve path,
      double noise,
      List<Ranked> ranking,
      List<String> assumptions,
      List<String> notes) {}

  record Ranked(double nominal, Curve path, double noise, double explained) {}

  @JsonInclude(JsonInclude.Include.NON_NULL)
  record Curve(
      String model,
      @Nullable Double coefficient,
      @Nullable Double exponent,
      @Nullable Double rate,
      @Nullable List<DegradationPath.Point> points) {}

  record Policies(
      long units,
      int folds,
      Map<String, PolicyRow> policies,
      List<String> assumptions,
      List<String> notes) {}

  record PolicyRow(long failures, long replacements, double lifeUsed, double costRate) {}

  record Fleet(double period, List<UnitRow> units, List<String> assumptions, List<String> notes) {}

  record UnitRow(
      String unit,
      long count,
      double age,
      double reliability,
      double timeToTrigger,
      double remainingLife,
      Interval interval,
      double failureProbability) {}

  private RecordsJson() {}

  static Fitted of(Study study, List<String> warnings, List<String> notes) {
    Fit fit = study.fit(Progress.NONE);
    Map<String, Coefficient> coefficients = new LinkedHashMap<>();
    for (Term term : fit.terms()) {
      Estimate beta = fit.coefficient(term);
      coefficients.put(
          term.name(),
          new Coefficient(
              beta.value(),
              beta.standardError(),
              beta.pValue(),
              new Interval(beta.low(), beta.high())));
    }
    Estimate logScale = fit.logScale(term -> 0);
    return new Fitted(
        study.lives().failures(),
        study.lives().suspensions(),
        fit.shape(),
        new Interval(Math.exp(fit.logShape().low()), Math.exp(fit.logShape().high())),
        logScale.value(),
        logScale.standardError(),
        fit.logLikelihood(),
        fit.aic(),
        coefficients,
        Keys.of(study.residuals(Progress.NONE).verdict()),
        warnings,
        study.records().assumptions(),
        notes.stream().filter(note -> !warnings.contains(note)).toList());
  }

  static Paths of(
      PathFit chosen, List<PathFit> ranked, List<String> assumptions, List<String> notes) {
    return new Paths(
        chosen.nominal(),
        curve(chosen),
        chosen.noise(),
        ranked.stream()
            .map(fit -> new Ranked(fit.nominal(), curve(fit), fit.noise(), fit.explained()))
            .toList(),
        assumptions,
        notes);
  }

  static Policies of(Backtest test, List<String> assumptions, List<String> notes) {
    Map<String, PolicyRow> policies = new LinkedHashMap<>();
    for (Backtest.Result result : test.results()) {
      policies.put(
          Keys.of(result.strategy()),
          new PolicyRow(
              result.failures(), result.replacements(), result.lifeUsed(), result.costRate()));
    }
    return new Policies(test.units(), test.terms().folds(), policies, assumptions, notes);
  }

  static Fleet of(FleetReport report, List<String> assumptions, List<String> notes) {
    return new Fleet(
        report.period(),
        report.outlooks().stream()
            .map(
                unit ->
                    new UnitRow(
                        unit.unit(),
                        unit.count(),
                        unit.age(),
                        unit.reliability(),
                        unit.toTrigger(),
                        unit.remaining(),
                        new Interval(unit.low(), unit.high()),
                        unit.failureProbability()))
            .toList(),
        assumptions,
        notes);
  }

  private static Curve curve(PathFit fit) {
    WearPath path = FittedWear.wearPath(fit.path());
    String model = Keys.of(path.model());
    return switch (path.model()) {
      case POWER -> new Curve(model, path.coefficient(), path.pace(), null, null);
      case EXPONENTIAL, LOGARITHMIC ->
          new Curve(model, path.coefficient(), null, path.pace(), null);
      case TABLE -> new Curve(model, null, null, null, path.points());
    };
  }
}
