package org.sustain.reports.status;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.sustain.operations.Journal;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Serials;
import org.sustain.project.Component;
import org.sustain.project.Issue;
import org.sustain.project.Keys;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.reports.dated.EntryReasons;
import org.sustain.reports.dated.EntryWords;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** What has changed since a plan was last issued, and why. */
public final class IssueReport {
  private static final String INPUTS = "The inputs or the work around it changed";

  /** What became of a line. */
  public enum Kind {
    HELD,
    MOVED,
    CHANGED,
    NEW,
    DROPPED,
    DONE
  }

  /**
   * One line that is not as it was issued, or that is so only because it is held.
   *
   * @param held the issued job to release, if it is held
   */
  public record Change(
      Kind kind,
      String what,
      Optional<LocalDate> issued,
      Optional<LocalDate> now,
      String why,
      Optional<Issue.Job> held) {}

  private final DatedPlan plan;
  private final Project project;
  private final Issue issue;
  private final LocalDate today;
  private final Serials serials;
  private final EntryWords words;
  private final EntryReasons reasons;

  /**
   * Since the issue, the last entry about each unit's position, and about each component's stock.
   */
  private final Map<List<String>, LogEntry> news = new HashMap<>();

  private final Set<DatedPlan.Entry> known = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Change> changes = new ArrayList<>();

  public IssueReport(DatedPlan plan, Issue issue) {
    this.plan = plan;
    this.issue = issue;
    project = plan.project();
    today = project.calendar().planStart();
    serials = new Serials(plan, issue.countedFrom());
    words = new EntryWords(plan);
    reasons = new EntryReasons(plan);
    gatherNews();
    issue.jobs().forEach(this::compare);
    issue.orders().forEach(this::compare);
    plan.jobs().stream()
        .filter(this::isNew)
        .forEach(job -> add(Kind.NEW, words.what(job), Optional.empty(), dateOf(job), why(job)));
    plan.orders().stream()
        .filter(this::isNew)
        .forEach(
            order -> add(Kind.NEW, words.what(order), Optional.empty(), dateOf(order), why(order)));
    changes.sort(
        Comparator.comparing(Change::kind)
            .thenComparing(change -> change.issued().or(change::now).orElseThrow()));
  }

  /** "Since then: 2 moved and 1 done." */
  public String sentence() {
    List<String> counts = new ArrayList<>();
    for (Kind kind : Kind.values()) {
      long count = changes.stream().filter(change -> change.kind() == kind).count();
      if (count > 0) {
        counts.add(Figures.number((double) count) + " " + Keys.of(kind));
      }
    }
    return counts.isEmpty()
        ? "Nothing has changed since."
        : "Since then: " + Words.all(counts, counts.size()) + ".";
  }

  public Table<Change> table() {
    return new Table<>(
        "Changes since " + Figures.date(issue.date()),
        List.of(
            Column.words("Change", change -> Words.capitalised(Keys.of(change.kind()))),
            Column.words("What", Change::what),
            new Column.SometimesDated<>("Issued for", Change::issued),
            new Column.SometimesDated<>("Now", Change::now),
            Column.words("Why", Change::why)),
        List.copyOf(changes));
  }

  private void gatherNews() {
    String first = project.fleet().get(0).name();
    Map<String, String> components = new HashMap<>();
    project.positions().forEach(position -> components.put(position.id(), position.component()));
    project.log().stream()
        .filter(entry -> !entry.date().isBefore(issue.date()) && !entry.date().isAfter(today))
        .sorted(Comparator.comparing(LogEntry::date))
        .forEach(
            entry -> {
              if (entry.event().isAboutStock()) {
                news.put(List.of(entry.component()), entry);
              } else {
                news.put(
                    List.of(entry.unit().isEmpty() ? first : entry.unit(), entry.position()),
                    entry);
                if (entry.event() != LogEntry.Event.MAINTAINED
                    && components.containsKey(entry.position())) {
                  news.put(List.of(components.get(entry.position())), entry);
                }
              }
            });
  }

  private void compare(Issue.Job issued) {
    String what =
        (issued.replacement() ? "Replace " : "Maintain ")
            + issued.position()
            + (plan.isFleet() ? " on " + issued.unit() : "");
    Optional<LocalDate> date = Optional.of(issued.date());
    Optional<DatedPlan.Job> found = serials.find(issued);
    if (found.isEmpty()) {
      addGone(
          what,
          issued.date(),
          serials.logged().settling(issued),
          newsOf(issued.unit(), issued.position()));
      return;
    }
    DatedPlan.Job job = found.get();
    known.add(job);
    if (!dateOf(job).equals(date)) {
      String lead =
          issued.date().isBefore(today)
              ? "Not logged as done. "
              : issued.held() ? "Its date cannot hold. " : "";
      add(
          Kind.MOVED,
          what,
          date,
          dateOf(job),
          lead + (issued.date().isBefore(today) ? reasons.inShort(job) : why(job)));
    } else if (job.reason() == Journal.Reason.HELD) {
      changes.add(
          new Change(
              Kind.HELD,
              what,
              date,
              date,
              "It would move if released. " + newsOf(job.unit(), issued.position()).orElse(INPUTS),
              Optional.of(issued)));
    } else if (job.replacement() != issued.replacement()) {
      add(
          Kind.CHANGED,
          what,
          date,
          date,
          "Now a " + (job.replacement() ? "replacement. " : "maintenance. ") + why(job));
    }
  }

  private void compare(Issue.Order issued) {
    String what =
        "Order %s × %s from %s"
            .formatted(
                Figures.number(issued.count()),
                project
                    .component(issued.component())
                    .map(Component::label)
                    .orElse(issued.component()),
                project.supplierLabel(issued.supplier()));
    Optional<LocalDate> date = Optional.of(issued.date());
    Optional<DatedPlan.Buy> found = serials.find(issued);
    if (found.isEmpty()) {
      addGone(
          what,
          issued.date(),
          serials.logged().settling(issued),
          said(List.of(issued.component())));
      return;
    }
    DatedPlan.Buy order = found.get();
    known.add(order);
    String why = issued.date().isBefore(today) ? "Not logged as ordered" : why(order);
    if (order.count() != issued.count() || !order.supplier().equals(issued.supplier())) {
      add(Kind.CHANGED, what, date, dateOf(order), "Now " + words.parts(order) + ". " + why);
    } else if (!dateOf(order).equals(date)) {
      add(Kind.MOVED, what, date, dateOf(order), why);
    }
  }

  private void addGone(
      String what, LocalDate date, Optional<LogEntry> done, Optional<String> cause) {
    add(
        done.isPresent() ? Kind.DONE : Kind.DROPPED,
        what,
        Optional.of(date),
        done.map(LogEntry::date),
        done.map(entry -> LogReport.sentence(project, entry)).or(() -> cause).orElse(INPUTS));
  }

  private void add(
      Kind kind, String what, Optional<LocalDate> issued, Optional<LocalDate> now, String why) {
    changes.add(new Change(kind, what, issued, now, why, Optional.empty()));
  }

  /** What the log says of its part, or else what it waits for or goes with. */
  private String why(DatedPlan.Job job) {
    boolean plain =
        job.reason() == Journal.Reason.DUE && !DatedPlan.isBefore(job.wantedAt(), job.time());
    return newsOf(job.unit(), job.position().id())
        .map(cause -> plain ? cause : cause + ". " + reasons.inShort(job))
        .orElse(plain ? INPUTS : reasons.inShort(job));
  }

  private String why(DatedPlan.Buy order) {
    return said(List.of(order.component().id())).orElse(INPUTS);
  }

  private Optional<String> newsOf(String unit, String position) {
    return said(List.of(unit, position)).or(() -> said(List.of(unit, "")));
  }

  private Optional<String> said(List<String> subject) {
    return Optional.ofNullable(news.get(subject))
        .map(entry -> LogReport.sentence(project, entry) + " (" + Figures.date(entry.date()) + ")");
  }

  private boolean isNew(DatedPlan.Entry entry) {
    return !known.contains(entry) && !dateOf(entry).orElseThrow().isAfter(issue.until());
  }

  private Optional<LocalDate> dateOf(DatedPlan.Entry entry) {
    return Optional.of(project.calendar().dateAt(entry.time()));
  }
}
