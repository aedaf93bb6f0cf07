package org.sustain.importing.records;

import java.io.File;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.fitting.Lives;
import org.sustain.fitting.Records;
import org.sustain.fitting.Term;
import org.sustain.fitting.Traces;
import org.sustain.progress.Progress;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import org.sustain.tables.TableSource;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Words;

/**
 * Reads sets of records in any of their forms, keeping the sheets that it last used.
 *
 * <p>Every method throws {@link Refusal} or {@link UnreadableTable} for what the user must settle.
 */
public final class RecordsImport {
  private static final int SHEETS_KEPT = 3;
  private static final List<RecordsField> NOT_ABOUT_READING =
      List.of(
          RecordsField.REPLACEMENT_COST,
          RecordsField.FAILURE_COST,
          RecordsField.FOLDS,
          RecordsField.PRIOR,
          RecordsField.SHAPE,
          RecordsField.PERIOD);

  private record Source(String file, Map<Setting, String> settings, String version) {}

  private record Request(RecordsSet set, List<String> versions) {}

  private final UnaryOperator<String> bundled;
  private final Map<Source, Sheet> sheets = new LinkedHashMap<>();
  private @Nullable Request asked;
  private @Nullable Records last;

  /** {@code bundled} gives the text of a table that comes with a sample, by its name. */
  public RecordsImport(UnaryOperator<String> bundled) {
    this.bundled = bundled;
  }

  /** The linked table, read again only if its file or settings have changed. */
  public Sheet sheet(RecordsLink link, Progress progress) {
    Map<Setting, String> settings = new EnumMap<>(Setting.class);
    Stream.of(Setting.values())
        .forEach(setting -> link.get(setting).ifPresent(value -> settings.put(setting, value)));

    Source source = new Source(link.file(), settings, version(link));
    Sheet sheet = sheets.remove(source);
    if (sheet == null) {
      sheets
          .keySet()
          .removeIf(old -> old.file().equals(link.file()) && old.settings().equals(settings));
      sheet = source(link).sheet(settings, progress);
    }
    sheets.put(source, sheet);
    sheets
        .keySet()
        .retainAll(
            List.copyOf(sheets.keySet())
                .subList(Math.max(0, sheets.size() - SHEETS_KEPT), sheets.size()));
    return sheet;
  }

  /** The lives that a model is fitted to: the very same as last time, if nothing has changed. */
  public Records records(RecordsSet set, Progress progress) {
    RecordsSet relevant = set.with(RecordsSet.Companion.CURRENT, Optional.empty());
    for (RecordsField field : NOT_ABOUT_READING) {
      relevant = relevant.with(field, "");
    }
    Request request = new Request(relevant, relevant.links().map(RecordsImport::version).toList());
    if (last == null || !request.equals(asked)) {
      last = readAnew(set, progress);
      asked = request;
    }
    return last;
  }

  private Records readAnew(RecordsSet set, Progress progress) {
    RowFilter.requireRows(sheet(set.table(), progress));
    checkForm(set);
    RecordRows table = new RecordRows(sheet(set.table(), progress), set);
    progress.report("Reading the records", 0.5);
    Remarks remarks = remarksOn(table);
    return set.has(RecordsField.DATE)
        ? log(table, remarks, progress).records(new ReadingColumns(table, List.of()))
        : new AgedRows(table, Optional.empty(), remarks).read();
  }

  /** The sheet's own notes, and the columns that nothing uses. */
  private static Remarks remarksOn(RecordRows table) {
    Remarks remarks = new Remarks();
    Sheet sheet = table.sheet;
    sheet.notes().forEach(remarks::note);
    Set<Integer> used = new HashSet<>(table.readings());
    used.addAll(ColumnProfiles.named(sheet, table.set, RecordsField.COLUMNS.stream()));
    table.set.filters().forEach(filter -> used.add(sheet.column(filter.column())));
    List<String> unused =
        IntStream.range(0, sheet.columnCount())
            .filter(
                column ->
                    !used.contains(column)
                        && Arrays.stream(table.rows)
                            .anyMatch(row -> !sheet.text(row, column).isEmpty()))
            .mapToObj(
                column ->
                    sheet.hasHeader() ? Words.quoted(sheet.heading(column)) : sheet.heading(column))
            .toList();
    if (!unused.isEmpty()) {
      remarks.note(
          (unused.size() == 1 ? "Column" : "Columns")
              + " not used: "
              + Words.all(unused, unused.size())
              + ".");
    }
    return remarks;
  }

  /**
   * The units in service, from the set's table of them, read with the same columns as the past
   * records. If there is no such table, they come from the past records.
   */
  public Records inService(RecordsSet set, Records records, Progress progress) {
    if (set.companion(RecordsSet.Companion.CURRENT).isEmpty()) {
      return set.has(RecordsField.DATE) ? fittedNow(set, progress) : records;
    }
    Lives past = records.lives();
    return companion(
        set,
        RecordsSet.Companion.CURRENT,
        progress,
        sheet -> {
          if (!set.has(RecordsField.TIME) && !set.has(RecordsField.DATE_READ)) {
            throw new Refusal(
                "A table of units in service goes only with records that have a column of ages."
                    + " Leave it out.");
          }
          RecordsSet own = set;
          for (RecordsField field :
              List.of(
                  RecordsField.EVENT, RecordsField.COUNT, RecordsField.ENTRY, RecordsField.LOWER)) {
            own =
                own.with(
                    field,
                    set.get(field)
                        .filter(name -> ColumnGuess.find(sheet, name).isPresent())
                        .orElse(""));
          }
          Remarks remarks = new Remarks();
          sheet.notes().forEach(remarks::note);
          return new AgedRows(new RecordRows(sheet, own), Optional.of(past), remarks).read();
        });
  }

  private Records fittedNow(RecordsSet set, Progress progress) {
    RecordRows table = new RecordRows(sheet(set.table(), progress), set);
    Lives fitted =
        log(table, new Remarks(), progress).inService(new ReadingColumns(table, List.of()));
    return new Records(fitted, List.of(), List.of());
  }

  /** The set's one reading against age, whether or not the units failed. */
  public Traces traces(RecordsSet set, List<String> notes, Progress progress) {
    Records read = readings(set, progress);
    notes.addAll(read.notes());
    return read.traces().get(0);
  }

  /** As {@link #traces}, as records with one trace and no lives. */
  public Records readings(RecordsSet set, Progress progress) {
    RecordRows rows = new RecordRows(sheet(set.table(), progress), set);
    Remarks remarks = remarksOn(rows);
    RecordRows table = DatedAges.of(rows, remarks);
    Groups units = table.byUnit(remarks).sortedBy(table.ages());
    Term reading = Term.numeric(ColumnGuess.name(table.sheet, table.readings().get(0)));
    List<Traces> traces =
        new ReadingColumns(table, List.of(reading)).traces(units, RecordsField.TIME, row -> false);
    remarks.leftOut(table.rows.length - traces.get(0).size(), "with a missing reading");
    return remarks.on(new Lives.Builder(List.of(), 0).build(), traces);
  }

  /** The lives that the set's dated logs come to. */
  public List<DatedLife> loggedLives(RecordsSet set, Progress progress) {
    checkForm(set);
    RecordRows table = new RecordRows(sheet(set.table(), progress), set);
    return log(table, new Remarks(), progress).lives();
  }

  private LogRows log(RecordRows table, Remarks remarks, Progress progress) {
    RecordsSet set = table.set;
    LogRows log = new LogRows(table, remarks);
    return set.companion(RecordsSet.Companion.FAILURES).isEmpty()
        ? log
        : companion(
            set,
            RecordsSet.Companion.FAILURES,
            progress,
            sheet -> {
              log.addFailures(new RecordRows(sheet, sameColumns(table, sheet, remarks)));
              return log;
            });
  }

  /** The log's date, unit, part and filter in another sheet: by header, or else by position. */
  private static RecordsSet sameColumns(RecordRows log, Sheet other, Remarks remarks) {
    IntFunction<String> matching =
        column -> {
          String name = ColumnGuess.name(log.sheet, column);
          if (ColumnGuess.find(other, name).isPresent() || column >= other.columnCount()) {
            return name;
          }
          remarks.note(
              "In the failure log, column %s stands for %s."
                  .formatted(other.describe(column), Words.quoted(name)));
          return Integer.toString(column + 1);
        };
    RecordsSet set = RecordsSet.of(new RecordsLink("", Map.of()));
    for (RecordsField field : List.of(RecordsField.DATE, RecordsField.UNIT, RecordsField.PART)) {
      set = log.has(field) ? set.with(field, matching.apply(log.column(field))) : set;
    }
    for (RecordsSet.Filter filter : log.set.filters()) {
      int column = log.sheet.column(filter.column());
      if (ColumnGuess.find(other, ColumnGuess.name(log.sheet, column)).isPresent()
          || (column < other.columnCount() && RowFilter.holds(other, column, filter.value()))) {
        set =
            set.where(
                new RecordsSet.Filter(matching.apply(column), filter.value(), filter.negated())
                    .text());
      } else {
        remarks.assume(
            "The failure log has no column %s, so all its rows are taken to pass that filter."
                .formatted(Words.quoted(filter.column())));
      }
    }
    return set;
  }

  /** Works on a companion table, naming it in whatever goes wrong. */
  private <T> T companion(
      RecordsSet set, RecordsSet.Companion role, Progress progress, Function<Sheet, T> work) {
    RecordsLink link = set.companion(role).orElseThrow();
    for (Setting shared :
        List.of(Setting.DECIMAL, Setting.ENCODING, Setting.DATE_ORDER, Setting.SEPARATOR)) {
      link = link.with(shared, link.get(shared).or(() -> set.table().get(shared)).orElse(""));
    }
    try {
      return work.apply(sheet(link, progress));
    } catch (Refusal refusal) {
      throw new Refusal(
          refusal.problems().get(0).place(), "In " + link.name() + ": " + refusal.getMessage());
    } catch (UnreadableTable unreadable) {
      throw unreadable.in(link.name());
    }
  }

  private static void checkForm(RecordsSet set) {
    if (!ColumnGuess.areChosen(set)) {
      throw RecordsField.TIME.refusal(
          "Say which column holds each unit's age or, in a log, the date of each replacement.");
    }
    if (set.has(RecordsField.UPPER)
        ? !set.has(RecordsField.LOWER)
        : (set.has(RecordsField.LOWER) && !set.has(RecordsField.TIME))) {
      throw (set.has(RecordsField.LOWER) ? RecordsField.UPPER : RecordsField.LOWER)
          .refusal(
              "An interval needs two columns: the last age working, and the age found failed. Give"
                  + " both.");
    }
    exclude(
        set,
        RecordsField.UPPER,
        RecordsField.TIME,
        RecordsField.DATE,
        RecordsField.FITTED,
        RecordsField.DATE_READ);
    exclude(
        set,
        RecordsField.DATE,
        RecordsField.TIME,
        RecordsField.ENTRY,
        RecordsField.COUNT,
        RecordsField.FITTED,
        RecordsField.REMOVED,
        RecordsField.DATE_READ);
    exclude(
        set, RecordsField.TIME, RecordsField.FITTED, RecordsField.REMOVED, RecordsField.DATE_READ);
    exclude(set, RecordsField.DATE_READ, RecordsField.REMOVED);
    checkDates(set);
    if (set.has(RecordsField.FAILURE) && !set.has(RecordsField.EVENT)) {
      throw RecordsField.EVENT.refusal(
          "A value marks a failure, but no column is given to look for it in. Give the column.");
    }
  }

  private static void checkDates(RecordsSet set) {
    if (set.has(RecordsField.FITTED) != set.has(RecordsField.REMOVED)
        && !set.has(RecordsField.DATE_READ)) {
      throw (set.has(RecordsField.FITTED) ? RecordsField.REMOVED : RecordsField.FITTED)
          .refusal(
              "A life needs two dates: when the unit was fitted, and when it was removed. Give"
                  + " both.");
    }
    if (!set.has(RecordsField.DATE)
        && (set.companion(RecordsSet.Companion.FAILURES).isPresent()
            || set.has(RecordsField.PART)
            || set.has(RecordsField.FROM)
            || (set.has(RecordsField.TO) && !set.has(RecordsField.REMOVED))
            || (set.has(RecordsField.USE_PER_DAY) && !set.isDated()))) {
      throw RecordsField.DATE.refusal(
          "A failure log, a part, the dates watched and the use per day go only with a dated log."
              + " Give its column of dates, or leave them out.");
    }
  }

  private static void exclude(RecordsSet set, RecordsField given, RecordsField... others) {
    for (RecordsField other : others) {
      if (set.has(given) && set.has(other)) {
        throw other.refusal(
            "%s and %s belong to different forms of records. Leave one out."
                .formatted(Words.quoted(given.label()), Words.quoted(other.label())));
      }
    }
  }

  private TableSource source(RecordsLink link) {
    return link.path()
        .map(TableSource::file)
        .orElseGet(() -> TableSource.pasted(bundled.apply(link.name())));
  }

  private static String version(RecordsLink link) {
    File file = new File(link.file());
    return file.lastModified() + " " + file.length();
  }
}
