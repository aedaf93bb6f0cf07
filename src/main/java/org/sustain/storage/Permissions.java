package org.sustain.storage;

import static java.nio.file.attribute.PosixFilePermission.GROUP_READ;
import static java.nio.file.attribute.PosixFilePermission.GROUP_WRITE;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_READ;
import static java.nio.file.attribute.PosixFilePermission.OTHERS_WRITE;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.HashSet;
import java.util.Set;

/** Keeps who may use a file the same when the file is replaced or copied. */
final class Permissions {
  @FunctionalInterface
  private interface Change {
    void make() throws IOException;
  }

  private Permissions() {}

  /** Makes an empty file that only its owner can open, where the disk has such a thing. */
  static void createPrivate(Path file) throws IOException {
    if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createFile(
          file, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------")));
    } else {
      Files.createFile(file);
    }
  }

  static void copy(Path from, Path to) throws IOException {
    PosixFileAttributeView posix = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    AclFileAttributeView list = Files.getFileAttributeView(to, AclFileAttributeView.class);
    if (posix != null) {
      copy(Files.readAttributes(from, PosixFileAttributes.class), posix);
    } else if (list != null) {
      ifAllowed(
          () -> list.setAcl(Files.getFileAttributeView(from, AclFileAttributeView.class).getAcl()));
    }
  }

  private static void copy(PosixFileAttributes from, PosixFileAttributeView to) throws IOException {
    ifAllowed(() -> to.setGroup(from.group()));
    Set<PosixFilePermission> permissions = new HashSet<>(from.permissions());
    if (!to.readAttributes().group().equals(from.group())) {
      // Another group must not gain what only the file's own group had.
      permissions.removeIf(
          given ->
              (given == GROUP_READ && !from.permissions().contains(OTHERS_READ))
                  || (given == GROUP_WRITE && !from.permissions().contains(OTHERS_WRITE)));
    }
    if (!to.readAttributes().permissions().equals(permissions)) {
      to.setPermissions(permissions);
    }
    ifAllowed(() -> to.setOwner(from.owner()));
  }

  private static void ifAllowed(Change change) throws IOException {
    try {
      change.make();
    } catch (FileSystemException notOursToGive) {
      // Only a member may give a file to a group, and only an administrator to another owner.
    }
  }
}
