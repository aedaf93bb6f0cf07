package org.sustain.strategy;

import java.util.List;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;
import org.sustain.operations.Strategy;

/**
 * What is to be searched.
 *
 * @param start the strategy to beat. Its pins and locked cells are kept
 * @param freedoms one for each component
 */
public record SearchProblem(Model model, Strategy start, List<Freedom> freedoms, Goal goal) {
  public SearchProblem {
    freedoms = List.copyOf(freedoms);
  }

  public Operation operation() {
    return model.operation();
  }

  /** The times at which spend is counted: each allowance's end, or only the period's. */
  double[] ends() {
    return goal instanceof Goal.Budget budget
        ? budget.allowances().stream().mapToDouble(Goal.Allowance::until).toArray()
        : new double[] {operation().period()};
  }

  /** The period, times the number of units. */
  double unitTime() {
    return operation().period() * operation().units().size();
  }
}
