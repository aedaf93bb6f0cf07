package org.sustain.importing.records;

import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.regex.Pattern;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Moments;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** A column of dates, as seconds since 1970. A row with no real date has NaN. */
final class Dates {
  static final double SECONDS_A_DAY = 86_400;

  /**
   * Placeholders for a missing date: for a job that is not done yet, or where a database needed
   * some value.
   */
  private static final Pattern NO_DATE =
      Pattern.compile(
          "(?i)open|pending|tb[acd]|unknown|(still )?(running|fitted|installed|in"
              + " service)|current|[0#\\W]+|0?0\\W0?1\\W1900|0?1\\W0?0\\W1900");

  private static final int LAST_EARLY_PLACEHOLDER = 1904;
  private static final int FIRST_LATE_PLACEHOLDER = 2099;

  private final double[] seconds;
  private final Set<String> standIns = new LinkedHashSet<>();

  Dates(RecordRows table, RecordsField field) {
    Moments moments = new Moments(table.sheet, table.column(field));
    seconds = new double[table.sheet.rowCount()];
    for (int row : table.rows) {
      Optional<LocalDateTime> moment = moments.get(row);
      if (moment.isPresent() && !isPlaceholder(moment.get())) {
        seconds[row] = seconds(moment.get());
      } else if (isUndated(table.text(row, field)) || moment.isPresent()) {
        seconds[row] = Double.NaN;
        standIns.add(table.text(row, field));
      } else {
        throw table.bad(row, field, "is not a date. Write it like 2024-12-31");
      }
    }
  }

  static boolean isUndated(String text) {
    return RecordRows.isBlank(text)
        || NO_DATE.matcher(text).matches()
        || Moments.unambiguous(text).filter(Dates::isPlaceholder).isPresent();
  }

  /** The date that the set gives in this field. */
  static OptionalDouble given(RecordsSet set, RecordsField field) {
    return set.get(field).stream()
        .map(
            text ->
                Moments.unambiguous(text)
                    .orElseThrow(
                        () ->
                            field.refusal(
                                "%s is %s. Write the date like 2024-12-31 or 2024-12-31 06:00."
                                    .formatted(Words.quoted(field.label()), Words.quoted(text)))))
        .mapToDouble(Dates::seconds)
        .findFirst();
  }

  /** The time in use that passes in a second. */
  static double rate(RecordsSet set) {
    return set.positive(RecordsField.USE_PER_DAY).orElse(1) / SECONDS_A_DAY;
  }

  static LocalDateTime moment(double seconds) {
    return LocalDateTime.ofEpochSecond((long) seconds, 0, ZoneOffset.UTC);
  }

  static String shown(double seconds) {
    return Figures.date(moment(seconds).toLocalDate());
  }

  double at(int row) {
    return seconds[row];
  }

  boolean lacks(int row) {
    return Double.isNaN(seconds[row]);
  }

  /** The table without the rows that have no date. */
  RecordRows dated(RecordRows table, String what, Remarks remarks) {
    return table.without(
        this::lacks, "with no " + what + " (" + FailureMarks.quoted(standIns) + ")", remarks);
  }

  private static double seconds(LocalDateTime moment) {
    return (double) moment.toEpochSecond(ZoneOffset.UTC);
  }

  private static boolean isPlaceholder(LocalDateTime moment) {
    return moment.getYear() <= LAST_EARLY_PLACEHOLDER
        || moment.getYear() >= FIRST_LATE_PLACEHOLDER
        || seconds(moment) == 0;
  }
}
