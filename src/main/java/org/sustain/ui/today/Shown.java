package org.sustain.ui.today;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.sustain.logbook.Status;
import org.sustain.logbook.SuspectEntry;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.MissingInputs;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.reports.Summary;
import org.sustain.reports.status.IssueReport;
import org.sustain.reports.status.LogReport;
import org.sustain.reports.status.StatusReport;
import org.sustain.reports.status.Task;
import org.sustain.reports.status.TodayReport;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.ui.session.Page;

/**
 * What the Today page shows. Whatever is wrong with the plan, the log stays within reach.
 *
 * @param plan empty for a project with no operations, or one that cannot be planned
 */
record Shown(
    Project project,
    Optional<DatedPlan> plan,
    Summary summary,
    Table<Task> tasks,
    Table<DatedPlan.Job> weeks,
    Table<IssueReport.Change> changes,
    Table<SuspectEntry> questions,
    Table<Integer> log,
    Table<StatusReport.Row> parts,
    Table<Component> stock) {

  /** More rows could not be sorted without holding up the window; the filter finds the rest. */
  static final int MOST_ENTRIES = 1_000;

  static Shown of(Project project, Planner planner, String filter, Progress progress) {
    List<Problem> problems = Validation.problems(project);
    if (problems.stream().anyMatch(problem -> Page.editing(problem.place()) != Page.TODAY)) {
      throw new Refusal(problems);
    }
    if (!project.calendar().isSet()) {
      throw new MissingInputs(
          List.of(
              new Problem(
                  Place.PROJECT.in("calendar").in("start"),
                  "Today and the log need dates. Give the start date and the use per day.")));
    }
    if (!problems.isEmpty()) {
      Summary summary =
          new Summary(
              "Something must be fixed before there is a plan.",
              "Choose the entry under Log, and correct or remove it.",
              problems.stream().map(Problem::sentence).toList());
      return new Shown(
          project,
          Optional.empty(),
          summary,
          none(),
          none(),
          none(),
          none(),
          log(project, filter),
          none(),
          none());
    }
    List<String> notes = new ArrayList<>();
    Optional<DatedPlan> plan = plan(project, planner, notes, progress);
    TodayReport report = new TodayReport(project, plan);
    Optional<IssueReport> changes =
        plan.flatMap(dated -> project.issued().map(issue -> new IssueReport(dated, issue)));
    Status status = report.status();
    Summary summary = report.summary();
    status.doubtsNote().ifPresent(doubt -> notes.add(0, doubt + " Answer under Log."));
    notes.addAll(summary.notes());
    return new Shown(
        project,
        plan,
        new Summary(
            summary.headline(),
            summary.detail() + changes.map(found -> " " + found.sentence()).orElse(""),
            notes),
        report.tasks(),
        plan.map(report::weeks).orElse(none()),
        changes.map(IssueReport::table).orElse(none()),
        new Table<>(
            "Questions",
            List.of(
                Column.number("Entry", doubt -> doubt.index() + 1, Figures::exact),
                Column.words("Question", SuspectEntry::question)),
            status.doubts().stream().limit(MOST_ENTRIES).toList()),
        log(project, filter),
        StatusReport.parts(project, status),
        StatusReport.stock(project, status));
  }

  private static Optional<DatedPlan> plan(
      Project project, Planner planner, List<String> notes, Progress progress) {
    if (project.operations().isEmpty()) {
      notes.add(
          "Planned jobs and orders are listed here once the project has operations. Add them on the"
              + " System page.");
      return Optional.empty();
    }
    try {
      return Optional.of(planner.outline(project, progress));
    } catch (Refusal refusal) {
      notes.add("There is no plan yet. " + refusal.problems().get(0).sentence());
      return Optional.empty();
    }
  }

  /** The last entries to be made that match, the latest first. */
  private static Table<Integer> log(Project project, String filter) {
    String wanted = filter.strip().toLowerCase(Locale.ROOT);
    List<Column<Integer>> columns = LogReport.entries(project, List.of()).columns();
    List<Integer> rows =
        IntStream.iterate(project.log().size() - 1, index -> index >= 0, index -> index - 1)
            .boxed()
            .filter(
                index ->
                    wanted.isEmpty()
                        || columns.stream()
                            .anyMatch(
                                column ->
                                    column.text(index).toLowerCase(Locale.ROOT).contains(wanted)))
            .limit(MOST_ENTRIES)
            .toList();
    String all = Figures.count(project.log().size(), "entry", "entries");
    return new Table<>(
        rows.size() == project.log().size()
            ? "Log: " + all
            : "Log: %s%s of %s"
                .formatted(
                    rows.size() == MOST_ENTRIES ? "the last " : "",
                    Figures.number(rows.size()),
                    all),
        columns,
        rows);
  }

  private static <R> Table<R> none() {
    return new Table<>("", List.of(), List.of());
  }
}
