package org.sustain.ui.shell;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.plot.Ink;
import org.sustain.project.Keys;
import org.sustain.storage.Disk;

/**
 * What Sustain remembers about its user between runs.
 *
 * @param last the file of the project that was open, if it had one
 */
record UserSettings(
    Ink.Theme theme, List<Path> recent, Optional<Path> last, Optional<Placement> placement) {
  static final UserSettings FIRST_RUN =
      new UserSettings(Ink.Theme.LIGHT, List.of(), Optional.empty(), Optional.empty());

  private static final String FILE = "settings.properties";
  private static final int MOST_RECENT = 8;

  /** Where this system keeps an application's own files. */
  static Path folder() {
    String system = System.getProperty("os.name");
    Path home = Path.of(System.getProperty("user.home"));
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support/Sustain");
    }
    boolean windows = system.startsWith("Windows");
    String base = System.getenv().getOrDefault(windows ? "LOCALAPPDATA" : "XDG_STATE_HOME", "");
    return (base.isEmpty()
            ? home.resolve(windows ? "AppData/Local" : ".local/state")
            : Path.of(base))
        .resolve(windows ? "Sustain" : "sustain");
  }

  /** Settings are a convenience, so unreadable ones count as none. */
  static UserSettings load(Path folder) {
    Properties stored = new Properties();
    try (InputStream in = Files.newInputStream(folder.resolve(FILE))) {
      stored.load(in);
      return new UserSettings(
          Keys.parse(Ink.Theme.class, stored.getProperty("theme", "")).orElse(Ink.Theme.LIGHT),
          IntStream.range(0, MOST_RECENT)
              .mapToObj(i -> stored.getProperty("recent." + i))
              .filter(Objects::nonNull)
              .map(Path::of)
              .toList(),
          Optional.ofNullable(stored.getProperty("last")).map(Path::of),
          Optional.ofNullable(stored.getProperty("window")).flatMap(Placement::parse));
    } catch (IOException | IllegalArgumentException unreadable) {
      return FIRST_RUN;
    }
  }

  UserSettings save(Path folder) {
    Properties stored = new Properties();
    stored.setProperty("theme", Keys.of(theme));
    for (int i = 0; i < recent.size(); i++) {
      stored.setProperty("recent." + i, recent.get(i).toString());
    }
    last.ifPresent(file -> stored.setProperty("last", file.toString()));
    placement.ifPresent(place -> stored.setProperty("window", place.text()));
    Disk.replace(Disk.folder(folder).resolve(FILE), out -> stored.store(out, null));
    return this;
  }

  UserSettings withTheme(Ink.Theme value) {
    return new UserSettings(value, recent, last, placement);
  }

  UserSettings withLast(Optional<Path> file) {
    return new UserSettings(
        theme, recent, file.map(path -> path.toAbsolutePath().normalize()), placement);
  }

  UserSettings withPlacement(Placement value) {
    return new UserSettings(theme, recent, last, Optional.of(value));
  }

  UserSettings having(Path file) {
    return new UserSettings(
            theme,
            Stream.concat(Stream.of(file.toAbsolutePath().normalize()), recent.stream())
                .distinct()
                .limit(MOST_RECENT)
                .toList(),
            last,
            placement)
        .withLast(Optional.of(file));
  }
}
