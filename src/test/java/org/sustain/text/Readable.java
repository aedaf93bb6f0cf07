package org.sustain.text;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Finds the kinds of raw number and clumsy phrase that a user should never be shown. */
public final class Readable {
  private static final Pattern RAW =
      Pattern.compile(
          String.join(
              "|",
              "\\d\\.0*+\\d{7,}",
              "\\b0\\.00\\d+ (percentage )?points",
              "\\bdays (per|a) day\\b",
              "\\ws's\\b",
              "(?<![\\d.,])1 (days|hours|years)\\b",
              "\\bNaN\\b|Infinity|Optional\\["));
  private static final Pattern JARGON =
      Pattern.compile("GHLSA|[Kk]nee|report's|Nines|[Pp]enalt|\\p{IsGreek}");

  private Readable() {}

  /** Each line that has a fault. */
  public static List<String> faultsIn(Stream<String> texts) {
    return texts
        .flatMap(String::lines)
        .filter(line -> RAW.matcher(line).find())
        .distinct()
        .toList();
  }

  /** The words that belong in details and lessons, and not in a headline. */
  public static List<String> jargonIn(String headline) {
    return JARGON.matcher(headline).results().map(MatchResult::group).toList();
  }
}
