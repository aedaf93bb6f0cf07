package org.sustain.strategy;

import java.util.ArrayList;
import java.util.List;
import org.sustain.operations.Item;
import org.sustain.operations.Line;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.sampling.KeyedRandom;

/**
 * Where one component's best line is thought to lie. Lines are drawn from around there, and the
 * distribution moves toward those that did better than the others with the same luck: REINFORCE,
 * from Williams (1992).
 */
final class LineDistribution {
  static final double WIDEST_WINDOW = 0.9;

  /**
   * Jobs fall about this far into their windows. Holding that age still lets a window move alone.
   */
  private static final double INTO_WINDOW = 0.6;

  /**
   * Draws are put on a grid, so that a last digit that differs between machines changes nothing.
   */
  private static final double GRID = 4096;

  /**
   * One part in fifty lives to this cumulative hazard, so an age beyond it might as well be never.
   */
  private static final double UNREACHED_HAZARD = 4;

  /** Windows and notices, which are shares, move less than logarithms of age; stocks move more. */
  private static final double SHARE_PACE = 0.7;

  private static final double STOCK_PACE = 8;

  private final Renewal renewal;
  private final LineRules rules;
  private final double period;
  private final List<SupplyOption> supplies = new ArrayList<>();

  /** The logarithms of the ages at which jobs really fall, for a supplier whose β is 0. */
  private final Parameter replacement;

  private final Parameter maintenance;
  private final Parameter window;
  private final boolean maintained;

  /** The logarithm of an age that hardly any part reaches. */
  private final double logOldest;

  private SupplyOption leader;
  private double price;

  /** A line, and the standard normal numbers that made it. */
  record Draw(
      Line line,
      SupplyOption supply,
      double replacement,
      double maintenance,
      double window,
      double notice,
      double stock) {}

  /**
   * What came of a draw. The fleet's figures judge the timing of its jobs. The component's own are
   * far less noisy, and enough to judge its supply.
   */
  record Outcome(double cost, double downtime, double ownCost, double ownDowntime) {
    Outcome plus(Outcome other, double times) {
      return new Outcome(
          cost + times * other.cost,
          downtime + times * other.downtime,
          ownCost + times * other.ownCost,
          ownDowntime + times * other.ownDowntime);
    }
  }

  /**
   * How a step is taken.
   *
   * @param spread of the draws, in logarithms of age
   * @param exploring the most that the supplies other than the leader are tried, together
   * @param weight of this step in the averages
   */
  record Pace(double spread, double rate, double exploring, double weight) {}

  /** Starts from this line, with the other supplies as the formulas have them at this price. */
  LineDistribution(Renewal renewal, Line start, double downtime, double period) {
    this.renewal = renewal;
    this.period = period;
    rules = renewal.rules();
    Item item = rules.item;
    maintained = item.isRestorable();
    logOldest = Math.log(item.life().baseline().ageAt(6));
    double falls = falls(start.window());
    double age = Math.min(start.replaceAt() * falls, Math.exp(logOldest) * stretch(start.source()));
    replacement = new Parameter(Math.log(age / stretch(start.source())));
    maintenance =
        new Parameter(
            Math.log(
                Math.min(
                    start.maintainEvery() * falls, 1.2 * Math.min(age, 2 * rules.typicalLife))));
    window = new Parameter(start.window());
    leader =
        new SupplyOption(
            start.source(),
            start.stock(),
            notice(start.orderAge(), age),
            renewal.longWait(start.source(), downtime));
    reprice(downtime);
  }

  /**
   * The line that the formulas give at this price, with a window where there are stops to share.
   */
  static Line guess(Renewal renewal, double downtime) {
    Line plain = renewal.options(downtime).get(0).line();
    LineRules rules = renewal.rules();
    double window =
        rules.isLocked(Cell.WINDOW)
            ? rules.held.window()
            : renewal.window(plain.source(), downtime);
    return written(rules, plain, window);
  }

  /** The line whose jobs fall, with this window, about where the plain one's fall with none. */
  static Line written(LineRules rules, Line plain, double window) {
    double falls = falls(window);
    double orderAge =
        plain.orderAge() >= plain.replaceAt() || plain.orderAge() > 3 * rules.typicalLife
            ? Line.NEVER
            : plain.orderAge();
    return rules.written(
        new Line(
            plain.source(),
            plain.stock(),
            orderAge,
            plain.maintainEvery() / falls,
            plain.replaceAt() / falls,
            window));
  }

  /** The share of its due age at which a job with this window usually falls. */
  static double falls(double window) {
    return 1 - INTO_WINDOW * window;
  }

  /** Takes the formulas' view of the other supplies at a new price of downtime. */
  void reprice(double downtime) {
    price = downtime;
    List<Renewal.Option> options = renewal.options(downtime);
    double best = options.get(0).rate();
    double own =
        options.stream()
            .filter(option -> isLeader(option.line()))
            .mapToDouble(Renewal.Option::rate)
            .findFirst()
            .orElse(best);
    supplies.clear();
    supplies.add(leader);
    for (Renewal.Option option : options) {
      Line line = option.line();
      if (!isLeader(line)) {
        double age = Math.min(line.replaceAt(), Math.exp(logOldest) * stretch(line.source()));
        SupplyOption supply =
            new SupplyOption(
                line.source(),
                line.stock(),
                notice(line.orderAge(), age),
                renewal.longWait(line.source(), downtime));
        double excess = (option.rate() - own) * period;
        supply.expect(Math.max(0, excess), 0.08 * best * period + 0.6 * Math.abs(excess));
        supplies.add(supply);
      }
    }
  }

  Draw draw(KeyedRandom random, Pace pace) {
    double left = random.uniform();
    SupplyOption supply = leader;
    for (SupplyOption other : supplies) {
      left -= other == leader ? 0 : other.chance;
      if (left < 0) {
        supply = other;
        break;
      }
    }
    double replace = random.nextGaussian();
    double maintain = random.nextGaussian();
    double wide = random.nextGaussian();
    double notice = random.nextGaussian();
    double stock = random.nextGaussian();
    double spread = pace.spread();
    Line line =
        line(
            supply,
            replacement.value() + spread * replace,
            maintenance.value() + spread * maintain,
            window.value() + SHARE_PACE * spread * wide,
            supply.notice.value() + SHARE_PACE * spread * notice,
            supply.stock.value() + stockSpread(supply) * stock);
    return new Draw(rules.fitted(line), supply, replace, maintain, wide, notice, stock);
  }

  /** Learns from draws that met the same luck. */
  void learn(Draw[] draws, Outcome[] outcomes) {
    Outcome usual = new Outcome(0, 0, 0, 0);
    int leaders = 0;
    for (int i = 0; i < draws.length; i++) {
      if (draws[i].supply() == leader) {
        usual = usual.plus(outcomes[i], 1);
        leaders++;
      }
    }
    for (int i = 0; i < draws.length && leaders > 0; i++) {
      Draw draw = draws[i];
      SupplyOption supply = draw.supply();
      Outcome excess = outcomes[i].plus(usual, -1.0 / leaders);
      double own = excess.ownCost();
      if (supply == leader) {
        replacement.observe(draw.replacement(), excess.cost(), excess.downtime());
        maintenance.observe(draw.maintenance(), excess.cost(), excess.downtime());
        window.observe(draw.window(), excess.cost(), excess.downtime());
      } else {
        supply.observe(own);
        own -= supply.excess;
      }
      supply.notice.observe(draw.notice(), own, excess.ownDowntime());
      supply.stock.observe(draw.stock(), own, excess.ownDowntime());
    }
  }

  void step(Pace pace, double kept) {
    double rate = pace.rate();
    double weight = pace.weight();
    double falls = falls(Math.max(0, window.value()));
    double limit =
        Math.log(
            rules.oldest(
                    leader.source, maintained ? Math.exp(maintenance.value()) / falls : Line.NEVER)
                * falls
                / stretch(leader.source));
    double youngest = Math.log(rules.typicalLife / 50);
    replacement.step(
        rate, weight, Math.min(youngest, limit), Math.min(logOldest, limit + pace.spread()));
    maintenance.step(rate, weight, youngest, Math.max(youngest, replacement.value() + 0.4));
    window.step(SHARE_PACE * rate, weight, -0.05, WIDEST_WINDOW);
    for (SupplyOption supply : supplies) {

      supply.notice.step(SHARE_PACE * rate, weight, 1 - 1 / falls - 0.05, 1.05);
      supply.stock.step(STOCK_PACE * rate * stockSpread(supply), weight, 0.7, LineRules.MOST_STOCK);
      supply.update(kept);
    }
    changeLeader();
    double promise =
        supplies.stream()
            .filter(supply -> supply != leader)
            .mapToDouble(SupplyOption::promise)
            .sum();
    supplies.forEach(
        supply -> supply.chance = pace.exploring() * supply.promise() / Math.max(1, promise));
  }

  /**
   * The best line as it now seems, in round numbers, {@linkplain Parameter#leaning leaning} so far.
   */
  Line best(double lean) {
    Line line =
        line(
            leader,
            replacement.leaning(lean),
            maintenance.leaning(lean),
            window.leaning(lean),
            leader.notice.leaning(lean),
            leader.stock.leaning(STOCK_PACE * stockSpread(leader) * lean));
    ProportionalHazards life = rules.item.life();
    double unreached = life.baseline().ageAt(UNREACHED_HAZARD) * stretch(leader.source);
    boolean wears = life.baseline().shape() > 1 || !life.covariates().isEmpty();
    if (!wears || line.replaceAt() * (1 - line.window()) > unreached) {
      line = line.withReplaceAt(Line.NEVER);
    }
    return rules.written(
        renewal.beyondThePeriod(
            line.orderAge() > unreached ? line.withOrderAge(Line.NEVER) : line, price));
  }

  private void changeLeader() {
    SupplyOption best = leader;
    for (SupplyOption supply : supplies) {
      if (supply != leader
          && supply.excess < -supply.error
          && (best == leader || supply.excess < best.excess)) {
        best = supply;
      }
    }
    if (best == leader) {
      return;
    }
    double gain = -best.excess;
    double error = best.error;
    leader.expect(0, 0);
    for (SupplyOption supply : supplies) {
      supply.expect(supply.excess + gain, 2 * Math.hypot(supply.error, error));
    }
    leader = best;
  }

  private Line line(
      SupplyOption supply,
      double logAge,
      double logInterval,
      double width,
      double notice,
      double stock) {
    double share =
        rules.isLocked(Cell.WINDOW)
            ? rules.held.window()
            : onGrid(Math.max(0, Math.min(WIDEST_WINDOW, width)));
    double falls = falls(share);
    double age =
        rules.isLocked(Cell.REPLACE_AT) && rules.held.replaceAt() < Line.NEVER
            ? rules.held.replaceAt() * falls
            : StrictMath.exp(onGrid(logAge)) * stretch(supply.source);
    double interval = maintained ? StrictMath.exp(onGrid(logInterval)) / falls : Line.NEVER;
    return new Line(
        supply.source,
        supply.stocked ? (int) Math.max(1, Math.rint(stock)) : 0,
        age * Math.max(0, 1 - onGrid(notice)),
        interval,
        age / falls,
        share);
  }

  /** How much longer this supplier's parts live. */
  private double stretch(int source) {
    return StrictMath.exp(
        -rules.item.sources().get(source).beta() / rules.item.life().baseline().shape());
  }

  private boolean isLeader(Line line) {
    return line.source() == leader.source && (line.stock() > 0) == leader.stocked;
  }

  private static double stockSpread(SupplyOption supply) {
    return Math.max(0.35, 0.15 * Math.sqrt(supply.stock.value()));
  }

  private static double notice(double orderAge, double age) {
    return Math.max(-0.1, 1 - orderAge / age);
  }

  private static double onGrid(double value) {
    return Math.rint(value * GRID) / GRID;
  }
}
