package org.sustain.reports.dated;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.sustain.planning.DatedPlan;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.reports.Dates;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** A dated plan as tables, for the whole fleet or for one unit. */
public final class DatedTables {
  private final DatedPlan plan;
  private final Optional<String> unit;
  private final Project project;
  private final EntryWords words;
  private final EntryReasons reasons;

  public DatedTables(DatedPlan plan) {
    this(plan, Optional.empty());
  }

  /** With a unit, every table but the buy list has only what concerns it. */
  public DatedTables(DatedPlan plan, Optional<String> unit) {
    this.plan = plan;
    this.unit = unit;
    project = plan.project();
    words = new EntryWords(plan);
    reasons = new EntryReasons(plan);
  }

  /** Soonest first: place each order, hold each shutdown, and do each job that needs none. */
  public Table<DatedPlan.Entry> toDo() {
    return new Table<>(
        titled("What to do next"),
        List.of(
            Dates.column(project, "When", DatedPlan.Entry::time),
            Column.words("Status", words::status),
            Column.words("Action", words::what)),
        inOrder(plan.jobs().stream().filter(job -> job.stop().isEmpty())));
  }

  public Table<DatedPlan.Buy> buyList() {
    List<Column<DatedPlan.Buy>> part = new ArrayList<>();
    part.add(Column.words("Part no.", order -> order.component().id()));
    if (plan.orders().stream().anyMatch(order -> !order.component().name().isBlank())) {
      part.add(Column.words("Part", order -> order.component().name()));
    }
    List<Column<DatedPlan.Buy>> columns = buyColumns(part);
    columns.add(Column.words("Status", words::status));
    return new Table<>("Buy list", columns, plan.orders());
  }

  /** Narrow enough for a sheet of paper: no status, and a part's number and name together. */
  public Table<DatedPlan.Buy> printedBuyList() {
    Column<DatedPlan.Buy> part =
        Column.words(
            "Part no. and name",
            order ->
                order.component().id()
                    + (order.component().name().isBlank() ? "" : ": " + order.component().name()));
    return new Table<>("Buy list", buyColumns(List.of(part)), plan.orders());
  }

  private List<Column<DatedPlan.Buy>> buyColumns(List<Column<DatedPlan.Buy>> part) {
    String currency = project.units().currency();
    List<Column<DatedPlan.Buy>> columns = new ArrayList<>();
    columns.add(Column.number("No.", DatedPlan.Buy::number));
    columns.add(Dates.column(project, "Order", DatedPlan.Buy::time));
    columns.addAll(part);
    columns.add(Column.words("Supplier", order -> project.supplierLabel(order.supplier())));
    columns.add(Column.number("Qty", DatedPlan.Buy::count));
    columns.add(Column.number(Column.titled("Price", currency), DatedPlan.Buy::price));
    columns.add(Column.number(Column.titled("Total", currency), DatedPlan.Buy::total));
    columns.add(Dates.column(project, "Expected", DatedPlan.Buy::expectedAt));
    columns.add(sometimes("Needed", DatedPlan.Buy::neededAt));
    columns.add(
        Column.number(
            "In time", order -> order.chanceInTime().orElse(Double.NaN), DatedTables::chance));
    return columns;
  }

  /** The orders that keep a job waiting, the soonest needed first. */
  public Table<DatedPlan.Buy> lateOrders() {
    return new Table<>(
        "Late orders",
        List.of(
            Column.number("No.", DatedPlan.Buy::number),
            Column.words("Parts", words::parts),
            sometimes("Needed", DatedPlan.Buy::neededAt),
            Dates.column(project, "Expected", DatedPlan.Buy::expectedAt),
            Column.words("What would help", reasons::remedy)),
        plan.orders().stream()
            .filter(order -> order.late() && concerns(order))
            .sorted(Comparator.comparingDouble(order -> order.neededAt().orElseThrow()))
            .toList());
  }

  /** Each names at most this many of its replacements and of its maintenances. */
  public Table<DatedPlan.Stop> shutdowns(int mostNamed) {
    List<Column<DatedPlan.Stop>> columns = new ArrayList<>();
    columns.add(Column.number("No.", DatedPlan.Stop::number));
    if (namesUnits()) {
      columns.add(Column.words("Unit", DatedPlan.Stop::unit));
    }
    columns.add(Dates.column(project, "Start", DatedPlan.Stop::time));
    columns.add(
        Dates.column(project, "End", stop -> Dates.lastInstant(project, stop.time(), stop.end())));
    columns.add(length(stop -> stop.end() - stop.time()));
    columns.add(Column.number("Crews", DatedPlan.Stop::crews));
    columns.add(Column.number("Jobs", stop -> stop.jobs().size()));
    columns.add(Column.words("Cause", words::cause));
    columns.add(Column.words("Work", stop -> Words.capitalised(words.work(stop, mostNamed))));
    return new Table<>(
        titled("Shutdowns"), columns, plan.stops().stream().filter(this::concerns).toList());
  }

  public Table<DatedPlan.Job> jobs() {
    List<Column<DatedPlan.Job>> columns = new ArrayList<>();
    columns.add(Dates.column(project, "When", DatedPlan.Job::time));
    if (namesUnits()) {
      columns.add(Column.words("Unit", DatedPlan.Job::unit));
    }
    columns.add(Column.words("Position", job -> job.position().id()));
    columns.add(Column.words("Action", EntryWords::action));
    columns.add(Column.number("Crew", DatedPlan.Job::crew));
    columns.add(length(job -> job.end() - job.time()));
    columns.add(
        Column.number(
            "Shutdown",
            job -> orNaN(job.stop()),
            number -> Double.isNaN(number) ? "Online" : Figures.number(number)));
    columns.add(Column.words("Why then", reasons::inShort));
    return new Table<>(
        titled("Jobs"), columns, plan.jobs().stream().filter(this::concerns).toList());
  }

  /** A row for every order, shutdown and job, with one fact to a column. */
  public Table<DatedPlan.Entry> ledger() {
    String currency = project.units().currency();
    List<Column<DatedPlan.Entry>> columns =
        new ArrayList<>(Dates.columns(project, "Time", "Date", DatedPlan.Entry::time));
    columns.add(Column.words("Event", DatedTables::kind));
    columns.add(Column.words("Unit", DatedTables::unitOf));
    columns.add(
        Column.words(
            "Position", entry -> entry instanceof DatedPlan.Job job ? job.position().id() : ""));
    columns.add(Column.words("Part no.", entry -> part(entry).map(Component::id).orElse("")));
    columns.add(Column.words("Part", entry -> part(entry).map(Component::name).orElse("")));
    columns.add(
        Column.words(
            "Supplier",
            entry ->
                entry instanceof DatedPlan.Buy order
                    ? project.supplierLabel(order.supplier())
                    : ""));
    columns.add(ofOrders("Qty", DatedPlan.Buy::count));
    columns.add(ofOrders(Column.titled("Price", currency), DatedPlan.Buy::price));
    columns.add(ofOrders(Column.titled("Total", currency), DatedPlan.Buy::total));
    if (project.calendar().isSet()) {
      columns.add(
          Dates.column(
              project,
              "End or delivery date",
              entry ->
                  entry instanceof DatedPlan.Buy
                      ? entry.end()
                      : Dates.lastInstant(project, entry.time(), entry.end())));
    }
    columns.add(
        Column.number(
            Column.titled("End or delivery", project.units().time()), DatedPlan.Entry::end));
    columns.add(blankable("Crew", e -> e instanceof DatedPlan.Job job ? job.crew() : Double.NaN));
    columns.add(
        blankable("Crews", e -> e instanceof DatedPlan.Stop stop ? stop.crews() : Double.NaN));
    columns.add(
        blankable(
            "Shutdown",
            entry ->
                entry instanceof DatedPlan.Job job
                    ? orNaN(job.stop())
                    : entry instanceof DatedPlan.Stop ? entry.number() : Double.NaN));
    columns.add(
        blankable(
            "Order",
            entry ->
                entry instanceof DatedPlan.Job job
                    ? orNaN(job.order())
                    : entry instanceof DatedPlan.Buy ? entry.number() : Double.NaN));
    columns.add(
        Column.words(
            "Note",
            entry ->
                entry instanceof DatedPlan.Job job ? reasons.inShort(job) : words.status(entry)));
    return new Table<>("Plan", columns, inOrder(plan.jobs().stream()));
  }

  /**
   * A chance as a whole percent, and never as certain, since it comes from only some hundreds of
   * runs.
   */
  static String chance(double share) {
    if (Double.isNaN(share)) {
      return "";
    }
    return share > 0.99 ? ">99%" : share < 0.01 ? "<1%" : Figures.fixed(100 * share, 0) + "%";
  }

  /** Among the lines of one moment, late orders come first, and a shutdown before its jobs. */
  private List<DatedPlan.Entry> inOrder(Stream<DatedPlan.Job> jobs) {
    return Stream.of(plan.orders().stream(), plan.stops().stream(), jobs)
        .<DatedPlan.Entry>flatMap(entries -> entries)
        .filter(this::concerns)
        .sorted(
            Comparator.comparingDouble(DatedPlan.Entry::time)
                .thenComparing(entry -> !(entry instanceof DatedPlan.Buy order && order.late())))
        .toList();
  }

  private boolean concerns(DatedPlan.Entry entry) {
    return unit.isEmpty()
        || (entry instanceof DatedPlan.Buy order
            ? order.jobs().stream().anyMatch(this::concerns)
            : unitOf(entry).equals(unit.get()));
  }

  private boolean namesUnits() {
    return plan.isFleet() && unit.isEmpty();
  }

  private String titled(String title) {
    return title + unit.map(name -> ": " + name).orElse("");
  }

  /** In the project's unit, unless that is so long that a job would be a tiny fraction of it. */
  private <R> Column<R> length(ToDoubleFunction<R> length) {
    double perDay = project.calendar().usePerDay().orElse(1);
    return perDay < 1
        ? Column.number("Length (days)", row -> length.applyAsDouble(row) / perDay)
        : Column.number(Column.titled("Length", project.units().time()), length);
  }

  private <R> Column<R> sometimes(String title, Function<R, OptionalDouble> time) {
    return project.calendar().isSet()
        ? new Column.SometimesDated<>(
            title, row -> time.apply(row).stream().mapToObj(project.calendar()::dateAt).findFirst())
        : blankable(
            Column.titled(title, project.units().time()),
            row -> time.apply(row).orElse(Double.NaN));
  }

  private static Column<DatedPlan.Entry> ofOrders(
      String title, ToDoubleFunction<DatedPlan.Buy> figure) {
    return blankable(
        title,
        entry -> entry instanceof DatedPlan.Buy order ? figure.applyAsDouble(order) : Double.NaN);
  }

  private static <R> Column<R> blankable(String title, ToDoubleFunction<R> figure) {
    return Column.number(title, figure, value -> Double.isNaN(value) ? "" : Figures.number(value));
  }

  private static double orNaN(OptionalInt number) {
    return number.isPresent() ? number.getAsInt() : Double.NaN;
  }

  private static String kind(DatedPlan.Entry entry) {
    if (entry instanceof DatedPlan.Job job) {
      return EntryWords.action(job);
    }
    return entry instanceof DatedPlan.Stop ? "Shutdown" : "Order";
  }

  private static String unitOf(DatedPlan.Entry entry) {
    if (entry instanceof DatedPlan.Job job) {
      return job.unit();
    }
    return entry instanceof DatedPlan.Stop stop ? stop.unit() : "";
  }

  private static Optional<Component> part(DatedPlan.Entry entry) {
    if (entry instanceof DatedPlan.Job job) {
      return Optional.of(job.component());
    }
    return entry instanceof DatedPlan.Buy order ? Optional.of(order.component()) : Optional.empty();
  }
}
