package org.sustain.reports.search;

import java.util.function.Function;
import org.sustain.operations.Score;
import org.sustain.project.Units;
import org.sustain.reliability.Estimate;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.text.Column;

/** The columns that give paired changes, with their 95% margins. */
final class Changes {
  private Changes() {}

  static <R> Column<R> money(String title, Units units, Function<R, Estimate> change) {
    return Column.words(
        Column.titled(title, units.currency()), row -> ScoreWords.briefly(change.apply(row)));
  }

  static <R> Column<R> points(String title, Function<R, Score> change) {
    return Column.words(
        title + " (points)",
        row -> ScoreWords.briefly(ScoreWords.inPoints(change.apply(row).availability())));
  }
}
