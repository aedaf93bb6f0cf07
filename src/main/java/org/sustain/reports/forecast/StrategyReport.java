package org.sustain.reports.forecast;

import java.util.List;
import java.util.stream.IntStream;
import org.sustain.planning.Following;
import org.sustain.planning.OperationSetup;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.text.Column;
import org.sustain.text.Table;

/** A strategy in plain words. */
public final class StrategyReport {
  /**
   * One component's line.
   *
   * @param item the component's index in the {@link OperationSetup}
   * @param fromPages whether it has no saved line, and so follows the pages' own choices
   */
  public record Row(
      int item, Component component, StrategyLine line, boolean fromPages, String words) {}

  private StrategyReport() {}

  /** Each fitted component with its line in words, in file order. */
  public static Table<Row> table(Following following) {
    return new Table<>(
        "The strategy",
        List.of(
            Column.words("Component", row -> row.component().label()),
            Column.words("What to do", Row::words)),
        IntStream.range(0, following.setup().components().size())
            .mapToObj(item -> row(following, item))
            .toList());
  }

  /** "Buy from Harbour. Keep 2 spares. Maintain every 1,200 hours. Run to failure." */
  public static String words(Project project, Component component, StrategyLine line) {
    return new LineWords(project, component, line).text();
  }

  private static Row row(Following following, int item) {
    Component component = following.setup().components().get(item);
    StrategyLine line = following.setup().written(item, following.strategy().lines().get(item));
    return new Row(
        item,
        component,
        line,
        following.fromPages().contains(component.id()),
        words(following.project(), component, line));
  }
}
