package org.sustain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.sustain.export.TableFiles;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.storage.ProjectFile;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "export", description = "Writes a project's tables, or a template, as xlsx or CSV.")
@SuppressWarnings("NullAway.Init") // picocli fills the fields.
final class ExportCommand implements Callable<Integer> {
  /** What {@code --json} prints. Scripts rely on these names: add to them, but change none. */
  record Answer(String file, Map<String, Integer> rows) {}

  @Spec private CommandSpec spec;

  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "FILE",
      description = "The project file. A template needs none, but takes its units from one.")
  private @Nullable Path file;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "TABLE",
      description = "The file to write, ending in .xlsx or .csv.")
  private Path out;

  @Option(
      names = "--only",
      paramLabel = "KIND",
      split = ",",
      converter = Converters.ToTableKind.class,
      description =
          "components, conditions, offers, system, operations, units, outages, blackouts or"
              + " strategy. A workbook otherwise gets the first three, or all for a project with"
              + " operations.")
  private List<SheetKind> only = new ArrayList<>();

  @Option(names = "--template", description = "Write the headers alone, to be filled in.")
  private boolean template;

  @Option(names = "--json", description = "Print JSON instead of a sentence.")
  private boolean json;

  @Override
  public Integer call() {
    Terminal terminal = new Terminal(spec);
    if (file == null && !template) {
      throw new ParameterException(
          spec.commandLine(), "Name the project to export, or add --template.");
    }
    if (TableFiles.isCsv(out) && Set.copyOf(only).size() != 1) {
      throw new ParameterException(
          spec.commandLine(),
          "A CSV file holds one table. Add --only with "
              + Keys.choices(SheetKind.class)
              + ", or write an xlsx workbook.");
    }
    Project project;
    try {
      project = file == null ? Project.empty("", 1) : ProjectFile.read(file).projectOrLine();
    } catch (Refusal refusal) {
      terminal.warn(Terminal.printable(file + ": " + refusal.getMessage()));
      return Commands.BAD_INPUT;
    }
    List<SheetKind> usual = template ? List.of(SheetKind.values()) : SheetKind.of(project);
    List<SheetKind> kinds = only.isEmpty() ? usual : List.copyOf(EnumSet.copyOf(only));
    try {
      if (template) {
        TableFiles.writeBlankSheets(project.units(), kinds, out);
      } else {
        TableFiles.writeSheets(project, kinds, out);
      }
    } catch (Refusal refusal) {
      terminal.warn(Terminal.printable("sustain: " + refusal.getMessage()));
      return Commands.BAD_INPUT;
    }
    print(project, kinds, terminal);
    return 0;
  }

  private void print(Project project, List<SheetKind> kinds, Terminal terminal) {
    Map<String, Integer> rows = new LinkedHashMap<>();
    kinds.forEach(
        kind -> rows.put(Keys.of(kind), template ? 0 : kind.table(project).rows().size()));
    if (json) {
      terminal.json(new Answer(out.toString(), rows));
      return;
    }
    List<String> parts =
        rows.entrySet().stream()
            .map(
                kind ->
                    (template ? "" : Figures.count(kind.getValue(), "row") + " of ")
                        + kind.getKey())
            .toList();
    terminal.paragraph(
        "Wrote "
            + (template ? "a template for " : "")
            + Words.all(parts, parts.size())
            + " to "
            + out
            + ".");
  }
}
