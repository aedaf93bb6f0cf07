package org.sustain.cli;

import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.tables.Setting;
import picocli.CommandLine.Option;

/** The flag that {@code import}, {@code log} and {@code start} share for reading dates. */
final class DateOrderFlag {
  @Option(
      names = "--date-order",
      paramLabel = "ORDER",
      description = "dmy or mdy: whether 01/02/2027 has the day or the month first.")
  private @Nullable String order;

  void addTo(Map<Setting, String> settings) {
    Optional.ofNullable(order).ifPresent(given -> settings.put(Setting.DATE_ORDER, given));
  }
}
