package org.sustain.fitting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.sustain.reliability.Calculus;
import org.sustain.reliability.Weibull;

/** The rules that a back-test compares, each learnt from some units and applied to others. */
final class ReplacementRules {
  /** Whether to replace a unit of this age, whose readings give this β·x. */
  interface Rule {
    boolean isDue(double age, double logRisk);
  }

  static final double BALANCED_LOAD = -Math.log(Backtest.BALANCED_RELIABILITY);
  static final Rule NEVER = (age, logRisk) -> false;

  /** Past this cumulative hazard no unit survives to be replaced. */
  private static final double LAST_LOAD = 30;

  /**
   * The running time and the cost that one more span adds, if the hazard limit lets the unit run
   * through it.
   */
  private record Stretch(double logHazard, double time, double cost) {}

  private ReplacementRules() {}

  static Rule balanced(Fit fit) {
    return (age, logRisk) -> fit.load(age, logRisk) >= BALANCED_LOAD;
  }

  /** Classical age replacement, at the root of h·∫R − F = replacement/(failure − replacement). */
  static Rule fixedAge(Fit plain, Backtest.Terms terms) {
    if (plain.shape() <= 1 || terms.failureCost() <= terms.replacementCost()) {
      return NEVER;
    }
    Weibull life = new Weibull(plain.shape(), 1);
    double ratio = terms.replacementCost() / (terms.failureCost() - terms.replacementCost());
    DoubleUnaryOperator slope =
        age ->
            life.hazard(age) * (life.mean() - life.lifeBeyond(age))
                - life.failureProbability(age)
                - ratio;
    double last = life.ageAt(LAST_LOAD);
    if (slope.applyAsDouble(last) <= 0) {
      return NEVER;
    }
    double best = plain.ageAt(life.cumulativeHazard(Calculus.root(slope, 0, last)), 0);
    return (age, logRisk) -> age >= best;
  }

  /**
   * The limit on h with the least expected cost rate along these units' own readings. Failures are
   * counted as the model expects them, ∫h, which is steadier than counting the few that occurred.
   */
  static Rule hazardLimit(Lives lives, Fit fit, Backtest.Terms terms) {
    List<Stretch> stretches = new ArrayList<>();
    double cost = 0;
    double time = 0;
    for (int unit = 0; unit < lives.unitCount(); unit++) {
      double count = lives.count[lives.first(unit)];
      cost += count * terms.replacementCost();
      time += count * lives.entry[lives.first(unit)];
      double highest = Double.NEGATIVE_INFINITY;
      for (int span = lives.first(unit); span <= lives.last(unit); span++) {
        if (lives.isWatched(span)) {
          highest = Math.max(highest, fit.logHazard(lives.entry[span], fit.logRisk(lives, span)));
          stretches.add(
              new Stretch(
                  highest,
                  count * (lives.time[span] - lives.entry[span]),
                  count
                      * (terms.failureCost() - terms.replacementCost())
                      * fit.exposure(lives, span)));
        }
      }
      if (!lives.failed(unit)) {
        // Each unit was charged one replacement above. If the limit is higher than any hazard that
        // this unfailed unit reached, it is never replaced within its records, so take that charge
        // back.
        stretches.add(new Stretch(highest, 0, -count * terms.replacementCost()));
      }
    }
    stretches.sort(Comparator.comparingDouble(Stretch::logHazard));
    double limit = cheapestLimit(stretches, cost, time);
    return (age, logRisk) -> fit.logHazard(age, logRisk) >= limit;
  }

  private static double cheapestLimit(List<Stretch> stretches, double firstCost, double firstTime) {
    double cost = firstCost;
    double time = firstTime;
    double least = Double.POSITIVE_INFINITY;
    double limit = Double.POSITIVE_INFINITY;
    for (int i = 0; i < stretches.size(); i++) {
      cost += stretches.get(i).cost();
      time += stretches.get(i).time();
      double next =
          i + 1 < stretches.size() ? stretches.get(i + 1).logHazard() : Double.POSITIVE_INFINITY;
      if (next > stretches.get(i).logHazard() && cost / time < least) {
        least = cost / time;
        limit = next;
      }
    }
    return limit;
  }
}
