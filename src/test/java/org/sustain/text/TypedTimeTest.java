package org.sustain.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Locale;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedTimeTest {

  private static TypedTime typed(String text) {
    return TypedTime.parse(text, Locale.US).orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "6 weeks, flight hours, 10, 420, 420",
    "3 d, hours, 24, 72, 72",
    "12h, flight hours, 10, 5, 12",
    "410:30, hours, 24, 410.5, 410.5",
    "90 min, hours, 8, 0.5, 1.5",
    "2 Years, cycles, 4, 2920, 2920",
    "6 wks, days, 0.5, 21, 42",
    "6 months, years, 1, 182.5, 0.5"
  })
  void tellsCalendarTimeFromUse(
      String text, String unit, double perDay, double onCalendar, double inUse) {
    assertThat(typed(text).asCalendarTime(unit, OptionalDouble.of(perDay))).hasValue(onCalendar);
    assertThat(typed(text).asUse(unit, OptionalDouble.of(perDay))).hasValue(inUse);
  }

  @Test
  void neverGuessesTheUsePerDay() {
    assertThat(typed("6 weeks").asCalendarTime("hours", OptionalDouble.empty())).isEmpty();
    assertThat(typed("6 weeks").asCalendarTime("days", OptionalDouble.empty())).hasValue(42);
    assertThat(typed("400 h").asUse("cycles", OptionalDouble.of(4))).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "6", "weeks", "6 m", "1:75", "1,5 h", "6 weeks late", "900k"})
  void refusesWhatIsNoLengthOfTime(String text) {
    assertThat(TypedTime.parse(text, Locale.US)).isEmpty();
  }

  @Test
  void readsADecimalComma() {
    assertThat(TypedTime.parse("1,5 h", Locale.GERMANY))
        .contains(new TypedTime(1.5, TypedTime.Unit.HOURS));
  }

  @ParameterizedTest
  @CsvSource({"42, 6 weeks", "1, 1 day", "0.25, 6 h", "10.5, 10.5 days", "730, 2 years", "0, 0 h"})
  void showsAFittingUnit(double days, String text) {
    assertThat(TypedTime.fitting(days).text()).isEqualTo(text);
  }
}
