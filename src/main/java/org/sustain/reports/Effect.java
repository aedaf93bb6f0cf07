package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.special.Erf;
import org.sustain.project.Condition;
import org.sustain.text.Figures;

/** What a condition's β says, for a reader who is not a statistician. */
public record Effect(Condition condition) {
  private static final double Z_95 = 1.959963984540054;

  /** The lower end of β's 95% interval. */
  public double low() {
    return condition.beta() - Z_95 * condition.standardError();
  }

  public double high() {
    return condition.beta() + Z_95 * condition.standardError();
  }

  /** The interval, or empty text where there is no standard error to give one. */
  public String interval() {
    return condition.standardError() > 0
        ? Figures.number(low()) + " to " + Figures.number(high())
        : "";
  }

  /** The two-sided Wald p-value, or empty text. */
  public String significance() {
    if (!(condition.standardError() > 0)) {
      return "";
    }
    double p = Erf.erfc(Math.abs(condition.beta() / condition.standardError()) / Math.sqrt(2));
    return p < 0.001 ? "< " + Figures.number(0.001) : Figures.fixed(p, 3);
  }

  public String hazardRatio() {
    double ratio = Math.exp(condition.beta());
    return ratio > 0.1 && ratio < 10 ? Figures.fixed(ratio, 3) : Figures.number(ratio);
  }

  /** "Each extra mm/s raises the failure rate by 42%." */
  public String reading() {
    if (condition.beta() == 0) {
      return "This reading does not change the failure rate.";
    }
    double rise = Math.expm1(Math.abs(condition.beta()));
    String unit = condition.unit().isBlank() ? "unit" : condition.unit();
    String cause = condition.beta() > 0 ? "Each extra " + unit : "Each " + unit + " lost";
    return cause
        + (rise < 2
            ? " raises the failure rate by " + Figures.percent(rise)
            : " multiplies the failure rate by " + Figures.number(1 + rise))
        + ".";
  }

  /** Cautions about a valid condition, over a life of about this length. */
  public List<String> warnings(double life) {
    List<String> warnings = new ArrayList<>(wrongSign(life).stream().toList());
    if (low() < 0 && high() > 0) {
      warnings.add("The interval includes 0, so " + condition.id() + " may have no effect at all.");
    }
    return warnings;
  }

  /** The caution that wear would improve reliability, if it would. */
  Optional<String> wrongSign(double life) {
    double drift = condition.path().curve().drift(life);
    return condition.beta() * Math.signum(drift) < 0
        ? Optional.of(
            "%s %s with wear but its β is %s, so wear would improve reliability. Check both signs."
                .formatted(
                    condition.id(),
                    drift > 0 ? "rises" : "falls",
                    condition.beta() > 0 ? "positive" : "negative"))
        : Optional.empty();
  }
}
