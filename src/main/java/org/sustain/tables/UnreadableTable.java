package org.sustain.tables;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The table cannot be read as it stands. The message gives the place, the cause and the fix. */
public final class UnreadableTable extends RuntimeException {
  private final @Nullable Setting setting;
  private final List<Setting.Answer> answers;

  UnreadableTable(String message) {
    this(message, null, List.of());
  }

  UnreadableTable(String message, @Nullable Setting setting, List<Setting.Answer> answers) {
    super(message);
    this.setting = setting;
    this.answers = List.copyOf(answers);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }

  /** The setting that would settle it, if one would. */
  public Optional<Setting> setting() {
    return Optional.ofNullable(setting);
  }

  /** The values of that setting to choose from, likeliest first. */
  public List<Setting.Answer> answers() {
    return answers;
  }

  /** The same, saying which of several files it is about. */
  public UnreadableTable in(String file) {
    return new UnreadableTable("In " + file + ": " + getMessage(), setting, answers);
  }

  /** Whether {@link #in} named this file. */
  public boolean isIn(String file) {
    return getMessage().startsWith("In " + file + ": ");
  }
}
