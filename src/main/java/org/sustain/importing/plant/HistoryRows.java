package org.sustain.importing.plant;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sustain.importing.sheets.StatedColumns;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.text.Figures;
import org.sustain.text.TypedTime;
import org.sustain.text.Words;

/** Reads work orders and readings, and hands each to its tag. */
final class HistoryRows {
  private static final Pattern BRACKETED = Pattern.compile("\\h*[(\\[]([^)\\]]*)[)\\]]");

  /** What a work order's status says. */
  private enum State {
    FINISHED,
    UNFINISHED,
    CANCELLED,
    UNKNOWN
  }

  private final Plant plant;
  private final boolean makesTags;
  private final boolean isStart;
  private final Map<String, State> states = new HashMap<>();
  private final Map<List<String>, Optional<Tag.Series>> series = new HashMap<>();
  private boolean makesUnits;
  private int unfinished;

  HistoryRows(Plant plant, boolean makesTags, boolean isStart) {
    this.plant = plant;
    this.makesTags = makesTags;
    this.isStart = isStart;
  }

  void readOrders(Progress progress) {
    List<PlantTable> tables = plant.holding(TableContent.WORK_ORDERS);
    makesUnits =
        isStart && plant.units.all().isEmpty() && tables.stream().anyMatch(Plant::showsFleet);
    for (PlantTable table : tables) {
      TableCells cells = plant.cells(table);
      unfinished = 0;
      cells.eachRow(progress, row -> readOrder(cells, row));
      if (unfinished > 0) {
        plant.notes.add(
            "%s: %s open or cancelled, and not counted."
                .formatted(
                    table.name(), Figures.count(unfinished, "work order is", "work orders are")));
      }
    }
  }

  void readReadings(Progress progress) {
    for (PlantTable table : plant.holding(TableContent.READINGS)) {
      List<Integer> columns = new Recogniser(table.name(), table.sheet()).readings(table);
      TableCells cells = new TableCells(table, columns, plant);
      cells.eachRow(progress, row -> readReadings(cells, row, columns));
    }
  }

  private void readOrder(TableCells cells, int row) {
    State state = states.computeIfAbsent(cells.text(row, Role.STATUS), HistoryRows::state);
    boolean hasEnd = !cells.text(row, Role.FINISHED).isEmpty();
    if (state == State.CANCELLED
        || state == State.UNFINISHED
        || (state == State.UNKNOWN && cells.table.has(Role.FINISHED) && !hasEnd)) {
      unfinished++;
      return;
    }
    Optional<Role> dated =
        Stream.of(Role.FINISHED, Role.STARTED, Role.FAILED_ON, Role.DATE)
            .filter(role -> !cells.text(row, role).isEmpty())
            .findFirst();
    if (dated.isEmpty()) {
      cells.leaveOut(row, cells.first(row, Role.ORDER, Role.TAG), "The work order has no date.");
    }
    dated
        .flatMap(role -> cells.moment(row, role))
        .ifPresent(
            end ->
                history(cells, row, makesTags)
                    .ifPresent(history -> history.jobs.add(job(cells, row, end, hasEnd))));
  }

  private Job job(TableCells cells, int row, LocalDateTime end, boolean hasEnd) {
    int day = (int) end.toLocalDate().toEpochDay();
    Optional<StatedColumns.Amount> cost =
        cells
            .money(row, Role.COST)
            .or(
                () ->
                    Stream.of(Role.LABOUR_COST, Role.MATERIAL_COST)
                        .flatMap(role -> cells.money(row, role).stream())
                        .reduce(
                            (one, other) ->
                                new StatedColumns.Amount(
                                    one.value() + other.value(), one.currency())))
            .filter(amount -> amount.value() > 0);
    cost.ifPresent(plant::saw);
    Optional<Double> hours =
        hours(cells, row, Role.DOWNTIME)
            // Use the time from start to finish only if the cells have times of day. Bare dates
            // cannot measure a job of a few hours.
            .or(
                () ->
                    hasEnd && !end.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? cells
                            .moment(row, Role.STARTED)
                            .map(start -> Duration.between(start, end).toMinutes() / 60.0)
                            .filter(length -> length > 0)
                        : Optional.empty())
            .or(() -> hours(cells, row, Role.LABOUR));
    return new Job(
        day,
        Math.min(day, cells.day(row, Role.FAILED_ON).orElse(day)),
        plant.words.read(cells, row),
        hours.orElse(Double.NaN),
        cost.map(StatedColumns.Amount::value).orElse(Double.NaN),
        cost.map(StatedColumns.Amount::currency).orElse(""),
        cells.table,
        row);
  }

  private static Optional<Double> hours(TableCells cells, int row, Role role) {
    return cells
        .time(row, role, "hours")
        .map(time -> time.in(TypedTime.Unit.HOURS))
        .filter(hours -> hours > 0);
  }

  private static State state(String status) {
    return Stream.of(State.CANCELLED, State.FINISHED, State.UNFINISHED)
        .filter(state -> Vocabulary.WORK.occursIn("status." + Keys.of(state), status))
        .findFirst()
        .orElse(State.UNKNOWN);
  }

  private void readReadings(TableCells cells, int row, List<Integer> columns) {
    if (cells.text(row, Role.DATE).isEmpty()) {
      cells.leaveOut(row, cells.first(row, Role.TAG, Role.PLACE), "The reading has no date.");
    }
    cells
        .day(row, Role.DATE)
        .ifPresent(
            day ->
                history(cells, row, false)
                    .ifPresent(
                        history -> {
                          for (int column : columns) {
                            series(cells, row, column)
                                .ifPresent(
                                    read ->
                                        cells
                                            .reading(row, column)
                                            .ifPresent(
                                                value ->
                                                    history.readings.add(
                                                        new Tag.Reading(day, read, value))));
                          }
                        }));
  }

  private Optional<Tag.Series> series(TableCells cells, int row, int column) {
    String measure =
        cells.table.has(Role.VALUE)
            ? cells
                .text(row, Role.MEASURE)
                .replace(cells.first(row, Role.TAG, Role.PLACE), "")
                .strip()
            : "";
    String point = cells.text(row, Role.POINT);
    // Ignore a measuring point that is only a number. Each tag has its own, so it would split one
    // kind of reading into a series for every tag.
    List<String> said =
        List.of(
            cells.table.sheet().heading(column),
            measure,
            point.chars().allMatch(Character::isDigit) ? "" : point,
            cells.text(row, Role.VALUE_UNIT));
    return series.computeIfAbsent(
        said, key -> series(said.get(0), measure, said.get(2), said.get(3)));
  }

  private Optional<Tag.Series> series(String heading, String measure, String point, String unit) {
    Matcher bracketed = BRACKETED.matcher(measure.isEmpty() ? heading : measure);
    String stated = unit.isEmpty() && bracketed.find() ? bracketed.group(1) : unit;
    String name = (bracketed.replaceAll("") + " " + point).strip();
    if (Vocabulary.WORK.names("hour-meter", name) || Vocabulary.WORK.names("hour-meter", stated)) {
      plant.notes.add(
          Words.quoted(name)
              + " counts use and not wear, and was not used. Ages go by the calendar.");
      return Optional.empty();
    }
    return Optional.of(new Tag.Series(name, stated));
  }

  private Optional<Tag.History> history(TableCells cells, int row, boolean mayAdd) {
    String name = cells.first(row, Role.TAG, Role.PLACE, Role.PART);
    Optional<Tag> tag =
        tag(cells, row)
            .or(
                () ->
                    mayAdd && !name.isEmpty()
                        ? Optional.of(plant.tags.add(name, Tag::new))
                        : Optional.empty());
    if (tag.isEmpty()) {
      cells.leaveOut(
          row,
          name,
          name.isEmpty() ? "The row has no tag." : "There is no such tag in the register.");
      return Optional.empty();
    }
    if (tag.get().part == null && !cells.text(row, Role.PART).isEmpty()) {
      plant.fit(tag.get(), cells.text(row, Role.PART));
    }
    if (!makesUnits && plant.units.all().isEmpty()) {
      return Optional.of(tag.get().in(""));
    }
    String unit = cells.text(row, Role.UNIT);
    Optional<String> known =
        plant
            .units
            .find(unit)
            .or(
                () ->
                    makesUnits && !unit.isEmpty()
                        ? Optional.of(plant.units.add(unit, same -> same))
                        : Optional.empty());
    if (known.isEmpty()) {
      cells.leaveOut(row, unit, "The row names no unit of the fleet.");
    }
    return known.map(tag.get()::in);
  }

  private Optional<Tag> tag(TableCells cells, int row) {
    String name = cells.first(row, Role.TAG, Role.PLACE);
    String part = cells.text(row, Role.PART);
    if (name.isEmpty()) {
      return plant
          .parts
          .find(part)
          .filter(known -> known.tags.size() == 1)
          .map(known -> known.tags.get(0));
    }
    Optional<Tag> tag =
        (part.isEmpty() ? Optional.<Tag>empty() : plant.tags.find(name + " " + part))
            .or(() -> plant.tags.find(name));
    if (tag.isEmpty() && !makesTags) {
      // A tag that is no longer in the register can still be matched by its functional location.
      tag = plant.tags.find(cells.text(row, Role.PLACE));
      plant.usesPlaces |= tag.isPresent();
    }
    plant.usesPlaces |= tag.isPresent() && name.equalsIgnoreCase(tag.get().place);
    return tag;
  }
}
