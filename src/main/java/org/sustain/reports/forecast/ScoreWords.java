package org.sustain.reports.forecast;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.sustain.operations.Score;
import org.sustain.planning.OperationSetup;
import org.sustain.planning.PlanFigures;
import org.sustain.project.Units;
import org.sustain.reliability.Estimate;
import org.sustain.text.Figures;

/** A plan's availability, spend and cost, with the same digits on every page. */
public final class ScoreWords {
  private static final int MONEY_DIGITS = 3;
  private static final int MARGIN_DIGITS = 2;

  /** A margin this small a share of its figure is only rounding in the sums. */
  private static final double NEGLIGIBLE = 1e-9;

  /** The last digit of an availability, in points. */
  private static final double FINEST_POINTS = 0.01;

  private ScoreWords() {}

  /** "Expect 93.20% availability and a cost of 7,300,000 USD over 5 years." */
  public static String expectation(PlanFigures figures) {
    return "Expect %s over %s%s."
        .formatted(
            both(figures),
            period(figures),
            figures.partial() ? ", on the inputs given so far" : "");
  }

  /** "93.20% availability and a cost of 7,300,000 USD". */
  public static String both(PlanFigures figures) {
    return "%s availability and a cost of %s"
        .formatted(
            availability(figures.availability().mean()),
            money(figures.project().units(), figures.cost().mean()));
  }

  public static String period(PlanFigures figures) {
    return figures
        .project()
        .units()
        .length(figures.period(), figures.project().calendar().usePerDay());
  }

  /** The size of a clear change of money, to the digits that its margin bears out. */
  public static String gap(Units units, Estimate change) {
    double size = Math.abs(change.mean());
    int known =
        change.margin() <= size * NEGLIGIBLE
            ? MONEY_DIGITS
            : (int) (Math.floor(Math.log10(size)) - Math.floor(Math.log10(change.margin()))) + 1;
    return units.money(
        Figures.rounded(size, Math.max(MARGIN_DIGITS, Math.min(MONEY_DIGITS, known))));
  }

  /** What the figures cover, and how far chance may have moved them. */
  public static String basis(OperationSetup setup, Score score, int runs) {
    Units units = setup.project().units();
    return "Cost is spend plus the price of downtime, %sover %s. These are averages of %s, good to ±%s points of availability and ±%s of cost."
        .formatted(
            setup.units().size() == 1
                ? ""
                : "for " + Figures.count(setup.units().size(), "unit") + " ",
            period(PlanFigures.of(setup, score)),
            Figures.count(runs, "run"),
            Figures.number(
                Math.max(FINEST_POINTS, Figures.rounded(100 * score.availability().margin(), 1))),
            units.money(Figures.rounded(score.cost().margin(), MARGIN_DIGITS)));
  }

  /**
   * How one strategy differs from another in the same runs, to follow its name: "is 2.1 ± 0.1
   * points less available and costs 40,000 ± 3,000 USD more".
   */
  public static String difference(Units units, Score change) {
    Estimate availability = inPoints(change.availability());
    Estimate cost = change.cost();
    if (!availability.isClear() && !cost.isClear()) {
      return "makes no clear difference to availability or cost";
    }
    String first =
        availability.isClear()
            ? Math.abs(availability.mean()) < FINEST_POINTS
                ? "is under "
                    + Figures.number(FINEST_POINTS)
                    + " points "
                    + direction(availability)
                    + " available"
                : "is %s points %s available"
                    .formatted(size(availability, 1), direction(availability))
            : "is not clearly more or less available";
    String second =
        cost.isClear()
            ? "costs " + (size(cost, 1) + " " + units.currency()).strip() + " " + direction(cost)
            : "makes no clear difference to cost";
    return first + " and " + second;
  }

  public static String availability(double share) {
    return Figures.percent(share, 2);
  }

  public static String money(Units units, double amount) {
    return units.money(Figures.rounded(amount, MONEY_DIGITS));
  }

  /** An amount in a column whose title has the currency. */
  public static String amount(double amount) {
    return Figures.number(Figures.rounded(amount, MONEY_DIGITS));
  }

  /** "+40,000 ± 3,000", marked if chance could account for it. */
  static String signed(Estimate change) {
    return signed(change, MARGIN_DIGITS);
  }

  /** As {@link #signed(Estimate)} with one digit of margin, for a table of many changes. */
  public static String briefly(Estimate change) {
    return change.isClear() || change.margin() == 0 ? signed(change, 1) : "no clear change";
  }

  private static String signed(Estimate change, int marginDigits) {
    if (change.mean() == 0 && change.margin() == 0) {
      return "none";
    }
    return (change.mean() < 0 ? "−" : "+")
        + size(change, marginDigits)
        + (change.isClear() ? "" : ", not clear");
  }

  public static Estimate inPoints(Estimate share) {
    return new Estimate(100 * share.mean(), 100 * share.margin());
  }

  /** The size and its margin, ending at the same digit so that rounding stays within the margin. */
  private static String size(Estimate change, int marginDigits) {
    double size = Math.abs(change.mean());
    if (change.margin() <= size * NEGLIGIBLE) {
      return amount(size);
    }
    BigDecimal margin = new BigDecimal(change.margin(), new MathContext(marginDigits));
    BigDecimal rounded = BigDecimal.valueOf(size).setScale(margin.scale(), RoundingMode.HALF_UP);
    return Figures.grouped(rounded.doubleValue()) + " ± " + Figures.grouped(margin.doubleValue());
  }

  private static String direction(Estimate change) {
    return change.mean() > 0 ? "more" : "less";
  }
}
