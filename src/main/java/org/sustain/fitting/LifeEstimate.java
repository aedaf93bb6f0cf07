package org.sustain.fitting;

import java.util.List;
import org.apache.commons.math3.special.Gamma;
import org.sustain.progress.Progress;
import org.sustain.text.Internal;

/** A Weibull life with its standard errors, for a part whose readings are all 0. */
@Internal
public record LifeEstimate(double shape, double scale, double shapeError, double scaleError) {
  public static LifeEstimate of(Fit fit) {
    Estimate logScale = fit.logScale(term -> 0);
    double scale = Math.exp(logScale.value());
    return new LifeEstimate(
        fit.shape(),
        scale,
        fit.shape() * fit.logShape().standardError(),
        scale * logScale.standardError());
  }

  /** The life of typical shape that has this mean, as uncertain as if one failure had shown it. */
  public static LifeEstimate ofMtbf(double mtbf, ShapePrior prior) {
    return ofMtbf(mtbf, prior, new Lives.Builder(List.of(), 0).build());
  }

  /** The life that these lives show without their readings, the MTBF counting as one more. */
  public static LifeEstimate ofMtbf(double mtbf, ShapePrior prior, Lives lives) {
    double scale = mtbf / Gamma.gamma(1 + 1 / prior.typical());
    Lives.Builder all = new Lives.Builder(List.of(), lives.size + 1);
    all.unit().span(0, scale, scale, 1);
    for (int span = 0; span < lives.size; span++) {
      all.unit().span(lives.entry[span], lives.time[span], lives.failedBy[span], lives.count[span]);
    }
    return of(Fit.of(all.build(), prior, Progress.NONE));
  }
}
