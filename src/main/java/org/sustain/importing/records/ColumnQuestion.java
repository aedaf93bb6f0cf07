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
 * A question about an unused column that could change the answer. Sustain asks it, and does not
 * guess.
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
    ColumnProfiles profiles = ColumnProfiles.of(sheet, set);
    return ColumnGuess.areChosen(set)
        ? marks(profiles).or(() -> machines(profiles)).or(() -> counts(profiles))
        : ages(profiles);
  }

  private static Optional<ColumnQuestion> ages(ColumnProfiles profiles) {
    List<Answer> answers = new ArrayList<>();
    Optional<ColumnProfile> dates = AgeGuess.logDates(profiles).findFirst();
    dates.ifPresent(
        profile -> {
          answers.add(answer(profile, RecordsField.DATE, "is when a part was replaced"));
          answers.add(answer(profile, RecordsField.DATE_READ, "is when a reading was taken"));
        });
    AgeGuess.possibleAges(profiles)
        .filter(profile -> dates.isEmpty() || !profile.couldBeReading())
        .limit(MOST_ANSWERS)
        .forEach(profile -> answers.add(answer(profile, RecordsField.TIME, "is the age")));
    String text =
        dates
            .map(
                profile ->
                    "Column %s has dates, but the rows could be replacements, readings or whole lives. Say which."
                        .formatted(profile.place()))
            .orElse("Say which column holds each unit's age.");
    return answers.isEmpty() ? Optional.empty() : Optional.of(new ColumnQuestion(text, answers));
  }

  private static Optional<ColumnQuestion> marks(ColumnProfiles profiles) {
    if (profiles.has(RecordsField.EVENT)
        || profiles.has(RecordsField.UPPER)
        || profiles.set().companion(RecordsSet.Companion.FAILURES).isPresent()) {
      return Optional.empty();
    }
    return profiles
        .free()
        .filter(profile -> profile.isFewValues() && couldMarkFailures(profile, profiles))
        .findFirst()
        .map(
            profile ->
                either(
                    profile,
                    RecordsField.EVENT,
                    "says which failed",
                    "holds %s, so it may say which rows are failures. Without it, all of them are"
                        .formatted(
                            FailureMarks.quoted(profile.cells.stream().distinct().toList()))));
  }

  private static boolean couldMarkFailures(ColumnProfile profile, ColumnProfiles profiles) {
    boolean letters = profile.values.stream().allMatch(value -> value.length() == 1);
    if (profile.hasMark(Mark::isFailure) || (!letters && profile.hasMark(Mark::isSurvival))) {
      return !letters || profile.values.size() <= 3;
    }
    if (profile.isHeaded(".*(fail|fault|defect|cause|mode).*") && profile.hasBlanks()) {
      return true;
    }
    if (profile.isHeaded(WORK + "|.*(censor|surviv|suspen|failed).*")
        || (profile.isSwitch() && !profile.isHeaded(LABELS))) {
      return true;
    }
    // In a log, a type that changes from one job on a machine to the next is a type of work.
    return profiles.has(RecordsField.DATE)
        && profile.isHeaded("type|kind|category|class|code")
        && profiles.in(RecordsField.UNIT).filter(profile::followsFrom).isEmpty();
  }

  private static Optional<ColumnQuestion> machines(ColumnProfiles profiles) {
    if (profiles.has(RecordsField.UNIT)
        || !(profiles.has(RecordsField.DATE) || profiles.has(RecordsField.DATE_READ))) {
      return Optional.empty();
    }
    return profiles
        .free()
        .filter(
            profile ->
                profile.values.size() > 1 && 3 * profile.values.size() <= 2 * profile.cells.size())
        .filter(
            profile ->
                !profile.isDates()
                    && (!profile.isNumbers() || profile.isWhole())
                    && !profile.isTimeOfDay()
                    && !profile.isHeaded(NOT_MACHINES))
        .findFirst()
        .map(
            profile ->
                either(
                    profile,
                    RecordsField.UNIT,
                    "names the unit",
                    "holds %s, so it may name the units. Without it, all rows are of one machine"
                        .formatted(FailureMarks.quoted(profile.values))));
  }

  private static Optional<ColumnQuestion> counts(ColumnProfiles profiles) {
    if (profiles.has(RecordsField.COUNT)
        || profiles.has(RecordsField.UNIT)
        || profiles.set().isDated()) {
      return Optional.empty();
    }
    return profiles
        .free()
        .filter(profile -> profile.isWhole() && !profile.isIndex() && !profile.hasBlanks())
        .filter(
            profile ->
                profile.isHeaded(".*(count|qty|quantity)|(numberof|noof|num).*")
                    || (profiles.free().count() == 1
                        && !profile.isHeaded(LABELS + "|" + String.join("|", ColumnGuess.UNITS))
                        && isLikeCounts(profile)))
        .filter(profile -> !profile.isHeaded(".*(cycle|start|landing|repair|overhaul|particle).*"))
        .findFirst()
        .map(
            profile ->
                either(
                    profile,
                    RecordsField.COUNT,
                    "is a count",
                    "holds whole numbers, so it may say how many units each row stands for. Without"
                        + " it, each row is one"));
  }

  private static boolean isLikeCounts(ColumnProfile profile) {
    return profile.cells.size() >= FEWEST_COUNTS
        && profile.values.size() > 2
        && profile.repeats()
        && profile.numbers().min().orElse(0) == 1;
  }

  private static ColumnQuestion either(
      ColumnProfile profile, RecordsField field, String meaning, String doubt) {
    return new ColumnQuestion(
        "Column %s %s. Say whether to use it.".formatted(profile.place(), doubt),
        List.of(
            answer(profile, field, meaning),
            new Answer("Leave it out", RecordsField.IGNORE, profile.name())));
  }

  private static Answer answer(ColumnProfile profile, RecordsField field, String meaning) {
    String name = profile.name();
    return new Answer(
        (name.matches("\\d+") ? "Column " + name : Words.quoted(name)) + " " + meaning,
        field,
        name);
  }
}
