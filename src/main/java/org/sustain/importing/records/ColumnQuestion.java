package org.sustain.importing.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsSet;
import org.sustain.tables.Sheet;
import org.sustain.text.Words;

/**
 * A column that may change the answer, and that Sustain will neither use nor pass over unasked.
 *
 * @param answers the likeliest first
 */
public record ColumnQuestion(String text, List<Answer> answers) {
  private static final int MOST_ANSWERS = 4;
  private static final int FEWEST_COUNTS = 6;
  private static final String WORK =
      ".*(work|job|order|maint(enance)?|wo|activity|event|removal|action)(type|kind|class|category|code|reason)|(typeof|reason).*";
  private static final String LABELS =
      ".*(batch|lot|line|site|plant|area|position|shift|group|stage|type|class|grade|level|model|supplier|vendor|operator|technician|crew|by|priority|month|year|id|no|number)";
  private static final String NOT_MACHINES =
      ".*(technician|mechanic|engineer|operator|crew|shift|by|supplier|vendor|description|comments?|notes?|remarks?|text|cost|price|hours|priority|status|type|cause|mode|reason|action|qty|quantity|month|year|day)";

  /** Giving this column this meaning would settle it. */
  public record Answer(String label, RecordsField field, String column) {
    public RecordsSet appliedTo(RecordsSet set) {
      return field == RecordsField.IGNORE
          ? set.with(field, Stream.concat(set.list(field).stream(), Stream.of(column)).toList())
          : set.with(field, column);
    }
  }

  /** The first question about the columns that the set leaves unused. */
  public static Optional<ColumnQuestion> about(Sheet sheet, RecordsSet set) {
    Looks looks = Looks.of(sheet, set);
    return ColumnGuess.areChosen(set)
        ? marks(looks).or(() -> machines(looks)).or(() -> counts(looks))
        : ages(looks);
  }

  private static Optional<ColumnQuestion> ages(Looks looks) {
    List<Answer> answers = new ArrayList<>();
    Optional<Look> dates = AgeGuess.logDates(looks).findFirst();
    dates.ifPresent(
        look -> {
          answers.add(answer(look, RecordsField.DATE, "is when a part was replaced"));
          answers.add(answer(look, RecordsField.DATE_READ, "is when a reading was taken"));
        });
    AgeGuess.possibleAges(looks)
        .filter(look -> dates.isEmpty() || !look.couldBeReading())
        .limit(MOST_ANSWERS)
        .forEach(look -> answers.add(answer(look, RecordsField.TIME, "is the age")));
    String text =
        dates
            .map(
                look ->
                    "Column %s has dates, but the rows could be replacements, readings or whole lives. Say which."
                        .formatted(look.place()))
            .orElse("Say which column holds each unit's age.");
    return answers.isEmpty() ? Optional.empty() : Optional.of(new ColumnQuestion(text, answers));
  }

  private static Optional<ColumnQuestion> marks(Looks looks) {
    if (looks.has(RecordsField.EVENT)
        || looks.has(RecordsField.UPPER)
        || looks.set().companion(RecordsSet.Companion.FAILURES).isPresent()) {
      return Optional.empty();
    }
    return looks
        .free()
        .filter(look -> look.isFewValues() && couldMarkFailures(look, looks))
        .findFirst()
        .map(
            look ->
                either(
                    look,
                    RecordsField.EVENT,
                    "says which failed",
                    "holds %s, so it may say which rows are failures. Without it, all of them are"
                        .formatted(FailureMarks.quoted(look.cells.stream().distinct().toList()))));
  }

  private static boolean couldMarkFailures(Look look, Looks looks) {
    boolean letters = look.values.stream().allMatch(value -> value.length() == 1);
    if (look.hasMark(Mark::isFailure) || (!letters && look.hasMark(Mark::isSurvival))) {
      return !letters || look.values.size() <= 3;
    }
    if (look.isHeaded(".*(fail|fault|defect|cause|mode).*") && look.hasBlanks()) {
      return true;
    }
    if (look.isHeaded(WORK + "|.*(censor|surviv|suspen|failed).*")
        || (look.isSwitch() && !look.isHeaded(LABELS))) {
      return true;
    }
    // In a log, a type that changes from one job on a machine to the next is a type of work.
    return looks.has(RecordsField.DATE)
        && look.isHeaded("type|kind|category|class|code")
        && looks.in(RecordsField.UNIT).filter(look::followsFrom).isEmpty();
  }

  private static Optional<ColumnQuestion> machines(Looks looks) {
    if (looks.has(RecordsField.UNIT)
        || !(looks.has(RecordsField.DATE) || looks.has(RecordsField.DATE_READ))) {
      return Optional.empty();
    }
    return looks
        .free()
        .filter(look -> look.values.size() > 1 && 3 * look.values.size() <= 2 * look.cells.size())
        .filter(
            look ->
                !look.isDates()
                    && (!look.isNumbers() || look.isWhole())
                    && !look.isTimeOfDay()
                    && !look.isHeaded(NOT_MACHINES))
        .findFirst()
        .map(
            look ->
                either(
                    look,
                    RecordsField.UNIT,
                    "names the unit",
                    "holds %s, so it may name the units. Without it, all rows are of one machine"
                        .formatted(FailureMarks.quoted(look.values))));
  }

  private static Optional<ColumnQuestion> counts(Looks looks) {
    if (looks.has(RecordsField.COUNT) || looks.has(RecordsField.UNIT) || looks.set().isDated()) {
      return Optional.empty();
    }
    return looks
        .free()
        .filter(look -> look.isWhole() && !look.isIndex() && !look.hasBlanks())
        .filter(
            look ->
                look.isHeaded(".*(count|qty|quantity)|(numberof|noof|num).*")
                    || (looks.free().count() == 1
                        && !look.isHeaded(LABELS + "|" + String.join("|", ColumnGuess.UNITS))
                        && isLikeCounts(look)))
        .filter(look -> !look.isHeaded(".*(cycle|start|landing|repair|overhaul|particle).*"))
        .findFirst()
        .map(
            look ->
                either(
                    look,
                    RecordsField.COUNT,
                    "is a count",
                    "holds whole numbers, so it may say how many units each row stands for. Without"
                        + " it, each row is one"));
  }

  private static boolean isLikeCounts(Look look) {
    return look.cells.size() >= FEWEST_COUNTS
        && look.values.size() > 2
        && look.repeats()
        && look.numbers().min().orElse(0) == 1;
  }

  private static ColumnQuestion either(
      Look look, RecordsField field, String meaning, String doubt) {
    return new ColumnQuestion(
        "Column %s %s. Say whether to use it.".formatted(look.place(), doubt),
        List.of(
            answer(look, field, meaning),
            new Answer("Leave it out", RecordsField.IGNORE, look.name())));
  }

  private static Answer answer(Look look, RecordsField field, String meaning) {
    String name = look.name();
    return new Answer(
        (name.matches("\\d+") ? "Column " + name : Words.quoted(name)) + " " + meaning,
        field,
        name);
  }
}
