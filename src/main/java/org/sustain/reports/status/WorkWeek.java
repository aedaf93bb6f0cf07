package org.sustain.reports.status;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Serials;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.Dates;
import org.sustain.reports.dated.EntryWords;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** Seven days of a dated plan, as the crews and the buyers are to get them. */
public final class WorkWeek {
  private static final int HOURS_IN_DAY = 24;

  private final DatedPlan plan;
  private final Project project;
  private final LocalDate first;
  private final Serials serials;
  private final EntryWords words;

  /**
   * The week from this day.
   *
   * @throws Refusal if the day is not within the plan
   */
  public WorkWeek(DatedPlan plan, LocalDate first) {
    this.plan = plan;
    this.first = first;
    project = plan.project();
    double start = project.calendar().timeAt(first);
    if (start < 0 || start >= project.horizon()) {
      throw new Refusal(
          "The plan runs from %s to %s, so it has no week from %s. Choose a day within it."
              .formatted(
                  Dates.moment(project, 0),
                  Dates.lastMoment(project, 0, project.horizon()),
                  Figures.date(first)));
    }
    serials = new Serials(plan, LocalDate.MIN);
    words = new EntryWords(plan);
  }

  public Project project() {
    return project;
  }

  public String dates() {
    return Figures.date(first) + " to " + Figures.date(first.plusDays(6));
  }

  /** A table for each crew that has work. */
  public List<Table<DatedPlan.Job>> workLists() {
    List<Column<DatedPlan.Job>> columns =
        List.of(
            Dates.column(project, "Date", DatedPlan.Job::time),
            Column.words("Job", words::what),
            Column.words("Part", job -> part(job.component())),
            TodayReport.takes(project),
            Column.words("Reference", this::reference),
            Column.words("Done on", job -> "_".repeat(12)));
    return within(plan.jobs())
        .collect(Collectors.groupingBy(DatedPlan.Job::crew, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(crew -> new Table<>("Crew " + crew.getKey(), columns, crew.getValue()))
        .toList();
  }

  /** A table for each supplier that is to be ordered from. */
  public List<Table<DatedPlan.Buy>> purchaseRequests() {
    String currency = project.units().currency();
    List<Column<DatedPlan.Buy>> columns =
        List.of(
            Dates.column(project, "Order on", DatedPlan.Buy::time),
            Column.words("Part", order -> part(order.component())),
            Column.number("Qty", DatedPlan.Buy::count),
            Column.number(Column.titled("Price", currency), DatedPlan.Buy::price),
            Column.number(Column.titled("Total", currency), DatedPlan.Buy::total),
            Dates.column(project, "Expected", DatedPlan.Buy::expectedAt),
            Column.words("Reference", this::reference));
    return within(plan.orders())
        .collect(Collectors.groupingBy(DatedPlan.Buy::supplier, TreeMap::new, Collectors.toList()))
        .entrySet()
        .stream()
        .map(
            supplier ->
                new Table<>(
                    "Purchase request: " + project.supplierLabel(supplier.getKey()),
                    columns,
                    supplier.getValue()))
        .toList();
  }

  /**
   * Jobs and then orders by supplier, with one fact to a column, for a maintenance system to load.
   */
  public Table<DatedPlan.Entry> flat() {
    String currency = project.units().currency();
    double hours = HOURS_IN_DAY / project.calendar().usePerDay().orElseThrow();
    return new Table<>(
        "Week",
        List.of(
            Column.words("Reference", this::reference),
            Column.words(
                "Type",
                entry -> entry instanceof DatedPlan.Job job ? EntryWords.action(job) : "Order"),
            Dates.column(project, "Date", DatedPlan.Entry::time),
            Dates.column(
                project,
                "End or delivery",
                entry ->
                    entry instanceof DatedPlan.Job
                        ? Dates.lastInstant(project, entry.time(), entry.end())
                        : entry.end()),
            Column.words("Unit", entry -> entry instanceof DatedPlan.Job job ? job.unit() : ""),
            Column.words(
                "Position", entry -> entry instanceof DatedPlan.Job job ? job.position().id() : ""),
            Column.words("Part no.", entry -> component(entry).id()),
            Column.words("Part", entry -> component(entry).name()),
            figure(
                "Qty",
                entry ->
                    entry instanceof DatedPlan.Buy order
                        ? order.count()
                        : ((DatedPlan.Job) entry).replacement() ? 1 : 0),
            figure("Crew", entry -> entry instanceof DatedPlan.Job job ? job.crew() : Double.NaN),
            figure(
                "Hours",
                entry ->
                    entry instanceof DatedPlan.Job
                        ? Figures.rounded((entry.end() - entry.time()) * hours, 4)
                        : Double.NaN),
            Column.words(
                "Supplier",
                entry ->
                    entry instanceof DatedPlan.Buy order
                        ? project.supplierLabel(order.supplier())
                        : ""),
            figure(
                Column.titled("Price", currency),
                entry -> entry instanceof DatedPlan.Buy order ? order.price() : Double.NaN),
            Column.words("Description", words::what)),
        Stream.<DatedPlan.Entry>concat(
                within(plan.jobs()),
                within(plan.orders()).sorted(Comparator.comparing(DatedPlan.Buy::supplier)))
            .toList());
  }

  /**
   * A line's reference number. It stays the same when the line moves, so that loading a week twice
   * into a maintenance system adds nothing twice.
   */
  private String reference(DatedPlan.Entry entry) {
    String subject =
        entry instanceof DatedPlan.Job job
            ? "WO-" + (plan.isFleet() ? job.unit() + "-" : "") + job.position().id()
            : "PR-" + component(entry).id();
    return subject + "-" + serials.of(entry);
  }

  private <E extends DatedPlan.Entry> Stream<E> within(List<E> entries) {
    return entries.stream()
        .filter(
            entry -> {
              LocalDate date = project.calendar().dateAt(entry.time());
              return !date.isBefore(first) && date.isBefore(first.plusWeeks(1));
            });
  }

  private static Column<DatedPlan.Entry> figure(
      String title, ToDoubleFunction<DatedPlan.Entry> value) {
    return Column.number(
        title, value, number -> Double.isNaN(number) ? "" : Figures.number(number));
  }

  private static Component component(DatedPlan.Entry entry) {
    return entry instanceof DatedPlan.Job job
        ? job.component()
        : ((DatedPlan.Buy) entry).component();
  }

  private static String part(Component component) {
    return component.id() + (component.name().isBlank() ? "" : ": " + component.name());
  }
}
