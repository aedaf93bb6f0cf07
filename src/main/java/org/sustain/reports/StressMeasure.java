package org.sustain.reports;

import org.sustain.project.Units;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.simulation.Distribution;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Quantity;
import org.sustain.text.Column;
import org.sustain.text.Figures;

/** The four results of a stress test that are shown with their spread. */
public enum StressMeasure {
  AVAILABILITY("Availability", Quantity.UNAVAILABILITY),
  COST("Cost", Quantity.COST),
  FAILURES("Failures", Quantity.FAILURES),
  STOCKOUTS("Stock-outs", Quantity.STOCKOUTS);

  /**
   * A measure over all the runs.
   *
   * @param margin half the width of the mean's 95% confidence interval
   * @param low 5% of the runs fall below this
   * @param high 5% of the runs rise above this
   */
  public record Spread(double mean, double margin, double low, double median, double high) {}

  private final String label;
  private final Quantity quantity;

  StressMeasure(String label, Quantity quantity) {
    this.label = label;
    this.quantity = quantity;
  }

  public String label() {
    return label;
  }

  /** The label, with the currency if it is money. */
  public String title(Units units) {
    return Column.titled(label, this == COST ? units.currency() : "");
  }

  /** What was recorded, which {@link #fromRecorded} turns into this measure. */
  public Distribution recorded(Experience experience) {
    return experience.of(quantity);
  }

  public double fromRecorded(double value) {
    return this == AVAILABILITY ? 1 - value : value;
  }

  public Spread in(Experience experience) {
    Distribution runs = recorded(experience);
    double one = fromRecorded(runs.quantile(0.05));
    double other = fromRecorded(runs.quantile(0.95));
    return new Spread(
        fromRecorded(runs.mean()),
        runs.margin(),
        Math.min(one, other),
        fromRecorded(runs.quantile(0.5)),
        Math.max(one, other));
  }

  /** A value, without its currency. It is rounded as on every page. */
  public String text(double value) {
    return switch (this) {
      case AVAILABILITY -> ScoreWords.availability(value);
      case COST -> ScoreWords.amount(value);
      case FAILURES, STOCKOUTS -> Figures.number(value);
    };
  }
}
