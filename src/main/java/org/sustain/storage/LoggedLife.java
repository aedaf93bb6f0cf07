package org.sustain.storage;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.sustain.importing.records.DatedLife;
import org.sustain.text.Column;
import org.sustain.text.Internal;
import org.sustain.text.Table;

/**
 * One life of one part, worked out from dated logs.
 *
 * @param part empty if the log has no such column
 * @param entry its age when watching began
 * @param time its age when it was replaced, or when watching ended
 */
public record LoggedLife(
    String unit, String part, LocalDateTime installed, double entry, double time, boolean failed) {

  @Internal
  public static LoggedLife of(DatedLife life) {
    return new LoggedLife(
        life.unit(), life.part(), life.installed(), life.entry(), life.time(), life.failed());
  }

  /** The lives as a table that Sustain and other tools can fit. */
  public static Table<LoggedLife> table(List<LoggedLife> lives) {
    DateTimeFormatter moment = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT);
    return new Table<>(
        "Lives",
        List.of(
            Column.words("unit", LoggedLife::unit),
            Column.words("part", LoggedLife::part),
            Column.words("installed", life -> moment.format(life.installed())),
            Column.number("entry", LoggedLife::entry),
            Column.number("time", LoggedLife::time),
            Column.words("status", life -> life.failed() ? "Failed" : "Suspended")),
        lives);
  }
}
