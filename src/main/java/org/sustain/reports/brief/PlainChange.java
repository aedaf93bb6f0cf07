package org.sustain.reports.brief;

import org.sustain.operations.Score;
import org.sustain.reliability.Estimate;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Figures;

/**
 * A change in cost and availability, in plain words. One that chance could explain has no figure.
 */
record PlainChange(Expectation plan, Score change) {
  private static final int DIGITS = 2;

  /** Availability is shown to a hundredth of a point, so a smaller change cannot be seen. */
  private static final double LEAST_POINTS = 0.005;

  /** Nor can this share of a cost, which is shown to three digits. */
  private static final double LEAST_SHARE = 5e-4;

  private static final String NONE = "about the same";

  /** From two sets of runs that are not paired, which errs on the side of calling them alike. */
  static Score between(Score from, Score to) {
    return new Score(
        between(from.cost(), to.cost()),
        between(from.spend(), to.spend()),
        between(from.availability(), to.availability()));
  }

  boolean movesCost() {
    return change.cost().isClear() && Math.abs(change.cost().mean()) >= LEAST_SHARE * plan.cost();
  }

  boolean movesAvailability() {
    return change.availability().isClear() && Math.abs(points()) >= LEAST_POINTS;
  }

  boolean isCheaper() {
    return movesCost() && change.cost().mean() < 0;
  }

  /** Whether it clearly raises the cost or lowers the availability. */
  boolean doesHarm() {
    return (movesCost() && !isCheaper()) || (movesAvailability() && points() < 0);
  }

  /** Whether it is cheaper, or else more available at no clear extra cost. */
  boolean isBetter() {
    return isCheaper() || (!movesCost() && movesAvailability() && points() > 0);
  }

  /** "40,000 USD more". */
  String cost() {
    return movesCost() ? amount() + (isCheaper() ? " less" : " more") : NONE;
  }

  /** "2.1 points less available". */
  String availability() {
    return movesAvailability()
        ? size() + (points() < 0 ? " less available" : " more available")
        : "about as available";
  }

  /** "cost 40,000 USD more and be 2.1 points less available", to follow "would". */
  String prediction() {
    boolean tradesOff = movesCost() && movesAvailability() && isCheaper() == (points() < 0);
    return "cost " + cost() + (tradesOff ? " but be " : " and be ") + availability();
  }

  String costCell() {
    return movesCost() ? (isCheaper() ? "−" : "+") + amount() : NONE;
  }

  String availabilityCell() {
    return movesAvailability() ? (points() < 0 ? "−" : "+") + size() : NONE;
  }

  private String amount() {
    return ScoreWords.gap(plan.project().units(), change.cost());
  }

  private double points() {
    return 100 * change.availability().mean();
  }

  private String size() {
    double size = Figures.rounded(Math.abs(points()), DIGITS);
    String number = size < 0.1 ? Figures.fixed(size, 2) : Figures.number(size);
    return number + (size == 1 ? " point" : " points");
  }

  private static Estimate between(Estimate from, Estimate to) {
    return new Estimate(to.mean() - from.mean(), Math.hypot(from.margin(), to.margin()));
  }
}
