package org.sustain.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.sustain.logbook.Timeline;
import org.sustain.planning.Plan;
import org.sustain.planning.Sourcing;
import org.sustain.planning.Timetable;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Component;
import org.sustain.project.Maintenance;
import org.sustain.project.MixRules;
import org.sustain.project.NumberField;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.UseCalendar;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.scheduling.Schedule;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** What someone who signs the plan must be told: its decisions, inputs and assumptions. */
public final class BriefReport {
  private static final int MOST_INTERVALS = 8;

  /** A fact under its heading. */
  public record Item(String heading, String text) {}

  private record Setting(String name, double value, String unit) {}

  private BriefReport() {}

  /** What signing commits to. */
  public static List<Item> decisions(Plan plan) {
    Project project = plan.project();
    List<Item> items = new ArrayList<>();
    plan.sourcing()
        .ifPresent(
            sourcing -> {
              items.add(
                  new Item(
                      "Orders",
                      "Commit %s to %s."
                              .formatted(
                                  ScoreWords.money(project.units(), plan.partsCost()),
                                  Figures.count(plan.purchases().size(), "order"))
                          + " Parts that fail in service will need more."));
              items.add(
                  new Item(
                      "Suppliers",
                      "Buy for %s: %s. This is %s."
                          .formatted(
                              Figures.count(sourcing.positions().size(), "position"),
                              SourcingReport.shares(sourcing, sourcing.chosen()),
                              sourcing.basis() == Sourcing.Basis.KNEE
                                  ? "the mix past which more money buys little more availability"
                                  : PlanReport.mixBasis(sourcing))));
            });
    plan.timetable()
        .ifPresent(
            timetable -> {
              items.add(new Item("Shutdowns", shutdowns(timetable)));
              items.add(new Item("Intervals", dueRules(timetable)));
            });
    return items;
  }

  /** Each scheduled position's intervals, with its chosen supplier's effect. */
  public static Table<Integer> intervals(StepReport steps, Timetable timetable) {
    String unit = timetable.project().units().time();
    IntFunction<Component> component = i -> steps.component(timetable.positions().get(i));
    return new Table<>(
        "Intervals",
        List.of(
            Column.words("Position", i -> timetable.positions().get(i).id()),
            Column.words("Component", i -> component.apply(i).label()),
            Column.number(Column.titled("Age", unit), i -> timetable.positions().get(i).age()),
            Column.words(
                Column.titled("One life", unit),
                i -> life(timetable.problem().jobs().get(i).cycle()))),
        IntStream.range(0, timetable.positions().size()).boxed().toList());
  }

  /** The project's own figures, as far as they are set. */
  public static Table<?> settings(Project project) {
    List<Setting> rows = new ArrayList<>();
    add(rows, project, project, List.of(Project.HORIZON));
    add(rows, project, project.calendar(), UseCalendar.NUMBERS);
    if (project.operations().isPresent()) {
      add(rows, project, project.operations().get(), Operations.FIELDS.numbers());
      add(
          rows,
          project,
          project.scheduling(),
          List.of(SchedulingSettings.SETUP_PENALTY, SchedulingSettings.DOWNTIME_PENALTY));
      return settings(rows);
    }
    add(rows, project, project.scheduling(), SchedulingSettings.NUMBERS);
    Timeline.of(project)
        .scheduleBlackouts()
        .forEach(blackout -> add(rows, project, blackout, SchedulingSettings.BLACKOUT_NUMBERS));
    add(rows, project, project.acquisition(), AcquisitionSettings.NUMBERS);
    add(rows, project, project.decisions().rules(), MixRules.NUMBERS);
    return settings(rows);
  }

  private static Table<Setting> settings(List<Setting> rows) {
    return new Table<>(
        "Settings",
        List.of(
            Column.words("Setting", Setting::name),
            Column.number("Value", Setting::value, Figures::grouped),
            Column.words("Unit", Setting::unit)),
        rows);
  }

  /** What the figures take for granted. */
  public static List<String> assumptions(Project project) {
    UseCalendar calendar = project.calendar();
    List<String> lines = new ArrayList<>();
    lines.add(
        calendar.isSet()
            ? "Times count use. Dates assume %s, evenly, from %s; lead times run on the same clock."
                .formatted(
                    project.units().use(calendar.usePerDay().orElseThrow()),
                    Dates.moment(project, 0))
            : "Times count use, in "
                + project.units().time()
                + ", from the start of the plan. The project has no calendar, so there are no"
                + " dates.");
    lines.add(
        "Each part's life follows a Weibull curve, changed by its conditions and its supplier."
            + " Parts fail independently.");
    lines.add(
        "The dates hold if nothing fails first. Parts bought after a failure are in the cost, but"
            + " not in the buy list.");
    lines.add(
        "No spare is in stock or on order at the start. Each part is paid for when it is ordered,"
            + " at today's price.");
    lines.add(
        "Lead times vary about their mean. Each order is placed so that %s of deliveries would arrive before the shutdown, or sooner if the fitted part reaches its order age."
            .formatted(Figures.percent(project.acquisition().serviceLevel())));
    lines.add(
        "The ranges come from chance in failures and deliveries. They do not allow for error in"
            + " the inputs, which the what-ifs try.");
    MixRules rules = project.decisions().rules();
    if (!rules.excluded().isEmpty()) {
      lines.add(
          "Nothing is bought from "
              + Words.any(rules.excluded().stream().map(project::supplierLabel).toList(), 10)
              + ".");
    }
    if (!rules.locked().isEmpty()) {
      lines.add(
          "Held to one supplier: "
              + Words.all(
                  rules.locked().entrySet().stream()
                      .map(lock -> lock.getKey() + " to " + project.supplierLabel(lock.getValue()))
                      .toList(),
                  10)
              + ".");
    }
    lines.add(
        "The methods build on K. Barker, Improved Acquisition for System Sustainment, report"
            + " OKU-LM-13-117, 2013.");
    return lines;
  }

  private static <T> void add(
      List<Setting> rows, Project project, T owner, List<NumberField<T>> fields) {
    fields.forEach(
        field ->
            field
                .get(owner)
                .ifPresent(
                    value ->
                        rows.add(new Setting(field.label(), value, field.unit(project.units())))));
  }

  private static String life(List<Double> cycle) {
    double last = cycle.get(cycle.size() - 1);
    String end =
        Double.isInfinite(last)
            ? "run to failure"
            : "replace after " + Figures.number(last) + (cycle.size() > 1 ? " more" : "");
    return cycle.size() == 1
        ? Words.capitalised(end)
        : "Maintain after "
            + Words.all(
                cycle.stream().limit(cycle.size() - 1L).map(Figures::number).toList(),
                MOST_INTERVALS)
            + "; "
            + end;
  }

  private static String dueRules(Timetable timetable) {
    Map<String, Maintenance.Due> dues =
        timetable.project().components().stream()
            .collect(Collectors.toMap(Component::id, part -> part.maintenance().due()));
    Map<Maintenance.Due, Long> counts =
        timetable.positions().stream()
            .collect(
                Collectors.groupingBy(
                    position -> requireNonNull(dues.get(position.component())),
                    TreeMap::new,
                    Collectors.counting()));
    List<String> rules = new ArrayList<>();
    counts.forEach(
        (due, count) ->
            rules.add(
                switch (due) {
                      case MEAN_LIFE -> "at mean life";
                      case INTERVAL -> "at a fixed interval";
                      case TRIGGERS -> "by the part's condition";
                    }
                    + " for "
                    + Figures.count(count, "position")));
    return "Work falls due " + Words.all(rules, 3) + ".";
  }

  private static String shutdowns(Timetable timetable) {
    Schedule schedule = timetable.schedule();
    if (schedule.shutdowns().isEmpty()) {
      return "None is needed, as no job falls due.";
    }
    return "Allow %s for %s, the first %s. Stopping whenever a job falls due would take %s."
        .formatted(
            Figures.count(schedule.shutdowns().size(), "shutdown"),
            Figures.count(schedule.jobCount(), "job"),
            Dates.when(timetable.project(), schedule.shutdowns().get(0).time()),
            Figures.number(timetable.baseline().shutdowns().size()));
  }
}
