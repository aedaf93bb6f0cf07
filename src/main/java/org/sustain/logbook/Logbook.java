package org.sustain.logbook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.sustain.project.Limits;
import org.sustain.project.LogEntry;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Unit;
import org.sustain.project.Validation;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * Reads and writes a project's log. Writing costs the same however long the log is. Reading replays
 * it, and needs a valid project.
 */
public final class Logbook {

  /** A project after an import, and how many entries it already had. */
  public record Merged(Project project, int added, int known) {}

  private Logbook() {}

  public static Status status(Project project) {
    return new Replay(project, ReplayListener.NONE).play();
  }

  /**
   * The first unit's positions, with today's ages: the one machine that the report's methods know.
   */
  public static List<Position> positions(Project project) {
    return status(project).units().get(0).positions();
  }

  /**
   * The project with these entries at the end of its log. A job that is done no longer needs the
   * shutdown that it was pinned or adopted for, so it leaves that.
   *
   * @throws Refusal if an entry lacks what it needs, or the project has no calendar or no room
   */
  public static Project add(Project project, List<LogEntry> entries) {
    if (project.log().size() + entries.size() > Limits.LOG_ENTRIES) {
      throw new Refusal(
          Place.PROJECT.in("log"),
          "The log would have %s entries, and Sustain takes at most %s. Remove old ones, or split the project."
              .formatted(
                  Figures.number(project.log().size() + entries.size()),
                  Figures.number(Limits.LOG_ENTRIES)));
    }
    Project logged =
        project.withLog(
            project.log().plus(entries.stream().map(entry -> checked(project, entry)).toList()));
    return FixedStops.withoutDone(logged, entries);
  }

  /**
   * The project with another entry in place of the one at this index. Refuses as {@link #add} does.
   */
  public static Project correct(Project project, int index, LogEntry entry) {
    return project.withLog(project.log().with(index, checked(project, entry)));
  }

  public static Project remove(Project project, int index) {
    return project.withLog(project.log().without(index));
  }

  /**
   * Adds those of the entries that the log lacks. An entry is already there if one has the same
   * reference and subject, or says the same thing, as one made by hand may.
   */
  public static Merged merge(Project project, List<LogEntry> entries) {
    Map<List<Object>, Integer> known = new HashMap<>();
    for (LogEntry entry : project.log()) {
      known.merge(List.of(subject(project, entry), content(entry)), 1, Integer::sum);
      known.merge(
          List.of(
              subject(project, entry),
              entry.reference(),
              entry.reference().isEmpty() ? content(entry) : ""),
          1,
          Integer::sum);
    }
    List<LogEntry> added = new ArrayList<>();
    for (LogEntry entry : entries) {
      List<Object> subject = subject(project, entry);
      boolean there =
          entry.reference().isEmpty()
              ? take(known, List.of(subject, content(entry)))
              : take(known, List.of(subject, entry.reference(), ""))
                  || take(known, List.of(subject, "", content(entry)));
      if (!there) {
        added.add(entry);
      }
    }
    return new Merged(add(project, added), added.size(), entries.size() - added.size());
  }

  /** The doubts that adding or correcting entries would raise, to ask before making the change. */
  public static List<SuspectEntry> newDoubts(Project before, Project after) {
    List<SuspectEntry> doubts = status(after).doubts();
    if (doubts.isEmpty()) {
      return doubts;
    }
    Set<List<Object>> old =
        status(before).doubts().stream()
            .map(
                doubt ->
                    List.<Object>of(doubt.kind(), doubt.index(), before.log().get(doubt.index())))
            .collect(Collectors.toSet());
    return doubts.stream()
        .filter(
            doubt ->
                !old.contains(List.of(doubt.kind(), doubt.index(), after.log().get(doubt.index()))))
        .toList();
  }

  public static Project withToday(Project project, LocalDate today) {
    return project.withCalendar(project.calendar().withToday(Optional.of(today)));
  }

  private static LogEntry checked(Project project, LogEntry entry) {
    if (!project.calendar().isUsable()) {
      throw new Refusal(
          Place.PROJECT.in("calendar").in("start"),
          "A log needs a calendar. Give the start date and the use per day first.");
    }
    List<Problem> problems = Validation.problems(entry);
    if (!problems.isEmpty()) {
      throw new Refusal(problems);
    }
    if (entry.unit().isEmpty() && !entry.event().isAboutStock() && project.fleet().size() > 1) {
      throw new Refusal(
          "Which unit is it? Name one of "
              + Words.all(project.fleet().stream().map(Unit::name).toList(), 5)
              + ".");
    }
    return entry;
  }

  private static List<Object> subject(Project project, LogEntry entry) {
    return entry.event().isAboutStock()
        ? List.of(entry.event(), entry.component())
        : List.of(
            entry.event(),
            entry.unit().isEmpty() ? project.fleet().get(0).name() : entry.unit(),
            entry.position(),
            entry.condition());
  }

  private static List<Object> content(LogEntry entry) {
    return List.of(
        entry.date(),
        entry.event().isAboutStock() ? entry.count().orElse(1) : entry.value().orElse(0));
  }

  private static boolean take(Map<List<Object>, Integer> counts, List<Object> key) {
    return counts.merge(key, -1, Integer::sum) >= 0;
  }
}
