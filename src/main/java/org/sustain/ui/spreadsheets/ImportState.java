package org.sustain.ui.spreadsheets;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.importing.sheets.CellFault;
import org.sustain.importing.sheets.Question;
import org.sustain.importing.sheets.SheetImport;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.importing.sheets.SheetMapping;
import org.sustain.project.Project;
import org.sustain.tables.Sheet;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * All that the import dialog shows.
 *
 * @param tables every sheet that was read, whether or not it is to be imported
 * @param obstacle why the file, or its numbers, cannot be read yet
 */
record ImportState(
    List<ImportState.Part> tables,
    Optional<SheetImport> result,
    Optional<UnreadableTable> obstacle) {
  static final ImportState UNREAD = new ImportState(List.of(), Optional.empty(), Optional.empty());

  /** A sheet, and how to import it if it is to be. */
  record Part(Sheet sheet, Optional<SheetMapping> mapping) {
    /** The same choices for the sheet as read anew, as far as its columns are the same. */
    Part movedTo(Sheet reread) {
      if (!headings(reread).equals(headings(sheet))) {
        return new Part(
            reread,
            mapping
                .map(old -> SheetMapping.guess(reread, old.kind()))
                .or(() -> SheetMapping.guess(reread)));
      }
      return new Part(
          reread, mapping.map(old -> new SheetMapping(reread, old.kind(), old.columns())));
    }

    private static List<String> headings(Sheet sheet) {
      return IntStream.range(0, sheet.columnCount()).mapToObj(sheet::heading).toList();
    }
  }

  /** One line below the preview: a bad cell, or else a note. */
  record Finding(String note, Optional<CellFault> cell) {
    String text() {
      return cell.map(CellFault::sentence).orElse(note);
    }
  }

  /** Where two sheets look like the same table, neither is chosen for the user. */
  static List<Part> guessed(List<Sheet> sheets) {
    List<Part> parts =
        sheets.stream().map(sheet -> new Part(sheet, SheetMapping.guess(sheet))).toList();
    List<SheetKind> kinds = mappings(parts).stream().map(SheetMapping::kind).toList();
    return parts.stream()
        .map(
            part ->
                new Part(
                    part.sheet,
                    part.mapping.filter(own -> Collections.frequency(kinds, own.kind()) == 1)))
        .toList();
  }

  static ImportState checked(List<Part> tables, Project project, ImportAnswers answers) {
    List<SheetMapping> mappings = mappings(tables);
    try {
      return new ImportState(
          tables,
          mappings.isEmpty()
              ? Optional.empty()
              : Optional.of(SheetImport.of(answers.appliedTo(project), mappings, answers.rates())),
          Optional.empty());
    } catch (UnreadableTable doubt) {
      return new ImportState(tables, Optional.empty(), Optional.of(doubt));
    }
  }

  private static List<SheetMapping> mappings(List<Part> tables) {
    return tables.stream().flatMap(part -> part.mapping.stream()).toList();
  }

  List<CellFault> badCells() {
    return result.map(SheetImport::badCells).orElse(List.of());
  }

  List<Question> questions() {
    return result.map(SheetImport::questions).orElse(List.of());
  }

  /** What must be confirmed, once nothing else stands in the way. */
  List<String> assumptions() {
    return isReady() ? result.orElseThrow().assumptions() : List.of();
  }

  boolean isReady() {
    return result.isPresent() && badCells().isEmpty();
  }

  String headline() {
    if (obstacle.isPresent()) {
      return obstacle.get().setting().isPresent()
          ? "One question first."
          : "This table cannot be read.";
    }
    if (result.isEmpty()) {
      return tables.size() > 1
          ? "Choose a sheet, and what to import it as."
          : "Choose what to import this table as.";
    }
    if (!questions().isEmpty()) {
      return questions().size() == 1
          ? "One question first."
          : questions().size() + " questions first.";
    }
    return isReady()
        ? "Ready to import " + result.get().summary() + "."
        : Figures.count(badCells().size(), "problem") + " to fix before anything is imported.";
  }

  String advice() {
    if (obstacle.isPresent() || result.isEmpty()) {
      return "Nothing changes until you choose Import.";
    }
    if (!questions().isEmpty()) {
      return "Fill in what is asked below, so that the table's units can be converted.";
    }
    if (!assumptions().isEmpty()) {
      return "Tick the box to accept what was assumed. One Undo takes back the whole import.";
    }
    return isReady()
        ? "Check the field chosen above each column. One Undo takes back the whole import."
        : "Choose another field above a column, or correct the cells in your spreadsheet.";
  }

  List<Finding> findings() {
    if (result.isEmpty()) {
      return List.of();
    }
    Stream<String> skipped =
        tables.stream()
            .filter(part -> part.mapping.isEmpty())
            .map(part -> "Not imported: the sheet " + Words.quoted(part.sheet.name()) + ".");
    return Stream.concat(
            badCells().stream().map(cell -> new Finding("", Optional.of(cell))),
            Stream.concat(
                    result.get().notes().stream().filter(note -> !assumptions().contains(note)),
                    skipped)
                .map(note -> new Finding(note, Optional.empty())))
        .toList();
  }
}
