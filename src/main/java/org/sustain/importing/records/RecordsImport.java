package org.sustain.importing.records;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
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
import org.sustain.text.Figures;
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
    checkForm(set);
    RecordRows table = new RecordRows(sheet(set.table(), progress), set);
    progress.report("Reading the records", 0.5);
    List<String> notes = new ArrayList<>(table.sheet.notes());
    ReadingColumns readings = new ReadingColumns(table, List.of());
    if (set.has(RecordsField.DATE)) {
      return log(table, notes, progress).records(readings);
    }
    Collection<List<Integer>> units =
        set.has(RecordsField.UNIT) ? inOrder(table, notes) : List.of();
    boolean repeats = units.stream().anyMatch(rows -> rows.size() > 1);
    IntPredicate isFailure = row -> true;
    if (set.has(RecordsField.EVENT)) {
      isFailure = new FailureMarks(table, true, notes)::isFailure;
    } else if (repeats) {
      notes.add(
          "With no column to say otherwise, each unit is taken to have failed at its last row.");
      isFailure =
          units.stream().map(rows -> rows.get(rows.size() - 1)).collect(Collectors.toSet())
              ::contains;
    } else if (set.has(RecordsField.TIME)) {
      notes.add("With no column to say otherwise, every row is taken to be a failure.");
    }
    return read(table, readings, repeats ? units : List.of(), isFailure, notes);
  }

  /** The set's table of units in service, read with the past's columns; without one, the past. */
  public Records inService(RecordsSet set, Records records, Progress progress) {
    if (set.companion(RecordsSet.Companion.CURRENT).isEmpty()) {
      return records;
    }
    Lives past = records.lives();
    return companion(
        set,
        RecordsSet.Companion.CURRENT,
        progress,
        sheet -> {
          if (!set.has(RecordsField.TIME)) {
            throw new Refusal(
                "A table of units in service goes only with records that have a column of ages."
                    + " Leave it out.");
          }
          RecordsSet own = set;
          for (RecordsField field :
              List.of(RecordsField.EVENT, RecordsField.COUNT, RecordsField.ENTRY)) {
            own =
                own.with(
                    field,
                    set.get(field)
                        .filter(name -> ColumnGuess.find(sheet, name).isPresent())
                        .orElse(""));
          }
          RecordRows table = new RecordRows(sheet, own);
          List<String> notes = new ArrayList<>(sheet.notes());
          IntPredicate isFailure =
              table.has(RecordsField.EVENT)
                  ? new FailureMarks(table, false, notes)::isFailure
                  : row -> false;
          return read(
              table,
              new ReadingColumns(table, past.terms()),
              past.isInspected() ? inOrder(table, notes) : List.of(),
              isFailure,
              notes);
        });
  }

  /** The set's one reading against age, whether or not the units failed. */
  public Traces traces(RecordsSet set, List<String> notes, Progress progress) {
    RecordRows table = new RecordRows(sheet(set.table(), progress), set);
    notes.addAll(table.sheet.notes());
    Collection<List<Integer>> units = inOrder(table, notes);
    Term reading = Term.numeric(ColumnGuess.name(table.sheet, table.readings().get(0)));
    Traces traces =
        new ReadingColumns(table, List.of(reading))
            .traces(units, RecordsField.TIME, row -> false)
            .get(0);
    if (traces.size() < table.rows.length) {
      notes.add(
          "Left out: "
              + Figures.count(table.rows.length - traces.size(), "row")
              + " with a missing reading.");
    }
    return traces;
  }

  /** The lives that the set's dated logs come to. */
  public List<DatedLife> loggedLives(RecordsSet set, Progress progress) {
    checkForm(set);
    RecordRows table = new RecordRows(sheet(set.table(), progress), set);
    return List.copyOf(log(table, new ArrayList<>(), progress).lives().keySet());
  }

  private static Records read(
      RecordRows table,
      ReadingColumns readings,
      Collection<List<Integer>> units,
      IntPredicate isFailure,
      List<String> notes) {
    if (units.isEmpty()) {
      return new LifeRows(table, readings, isFailure, notes).lifeTable();
    }
    if (table.has(RecordsField.COUNT) || !table.has(RecordsField.TIME)) {
      throw RecordsField.UNIT.refusal(
          "Units with several rows cannot also have counts or intervals. If each row is a life of"
              + " its own, do not give a unit column.");
    }
    return table.has(RecordsField.ENTRY)
        ? new LifeRows(table, readings, isFailure, notes).startStop(units)
        : new InspectionRows(table, readings, isFailure).read(units, notes);
  }

  /** Each unit's rows in order of age. */
  private static Collection<List<Integer>> inOrder(RecordRows table, List<String> notes) {
    Collection<List<Integer>> units = table.byUnit(notes);
    if (table.has(RecordsField.TIME)) {
      double[] ages = new double[table.sheet.rowCount()];
      Arrays.stream(table.rows).forEach(row -> ages[row] = table.amount(row, RecordsField.TIME));
      units.forEach(rows -> rows.sort(Comparator.comparingDouble(row -> ages[row])));
    }
    return units;
  }

  private LogRows log(RecordRows table, List<String> notes, Progress progress) {
    RecordsSet set = table.set;
    boolean failureLog = set.companion(RecordsSet.Companion.FAILURES).isPresent();
    IntPredicate isFailure = row -> !failureLog;
    if (set.has(RecordsField.EVENT)) {
      isFailure = new FailureMarks(table, !failureLog, notes)::isFailure;
    } else if (!failureLog) {
      notes.add(
          "With no failure log and no column to say otherwise, every replacement is taken to follow"
              + " a failure.");
    }
    LogRows log = new LogRows(table, isFailure, notes);
    return !failureLog
        ? log
        : companion(
            set,
            RecordsSet.Companion.FAILURES,
            progress,
            sheet -> {
              log.addFailures(new RecordRows(sheet, sameColumns(table, sheet, notes)));
              return log;
            });
  }

  /** The log's date, unit, part and filter in another sheet: by header, or else by position. */
  private static RecordsSet sameColumns(RecordRows log, Sheet other, List<String> notes) {
    IntFunction<String> matching =
        column -> {
          String name = ColumnGuess.name(log.sheet, column);
          if (ColumnGuess.find(other, name).isPresent() || column >= other.columnCount()) {
            return name;
          }
          String note =
              "In the failure log, column %s stands for %s."
                  .formatted(other.describe(column), Words.quoted(name));
          if (!notes.contains(note)) {
            notes.add(note);
          }
          return Integer.toString(column + 1);
        };
    RecordsSet set = RecordsSet.of(new RecordsLink("", Map.of()));
    for (RecordsField field : List.of(RecordsField.DATE, RecordsField.UNIT, RecordsField.PART)) {
      set = log.has(field) ? set.with(field, matching.apply(log.column(field))) : set;
    }
    String[] where = log.set.get(RecordsField.WHERE).orElse("").split("=", 2);
    return where.length < 2
        ? set
        : set.with(RecordsField.WHERE, matching.apply(log.sheet.column(where[0])) + "=" + where[1]);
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
    boolean interval = set.has(RecordsField.LOWER) || set.has(RecordsField.UPPER);
    if (interval && !(set.has(RecordsField.LOWER) && set.has(RecordsField.UPPER))) {
      throw (set.has(RecordsField.LOWER) ? RecordsField.UPPER : RecordsField.LOWER)
          .refusal(
              "An interval needs two columns: the last age working, and the age found failed. Give"
                  + " both.");
    }
    if (interval) {
      exclude(set, RecordsField.UPPER, RecordsField.TIME, RecordsField.EVENT, RecordsField.DATE);
    }
    if (set.has(RecordsField.DATE)) {
      exclude(set, RecordsField.DATE, RecordsField.TIME, RecordsField.ENTRY, RecordsField.COUNT);
    } else if (set.companion(RecordsSet.Companion.FAILURES).isPresent()
        || Stream.of(
                RecordsField.PART, RecordsField.FROM, RecordsField.TO, RecordsField.USE_PER_DAY)
            .anyMatch(set::has)) {
      throw RecordsField.DATE.refusal(
          "A failure log, a part, the dates watched and the use per day go only with a dated log."
              + " Give its column of dates, or leave them out.");
    }
    if (set.has(RecordsField.FAILURE) && !set.has(RecordsField.EVENT)) {
      throw RecordsField.EVENT.refusal(
          "A value marks a failure, but no column is given to look for it in. Give the column.");
    }
  }

  private static void exclude(RecordsSet set, RecordsField given, RecordsField... others) {
    for (RecordsField other : others) {
      if (set.has(other)) {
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
