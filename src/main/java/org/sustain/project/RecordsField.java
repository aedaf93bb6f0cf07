package org.sustain.project;

import java.util.List;
import java.util.Optional;

/** What the user can say about a table of records. Each is a flag, and a key in the saved link. */
public enum RecordsField {
  UNIT("Unit", "Which unit a row is about, where a unit has several rows."),
  TIME("Age", "The unit's age when it failed, was last seen working, or was read."),
  EVENT("Failed or not", "Whether the row is a failure or a suspension."),
  COUNT("Count", "How many units the row stands for."),
  ENTRY(
      "Age at entry",
      "The age at which watching began: late entry, or the start of a start–stop row."),
  LOWER(
      "Last age working",
      "The last age at which the unit was seen working. Empty or 0 if it never was."),
  UPPER("Age found failed", "The age at which it was found failed. Empty if it never was."),
  DATE("Date replaced", "In a log, the date on which a part was replaced."),
  PART("Part", "In a log, which of the unit's parts was replaced."),
  COVARIATES("Readings", "Columns that may change the failure rate."),
  CATEGORIES("Categories", "Those of the readings whose numbers are only names."),
  FAILURE(
      "A failure is marked by",
      "The value that means the unit failed. Tools disagree about 0 and 1, so Sustain never"
          + " guesses."),
  WHERE("Only rows where", "A column and the value to keep, such as part=pump."),
  FROM(
      "Watched from",
      "The date since which every failure was logged. Older parts enter at their age then."),
  TO("Watched until", "The date on which the log ends. Parts still fitted are suspended then."),
  USE_PER_DAY("Use per day", "Time in use for each day in the log: 1 for days, 24 for hours."),
  REPLACEMENT_COST("Replacement cost", "The cost of one planned replacement."),
  FAILURE_COST("Failure cost", "The whole cost of one failure in service, the new part included."),
  FOLDS(
      "Folds",
      "The units are split into this many groups, each judged by models fitted to the others."),
  PERIOD("Chance of failing within", "How far ahead to look, in time in use."),
  FITTED("Date fitted", "The date on which the unit went into service."),
  REMOVED("Date removed", "The date on which it failed or was taken out. Empty if it is still in."),
  DATE_READ("Date read", "In an inspection history, the date of the reading."),
  EACH_ROW("Each row is", "What the rows are, where a unit has several."),
  FOUND_FAILED(
      "Found failed is marked by",
      "The value that means the unit failed at some unknown time before this age."),
  IGNORE("Not used", "Columns that Sustain should neither use nor ask about."),
  PRIOR(
      "With few failures, start from",
      "The shape that is typical of this kind of part. It counts for less as failures are added."),
  SHAPE("Hold the shape at", "A shape that you know, so that only the scale is fitted (Weibayes).");

  /** The fields that each name one column. */
  public static final List<RecordsField> COLUMNS =
      List.of(
          UNIT, TIME, EVENT, COUNT, ENTRY, LOWER, UPPER, DATE, PART, FITTED, REMOVED, DATE_READ);

  private final String label;
  private final String help;

  RecordsField(String label, String help) {
    this.label = label;
    this.help = help;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  public Units.Measure measure() {
    return switch (this) {
      case REPLACEMENT_COST, FAILURE_COST -> Units.Measure.MONEY;
      case PERIOD, USE_PER_DAY -> Units.Measure.TIME;
      default -> Units.Measure.PLAIN;
    };
  }

  /** A refusal that this field would settle. */
  public Refusal refusal(String message) {
    return new Refusal(RecordsSet.PLACE.in(Keys.of(this)), message);
  }

  /** The field that would settle the refusal, if one would. */
  public static Optional<RecordsField> settling(Refusal refusal) {
    List<String> steps = refusal.problems().get(0).place().steps();
    return steps.size() == 2 ? Keys.parse(RecordsField.class, steps.get(1)) : Optional.empty();
  }
}
