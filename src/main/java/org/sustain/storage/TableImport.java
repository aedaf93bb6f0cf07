package org.sustain.storage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Validation;
import org.sustain.text.Figures;
import org.sustain.text.Words;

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
    String phrase() {
      List<String> parts = new ArrayList<>();
      int[] numbers = {added, updated, unchanged};
      String[] words = {"new", "updated", "unchanged"};
      for (int i = 0; i < numbers.length; i++) {
        if (numbers[i] > 0) {
          parts.add(Figures.fixed(numbers[i], 0) + " " + words[i]);
        }
      }
      long all = (long) added + updated + unchanged;
      if (parts.size() == 1) {
        return parts.get(0) + " " + kind.noun() + (all == 1 ? "" : "s");
      }
      return Figures.count(all, kind.noun())
          + (parts.isEmpty() ? "" : " (" + String.join(", ", parts) + ")");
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
   * @throws UnreadableTable if a table's decimal mark is in doubt
   */
  public static TableImport of(Project project, List<ColumnMapping> tables) {
    ImportDraft draft = new ImportDraft(project);
    List<Count> counts = new ArrayList<>();
    List<String> notes = new ArrayList<>();
    List<BadCell> bad = new ArrayList<>();
    for (ColumnMapping table :
        tables.stream().sorted(Comparator.comparing(ColumnMapping::kind)).toList()) {
      MappedRows rows = new MappedRows(table);
      if (rows.isUsable()) {
        switch (table.kind()) {
          case COMPONENTS -> ComponentRows.read(rows, draft);
          case CONDITIONS -> ConditionRows.read(rows, draft);
          case OFFERS -> OfferRows.read(rows, draft);
        }
      }
      counts.add(rows.count());
      notes.addAll(rows.notes(project.units()));
      bad.addAll(rows.badCells());
    }
    if (bad.isEmpty() && tables.stream().allMatch(table -> table.sheet().rowCount() == 0)) {
      bad.add(new BadCell("", 0, -1, "There are no rows below the header. Fill some in first."));
    }
    Project changed = bad.isEmpty() ? draft.project() : project;
    if (bad.isEmpty()) {
      // Limits on the whole project belong to no one cell. Its earlier problems are not the
      // table's.
      List<String> known =
          Validation.problems(project).stream().map(problem -> problem.place().path()).toList();
      Validation.problems(changed).stream()
          .filter(problem -> !known.contains(problem.place().path()))
          .filter(problem -> isLimit(problem.place()))
          .forEach(problem -> bad.add(new BadCell("", 0, -1, problem.sentence())));
    }
    notes.addAll(draft.notes());
    return new TableImport(bad.isEmpty() ? changed : project, counts, notes, bad);
  }

  /** As "3 components (2 new, 1 updated) and 6 new offers". */
  public String summary() {
    return Words.all(counts.stream().map(Count::phrase).toList(), counts.size());
  }

  private static boolean isLimit(Place place) {
    return place.path().matches(".*(components|suppliers|system|conditions|offers|points)");
  }
}
