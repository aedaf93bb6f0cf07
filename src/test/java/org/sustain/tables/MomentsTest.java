package org.sustain.tables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.progress.Progress;

class MomentsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          2024-03-25                | 2024-03-25T00:00
          2024/3/25 6:30            | 2024-03-25T06:30
          2024-03-25T06:30:15+01:00 | 2024-03-25T05:30:15
          25.03.2024                | 2024-03-25T00:00
          3/25/24 6:30 PM           | 2024-03-25T18:30
          25-Mar-24                 | 2024-03-25T00:00
          Monday, March 25th, 2024  | 2024-03-25T00:00
          20240325                  | 2024-03-25T00:00
          45376.25                  | 2024-03-25T06:00
          """)
  void readsTheUsualSpellings(String text, LocalDateTime expected) {
    assertThat(Moments.unambiguous(text)).contains(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"01/02/2024", "31/02/2024", "2024-13-01", "2024-03-25 25:00", "1200", "soon", ""})
  void readsNothingFromWhatIsNoDateOrIsTwo(String text) {
    assertThat(Moments.unambiguous(text)).isEmpty();
  }

  @Test
  void oneDateSettlesTheOrderOfTheRest() {
    assertThat(column(Map.of(), "01/02/2024", "13/02/2024").get(0))
        .contains(LocalDateTime.of(2024, 2, 1, 0, 0));
  }

  @Test
  void anOrderThatNothingSettlesIsAskedAbout() {
    UnreadableTable question =
        catchThrowableOfType(
            UnreadableTable.class, () -> column(Map.of(), "01/02/2024", "03/02/2024"));

    assertThat(question.setting()).contains(Setting.DATE_ORDER);
    assertThat(column(Map.of(Setting.DATE_ORDER, "mdy"), "01/02/2024").get(0))
        .contains(LocalDateTime.of(2024, 1, 2, 0, 0));
  }

  @Property(seed = "1")
  void plainNumbersAreReadExactlyAsTheParserReadsThem(
      @ForAll long digits,
      @ForAll @IntRange(max = 18) int decimals,
      @ForAll @IntRange(max = 60) int shift) {
    String text = BigDecimal.valueOf(digits >> shift, decimals).toPlainString();

    assertThat(DecimalMark.POINT.read(text)).hasValue(Double.parseDouble(text));
  }

  private static Moments column(Map<Setting, String> settings, String... dates) {
    String text =
        Stream.of(dates).map(date -> date + "\tpump\n").collect(joining("", "date\tpart\n", ""));
    return new Moments(TableSource.pasted(text).sheet(settings, Progress.NONE), 0);
  }

  @Test
  void theSpacesInDatesAreNotTakenForTheSeparator() {
    assertThat(Separator.of("date,part\n15 Jan 2023,seal\n2 Mar 2023,seal\n21 Jul 2023,seal\n"))
        .isEqualTo(Separator.COMMA);
  }
}
