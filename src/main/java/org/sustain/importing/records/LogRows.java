package org.sustain.importing.records;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.importing.Spellings;
import org.sustain.project.RecordsField;
import org.sustain.tables.Moments;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/**
 * Turns dated logs into lives. Any row of either log renews its part, and the life that it ends is
 * a failure if the row is one. Rows for one part at one moment count once.
 */
final class LogRows {
  private static final double SECONDS_A_DAY = 86_400;

  /** A failure log that starts this much of the way into the other was probably not kept before. */
  private static final double LATE_START = 0.15;

  private record Slot(String unit, String part) {}

  /** {@code row} is of the replacement log, or -1 if only the failure log has this renewal. */
  private record Renewal(boolean failed, int row) {
    Renewal and(Renewal other) {
      return new Renewal(failed || other.failed, Math.max(row, other.row));
    }
  }

  private final RecordRows log;
  private final List<String> notes;
  private final Map<Slot, NavigableMap<LocalDateTime, Renewal>> slots = new LinkedHashMap<>();
  private final Spellings names = new Spellings();
  private int repeated;

  LogRows(RecordRows log, IntPredicate isFailure, List<String> notes) {
    this.log = log;
    this.notes = notes;
    add(log, row -> new Renewal(isFailure.test(row), row));
  }

  void addFailures(RecordRows failures) {
    add(failures, row -> new Renewal(true, -1));
  }

  /** The lives that were watched, each with the row that installed its part. */
  Map<DatedLife, Integer> lives() {
    LocalDateTime from = given(RecordsField.FROM).orElseGet(this::start);
    LocalDateTime to = given(RecordsField.TO).orElseGet(this::end);
    if (!to.isAfter(from)) {
      throw RecordsField.TO.refusal(
          "The log is watched from %s until %s, which is no time at all. Check the dates."
              .formatted(shown(from), shown(to)));
    }
    double rate = log.set.positive(RecordsField.USE_PER_DAY).orElse(1) / SECONDS_A_DAY;
    Map<DatedLife, Integer> lives = new LinkedHashMap<>();
    int outside = 0;
    for (var slot : slots.entrySet()) {
      for (var renewal : slot.getValue().headMap(to, false).entrySet()) {
        LocalDateTime installed = renewal.getKey();
        var next =
            Optional.ofNullable(slot.getValue().higherEntry(installed))
                .filter(later -> !later.getKey().isAfter(to));
        LocalDateTime ended = next.map(Map.Entry::getKey).orElse(to);
        if (ended.isAfter(from)) {
          lives.put(
              new DatedLife(
                  slot.getKey().unit(),
                  slot.getKey().part(),
                  installed,
                  Math.max(0, rate * ChronoUnit.SECONDS.between(installed, from)),
                  rate * ChronoUnit.SECONDS.between(installed, ended),
                  next.isPresent() && next.get().getValue().failed()),
              renewal.getValue().row());
        } else {
          outside++;
        }
      }
      outside += slot.getValue().tailMap(to, false).size();
    }
    explain(outside);
    return lives;
  }

  Records records(ReadingColumns readings) {
    Map<DatedLife, Integer> all = lives();
    Lives.Builder lives = new Lives.Builder(readings.terms(), all.size());
    List<String> names = new ArrayList<>();
    all.forEach(
        (life, row) -> {
          double[] values = row >= 0 ? readings.at(row) : unchanging(life, readings);
          if (ReadingColumns.isComplete(values)) {
            names.add(
                (life.unit() + " " + life.part()).strip()
                    + ", fitted "
                    + life.installed().toLocalDate());
            lives
                .unit()
                .span(
                    life.entry(),
                    life.time(),
                    life.failed() ? life.time() : Lives.NEVER,
                    1,
                    values);
          }
        });
    if (names.size() < all.size()) {
      notes.add(
          "Left out: %s with a reading missing from the row that fitted the part."
              .formatted(Figures.count(all.size() - names.size(), "life", "lives")));
    }
    return new Records(lives.build(names::get), List.of(), notes);
  }

  /** A failure log has no readings, but those that never change in a slot are known anyway. */
  private double[] unchanging(DatedLife life, ReadingColumns readings) {
    List<double[]> known =
        requireNonNull(slots.get(new Slot(life.unit(), life.part()))).values().stream()
            .filter(renewal -> renewal.row() >= 0)
            .map(renewal -> readings.at(renewal.row()))
            .toList();
    double[] values = new double[readings.terms().size()];
    Arrays.setAll(
        values,
        term -> {
          double[] seen = known.stream().mapToDouble(row -> row[term]).distinct().toArray();
          return seen.length == 1 ? seen[0] : Double.NaN;
        });
    return values;
  }

  private void add(RecordRows table, IntFunction<Renewal> renewal) {
    Moments dates = new Moments(table.sheet, table.column(RecordsField.DATE));
    for (int row : table.rows) {
      LocalDateTime moment =
          dates
              .get(row)
              .orElseThrow(
                  () ->
                      table.bad(row, RecordsField.DATE, "is not a date. Write it like 2024-12-31"));
      String part = table.has(RecordsField.PART) ? table.text(row, RecordsField.PART) : "";
      var renewals =
          slots.computeIfAbsent(
              new Slot(names.of(table.unit(row)), names.of(part)), slot -> new TreeMap<>());
      repeated += renewals.containsKey(moment) ? 1 : 0;
      renewals.merge(moment, renewal.apply(row), Renewal::and);
    }
  }

  private void explain(int outside) {
    names.note().ifPresent(notes::add);
    long unborn =
        slots.values().stream().filter(slot -> slot.firstEntry().getValue().failed()).count();
    if (unborn > 0) {
      notes.add(
          "Left out: %s of parts with no earlier row to say when they were fitted."
              .formatted(Figures.count(unborn, "failure")));
    }
    if (outside > 0) {
      notes.add(
          "Left out: %s outside the dates watched."
              .formatted(Figures.count(outside, "life", "lives")));
    }
    if (repeated > 0) {
      notes.add(
          "Counted once: %s that repeat a part and date."
              .formatted(Figures.count(repeated, "row")));
    }
  }

  private LocalDateTime start() {
    LocalDateTime first = moments(renewal -> true).min(Comparator.naturalOrder()).orElseThrow();
    LocalDateTime last = moments(renewal -> true).max(Comparator.naturalOrder()).orElseThrow();
    moments(Renewal::failed)
        .min(Comparator.naturalOrder())
        .filter(
            failure ->
                ChronoUnit.DAYS.between(first, failure)
                    > LATE_START * ChronoUnit.DAYS.between(first, last))
        .ifPresent(
            failure ->
                notes.add(
                    "Replacements start on %s but failures only on %s. If failures were not logged at first, give the date watched from, or lives will look too long."
                        .formatted(shown(first), shown(failure))));
    return first;
  }

  private LocalDateTime end() {
    LocalDateTime last = moments(renewal -> true).max(Comparator.naturalOrder()).orElseThrow();
    notes.add("Parts still fitted are suspended at the last date in the log, " + shown(last) + ".");
    return last;
  }

  private Stream<LocalDateTime> moments(Predicate<Renewal> wanted) {
    return slots.values().stream()
        .flatMap(slot -> slot.entrySet().stream())
        .filter(entry -> wanted.test(entry.getValue()))
        .map(Map.Entry::getKey);
  }

  private Optional<LocalDateTime> given(RecordsField field) {
    return log.set
        .get(field)
        .map(
            text ->
                Moments.unambiguous(text)
                    .orElseThrow(
                        () ->
                            field.refusal(
                                "%s is %s. Write the date like 2024-12-31 or 2024-12-31 06:00."
                                    .formatted(Words.quoted(field.label()), Words.quoted(text)))));
  }

  private static String shown(LocalDateTime moment) {
    return Figures.date(moment.toLocalDate());
  }
}
