package org.sustain.acquisition;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.special.Erf;
import org.sustain.reliability.Calculus;
import org.sustain.reliability.Weibull;

/**
 * How order ages are set and options are costed.
 *
 * @param orderReliability order when the chance of outlasting the lead time falls to this
 * @param confidence the two-sided confidence of the β interval that gives early and late
 */
public record OrderingRules(
    SupplyModel model, double orderReliability, double confidence, double horizon) {

  /** Every option for the part: each bid in turn, with each of the model's timings. */
  public List<Option> options(Part part) {
    return part.bids().stream()
        .flatMap(bid -> model.timings().stream().map(timing -> option(part, bid, timing)))
        .toList();
  }

  /** The option if every delivery takes this many times as long, and orders go out as planned. */
  public Option delayed(Part part, Option option, double factor) {
    Part.Bid bid = option.bid();
    LeadTime slower =
        new LeadTime(factor * bid.leadTime().mean(), factor * bid.leadTime().deviation());
    return costed(
        part,
        new Part.Bid(bid.supplier(), bid.price(), slower, bid.beta(), bid.standardError()),
        option.timing(),
        option.orderAge());
  }

  /** Half the width of the interval that holds the bid's β. */
  public double margin(Part.Bid bid) {
    return Math.sqrt(2) * Erf.erfInv(confidence) * bid.standardError();
  }

  private Option option(Part part, Part.Bid bid, Timing timing) {
    double margin = margin(bid);
    double lead = bid.leadTime().mean();
    double age =
        switch (timing) {
          case AT_INSTALL -> 0;
          case EARLY -> orderAge(part.life(), lead, bid.beta() + margin);
          case LATE -> orderAge(part.life(), lead, bid.beta() - margin);
          case ON_FAILURE -> Double.POSITIVE_INFINITY;
        };
    return costed(part, bid, timing, age);
  }

  private Option costed(Part part, Part.Bid bid, Timing timing, double age) {
    double lead = bid.leadTime().mean();
    Weibull life = part.life().adjusted(bid.beta());
    LeadTime delivery = model == SupplyModel.REPORT ? new LeadTime(lead, 0) : bid.leadTime();
    double shelf = delivery.expect(wait -> life.lifeBeyond(age + wait), life.shape());
    double holding = part.holding() * shelf;
    double stockout =
        part.stockout()
            * delivery.expect(wait -> life.failureProbability(age + wait), life.shape());
    double purchase = bid.price() + stockout + holding;
    if (model == SupplyModel.REPORT) {
      return new Option(bid, timing, age, purchase, lead / (life.mean() + lead), holding, stockout);
    }
    // The wait is ∫F over the lead time, which is the lead time less ∫R over it.
    double down = Math.max(0, lead - (life.lifeBeyond(age) - shelf)) + part.duration();
    double cycle = life.mean() + down;
    double purchases = horizon / cycle;
    return new Option(
        bid,
        timing,
        age,
        purchases * purchase,
        down / cycle,
        purchases * holding,
        purchases * stockout);
  }

  /** The age t at which R(t + L)/R(t) falls to the order reliability, for a hazard times e^β. */
  public double orderAge(Weibull life, double lead, double beta) {
    if (lead == 0) {
      return Double.POSITIVE_INFINITY;
    }
    double shape = life.shape();
    double allowed = Math.log(-Math.log(orderReliability)) - beta;
    // ln(H(t + L) − H(t)), in a form that neither overflows nor cancels.
    DoubleUnaryOperator excess =
        age ->
            shape * Math.log((age + lead) / life.scale())
                + Math.log(-Math.expm1(-shape * Math.log1p(lead / age)))
                - allowed;
    if (excess.applyAsDouble(0) >= 0) {
      return 0;
    }
    return shape <= 1
        ? Double.POSITIVE_INFINITY
        : Calculus.firstRoot(excess, 0, life.scale(), life.scale() * 1e12)
            .orElse(Double.POSITIVE_INFINITY);
  }
}
