package org.sustain.importing.sheets;

import java.util.HashMap;
import java.util.Map;

/**
 * What an import must be told before it can convert a column.
 *
 * @param currency the code of the currency that a rate is wanted for, or empty
 * @param prompt a label for the answer, such as "USD for 1 EUR"
 */
public record Question(Kind kind, String currency, String prompt) {
  /** The first two are settings of the project, and are kept in it. */
  public enum Kind {
    TIME_UNIT,
    USE_PER_DAY,
    RATE
  }

  /** How much of the project's currency one of each other is worth, by its code or sign. */
  public record Rates(Map<String, Double> byCode) {
    public static final Rates NONE = new Rates(Map.of());

    public Rates {
      Map<String, Double> coded = new HashMap<>();
      byCode.forEach((name, rate) -> coded.put(Currencies.code(name), rate));
      byCode = Map.copyOf(coded);
    }
  }
}
