package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sustain.project.Life;
import org.sustain.project.NumberField;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Validation;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * What importing tables into a project gives. It is all or nothing: with any bad cell, the project
 * is the one that was given.
 *
 * @param notes whatever was left out, assumed or done besides, for the user to see
 * @param assumptions those of the notes that change the project's answers, for the user to confirm
 * @param questions what would mend some of the bad cells
 */
public record SheetImport(
    Project project,
    List<Count> counts,
    List<String> notes,
    List<String> assumptions,
    List<CellFault> badCells,
    List<Question> questions) {

  /** What became of the things in one table. */
  public record Count(SheetKind kind, int added, int updated, int unchanged) {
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

  public SheetImport {
    counts = List.copyOf(counts);
    notes = List.copyOf(notes);
    assumptions = List.copyOf(assumptions);
    badCells = List.copyOf(badCells);
    questions = List.copyOf(questions);
  }

  /**
   * Adds the rows whose ids are new and updates the rest, components first. Nothing is removed, and
   * a field that no column fills is left alone.
   *
   * @throws UnreadableTable if a table's decimal mark, or the order of its dates, is in doubt
   */
  public static SheetImport of(Project project, List<SheetMapping> tables) {
    return of(project, tables, Question.Rates.NONE);
  }

  /** As {@link #of(Project, List)}, converting other currencies at these rates. */
  public static SheetImport of(Project project, List<SheetMapping> tables, Question.Rates rates) {
    // Skip a template's unused sheets, which would otherwise give the project operations.
    List<SheetMapping> filled =
        tables.stream()
            .filter(
                table -> table.sheet().rowCount() > 0 || SheetKind.CATALOGUE.contains(table.kind()))
            .sorted(Comparator.comparing(SheetMapping::kind))
            .toList();
    Conversions conversions = new Conversions(withStatedUnits(project, filled), rates);
    List<MappedRows> read =
        filled.stream().map(table -> new MappedRows(table, conversions)).toList();
    ImportDraft draft = new ImportDraft(project);
    Optional<UnitWords> clock =
        conversions.hasTimeUnit() ? Optional.empty() : statedClock(project, read);
    clock.ifPresent(conversions::adopt);
    if (clock.isPresent() && !project.components().isEmpty()) {
      draft.assume(
          "The times already in the project are taken to be in "
              + conversions.units().time()
              + ".");
    }
    for (int i = 0; i < read.size(); i++) {
      if (read.get(i).isUsable()) {
        filled.get(i).kind().read(read.get(i), draft);
      }
    }
    if (!conversions.notes().isEmpty()) {
      draft.change(frame -> frame.withUnits(conversions.units()));
    }
    List<String> notes = new ArrayList<>(draft.assumptions());
    notes.addAll(conversions.notes());
    List<CellFault> bad = new ArrayList<>();
    for (MappedRows rows : read) {
      notes.addAll(rows.notes());
      bad.addAll(rows.badCells());
    }
    notes.addAll(draft.notes());
    if (draft.frame().operations().isEmpty()) {
      idle(read).ifPresent(notes::add);
    }
    if (bad.isEmpty() && tables.stream().allMatch(table -> table.sheet().rowCount() == 0)) {
      bad.add(new CellFault("", 0, -1, "There are no rows below the header. Fill some in first."));
    }
    Project changed = bad.isEmpty() ? draft.project() : project;
    if (bad.isEmpty()) {
      checkWhole(project, changed, notes, bad);
    }
    return new SheetImport(
        bad.isEmpty() ? changed : project,
        read.stream().map(MappedRows::count).toList(),
        notes,
        draft.assumptions(),
        bad,
        conversions.questions());
  }

  private static Project withStatedUnits(Project project, List<SheetMapping> tables) {
    return tables.stream()
        .filter(table -> table.kind() == SheetKind.OPERATIONS)
        .findFirst()
        .map(
            table ->
                OperationsRow.withUnits(
                    new MappedRows(table, new Conversions(project, Question.Rates.NONE)), project))
        .orElse(project);
  }

  /**
   * The unit for a project that has none: that of the lives, or else the only one that the tables
   * state. A lead time in weeks says nothing of what lives already in the project are counted in.
   */
  private static Optional<UnitWords> statedClock(Project project, List<MappedRows> tables) {
    Function<Predicate<NumberField<?>>, Stream<UnitWords>> stated =
        fields ->
            tables.stream()
                .flatMap(rows -> rows.clocks(field -> field.number().filter(fields).isPresent()));
    boolean agree = stated.apply(field -> true).map(UnitWords::clock).distinct().count() == 1;
    return stated
        .apply(Life.SCALE::equals)
        .findFirst()
        .or(
            () ->
                stated
                    .apply(
                        field ->
                            agree && (project.components().isEmpty() || !field.isCalendarTime()))
                    .findFirst());
  }

  /**
   * Checks the imported project as a whole. A broken size limit stops the import. A broken rule
   * between tables is only noted, since a later import may mend it. Problems that the project
   * already had are ignored.
   */
  private static void checkWhole(
      Project before, Project after, List<String> notes, List<CellFault> bad) {
    List<String> known =
        Validation.problems(before).stream().map(problem -> problem.place().path()).toList();
    List<Problem> fresh =
        Validation.problems(after).stream()
            .filter(problem -> !known.contains(problem.place().path()))
            .toList();
    fresh.stream()
        .filter(problem -> isLimit(problem.place()))
        .forEach(problem -> bad.add(new CellFault("", 0, -1, problem.sentence())));
    Problem.merged(fresh.stream().filter(problem -> !isLimit(problem.place())).toList()).stream()
        .forEach(problem -> notes.add("Left to put right. " + problem.sentence()));
  }

  private static Optional<String> idle(List<MappedRows> tables) {
    List<SheetField> fields = new ArrayList<>(ComponentRows.IDLE);
    fields.add(OfferRows.MINIMUM_ORDER);
    List<String> labels = tables.stream().flatMap(rows -> rows.filled(fields).stream()).toList();
    return labels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Kept, but not used until the project has operations: "
                + Words.all(labels, labels.size())
                + ".");
  }

  /** As "3 components (2 new, 1 updated) and 6 new offers". */
  public String summary() {
    return summary(counts);
  }

  public static String summary(List<Count> counts) {
    return Words.all(counts.stream().map(Count::phrase).toList(), counts.size());
  }

  private static boolean isLimit(Place place) {
    return place
        .path()
        .matches(
            ".*(components|suppliers|system|conditions|offers|points|units|outages|blackouts)");
  }
}
