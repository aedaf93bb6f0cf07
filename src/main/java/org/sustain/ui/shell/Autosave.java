package org.sustain.ui.shell;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.storage.Disk;
import org.sustain.storage.ProjectFile;

/**
 * Keeps a copy of unsaved work in Sustain's own folder, never near the user's file.
 *
 * <p>Each run holds a lock beside its copy. The system frees the lock however the run ends, so a
 * copy whose lock is free was left by a crash. All but {@link #want} belongs on the file thread.
 */
final class Autosave {
  /** Work that an earlier run left unsaved. */
  record Orphan(Path file, Project project, Instant time) {}

  private final Path folder;
  private final Path copy;
  private volatile Optional<Project> wanted = Optional.empty();
  private Optional<Project> written = Optional.empty();
  private @Nullable FileChannel lock;

  Autosave(Path userFolder) {
    this.folder = userFolder.resolve("recovery");
    this.copy = folder.resolve(UUID.randomUUID() + ".json");
  }

  /** Says what the next {@link #sync} should keep; empty when nothing is unsaved. */
  void want(Optional<Project> unsaved) {
    wanted = unsaved;
  }

  /** Makes the disk match what is wanted, and says whether that took any writing. */
  boolean sync() {
    Optional<Project> project = wanted;
    if (project.equals(written)) {
      return false;
    }
    try {
      if (project.isPresent()) {
        Disk.folder(folder);
        if (lock == null) {
          lock =
              FileChannel.open(lockOf(copy), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
          lock.lock();
        }
        Disk.replacePrivately(copy, out -> out.write(ProjectFile.bytes(project.get())));
      } else {
        Files.deleteIfExists(copy);
        release();
        Files.deleteIfExists(lockOf(copy));
      }
    } catch (IOException failure) {
      throw new Refusal("The folder " + folder + " cannot be written.");
    }
    written = project;
    return true;
  }

  /** Lets go of the lock, as the end of the process would. */
  void release() throws IOException {
    if (lock != null) {
      lock.close();
      lock = null;
    }
  }

  /** Newest first. A copy that cannot be read is left where it is. */
  List<Orphan> orphans() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(".json") && !file.equals(copy))
          .flatMap(file -> orphan(file).stream())
          .sorted(Comparator.comparing(Orphan::time).reversed())
          .toList();
    } catch (IOException noFolder) {
      return List.of();
    }
  }

  /** Deletes the orphan, but only once any work taken over from it has a copy of its own. */
  Orphan discard(Orphan orphan) {
    sync();
    try {
      Files.deleteIfExists(orphan.file());
      Files.deleteIfExists(lockOf(orphan.file()));
    } catch (IOException failure) {
      throw new Refusal(orphan.file() + " cannot be deleted, so it will be offered again.");
    }
    return orphan;
  }

  private static Optional<Orphan> orphan(Path file) {
    try (FileChannel channel =
        FileChannel.open(lockOf(file), StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
      return channel.tryLock() == null
          ? Optional.empty()
          : Optional.of(
              new Orphan(
                  file,
                  ProjectFile.read(file).project(),
                  Files.getLastModifiedTime(file).toInstant()));
    } catch (IOException | OverlappingFileLockException | Refusal inUseOrUnreadable) {
      return Optional.empty();
    }
  }

  private static Path lockOf(Path file) {
    return file.resolveSibling(file.getFileName() + ".lock");
  }
}
