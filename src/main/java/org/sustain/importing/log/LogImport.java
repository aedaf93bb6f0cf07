package org.sustain.importing.log;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.project.LogEntry;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.tables.Sheet;

/**
 * The entries in a table, one to a row, in date order. Nothing should be added if it has faults.
 *
 * @param faults each with its row, the value and the fix
 * @param notes what was left out
 */
public record LogImport(List<LogEntry> entries, List<String> faults, List<String> notes) {
  /** The place of the refusal that says that the table does not tell what happened. */
  public static final Place EVENT = Place.PROJECT.in("event");

  /**
   * Reads a sheet, from a file or from the clipboard.
   *
   * @param columns by the key of an entry's field, the header or number of its column; the rest are
   *     found by their headers
   * @param event what every row is that does not say
   * @throws Refusal if the table has no dates, or does not say what happened
   */
  public static LogImport of(
      Project project, Sheet sheet, Map<String, String> columns, Optional<LogEntry.Event> event) {
    return new EntryRows(project, sheet, columns, event).read();
  }
}
