package org.sustain.importing.log;

import static java.util.Objects.requireNonNull;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.DateField;
import org.sustain.project.Descriptor;
import org.sustain.project.FlagField;
import org.sustain.project.Keys;
import org.sustain.project.LogEntry;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.TextField;
import org.sustain.project.Validation;
import org.sustain.tables.Moments;
import org.sustain.tables.Numbers;
import org.sustain.tables.Sheet;
import org.sustain.text.TypedTime;
import org.sustain.text.Words;

/** Reads each row of a sheet through the descriptors of a log entry. */
final class EntryRows {

  private static final int MOST_FAULTS = 200;
  private static final Pattern YES = Pattern.compile("(?i)y|yes|true|1");
  private static final Pattern NO = Pattern.compile("(?i)n|no|false|0");

  /** An entry, with the time of day that orders it. */
  private record Timed(LocalDateTime moment, LogEntry entry) {}

  private final Sheet sheet;
  private final Optional<LogEntry.Event> usualEvent;
  private final Map<Descriptor<LogEntry>, Integer> columns = new LinkedHashMap<>();
  private final Map<Integer, Moments> dates = new HashMap<>();
  private final Numbers numbers;
  private final List<String> faults = new ArrayList<>();

  /** By the key of a field, the project's ids under each way of writing them. */
  private final Map<String, Map<String, String>> ids = new HashMap<>();

  private final boolean fleet;

  EntryRows(
      Project project,
      Sheet sheet,
      Map<String, String> chosen,
      Optional<LogEntry.Event> usualEvent) {
    this.sheet = sheet;
    this.usualEvent = usualEvent;
    fleet = project.fleet().size() > 1;
    findColumns(chosen);
    numbers =
        sheet.numbers(
            columns.entrySet().stream()
                .filter(column -> column.getKey() instanceof NumberField)
                .map(Map.Entry::getValue)
                .toList());
    project.fleet().forEach(unit -> know(LogEntry.UNIT, unit.name(), unit.name()));
    project.positions().forEach(at -> know(LogEntry.POSITION, at.id(), at.id()));
    project
        .suppliers()
        .forEach(supplier -> know(LogEntry.SUPPLIER, supplier.id(), supplier.label()));
    for (Component component : project.components()) {
      know(LogEntry.COMPONENT, component.id(), component.label());
      component
          .conditions()
          .forEach(condition -> know(LogEntry.CONDITION, condition.id(), condition.id()));
    }
  }

  LogImport read() {
    List<Timed> entries = new ArrayList<>();
    for (int row = 0; row < sheet.rowCount() && faults.size() < MOST_FAULTS; row++) {
      int before = faults.size();
      LogEntry entry = entry(row);
      if (faults.size() == before) {
        check(row, entry);
        entries.add(
            new Timed(
                moment(row, requireNonNull(columns.get(LogEntry.DATE))).orElseThrow(), entry));
      }
    }
    // Sort by time, and then by kind of event. Exports are often newest first, and a failure must
    // come before the replacement on the same day, or the part would end up failed.
    entries.sort(
        Comparator.comparing(Timed::moment).thenComparing(timed -> rank(timed.entry().event())));
    List<String> notes = new ArrayList<>(sheet.notes());
    List<String> unused =
        IntStream.range(0, sheet.columnCount())
            .filter(column -> !columns.containsValue(column))
            .mapToObj(sheet::describe)
            .toList();
    if (!unused.isEmpty()) {
      notes.add("These columns are not read: " + Words.all(unused, 8) + ".");
    }
    return new LogImport(entries.stream().map(Timed::entry).toList(), List.copyOf(faults), notes);
  }

  /** The order in which things most likely happened within a day. */
  private static int rank(LogEntry.Event event) {
    return switch (event) {
      case METER, READING, ORDERED -> 0;
      case DELIVERED, FAILED -> 1;
      case MAINTAINED, REPLACED -> 2;
      case COUNTED -> 3;
    };
  }

  private void findColumns(Map<String, String> chosen) {
    List<String> keys = LogEntry.FIELDS.fields().stream().map(Descriptor::key).toList();
    chosen.forEach(
        (key, header) -> {
          if (!keys.contains(key)) {
            throw new Refusal(
                "An entry has no field "
                    + Words.quoted(key)
                    + ". Use "
                    + Words.any(keys, keys.size())
                    + ".");
          }
          columns.put(LogEntry.FIELDS.fields().get(keys.indexOf(key)), sheet.column(header));
        });
    List<String> headings =
        IntStream.range(0, sheet.columnCount())
            .mapToObj(column -> LogWords.plain(sheet.heading(column)))
            .toList();
    for (Descriptor<LogEntry> field : LogEntry.FIELDS.fields()) {
      LogWords.headers(field).stream()
          .map(headings::indexOf)
          .filter(column -> column >= 0 && !columns.containsValue(column))
          .findFirst()
          .ifPresent(column -> columns.putIfAbsent(field, column));
    }
    if (!columns.containsKey(LogEntry.DATE)) {
      throw new Refusal("No column holds the dates. Head one \"Date\", or say which it is.");
    }
    if (!columns.containsKey(LogEntry.EVENT) && usualEvent.isEmpty()) {
      throw new Refusal(
          LogImport.EVENT,
          "No column says what happened. Head one \"Event\", or say which event every row is: "
              + Keys.choices(LogEntry.Event.class)
              + ".");
    }
  }

  private void know(TextField<LogEntry> field, String id, String name) {
    Map<String, String> known = ids.computeIfAbsent(field.key(), first -> new HashMap<>());
    known.put(id, id);
    Stream.of(id, name).forEach(text -> known.putIfAbsent(text.toLowerCase(Locale.ROOT), id));
  }

  private LogEntry entry(int row) {
    LogEntry entry =
        LogEntry.EVENT.set(LogEntry.FIELDS.blank(), usualEvent.orElse(LogEntry.Event.REPLACED));
    for (Map.Entry<Descriptor<LogEntry>, Integer> column : columns.entrySet()) {
      Descriptor<LogEntry> field = column.getKey();
      String text = sheet.text(row, column.getValue());
      if (text.isEmpty()
          && (!field.isRequired() || (field.equals(LogEntry.EVENT) && usualEvent.isPresent()))) {
        continue;
      }
      Optional<LogEntry> filled = filled(entry, field, row, column.getValue());
      if (filled.isEmpty()) {
        faults.add(
            "Row %d, column %s: %s is %s. %s"
                .formatted(
                    sheet.rowNumber(row),
                    sheet.describe(column.getValue()),
                    field.label(),
                    text.isEmpty() ? "empty" : Words.quoted(text),
                    advice(field)));
      }
      entry = filled.orElse(entry);
    }
    return entry;
  }

  private Optional<LogEntry> filled(
      LogEntry entry, Descriptor<LogEntry> field, int row, int column) {
    String text = sheet.text(row, column);
    if (field instanceof DateField<LogEntry> date) {
      return moment(row, column).map(moment -> date.set(entry, Optional.of(moment.toLocalDate())));
    } else if (field instanceof NumberField<LogEntry> number) {
      return numbers.get(row, column).stream()
          .boxed()
          .findFirst()
          .or(
              () ->
                  TypedTime.parse(text, Locale.ROOT)
                      .filter(time -> text.contains(":") && number.equals(LogEntry.VALUE))
                      .map(TypedTime::amount))
          .map(value -> number.set(entry, value));
    } else if (field instanceof TextField<LogEntry> words) {
      Map<String, String> known = ids.getOrDefault(field.key(), Map.of());
      return Optional.of(
          words.set(
              entry,
              known.getOrDefault(text, known.getOrDefault(text.toLowerCase(Locale.ROOT), text))));
    } else if (field instanceof FlagField<LogEntry> flag) {
      boolean yes = YES.matcher(text).matches();
      return yes || NO.matcher(text).matches()
          ? Optional.of(flag.set(entry, yes))
          : Optional.empty();
    }
    return LogWords.event(text).map(event -> LogEntry.EVENT.set(entry, event));
  }

  private void check(int row, LogEntry entry) {
    String place = "Row " + sheet.rowNumber(row) + ": ";
    Validation.problems(entry).forEach(problem -> faults.add(place + problem.message()));
    if (fleet && entry.unit().isEmpty() && !entry.event().isAboutStock()) {
      faults.add(
          place + "The project has several units. Say which it is, in a column headed \"Unit\".");
    }
  }

  private static String advice(Descriptor<LogEntry> field) {
    if (field instanceof DateField) {
      return "Write a date, like 2027-03-31.";
    }
    return field instanceof NumberField
        ? "Write the number alone."
        : field instanceof FlagField
            ? "Write yes or no."
            : "Use " + Keys.choices(LogEntry.Event.class) + ".";
  }

  private Optional<LocalDateTime> moment(int row, int column) {
    return dates.computeIfAbsent(column, at -> new Moments(sheet, at)).get(row);
  }
}
