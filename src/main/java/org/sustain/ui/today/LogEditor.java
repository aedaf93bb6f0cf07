package org.sustain.ui.today;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.UnaryOperator;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.SuspectEntry;
import org.sustain.project.LogEntry;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.reports.status.LogReport;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/**
 * Changes the log. A change is made at once and questioned afterwards, so that it never waits for a
 * replay and no answer can lose it.
 */
public final class LogEditor {
  static final String CORRECT = "Correct It";
  static final String CONFIRM = "It Is Right";
  static final String MOVE_TODAY = "Move Today There";
  static final String LATER = "Answer Later";

  private final Services services;
  private final Document document;
  private final IntConsumer corrector;

  /** The corrector opens the entry at an index for the user to change. */
  LogEditor(Workspace workspace, IntConsumer corrector) {
    services = workspace.services();
    document = workspace.document();
    this.corrector = corrector;
  }

  /** One for another page, which turns to Today for a correction. */
  public static LogEditor of(Workspace workspace) {
    return new LogEditor(workspace, index -> workspace.reveal(Place.PROJECT.in("log").at(index)));
  }

  /** Logs what was planned, and says so if it cannot. */
  public void mark(List<LogEntry> entries) {
    try {
      add(entries);
    } catch (Refusal refusal) {
      services.dialogs().error("Nothing was logged", refusal.problems().get(0).sentence());
    }
  }

  /** Refuses as {@link Logbook#add} does. */
  void add(List<LogEntry> entries) {
    List<String> said =
        entries.stream().map(entry -> LogReport.sentence(document.project(), entry)).toList();
    change(
        "log entry",
        project -> Logbook.add(project, entries),
        "Logged for %s: %s".formatted(Figures.date(entries.get(0).date()), Words.all(said, 2)));
  }

  void correct(int index, LogEntry entry) {
    change(
        "correct entry",
        project -> Logbook.correct(project, index, entry),
        "Corrected entry " + (index + 1));
  }

  void remove(int index) {
    String said = LogReport.sentence(document.project(), document.project().log().get(index));
    document.edit("remove entry", project -> Logbook.remove(project, index));
    services.status().set("Removed: " + said + ". Undo brings it back.");
  }

  void moveToday(LocalDate day) {
    document.edit("move today", project -> Logbook.withToday(project, day));
  }

  /** Asks the question of a doubt about the log as it is now, and acts on the answer. */
  void ask(SuspectEntry doubt) {
    LogEntry entry = document.project().log().get(doubt.index());
    List<String> answers = new ArrayList<>(List.of(CORRECT));
    if (doubt.kind().isConfirmable()) {
      answers.add(CONFIRM);
    } else if (doubt.kind() == SuspectEntry.Kind.AFTER_TODAY) {
      answers.add(MOVE_TODAY);
    }
    answers.add(LATER);
    String answer =
        services
            .dialogs()
            .ask(
                LogReport.sentence(document.project(), entry) + "?",
                doubt.sentence(),
                answers.toArray(String[]::new))
            .orElse(LATER);
    switch (answer) {
      case CORRECT -> corrector.accept(doubt.index());
      case CONFIRM -> correct(doubt.index(), LogEntry.CONFIRMED.set(entry, true));
      case MOVE_TODAY -> moveToday(entry.date());
      default -> services.status().set("The entry is kept, and its question waits under Log.");
    }
  }

  private void change(String label, UnaryOperator<Project> change, String news) {
    document.commitTyping();
    Project before = document.project();
    document.edit(label, change);
    Project after = document.project();
    services.status().set(news);
    services
        .files()
        .attempt(
            () ->
                Validation.problems(before).isEmpty()
                    ? Logbook.newDoubts(before, after)
                    : List.<SuspectEntry>of(),
            outcome -> {
              // After a further edit the index may be another entry's. The page still lists the
              // doubt.
              if (outcome instanceof Outcome.Ready<List<SuspectEntry>> raised
                  && document.project().equals(after)) {
                raised.value().stream().findFirst().ifPresent(this::ask);
              }
            });
  }
}
