package org.sustain.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.sustain.export.DelimitedText;
import org.sustain.fitting.Screening;
import org.sustain.importing.records.ColumnGuess;
import org.sustain.planning.FittedModel;
import org.sustain.planning.Study;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.reports.FitReport;
import org.sustain.reports.Summary;
import org.sustain.storage.Disk;
import org.sustain.storage.LoggedLife;
import org.sustain.storage.Rewrite;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "fit",
    description =
        "Fits a Weibull life, and the effect of each reading, to failure and inspection records.")
final class FitCommand extends RecordsCommand {
  private static final int LIVES_IN_HORIZON = 3;

  @Mixin private RecordsFlags flags = new RecordsFlags();

  @Option(
      names = "--suggest",
      description =
          "Keep only the covariates that are worth it, of those given or else of every other"
              + " column.")
  private boolean suggest;

  @Option(
      names = "--into",
      paramLabel = "PROJECT",
      description = "Apply the fit to this project file, which is created if there is none.")
  private @Nullable Path into;

  @Option(
      names = "--component",
      paramLabel = "ID",
      description = "The component to update or add; by default one named after the table.")
  private @Nullable String component;

  @Option(
      names = "--lives",
      paramLabel = "FILE",
      description = "Save the lives that a dated log comes to, as CSV.")
  private @Nullable Path lives;

  @Option(
      names = "--prior",
      paramLabel = "KIND",
      description =
          "For few failures or none: start from the shape typical of this kind of part, such as"
              + " bearing, seal, electronics or other.")
  private @Nullable String prior;

  @Option(
      names = "--shape",
      paramLabel = "K",
      description = "Hold the shape at this value, and fit only the scale (Weibayes).")
  private @Nullable String shape;

  @Override
  void answer(RecordsSet given, Terminal terminal) {
    if (component != null && into == null) {
      throw new Refusal("--component goes with --into. Give the project too.");
    }
    if (prior != null && shape != null) {
      throw new Refusal("--prior and --shape both say what the shape is. Give only one.");
    }
    RecordsSet set = withColumns(flags.addTo(given), terminal);
    if (suggest) {
      set = screened(set, terminal);
    }
    Study study = new Study(reader.records(set, terminal), Study.prior(set));
    if (lives != null) {
      saveLives(set, lives, terminal);
    }
    Summary summary = FitReport.summary(study, units(), terminal);
    if (into != null) {
      apply(study, set, into, terminal);
    }
    if (wantsJson()) {
      terminal.json(
          RecordsJson.of(
              study, FitReport.warnings(study, units(), terminal), noted(summary).notes()));
    } else {
      terminal.print(noted(summary).assuming(study.records().assumptions()));
      terminal.print(FitReport.estimates(study, units(), terminal));
    }
  }

  private RecordsSet screened(RecordsSet set, Terminal terminal) {
    List<String> candidates =
        set.has(RecordsField.COVARIATES)
            ? set.list(RecordsField.COVARIATES)
            : ColumnGuess.candidates(reader.sheet(set.table(), terminal), set);
    Screening screening =
        new Study(reader.records(set.with(RecordsField.COVARIATES, candidates), terminal))
            .screening(terminal);
    notes.add(FitReport.suggestion(screening, candidates.size()));
    return set.with(RecordsField.COVARIATES, screening.columns());
  }

  private void saveLives(RecordsSet set, Path file, Terminal terminal) {
    if (!set.has(RecordsField.DATE)) {
      throw RecordsField.DATE.refusal("--lives goes with a dated log. Give its column of dates.");
    }
    if (set.links().anyMatch(link -> link.file().equals(RecordsLink.to(file).file()))) {
      throw new Refusal("--lives would overwrite the log itself. Give another file.");
    }
    Table<LoggedLife> table =
        LoggedLife.table(reader.loggedLives(set, terminal).stream().map(LoggedLife::of).toList());
    naming(file, () -> Disk.replace(file, out -> DelimitedText.writeCsv(table, out)));
    notes.add("Saved " + Figures.count(table.rows().size(), "life", "lives") + " in " + file + ".");
  }

  private void apply(Study study, RecordsSet set, Path file, Terminal terminal) {
    String id = component == null ? FittedModel.idFor(set) : component;
    naming(
        file,
        () -> {
          Rewrite rewrite = Rewrite.begin(file);
          Project start =
              rewrite
                  .project()
                  .map(found -> opened(file, found))
                  .orElseGet(() -> newProject(file, study));
          set.checkAgainst(start.units());
          FittedModel model = FittedModel.of(study, set.name(), start, terminal);
          List<RecordsSet> sets = new ArrayList<>(RecordsSet.in(start));
          sets.removeIf(
              old ->
                  old.name().equals(set.name()) && old.table().file().equals(set.table().file()));
          sets.add(set);
          rewrite.save(
              RecordsLink.relativeTo(file, RecordsSet.keptIn(model.appliedTo(start, id), sets)));
          notes.add(
              "%s component %s in %s, taking the ages to be in %s."
                  .formatted(
                      start.component(id).isPresent() ? "Updated" : "Added",
                      Words.quoted(id),
                      file,
                      start.units().time()));
          notes.addAll(model.consequences(start, id));
          notes.addAll(model.notes());
        });
  }

  private Project opened(Path file, Project found) {
    Project project = RecordsLink.resolvedFrom(file, found);
    if (timeUnit().filter(unit -> !unit.equalsIgnoreCase(project.units().time())).isPresent()) {
      throw new Refusal(
          "The project counts time in %s, but the records in %s. Sustain never converts: change one of them."
              .formatted(project.units().time(), units().time()));
    }
    return project;
  }

  private Project newProject(Path file, Study study) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    return Project.empty(name, Figures.rounded(LIVES_IN_HORIZON * study.lives().oldest(), 2))
        .withUnits(units());
  }

  /** Any other refusal is taken to be about the table. */
  private static void naming(Path file, Runnable work) {
    try {
      work.run();
    } catch (Refusal refusal) {
      throw new Refusal(
          new Place(refusal.problems().get(0).place().steps(), ""),
          "Nothing was saved in " + file + ". " + refusal.getMessage());
    }
  }
}
