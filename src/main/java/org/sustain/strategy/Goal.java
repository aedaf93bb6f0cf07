package org.sustain.strategy;

import java.util.Comparator;
import java.util.List;
import org.sustain.reliability.Estimate;

/** What makes one strategy better than another. */
public sealed interface Goal {
  /** What is minimised among the strategies that meet the goal. */
  double loss(Candidate candidate);

  /**
   * How far the candidate is from meeting the goal; 0 if it does.
   *
   * @param caution how many of its margins it must have in hand
   */
  double breach(Candidate candidate, double caution);

  /** Puts the best first: the nearest to meeting the goal, and then the least loss. */
  default Comparator<Candidate> ranking(double caution) {
    return Comparator.<Candidate>comparingDouble(candidate -> breach(candidate, caution))
        .thenComparingDouble(this::loss);
  }

  /** The least spend and priced downtime. */
  record LeastCost() implements Goal {
    @Override
    public double loss(Candidate candidate) {
      return candidate.cost();
    }

    @Override
    public double breach(Candidate candidate, double caution) {
      return 0;
    }
  }

  /** The least spend that reaches this availability. */
  record Target(double availability) implements Goal {
    @Override
    public double loss(Candidate candidate) {
      return candidate.spend();
    }

    @Override
    public double breach(Candidate candidate, double caution) {
      Estimate reached = candidate.score().availability();
      return Math.max(0, availability - reached.mean() + caution * reached.margin());
    }
  }

  /**
   * The most availability for this expected spend.
   *
   * @param allowances in time order; the last ends with the period
   */
  record Budget(List<Allowance> allowances) implements Goal {
    public Budget {
      allowances = List.copyOf(allowances);
    }

    @Override
    public double loss(Candidate candidate) {
      return -candidate.availability();
    }

    @Override
    public double breach(Candidate candidate, double caution) {
      double over = 0;
      for (int span = 0; span < allowances.size(); span++) {
        Estimate spend = candidate.spends().get(span);
        over +=
            Math.max(0, spend.mean() + caution * spend.margin() - allowances.get(span).amount());
      }
      return over;
    }
  }

  /** What may be spent from the end of the allowance before, until this time. */
  record Allowance(double until, double amount) {}
}
