package org.sustain.reports.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.planning.OperationSetup;
import org.sustain.project.StrategyLine;
import org.sustain.project.Units;
import org.sustain.text.Column;
import org.sustain.text.Table;

/**
 * Several strategies side by side.
 *
 * @param strategies the present one first, and each other's change from it
 */
public record StrategyComparison(OperationSetup setup, List<Named> strategies) {
  public Table<Named> figures() {
    Units units = setup.project().units();
    List<Column<Named>> columns = new ArrayList<>();
    columns.add(Column.words("Strategy", Named::name));
    columns.addAll(SearchReport.figures(units, Named::candidate));
    columns.add(Changes.money("Change in cost", units, each -> each.candidate().change().cost()));
    columns.add(Changes.points("Change in availability", each -> each.candidate().change()));
    return new Table<>("Beside your present choices, with the same luck", columns, strategies);
  }

  /** Each row is the index of a component on which they differ. */
  public Table<Integer> differences() {
    Named present = strategies.get(0);
    List<Column<Integer>> columns = new ArrayList<>();
    columns.add(Column.words("Component", item -> setup.components().get(item).label()));
    for (Named other : strategies.subList(1, strategies.size())) {
      columns.add(
          Column.words(
              other.name(),
              item ->
                  LineChanges.between(setup.project(), line(present, item), line(other, item))));
    }
    return new Table<>(
        "What each does otherwise",
        columns,
        IntStream.range(0, setup.components().size())
            .filter(
                item ->
                    strategies.stream()
                        .anyMatch(other -> !line(other, item).equals(line(present, item))))
            .boxed()
            .toList());
  }

  private StrategyLine line(Named strategy, int item) {
    return setup.written(item, strategy.candidate().strategy().lines().get(item));
  }
}
