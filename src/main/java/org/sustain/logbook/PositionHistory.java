package org.sustain.logbook;

import java.time.LocalDate;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Limits;
import org.sustain.project.LogEntry;
import org.sustain.project.Offer;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.UseCalendar;

/** The parts at one position of one unit, one after another, as the log is replayed. */
final class PositionHistory {

  final int unit;
  final Component component;

  /**
   * The position with the part that the project gives for its start, with any dates turned into
   * ages.
   */
  final Position given;

  private final boolean givenAged;
  private final Meter meter;
  private final long start;
  private final ReplayListener listener;
  private final Wear wear = new Wear();

  private boolean started;
  private boolean aged;
  private long day;
  private double age;
  private double watchedFrom;
  private OptionalDouble maintainedAt = OptionalDouble.empty();
  private OptionalDouble maintenances = OptionalDouble.empty();
  private String supplier = "";
  private @Nullable LocalDate failedOn;

  PositionHistory(
      int unit,
      Position position,
      Component component,
      UseCalendar calendar,
      Meter meter,
      ReplayListener listener) {
    this.unit = unit;
    this.component = component;
    this.meter = meter;
    this.listener = listener;
    givenAged = position.part().hasAge();
    given =
        position.dating().hasDate()
            ? position.withPart(position.part().inFigures(calendar))
            : position;
    start = calendar.start().map(LocalDate::toEpochDay).orElse(0L);
    day = Long.MIN_VALUE;
  }

  void fail(LogEntry entry) {
    moveTo(entry.date().toEpochDay());
    if (failedOn == null) {
      endStretch(true);
      failedOn = entry.date();
      listener.happened(this, entry, false);
    }
  }

  /** A failed part that is maintained is mended, and keeps its age. */
  void maintain(LogEntry entry) {
    work(entry);
    if (maintenances.isPresent() || maintainedAt.orElse(0) == 0) {
      maintenances = OptionalDouble.of(Math.min(Limits.TRIGGERS, maintenances.orElse(0) + 1));
    }
    maintainedAt = OptionalDouble.of(age);
    wear.maintain();
  }

  void replace(LogEntry entry, String from) {
    work(entry);
    aged = true;
    age = 0;
    watchedFrom = 0;
    maintainedAt = OptionalDouble.empty();
    maintenances = OptionalDouble.empty();
    supplier = from;
    wear.clear();
  }

  void read(LogEntry entry, Condition condition) {
    moveTo(entry.date().toEpochDay());
    wear.read(
        condition,
        new Status.Reading(condition.id(), Optional.of(entry.date()), entry.value().orElseThrow()),
        useFor(condition));
  }

  Status.Part finish(long today) {
    moveTo(today);
    endStretch(false);
    if (failedOn != null) {
      listener.wasDown(this, failedOn.toEpochDay(), today);
    }
    OptionalDouble speed =
        component.monitored() ? wear.speed(component.wearSpread()) : OptionalDouble.empty();
    PartState part =
        new PartState(
            age,
            maintainedAt,
            maintenances,
            wear.carried(this::useFor, speed.orElse(1)),
            Optional.of(supplier),
            given.dating());
    return new Status.Part(
        given.withPart(part), aged, Optional.ofNullable(failedOn), speed, wear.latest());
  }

  private void work(LogEntry entry) {
    moveTo(entry.date().toEpochDay());
    endStretch(false);
    listener.happened(this, entry, failedOn != null);
    if (failedOn != null) {
      listener.wasDown(this, failedOn.toEpochDay(), day);
      failedOn = null;
    }
  }

  private void moveTo(long later) {
    if (!started && later >= start) {
      started = true;
      runTo(start);
      // At the start, the age that the project gives wins. Earlier entries set the age only if it
      // gives none.
      if (givenAged || !aged) {
        endStretch(false);
        becomeGiven();
      }
    }
    runTo(later);
  }

  private void runTo(long later) {
    if (failedOn == null && day != Long.MIN_VALUE) {
      age += meter.between(day, later);
    }
    day = later;
  }

  private void becomeGiven() {
    aged = givenAged;
    age = given.age();
    watchedFrom = age;
    maintainedAt = given.maintainedAt();
    maintenances = given.maintenances();
    supplier = given.supplier().orElse("");
    wear.clear();
    for (Condition condition : component.conditions()) {
      Double value = given.readings().get(condition.id());
      if (value != null) {
        wear.read(
            condition,
            new Status.Reading(condition.id(), Optional.empty(), value),
            useFor(condition));
      }
    }
  }

  private void endStretch(boolean failed) {
    if (aged && listener != ReplayListener.NONE && (age > watchedFrom || failed)) {
      double beta = component.offerFrom(supplier).map(Offer::beta).orElse(0.0);
      listener.ran(
          new ReplayListener.Stretch(
              component, watchedFrom, age, maintainedAt.orElse(0), beta, failed));
    }
    watchedFrom = age;
  }

  private double useFor(Condition condition) {
    return condition.restored() ? age - maintainedAt.orElse(0) : age;
  }
}
