package org.sustain.storage;

import java.io.IOException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.locks.LockSupport;

/**
 * Makes writers of one file take turns, for the moment between checking it and replacing it. The
 * lock is a sibling file, because the system's own locks do not hold on every network drive.
 */
final class WriteLock {
  private static final Duration PAUSE = Duration.ofMillis(10);

  /** A lock that is held this long is taken to have been left by a crash. */
  static final Duration PATIENCE = Duration.ofSeconds(15);

  private final Path lock;

  private WriteLock(Path lock) {
    this.lock = lock;
  }

  static WriteLock take(Path file, Duration patience) throws IOException {
    Path lock = file.resolveSibling("." + file.getFileName() + ".lock");
    // The wait is timed here, for a network drive's clock may differ from this one.
    long stamp = -1;
    long since = 0;
    while (true) {
      try {
        return new WriteLock(Files.createFile(lock));
      } catch (FileAlreadyExistsException taken) {
        long found = lock.toFile().lastModified();
        if (found != stamp) {
          stamp = found;
          since = System.nanoTime();
        } else if (System.nanoTime() - since > patience.toNanos()) {
          Files.deleteIfExists(lock);
        }
        LockSupport.parkNanos(PAUSE.toNanos());
      }
    }
  }

  void release() throws IOException {
    Files.deleteIfExists(lock);
  }
}
