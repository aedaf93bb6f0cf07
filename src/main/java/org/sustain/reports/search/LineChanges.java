package org.sustain.reports.search;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** A strategy's line in few words, for the cell of a table. Ages are in the project's time unit. */
final class LineChanges {
  private LineChanges() {}

  /** What the second line does otherwise: "Buy from Inland, keep 2 spares". */
  static String between(Project project, StrategyLine from, StrategyLine to) {
    List<String> changed = cells(project, to);
    changed.removeAll(cells(project, from));
    return changed.isEmpty() ? "No change" : Words.capitalised(String.join(", ", changed));
  }

  private static List<String> cells(Project project, StrategyLine line) {
    return new ArrayList<>(
        List.of(
            "buy from " + project.supplierLabel(line.supplier()),
            line.stock() == 0
                ? "keep no spares"
                : "keep " + Figures.count((long) line.stock(), "spare"),
            age("order at ", line.orderAge(), "order when needed"),
            age("maintain every ", line.maintainEvery(), "never maintain"),
            age("replace at ", line.replaceAt(), "no planned replacement"),
            line.window() == 0 ? "no window" : Figures.percent(line.window()) + " window"));
  }

  private static String age(String verb, OptionalDouble age, String never) {
    return age.isPresent() ? verb + Figures.number(age.getAsDouble()) : never;
  }
}
