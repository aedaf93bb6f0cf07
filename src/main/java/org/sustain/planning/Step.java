package org.sustain.planning;

import java.util.List;
import org.sustain.project.Position;

/** One dated line of the plan. */
public sealed interface Step {
  double time();

  /** Place an order. */
  record Buy(Purchase purchase) implements Step {
    @Override
    public double time() {
      return purchase.orderTime();
    }
  }

  /** Expect a part. */
  record Delivery(Purchase purchase) implements Step {
    @Override
    public double time() {
      return purchase.expectedAt();
    }
  }

  /** Hold the shutdown with this number, from 1. */
  record Stop(int number, double time, List<Work> jobs) implements Step {}

  /** Do one job, in the shutdown with this number. */
  record Work(int shutdown, double time, Position position, double due, boolean replacement)
      implements Step {}
}
