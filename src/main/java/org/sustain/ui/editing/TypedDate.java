package org.sustain.ui.editing;

import java.time.LocalDate;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.project.Refusal;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Reads a date as the user types it. */
public final class TypedDate {
  private TypedDate() {}

  /** ISO, or the locale's own order with a four-digit year, so that nothing is guessed. */
  public static LocalDate parse(String typed) {
    return read(typed)
        .orElseThrow(
            () ->
                new Refusal(
                    Words.quoted(typed)
                        + " is not a date. Write it like "
                        + Figures.date(LocalDate.of(2027, 3, 31))
                        + " or 2027-03-31."));
  }

  /** As {@link #parse}, but nothing for text that is no date. */
  public static Optional<LocalDate> read(String typed) {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    Stream<String> local =
        Stream.of(FormatStyle.MEDIUM, FormatStyle.SHORT, FormatStyle.LONG)
            .map(
                style ->
                    DateTimeFormatterBuilder.getLocalizedDateTimePattern(
                        style, null, java.time.chrono.IsoChronology.INSTANCE, locale));
    return Stream.concat(Stream.of("y-M-d"), local)
        .map(
            pattern ->
                pattern
                    .replaceAll("y+", "uuuu")
                    .replaceAll("(?<!M)MM(?!M)", "M")
                    .replace("dd", "d"))
        .flatMap(pattern -> parse(typed.strip(), pattern, locale).stream())
        .findFirst();
  }

  private static Optional<LocalDate> parse(String typed, String pattern, Locale locale) {
    try {
      return Optional.of(
          LocalDate.parse(
              typed,
              new DateTimeFormatterBuilder()
                  .parseCaseInsensitive()
                  .appendPattern(pattern)
                  .toFormatter(locale)
                  .withResolverStyle(ResolverStyle.STRICT)));
    } catch (DateTimeParseException otherSpelling) {
      return Optional.empty();
    }
  }
}
