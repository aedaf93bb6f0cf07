package org.sustain.tables;

import java.util.stream.Stream;
import org.sustain.text.Words;

/** The two ways to read 01/02/2024. */
enum DateOrder {
  DAY_FIRST("dmy", "Day first: 31/12/2024"),
  MONTH_FIRST("mdy", "Month first: 12/31/2024");

  private final String key;
  private final String label;

  DateOrder(String key, String label) {
    this.key = key;
    this.label = label;
  }

  static DateOrder named(String name) {
    return Stream.of(values())
        .filter(order -> order.key.equalsIgnoreCase(name))
        .findFirst()
        .orElseThrow(
            () -> Setting.DATE_ORDER.ask(Words.quoted(name) + " is not an order of dates."));
  }

  Setting.Answer answer() {
    return new Setting.Answer(key, label);
  }
}
