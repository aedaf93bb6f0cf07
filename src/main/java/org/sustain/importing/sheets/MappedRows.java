package org.sustain.importing.sheets;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.Limits;
import org.sustain.project.NumberField;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Validation;
import org.sustain.tables.Moments;
import org.sustain.tables.Sheet;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Reads a sheet's cells by field, and gathers the bad ones. */
final class MappedRows {
  private static final int MOST_NAMED = 12;

  /** A project file of 64 MB holds fewer rows of any table than this. */
  private static final int MOST_ROWS = 1_000_000;

  private static final Pattern YES =
      Pattern.compile("(?iu)(yes|y|true|1([.,]0+)?|ja|wahr|oui|vrai)\\.?");
  private static final Pattern NO =
      Pattern.compile("(?iu)(no|n|false|0([.,]0+)?|nein|falsch|non|faux)\\.?|[-–—☐]");
  private static final Pattern NEVER = Pattern.compile("(?i)never|none|n/a|[-–—]");
  private static final Pattern TICK = Pattern.compile("[xX×✓✔☑✅]");

  private final SheetMapping mapping;
  private final Sheet sheet;
  private final MeasuredColumns numbers;
  private final Set<CellFault> bad = new LinkedHashSet<>();
  private final Set<String> cleared = new LinkedHashSet<>();
  private final Map<Integer, Moments> dates = new HashMap<>();
  private final List<String> remarks = new ArrayList<>();
  private int added;
  private int updated;
  private int unchanged;

  MappedRows(SheetMapping mapping, Conversions conversions) {
    this.mapping = mapping;
    this.sheet = mapping.sheet();
    mapping.missing().forEach(this::refuseMissing);
    int limit = mapping.kind() == SheetKind.COMPONENTS ? Limits.COMPONENTS : MOST_ROWS;
    if (sheet.rowCount() > limit) {
      refuseTable(
          "There are %s, and a project takes at most %s of %ss. Remove some, or split the project."
              .formatted(
                  Figures.count(sheet.rowCount(), "row"),
                  Figures.count(limit, "row"),
                  mapping.kind().noun()));
    }
    this.numbers =
        new MeasuredColumns(
            mapping,
            mapping.columns().entrySet().stream()
                .filter(column -> bad.isEmpty() && column.getKey().isNumber())
                .map(Map.Entry::getValue)
                .sorted()
                .toList(),
            conversions);
  }

  /** Whether the rows are worth reading. */
  boolean isUsable() {
    return bad.isEmpty();
  }

  /** The units of time that the columns of these fields state. */
  Stream<UnitWords> clocks(Predicate<SheetField> fields) {
    return numbers.clocks(fields);
  }

  boolean has(SheetField field) {
    return mapping.columns().containsKey(field);
  }

  /** One entry for each row. */
  List<Entry> entries() {
    return IntStream.range(0, sheet.rowCount()).mapToObj(row -> new Entry(List.of(row))).toList();
  }

  /** One entry for all these rows, which must not contradict each other. */
  Entry joined(List<Entry> entries) {
    return new Entry(entries.stream().flatMap(entry -> entry.rows.stream()).toList());
  }

  /** Tests that no row has an id in exactly this spelling. Only then may "p1" be taken for "P1". */
  Predicate<String> absentFrom(SheetField field) {
    Set<String> spelled =
        entries().stream().map(entry -> entry.text(field)).collect(Collectors.toSet());
    return id -> !spelled.contains(id);
  }

  <T> void tally(Optional<T> before, T after) {
    if (before.isEmpty()) {
      added++;
    } else if (before.get().equals(after)) {
      unchanged++;
    } else {
      updated++;
    }
  }

  void note(String sentence) {
    remarks.add(sentence);
  }

  /**
   * The labels of those fields whose columns hold anything. It is empty if the table changed
   * nothing.
   */
  List<String> filled(List<SheetField> fields) {
    return fields.stream()
        .filter(field -> added + updated > 0 && has(field))
        .filter(field -> holdsAnything(mapping.columns().getOrDefault(field, -1)))
        .map(SheetField::label)
        .toList();
  }

  SheetImport.Count count() {
    return new SheetImport.Count(mapping.kind(), added, updated, unchanged);
  }

  List<CellFault> badCells() {
    return bad.stream()
        .sorted(Comparator.comparingInt(CellFault::row).thenComparingInt(CellFault::column))
        .toList();
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>(sheet.notes());
    numbers.notes(notes::add);
    notes.addAll(remarks);
    List<String> unmapped = new ArrayList<>();
    for (int column = 0; column < sheet.columnCount(); column++) {
      if (mapping.field(column).isEmpty() && !numbers.uses(column) && holdsAnything(column)) {
        unmapped.add(sheet.describe(column));
      }
    }
    if (!unmapped.isEmpty()) {
      notes.add(
          (unmapped.size() == 1 ? "Not imported: column " : "Not imported: columns ")
              + Words.all(unmapped, unmapped.size())
              + ".");
    }
    if (!cleared.isEmpty()) {
      notes.add(
          "Empty cells clear what the project had: "
              + Words.all(List.copyOf(cleared), MOST_NAMED)
              + ".");
    }
    return notes.stream()
        .map(note -> sheet.name().isEmpty() ? note : sheet.name() + ": " + note)
        .toList();
  }

  private boolean holdsAnything(int column) {
    return IntStream.range(0, sheet.rowCount()).anyMatch(row -> !sheet.text(row, column).isEmpty());
  }

  private void refuseMissing(SheetField field) {
    refuseTable(
        CellFault.MISSING
            + Words.quoted(field.label())
            + (field.equals(ComponentRows.SCALE)
                ? " or " + Words.quoted(ComponentRows.MEAN_LIFE.label())
                : "")
            + ". Match one to it, or add a column with that header.");
  }

  void refuseTable(String message) {
    bad.add(new CellFault(sheet.name(), 0, -1, message));
  }

  /** The rows about one thing. That is one row, except for a condition with a table path. */
  final class Entry {
    private final List<Integer> rows;
    private boolean sound = true;

    private Entry(List<Integer> rows) {
      this.rows = rows;
      for (int row : rows) {
        for (int column : mapping.columns().values()) {
          sheet.fault(row, column).ifPresent(fault -> refuse(row, column, fault));
        }
      }
    }

    boolean isSound() {
      return sound;
    }

    int rowNumber() {
      return sheet.rowNumber(rows.get(0));
    }

    boolean has(SheetField field) {
      return MappedRows.this.has(field);
    }

    /** The cell, or empty if no column fills the field. */
    String text(SheetField field) {
      return has(field) ? sheet.text(row(field), column(field)) : "";
    }

    String id(SheetField field) {
      if (text(field).isEmpty()) {
        refuse(field, field.label() + " is empty. Fill it in, or remove the row.");
      }
      return name(field, "");
    }

    /** The cell, or what there was before if no column fills the field. */
    String name(SheetField field, String before) {
      String text = text(field);
      if (text.length() > Limits.NAME_LENGTH) {
        refuse(
            field,
            "%s has %d characters. Shorten it to %d."
                .formatted(Words.quoted(text), text.length(), Limits.NAME_LENGTH));
      }
      if (!has(field) || text.equals(before.strip())) {
        return before;
      }
      noteIfCleared(field, !before.isEmpty());
      return text;
    }

    /** The meaning of the cell, or nothing if it is empty or has none, which is a bad cell. */
    <T> Optional<T> choice(SheetField field, Map<String, T> meanings, String allowed) {
      T meaning = meanings.get(SheetField.plain(text(field)));
      if (meaning == null && !text(field).isEmpty()) {
        refuse(
            field,
            "%s is %s. Use %s.".formatted(field.label(), Words.quoted(text(field)), allowed));
      }
      return Optional.ofNullable(meaning);
    }

    /** Yes or no, or what an empty cell means. A tick is yes only where an empty cell is no. */
    boolean flag(SheetField field, boolean fallback) {
      String text = text(field);
      if (YES.matcher(text).matches() || (!fallback && TICK.matcher(text).matches())) {
        return true;
      }
      if (!text.isEmpty() && !NO.matcher(text).matches()) {
        refuse(field, "%s is %s. Use yes or no.".formatted(field.label(), Words.quoted(text)));
      }
      return text.isEmpty() && fallback;
    }

    /** The day, or nothing if the cell is empty or is not one, which is a bad cell. */
    Optional<LocalDate> date(SheetField field) {
      Optional<LocalDate> date = moment(field).map(LocalDateTime::toLocalDate);
      if (date.isEmpty() && !text(field).isEmpty()) {
        refuse(
            field,
            "%s is %s, which is not a date. Write it like 2027-03-31."
                .formatted(field.label(), Words.quoted(text(field))));
      }
      return date;
    }

    /** The cell's date and time, if it has them. */
    Optional<LocalDateTime> moment(SheetField field) {
      return text(field).isEmpty()
          ? Optional.empty()
          : dates.computeIfAbsent(column(field), at -> new Moments(sheet, at)).get(row(field));
    }

    boolean isNumber(SheetField field) {
      return !text(field).isEmpty() && numbers.isNumber(row(field), column(field));
    }

    /** The number, or nothing if the cell is empty or is not one, which is a bad cell. */
    OptionalDouble number(SheetField field) {
      if (text(field).isEmpty()) {
        return OptionalDouble.empty();
      }
      MeasuredColumns.Reading reading = numbers.read(row(field), column(field), field);
      if (reading instanceof MeasuredColumns.Value value) {
        return OptionalDouble.of(value.number());
      }
      sound = false;
      if (reading instanceof MeasuredColumns.Fault fault && !fault.isRepeated()) {
        refuse(field, fault.message());
      }
      return OptionalDouble.empty();
    }

    /** Whether the cell says in a word or a dash that there is no value. */
    boolean isNone(SheetField field) {
      return NEVER.matcher(text(field)).matches();
    }

    /**
     * The owner with the cell's number. An empty cell clears it; a missing column leaves it.
     *
     * @param isNew whether the owner holds only a placeholder for it
     */
    <T> T read(SheetField field, NumberField<T> number, T owner, boolean isNew) {
      if (number.isNullable() && isNone(field)) {
        return number.set(owner, OptionalDouble.empty());
      }
      if (!text(field).isEmpty()) {
        OptionalDouble value = number(field);
        Optional<String> fault =
            value.isPresent() ? number.fault(value.getAsDouble()) : Optional.empty();
        fault.ifPresent(message -> refuse(field, message));
        return value.isEmpty() || fault.isPresent() ? owner : number.set(owner, value);
      }
      if (number.isRequired() && (isNew || has(field))) {
        require(field);
      } else if (has(field)) {
        noteIfCleared(field, !number.get(owner).equals(number.fallback()));
        return number.set(owner, OptionalDouble.empty());
      }
      return owner;
    }

    /** Refuses the empty cell or, once for the whole table, the missing column. */
    void require(SheetField field) {
      if (has(field)) {
        refuse(field, field.label() + " is empty. Fill it in.");
      } else {
        sound = false;
        refuseMissing(field);
      }
    }

    void refuse(SheetField field, String message) {
      refuse(has(field) ? row(field) : rows.get(0), column(field), message);
    }

    /** Refuses the row as a whole. */
    void refuse(String message) {
      refuse(rows.get(0), -1, message);
    }

    /** Refuses each of these fields that has a problem in a project made of this row alone. */
    void refuseProblems(Project alone, List<SheetField> fields) {
      for (Problem problem : Validation.problems(alone)) {
        fields.stream()
            .filter(field -> problem.place().path().endsWith("." + field.key()))
            .forEach(field -> refuse(field, problem.message()));
      }
    }

    private void refuse(int row, int column, String message) {
      sound = false;
      // If the cell itself is faulty, such as a formula error, report that and not what follows
      // from it.
      String cause = column < 0 ? message : sheet.fault(row, column).orElse(message);
      bad.add(new CellFault(sheet.name(), sheet.rowNumber(row), column, cause));
    }

    /** Refuses each row that fills the field otherwise than the first one that fills it. */
    void requireAgreement(SheetField field) {
      String first = text(field);
      for (int row : first.isEmpty() ? List.<Integer>of() : rows) {
        String other = sheet.text(row, column(field));
        if (!other.isEmpty() && !other.equalsIgnoreCase(first)) {
          refuse(
              row,
              column(field),
              "%s is %s here but %s in row %d. Make them the same, or leave one empty."
                  .formatted(
                      field.label(),
                      Words.quoted(other),
                      Words.quoted(first),
                      sheet.rowNumber(row(field))));
        }
      }
    }

    void noteIfCleared(SheetField field, boolean hadValue) {
      if (hadValue && has(field) && text(field).isEmpty()) {
        cleared.add(field.label() + " in row " + rowNumber());
      }
    }

    private int column(SheetField field) {
      return mapping.columns().getOrDefault(field, -1);
    }

    private int row(SheetField field) {
      for (int i = 0; rows.size() > 1 && i < rows.size(); i++) {
        if (!sheet.text(rows.get(i), column(field)).isEmpty()) {
          return rows.get(i);
        }
      }
      return rows.get(0);
    }
  }
}
