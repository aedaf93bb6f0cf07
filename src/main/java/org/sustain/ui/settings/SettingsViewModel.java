package org.sustain.ui.settings;

import java.time.LocalDate;
import java.time.format.DateTimeFormatterBuilder;
import java.time.format.DateTimeParseException;
import java.time.format.FormatStyle;
import java.time.format.ResolverStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Units;
import org.sustain.project.UseCalendar;
import org.sustain.scheduling.ScheduleProblem.Blackout;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.editing.Lists;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Document;

/** The fields that belong to the project as a whole. */
final class SettingsViewModel {
  private static final Focus<UseCalendar> CALENDAR =
      Focus.PROJECT.in("calendar", Project::calendar, Project::withCalendar);
  private static final Focus<List<Blackout>> BLACKOUTS =
      Focus.SCHEDULING.in(
          "blackouts", SchedulingSettings::blackouts, SchedulingSettings::withBlackouts);

  private final Document document;
  private final GridModel blackouts;

  SettingsViewModel(Document document) {
    this.document = document;
    blackouts =
        new GridModel(
            document,
            GridModel.columns(
                row ->
                    Field.numbers(Focus.item(BLACKOUTS, row), SchedulingSettings.BLACKOUT_NUMBERS)),
            project -> project.scheduling().blackouts().size(),
            Optional.of(SettingsViewModel::withNewBlackout));
  }

  static List<Field> identity() {
    return List.of(
        Field.text(
            Focus.PROJECT.in("name", Project::name, Project::withName),
            "Name",
            "What this project is called."),
        Field.paragraph(
            Focus.PROJECT.in("description", Project::description, Project::withDescription),
            "Description",
            "Where the inputs come from, and what is assumed."));
  }

  static List<Field> units() {
    return List.of(
        Field.text(
            Focus.PROJECT.in(
                "timeUnit",
                project -> project.units().time(),
                (project, unit) -> project.withUnits(new Units(unit, project.units().currency()))),
            "Time unit",
            "What time in use is counted in, such as hours or cycles. Changing it relabels the"
                + " figures; it does not convert them."),
        Field.text(
            Focus.PROJECT.in(
                "currency",
                project -> project.units().currency(),
                (project, currency) ->
                    project.withUnits(new Units(project.units().time(), currency))),
            "Currency",
            "Changing it relabels the figures; it does not convert them."),
        Field.number(Focus.PROJECT, Project.HORIZON));
  }

  static List<Field> calendar() {
    Focus<Optional<LocalDate>> start =
        CALENDAR.in("start", UseCalendar::start, UseCalendar::withStart);
    Field date =
        new Field(
            start.place(),
            Field.Look.of(
                    Field.Kind.TEXT,
                    "Start date",
                    "The day that the plan starts. With the use per day, it puts dates on the"
                        + " plan.")
                .prompting("such as 2027-03-31"),
            project -> project.calendar().start().map(Figures::date).orElse(""),
            (project, typed) ->
                start.change(
                    project,
                    old -> typed.isBlank() ? Optional.empty() : Optional.of(date(typed.strip()))));
    return List.of(date, Field.number(CALENDAR, UseCalendar.USE_PER_DAY));
  }

  static List<Field> shutdowns() {
    return SharedFields.scheduling();
  }

  static List<Field> orders() {
    return Lists.inserted(
        Field.numbers(Focus.ACQUISITION, AcquisitionSettings.NUMBERS),
        0,
        List.of(SharedFields.supplyModel()));
  }

  GridModel blackouts() {
    return blackouts;
  }

  int addBlackout() {
    document.edit("add blackout", SettingsViewModel::withNewBlackout);
    return document.project().scheduling().blackouts().size() - 1;
  }

  void deleteBlackouts(List<Integer> indices) {
    document.edit(
        "delete blackout",
        project -> BLACKOUTS.change(project, all -> Lists.without(all, indices)));
  }

  private static Project withNewBlackout(Project project) {
    double step = Figures.rounded(Math.abs(project.horizon()) / 50, 1);
    return BLACKOUTS.change(
        project,
        all -> {
          double from = all.stream().mapToDouble(Blackout::to).max().orElse(0) + 5 * step;
          return Lists.plus(all, new Blackout(from, from + step));
        });
  }

  /** ISO, or the locale's own order with a four-digit year, so that nothing is guessed. */
  private static LocalDate date(String typed) {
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
        .flatMap(pattern -> parse(typed, pattern, locale).stream())
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    Words.quoted(typed)
                        + " is not a date. Write it like "
                        + Figures.date(LocalDate.of(2027, 3, 31))
                        + " or 2027-03-31."));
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
