package org.sustain.reports;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.Option;
import org.sustain.operations.Account;
import org.sustain.operations.Cause;
import org.sustain.operations.Tally;
import org.sustain.planning.Forecast;
import org.sustain.planning.Lifecycle;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.planning.Timetable;
import org.sustain.progress.Progress;
import org.sustain.project.Choice;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.project.Units;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.scheduling.Penalty;
import org.sustain.text.Figures;
import org.sustain.triggers.Frontier;
import org.sustain.triggers.Trigger;

/** Every figure that a lesson can quote, by page. One that is not finite does not exist. */
final class LessonMeasures {
  private static final String CHEAPEST = "cheapest";
  private static final double ROUNDING_NOISE = 1e-12;

  private enum Kind {
    NUMBER,
    INDEX,
    SHARE,
    AVAILABILITY,
    TIME,
    MONEY,
    RATE,
    SIMULATED_AVAILABILITY,
    SIMULATED_MONEY,
    SIMULATED_COUNT,
    SIMULATED_TIME;

    String text(double value, Units units) {
      return switch (this) {
        case NUMBER -> Figures.number(value);
        case INDEX -> TriggerReport.index(value);
        case SHARE -> Figures.percent(value);
        case AVAILABILITY -> SourcingReport.availability(value);
        case TIME -> units.time(value);
        case MONEY -> units.money(Math.abs(value) < ROUNDING_NOISE ? 0 : value);
        case RATE -> Figures.with(value, units.of(Units.Measure.MONEY_PER_TIME));
        case SIMULATED_AVAILABILITY -> ScoreWords.availability(value);
        case SIMULATED_MONEY -> ScoreWords.money(units, value);
        case SIMULATED_COUNT -> Figures.number(Figures.rounded(value, 2));
        case SIMULATED_TIME -> units.time(Figures.rounded(value, 2));
      };
    }
  }

  private record Measure<T>(String name, Kind kind, ToDoubleFunction<T> value) {}

  private record Bought(Sourcing sourcing, Mix mix) {
    Option option(int position) {
      return sourcing.problem().option(mix, position);
    }

    double sum(ToDoubleFunction<Option> part) {
      return IntStream.range(0, mix.choices().size())
          .mapToObj(this::option)
          .mapToDouble(part)
          .sum();
    }
  }

  private static final List<Measure<Lifecycle>> LIFE =
      List.of(
          first("age", Kind.TIME, Trigger::time),
          first("peak", Kind.TIME, trigger -> trigger.frontier().peak()),
          first("reliability", Kind.INDEX, Trigger::reliabilityBefore),
          first("sensitivity", Kind.SHARE, LessonMeasures::shareOfPeak),
          first("risk", Kind.SHARE, Trigger::failureProbability),
          new Measure<>("maintenances", Kind.NUMBER, life -> maintenances(life).size()),
          new Measure<>("firstRestored", Kind.INDEX, life -> restored(life, (a, b) -> a)),
          new Measure<>("lastRestored", Kind.INDEX, life -> restored(life, (a, b) -> b)),
          replacement("lastInterval", Trigger::interval),
          replacement("replacementAge", Trigger::time),
          new Measure<>("lifeRisk", Kind.SHARE, life -> life.chain().life().failureProbability()),
          new Measure<>("costRate", Kind.RATE, life -> life.costRate().orElse(Double.NaN)));

  private static final List<Measure<Timetable>> SCHEDULE =
      List.of(
          new Measure<>("shutdowns", Kind.NUMBER, made -> made.schedule().shutdowns().size()),
          new Measure<>("jobs", Kind.NUMBER, made -> made.schedule().jobCount()),
          penalty("penalty", Penalty::total),
          penalty("setup", Penalty::setup),
          penalty("downtime", Penalty::downtime),
          penalty("earliness", Penalty::earliness),
          penalty("tardiness", Penalty::tardiness),
          penalty("shifting", all -> all.earliness() + all.tardiness()),
          new Measure<>("delta", Kind.NUMBER, made -> made.delta().orElse(Double.NaN)),
          new Measure<>(
              "baselineShutdowns", Kind.NUMBER, made -> made.baseline().shutdowns().size()),
          new Measure<>("baselinePenalty", Kind.MONEY, made -> made.baseline().penalty().total()));

  private static final List<Measure<Bought>> MIX =
      List.of(
          new Measure<>("cost", Kind.MONEY, bought -> bought.mix().cost()),
          new Measure<>("purchase", Kind.MONEY, bought -> bought.sum(Option::purchase)),
          new Measure<>("holding", Kind.MONEY, bought -> bought.sum(Option::holding)),
          new Measure<>("stockout", Kind.MONEY, bought -> bought.sum(Option::stockout)),
          new Measure<>("availability", Kind.AVAILABILITY, bought -> bought.mix().availability()),
          new Measure<>("orderAge", Kind.TIME, bought -> bought.option(0).orderAge()));

  private static final List<Measure<Forecast>> SIMULATED =
      List.of(
          new Measure<>(
              "availability",
              Kind.SIMULATED_AVAILABILITY,
              runs -> runs.score().availability().mean()),
          new Measure<>("cost", Kind.SIMULATED_MONEY, runs -> runs.score().cost().mean()),
          new Measure<>("spend", Kind.SIMULATED_MONEY, runs -> runs.score().spend().mean()),
          average("downtime", Kind.SIMULATED_MONEY, Tally::downtimeCost),
          average("holding", Kind.SIMULATED_MONEY, run -> run.total(Account::holding)),
          average("purchase", Kind.SIMULATED_MONEY, run -> run.total(Account::parts)),
          average("failures", Kind.SIMULATED_COUNT, run -> run.total(Account::failures)),
          average("partsUsed", Kind.SIMULATED_COUNT, run -> run.total(Account::used)),
          average("stops", Kind.SIMULATED_COUNT, Tally::stops),
          average("waiting", Kind.SIMULATED_TIME, run -> run.downtime(Cause.WAITING_FOR_PART)));

  private LessonMeasures() {}

  static List<String> names(Lesson.Topic topic, Project project) {
    return switch (topic) {
      case TRIGGERS -> LIFE.stream().map(Measure::name).toList();
      case SCHEDULE -> SCHEDULE.stream().map(Measure::name).toList();
      case ACQUISITION -> mixNames(project);
      case STRATEGY, PLAN -> SIMULATED.stream().map(Measure::name).toList();
    };
  }

  static Map<String, LessonFigure> of(
      Lesson.Topic topic,
      Optional<String> component,
      Project project,
      Planner planner,
      Progress progress) {
    Units units = project.units();
    return switch (topic) {
      case TRIGGERS -> read(LIFE, "", planner.triggers(project, component, progress), units);
      case SCHEDULE ->
          read(SCHEDULE, "", planner.plannedTimetable(project, Method.SAVED, progress), units);
      case ACQUISITION -> mixes(planner.sourcing(project, progress));
      case STRATEGY, PLAN ->
          read(SIMULATED, "", planner.forecast(planner.follow(project, progress), progress), units);
    };
  }

  private static List<String> mixNames(Project project) {
    List<String> names = new ArrayList<>();
    List<String> prefixes = new ArrayList<>(List.of(""));
    for (Supplier supplier : project.suppliers()) {
      names.add(supplier.id() + ".positions");
      prefixes.add(prefix(supplier.id(), CHEAPEST));
      project
          .acquisition()
          .model()
          .timings()
          .forEach(timing -> prefixes.add(prefix(supplier.id(), Keys.of(timing))));
    }
    prefixes.forEach(prefix -> MIX.forEach(measure -> names.add(prefix + measure.name())));
    return names;
  }

  private static Map<String, LessonFigure> mixes(Sourcing sourcing) {
    Units units = sourcing.project().units();
    Bought chosen = new Bought(sourcing, sourcing.chosen());
    Map<String, LessonFigure> figures = read(MIX, "", chosen, units);
    for (Supplier supplier : sourcing.project().suppliers()) {
      double count = chosen.sum(option -> option.bid().supplier().equals(supplier.id()) ? 1 : 0);
      figures.put(supplier.id() + ".positions", new LessonFigure(count, Figures::number));
    }
    Set<String> seen = new HashSet<>();
    for (Mix mix :
        sourcing.singleSupplierMixes().stream()
            .sorted(Comparator.comparingDouble(Mix::cost))
            .toList()) {
      Bought single = new Bought(sourcing, mix);
      Choice choice = Choice.of(single.option(0));
      figures.putAll(read(MIX, prefix(choice.supplier(), Keys.of(choice.timing())), single, units));
      if (seen.add(choice.supplier())) {
        figures.putAll(read(MIX, prefix(choice.supplier(), CHEAPEST), single, units));
      }
    }
    return figures;
  }

  private static String prefix(String supplier, String timing) {
    return supplier + "." + timing + ".";
  }

  private static <T> Map<String, LessonFigure> read(
      List<Measure<T>> measures, String prefix, T answer, Units units) {
    Map<String, LessonFigure> figures = new HashMap<>();
    for (Measure<T> measure : measures) {
      double value = measure.value().applyAsDouble(answer);
      if (Double.isFinite(value)) {
        figures.put(
            prefix + measure.name(),
            new LessonFigure(value, any -> measure.kind().text(any, units)));
      }
    }
    return figures;
  }

  private static Measure<Lifecycle> first(String name, Kind kind, ToDoubleFunction<Trigger> value) {
    return new Measure<>(
        name,
        kind,
        life -> life.triggers().stream().mapToDouble(value).findFirst().orElse(Double.NaN));
  }

  private static Measure<Lifecycle> replacement(String name, ToDoubleFunction<Trigger> value) {
    return new Measure<>(
        name,
        Kind.TIME,
        life -> life.chain().replacement().map(value::applyAsDouble).orElse(Double.NaN));
  }

  private static Measure<Timetable> penalty(String name, ToDoubleFunction<Penalty> part) {
    return new Measure<>(name, Kind.MONEY, made -> part.applyAsDouble(made.schedule().penalty()));
  }

  private static Measure<Forecast> average(String name, Kind kind, ToDoubleFunction<Tally> part) {
    return new Measure<>(name, kind, runs -> part.applyAsDouble(runs.average()));
  }

  private static double shareOfPeak(Trigger trigger) {
    Frontier frontier = trigger.frontier();
    return frontier.part().sensitivity(trigger.time())
        / frontier.part().sensitivity(frontier.peak());
  }

  private static List<Trigger> maintenances(Lifecycle life) {
    return life.triggers().stream()
        .filter(each -> each.action() == Trigger.Action.MAINTAIN)
        .toList();
  }

  private static double restored(Lifecycle life, BinaryOperator<Trigger> which) {
    return maintenances(life).stream()
        .reduce(which)
        .map(Trigger::reliabilityAfter)
        .orElse(Double.NaN);
  }
}
