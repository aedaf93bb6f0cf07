package org.sustain.reports.status;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.Status;
import org.sustain.operations.Journal;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Issuing;
import org.sustain.planning.Serials;
import org.sustain.project.Component;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.reports.Dates;
import org.sustain.reports.Summary;
import org.sustain.reports.dated.EntryReasons;
import org.sustain.reports.dated.EntryWords;
import org.sustain.reports.forecast.AlarmLimit;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.TypedTime;
import org.sustain.text.Words;

/** What needs doing today and in the coming weeks, for a valid project with a calendar. */
public final class TodayReport {
  private static final int WEEKS_SHOWN = 6;

  private final Project project;
  private final Status status;
  private final Optional<DatedPlan> plan;
  private final LocalDate today;

  /** The dates that the plan's lines were issued with. */
  private final IdentityHashMap<DatedPlan.Entry, LocalDate> issued = new IdentityHashMap<>();

  private final List<Task> tasks = new ArrayList<>();

  /** With no plan, it has only what the log says: failed parts and open orders. */
  public TodayReport(Project project, Optional<DatedPlan> plan) {
    this.project = project;
    this.plan = plan;
    status =
        plan.map(dated -> dated.following().setup().status())
            .orElseGet(() -> Logbook.status(project));
    today = project.calendar().planStart();
    plan.ifPresent(this::addPlanned);
    addFailures();
    status.stock().values().forEach(stock -> stock.orders().forEach(this::addDelivery));
    tasks.sort(Comparator.comparing(Task::kind).thenComparing(Task::date));
  }

  public Status status() {
    return status;
  }

  public Summary summary() {
    List<String> counts = new ArrayList<>();
    for (Task.Kind kind : Task.Kind.values()) {
      long count = tasks.stream().filter(task -> task.kind() == kind).count();
      if (count > 0 && kind != Task.Kind.COMING) {
        counts.add(kind.counted(count));
      }
    }
    String headline =
        counts.isEmpty()
            ? (plan.isPresent()
                ? "nothing needs doing this week"
                : "the log has nothing that needs doing")
            : Words.all(counts, counts.size());
    String next =
        plan.flatMap(
                dated ->
                    dated.jobs().stream()
                        .filter(job -> !isWithin(job, 1))
                        .findFirst()
                        .map(
                            job ->
                                "Next after this week: %s, %s. "
                                    .formatted(
                                        new EntryWords(dated).what(job),
                                        Dates.when(project, job.time()))))
            .orElse("");
    return new Summary(
        Words.capitalised(headline) + ".",
        "Today is "
            + Figures.date(today)
            + ". "
            + next
            + project
                .issued()
                .map(issue -> "Last issued on " + Figures.date(issue.date()) + ".")
                .orElse(plan.isPresent() ? "The plan has not been issued yet." : ""),
        status.agesNote().stream().toList());
  }

  public Table<Task> tasks() {
    return new Table<>(
        "What needs doing",
        List.of(
            Column.words("Status", task -> task.kind().label()),
            new Column.Dated<>("Date", Task::date),
            Column.words("What", Task::what),
            Column.words("Why", Task::why)),
        List.copyOf(tasks));
  }

  /** The jobs of the coming weeks, by week and then by crew. Weeks count from today. */
  public Table<DatedPlan.Job> weeks(DatedPlan dated) {
    EntryWords words = new EntryWords(dated);
    EntryReasons reasons = new EntryReasons(dated);
    ToDoubleFunction<DatedPlan.Job> week =
        job -> (double) (1 + ChronoUnit.WEEKS.between(today, dateOf(job)));
    return new Table<>(
        "The next " + WEEKS_SHOWN + " weeks, by crew",
        List.of(
            Column.number("Week", week),
            Column.number("Crew", DatedPlan.Job::crew),
            Dates.column(project, "Date", DatedPlan.Job::time),
            Column.words("Job", words::what),
            takes(project),
            Column.words("Why then", reasons::inShort)),
        dated.jobs().stream()
            .filter(job -> isWithin(job, WEEKS_SHOWN))
            .sorted(Comparator.comparingDouble(week).thenComparingInt(DatedPlan.Job::crew))
            .toList());
  }

  /** A job's length in calendar time, whatever use is counted in. */
  static Column<DatedPlan.Job> takes(Project project) {
    double perDay = project.calendar().usePerDay().orElseThrow();
    return Column.number(
        "Takes",
        job -> Figures.rounded((job.end() - job.time()) / perDay, 6),
        days -> days > 0 ? TypedTime.fitting(days).text() : "");
  }

  private void addPlanned(DatedPlan dated) {
    project
        .issued()
        .ifPresent(
            issue -> {
              Serials serials = new Serials(dated, issue.countedFrom());
              issue
                  .jobs()
                  .forEach(job -> serials.find(job).ifPresent(now -> issued.put(now, job.date())));
              issue
                  .orders()
                  .forEach(
                      order ->
                          serials
                              .find(order)
                              .ifPresent(now -> issued.putIfAbsent(now, order.date())));
            });
    EntryWords words = new EntryWords(dated);
    EntryReasons reasons = new EntryReasons(dated);
    for (DatedPlan.Job job : dated.jobs()) {
      boolean overdue = isOverdue(job);
      if (job.reason() != Journal.Reason.FAILURE && (overdue || isWithin(job, 1))) {
        String why =
            isWithin(job, 1) && !overdue
                ? "Crew " + job.crew()
                : "Can start " + Dates.when(project, job.time());
        tasks.add(
            new Task(
                overdue ? Task.Kind.OVERDUE : Task.Kind.JOB,
                dueOn(job),
                words.what(job),
                why + ". " + reasons.inShort(job),
                Issuing.done(dated, job)));
      }
    }
    for (DatedPlan.Buy order : dated.orders()) {
      if (isWithin(order, 1)) {
        tasks.add(
            new Task(
                Task.Kind.ORDER,
                dueOn(order),
                words.parts(order),
                whyNow(order),
                Issuing.done(dated, order)));
      }
    }
    addReadings(dated);
  }

  /** An order's job may be far off, so this says what makes the order due now. */
  private String whyNow(DatedPlan.Buy order) {
    if (order.neededAt().isEmpty()) {
      return "A spare for the shelf";
    }
    double needed = order.neededAt().getAsDouble();
    double leadTime = order.expectedAt() - order.time();
    String day = Dates.moment(project, needed);
    if (order.late()) {
      return "Already too late for " + day;
    }
    return needed - order.expectedAt() > leadTime
        ? "A spare, until its job on " + day
        : "Takes %s; needed %s".formatted(Dates.length(project, leadTime), day);
  }

  private void addReadings(DatedPlan dated) {
    Map<String, StrategyLine> lines = dated.following().lines();
    Map<String, List<AlarmLimit>> limits = new HashMap<>();
    dated
        .following()
        .setup()
        .components()
        .forEach(
            part ->
                limits.put(
                    part.id(), AlarmLimit.of(part, Objects.requireNonNull(lines.get(part.id())))));
    eachPart(
        (unit, part) -> {
          for (Status.Reading reading :
              part.failedOn().isEmpty() ? part.readings() : List.<Status.Reading>of()) {
            limits.getOrDefault(part.position().component(), List.of()).stream()
                .filter(
                    limit ->
                        limit.condition().id().equals(reading.condition())
                            && limit.isReachedBy(reading.value()))
                .findFirst()
                .ifPresent(
                    limit ->
                        tasks.add(
                            new Task(
                                Task.Kind.READING,
                                reading.date().orElse(today),
                                "%s: %s read %s"
                                    .formatted(
                                        name(unit, part),
                                        reading.condition(),
                                        Figures.stored(reading.value())),
                                "The limit is " + limit.text(),
                                List.of())));
          }
        });
  }

  private void addFailures() {
    eachPart(
        (unit, part) ->
            part.failedOn()
                .ifPresent(
                    date -> {
                      String position = part.position().id();
                      String why =
                          plan.flatMap(
                                  dated ->
                                      dated.jobs().stream()
                                          .filter(
                                              job ->
                                                  job.unit().equals(unit)
                                                      && job.position().id().equals(position))
                                          .findFirst()
                                          .map(
                                              job ->
                                                  "Can start %s. %s"
                                                      .formatted(
                                                          Dates.when(project, job.time()),
                                                          new EntryReasons(dated).inShort(job))))
                              .orElse("");
                      tasks.add(
                          new Task(
                              Task.Kind.FAILED,
                              date,
                              "Replace " + name(unit, part),
                              why,
                              List.of(
                                  LogEntry.ofPart(
                                      today,
                                      LogEntry.Event.REPLACED,
                                      status.units().size() > 1 ? unit : "",
                                      position))));
                    }));
  }

  private void addDelivery(Status.OpenOrder order) {
    LogEntry entry = order.entry();
    String what =
        "%s × %s%s"
            .formatted(
                Figures.number(order.count()),
                project
                    .component(entry.component())
                    .map(Component::label)
                    .orElse(entry.component()),
                entry.supplier().isEmpty()
                    ? ""
                    : " from " + project.supplierLabel(entry.supplier()));
    tasks.add(
        new Task(
            order.isLate(today) ? Task.Kind.LATE : Task.Kind.COMING,
            order.expected(),
            what,
            "Ordered on "
                + Figures.date(entry.date())
                + (entry.reference().isEmpty() ? "" : ", as " + entry.reference()),
            List.of(order.delivery(today))));
  }

  private void eachPart(BiConsumer<String, Status.Part> action) {
    status.units().forEach(unit -> unit.parts().forEach(part -> action.accept(unit.name(), part)));
  }

  private String name(String unit, Status.Part part) {
    return part.position().id() + (status.units().size() > 1 ? " on " + unit : "");
  }

  /**
   * Its issued date has passed or, if it was never issued, its part is already past the age for it.
   */
  private boolean isOverdue(DatedPlan.Job job) {
    LocalDate date = issued.get(job);
    return date != null
        ? date.isBefore(today)
        : job.wantedAt() == 0
            && (job.reason() == Journal.Reason.DUE || job.reason() == Journal.Reason.LIFE_LIMIT);
  }

  private LocalDate dueOn(DatedPlan.Entry entry) {
    LocalDate date = issued.getOrDefault(entry, today);
    return date.isBefore(today)
        ? date
        : entry instanceof DatedPlan.Job job && isOverdue(job) ? today : dateOf(entry);
  }

  private boolean isWithin(DatedPlan.Entry entry, int weeks) {
    return dateOf(entry).isBefore(today.plusWeeks(weeks));
  }

  private LocalDate dateOf(DatedPlan.Entry entry) {
    return project.calendar().dateAt(entry.time());
  }
}
