package org.sustain.operations;

import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One unit in a run. Its parts' events are booked on its own clock of use, so stopping it and
 * starting it again touches none of them.
 */
final class Unit {
  final int index;
  final Part[] parts;
  final Health health;

  /** By slot, when its part next fails, claims a spare or falls due. */
  final Agenda events;

  /** By slot, when a window next opens. That matters only once the unit has stopped. */
  final Agenda openings;

  /** The time that it has run. */
  double clock;

  boolean stopped;

  /** The key to the random numbers of its parts in this run. */
  long luck;

  /** The jobs under way that it cannot run during. */
  int offlineJobs;

  /** While it is stopped, why, and because of which part. */
  Cause cause = Cause.OUTAGE;

  @Nullable Part culprit;

  private final Run run;

  private double countedTo;

  /** Calls {@code review} for each part that starts or stops ageing. */
  Unit(Run run, int index, Store[] stores, Consumer<Part> review) {
    this.run = run;
    this.index = index;
    Model model = run.model;
    parts = new Part[model.itemOf.length];
    Arrays.setAll(parts, slot -> part(stores[model.itemOf[slot]], slot));
    events = new Agenda(parts.length);
    openings = new Agenda(parts.length);
    health =
        new Health(
            model.diagram,
            (slot, ages) -> {
              parts[slot].setAgeing(ages);
              review.accept(parts[slot]);
            });
  }

  void open(long key) {
    luck = key;
    clock = 0;
    countedTo = 0;
    stopped = false;
    offlineJobs = 0;
    health.reset();
    events.reset(parts.length);
    openings.reset(parts.length);
  }

  /** The part that is in this slot at the start. */
  Operation.Fitted fitted(int slot) {
    return run.model.fitted[index][slot];
  }

  boolean canRun() {
    return offlineJobs == 0 && health.holds();
  }

  /** Counts the time up to this as use, or as downtime. */
  void catchUp(double time) {
    double passed = time - countedTo;
    countedTo = time;
    if (!stopped) {
      clock += passed;
      return;
    }
    run.tally.countDowntime(cause, passed);
    if (culprit != null) {
      culprit.store.account.downtime += passed;
      culprit.store.account.waiting += cause == Cause.WAITING_FOR_PART ? passed : 0;
      run.tally.count(
          run.model.positionOf[culprit.slot],
          cause.isUnplanned() ? Tally.Share.UNPLANNED_DOWNTIME : Tally.Share.PLANNED_DOWNTIME,
          passed);
    }
  }

  private Part part(Store store, int slot) {
    Hazard hazard = run.model.hazards[store.item];
    return hazard == null
        ? new Part(this, store, slot)
        : new WearingPart(this, store, slot, hazard);
  }
}
