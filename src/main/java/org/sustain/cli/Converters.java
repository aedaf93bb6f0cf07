package org.sustain.cli;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.OptionalDouble;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.project.Keys;
import org.sustain.project.LogEntry;
import org.sustain.project.WearPath;
import org.sustain.text.TypedNumber;
import org.sustain.text.Words;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads flag values, refusing in words that name no Java class. */
final class Converters {
  private Converters() {}

  /** Flags take a decimal point in every locale, so that a script means the same everywhere. */
  static Double number(String text) {
    OptionalDouble value =
        text.contains(",") ? OptionalDouble.empty() : TypedNumber.parse(text, Locale.ROOT);
    return value.orElseThrow(
        () ->
            new TypeConversionException(
                Words.quoted(text) + " is not a number. Write it like 1250000 or 0.95."));
  }

  static LocalDate date(String text) {
    try {
      return LocalDate.parse(text.strip());
    } catch (DateTimeParseException notADate) {
      throw new TypeConversionException(
          Words.quoted(text) + " is not a date. Write it like 2027-03-31.");
    }
  }

  static <E extends Enum<E>> E choice(Class<E> type, String text) {
    return Keys.parse(type, text.toLowerCase(Locale.ROOT))
        .orElseThrow(
            () ->
                new TypeConversionException(
                    Words.quoted(text) + " is not a choice. Use " + Keys.choices(type) + "."));
  }

  /** Reads {@code --as} and {@code --only}. */
  static final class ToTableKind implements ITypeConverter<SheetKind> {
    @Override
    public SheetKind convert(String text) {
      return choice(SheetKind.class, text);
    }
  }

  /** Reads {@code --model}. */
  static final class ToPathModel implements ITypeConverter<WearPath.Model> {
    @Override
    public WearPath.Model convert(String text) {
      return choice(WearPath.Model.class, text);
    }
  }

  /** Reads a day. */
  static final class ToDate implements ITypeConverter<LocalDate> {
    @Override
    public LocalDate convert(String text) {
      return date(text);
    }
  }

  /** Reads the event of a log entry. */
  static final class ToEvent implements ITypeConverter<LogEntry.Event> {
    @Override
    public LogEntry.Event convert(String text) {
      return choice(LogEntry.Event.class, text);
    }
  }
}
