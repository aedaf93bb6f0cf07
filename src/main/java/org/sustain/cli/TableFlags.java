package org.sustain.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.project.Keys;
import org.sustain.tables.Setting;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Words;
import picocli.CommandLine.Option;

/** The flags that settle how a table is read, for every command that reads one. */
final class TableFlags {
  private static final int MOST_ANSWERS_SHOWN = 20;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "The sheet, by name or by number from 1.")
  private @Nullable String sheet;

  @Option(
      names = "--header-row",
      paramLabel = "ROW",
      description = "The header's row number, or 0 if there is no header.")
  private @Nullable String headerRow;

  @Option(
      names = "--separator",
      paramLabel = "NAME",
      description = "comma, semicolon, tab, spaces, bar or none.")
  private @Nullable String separator;

  @Option(
      names = "--decimal",
      paramLabel = "MARK",
      description = "The decimal mark: point or comma.")
  private @Nullable String decimal;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "The encoding of a text file, such as UTF-8 or windows-1252.")
  private @Nullable String encoding;

  Map<Setting, String> settings() {
    Map<Setting, String> settings = new EnumMap<>(Setting.class);
    Optional.ofNullable(sheet).ifPresent(value -> settings.put(Setting.SHEET, value));
    Optional.ofNullable(headerRow).ifPresent(value -> settings.put(Setting.HEADER_ROW, value));
    Optional.ofNullable(separator).ifPresent(value -> settings.put(Setting.SEPARATOR, value));
    Optional.ofNullable(decimal).ifPresent(value -> settings.put(Setting.DECIMAL, value));
    Optional.ofNullable(encoding).ifPresent(value -> settings.put(Setting.ENCODING, value));
    return settings;
  }

  /** A line for each value of the flag that would settle the matter. */
  static List<String> remedies(UnreadableTable refusal) {
    if (refusal.setting().isEmpty()) {
      return List.of();
    }
    String flag = "  --" + Keys.of(refusal.setting().get()) + " ";
    if (refusal.answers().isEmpty()) {
      return List.of(flag + "ROW");
    }
    return refusal.answers().stream()
        .limit(MOST_ANSWERS_SHOWN)
        .map(
            answer ->
                flag
                    + (answer.value().contains(" ") ? Words.quoted(answer.value()) : answer.value())
                    + (answer.label().equalsIgnoreCase(answer.value())
                        ? ""
                        : "   " + answer.label()))
        .toList();
  }
}
