package org.sustain.importing.plant;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.Status;
import org.sustain.progress.Progress;
import org.sustain.project.Condition;
import org.sustain.project.LogEntry;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Unit;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Puts what is new in later exports into the log of a project that has been started. */
final class LaterExports {
  private final PlantFiles files;
  private final PlantAnswers answers;
  private final ImportContext context;
  private final Project project;
  private final int start;
  private final List<LogEntry> entries = new ArrayList<>();

  /** By unit and position, the day that the part at the start was fitted. */
  private final Map<List<String>, Long> fitted = new HashMap<>();

  private final Map<String, Set<String>> conditions = new HashMap<>();

  LaterExports(Project project, PlantFiles files, PlantAnswers answers) {
    this.project = project;
    this.files = files;
    this.answers = answers;
    context = new ImportContext(files, answers);
    start = (int) project.calendar().start().orElseThrow().toEpochDay();
    for (Unit unit : project.fleet()) {
      for (Position position : project.positionsOf(unit)) {
        double age = position.part().inFigures(project.calendar()).age();
        fitted.put(
            List.of(project.fleet().size() > 1 ? unit.name() : "", position.id()),
            start - Math.round(age / context.converter.usePerDay()));
      }
    }
    project
        .components()
        .forEach(
            part ->
                conditions.put(
                    part.id(),
                    part.conditions().stream().map(Condition::id).collect(Collectors.toSet())));
  }

  PlantImport add(Progress progress) {
    if (answers.today().isBefore(project.calendar().planStart())) {
      throw new Refusal(
          "Today is given as %s, but the project is at %s already. Give that date or a later one."
              .formatted(
                  Figures.date(answers.today()), Figures.date(project.calendar().planStart())));
    }
    List<Part> parts = files.plant().fitted();
    Map<List<String>, List<LogEntry>> logged =
        project.log().stream()
            .filter(entry -> entry.event() == LogEntry.Event.REPLACED)
            .collect(
                Collectors.groupingBy(
                    entry ->
                        List.of(project.fleet().size() > 1 ? entry.unit() : "", entry.position())));
    for (int i = 0; i < parts.size(); i++) {
      progress.report("Adding to the log", (double) i / parts.size());
      for (Tag tag : parts.get(i).tags) {
        tag.histories.forEach(
            (unit, history) -> {
              addReadings(tag, unit, history);
              addJobs(tag, unit, history, logged);
            });
      }
    }
    // The sort is stable, so a day's reading and failure stay before its replacement.
    entries.sort(Comparator.comparing(LogEntry::date));
    Project moved = Logbook.withToday(project, answers.today());
    Logbook.Merged merged = Logbook.merge(moved, entries);
    Project counted = Logbook.add(merged.project(), counts(merged.project()));
    if (!files.plant().holding(TableContent.QUOTES).isEmpty()) {
      context.note(
          "Quotes do not go into the log, so the offers are as they were. Import the table to"
              + " change them.",
          "");
    }
    Logbook.newDoubts(moved, counted).stream()
        .findFirst()
        .ifPresent(doubt -> context.note(doubt.sentence(), ""));
    Project kept =
        counted.withOperations(
            files
                .remembered()
                .with(files.words(), context.meanings)
                .keptIn(counted.operations().orElseThrow()));
    return context.result(
        NewPlant.withTyped(kept, answers),
        List.of(),
        kept.log().size() - project.log().size(),
        merged.known());
  }

  private void addJobs(
      Tag tag, String unit, Tag.History history, Map<List<String>, List<LogEntry>> logged) {
    Map<String, Long> since = new LinkedHashMap<>();
    List<LogEntry> earlier = new ArrayList<>();
    for (String position : tag.positions) {
      since.put(position, fitted.getOrDefault(List.of(unit, position), (long) start));
      earlier.addAll(logged.getOrDefault(List.of(unit, position), List.of()));
    }
    long newest = Collections.max(since.values());
    earlier.forEach(entry -> since.merge(entry.position(), entry.date().toEpochDay(), Math::max));
    for (Job job : context.jobs(tag, history)) {
      Work work = context.meanings.of(job);
      if (work.renews() && job.day() > newest && job.day() < start) {
        context.unmatched.add(
            job.unmatched(
                "It renews "
                    + tag.id
                    + " before the project's start, where the log cannot hold it. Correct that"
                    + " part's age."));
      } else if (work.renews() && job.day() > newest) {
        // A tag may stand for several positions. Take the one that the log already has this job
        // for, or else the one with the oldest part.
        Optional<LogEntry> same =
            earlier.stream().filter(entry -> entry.date().toEpochDay() == job.day()).findFirst();
        same.ifPresent(earlier::remove);
        String position =
            same.map(LogEntry::position)
                .orElseGet(
                    () -> Collections.min(since.entrySet(), Map.Entry.comparingByValue()).getKey());
        since.merge(position, (long) job.day(), Math::max);
        if (work == Work.FAILURE) {
          entries.add(
              entry(job, Math.max(start, job.stopped()), LogEntry.Event.FAILED, unit, position));
        }
        entries.add(costed(job, entry(job, job.day(), LogEntry.Event.REPLACED, unit, position)));
      } else if (work == Work.MAINTENANCE && job.day() > start) {
        entries.add(
            costed(
                job, entry(job, job.day(), LogEntry.Event.MAINTAINED, unit, tag.positions.get(0))));
      }
    }
  }

  private void addReadings(Tag tag, String unit, Tag.History history) {
    Set<String> known = conditions.getOrDefault(requireNonNull(tag.part).id, Set.of());
    for (Tag.Reading reading : history.readings) {
      if (reading.day() > context.converter.today()) {
        context.note("Readings that are dated after today were not used", tag.id);
      } else if (!known.contains(reading.series().name()) || tag.positions.size() > 1) {
        context.note(
            "The project does not follow "
                + Words.quoted(reading.series().name())
                + " at these tags, so it was not logged",
            tag.id);
      } else if (reading.day() > start) {
        entries.add(
            LogEntry.reading(
                LocalDate.ofEpochDay(reading.day()),
                unit,
                tag.positions.get(0),
                reading.series().name(),
                reading.value()));
      }
    }
  }

  /**
   * A stock count for each part whose stock in the files differs from the log's. A part that the
   * files leave out counts as 0, since stock reports omit empty shelves.
   */
  private List<LogEntry> counts(Project logged) {
    if (!files.plant().countsStock) {
      return List.of();
    }
    Status status = Logbook.status(logged);
    List<Part> differing =
        files.plant().parts.all().stream()
            .filter(part -> part.onHand() != status.stockOf(part.id).onHand())
            .toList();
    differing.stream()
        .filter(part -> part.counts.isEmpty())
        .forEach(
            part ->
                context.assume("A part that the stock table leaves out has no spares", part.id));
    return differing.stream()
        .map(
            part ->
                LogEntry.ofStock(answers.today(), LogEntry.Event.COUNTED, part.id, part.onHand()))
        .toList();
  }

  private static LogEntry entry(
      Job job, int day, LogEntry.Event event, String unit, String position) {
    return LogEntry.REFERENCE.set(
        LogEntry.ofPart(LocalDate.ofEpochDay(day), event, unit, position), job.reference());
  }

  private LogEntry costed(Job job, LogEntry entry) {
    double cost = context.cost(job);
    return Double.isNaN(cost) ? entry : LogEntry.COST.set(entry, cost);
  }
}
