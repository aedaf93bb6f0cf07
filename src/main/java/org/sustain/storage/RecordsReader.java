package org.sustain.storage;

import java.util.List;
import org.sustain.fitting.Records;
import org.sustain.fitting.Traces;
import org.sustain.importing.records.RecordsImport;
import org.sustain.progress.Progress;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.tables.Sheet;
import org.sustain.tables.UnreadableTable;

/**
 * Reads sets of records in any of their forms, keeping the sheets that it last used.
 *
 * <p>Every method throws {@link Refusal} or {@link UnreadableTable} for what the user must settle.
 */
public final class RecordsReader {
  private final RecordsImport reader = new RecordsImport(Sample::table);

  /** The linked table, read again only if its file or settings have changed. */
  public Sheet sheet(RecordsLink link, Progress progress) {
    return reader.sheet(link, progress);
  }

  /** The lives that a model is fitted to: the very same as last time, if nothing has changed. */
  public Records records(RecordsSet set, Progress progress) {
    return reader.records(set, progress);
  }

  /** The set's table of units in service, read with the past's columns; without one, the past. */
  public Records inService(RecordsSet set, Records records, Progress progress) {
    return reader.inService(set, records, progress);
  }

  /** The set's one reading against age, whether or not the units failed. */
  public Traces traces(RecordsSet set, List<String> notes, Progress progress) {
    return reader.traces(set, notes, progress);
  }

  /** The lives that the set's dated logs come to. */
  public List<LoggedLife> loggedLives(RecordsSet set, Progress progress) {
    return reader.loggedLives(set, progress).stream().map(LoggedLife::of).toList();
  }
}
