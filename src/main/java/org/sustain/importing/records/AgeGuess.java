package org.sustain.importing.records;

import java.time.temporal.ChronoUnit;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Moments;

/** Finds the columns that say how long units lived, and with them the form of the records. */
final class AgeGuess {
  private static final String USE =
      "(mega|kilo)?(hours?|hrs|cycles?|days|weeks|months|years|km|miles)";
  private static final String[] AGES = {
    "time|stop|ttf|timetofailure|life(time)?|duration|(state)?endtime",
    "(operating|running|run)?" + USE,
    "age.*"
  };
  private static final String LIKE_AGES =
      "(?!.*(down|repair|labou?r|lead)).*("
          + USE
          + "|life|runtime|mileage|landings).*|ts[noi]|tbf|.*age|(run|op)h";
  private static final String LOWER =
      "(lower|left)(bound|limit|time|age)?|last(inspect(ed|ion)|seen|good|ok)(time|age|working)?";
  private static final String UPPER = "(upper|right)(bound|limit|time|age)?|(age)?foundfailed";
  private static final String FITTED =
      ".*(install|fitt|commission|inservice|mount|dateon|datein|ondate|fitdate).*";
  private static final String REMOVED = ".*(remov|fail|replac|retire|scrap|off|out|end).*";

  /** The longest that a job is taken to last. A longer time is taken for a life. */
  private static final int LONGEST_JOB_DAYS = 14;

  private static final int LONGEST_JOB_HOURS = 48;

  private AgeGuess() {}

  static ColumnProfiles of(ColumnProfiles given) {
    ColumnProfiles profiles = given;
    if (profiles.in(RecordsField.TIME).filter(ColumnProfile::isDates).isPresent()
        && !profiles.set().isDated()) {
      profiles =
          profiles
              .with(RecordsField.DATE_READ, profiles.set().get(RecordsField.TIME).orElseThrow())
              .with(RecordsField.TIME, "");
    }
    for (UnaryOperator<ColumnProfiles> form :
        List.<UnaryOperator<ColumnProfiles>>of(
            AgeGuess::unheaded,
            AgeGuess::interval,
            AgeGuess::ages,
            AgeGuess::dates,
            AgeGuess::anyAges)) {
      profiles = ColumnGuess.areChosen(profiles.set()) ? profiles : form.apply(profiles);
    }
    return completed(profiles);
  }

  /** The column of a log's dates, at best the one on which the work was done. */
  static Stream<ColumnProfile> logDates(ColumnProfiles profiles) {
    return profiles
        .headed(
            "(?!" + FITTED + ")(date.*|timestamp|.*date)",
            ".*(finish|complet|end).*",
            "(?!" + FITTED + ").*",
            ".*")
        .filter(ColumnProfile::isDates)
        .distinct();
  }

  /**
   * Where only one of a pair of columns is known, such as an interval's upper end, looks for the
   * other.
   */
  private static ColumnProfiles completed(ColumnProfiles profiles) {
    if (profiles.has(RecordsField.UPPER)) {
      return profiles.taking(RecordsField.LOWER, profiles.headed(LOWER, "l|from|start(age|time)?"));
    }
    if (profiles.has(RecordsField.LOWER) && !profiles.has(RecordsField.TIME)) {
      ColumnProfiles interval =
          profiles.taking(RecordsField.UPPER, profiles.headed(UPPER, "[ur]|to|end"));
      return interval.has(RecordsField.UPPER) ? interval : ages(profiles);
    }
    if (profiles.has(RecordsField.TIME)) {
      return profiles.taking(
          RecordsField.LOWER, profiles.headed("lastinspect.*").filter(ColumnProfile::isNumbers));
    }
    if (profiles.has(RecordsField.REMOVED) || profiles.has(RecordsField.DATE_READ)) {
      return profiles.taking(
          RecordsField.FITTED, profiles.headed(FITTED).filter(ColumnProfile::isDates));
    }
    return profiles.has(RecordsField.FITTED)
        ? profiles.taking(
            RecordsField.REMOVED, profiles.headed(REMOVED, ".*").filter(ColumnProfile::isDates))
        : profiles;
  }

  /**
   * Recognises inspection histories with no header: the first column (the unit) stays the same for
   * several rows while the second (the age) rises.
   */
  private static ColumnProfiles unheaded(ColumnProfiles profiles) {
    if (profiles.sheet().hasHeader() || profiles.all().size() < 2) {
      return profiles;
    }
    List<String> units = profiles.all().get(0).cells;
    List<String> ages = profiles.all().get(1).cells;
    int[] continuing =
        IntStream.range(1, units.size())
            .filter(row -> units.get(row).equals(units.get(row - 1)))
            .toArray();
    boolean rising =
        3 * continuing.length > units.size()
            && Arrays.stream(continuing)
                .allMatch(
                    row ->
                        ColumnProfile.roughly(ages.get(row))
                            > ColumnProfile.roughly(ages.get(row - 1)));
    return rising
        ? profiles
            .taking(RecordsField.UNIT, Stream.of(profiles.all().get(0)))
            .taking(RecordsField.TIME, Stream.of(profiles.all().get(1)))
        : profiles;
  }

  private static ColumnProfiles interval(ColumnProfiles profiles) {
    Stream<ColumnProfile> open =
        profiles
            .headed("[ur]|to|end(age|time)?")
            .filter(
                profile ->
                    profile.isNumbers() && profile.cells.stream().anyMatch(LifeRows::isOpenEnd));
    return profiles.taking(
        RecordsField.UPPER,
        Stream.concat(profiles.headed(UPPER).filter(ColumnProfile::isNumbers), open));
  }

  private static ColumnProfiles ages(ColumnProfiles profiles) {
    return profiles.taking(
        RecordsField.TIME,
        profiles
            .headed(AGES)
            .filter(profile -> profile.isNumbers() && !isOfTheJob(profile, profiles)));
  }

  /**
   * Whether a column of times describes the job and not the life. Beside a log's dates, a few hours
   * are how long the work took, or when it began.
   */
  private static boolean isOfTheJob(ColumnProfile profile, ColumnProfiles profiles) {
    return profile.isHeaded("time|duration|hours?|hrs")
        && logDates(profiles).findAny().isPresent()
        && (profile.isTimeOfDay()
            || (profile.numbers().allMatch(hours -> hours <= LONGEST_JOB_HOURS)
                && profiles.headed(ColumnGuess.UNITS).anyMatch(ColumnProfile::repeats)));
  }

  private static ColumnProfiles dates(ColumnProfiles profiles) {
    Optional<ColumnProfile> from =
        profiles.headed(FITTED, ".*(start|from).*").filter(ColumnProfile::isDates).findFirst();
    Optional<ColumnProfile> until =
        from.flatMap(
            start ->
                profiles
                    .headed(REMOVED, "(date)?to(date)?")
                    .filter(
                        end ->
                            end.column != start.column
                                && end.isDates()
                                && areLives(start, end, profiles))
                    .findFirst());
    if (until.isPresent()) {
      return profiles
          .taking(RecordsField.FITTED, from.stream())
          .taking(RecordsField.REMOVED, until.stream());
    }
    // Readings or hours beside the dates leave it open whether the rows are replacements.
    boolean doubtful =
        !profiles.has(RecordsField.PART)
            && profiles.set().companion(RecordsSet.Companion.FAILURES).isEmpty()
            && (profiles
                    .free()
                    .anyMatch(
                        profile ->
                            profile.hasMark(Mark.RUNNING::equals)
                                && !profile.hasMark(Mark.REMOVED::equals))
                || (profiles
                        .free()
                        .anyMatch(profile -> profile.couldBeReading() && !profile.isWhole())
                    && !profiles.has(RecordsField.EVENT)
                    && profiles.free().noneMatch(ColumnProfile::isMarks))
                || profiles
                    .headed(AGES)
                    .anyMatch(profile -> profile.isNumbers() && !profile.isTimeOfDay()));
    return doubtful ? profiles : profiles.taking(RecordsField.DATE, logDates(profiles));
  }

  /**
   * Whether two columns of dates are the start and end of lives. They are not if they are the start
   * and end of a job, or if one date of commissioning is repeated beside each repair.
   */
  private static boolean areLives(ColumnProfile start, ColumnProfile end, ColumnProfiles profiles) {
    if (profiles
        .headed(ColumnGuess.UNITS)
        .findFirst()
        .filter(unit -> unit.repeats() && start.followsFrom(unit))
        .isPresent()) {
      return false;
    }
    long[] days =
        IntStream.range(0, start.cells.size())
            .mapToObj(
                i ->
                    Moments.unambiguous(start.cells.get(i))
                        .flatMap(
                            from ->
                                Moments.unambiguous(end.cells.get(i))
                                    .map(to -> ChronoUnit.DAYS.between(from, to))))
            .flatMapToLong(gap -> gap.stream().mapToLong(value -> value))
            .sorted()
            .toArray();
    return start.isHeaded(FITTED) || (days.length > 0 && days[days.length / 2] > LONGEST_JOB_DAYS);
  }

  /** With no dates, a column that sounds like ages, or else the only one that could be. */
  private static ColumnProfiles anyAges(ColumnProfiles profiles) {
    if (logDates(profiles).findAny().isPresent()) {
      return profiles;
    }
    List<ColumnProfile> numbers = possibleAges(profiles).toList();
    List<ColumnProfile> likely =
        numbers.stream().filter(profile -> profile.isHeaded(LIKE_AGES)).toList();
    List<ColumnProfile> best = likely.isEmpty() ? numbers : likely;
    return best.size() == 1 ? profiles.taking(RecordsField.TIME, best.stream()) : profiles;
  }

  static Stream<ColumnProfile> possibleAges(ColumnProfiles profiles) {
    return profiles
        .free()
        .filter(
            profile ->
                profile.isNumbers()
                    && !profile.isSwitch()
                    && !profile.isIndex()
                    && !profile.isHeaded(LOWER))
        .filter(
            profile ->
                !profile.isHeaded(
                    String.join("|", ColumnGuess.UNITS)
                        + "|"
                        + ColumnGuess.COUNTS
                        + "|.*(cost|price).*"));
  }
}
