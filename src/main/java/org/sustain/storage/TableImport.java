package org.sustain.storage;

import java.util.List;
import org.sustain.importing.sheets.SheetImport;
import org.sustain.project.Project;
import org.sustain.tables.UnreadableTable;

/**
 * What importing tables into a project gives. It is all or nothing: with any bad cell, the project
 * is the one that was given.
 *
 * @param notes whatever was left out, assumed or done besides, for the user to see
 */
public record TableImport(
    Project project, List<Count> counts, List<String> notes, List<BadCell> badCells) {

  /** What became of the things in one table. */
  public record Count(TableKind kind, int added, int updated, int unchanged) {
    private static Count of(SheetImport.Count count) {
      return new Count(
          TableKind.of(count.kind()), count.added(), count.updated(), count.unchanged());
    }

    private SheetImport.Count count() {
      return new SheetImport.Count(kind.sheetKind(), added, updated, unchanged);
    }
  }

  public TableImport {
    counts = List.copyOf(counts);
    notes = List.copyOf(notes);
    badCells = List.copyOf(badCells);
  }

  /**
   * Adds the rows whose ids are new and updates the rest, components first. Nothing is removed, and
   * a field that no column fills is left alone.
   *
   * @throws UnreadableTable if a table's decimal mark, or the order of its dates, is in doubt
   */
  public static TableImport of(Project project, List<ColumnMapping> tables) {
    SheetImport done =
        SheetImport.of(project, tables.stream().map(ColumnMapping::mapping).toList());
    return new TableImport(
        done.project(),
        done.counts().stream().map(Count::of).toList(),
        done.notes(),
        done.badCells().stream().map(BadCell::of).toList());
  }

  /** As "3 components (2 new, 1 updated) and 6 new offers". */
  public String summary() {
    return SheetImport.summary(counts.stream().map(Count::count).toList());
  }
}
