package org.sustain.ui.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.sustain.storage.Release;

/** Writes each unexpected error to the log, and shows the user each kind of error only once. */
final class Faults implements Consumer<Throwable> {
  private static final int LOG_BYTES = 1 << 20;

  private final Path folder;
  private final Executor disk;
  private final BiConsumer<String, String> show;
  private final Set<String> seen = ConcurrentHashMap.newKeySet();

  /** {@code show} takes a plain message and the details behind it, on any thread. */
  Faults(Path folder, Executor disk, BiConsumer<String, String> show) {
    this.folder = folder;
    this.disk = disk;
    this.show = show;
  }

  @Override
  public void accept(Throwable fault) {
    StringWriter trace = new StringWriter();
    fault.printStackTrace(new PrintWriter(trace));
    String details =
        "%s  Sustain %s, Java %s, %s%n%s"
            .formatted(
                Instant.now(),
                Release.version(),
                Runtime.version(),
                System.getProperty("os.name"),
                trace);
    boolean first =
        seen.add(fault.getClass() + " " + Stream.of(fault.getStackTrace()).limit(3).toList());
    disk.execute(
        () -> {
          String where =
              log(details) ? " The details are in " + folder.resolve("sustain.log") + "." : "";
          if (first) {
            show.accept("Your project is unharmed, but save it to be safe." + where, details);
          }
        });
  }

  private boolean log(String details) {
    try {
      Path file = Files.createDirectories(folder).resolve("sustain.log");
      if (Files.exists(file) && Files.size(file) > LOG_BYTES) {
        Files.move(file, folder.resolve("sustain.old.log"), StandardCopyOption.REPLACE_EXISTING);
      }
      Files.writeString(file, details, StandardOpenOption.CREATE, StandardOpenOption.APPEND);
      return true;
    } catch (IOException unwritable) {
      return false;
    }
  }
}
