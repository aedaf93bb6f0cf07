package org.sustain.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.export.WeekFiles;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Issuing;
import org.sustain.planning.Planner;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.Summary;
import org.sustain.reports.status.IssueReport;
import org.sustain.reports.status.TodayReport;
import org.sustain.reports.status.WorkWeek;
import org.sustain.text.Table;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "today",
    description =
        "Shows what needs doing and what has changed, issues the plan, and writes a week's work.")
final class TodayCommand extends ProjectCommand {
  /** What {@code --json} prints. Scripts rely on these names: add to them, but change none. */
  record Answer(String today, List<ToDo> tasks, List<Changed> changes, List<String> notes) {}

  record ToDo(String kind, String date, String what, String why) {}

  record Changed(
      String kind, String what, @Nullable String issued, @Nullable String now, String why) {}

  @Option(
      names = "--out",
      paramLabel = "PATH",
      description =
          "Write a week's work list and purchase requests to a .pdf, .xlsx or .csv file. May be"
              + " repeated.")
  private List<Path> targets = new ArrayList<>();

  @Option(
      names = "--week",
      paramLabel = "DATE",
      converter = Converters.ToDate.class,
      description = "The first day of the week to write; by default the project's today.")
  private @Nullable LocalDate week;

  @Option(names = "--release", description = "Let every held date move, and save the project.")
  private boolean release;

  @Option(names = "--issue", description = "Issue the plan, and save the project.")
  private boolean issue;

  @Override
  void answer(Project saved, Terminal terminal) {
    if (saved.operations().isEmpty() || !saved.calendar().isSet()) {
      throw new Refusal(
          "The today command needs a project with operations, a start date and a use per day. Add"
              + " them, or use status.");
    }
    if (week != null && targets.isEmpty()) {
      throw new Refusal("--week says which week --out writes. Add --out.");
    }
    targets.forEach(WeekFiles::formatOf);
    Project project = release ? Issuing.release(saved, job -> true) : saved;
    DatedPlan plan = new Planner().outline(project, terminal);
    for (Path target : targets) {
      WeekFiles.write(
          new WorkWeek(plan, week == null ? project.calendar().planStart() : week), target);
      terminal.warn(Terminal.printable("Wrote " + target));
    }
    if (issue || release) {
      save(issue ? Issuing.issue(plan) : project);
    }
    print(plan, terminal);
  }

  private void print(DatedPlan plan, Terminal terminal) {
    Project project = plan.project();
    TodayReport report = new TodayReport(project, Optional.of(plan));
    Optional<Table<IssueReport.Change>> changes =
        project.issued().map(last -> new IssueReport(plan, last).table());
    if (wantsJson()) {
      terminal.json(
          new Answer(
              project.calendar().planStart().toString(),
              report.tasks().rows().stream()
                  .map(
                      task ->
                          new ToDo(
                              Keys.of(task.kind()),
                              task.date().toString(),
                              task.what(),
                              task.why()))
                  .toList(),
              changes.stream()
                  .flatMap(table -> table.rows().stream())
                  .map(TodayCommand::json)
                  .toList(),
              plan.notes()));
      return;
    }
    terminal.print(
        new Summary(report.summary().headline(), report.summary().detail(), plan.notes()));
    terminal.print(report.tasks());
    changes.ifPresent(terminal::print);
    terminal.print(report.weeks(plan));
    if (issue) {
      terminal.paragraph("The plan is now issued, and the project is saved.");
    }
  }

  private static Changed json(IssueReport.Change change) {
    return new Changed(
        Keys.of(change.kind()),
        change.what(),
        change.issued().map(LocalDate::toString).orElse(null),
        change.now().map(LocalDate::toString).orElse(null),
        change.why());
  }
}
