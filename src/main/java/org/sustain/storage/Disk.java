package org.sustain.storage;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Locale;
import java.util.UUID;
import org.sustain.project.Refusal;
import org.sustain.text.Internal;

/** Reads and writes whole files, turning each failure into a refusal that says what to do. */
public final class Disk {
  /** What goes into a file. */
  @FunctionalInterface
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  @FunctionalInterface
  private interface LastStep {
    void place(Path draft, Path target) throws IOException;
  }

  private Disk() {}

  /** Writes a sibling file, syncs it and moves it into place, so a failure harms nothing. */
  public static void replace(Path file, Content content) {
    write(file, content, false, Disk::move);
  }

  /** As {@link #replace}, for a file that only its owner may read. */
  @Internal
  public static void replacePrivately(Path file, Content content) {
    write(file, content, true, Disk::move);
  }

  /** The folder, made if need be. */
  public static Path folder(Path folder) {
    try {
      return Files.createDirectories(folder);
    } catch (IOException failure) {
      throw new Refusal("The folder " + folder + " could not be made: " + reason(failure) + ".");
    }
  }

  /**
   * As {@link #replace}, leaving the previous version beside it with ".bak" added to its name.
   *
   * @param check may refuse at the last moment, when no other Sustain can write the file
   */
  static void replaceKeepingBackup(Path file, Content content, Runnable check) {
    write(
        file,
        content,
        false,
        (draft, target) -> {
          WriteLock lock = WriteLock.take(target, WriteLock.PATIENCE);
          try {
            check.run();
            if (Files.exists(target)) {
              backUp(target);
            }
            move(draft, target);
          } finally {
            lock.release();
          }
        });
  }

  static byte[] read(Path file, int mostBytes) {
    if (Files.isDirectory(file)) {
      throw new Refusal("This is a folder. Choose a file in it.");
    }
    try (InputStream in = Files.newInputStream(file)) {
      // A pipe has no size, so the length is checked again after reading.
      byte[] bytes = Files.size(file) > mostBytes ? null : in.readNBytes(mostBytes + 1);
      if (bytes == null || bytes.length > mostBytes) {
        throw new Refusal(
            "The file is larger than the limit of "
                + (mostBytes >> 20)
                + " MB. Check that it is the right file, and split it if it is.");
      }
      return bytes;
    } catch (NoSuchFileException missing) {
      throw new Refusal("There is no such file. Check its name and folder.");
    } catch (IOException failure) {
      throw new Refusal(
          "The file cannot be read: " + reason(failure) + ". Check that you may open it.");
    }
  }

  /** Drafts the file beside itself, and leaves it to the last step to put the draft in place. */
  private static void write(Path file, Content content, boolean isPrivate, LastStep last) {
    try {
      boolean exists = Files.exists(file);
      // Write through a link rather than over it.
      Path target = exists ? file.toRealPath() : file.toAbsolutePath();
      if (exists && !(Files.isRegularFile(target) && Files.isWritable(target))) {
        throw new AccessDeniedException(file.toString());
      }
      draft(target, content, isPrivate, last);
    } catch (IOException failure) {
      throw new Refusal(
          file
              + " could not be written: "
              + reason(failure)
              + ". Nothing on disk was changed. Free some space, or choose another folder.");
    }
  }

  /** The draft takes the target's permissions, and is never open to more people than that. */
  private static void draft(Path target, Content content, boolean isPrivate, LastStep last)
      throws IOException {
    Path draft = target.resolveSibling(".sustain-" + UUID.randomUUID() + ".tmp");
    boolean exists = Files.exists(target);
    try {
      if (exists || isPrivate) {
        Permissions.createPrivate(draft);
      }
      try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
        content.writeTo(out);
      }
      try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
        channel.force(true);
      }
      if (exists && !isPrivate) {
        Permissions.copy(target, draft);
      }
      last.place(draft, target);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  private static void move(Path draft, Path target) throws IOException {
    Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
  }

  private static void backUp(Path file) throws IOException {
    Path backup = file.resolveSibling(file.getFileName() + ".bak");
    draft(file, out -> Files.copy(file, out), false, (copy, original) -> move(copy, backup));
  }

  private static String reason(IOException failure) {
    if (failure instanceof AccessDeniedException) {
      return "it is read-only or not yours to use";
    }
    if (failure instanceof NoSuchFileException) {
      return "its folder does not exist";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null ? "the disk reported a fault" : reason.toLowerCase(Locale.ROOT);
  }
}
