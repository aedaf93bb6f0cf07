package org.sustain.importing.sheets;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.sustain.text.TypedTime;

/** The words that state a unit, in a header or beside a number: "working days", "k€ per year". */
record UnitWords(List<String> words) {
  static final UnitWords NONE = new UnitWords(List.of());

  private static final Pattern WORD =
      Pattern.compile("[A-Z]{0,2}\\p{Sc}|k(?=[A-Z]{3})|\\p{Lu}*\\p{Ll}+|\\p{L}+|\\d[\\d,']*|[%/]");
  private static final Pattern BRACKETED = Pattern.compile("[(\\[][^)\\]]*[)\\]]");
  private static final Pattern THOUSANDS = Pattern.compile("k|thousands?|(1[,']?)?000");
  private static final Pattern PERCENT = Pattern.compile("%|percent|pct");
  private static final Pattern WORKING =
      Pattern.compile("working|work|business|workdays?|wd|arbeitstagen?");
  private static final Pattern IN_USE =
      Pattern.compile("fh|flight|flying|operating|running|run|engine|op");

  /** Words that do not change the unit. ARO is "after receipt of order". */
  private static final Pattern FILLER =
      Pattern.compile("in|per|/|100?|x|calendar|aro|each|ea|pcs?|pieces?|units?|off|net|stk|stück");

  /** What use is counted in besides time, and other languages' words for time. */
  private static final Map<String, String> CLOCKS =
      Map.ofEntries(
          Map.entry("cycles", "cycles?|cyc|fc"),
          Map.entry("landings", "landings?|ldgs?"),
          Map.entry("km", "kms?|kilomet(er|re)s?"),
          Map.entry("miles", "mi|miles?"),
          Map.entry("hours", "std|stunden?|heures?|horas?"),
          Map.entry("days", "wd|workdays?|(arbeits)?tagen?|jours?|d[ií]as?"),
          Map.entry("weeks", "wochen?|semaines?|semanas?"),
          Map.entry("months", "monate?|mois|meses"),
          Map.entry("years", "annum|jahre?|ans|años"));

  static UnitWords of(String text) {
    return new UnitWords(WORD.matcher(text).results().map(MatchResult::group).toList());
  }

  /** What a header has in brackets or at its end, or at its start as in "Weeks to deliver". */
  static UnitWords inHeading(String typed) {
    String heading = Normalizer.normalize(typed, Normalizer.Form.NFKC);
    List<String> all = of(BRACKETED.matcher(heading).replaceAll(" ")).words;
    List<String> stated = new ArrayList<>(all.subList(unitStart(all), all.size()));
    if (!stated.contains("per") && !stated.contains("/")) {
      // "First day" and "Lead time min" state no unit.
      stated.removeIf(word -> word.matches("(?i)day|min"));
    }
    BRACKETED.matcher(heading).results().forEach(part -> stated.addAll(of(part.group()).words));
    if (stated.isEmpty() && !all.isEmpty() && all.get(0).matches("(?i)hours|days|weeks|months")) {
      stated.add(all.get(0));
    }
    return new UnitWords(stated);
  }

  /** The header's words before its unit. */
  static String without(String typed) {
    String heading = Normalizer.normalize(typed, Normalizer.Form.NFKC);
    List<String> all = of(BRACKETED.matcher(heading).replaceAll(" ")).words;
    return String.join(" ", all.subList(0, unitStart(all)));
  }

  /** The time or count that use is measured in, in one spelling: "hours", "cycles". */
  Optional<String> clock() {
    return words.stream().flatMap(word -> clock(word).stream()).reduce((first, last) -> last);
  }

  Optional<String> currency() {
    // "Ft" and "all" are also currencies, so a word in small letters counts as one only at the end.
    return words.stream()
        .filter(
            word ->
                word.equals(word.toUpperCase(Locale.ROOT))
                    || word.equals(words.get(words.size() - 1)))
        .flatMap(word -> Currencies.named(word).stream())
        .reduce((first, last) -> last.length() > first.length() ? last : first);
  }

  /** 1,000 for "k€" or "thousands of hours", and otherwise 1. */
  double multiple() {
    // Look only before "per": in "per 1000 hours" the thousand divides and does not multiply.
    return new UnitWords(words.stream().takeWhile(word -> !word.matches("(?i)per|/")).toList())
            .has(THOUSANDS)
        ? 1000
        : 1;
  }

  /** The 100 of "per 100", and otherwise 1. */
  double divisor() {
    return words.stream()
        .dropWhile(word -> !word.matches("(?i)per|/"))
        .skip(1)
        .limit(1)
        .filter(word -> word.matches("1[0,']{1,8}"))
        .mapToDouble(word -> Double.parseDouble(word.replaceAll("\\D", "")))
        .findFirst()
        .orElse(1);
  }

  boolean isPercent() {
    return has(PERCENT);
  }

  boolean isWorkingDays() {
    return has(WORKING) && clock().equals(Optional.of("days"));
  }

  /** Whether it says that the time is time in use, as "flight hours" does. */
  boolean isInUse() {
    return has(IN_USE);
  }

  /** Whether there is nothing here but a unit. */
  boolean isUnderstood() {
    return words.stream().allMatch(UnitWords::isKnown);
  }

  private boolean has(Pattern meaning) {
    return words.stream().anyMatch(word -> meaning.matcher(lower(word)).matches());
  }

  private static int unitStart(List<String> words) {
    int start = words.size();
    while (start > 1 && isKnown(words.get(start - 1))) {
      start--;
    }
    return start;
  }

  private static boolean isKnown(String word) {
    return clock(word).isPresent()
        || Currencies.named(word).isPresent()
        || List.of(THOUSANDS, PERCENT, WORKING, IN_USE, FILLER).stream()
            .anyMatch(meaning -> meaning.matcher(lower(word)).matches());
  }

  private static Optional<String> clock(String word) {
    return TypedTime.Unit.of(word)
        .map(unit -> lower(unit.name()))
        .or(
            () ->
                CLOCKS.keySet().stream()
                    .filter(clock -> lower(word).matches(CLOCKS.get(clock)))
                    .findFirst());
  }

  private static String lower(String word) {
    return word.toLowerCase(Locale.ROOT);
  }
}
