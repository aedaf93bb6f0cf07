package org.sustain.importing.records;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.tables.Sheet;
import org.sustain.tables.UnreadableTable;

/** What the columns of a table of records appear to hold. */
public final class ColumnGuess {
  private static final String NUMBERED = "(id|no|nr|num|number|name|tag|code)?";

  /** Headers of the column that names units, the likeliest first. */
  static final String[] UNITS = {
    "(unit|machine|asset|equipment|engine|serial|specimen|pump|vehicle)" + NUMBERED,
    "(truck|bus|aircraft|tail|registration|reg|turbine|motor|compressor|device|equip|eq|functionallocation|funcloc|floc|sn)"
        + NUMBERED,
    "id|tag" + NUMBERED
  };

  static final String COUNTS =
      "count|quantity|qty|number(instate)?|frequency|freq|n|anzahl|multiplicity|howmany|pcs|pieces"
          + "|(n|no|nr|num|number|count|qty)(of)?(events|units|items|parts|obs|cases|pieces)|units|(unit|event|item)count";

  /** The stages of a work order, which say nothing of failure. */
  static final String STAGES =
      "closed?|comp|complete|completed|done|teco|clsd|cnf|approved|appr|released|rel|"
          + ColumnGuess.UNDONE;

  static final String UNDONE = "open|in progress|inprg|wappr|crtd|pending|cancell?ed|can";

  private static final String EVENTS =
      "event|status|state(fors)?|fail(ed|ure)?|censor(ed|ing)?|suspended|outcome|fs|fors";
  private static final int MOST_VALUES = 50;
  private static final int ROWS_LOOKED_AT = 2_000;
  private static final int MOST_UNITS_TRIED = 3;

  private ColumnGuess() {}

  /** How a set refers to a column: by its header where that is safe, or else by its number. */
  public static String name(Sheet sheet, int column) {
    String heading = sheet.heading(column);
    boolean safe =
        !heading.matches("(?s).*[,=].*")
            && IntStream.range(0, sheet.columnCount())
                    .filter(other -> sheet.heading(other).equalsIgnoreCase(heading))
                    .count()
                == 1;
    return safe ? heading : Integer.toString(column + 1);
  }

  /** The column that a name refers to, if there is just one. */
  public static Optional<Integer> find(Sheet sheet, String name) {
    try {
      return Optional.of(sheet.column(name));
    } catch (UnreadableTable none) {
      return Optional.empty();
    }
  }

  /** The first fifty different values of a column, in order. */
  public static List<String> values(Sheet sheet, int column) {
    return IntStream.range(0, sheet.rowCount())
        .mapToObj(row -> sheet.text(row, column))
        .filter(text -> !text.isEmpty())
        .distinct()
        .limit(MOST_VALUES)
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .toList();
  }

  /** The columns with no other meaning that could be readings: numbers, or a few categories. */
  public static List<String> candidates(Sheet sheet, RecordsSet set) {
    List<Integer> taken =
        RecordsField.COLUMNS.stream()
            .filter(field -> field != RecordsField.PART)
            .flatMap(field -> set.get(field).flatMap(name -> find(sheet, name)).stream())
            .toList();
    return IntStream.range(0, sheet.columnCount())
        .filter(column -> !taken.contains(column) && isUsable(sheet, column))
        .mapToObj(column -> name(sheet, column))
        .toList();
  }

  /** Whether the set says where the ages or dates are, without which nothing can be read. */
  public static boolean areChosen(RecordsSet set) {
    return set.isDated()
        || Stream.of(
                RecordsField.TIME, RecordsField.LOWER, RecordsField.UPPER, RecordsField.REMOVED)
            .anyMatch(set::has);
  }

  /**
   * The set with the columns that it lacks, where their headers and values leave no doubt. Which of
   * 0 and 1 is a failure is never guessed.
   */
  public static RecordsSet guessed(Sheet sheet, RecordsSet set) {
    boolean told = areChosen(set);
    Looks looks = AgeGuess.of(Looks.of(sheet, set));
    if (!areChosen(looks.set())) {
      return looks.set();
    }
    Looks marked = withEvent(looks, told);
    return (marked.has(RecordsField.DATE) ? ofLog(marked, told) : ofLives(marked, told)).set();
  }

  /** As {@link #guessed}, for one reading against age, where failures play no part. */
  public static RecordsSet forPaths(Sheet sheet, RecordsSet set) {
    Looks looks = AgeGuess.of(Looks.of(sheet, set)).with(RecordsField.LOWER, "");
    return (looks.set().isDated() ? looks.taking(RecordsField.UNIT, looks.headed(UNITS)) : looks)
        .set();
  }

  private static Looks withEvent(Looks looks, boolean told) {
    List<String> named = looks.set().list(RecordsField.FAILURE);
    if (!named.isEmpty()) {
      List<Look> holding =
          looks
              .free()
              .filter(look -> look.isFewValues() && named.stream().anyMatch(look::has))
              .toList();
      List<Look> likely =
          holding.size() > 1 ? holding.stream().filter(Look::isSwitch).toList() : holding;
      return looks.taking(
          RecordsField.EVENT,
          Stream.concat(
              looks.headed(EVENTS).filter(holding::contains),
              likely.size() == 1 ? likely.stream() : looks.headed(EVENTS)));
    }
    // Open ends say by themselves which units survived.
    if (looks
        .in(RecordsField.UPPER)
        .filter(upper -> upper.cells.stream().anyMatch(LifeRows::isOpenEnd))
        .isPresent()) {
      return looks;
    }
    boolean failureLog = looks.set().companion(RecordsSet.Companion.FAILURES).isPresent();
    Stream<Look> headed =
        looks
            .headed(EVENTS)
            .filter(
                look ->
                    !look.values.stream().map(Mark::plain).allMatch(value -> value.matches(STAGES)))
            // Under "Failure", a full column of other words says how each unit failed.
            .filter(
                look ->
                    !told
                        || look.isSwitch()
                        || look.hasMark(Mark::isSurvival)
                        || (!failureLog && look.isFewValues() && !look.isHeaded("failure")));
    return looks.taking(
        RecordsField.EVENT,
        Stream.concat(looks.headed(EVENTS, ".*").filter(Look::isMarks), headed));
  }

  private static Looks ofLog(Looks looks, boolean told) {
    Looks units = looks.taking(RecordsField.UNIT, looks.headed(UNITS).filter(Look::repeats));
    return units.taking(
        RecordsField.PART,
        units
            .headed(
                "part|comp(onent)?|position",
                "(part|component|position|item)" + NUMBERED + "|(failed|replaced)(part|component)")
            .filter(look -> look.repeats() && (!told || look.values.size() > 1)));
  }

  private static Looks ofLives(Looks given, boolean told) {
    Looks looks = given;
    if (!looks.has(RecordsField.DATE_READ)) {
      looks =
          looks.taking(
              RecordsField.COUNT,
              looks.headed(COUNTS).filter(look -> look.isWhole() && !look.isIndex()));
    }
    if (!looks.set().isDated()) {
      Optional<Look> age = looks.in(RecordsField.TIME).or(() -> given.in(RecordsField.LOWER));
      looks =
          looks.taking(
              RecordsField.ENTRY,
              looks
                  .headed("entry(age|time)?|(age|time)atentry", "start(age|time)?")
                  .filter(
                      look ->
                          look.isNumbers()
                              && (!told || age.filter(end -> precedes(look, end)).isPresent())));
    }
    if (looks.has(RecordsField.LOWER)) {
      Optional<Look> lower = looks.in(RecordsField.LOWER);
      return looks.taking(
          RecordsField.ENTRY,
          looks
              .headed("tl?|(left)?trunc.*")
              .filter(
                  look ->
                      look.isNumbers() && lower.filter(end -> precedes(look, end)).isPresent()));
    }
    return withUnit(looks, told);
  }

  private static Looks withUnit(Looks given, boolean told) {
    Looks looks = given;
    if (!told || looks.set().isDated() || looks.has(RecordsField.EACH_ROW)) {
      looks =
          looks.taking(
              RecordsField.UNIT,
              looks.headed(UNITS).filter(look -> !look.hasBlanks() || look.repeats()));
    }
    // A table of lives reads the same with no column of units, so only a history needs one.
    Looks known = looks;
    return looks.has(RecordsField.COUNT)
            || looks.has(RecordsField.ENTRY)
            || looks.has(RecordsField.REMOVED)
        ? looks
        : looks.taking(
            RecordsField.UNIT,
            Stream.concat(looks.headed(UNITS), looks.free())
                .distinct()
                .filter(
                    look ->
                        look.repeats()
                            && look.values.size() > 1
                            && !look.isSwitch()
                            && !look.isDates()
                            && (!look.isNumbers() || look.isWhole()))
                .limit(MOST_UNITS_TRIED)
                .filter(look -> areHistories(known.with(RecordsField.UNIT, look.name()))));
  }

  private static boolean precedes(Look start, Look end) {
    return IntStream.range(0, start.cells.size())
        .noneMatch(i -> Look.roughly(start.cells.get(i)) > Look.roughly(end.cells.get(i)));
  }

  private static boolean areHistories(Looks looks) {
    try {
      Remarks unheard = new Remarks();
      RecordRows table =
          DatedAges.of(new RecordRows(looks.sheet(), looks.set()).first(ROWS_LOOKED_AT), unheard);
      IntFunction<Mark> marks =
          table.has(RecordsField.EVENT)
              ? new FailureMarks(table, false, unheard)::of
              : row -> Mark.EMPTY;
      return new UnitHistories(table, table.byUnit(unheard), row -> marks.apply(row).isFailure())
          .areClear();
    } catch (Refusal | UnreadableTable saidWhenRead) {
      return false;
    }
  }

  private static boolean isUsable(Sheet sheet, int column) {
    List<String> values =
        values(sheet, column).stream().filter(text -> !RecordRows.isBlank(text)).toList();
    boolean numeric = values.stream().noneMatch(text -> Double.isNaN(Look.roughly(text)));
    return values.size() > 1 && (numeric || values.size() < MOST_VALUES / 2);
  }
}
