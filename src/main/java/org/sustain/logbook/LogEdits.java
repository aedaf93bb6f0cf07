package org.sustain.logbook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.sustain.project.Condition;
import org.sustain.project.Log;
import org.sustain.project.LogEntry;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.TextField;
import org.sustain.project.Unit;
import org.sustain.project.Validation;

/** Carries renames and deletions in a project through its log. */
public final class LogEdits {

  private LogEdits() {}

  /**
   * The project with each entry, and each issued line, that has one id in this field given another.
   */
  public static Project renamed(
      Project project, TextField<LogEntry> field, String from, String to) {
    return renamed(project, field, from, to, entry -> true)
        .withIssued(project.issued().map(issue -> issue.renamed(field, from, to)));
  }

  public static Project renamedCondition(
      Project project, String component, String from, String to) {
    Set<String> positions =
        project
            .diagram()
            .positions()
            .filter(at -> at.component().equals(component))
            .map(Position::id)
            .collect(Collectors.toSet());
    return renamed(
        project, LogEntry.CONDITION, from, to, entry -> positions.contains(entry.position()));
  }

  /**
   * The project after a deletion, without the entries about what was deleted. Where those had taken
   * spares from a shelf that remains, a stock count keeps it as it was.
   */
  public static Project afterDeletion(Project before, Project after) {
    if (after.log().isEmpty()) {
      return after;
    }
    Predicate<LogEntry> wasKnown = known(before);
    Predicate<LogEntry> isKnown = known(after);
    Set<String> suppliers =
        before.suppliers().stream()
            .map(supplier -> supplier.id())
            .collect(Collectors.toCollection(HashSet::new));
    after.suppliers().forEach(supplier -> suppliers.remove(supplier.id()));
    String first = before.fleet().get(0).name();
    boolean firstStays = first.equals(after.fleet().get(0).name());
    Project tidied =
        after.withLog(
            Log.of(
                after.log().stream()
                    .map(
                        entry ->
                            firstStays || !entry.unit().isEmpty() || entry.event().isAboutStock()
                                ? entry
                                : LogEntry.UNIT.set(entry, first))
                    .filter(entry -> isKnown.test(entry) || !wasKnown.test(entry))
                    .map(
                        entry ->
                            suppliers.contains(entry.supplier())
                                ? LogEntry.SUPPLIER.set(entry, "")
                                : entry)
                    .toList()));
    if (!Validation.problems(before).isEmpty()) {
      return tidied;
    }
    Status old = Logbook.status(before);
    List<LogEntry> counts = new ArrayList<>();
    Logbook.status(before.withLog(tidied.log()))
        .stock()
        .forEach(
            (id, stock) -> {
              int onHand = old.stockOf(id).onHand();
              if (stock.onHand() != onHand && after.component(id).isPresent()) {
                counts.add(
                    LogEntry.NOTE.set(
                        LogEntry.ofStock(
                            before.calendar().planStart(), LogEntry.Event.COUNTED, id, onHand),
                        "Kept as it was when a position or a unit was deleted."));
              }
            });
    return tidied.withLog(tidied.log().plus(counts));
  }

  private static Project renamed(
      Project project,
      TextField<LogEntry> field,
      String from,
      String to,
      Predicate<LogEntry> among) {
    return from.isEmpty() || from.equals(to)
        ? project
        : project.withLog(
            project
                .log()
                .withEach(
                    entry ->
                        field.get(entry).equals(from) && among.test(entry)
                            ? field.set(entry, to)
                            : entry));
  }

  /** Tests whether the project has everything that an entry refers to. */
  private static Predicate<LogEntry> known(Project project) {
    Set<String> units = project.fleet().stream().map(Unit::name).collect(Collectors.toSet());
    Map<String, List<String>> components = new HashMap<>();
    project
        .components()
        .forEach(
            part ->
                components.put(part.id(), part.conditions().stream().map(Condition::id).toList()));
    Map<String, List<String>> positions = new HashMap<>();
    project
        .positions()
        .forEach(at -> positions.put(at.id(), components.getOrDefault(at.component(), List.of())));
    return entry ->
        entry.event().isAboutStock()
            ? components.containsKey(entry.component())
            : (entry.unit().isEmpty() || units.contains(entry.unit()))
                && (entry.position().isEmpty() || positions.containsKey(entry.position()))
                && (entry.event() != LogEntry.Event.READING
                    || positions
                        .getOrDefault(entry.position(), List.of())
                        .contains(entry.condition()));
  }
}
