package org.sustain.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FiguresTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.68357|0.684",
        "13.293|13.3",
        "1315.4|1,315",
        "2064885.03|2,064,885",
        "0|0",
        "-0.0|0",
        "1e-9|1E-9",
        "-2.5|-2.5"
      })
  void numbersHaveSensibleDigits(double value, String shown) {
    assertThat(Figures.number(value)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource({"0.3014, 30%", "0.0288, 2.9%", "0.99999312, 99.99931%", "0.00001, 0.001%", "1, 100%"})
  void aPercentageNeverRoundsToCertainty(double share, String shown) {
    assertThat(Figures.percent(share)).isEqualTo(shown);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1,234.5|en|1234.5",
        "1.234,5|de|1234.5",
        "0,5|de|0.5",
        "1 234,5|fr|1234.5",
        "−3|en|-3",
        "2e-3|en|0.002",
        ".5|en|0.5"
      })
  void typedNumbersAreReadInTheirLocale(String text, String language, double value) {
    assertThat(TypedNumber.parse(text, Locale.forLanguageTag(language))).hasValue(value);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"1,5|en", "1.5|de", "0.500|de", "12abc|en", "NaN|en", "1e999|en", "1d|en", "''|en"})
  void badTextIsNeverReadAsSomeOtherNumber(String text, String language) {
    assertThat(TypedNumber.parse(text, Locale.forLanguageTag(language))).isEmpty();
  }

  @Property(seed = "1")
  void whatIsShownForEditingReadsBackExactly(@ForAll long bits) {
    double value = new SplittableRandom(bits).nextGaussian() * Math.pow(10, bits % 20);

    assertThat(TypedNumber.parse(Figures.grouped(value), Locale.getDefault())).hasValue(value);
  }

  @Test
  void theNearestWordIsSuggested() {
    assertThat(Words.nearest("leadTme", List.of("price", "leadTimeDeviation", "leadTime")))
        .hasValue("leadTime");
  }
}
