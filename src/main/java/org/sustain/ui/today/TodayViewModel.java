package org.sustain.ui.today;

import java.time.LocalDate;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.export.WeekFiles;
import org.sustain.logbook.LifeCheck;
import org.sustain.logbook.SuspectEntry;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Issuing;
import org.sustain.planning.Planner;
import org.sustain.planning.Review;
import org.sustain.progress.Progress;
import org.sustain.project.Issue;
import org.sustain.project.Log;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.UseCalendar;
import org.sustain.project.Validation;
import org.sustain.reports.status.StatusReport;
import org.sustain.reports.status.Task;
import org.sustain.reports.status.WorkWeek;
import org.sustain.text.Table;
import org.sustain.ui.session.Aside;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** What needs doing, and all that a planner does about it from week to week. */
final class TodayViewModel {
  /** A life that the log disagrees with, and what taking its refit would change. */
  record Refit(LifeCheck check, String sentence) {}

  private final Services services;
  private final Document document;
  private final EntryViewModel entry;
  private final StringProperty filter = new SimpleStringProperty("");
  private final Live<Shown> live;
  private final Aside<Optional<Refit>> refit;
  private final Aside<List<Table<StatusReport.Compared>>> reviews;

  /** The rows on the screen stay in use while the next answer is worked out, but only once each. */
  private final Set<Object> marked = Collections.newSetFromMap(new IdentityHashMap<>());

  private Optional<Shown> onScreen = Optional.empty();

  TodayViewModel(Workspace workspace) {
    services = workspace.services();
    document = workspace.document();
    entry = new EntryViewModel(workspace);
    live =
        new Live<>(
            workspace,
            Page.TODAY,
            project -> {
              String wanted = filter.get();
              return progress -> Shown.of(project, workspace.planner(), wanted, progress);
            });
    live.onReady(
        shown -> {
          onScreen = Optional.of(shown);
          marked.clear();
        });
    filter.addListener((property, before, now) -> live.refresh());
    refit = new Aside<>(workspace, Page.TODAY, project -> progress -> refit(project, progress));
    reviews = new Aside<>(workspace, Page.TODAY, project -> progress -> reviews(project, progress));
  }

  Live<Shown> live() {
    return live;
  }

  EntryViewModel entry() {
    return entry;
  }

  StringProperty filter() {
    return filter;
  }

  /** The real day, if the project's today is before it. */
  Optional<LocalDate> laterDay() {
    UseCalendar calendar = document.project().calendar();
    return Optional.of(LocalDate.now(services.clock()))
        .filter(day -> calendar.isSet() && day.isAfter(calendar.planStart()));
  }

  void moveToday() {
    laterDay().ifPresent(entry.editor()::moveToday);
  }

  void mark(Task task) {
    mark(task, task.entries());
  }

  void mark(DatedPlan.Job job) {
    mark(job, entriesFor(job));
  }

  private void mark(Object row, List<LogEntry> entries) {
    if (!entries.isEmpty() && marked.add(row)) {
      Optional<LocalDate> today = Optional.of(document.project().calendar().planStart());
      entry.editor().mark(entries.stream().map(each -> LogEntry.DATE.set(each, today)).toList());
      entry.withdraw(entries);
    }
  }

  boolean isMarked(Object row) {
    return marked.contains(row);
  }

  List<LogEntry> entriesFor(DatedPlan.Job job) {
    return onScreen.flatMap(Shown::plan).map(plan -> Issuing.done(plan, job)).orElse(List.of());
  }

  void correct(int index) {
    if (isAsShown(index)) {
      entry.correct(index);
    }
  }

  void answer(SuspectEntry doubt) {
    if (isAsShown(doubt.index())) {
      entry.editor().ask(doubt);
    }
  }

  void issue() {
    withPlan(
        plan -> {
          document.edit("issue the plan", project -> Issuing.issue(plan));
          services
              .status()
              .set(
                  "Issued the next %s weeks. The jobs of the first %s hold their dates."
                      .formatted(Issuing.WEEKS_ISSUED, Issuing.WEEKS_HELD));
        });
  }

  void release(Predicate<Issue.Job> which) {
    document.edit("release", project -> Issuing.release(project, which));
  }

  /** Asks where to write the week that starts so many weeks from today, and writes it there. */
  void handOver(int weeksAhead, Dialogs.FileType... types) {
    withPlan(
        plan -> {
          LocalDate first = plan.project().calendar().planStart().plusWeeks(weeksAhead);
          services
              .dialogs()
              .chooseToSave(
                  "Hand the week over", plan.project().name() + ", week of " + first, types)
              .ifPresent(
                  file ->
                      services.save(
                          file, target -> WeekFiles.write(new WorkWeek(plan, first), target)));
        });
  }

  ObservableValue<Optional<Refit>> refit() {
    return refit
        .outcome()
        .map(
            outcome ->
                outcome instanceof Outcome.Ready<Optional<Refit>> ready
                    ? ready.value()
                    : Optional.empty());
  }

  void takeRefit() {
    refit()
        .getValue()
        .ifPresent(offer -> document.edit("refit to the log", offer.check()::applyTo));
  }

  /** Planned against actual since the last issue, and since the start or for the last year. */
  ObservableValue<Outcome<List<Table<StatusReport.Compared>>>> reviews() {
    return reviews.outcome();
  }

  private boolean isAsShown(int index) {
    Log log = document.project().log();
    return index < log.size()
        && onScreen
            .filter(shown -> shown.project().log().get(index).equals(log.get(index)))
            .isPresent();
  }

  private void withPlan(Consumer<DatedPlan> action) {
    document.commitTyping();
    live.whenIdle(
        () -> {
          try {
            live.current().flatMap(Shown::plan).ifPresent(action);
          } catch (Refusal refusal) {
            services
                .dialogs()
                .error("That could not be done", refusal.problems().get(0).sentence());
          }
        });
  }

  /** A planner of its own, so that the page's plan stays remembered. */
  private static Optional<Refit> refit(Project project, Progress progress) {
    return LifeCheck.of(Validation.require(project), progress).stream()
        .filter(check -> check.refit().isPresent())
        .findFirst()
        .map(
            check -> new Refit(check, StatusReport.refit(project, check, new Planner(), progress)));
  }

  private static List<Table<StatusReport.Compared>> reviews(Project project, Progress progress) {
    if (!project.calendar().isSet()) {
      return List.of();
    }
    LocalDate longest =
        Collections.max(
            List.of(
                project.calendar().start().orElseThrow(),
                project.calendar().planStart().minusYears(1)));
    return Stream.concat(project.issued().map(Issue::date).stream(), Stream.of(longest))
        .distinct()
        .flatMap(day -> Review.since(project, day, progress).stream())
        .map(review -> StatusReport.review(project, review))
        .toList();
  }
}
