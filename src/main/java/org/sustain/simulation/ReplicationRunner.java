package org.sustain.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.sampling.KeyedRandom;

/** Simulates runs of one programme, a position at a time, on one thread. */
final class ReplicationRunner {
  private static final int STEPS_BETWEEN_CHECKS = 1 << 12;

  /** A part ordered exactly one fixed lead time ahead must not be late by rounding. */
  private static final double ROUNDING = 1e-12;

  private final SimulationProblem problem;
  private final Programme programme;
  private final double mostSteps;
  private final BooleanSupplier abandoned;
  private final double[] shutdowns;
  private final boolean[] held;
  private final KeyedRandom seeds = new KeyedRandom();
  private final RandomStream lifeRandom = new RandomStream();
  private final RandomStream leadRandom = new RandomStream();
  private final FailureAges failureAges = new FailureAges(lifeRandom, () -> spend(1));
  private final List<DoubleSupplier> leadTimes;
  private final Outages outages;
  private final Ledger ledger;
  private double plannedDowntime;
  private int position;
  private long steps;
  private long nextCheck;

  ReplicationRunner(
      SimulationProblem problem, Programme programme, double mostSteps, BooleanSupplier abandoned) {
    this.mostSteps = mostSteps;
    this.problem = problem;
    this.programme = programme;
    this.abandoned = abandoned;
    shutdowns = programme.shutdowns().stream().mapToDouble(Double::doubleValue).toArray();
    held = new boolean[shutdowns.length];
    leadTimes = problem.slots().stream().map(slot -> leadRandom.leadTimes(slot.supply())).toList();
    outages = new Outages(problem);
    ledger = new Ledger(problem.slots().size());
  }

  Ledger ledger() {
    return ledger;
  }

  /** One run. Given the same seed, every programme's positions draw the same numbers. */
  void play(long seed) {
    ledger.startRun();
    Arrays.fill(held, false);
    plannedDowntime = 0;
    steps = 0;
    nextCheck = 0;
    seeds.start(seed);
    for (position = 0; position < problem.slots().size(); position++) {
      lifeRandom.setSeed(seeds.nextLong());
      leadRandom.setSeed(seeds.nextLong());
      new History(problem.slots().get(position)).play();
    }
    Outages.Total failed = outages.close(ledger.positions().failureDowntime);
    double downtime = failed.downtime() + plannedDowntime;
    ledger.add(Quantity.FAILURE_DOWNTIME, failed.downtime());
    ledger.add(Quantity.PLANNED_DOWNTIME, plannedDowntime);
    // Schedules count time in use, so a shutdown stops the clock and adds to the horizon.
    ledger.add(Quantity.UNAVAILABILITY, downtime / (problem.horizon() + plannedDowntime));
    ledger.charge(
        Quantity.STOPPAGE_COST,
        problem.setupPenalty() * failed.stops() + problem.downtimePenalty() * downtime);
  }

  private void spend(int more) {
    steps += more;
    if (steps > nextCheck) {
      nextCheck = steps + STEPS_BETWEEN_CHECKS;
      if (abandoned.getAsBoolean()) {
        throw new CancellationException();
      }
      if (steps > mostSteps) {
        throw new Overrun(position);
      }
    }
  }

  /** What befalls the current position, from now to the horizon. */
  private final class History {
    private final Slot slot;
    private final Slot.Supply supply;
    private final JobQueue jobQueue;

    /** When each spare that is ordered and not yet used arrives. */
    private final Queue<Double> spares = new PriorityQueue<>(2);

    private ProportionalHazards part;
    private double installed;
    private double now;

    History(Slot slot) {
      this.slot = slot;
      supply = slot.supply();
      jobQueue =
          new JobQueue(
              shutdowns,
              problem.horizon(),
              slot.routine(),
              programme.jobs().getOrDefault(position, List.of()));
      part = slot.fitted();
      installed = -slot.age();
    }

    void play() {
      double horizon = problem.horizon();
      while (now <= horizon) {
        Programme.Job job = jobQueue.next();
        double until = job == null ? horizon : shutdowns[job.shutdown()];
        double failure =
            Math.max(now, installed + failureAges.draw(part, now - installed, until - installed));
        advance(Math.min(failure, until));
        if (failure < until) {
          fail();
        } else if (job == null) {
          break;
        } else {
          attempt(job);
        }
      }
      spares.forEach(arrival -> chargeHolding(arrival, horizon));
    }

    /** Moves on to this time, placing the orders that fall due on the way. */
    private void advance(double time) {
      for (double due = nextOrder(); due <= time; due = nextOrder()) {
        order(Math.max(now, due));
      }
      now = time;
    }

    private double nextOrder() {
      spend(1 + spares.size() / 8);
      double forShutdown = jobQueue.replacement(spares.size()) - supply.notice();
      return spares.isEmpty() ? Math.min(forShutdown, installed + supply.orderAge()) : forShutdown;
    }

    private void order(double time) {
      spares.add(time + leadTimes.get(position).getAsDouble());
    }

    private void fail() {
      ledger.add(Quantity.FAILURES, 1);
      ledger.positions().failures[position]++;
      ledger.charge(Quantity.WORK_COST, slot.charges().failure());
      if (spares.isEmpty() || spares.element() > now) {
        ledger.add(Quantity.STOCKOUTS, 1);
        ledger.positions().stockouts[position]++;
        ledger.charge(Quantity.STOCKOUT_COST, supply.stockout());
      }
      if (spares.isEmpty()) {
        order(now);
      }
      double repaired = Math.max(now, spares.element()) + slot.duration();
      double end = Math.min(repaired, problem.horizon());
      outages.add(position, now, end);
      ledger.positions().timeFailed[position] += end - now;
      fitSpare(repaired);
      jobQueue.restart(repaired);
    }

    private void attempt(Programme.Job job) {
      if (!job.replacement()) {
        part = part.maintainedAt(now - installed, job.skipped());
        ledger.charge(Quantity.WORK_COST, slot.charges().maintenance());
      } else if (spares.element() <= now * (1 + ROUNDING)) {
        fitSpare(now);
        ledger.charge(Quantity.WORK_COST, slot.charges().replacement());
      } else {
        ledger.add(Quantity.LATE_PARTS, 1);
        jobQueue.postpone(spares.element());
        return;
      }
      jobQueue.done();
      double stopped = problem.gamma() * slot.duration();
      plannedDowntime += stopped;
      ledger.positions().plannedDowntime[position] += stopped;
      if (!held[job.shutdown()]) {
        held[job.shutdown()] = true;
        ledger.add(Quantity.SHUTDOWNS, 1);
        ledger.charge(Quantity.STOPPAGE_COST, problem.setupPenalty());
      }
    }

    /** Takes the first spare to arrive, which starts work at this time. */
    private void fitSpare(double time) {
      chargeHolding(spares.remove(), now);
      ledger.charge(Quantity.PARTS_COST, supply.price());
      part = slot.fresh();
      installed = time;
      now = time;
    }

    private void chargeHolding(double arrival, double until) {
      ledger.charge(Quantity.HOLDING_COST, supply.holding() * Math.max(0, until - arrival));
    }
  }
}
