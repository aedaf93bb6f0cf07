package org.sustain.cli;

import java.time.LocalDate;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.project.LogEntry;
import picocli.CommandLine.Option;

/** The flags that fill in one log entry. */
final class EntryFlags {

  @Option(
      names = "--date",
      paramLabel = "DATE",
      converter = Converters.ToDate.class,
      description = "The day that it happened; by default the project's today.")
  private @Nullable LocalDate date;

  @Option(
      names = "--expected",
      paramLabel = "DATE",
      converter = Converters.ToDate.class,
      description = "When an order is to come; by default after its lead time.")
  private @Nullable LocalDate expected;

  @Option(names = "--unit", paramLabel = "NAME", description = "The unit, if there are several.")
  private @Nullable String unit;

  @Option(
      names = "--position",
      paramLabel = "ID",
      description = "The position of a failure, a job or a reading.")
  private @Nullable String position;

  @Option(
      names = "--component",
      paramLabel = "ID",
      description = "What was ordered, delivered or counted.")
  private @Nullable String component;

  @Option(
      names = "--supplier",
      paramLabel = "ID",
      description = "Who the order is with, or who supplied the new part.")
  private @Nullable String supplier;

  @Option(names = "--condition", paramLabel = "ID", description = "What was read.")
  private @Nullable String condition;

  @Option(names = "--count", paramLabel = "N", description = "How many parts.")
  private @Nullable Double count;

  @Option(
      names = "--value",
      paramLabel = "NUMBER",
      description = "The reading, or what the hour meter shows.")
  private @Nullable Double value;

  @Option(
      names = "--cost",
      paramLabel = "AMOUNT",
      description = "What the job cost, with its part.")
  private @Nullable Double cost;

  @Option(
      names = "--reference",
      paramLabel = "TEXT",
      description = "The number of the work order or purchase order.")
  private @Nullable String reference;

  @Option(names = "--note", paramLabel = "TEXT", description = "Anything worth remembering.")
  private @Nullable String note;

  @Option(
      names = "--confirm",
      description =
          "Answer that a lower hour meter is a new one, or that a delivery came with no order.")
  private boolean confirmed;

  boolean isEmpty() {
    return !confirmed
        && Stream.<@Nullable Object>of(
                date, expected, unit, position, component, supplier, condition, count, value, cost,
                reference, note)
            .allMatch(Objects::isNull);
  }

  /** The entry with each value that was given. */
  LogEntry applyTo(LogEntry entry) {
    return Stream.of(
            given(date, (old, day) -> LogEntry.DATE.set(old, Optional.of(day))),
            given(expected, (old, day) -> LogEntry.EXPECTED.set(old, Optional.of(day))),
            given(unit, LogEntry.UNIT::set),
            given(position, LogEntry.POSITION::set),
            given(component, LogEntry.COMPONENT::set),
            given(supplier, LogEntry.SUPPLIER::set),
            given(condition, LogEntry.CONDITION::set),
            given(count, LogEntry.COUNT::set),
            given(value, LogEntry.VALUE::set),
            given(cost, LogEntry.COST::set),
            given(reference, LogEntry.REFERENCE::set),
            given(note, LogEntry.NOTE::set),
            given(confirmed ? Boolean.TRUE : null, LogEntry.CONFIRMED::set))
        .reduce(Function.identity(), Function::andThen)
        .apply(entry);
  }

  private static <V> Function<LogEntry, LogEntry> given(
      @Nullable V value, BiFunction<LogEntry, V, LogEntry> setter) {
    return entry -> value == null ? entry : setter.apply(entry, value);
  }
}
