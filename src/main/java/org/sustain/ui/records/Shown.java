package org.sustain.ui.records;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.sustain.plot.Chart;
import org.sustain.project.RecordsSet;
import org.sustain.reports.Summary;
import org.sustain.tables.Sheet;
import org.sustain.text.Table;

/**
 * What the Records page shows. Without a picture it shows the table, where things are put right.
 *
 * @param source nothing if there are no records, or their file cannot be read
 * @param replies to the question that the summary asks, if it asks one
 */
record Shown(
    Topic topic,
    Summary summary,
    Optional<Shown.Source> source,
    Optional<Shown.Picture> picture,
    List<Shown.Reply> replies) {

  /**
   * The table as it was read, with the lists that the inputs offer.
   *
   * @param set with the columns that were guessed, if the user has chosen none
   * @param marks the values of the event column
   * @param groups the ways to keep only some rows, each as column=value
   * @param drifting the readings that have a path
   */
  record Source(
      Sheet sheet,
      RecordsSet set,
      List<String> candidates,
      List<String> marks,
      List<String> groups,
      List<String> drifting) {
    Source withDrifting(List<String> columns) {
      return new Source(sheet, set, candidates, marks, groups, columns);
    }
  }

  record Picture(Chart<Void> chart, Optional<Table<?>> table) {}

  record Reply(String label, UnaryOperator<RecordsSet> change) {}
}
