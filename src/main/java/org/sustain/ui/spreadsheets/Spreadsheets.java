package org.sustain.ui.spreadsheets;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.sustain.export.TableFiles;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.tables.TableSource;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** The spreadsheet actions for one open project. Each asks the user whatever it needs. */
public final class Spreadsheets {
  private static final Dialogs.FileType TABLES =
      new Dialogs.FileType("Spreadsheets", "xlsx", "xlsm", "csv", "tsv", "txt");
  private static final Dialogs.FileType XLSX = new Dialogs.FileType("Excel workbook", "xlsx");
  private static final Dialogs.FileType CSV = new Dialogs.FileType("CSV table", "csv");

  private final Services services;
  private final Document document;

  public Spreadsheets(Workspace workspace) {
    this.services = workspace.services();
    this.document = workspace.document();
  }

  public void chooseAndImport() {
    services
        .dialogs()
        .chooseToOpen("Import from a Spreadsheet", TABLES)
        .ifPresent(this::importFile);
  }

  public void importFile(Path file) {
    show(String.valueOf(file.getFileName()), TableSource.file(file));
  }

  public void importText(String clipboardText) {
    if (clipboardText.isBlank()) {
      services
          .dialogs()
          .tell(
              "There is no table to paste",
              "Copy the cells in your spreadsheet first, with their headers.");
    } else {
      show("the clipboard", TableSource.pasted(clipboardText));
    }
  }

  public void export() {
    document.commitTyping();
    Project project = document.project();
    save(
        "Export to a Spreadsheet",
        project.name(),
        SheetKind.of(project),
        (kinds, file) -> TableFiles.writeSheets(project, kinds, file));
  }

  public void saveTemplate() {
    document.commitTyping();
    Units units = document.project().units();
    save(
        "Save a Template",
        "Sustain template",
        List.of(SheetKind.values()),
        (kinds, file) -> TableFiles.writeBlankSheets(units, kinds, file));
  }

  private void show(String name, TableSource source) {
    ImportView.open(new ImportViewModel(services, document, name, source));
  }

  private void save(
      String title,
      String name,
      List<SheetKind> inWorkbook,
      BiConsumer<List<SheetKind>, Path> write) {
    Optional<Path> chosen = services.dialogs().chooseToSave(title, name, XLSX, CSV);
    List<SheetKind> kinds =
        chosen.map(file -> TableFiles.isCsv(file) ? askWhich(file) : inWorkbook).orElse(List.of());
    if (kinds.isEmpty()) {
      return;
    }
    Path file = chosen.orElseThrow();
    services
        .files()
        .run(
            "The file was not saved",
            () -> {
              write.accept(kinds, file);
              return file;
            },
            written -> services.status().set("Saved " + written.getFileName()));
  }

  /** None if the user cancels. */
  private List<SheetKind> askWhich(Path file) {
    List<SheetKind> all = List.of(SheetKind.values());
    Optional<String> answer =
        services
            .dialogs()
            .ask(
                "Which table should " + file.getFileName() + " hold?",
                "A CSV file holds one table. An Excel workbook holds several.",
                all.stream().map(SheetKind::title).toArray(String[]::new));
    return all.stream().filter(kind -> answer.equals(Optional.of(kind.title()))).toList();
  }
}
