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
    ColumnProfiles profiles = AgeGuess.of(ColumnProfiles.of(sheet, set));
    if (!areChosen(profiles.set())) {
      return profiles.set();
    }
    ColumnProfiles marked = withEvent(profiles, told);
    return (marked.has(RecordsField.DATE) ? ofLog(marked, told) : ofLives(marked, told)).set();
  }

  /** As {@link #guessed}, for one reading against age, where failures play no part. */
  public static RecordsSet forPaths(Sheet sheet, RecordsSet set) {
    ColumnProfiles profiles =
        AgeGuess.of(ColumnProfiles.of(sheet, set)).with(RecordsField.LOWER, "");
    return (profiles.set().isDated()
            ? profiles.taking(RecordsField.UNIT, profiles.headed(UNITS))
            : profiles)
        .set();
  }

  private static ColumnProfiles withEvent(ColumnProfiles profiles, boolean told) {
    List<String> named = profiles.set().list(RecordsField.FAILURE);
    if (!named.isEmpty()) {
      List<ColumnProfile> holding =
          profiles
              .free()
              .filter(profile -> profile.isFewValues() && named.stream().anyMatch(profile::has))
              .toList();
      List<ColumnProfile> likely =
          holding.size() > 1 ? holding.stream().filter(ColumnProfile::isSwitch).toList() : holding;
      return profiles.taking(
          RecordsField.EVENT,
          Stream.concat(
              profiles.headed(EVENTS).filter(holding::contains),
              likely.size() == 1 ? likely.stream() : profiles.headed(EVENTS)));
    }
    // If some intervals have no upper end, those are the survivors, and no event column is needed.
    if (profiles
        .in(RecordsField.UPPER)
        .filter(upper -> upper.cells.stream().anyMatch(LifeRows::isOpenEnd))
        .isPresent()) {
      return profiles;
    }
    boolean failureLog = profiles.set().companion(RecordsSet.Companion.FAILURES).isPresent();
    Stream<ColumnProfile> headed =
        profiles
            .headed(EVENTS)
            .filter(
                profile ->
                    !profile.values.stream()
                        .map(Mark::plain)
                        .allMatch(value -> value.matches(STAGES)))
            // A column headed "Failure" that is full of other words gives the failure mode, and not
            // whether the unit failed.
            .filter(
                profile ->
                    !told
                        || profile.isSwitch()
                        || profile.hasMark(Mark::isSurvival)
                        || (!failureLog && profile.isFewValues() && !profile.isHeaded("failure")));
    return profiles.taking(
        RecordsField.EVENT,
        Stream.concat(profiles.headed(EVENTS, ".*").filter(ColumnProfile::isMarks), headed));
  }

  private static ColumnProfiles ofLog(ColumnProfiles profiles, boolean told) {
    ColumnProfiles units =
        profiles.taking(RecordsField.UNIT, profiles.headed(UNITS).filter(ColumnProfile::repeats));
    return units.taking(
        RecordsField.PART,
        units
            .headed(
                "part|comp(onent)?|position",
                "(part|component|position|item)" + NUMBERED + "|(failed|replaced)(part|component)")
            .filter(profile -> profile.repeats() && (!told || profile.values.size() > 1)));
  }

  private static ColumnProfiles ofLives(ColumnProfiles given, boolean told) {
    ColumnProfiles profiles = given;
    if (!profiles.has(RecordsField.DATE_READ)) {
      profiles =
          profiles.taking(
              RecordsField.COUNT,
              profiles.headed(COUNTS).filter(profile -> profile.isWhole() && !profile.isIndex()));
    }
    if (!profiles.set().isDated()) {
      Optional<ColumnProfile> age =
          profiles.in(RecordsField.TIME).or(() -> given.in(RecordsField.LOWER));
      profiles =
          profiles.taking(
              RecordsField.ENTRY,
              profiles
                  .headed("entry(age|time)?|(age|time)atentry", "start(age|time)?")
                  .filter(
                      profile ->
                          profile.isNumbers()
                              && (!told || age.filter(end -> precedes(profile, end)).isPresent())));
    }
    if (profiles.has(RecordsField.LOWER)) {
      Optional<ColumnProfile> lower = profiles.in(RecordsField.LOWER);
      return profiles.taking(
          RecordsField.ENTRY,
          profiles
              .headed("tl?|(left)?trunc.*")
              .filter(
                  profile ->
                      profile.isNumbers()
                          && lower.filter(end -> precedes(profile, end)).isPresent()));
    }
    return withUnit(profiles, told);
  }

  private static ColumnProfiles withUnit(ColumnProfiles given, boolean told) {
    ColumnProfiles profiles = given;
    if (!told || profiles.set().isDated() || profiles.has(RecordsField.EACH_ROW)) {
      profiles =
          profiles.taking(
              RecordsField.UNIT,
              profiles.headed(UNITS).filter(profile -> !profile.hasBlanks() || profile.repeats()));
    }
    // Only inspection histories need a column of units. A table of lives reads the same without
    // one.
    ColumnProfiles known = profiles;
    return profiles.has(RecordsField.COUNT)
            || profiles.has(RecordsField.ENTRY)
            || profiles.has(RecordsField.REMOVED)
        ? profiles
        : profiles.taking(
            RecordsField.UNIT,
            Stream.concat(profiles.headed(UNITS), profiles.free())
                .distinct()
                .filter(
                    profile ->
                        profile.repeats()
                            && profile.values.size() > 1
                            && !profile.isSwitch()
                            && !profile.isDates()
                            && (!profile.isNumbers() || profile.isWhole()))
                .limit(MOST_UNITS_TRIED)
                .filter(profile -> areHistories(known.with(RecordsField.UNIT, profile.name()))));
  }

  private static boolean precedes(ColumnProfile start, ColumnProfile end) {
    return IntStream.range(0, start.cells.size())
        .noneMatch(
            i ->
                ColumnProfile.roughly(start.cells.get(i))
                    > ColumnProfile.roughly(end.cells.get(i)));
  }

  private static boolean areHistories(ColumnProfiles profiles) {
    try {
      Remarks unheard = new Remarks();
      RecordRows table =
          DatedAges.of(
              new RecordRows(profiles.sheet(), profiles.set()).first(ROWS_LOOKED_AT), unheard);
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
    boolean numeric = values.stream().noneMatch(text -> Double.isNaN(ColumnProfile.roughly(text)));
    return values.size() > 1 && (numeric || values.size() < MOST_VALUES / 2);
  }
}
