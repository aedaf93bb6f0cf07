package org.sustain.cli;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.importing.log.LogImport;
import org.sustain.logbook.LifeCheck;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.SuspectEntry;
import org.sustain.project.LogEntry;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.reports.status.LogReport;
import org.sustain.storage.ProjectFile;
import org.sustain.tables.Setting;
import org.sustain.tables.TableSource;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "log",
    description =
        "Lists the log, or adds, corrects, removes or imports entries and saves the project.")
final class LogCommand extends ProjectCommand {

  private static final int MOST_LISTED = 50;

  /** What {@code --json} prints. Scripts rely on these names: add to them, but change none. */
  record Answer(
      boolean saved,
      int entries,
      int added,
      int alreadyThere,
      List<StatusJson.Question> questions,
      List<String> notes) {}

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "EVENT",
      converter = Converters.ToEvent.class,
      description = "replaced, maintained, failed, reading, meter, ordered, delivered or counted.")
  private LogEntry.@Nullable Event event;

  @Mixin private EntryFlags entry = new EntryFlags();

  @Option(
      names = "--today",
      paramLabel = "DATE",
      converter = Converters.ToDate.class,
      description = "Move the project's today first.")
  private @Nullable LocalDate today;

  @Option(
      names = "--correct",
      paramLabel = "N",
      description = "Change the entry with this number, as the other flags say.")
  private @Nullable Double corrected;

  @Option(names = "--remove", paramLabel = "N", description = "Remove the entry with this number.")
  private @Nullable Double removed;

  @Option(
      names = "--import",
      paramLabel = "TABLE",
      description =
          "Add the rows of a CSV or xlsx file that the log lacks. EVENT is for rows that name"
              + " none.")
  private @Nullable Path table;

  @Option(
      names = "--column",
      paramLabel = "FIELD=HEADER",
      description = "Say which column of the table holds a field, as date=Closed. May be repeated.")
  private Map<String, String> columns = new LinkedHashMap<>();

  @Mixin private DateOrderFlag dateOrder = new DateOrderFlag();

  @Mixin private TableFlags tableFlags = new TableFlags();

  @Option(
      names = "--refit",
      paramLabel = "COMPONENT",
      description = "Take the refit that status offers for this component.")
  private @Nullable String refitted;

  @Option(
      names = "--anyway",
      description = "Save entries that raise a question, to answer it later.")
  private boolean anyway;

  @Option(names = "--all", description = "List every entry, and not only the last 50.")
  private boolean all;

  private final List<String> notes = new ArrayList<>();
  private int known;

  @Override
  void answer(Project saved, Terminal terminal) {
    Project before = today == null ? saved : Validation.require(Logbook.withToday(saved, today));
    Project after = changed(before, terminal);
    List<SuspectEntry> raised =
        removed == null && !after.log().equals(before.log())
            ? Logbook.newDoubts(before, after)
            : List.of();
    if (!raised.isEmpty() && !anyway) {
      throw refusal(raised);
    }
    boolean changed = !after.equals(saved);
    if (changed) {
      ProjectFile.save(after, file());
    }
    int size = after.log().size();
    int added = Math.max(0, size - before.log().size());
    List<SuspectEntry> doubts = Logbook.status(after).doubts();
    if (wantsJson()) {
      terminal.json(new Answer(changed, size, added, known, StatusJson.questions(doubts), notes));
      return;
    }
    terminal.paragraph(
        (table == null
                ? ""
                : "Added %s; %s already there. "
                    .formatted(
                        Figures.count(added, "entry", "entries"),
                        Figures.count(known, "was", "were")))
            + (changed ? "Saved. " : "")
            + "The log has "
            + Figures.count(size, "entry", "entries")
            + ".");
    notes.forEach(note -> terminal.paragraph("Note: " + note));
    doubts.stream()
        .limit(MOST_LISTED)
        .forEach(doubt -> terminal.paragraph("Note: " + doubt.sentence()));
    int listed = changed || table != null ? added : size;
    terminal.print(
        LogReport.entries(
            after,
            corrected != null
                ? List.of(index("--correct", corrected, after))
                : IntStream.range(size - (all ? listed : Math.min(listed, MOST_LISTED)), size)
                    .boxed()
                    .toList()));
  }

  private Project changed(Project project, Terminal terminal) {
    if (Stream.<@Nullable Object>of(corrected, removed, table, refitted)
            .filter(Objects::nonNull)
            .count()
        > 1) {
      throw new Refusal(
          "--correct, --remove, --import and --refit each make one change. Give only one of them.");
    }
    if (corrected != null) {
      int index = index("--correct", corrected, project);
      LogEntry old = project.log().get(index);
      return Logbook.correct(
          project, index, entry.applyTo(event == null ? old : LogEntry.EVENT.set(old, event)));
    }
    refuseStrayFlags();
    if (removed != null) {
      int index = index("--remove", removed, project);
      notes.add(
          "Removed: "
              + LogReport.sentence(project, project.log().get(index))
              + ". Later entries have moved up by one.");
      return Logbook.remove(project, index);
    }
    if (table != null) {
      return imported(project, table, terminal);
    }
    if (refitted != null) {
      return refit(project, refitted, terminal);
    }
    LocalDate date = project.calendar().isSet() ? project.calendar().planStart() : LocalDate.EPOCH;
    return event == null
        ? project
        : Logbook.add(project, List.of(entry.applyTo(LogEntry.of(date, event))));
  }

  private static Project refit(Project project, String component, Terminal terminal) {
    return LifeCheck.of(project, terminal).stream()
        .filter(check -> check.component().id().equals(component) && check.refit().isPresent())
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    "The log offers no refit for "
                        + Words.quoted(component)
                        + ". The status command lists those that it does."))
        .applyTo(project);
  }

  private Project imported(Project project, Path path, Terminal terminal) {
    Map<Setting, String> settings = tableFlags.settings();
    dateOrder.addTo(settings);
    LogImport rows;
    try {
      rows =
          LogImport.of(
              project,
              TableSource.file(path).sheet(settings, terminal),
              columns,
              Optional.ofNullable(event));
    } catch (UnreadableTable unreadable) {
      throw refusal(
          Stream.of(path + ": " + unreadable.getMessage()),
          TableFlags.remedies(unreadable).stream());
    }
    if (!rows.faults().isEmpty()) {
      throw refusal(Stream.of("Nothing was imported from " + path + "."), rows.faults().stream());
    }
    notes.addAll(rows.notes());
    Logbook.Merged merged = Logbook.merge(project, rows.entries());
    known = merged.known();
    return merged.project();
  }

  private void refuseStrayFlags() {
    boolean adding = event != null && removed == null && table == null && refitted == null;
    if (!adding && (!entry.isEmpty() || (event != null && table == null))) {
      throw new Refusal(
          "An entry's flags go with an event, such as \"replaced\", or with --correct. Give one of"
              + " those alone.");
    }
  }

  private static Refusal refusal(List<SuspectEntry> doubts) {
    boolean confirmable = doubts.stream().anyMatch(doubt -> doubt.kind().isConfirmable());
    boolean early =
        doubts.stream().anyMatch(doubt -> doubt.kind() == SuspectEntry.Kind.AFTER_TODAY);
    return refusal(
        doubts.stream().map(SuspectEntry::question).distinct().limit(MOST_LISTED / 5),
        Stream.of(
            "Nothing was saved. Correct it, "
                + (early ? "move today with --today, " : "")
                + (confirmable ? "add --confirm if it is right, " : "")
                + "or add --anyway to keep it and answer later."));
  }

  private static Refusal refusal(Stream<String> first, Stream<String> then) {
    return new Refusal(
        Stream.concat(first, then).map(line -> new Problem(Place.PROJECT, line)).toList());
  }

  private static int index(String flag, double number, Project project) {
    if (number != Math.rint(number) || number < 1 || number > project.log().size()) {
      throw new Refusal(
          "%s is %s, but the log has %s. Give the number of one, from 1."
              .formatted(
                  flag,
                  Figures.exact(number),
                  Figures.count(project.log().size(), "entry", "entries")));
    }
    return (int) number - 1;
  }
}
