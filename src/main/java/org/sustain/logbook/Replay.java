package org.sustain.logbook;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Log;
import org.sustain.project.LogEntry;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.project.Unit;
import org.sustain.project.UseCalendar;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Plays a valid project's log in date order, and within a day in the order that it was entered. */
final class Replay {

  /** The most spellings to suggest, since each suggestion compares every id. */
  private static final int MOST_SUGGESTIONS = 50;

  private final Project project;
  private final UseCalendar calendar;
  private final Log log;
  private final ReplayListener listener;
  private final List<Unit> fleet;
  private final List<Position> positions;
  private final Map<String, Integer> unitIndices = new HashMap<>();
  private final Map<String, Integer> positionIndices = new HashMap<>();
  private final Map<String, Component> components = new HashMap<>();
  private final Map<String, Shelf> shelves = new LinkedHashMap<>();
  private final List<SuspectEntry> doubts = new ArrayList<>();

  /** By unit and position; a unit's own is at position −1. */
  private final Map<List<Integer>, Meter> meters = new HashMap<>();

  private final List<List<PositionHistory>> histories = new ArrayList<>();

  Replay(Project project, ReplayListener listener) {
    this.project = project;
    this.listener = listener;
    calendar = project.calendar();
    log = project.log();
    fleet = project.fleet();
    positions = project.positions();
    fleet.forEach(unit -> unitIndices.put(unit.name(), unitIndices.size()));
    positions.forEach(position -> positionIndices.put(position.id(), positionIndices.size()));
    for (Component component : project.components()) {
      components.put(component.id(), component);
      shelves.put(component.id(), new Shelf(component, calendar));
    }
  }

  Status play() {
    int[] order = inDateOrder();
    // Meters come first, because a reading also tells of the days before it.
    for (int index : order) {
      if (log.get(index).event() == LogEntry.Event.METER) {
        readMeter(index, log.get(index));
      }
    }
    IntStream.range(0, fleet.size()).forEach(unit -> histories.add(historiesOf(unit)));
    for (int index : order) {
      LogEntry entry = log.get(index);
      if (entry.event().isAboutStock()) {
        playStock(index, entry);
      } else if (entry.event() != LogEntry.Event.METER) {
        playPart(index, entry);
      }
    }
    long today = calendar.start().isPresent() ? calendar.planStart().toEpochDay() : 0;
    List<Status.UnitStatus> units =
        IntStream.range(0, fleet.size())
            .mapToObj(
                unit ->
                    new Status.UnitStatus(
                        fleet.get(unit).name(),
                        histories.get(unit).stream()
                            .map(history -> history.finish(today))
                            .toList()))
            .toList();
    Map<String, Status.Stock> stock = new LinkedHashMap<>();
    shelves.forEach((id, shelf) -> stock.put(id, shelf.stock()));
    doubts.sort(Comparator.comparingInt(SuspectEntry::index));
    return new Status(units, Collections.unmodifiableMap(stock), List.copyOf(doubts));
  }

  /** The indices of the entries up to today. */
  private int[] inDateOrder() {
    long[] keys = new long[log.size()];
    int count = 0;
    for (int index = 0; index < keys.length; index++) {
      LocalDate date = log.get(index).date();
      if (date.isAfter(calendar.planStart())) {
        doubts.add(
            new SuspectEntry(
                index,
                SuspectEntry.Kind.AFTER_TODAY,
                "It is dated %s, but today is %s. Is the date wrong, or should today move forward?"
                    .formatted(Figures.date(date), Figures.date(calendar.planStart()))));
      } else {
        keys[count++] = (date.toEpochDay() << Integer.SIZE) | index;
      }
    }
    Arrays.sort(keys, 0, count);
    return Arrays.stream(keys, 0, count).mapToInt(key -> (int) key).toArray();
  }

  private List<PositionHistory> historiesOf(int unit) {
    Meter own = meters.getOrDefault(List.of(unit, -1), new Meter(calendar.usePerDay().orElse(0)));
    return IntStream.range(0, positions.size())
        .mapToObj(
            i ->
                new PositionHistory(
                    unit,
                    fleet.get(unit).at(positions.get(i)),
                    requireNonNull(components.get(positions.get(i).component())),
                    calendar,
                    meters.getOrDefault(List.of(unit, i), own),
                    listener))
        .toList();
  }

  private void readMeter(int index, LogEntry entry) {
    Integer unit = unitOf(index, entry);
    Integer position =
        entry.position().isEmpty()
            ? Integer.valueOf(-1)
            : find(index, "position", entry.position(), positionIndices);
    if (unit == null || position == null) {
      return;
    }
    meters
        .computeIfAbsent(
            List.of(unit, position), first -> new Meter(calendar.usePerDay().orElseThrow()))
        .read(entry)
        .ifPresent(
            before ->
                doubts.add(
                    new SuspectEntry(
                        index,
                        SuspectEntry.Kind.METER_BACKWARDS,
                        "The hour meter of %s reads %s on %s, less than %s on %s. Is one of the two mistyped, or is it a new meter?"
                            .formatted(
                                position < 0 ? fleet.get(unit).name() : entry.position(),
                                Figures.grouped(entry.value().orElseThrow()),
                                Figures.date(entry.date()),
                                Figures.grouped(before.value().orElseThrow()),
                                Figures.date(before.date())))));
  }

  private void playPart(int index, LogEntry entry) {
    Integer unit = unitOf(index, entry);
    Integer position =
        unit == null ? null : find(index, "position", entry.position(), positionIndices);
    if (unit == null || position == null) {
      return;
    }
    PositionHistory history = histories.get(unit).get(position);
    switch (entry.event()) {
      case FAILED -> history.fail(entry);
      case MAINTAINED -> history.maintain(entry);
      case REPLACED -> {
        history.replace(entry, supplierOf(entry, history.component));
        requireNonNull(shelves.get(history.component.id())).take(entry);
      }
      default -> read(index, entry, history);
    }
  }

  private void read(int index, LogEntry entry, PositionHistory history) {
    for (Condition condition : history.component.conditions()) {
      if (condition.id().equals(entry.condition())) {
        history.read(entry, condition);
        return;
      }
    }
    doubtUnknown(
        index,
        "condition of " + history.component.label() + " called",
        entry.condition(),
        history.component.conditions().stream().map(Condition::id).toList());
  }

  /** Spares count as the strategy's supplier's, unless the entry says otherwise. */
  private String supplierOf(LogEntry replacement, Component component) {
    StrategyLine line = project.decisions().strategy().get(component.id());
    return replacement.supplier().isEmpty() && line != null
        ? line.supplier()
        : replacement.supplier();
  }

  private void playStock(int index, LogEntry entry) {
    Shelf shelf = find(index, "component", entry.component(), shelves);
    if (shelf == null) {
      return;
    }
    switch (entry.event()) {
      case ORDERED -> shelf.order(index, entry);
      case COUNTED -> shelf.count(entry);
      default -> {
        int unordered = shelf.deliver(entry);
        if (unordered > 0 && !entry.confirmed()) {
          doubts.add(
              new SuspectEntry(
                  index,
                  SuspectEntry.Kind.NOT_ORDERED,
                  "The delivery of %s on %s has %s that nobody ordered. Is the order missing from the log, or did it come without one?"
                      .formatted(
                          entry.component(),
                          Figures.date(entry.date()),
                          Figures.count(unordered, "part"))));
        }
      }
    }
  }

  private @Nullable Integer unitOf(int index, LogEntry entry) {
    return entry.unit().isEmpty()
        ? Integer.valueOf(0)
        : find(index, "unit", entry.unit(), unitIndices);
  }

  private <T> @Nullable T find(int index, String kind, String id, Map<String, T> known) {
    T found = known.get(id);
    if (found == null) {
      doubtUnknown(index, kind, id, known.keySet());
    }
    return found;
  }

  private void doubtUnknown(int index, String kind, String id, Collection<String> known) {
    Optional<String> near =
        doubts.size() < MOST_SUGGESTIONS ? Words.nearest(id, known) : Optional.empty();
    doubts.add(
        new SuspectEntry(
            index,
            SuspectEntry.Kind.UNKNOWN,
            "There is no %s %s. Is it %s, or still to be added?"
                .formatted(kind, Words.quoted(id), near.map(Words::quoted).orElse("mistyped"))));
  }
}
