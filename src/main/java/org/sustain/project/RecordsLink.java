package org.sustain.project;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/**
 * A table of the user's own records, kept beside the project.
 *
 * @param file its path; a saved project holds it relative to the project's own folder
 * @param settings how the table is read and what its columns mean
 */
public record RecordsLink(String file, Map<String, String> settings) {
  /** Starts the name of a table that comes with Sustain, and so has no path. */
  public static final String SAMPLE = "sample:";

  public RecordsLink {
    settings = Collections.unmodifiableMap(new TreeMap<>(settings));
  }

  public static RecordsLink to(Path file) {
    return new RecordsLink(file.toAbsolutePath().normalize().toString(), Map.of());
  }

  /** The project as it is saved in this file, each link relative to the file's folder. */
  public static Project relativeTo(Path projectFile, Project project) {
    Path folder = folderOf(projectFile);
    return moved(
        project,
        path ->
            // Another drive can be reached only by its full path.
            (folder.getRoot().equals(path.getRoot()) ? folder.relativize(path) : path)
                .toString()
                .replace(File.separatorChar, '/'));
  }

  /** The project as it was read from this file, each link now good wherever it is saved next. */
  public static Project resolvedFrom(Path projectFile, Project project) {
    return moved(project, path -> folderOf(projectFile).resolve(path).normalize().toString());
  }

  /** The file's name, without its folders. */
  public String name() {
    return file.replaceFirst("(?s)^" + SAMPLE + "|^.*[/\\\\]", "");
  }

  /** Nothing for a sample, or for text that is no path on this system. */
  public Optional<Path> path() {
    try {
      return file.startsWith(SAMPLE) ? Optional.empty() : Optional.of(Path.of(file));
    } catch (InvalidPathException foreign) {
      return Optional.empty();
    }
  }

  public Optional<String> get(Enum<?> setting) {
    return Optional.ofNullable(settings.get(Keys.of(setting)));
  }

  /** The link with this setting changed, or removed if the value is empty. */
  public RecordsLink with(Enum<?> setting, String value) {
    Map<String, String> changed = new TreeMap<>(settings);
    changed.compute(Keys.of(setting), (key, old) -> value.isBlank() ? null : value.strip());
    return new RecordsLink(file, changed);
  }

  private static Path folderOf(Path projectFile) {
    return requireNonNull(projectFile.toAbsolutePath().normalize().getParent());
  }

  private static Project moved(Project project, Function<Path, String> move) {
    return project.withRecords(
        project.records().stream()
            .map(link -> new RecordsLink(link.path().map(move).orElse(link.file), link.settings))
            .toList());
  }
}
