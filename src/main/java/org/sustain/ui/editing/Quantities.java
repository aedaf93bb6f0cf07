package org.sustain.ui.editing;

import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.tables.Pasted;
import org.sustain.text.Figures;
import org.sustain.text.TypedTime;
import org.sustain.text.Words;

/** Reads and shows the number of a field with its unit: "6 weeks", "410:30", "95%" or "900k". */
final class Quantities {

  private static final Pattern SCALED =
      Pattern.compile("(.*\\d)\\h*([kKM%])(\\h*\\P{Alnum}?|\\h+\\p{Lu}{3})");

  private Quantities() {}

  /** The value in the project's own unit, or a refusal that says how to write it. */
  static double parse(String text, NumberField<?> field, Project project) {
    Locale locale = Locale.getDefault(Locale.Category.FORMAT);
    Units.Measure measure = field.measure();
    Optional<TypedTime> time = TypedTime.parse(text, locale);
    if (time.isPresent() && measure == Units.Measure.TIME) {
      return inProjectUnit(text, time.get(), field, project);
    }
    if (time.isPresent() && measure == Units.Measure.TIME_PER_DAY) {
      return time.get()
          .asUse(project.units().time(), OptionalDouble.empty())
          .orElseGet(() -> Field.parse(text));
    }
    Matcher scaled = SCALED.matcher(text.strip());
    if (scaled.matches()) {
      boolean percent = scaled.group(2).equals("%");
      boolean share =
          measure == Units.Measure.PLAIN
              && field.bounds().range().low() >= 0
              && field.bounds().range().high() <= 3;
      OptionalDouble number = Pasted.number(scaled.group(1), locale);
      if (number.isPresent() && (percent ? share : measure != Units.Measure.PLAIN)) {
        return BigDecimal.valueOf(number.getAsDouble())
            .scaleByPowerOfTen(percent ? -2 : scaled.group(2).equals("M") ? 6 : 3)
            .doubleValue();
      }
    }
    return Field.parse(text);
  }

  /** Calendar time is shown in a fitting unit, where the use per day says what that is. */
  static String show(double value, NumberField<?> field, Project project) {
    double days = value / project.calendar().usePerDay().orElse(0);
    return field.isCalendarTime() && value > 0 && days > 0 && Double.isFinite(days)
        ? TypedTime.fitting(days).text()
        : Figures.stored(value);
  }

  private static double inProjectUnit(
      String text, TypedTime time, NumberField<?> field, Project project) {
    String unit = project.units().time();
    OptionalDouble perDay =
        project.calendar().usePerDay().stream().filter(use -> use > 0).findFirst();
    return (field.isCalendarTime() ? time.asCalendarTime(unit, perDay) : time.asUse(unit, perDay))
        .orElseThrow(
            () ->
                new Refusal(
                    "%s cannot be turned into %s%s a number of %s."
                        .formatted(
                            Words.quoted(text.strip()),
                            unit,
                            perDay.isEmpty()
                                ? " without a use per day. Give one under Settings, or type"
                                : ". Type",
                            unit)));
  }
}
