package org.sustain.operations;

import static org.sustain.operations.Engine.lesser;

import java.util.Arrays;

/** What happens to a part: it claims a spare, falls due or goes out, and is worked on. */
final class Workshop {
  private static final int OUT = 1 << JobBoard.OUT;
  private static final int IN_REPAIR = 1 << JobBoard.IN_REPAIR;
  private static final int IN_WORK = 1 << JobBoard.IN_WORK;
  private static final int REPLACE_OPEN = 1 << JobBoard.REPLACE_OPEN;
  private static final int MAINTAIN_OPEN = 1 << JobBoard.MAINTAIN_OPEN;
  private static final int REPLACE_DUE = 1 << JobBoard.REPLACE_DUE;
  private static final int MAINTAIN_DUE = 1 << JobBoard.MAINTAIN_DUE;

  private final Run run;
  private final JobBoard board;
  private final Pins pins;
  private final JobLog log;

  /** The components that may need to order. */
  private final Worklist wanting;

  /**
   * By slot, over all units: how many parts have failed, and until when the tally has their time.
   */
  private final int[] failed;

  private final double[] failedCountedTo;

  Workshop(Run run, JobBoard board, Pins pins) {
    this.run = run;
    this.board = board;
    this.pins = pins;
    Operation operation = run.model.operation;
    wanting = new Worklist(operation.items().size());
    failed = new int[operation.positions().size()];
    failedCountedTo = new double[failed.length];
    log = new JobLog(run);
  }

  void open() {
    log.open();
    Arrays.fill(failed, 0);
  }

  /** Books a part's next event and window afresh, since its ages or its ageing have changed. */
  void review(Part part) {
    advance(part);
    // With no window, a job opens as it falls due, and that is booked already.
    if (part.store.windowed) {
      part.unit.openings.book(part.slot, nextOpening(part));
    }
  }

  /**
   * Acts on every age that the part has reached, and books the next with its unit. Its window stays
   * booked: one that has passed does no harm, as {@link #openWindow} looks at the part again.
   */
  void advance(Part part) {
    double next = Line.NEVER;
    if (part.working) {
      double reach = reach(part);
      double limit = part.store.work.lifeLimit();
      boolean fails = part.failsBy(reach);
      if (fails || limit <= reach) {
        goOut(part, fails);
      } else {
        next = lesser(lesser(part.safeUntil, limit), nextAge(part, reach));
        post(part, reach);
      }
    }
    part.unit.events.book(part.slot, part.clockAt(next));
  }

  /** Opens a window that has been taken off the agenda of a unit that has just stopped. */
  void openWindow(Part part) {
    if (part.working) {
      post(part, reach(part));
    }
    double next = nextOpening(part);
    if (next < Line.NEVER) {
      part.unit.openings.book(part.slot, next);
    }
  }

  /** Takes out a part that had failed before the run began, and so costs it no breakdown. */
  void openFailed(Part part) {
    takeOut(part, true);
  }

  /** Starts the part's job, and says when it will end. */
  double start(Part part) {
    Store store = part.store;
    boolean out = !part.working;
    boolean repair = out && part.broken;
    part.replacing = out || (store.shelf > 0 && part.due.replaceFrom <= reach(part));
    double end = run.now + (repair ? store.work.repairDuration() : store.work.duration());
    if (run.detailed) {
      log.started(part, end);
    }
    if (!out) {
      part.working = false;
      part.broken = false;
      part.unit.health.lose(part.slot, 1);
      store.account.work += part.replacing ? store.charges.fitting() : store.charges.maintenance();
    }
    if (part.replacing) {
      takeSpare(part);
    }
    if (!store.work.online()) {
      part.unit.offlineJobs++;
    }
    board.post(part, repair ? IN_REPAIR : IN_WORK);
    return end;
  }

  void finish(Part part) {
    if (part.broken) {
      countFailed(part.slot, -1);
    }
    if (part.replacing) {
      if (run.countsHazard) {
        part.store.account.hazard += part.hazardMet(run);
      }
      part.renew(run);
    } else {
      part.maintain();
    }
    if (!part.store.work.online()) {
      part.unit.offlineJobs--;
    }
    part.working = true;
    part.unit.health.lose(part.slot, -1);
    pins.hold(part);
    review(part);
  }

  void reconsider(Store store) {
    wanting.add(store.item);
  }

  void reorder(Store[] stores, Bookings deliveries) {
    while (!wanting.isEmpty()) {
      stores[wanting.take()].reorder(deliveries);
    }
  }

  /** Counts the time so far of the failed parts that are not yet replaced. */
  void countTimeFailed() {
    for (int slot = 0; slot < failed.length; slot++) {
      countFailed(slot, 0);
    }
  }

  /** Adds the hazard met by the parts that are still fitted, and stops counting. */
  void countHazard(Unit[] units) {
    for (Unit unit : units) {
      for (Part part : unit.parts) {
        part.store.account.hazard += part.hazardMet(run);
      }
    }
    run.countsHazard = false;
  }

  private void countFailed(int slot, int change) {
    run.tally.count(
        run.model.positionOf[slot],
        Tally.Share.TIME_FAILED,
        failed[slot] * (run.now - failedCountedTo[slot]));
    failedCountedTo[slot] = run.now;
    failed[slot] += change;
  }

  private static double nextAge(Part part, double reach) {
    return lesser(
        ahead(part.due.claimAt, reach),
        lesser(ahead(part.due.replaceAt, reach), ahead(part.maintainAt(), reach)));
  }

  /** On its unit's clock. */
  private double nextOpening(Part part) {
    double reach = reach(part);
    double age = lesser(ahead(part.due.replaceFrom, reach), ahead(part.maintainFrom(), reach));
    return part.working ? part.clockAt(age) : Line.NEVER;
  }

  private static double ahead(double age, double reach) {
    return age > reach ? age : Line.NEVER;
  }

  /**
   * 1 if the age is reached, and otherwise 0. With {@code <=} here, Java 17 compiles much of the
   * engine twice, which slows a first answer by a tenth.
   */
  private static int reached(double age, double reach) {
    return (int) (~Double.doubleToRawLongBits(reach - age) >>> 63);
  }

  private void post(Part part, double reach) {
    int states =
        (REPLACE_OPEN * reached(part.due.replaceFrom, reach))
            | (MAINTAIN_OPEN * reached(part.maintainFrom(), reach))
            | (REPLACE_DUE * reached(part.due.replaceAt, reach))
            | (MAINTAIN_DUE * reached(part.maintainAt(), reach));
    if (part.due.claimAt <= reach) {
      claim(part);
    }
    int fallingDue = states & ~part.posted & (REPLACE_DUE | MAINTAIN_DUE);
    if (run.detailed && (fallingDue & MAINTAIN_DUE) != 0) {
      log.wantsMaintenance(part);
    }
    if ((fallingDue & REPLACE_DUE) != 0 && !part.waiting) {
      part.store.account.lateParts += part.store.shelf == 0 ? 1 : 0;
      need(part);
    }
    board.post(part, states);
  }

  private void goOut(Part part, boolean broken) {
    Store store = part.store;
    store.account.work += broken ? store.charges.breakdown() : store.charges.fitting();
    if (broken) {
      store.account.failures++;
      run.tally.count(position(part), Tally.Share.FAILURES, 1);
    }
    if (store.shelf == 0) {
      store.account.stockouts++;
      store.account.stockoutCost += store.charges.stockout();
      run.tally.count(position(part), Tally.Share.STOCKOUTS, 1);
    }
    takeOut(part, broken);
  }

  private void takeOut(Part part, boolean broken) {
    if (run.detailed) {
      run.journal.wentOut(part.unit.index, position(part), run.now, broken);
    }
    part.working = false;
    part.broken = broken;
    part.outAt = run.instants;
    if (broken) {
      countFailed(part.slot, 1);
    }
    part.unit.health.lose(part.slot, 1);
    claim(part);
    if (!part.waiting) {
      need(part);
    }
    board.post(part, OUT);
  }

  private void claim(Part part) {
    if (!part.claimed) {
      part.claimed = true;
      part.store.claims++;
      reconsider(part.store);
    }
  }

  /** Counts the one time in its life that the part needs a spare. */
  private void need(Part part) {
    Store store = part.store;
    part.waiting = true;
    if (run.detailed) {
      log.wantsReplacement(part);
    }
    store.waiting++;
    store.account.needs++;
    store.account.shortages += store.shelf == 0 ? 1 : 0;
  }

  private void takeSpare(Part part) {
    Store store = part.store;
    if (!part.waiting) {
      need(part);
    }
    part.waiting = false;
    store.waiting--;
    store.take();
    if (part.claimed) {
      part.claimed = false;
      store.claims--;
    } else {
      reconsider(store);
    }
  }

  /** A little beyond the part's age, and beyond what its unit's agendas may have rounded off. */
  private double reach(Part part) {
    return part.age() * (1 + 1e-14) + 1.5 * run.instant;
  }

  private int position(Part part) {
    return run.model.positionOf[part.slot];
  }
}
