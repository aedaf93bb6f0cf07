package org.sustain.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.sustain.importing.sheets.SheetField;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.storage.Disk;
import org.sustain.storage.TableKind;
import org.sustain.text.Column;
import org.sustain.text.Internal;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** A project's tables as files that can be imported again. */
public final class TableFiles {
  private record Advice(SheetKind kind, SheetField field) {}

  private TableFiles() {}

  /**
   * Writes an xlsx workbook with a sheet for each kind, or a CSV file, as the file's name says.
   *
   * @throws Refusal if the name says neither, CSV is to hold several kinds, or the write fails
   */
  public static void write(Project project, List<TableKind> kinds, Path file) {
    writeSheets(project, kinds.stream().map(TableKind::sheetKind).toList(), file);
  }

  /** As {@link #write}, with headers alone; a workbook also gets a sheet that explains them. */
  public static void writeTemplate(Units units, List<TableKind> kinds, Path file) {
    writeBlankSheets(units, kinds.stream().map(TableKind::sheetKind).toList(), file);
  }

  @Internal
  public static void writeSheets(Project project, List<SheetKind> kinds, Path file) {
    write(kinds.stream().<Table<?>>map(kind -> kind.table(project)).toList(), List.of(), file);
  }

  @Internal
  public static void writeBlankSheets(Units units, List<SheetKind> kinds, Path file) {
    Project empty = Project.empty("", 1).withUnits(units);
    write(
        kinds.stream().<Table<?>>map(kind -> kind.table(empty)).toList(),
        List.of(guide(kinds)),
        file);
  }

  /** Whether a file of this name is CSV, and so holds only one table. */
  public static boolean isCsv(Path file) {
    return endsIn(file, ".csv");
  }

  private static void write(List<Table<?>> tables, List<Table<?>> extras, Path file) {
    if (endsIn(file, ".xlsx")) {
      List<Table<?>> sheets = Stream.concat(tables.stream(), extras.stream()).toList();
      Disk.replace(file, out -> Workbooks.write(sheets, out));
    } else if (!isCsv(file)) {
      throw new Refusal(
          Words.quoted(String.valueOf(file.getFileName()))
              + " does not say which kind of file to write. End the name in .xlsx or .csv.");
    } else if (tables.size() != 1) {
      throw new Refusal("A CSV file holds one table. Choose one, or write an xlsx workbook.");
    } else {
      Disk.replace(file, out -> DelimitedText.writeCsv(tables.get(0), out));
    }
  }

  private static boolean endsIn(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }

  private static Table<Advice> guide(List<SheetKind> kinds) {
    return new Table<>(
        "Guide",
        List.of(
            Column.words("Sheet", advice -> advice.kind().title()),
            Column.words("Column", advice -> advice.field().label()),
            Column.words("What to enter", advice -> advice.field().help())),
        kinds.stream()
            .flatMap(kind -> kind.fields().stream().map(field -> new Advice(kind, field)))
            .toList());
  }
}
