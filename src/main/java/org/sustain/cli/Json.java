package org.sustain.cli;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.Option;
import org.sustain.planning.Lifecycle;
import org.sustain.planning.Plan;
import org.sustain.planning.Sourcing;
import org.sustain.planning.Timetable;
import org.sustain.progress.Progress;
import org.sustain.project.Choice;
import org.sustain.project.Keys;
import org.sustain.project.StrategyLine;
import org.sustain.reports.PlanReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.Summary;
import org.sustain.reports.TriggerReport;
import org.sustain.scheduling.Penalty;
import org.sustain.triggers.Outlook;
import org.sustain.triggers.Trigger;

/** What {@code --json} prints. Scripts rely on these names: add to them, but change none. */
final class Json {
  record Triggers(
      String component,
      List<TriggerRow> triggers,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double costRate,
      List<String> notes) {}

  record InService(
      String component,
      @Nullable Double dueAt,
      boolean overdue,
      List<TriggerRow> triggers,
      List<String> notes) {}

  record TriggerRow(
      double time,
      double peakTime,
      double reliabilityBefore,
      double reliabilityAfter,
      double failureProbability,
      String action) {}

  record Shutdowns(
      String method,
      @JsonInclude(JsonInclude.Include.NON_NULL) @Nullable Double delta,
      double penalty,
      PenaltyParts penaltyParts,
      double baselinePenalty,
      double percentDeviation,
      double availability,
      double expectedFailures,
      List<ShutdownRow> shutdowns,
      List<String> notes) {}

  record PenaltyParts(double setup, double downtime, double earliness, double tardiness) {}

  record ShutdownRow(double time, List<String> positions) {}

  record Acquisition(
      Map<String, Map<String, OptionRow>> options,
      boolean exact,
      double relativeErrorBound,
      List<Point> frontier,
      Chosen choice,
      List<String> notes) {}

  record OptionRow(@Nullable Double orderAge, double cost, double availability) {}

  record Point(double cost, double availability) {}

  record Chosen(double cost, double availability, Map<String, String> mix) {}

  record WholePlan(
      Map<String, String> mix,
      @Nullable Double penalty,
      List<ShutdownRow> shutdowns,
      List<OrderRow> orders,
      List<SpareRow> spares,
      double partsCost,
      List<String> notes) {}

  record OrderRow(
      String position,
      String supplier,
      double orderTime,
      double neededAt,
      boolean late,
      double price,
      double expectedAt,
      double chanceInTime,
      @Nullable String alternative) {}

  record SpareRow(String position, String supplier, double orderTime, double price) {}

  record Line(
      String supplier,
      int stock,
      @Nullable Double orderAge,
      @Nullable Double maintainEvery,
      @Nullable Double replaceAt,
      double window) {}

  private Json() {}

  static Map<String, Line> lines(Map<String, StrategyLine> strategy) {
    Map<String, Line> lines = new LinkedHashMap<>();
    strategy.forEach(
        (component, line) ->
            lines.put(
                component,
                new Line(
                    line.supplier(),
                    (int) line.stock(),
                    orNull(line.orderAge()),
                    orNull(line.maintainEvery()),
                    orNull(line.replaceAt()),
                    line.window())));
    return lines;
  }

  static Triggers of(Lifecycle life) {
    return new Triggers(
        life.component().id(),
        rows(life.triggers()),
        orNull(life.costRate()),
        TriggerReport.notes(life));
  }

  static InService of(Lifecycle life, Outlook outlook, Summary summary) {
    return new InService(
        life.component().id(),
        Double.isFinite(outlook.due()) ? outlook.due() : null,
        outlook.isOverdue(),
        rows(outlook.triggers()),
        summary.notes());
  }

  static Shutdowns of(Timetable timetable, String method, Progress progress) {
    Penalty penalty = timetable.schedule().penalty();
    return new Shutdowns(
        method,
        orNull(timetable.delta()),
        penalty.total(),
        new PenaltyParts(
            penalty.setup(), penalty.downtime(), penalty.earliness(), penalty.tardiness()),
        timetable.baseline().penalty().total(),
        100 * timetable.saving(),
        timetable.availability(timetable.schedule()),
        timetable.expectedFailures(timetable.schedule(), progress),
        shutdowns(timetable),
        ScheduleReport.notes(timetable));
  }

  static Acquisition of(Sourcing sourcing) {
    Map<String, Map<String, OptionRow>> options = new LinkedHashMap<>();
    sourcing.options().forEach((component, offered) -> options.put(component, options(offered)));
    MixFrontier frontier = sourcing.frontier();
    return new Acquisition(
        options,
        frontier.isExact(),
        frontier.relativeErrorBound(),
        IntStream.range(0, frontier.size())
            .mapToObj(i -> new Point(frontier.cost(i), frontier.availability(i)))
            .toList(),
        new Chosen(sourcing.chosen().cost(), sourcing.chosen().availability(), mix(sourcing)),
        SourcingReport.summary(sourcing).notes());
  }

  static WholePlan of(Plan plan) {
    return new WholePlan(
        plan.sourcing().map(Json::mix).orElse(Map.of()),
        plan.timetable().map(timetable -> timetable.schedule().penalty().total()).orElse(null),
        plan.timetable().map(Json::shutdowns).orElse(List.of()),
        plan.orders().stream()
            .map(
                o ->
                    new OrderRow(
                        o.position().id(),
                        o.supplier(),
                        o.orderTime(),
                        o.neededAt(),
                        o.late(),
                        o.price(),
                        o.expectedAt(),
                        o.chanceInTime(),
                        o.alternative().map(other -> other.bid().supplier()).orElse(null)))
            .toList(),
        plan.spares().stream()
            .map(s -> new SpareRow(s.position().id(), s.supplier(), s.orderTime(), s.price()))
            .toList(),
        plan.partsCost(),
        PlanReport.summary(plan).notes());
  }

  private static List<TriggerRow> rows(List<Trigger> triggers) {
    return triggers.stream()
        .map(
            t ->
                new TriggerRow(
                    t.time(),
                    t.frontier().peak(),
                    t.reliabilityBefore(),
                    t.reliabilityAfter(),
                    t.failureProbability(),
                    Keys.of(t.action())))
        .toList();
  }

  private static List<ShutdownRow> shutdowns(Timetable timetable) {
    return timetable.schedule().shutdowns().stream()
        .map(
            stop ->
                new ShutdownRow(
                    stop.time(),
                    stop.jobs().stream().map(job -> timetable.position(job).id()).toList()))
        .toList();
  }

  private static Map<String, OptionRow> options(List<Option> offered) {
    Map<String, OptionRow> rows = new LinkedHashMap<>();
    for (Option option : offered) {
      Double age = Double.isFinite(option.orderAge()) ? option.orderAge() : null;
      rows.put(Choice.of(option).key(), new OptionRow(age, option.cost(), option.availability()));
    }
    return rows;
  }

  private static Map<String, String> mix(Sourcing sourcing) {
    Map<String, String> mix = new LinkedHashMap<>();
    sourcing
        .choices(sourcing.chosen())
        .forEach((position, choice) -> mix.put(position, choice.key()));
    return mix;
  }

  static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}
