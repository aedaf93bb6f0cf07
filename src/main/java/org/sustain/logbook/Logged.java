package org.sustain.logbook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.project.Issue;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;

/** The jobs and the orders that the log has from some day to today, each series in date order. */
public final class Logged {
  private final Map<List<String>, List<LogEntry>> jobs = new HashMap<>();
  private final Map<String, List<LogEntry>> orders = new HashMap<>();

  private Logged() {}

  /** For a valid project. */
  public static Logged since(Project project, LocalDate first) {
    Logged logged = new Logged();
    String firstUnit = project.fleet().get(0).name();
    project.log().stream()
        .filter(
            entry ->
                !entry.date().isBefore(first)
                    && !entry.date().isAfter(project.calendar().planStart()))
        .sorted(Comparator.comparing(LogEntry::date))
        .forEach(entry -> logged.add(entry, entry.unit().isEmpty() ? firstUnit : entry.unit()));
    return logged;
  }

  /** The maintenances and replacements at one position. */
  public List<LogEntry> jobs(String unit, String position) {
    return jobs.getOrDefault(List.of(unit, position), List.of());
  }

  public List<LogEntry> orders(String component) {
    return orders.getOrDefault(component, List.of());
  }

  /** The entry that says that an issued job was done, if there is one. */
  public Optional<LogEntry> settling(Issue.Job job) {
    return jobs(job.unit(), job.position()).stream().skip((long) job.serial() - 1).findFirst();
  }

  /** The entry that ordered an issued order's first part, if there is one. */
  public Optional<LogEntry> settling(Issue.Order order) {
    double parts = 0;
    for (LogEntry entry : orders(order.component())) {
      parts += entry.count().orElse(1);
      if (parts >= order.serial()) {
        return Optional.of(entry);
      }
    }
    return Optional.empty();
  }

  public int partsOrdered(String component) {
    return (int) orders(component).stream().mapToDouble(entry -> entry.count().orElse(1)).sum();
  }

  private void add(LogEntry entry, String unit) {
    if (entry.event() == LogEntry.Event.ORDERED) {
      orders.computeIfAbsent(entry.component(), first -> new ArrayList<>()).add(entry);
    } else if (entry.event() == LogEntry.Event.REPLACED
        || entry.event() == LogEntry.Event.MAINTAINED) {
      jobs.computeIfAbsent(List.of(unit, entry.position()), first -> new ArrayList<>()).add(entry);
    }
  }
}
