package org.sustain.project;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.sustain.text.Internal;

/**
 * The plan as it was last handed out, to hold its first dates and to say what has changed since.
 *
 * @param until the last day that it covers
 */
@Internal
public record Issue(LocalDate date, LocalDate until, List<Job> jobs, List<Order> orders) {
  /**
   * An issued job.
   *
   * @param serial which of its position's jobs it is, counting those logged from {@link
   *     #countedFrom}
   * @param start how far into its day it starts, from 0 to 1
   * @param held whether it keeps its date for as long as that is possible
   */
  public record Job(
      LocalDate date,
      double start,
      String unit,
      String position,
      double serial,
      boolean replacement,
      boolean held) {
    public static final TextField<Job> UNIT =
        About.named("unit", "Unit", "The unit's name.").text(TextField.Kind.REFERENCE, Job::unit);
    public static final TextField<Job> POSITION =
        About.named("position", "Position", "Where the part is.")
            .text(TextField.Kind.REFERENCE, Job::position);
    public static final FlagField<Job> HELD =
        About.named("held", "Held", "Whether it keeps its date while that is possible.")
            .flag(false, Job::held);
    public static final Shape<Job> FIELDS =
        Shape.of(
                "issuedJob",
                new Job(LocalDate.EPOCH, 0, "", "", 1, false, false),
                List.of(
                    day("date", "Date", "The day that it starts.", Job::date),
                    NumberField.named(
                            "start",
                            "Start",
                            Units.Measure.PLAIN,
                            Bounds.SHARE,
                            "How far into that day it starts.")
                        .orElse(0, Job::start),
                    UNIT,
                    POSITION,
                    serialField(Job::serial),
                    About.named(
                            "replacement",
                            "Replacement",
                            "Whether it is a replacement, and not a maintenance.")
                        .flag(false, Job::replacement),
                    HELD))
            .called("Issued job ", List.of());
  }

  /**
   * An issued order. Its serial is that of its first part, among those ordered of its component.
   */
  public record Order(
      LocalDate date, String component, String supplier, double count, double serial) {
    public static final TextField<Order> COMPONENT =
        About.named("component", "Component", "What is to be ordered.")
            .text(TextField.Kind.REFERENCE, Order::component);
    public static final TextField<Order> SUPPLIER =
        About.named("supplier", "Supplier", "Who it is to be ordered from.")
            .text(TextField.Kind.REFERENCE, Order::supplier);
    public static final Shape<Order> FIELDS =
        Shape.of(
                "issuedOrder",
                new Order(LocalDate.EPOCH, "", "", 1, 1),
                List.of(
                    day("date", "Date", "The day to place it.", Order::date),
                    COMPONENT,
                    SUPPLIER,
                    NumberField.named(
                            "count",
                            "Count",
                            Units.Measure.PLAIN,
                            Bounds.whole(1, Integer.MAX_VALUE),
                            "How many parts.")
                        .orElse(1, Order::count),
                    serialField(Order::serial)))
            .called("Issued order ", List.of());
  }

  /** Work is often logged late, so what was done this long before an issue can still settle it. */
  private static final int DAYS_LOGGED_LATE = 28;

  public static final Shape<Issue> FIELDS =
      Shape.of(
          "issue",
          on(LocalDate.EPOCH, LocalDate.EPOCH),
          List.of(
              day("date", "Issued on", "The day that the plan was issued.", Issue::date),
              day("until", "Until", "The last day that it covers.", Issue::until),
              About.named("jobs", "Issued jobs", "The jobs as they were issued.")
                  .list(Job.FIELDS, Limits.ISSUED_LINES, Issue::jobs),
              About.named("orders", "Issued orders", "The orders as they were issued.")
                  .list(Order.FIELDS, Limits.ISSUED_LINES, Issue::orders)));

  public Issue {
    jobs = List.copyOf(jobs);
    orders = List.copyOf(orders);
  }

  /** One with no lines yet. */
  public static Issue on(LocalDate date, LocalDate until) {
    return new Issue(date, until, List.of(), List.of());
  }

  /** The first day whose log entries count towards the serials. */
  public LocalDate countedFrom() {
    return date.minusDays(DAYS_LOGGED_LATE);
  }

  /** The issue with these jobs free to move. */
  public Issue releasing(Predicate<Job> which) {
    return mapJobs(job -> which.test(job) ? Job.HELD.set(job, false) : job);
  }

  /** The issue after a rename of what this field of a log entry refers to. */
  public Issue renamed(TextField<LogEntry> field, String from, String to) {
    if (field.equals(LogEntry.UNIT) || field.equals(LogEntry.POSITION)) {
      return mapJobs(swap(field.equals(LogEntry.UNIT) ? Job.UNIT : Job.POSITION, from, to));
    }
    if (field.equals(LogEntry.COMPONENT) || field.equals(LogEntry.SUPPLIER)) {
      TextField<Order> own = field.equals(LogEntry.COMPONENT) ? Order.COMPONENT : Order.SUPPLIER;
      return new Issue(date, until, jobs, orders.stream().map(swap(own, from, to)).toList());
    }
    return this;
  }

  private Issue mapJobs(UnaryOperator<Job> change) {
    return new Issue(date, until, jobs.stream().map(change).toList(), orders);
  }

  private static <T> UnaryOperator<T> swap(TextField<T> field, String from, String to) {
    return line -> field.get(line).equals(from) ? field.set(line, to) : line;
  }

  private static <T extends Record> NumberField<T> serialField(ToDoubleFunction<T> getter) {
    return NumberField.named(
            "serial",
            "Serial",
            Units.Measure.PLAIN,
            Bounds.whole(1, Integer.MAX_VALUE),
            "Which of its kind it is, counting those logged from four weeks before the issue.")
        .orElse(1, getter);
  }

  private static <T extends Record> DateField<T> day(
      String key, String label, String help, Function<T, LocalDate> getter) {
    return new DateField<>(
        About.named(key, label, help).required(),
        new Access<>(
            owner -> Optional.of(getter.apply(owner)),
            (owner, day) -> Copy.with(owner, key, day.orElse(getter.apply(owner)))));
  }
}
