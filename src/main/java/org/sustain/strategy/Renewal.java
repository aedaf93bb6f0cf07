package org.sustain.strategy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.sustain.operations.Item;
import org.sustain.operations.Line;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;

/**
 * Good lines for one component on its own, from the renewal-reward theorem: the long-run cost is
 * that of one part's life over its expected length (Barlow and Proschan, 1965).
 */
final class Renewal {
  /** Intervals to try, as shares of the life with no maintenance. */
  private static final double[] INTERVALS = {0.12, 0.17, 0.24, 0.33, 0.45, 0.6, 0.8};

  /** Notices to try, as multiples of the lead time. */
  private static final double[] NOTICES = {0, 0.5, 1, 1.3, 1.7, 2.2, 3};

  /** Bounds the work on a pipeline, whose size grows with this. */
  private static final double MOST_IN_PIPELINE = 2_000;

  /** Planning must gain this share of the cost to be worth writing down. */
  private static final double LEAST_GAIN = 1e-3;

  private static final double CLEAR_GAIN = 0.04;

  private static final double NARROWEST_WINDOW = 0.2;
  private static final double WIDEST_WINDOW = 0.6;

  private final LineRules rules;
  private final Item item;
  private final int fitted;
  private final double setup;
  private final boolean critical;

  /** The median duration of the jobs that its own may be done beside. */
  private final double usualDuration;

  /** No part gets older than this within the period, even by its wear. */
  private final double reach;

  /** Whether there are other jobs that it could share a stop with. */
  private final boolean grouped;

  private final Map<Integer, List<Course>> courses = new HashMap<>();

  private record Course(double interval, LifeTable.Survival survival) {}

  /** A course that ends at this step, and its cost per position and unit of use. */
  private record Cycle(Course course, int last, boolean planned, double rate) {}

  /**
   * A line, with its ages as the jobs should really fall and so with no window.
   *
   * @param rate its cost per unit of time, for the whole fleet
   */
  record Option(Line line, double rate) {}

  Renewal(Model model, int index, LineRules rules) {
    Operation operation = model.operation();
    this.rules = rules;
    item = rules.item;
    int[] positions =
        IntStream.range(0, operation.positions().size())
            .filter(position -> operation.positions().get(position) == index)
            .toArray();
    fitted = positions.length * operation.units().size();
    setup = operation.setupPenalty();
    double oldest =
        operation.units().stream()
            .flatMapToDouble(
                unit -> Arrays.stream(positions).mapToDouble(position -> unit.get(position).age()))
            .max()
            .orElse(0);
    reach =
        (oldest + operation.period()) * (item.monitored() ? Math.exp(2 * item.wearSpread()) : 1);
    usualDuration =
        StatUtils.percentile(
            operation.items().stream().mapToDouble(each -> each.work().duration()).toArray(), 50);
    critical = Arrays.stream(positions).anyMatch(model::isCritical);
    grouped =
        !item.work().online()
            && (operation.positions().size() > 1 || !operation.outages().isEmpty());
    List<Double> intervals =
        new ArrayList<>(
            List.of(rules.isLocked(Cell.MAINTAIN_EVERY) ? rules.held.maintainEvery() : Line.NEVER));
    if (item.isRestorable() && !rules.isLocked(Cell.MAINTAIN_EVERY)) {
      Arrays.stream(INTERVALS).forEach(share -> intervals.add(share * rules.typicalLife));
    }
    List<LifeTable> tables =
        intervals.stream()
            .map(every -> new LifeTable(item.life(), rules.typicalLife, every))
            .toList();
    for (int source : rules.sources()) {
      double beta = item.sources().get(source).beta();
      courses.put(
          source,
          tables.stream().map(table -> new Course(table.interval, table.survival(beta))).toList());
    }
  }

  LineRules rules() {
    return rules;
  }

  /** About what it costs to wait for a part from this source. */
  double longWait(int source, double downtime) {
    return critical ? downtime * item.sources().get(source).leadTime() / 3 : 0;
  }

  /**
   * A first window, where there are stops to share: wide for a job that costs little beside the
   * stop that it would save, and narrow for a large job, which the others should gather round.
   */
  double window(int source, double downtime) {
    if (!grouped) {
      return 0;
    }

    double duration = item.work().duration();
    double saved = setup + downtime * Math.min(duration, usualDuration);
    double whole =
        setup + downtime * duration + item.sources().get(source).price() + item.charges().fitting();
    return Math.max(
        NARROWEST_WINDOW, WIDEST_WINDOW * Math.sqrt(saved / (whole + Double.MIN_NORMAL)));
  }

  /**
   * For each supplier, the best line with no stock and the best with some, cheapest first.
   *
   * @param downtime what a unit of time stopped costs, beyond the running that it saves
   */
  List<Option> options(double downtime) {
    List<Option> options = new ArrayList<>();
    for (int source : rules.sources()) {
      Cycle cycle = cycle(source, downtime);
      if (rules.isLocked(Cell.STOCK)) {
        options.add(stocked(source, cycle, downtime, rules.held.stock(), rules.held.stock()));
      } else {
        options.add(stocked(source, cycle, downtime, 0, 0));
        options.add(stocked(source, cycle, downtime, 1, LineRules.MOST_STOCK));
      }
    }
    options.sort(Comparator.comparingDouble(Option::rate));
    return options;
  }

  /** The best replacement age with no end in view; never, unless planning clearly pays. */
  double longRunAge(int source, double downtime) {
    Cycle cycle = cycle(source, downtime);
    LifeTable.Survival life = cycle.course().survival();
    double unplanned = rate(source, life, life.stepAt(item.work().lifeLimit()), downtime);
    return cycle.rate() < (1 - CLEAR_GAIN) * unplanned ? life.ages()[cycle.last()] : Line.NEVER;
  }

  /**
   * The runs say nothing of ages that the period never reaches, so those come from the formulas.
   */
  Line beyondThePeriod(Line line, double downtime) {
    double latest = reach / (1 - line.window());
    if (line.replaceAt() <= latest) {
      return line;
    }
    double age =
        line.replaceAt() == Line.NEVER
            ? Line.NEVER
            : Math.max(
                latest,
                longRunAge(line.source(), downtime) / LineDistribution.falls(line.window()));
    double order =
        Math.max(
            reach,
            age * LineDistribution.falls(line.window())
                - 2 * item.sources().get(line.source()).leadTime());
    return line.withReplaceAt(age).withOrderAge(line.orderAge() > reach ? order : line.orderAge());
  }

  private Cycle cycle(int source, double downtime) {
    List<Cycle> cycles = new ArrayList<>();
    for (Course course : requireNonNull(courses.get(source))) {
      LifeTable.Survival life = course.survival();
      boolean locked = rules.isLocked(Cell.REPLACE_AT);
      double oldest = locked ? rules.held.replaceAt() : rules.oldest(source, course.interval());
      int last = life.stepAt(Math.min(oldest, item.work().lifeLimit()));
      Cycle best = new Cycle(course, last, oldest < Line.NEVER, rate(source, life, last, downtime));
      double worthwhile = best.rate() * (best.planned() ? 1 : 1 - LEAST_GAIN);
      for (int step = 1; step < last && !locked; step++) {
        double rate = rate(source, life, step, downtime);
        if (rate < Math.min(worthwhile, best.rate())) {
          best = new Cycle(course, step, true, rate);
        }
      }
      cycles.add(best);
    }
    return Collections.min(cycles, Comparator.comparingDouble(Cycle::rate));
  }

  private double rate(int source, LifeTable.Survival life, int step, double downtime) {
    double stop = plannedStop(downtime);
    double working = life.working()[step];
    double cost =
        item.sources().get(source).price()
            + (1 - working) * failure(downtime)
            + working * (item.charges().fitting() + stop)
            + life.maintenances()[step] * (item.charges().maintenance() + stop);
    return cost / life.use()[step];
  }

  /** A job that can share a stop pays for a part of it. */
  private double plannedStop(double downtime) {
    if (item.work().online()) {
      return 0;
    }
    double stopped = downtime * item.work().duration();
    return grouped ? setup / 5 + stopped / 2 : setup + stopped;
  }

  private double failure(double downtime) {
    boolean stops = critical || !item.work().online();
    return item.charges().breakdown()
        + (stops ? setup + downtime * item.work().repairDuration() : 0);
  }

  private Option stocked(int index, Cycle cycle, double downtime, int fewest, int most) {
    Item.Source source = item.sources().get(index);
    LifeTable.Survival life = cycle.course().survival();
    int last = cycle.last();
    double end = life.ages()[last];
    double demand = fitted / life.use()[last];
    double failing = 1 - life.working()[last];
    // A part that waits to be replaced costs only the chance that it fails meanwhile.
    double hazard =
        Math.log(life.working()[last - 1] / Math.max(life.working()[last], 1e-300))
            / (end - life.ages()[last - 1]);
    double down = critical ? downtime : downtime / 20;
    double overdue =
        end >= item.work().lifeLimit()
            ? down
            : Math.min(down, hazard * (failure(downtime) + down * source.leadTime() / 4));
    List<Option> options = new ArrayList<>();
    for (double orderAge : orderAges(cycle, source)) {
      Notice notice = Notice.of(life, last, orderAge, source);
      double late = notice.lateFailed() + notice.latePlanned();
      double waiting =
          late == 0 ? 0 : (down * notice.lateFailed() + overdue * notice.latePlanned()) / late;
      double batch = (source.minimumOrder() - 1) / 2.0;
      Pipeline.Holding holding =
          new Pipeline(
                  Math.min(MOST_IN_PIPELINE, demand * late),
                  Math.min(MOST_IN_PIPELINE, demand * notice.early() + batch))
              .best(
                  fewest,
                  most,
                  item.charges().holding(),
                  waiting,
                  demand * failing * item.charges().stockout());
      Line line =
          new Line(
              index,
              holding.stock(),
              orderAge,
              cycle.course().interval(),
              cycle.planned() ? end : Line.NEVER,
              0);
      options.add(new Option(line, fitted * cycle.rate() + holding.rate()));
    }
    return Collections.min(options, Comparator.comparingDouble(Option::rate));
  }

  private double[] orderAges(Cycle cycle, Item.Source source) {
    if (rules.isLocked(Cell.ORDER_AGE)) {
      return new double[] {rules.held.orderAge()};
    }
    LifeTable.Survival life = cycle.course().survival();
    double end = life.ages()[cycle.last()];
    return DoubleStream.concat(
            Arrays.stream(NOTICES).map(leads -> Math.max(0, end - leads * source.leadTime())),
            DoubleStream.of(0.7, 0.4, 0).map(share -> share * life.use()[cycle.last()]))
        .distinct()
        .toArray();
  }
}
