package org.sustain.reports.status;

import java.time.LocalDate;
import java.util.List;
import org.sustain.project.LogEntry;
import org.sustain.text.Figures;

/**
 * Something that needs doing.
 *
 * @param date when it was, or is, due
 * @param entries what to log once it is done; none if it is only to be looked at
 */
public record Task(Kind kind, LocalDate date, String what, String why, List<LogEntry> entries) {
  /** Most urgent first. */
  public enum Kind {
    FAILED("Failed", "failed part", "failed parts"),
    READING("Past limit", "reading past its limit", "readings past their limits"),
    OVERDUE("Overdue", "overdue job", "overdue jobs"),
    LATE("Late", "late delivery", "late deliveries"),
    ORDER("To order", "order to place", "orders to place"),
    JOB("This week", "job this week", "jobs this week"),
    COMING("On its way", "delivery on its way", "deliveries on their way");

    private final String label;
    private final String one;
    private final String many;

    Kind(String label, String one, String many) {
      this.label = label;
      this.one = one;
      this.many = many;
    }

    public String label() {
      return label;
    }

    String counted(long count) {
      return Figures.count(count, one, many);
    }
  }

  /** "Done", "Ordered" or "Delivered"; empty if there is nothing to log. */
  public String mark() {
    return entries.stream()
        .findFirst()
        .map(entry -> entry.event().isAboutStock() ? entry.event().label() : "Done")
        .orElse("");
  }
}
