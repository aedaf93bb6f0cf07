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

  /** A job is over within so many days or hours, and a life lasts longer. */
  private static final int LONGEST_JOB_DAYS = 14;

  private static final int LONGEST_JOB_HOURS = 48;

  private AgeGuess() {}

  static Looks of(Looks given) {
    Looks looks = given;
    if (looks.in(RecordsField.TIME).filter(Look::isDates).isPresent() && !looks.set().isDated()) {
      looks =
          looks
              .with(RecordsField.DATE_READ, looks.set().get(RecordsField.TIME).orElseThrow())
              .with(RecordsField.TIME, "");
    }
    for (UnaryOperator<Looks> form :
        List.<UnaryOperator<Looks>>of(
            AgeGuess::unheaded,
            AgeGuess::interval,
            AgeGuess::ages,
            AgeGuess::dates,
            AgeGuess::anyAges)) {
      looks = ColumnGuess.areChosen(looks.set()) ? looks : form.apply(looks);
    }
    return completed(looks);
  }

  /** The column of a log's dates, at best the one on which the work was done. */
  static Stream<Look> logDates(Looks looks) {
    return looks
        .headed(
            "(?!" + FITTED + ")(date.*|timestamp|.*date)",
            ".*(finish|complet|end).*",
            "(?!" + FITTED + ").*",
            ".*")
        .filter(Look::isDates)
        .distinct();
  }

  /** A form of two columns, of which only one is known. */
  private static Looks completed(Looks looks) {
    if (looks.has(RecordsField.UPPER)) {
      return looks.taking(RecordsField.LOWER, looks.headed(LOWER, "l|from|start(age|time)?"));
    }
    if (looks.has(RecordsField.LOWER) && !looks.has(RecordsField.TIME)) {
      Looks interval = looks.taking(RecordsField.UPPER, looks.headed(UPPER, "[ur]|to|end"));
      return interval.has(RecordsField.UPPER) ? interval : ages(looks);
    }
    if (looks.has(RecordsField.TIME)) {
      return looks.taking(
          RecordsField.LOWER, looks.headed("lastinspect.*").filter(Look::isNumbers));
    }
    if (looks.has(RecordsField.REMOVED) || looks.has(RecordsField.DATE_READ)) {
      return looks.taking(RecordsField.FITTED, looks.headed(FITTED).filter(Look::isDates));
    }
    return looks.has(RecordsField.FITTED)
        ? looks.taking(RecordsField.REMOVED, looks.headed(REMOVED, ".*").filter(Look::isDates))
        : looks;
  }

  /** With no header: the first column stays the same for several rows while the second rises. */
  private static Looks unheaded(Looks looks) {
    if (looks.sheet().hasHeader() || looks.all().size() < 2) {
      return looks;
    }
    List<String> units = looks.all().get(0).cells;
    List<String> ages = looks.all().get(1).cells;
    int[] continuing =
        IntStream.range(1, units.size())
            .filter(row -> units.get(row).equals(units.get(row - 1)))
            .toArray();
    boolean rising =
        3 * continuing.length > units.size()
            && Arrays.stream(continuing)
                .allMatch(row -> Look.roughly(ages.get(row)) > Look.roughly(ages.get(row - 1)));
    return rising
        ? looks
            .taking(RecordsField.UNIT, Stream.of(looks.all().get(0)))
            .taking(RecordsField.TIME, Stream.of(looks.all().get(1)))
        : looks;
  }

  private static Looks interval(Looks looks) {
    Stream<Look> open =
        looks
            .headed("[ur]|to|end(age|time)?")
            .filter(look -> look.isNumbers() && look.cells.stream().anyMatch(LifeRows::isOpenEnd));
    return looks.taking(
        RecordsField.UPPER, Stream.concat(looks.headed(UPPER).filter(Look::isNumbers), open));
  }

  private static Looks ages(Looks looks) {
    return looks.taking(
        RecordsField.TIME,
        looks.headed(AGES).filter(look -> look.isNumbers() && !isOfTheJob(look, looks)));
  }

  /** Beside a log's dates, a few hours are how long the work took, or when it began. */
  private static boolean isOfTheJob(Look look, Looks looks) {
    return look.isHeaded("time|duration|hours?|hrs")
        && logDates(looks).findAny().isPresent()
        && (look.isTimeOfDay()
            || (look.numbers().allMatch(hours -> hours <= LONGEST_JOB_HOURS)
                && looks.headed(ColumnGuess.UNITS).anyMatch(Look::repeats)));
  }

  private static Looks dates(Looks looks) {
    Optional<Look> from =
        looks.headed(FITTED, ".*(start|from).*").filter(Look::isDates).findFirst();
    Optional<Look> until =
        from.flatMap(
            start ->
                looks
                    .headed(REMOVED, "(date)?to(date)?")
                    .filter(
                        end ->
                            end.column != start.column
                                && end.isDates()
                                && areLives(start, end, looks))
                    .findFirst());
    if (until.isPresent()) {
      return looks
          .taking(RecordsField.FITTED, from.stream())
          .taking(RecordsField.REMOVED, until.stream());
    }
    // Readings or hours beside the dates leave it open whether the rows are replacements.
    boolean doubtful =
        !looks.has(RecordsField.PART)
            && looks.set().companion(RecordsSet.Companion.FAILURES).isEmpty()
            && (looks
                    .free()
                    .anyMatch(
                        look ->
                            look.hasMark(Mark.RUNNING::equals)
                                && !look.hasMark(Mark.REMOVED::equals))
                || (looks.free().anyMatch(look -> look.couldBeReading() && !look.isWhole())
                    && !looks.has(RecordsField.EVENT)
                    && looks.free().noneMatch(Look::isMarks))
                || looks.headed(AGES).anyMatch(look -> look.isNumbers() && !look.isTimeOfDay()));
    return doubtful ? looks : looks.taking(RecordsField.DATE, logDates(looks));
  }

  /** Not the start and end of a job, nor one date of commissioning beside each of its repairs. */
  private static boolean areLives(Look start, Look end, Looks looks) {
    if (looks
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
  private static Looks anyAges(Looks looks) {
    if (logDates(looks).findAny().isPresent()) {
      return looks;
    }
    List<Look> numbers = possibleAges(looks).toList();
    List<Look> likely = numbers.stream().filter(look -> look.isHeaded(LIKE_AGES)).toList();
    List<Look> best = likely.isEmpty() ? numbers : likely;
    return best.size() == 1 ? looks.taking(RecordsField.TIME, best.stream()) : looks;
  }

  static Stream<Look> possibleAges(Looks looks) {
    return looks
        .free()
        .filter(
            look ->
                look.isNumbers() && !look.isSwitch() && !look.isIndex() && !look.isHeaded(LOWER))
        .filter(
            look ->
                !look.isHeaded(
                    String.join("|", ColumnGuess.UNITS)
                        + "|"
                        + ColumnGuess.COUNTS
                        + "|.*(cost|price).*"));
  }
}
