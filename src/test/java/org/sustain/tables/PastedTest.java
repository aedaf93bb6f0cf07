package org.sustain.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTest {
  @Test
  void readsABlockAsExcelCopiesIt() {
    assertThat(Pasted.cells("a\t\"two\nlines \"\"x\"\"\"\t\r\n\"Big\" pump\t5\" pipe\t'=1+1\r\n"))
        .containsExactly(
            List.of("a", "two\nlines \"x\"", ""), List.of("\"Big\" pump", "5\" pipe", "=1+1"));
  }

  @Test
  void keepsEmptyCellsButNotTheLastLineEnd() {
    assertThat(Pasted.cells("")).isEmpty();
    assertThat(Pasted.cells("1\n\n2\t"))
        .containsExactly(List.of("1"), List.of(""), List.of("2", ""));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          $1,200.50    | en | 1200.5
          ($1,200.50)  | en | -1200.5
          $ (12)       | en | -12
          -£3          | en | -3
          $ -          | en | 0
          USD 12       | en | 12
          CHF 1'200.50 | en | 1200.5
          1.200,50 €   | de | 1200.5
          12,5-        | de | -12.5
          1 200,5 zł   | pl | 1200.5
          """)
  void readsMoney(String cell, String language, double expected) {
    assertThat(Pasted.number(cell, Locale.forLanguageTag(language))).hasValue(expected);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "-", "$", "1,5", "12 days", "1-2", "(-3)", "5%", "ABC 12"})
  void refusesWhatIsNotANumber(String cell) {
    assertThat(Pasted.number(cell, Locale.US)).isEmpty();
  }
}
