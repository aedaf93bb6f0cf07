package org.sustain.importing.records;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sustain.importing.Spellings;

/** What a word in a column of events says by itself. */
enum Mark {
  FAILED("f|fail|failed|failure|fault|broke|broken|breakdown|corrective|dead|unplanned"),
  /** Corrective work. It is taken to mean a failure, unless the user has said which mark does. */
  REPAIRED(
      "cm|em|bm|emergency|unscheduled|reactive|(corrective|unplanned|unscheduled|breakdown|emergency)"
          + Mark.WORK),
  /** Left-censored: it failed at some time before this age. */
  FOUND_FAILED("left( ?censored)?|lc|found failed|failed before"),
  /** Right-censored, whether or not it is still in service. */
  SUSPENDED(
      "s|susp|suspend|suspended|suspension|c|censor|censored|right("
          + " ?censored)?|rc|survived|survivor|no failure|not failed|unfailed"),
  RUNNING("(still )?(running|working|in service|operating|installed|fitted)|alive|ok"),
  REMOVED("pm|(preventive|preventative|planned|scheduled)(" + Mark.WORK + ")?"),
  /** Work that leaves the part in place. */
  INSPECTED("inspection|inspected|lubrication|cleaning|calibration"),
  EMPTY(""),
  UNKNOWN("(?!)");

  private static final String WORK = " (maintenance|removal|replacement|repair|work)";
  private static final Pattern WHOLE = Pattern.compile("(-?\\d+)[.,]0+");
  private static final Pattern JOINER = Pattern.compile("(?<=\\p{L})[-_]");

  private final Pattern words;

  Mark(String words) {
    this.words = Pattern.compile(words);
  }

  static Mark of(String text) {
    String plain = plain(text);
    return RecordRows.isBlank(text)
        ? EMPTY
        : Stream.of(values())
            .filter(mark -> mark.words.matcher(plain).matches())
            .findFirst()
            .orElse(UNKNOWN);
  }

  /** The text without what does not tell marks apart: case, "1.0" for "1", and hyphens. */
  static String plain(String mark) {
    String text = Spellings.folded(mark).replace('−', '-');
    Matcher whole = WHOLE.matcher(text);
    return whole.matches() ? whole.group(1) : JOINER.matcher(text).replaceAll(" ");
  }

  boolean isFailure() {
    return this == FAILED || this == REPAIRED || this == FOUND_FAILED;
  }

  boolean isSurvival() {
    return this == SUSPENDED || this == RUNNING || this == REMOVED || this == INSPECTED;
  }
}
