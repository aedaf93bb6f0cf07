package org.sustain.ui.today;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.sustain.importing.log.LogImport;
import org.sustain.logbook.Logbook;
import org.sustain.progress.Progress;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import org.sustain.tables.TableSource;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Figures;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** Adds the rows of a table to the log, asking whatever the table leaves open. */
final class LogImporter {
  private static final Dialogs.FileType TABLES =
      new Dialogs.FileType("Spreadsheets", "xlsx", "xlsm", "csv", "tsv", "txt");
  private static final String NOTHING = "Nothing was imported";
  private static final int MOST_FAULTS = 8;

  /** A table, and what the user has said about it so far. */
  private record Request(
      TableSource source, Map<Setting, String> settings, Optional<LogEntry.Event> event) {}

  private final Services services;
  private final Document document;

  LogImporter(Workspace workspace) {
    services = workspace.services();
    document = workspace.document();
  }

  void chooseAndImport() {
    services
        .dialogs()
        .chooseToOpen("Import into the Log", TABLES)
        .ifPresent(file -> start(new Request(TableSource.file(file), Map.of(), Optional.empty())));
  }

  void paste(String text) {
    if (text.isBlank()) {
      services
          .dialogs()
          .tell(
              "There is no table to paste",
              "Copy the cells in your spreadsheet first, with their headers.");
    } else {
      start(new Request(TableSource.pasted(text), Map.of(), Optional.empty()));
    }
  }

  private void start(Request request) {
    document.commitTyping();
    Project project = document.project();
    services.files().run(NOTHING, () -> read(project, request), Runnable::run);
  }

  /** Does the slow part, and gives what is then to be done in the foreground. */
  private Runnable read(Project project, Request request) {
    try {
      Sheet sheet = request.source().sheet(request.settings(), Progress.NONE);
      LogImport rows = LogImport.of(project, sheet, Map.of(), request.event());
      if (!rows.faults().isEmpty()) {
        return () ->
            services
                .dialogs()
                .error(
                    NOTHING,
                    String.join("\n", rows.faults().stream().limit(MOST_FAULTS).toList())
                        + Figures.more(
                            Math.max(0, rows.faults().size() - MOST_FAULTS), "row", "at fault"));
      }
      Logbook.Merged merged = Logbook.merge(project, rows.entries());
      return () -> {
        if (document.project().equals(project)) {
          adopt(merged, rows.notes());
        } else {
          start(request);
        }
      };
    } catch (UnreadableTable unreadable) {
      return () -> settle(request, unreadable);
    } catch (Refusal refusal) {
      if (refusal.problems().get(0).place().equals(LogImport.EVENT)) {
        return () -> askEvent(request);
      }
      throw refusal;
    }
  }

  private void adopt(Logbook.Merged merged, List<String> notes) {
    document.edit("import into the log", project -> merged.project());
    String news =
        "Added %s; %s already there."
            .formatted(
                Figures.count(merged.added(), "entry", "entries"),
                Figures.count(merged.known(), "was", "were"));
    services.status().set(news);
    if (!notes.isEmpty()) {
      services.dialogs().tell(news, String.join("\n", notes));
    }
  }

  private void settle(Request request, UnreadableTable unreadable) {
    if (unreadable.setting().isEmpty() || unreadable.answers().isEmpty()) {
      services.dialogs().error(NOTHING, unreadable.getMessage());
      return;
    }
    choose(
            "How is the table to be read?",
            unreadable.getMessage(),
            unreadable.answers(),
            Setting.Answer::label)
        .ifPresent(
            answer -> {
              Map<Setting, String> settings = new HashMap<>(request.settings());
              settings.put(unreadable.setting().orElseThrow(), answer.value());
              start(new Request(request.source(), settings, request.event()));
            });
  }

  private void askEvent(Request request) {
    choose(
            "What happened in these rows?",
            "No column says. For rows of several kinds, head a column \"Event\".",
            List.of(LogEntry.Event.values()),
            LogEntry.Event::label)
        .ifPresent(
            event -> start(new Request(request.source(), request.settings(), Optional.of(event))));
  }

  private <T> Optional<T> choose(
      String question, String detail, List<T> choices, Function<T, String> name) {
    List<String> names = choices.stream().map(name).toList();
    return services
        .dialogs()
        .ask(question, detail, names.toArray(String[]::new))
        .map(answer -> choices.get(names.indexOf(answer)));
  }
}
