package org.sustain.importing.sheets;

import static java.util.Map.entry;

import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Tells which signs, codes and names stand for the same money. */
final class Currencies {
  /**
   * Signs that several countries use. The first is meant unless something nearby says otherwise.
   */
  private static final Map<String, List<String>> SHARED =
      Map.of(
          "$", List.of("USD", "CAD", "AUD", "NZD", "SGD", "HKD", "MXN", "CLP", "COP", "ARS"),
          "¥", List.of("JPY", "CNY"),
          "KR", List.of("KR", "SEK", "NOK", "DKK", "ISK"),
          "RS", List.of("INR", "PKR", "LKR"));

  private static final Map<String, String> CODES = codes();

  private Currencies() {}

  /** The code or, for a shared or unknown sign, the sign, if the word is money at all. */
  static Optional<String> named(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    return SHARED.containsKey(upper)
        ? Optional.of(upper)
        : Optional.ofNullable(CODES.get(upper))
            .or(() -> Optional.of(upper).filter(sign -> sign.matches("[A-Z]{0,3}\\p{Sc}")));
  }

  /** The code that a name from {@link #named} stands for, given the currencies named nearby. */
  static String code(String name, List<String> nearby) {
    List<String> codes = SHARED.getOrDefault(name, List.of(name));
    return nearby.stream().filter(codes::contains).findFirst().orElse(codes.get(0));
  }

  /** The code for any name of a currency, with nothing nearby to go by. */
  static String code(String name) {
    return code(named(name.strip()).orElse(name), List.of());
  }

  private static Map<String, String> codes() {
    Map<String, String> codes = new HashMap<>();
    for (Currency currency : Currency.getAvailableCurrencies()) {
      codes.put(currency.getCurrencyCode(), currency.getCurrencyCode());
      codes.put(currency.getSymbol(Locale.US), currency.getCurrencyCode());
    }
    Map.ofEntries(
            entry("USD", "US$"),
            entry("CAD", "C$"),
            entry("AUD", "AU$"),
            entry("EUR", "EURO EUROS"),
            entry("CHF", "FR"),
            entry("CNY", "RMB 元"),
            entry("JPY", "円"),
            entry("PLN", "ZŁ"),
            entry("CZK", "KČ"),
            entry("HUF", "FT"),
            entry("RON", "LEI"),
            entry("BGN", "ЛВ"),
            entry("RUB", "₽ РУБ Р"),
            entry("UAH", "₴ ГРН"))
        .forEach((code, names) -> List.of(names.split(" ")).forEach(name -> codes.put(name, code)));
    return codes;
  }
}
