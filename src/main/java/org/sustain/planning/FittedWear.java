package org.sustain.planning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.sustain.fitting.Estimate;
import org.sustain.fitting.Fit;
import org.sustain.fitting.ObservedSurvival;
import org.sustain.fitting.PathFit;
import org.sustain.fitting.Term;
import org.sustain.fitting.Traces;
import org.sustain.progress.Progress;
import org.sustain.project.Condition;
import org.sustain.project.Life;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.project.WearPath;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.DegradationPath;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/**
 * A fit's life and conditions, re-expressed about each reading's nominal value.
 *
 * @param aligned whether the paths are those of a unit with the median life, not the pooled ones
 * @param misleading whether a unit on these paths still lives much longer or shorter than most did
 */
public record FittedWear(
    Life life, List<Condition> conditions, boolean aligned, boolean misleading) {
  /** How far the median life on the paths may be from that of the records. */
  private static final double TOLERANCE = 0.15;

  /**
   * With the best pooled path for each reading, if a unit on those lives about as long as the real
   * ones did. But at high ages a pooled path averages only the slow-wearing survivors, and can put
   * the trigger after most units have failed. Then each failed unit's ages are stretched to the
   * median life, and the paths are fitted to those.
   *
   * @throws Refusal if there is no fit, or no component could hold it
   */
  public static FittedWear of(Study study, Progress progress) {
    FittedWear pooled = along(study, traces -> study.paths(traces, progress).get(0), progress);
    OptionalDouble median = ObservedSurvival.median(study.lives());
    if (study.records().traces().isEmpty()
        || median.isEmpty()
        || pooled.lasts(median.getAsDouble())) {
      return pooled;
    }
    FittedWear typical =
        along(
            study,
            traces -> Study.pathsOf(traces.stretchedTo(median.getAsDouble()), progress).get(0),
            progress);
    return typical.lasts(median.getAsDouble())
        ? new FittedWear(typical.life, typical.conditions, true, false)
        : new FittedWear(pooled.life, pooled.conditions, false, true);
  }

  /** Why no component can hold a fit of so great a shape, if none can. */
  @Internal
  public static Optional<String> tooSteep(Fit fit) {
    return fit.shape() > 1 && Life.SHAPE.fault(fit.shape()).isPresent()
        ? Optional.of(
            "The failures come at almost one age: the shape is %s, which is too steep to plan with. Check that they are failures, and not replacements at a fixed interval or the end of a test."
                .formatted(Figures.number(fit.shape())))
        : Optional.empty();
  }

  /** A fitted path as a condition holds it. */
  public static WearPath wearPath(DegradationPath path) {
    if (path instanceof DegradationPath.Power power) {
      return new WearPath(WearPath.Model.POWER, power.coefficient(), power.exponent(), List.of());
    }
    if (path instanceof DegradationPath.Exponential growth) {
      return new WearPath(
          WearPath.Model.EXPONENTIAL, growth.coefficient(), growth.rate(), List.of());
    }
    if (path instanceof DegradationPath.Logarithmic settling) {
      return new WearPath(
          WearPath.Model.LOGARITHMIC, settling.coefficient(), settling.rate(), List.of());
    }
    return WearPath.flat(WearPath.Model.TABLE)
        .withPoints(((DegradationPath.Tabulated) path).points());
  }

  private static FittedWear along(Study study, Function<Traces, PathFit> paths, Progress progress) {
    Fit fit = study.fit(progress);
    Optional<String> steep = tooSteep(fit);
    if (steep.isPresent()) {
      throw new Refusal(RecordsSet.PLACE, steep.get());
    }
    Map<Term, Condition> conditions = new LinkedHashMap<>();
    for (Term term : fit.terms()) {
      if (!term.isLevel()) {
        conditions.put(term, condition(fit, term, study.traces(term.column()).map(paths)));
      }
    }
    Estimate logScale =
        fit.logScale(
            term -> Optional.ofNullable(conditions.get(term)).map(Condition::nominal).orElse(0.0));
    double scale = Math.min(Double.MAX_VALUE, Math.exp(logScale.value()));
    Life life =
        new Life(
            fit.shape(),
            scale,
            fit.shape() * fit.logShape().standardError(),
            scale * logScale.standardError());
    Optional<String> fault =
        Life.SHAPE.fault(life.shape()).or(() -> Life.SCALE.fault(life.scale()));
    if (fault.isPresent()) {
      throw new Refusal(
          RecordsSet.PLACE,
          "This fit lies too far beyond the records to plan with. Add records, or use fewer"
              + " readings. "
              + fault.get());
    }
    return new FittedWear(life, List.copyOf(conditions.values()), false, false);
  }

  /** A reading that never drifts stays at its average. */
  private static Condition condition(Fit fit, Term term, Optional<PathFit> path) {
    Condition condition =
        Condition.BETA.set(Condition.named(term.column()), fit.coefficient(term).value());
    condition = Condition.STANDARD_ERROR.set(condition, fit.coefficient(term).standardError());
    if (path.isEmpty()) {
      return Condition.NOMINAL.set(condition, fit.average(term)).withRestored(false);
    }
    condition = Condition.NOMINAL.set(condition, path.get().nominal());
    return Condition.NOISE.set(condition, path.get().noise()).withPath(wearPath(path.get().path()));
  }

  private boolean lasts(double median) {
    ProportionalHazards unit =
        new ProportionalHazards(
            life.weibull(),
            conditions.stream()
                .map(each -> new Covariate(each.beta(), each.path().curve(), true))
                .toList());
    return unit.failureProbability(0, median * (1 - TOLERANCE)) <= 0.5
        && unit.failureProbability(0, median * (1 + TOLERANCE)) >= 0.5;
  }
}
