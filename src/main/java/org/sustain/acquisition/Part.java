package org.sustain.acquisition;

import java.util.List;
import org.sustain.reliability.Weibull;

/**
 * A kind of part and the bids to supply it.
 *
 * @param holding the cost of a spare on the shelf, per unit of time
 * @param stockout the cost of a failure with no spare to hand
 * @param duration the time that fitting takes
 */
public record Part(Weibull life, double holding, double stockout, double duration, List<Bid> bids) {
  /** One supplier's terms. Its parts fail at e^β times the baseline rate. */
  public record Bid(
      String supplier, double price, LeadTime leadTime, double beta, double standardError) {}

  public Part {
    bids = List.copyOf(bids);
  }
}
