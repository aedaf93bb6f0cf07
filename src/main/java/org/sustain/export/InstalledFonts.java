package org.sustain.export;

import com.lowagie.text.pdf.BaseFont;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The machine's fonts for letters that the bundled one lacks. None is looked for until then. */
final class InstalledFonts {
  private static final int DEEPEST_FOLDER = 4;

  /** The files that Windows, macOS and Linux ship for other scripts, best first. */
  private static final List<String> WANTED =
      List.of(
          "notosanscjk.*regular",
          "msyh|yugothr|meiryo|msjh|malgun",
          "hiragino sans gb|arial unicode|applesdgothicneo",
          "wqy-.*|droidsansfallback.*|ipa(ex|)gp?|nanumgothic|simsun|msgothic",
          "tahoma|leelawui|thonburi|notosansthai-regular|loma|garuda");

  private final List<Path> folders;
  private final List<BaseFont> opened = new ArrayList<>();
  private @Nullable Deque<Path> unopened;

  InstalledFonts(List<Path> folders) {
    this.folders = folders;
  }

  static InstalledFonts ofThisMachine() {
    String home = System.getProperty("user.home");
    return new InstalledFonts(
        Stream.of(
                System.getenv("WINDIR") + "/Fonts",
                System.getenv("LOCALAPPDATA") + "/Microsoft/Windows/Fonts",
                "/System/Library/Fonts",
                "/Library/Fonts",
                home + "/Library/Fonts",
                "/usr/share/fonts",
                "/usr/local/share/fonts",
                home + "/.local/share/fonts",
                home + "/.fonts")
            .map(File::new)
            .filter(File::isDirectory)
            .map(File::toPath)
            .toList());
  }

  Optional<BaseFont> with(int letter) {
    if (unopened == null) {
      List<Path> files = folders.stream().flatMap(folder -> fontsIn(folder).stream()).toList();
      unopened = new ArrayDeque<>();
      for (String names : WANTED) {
        files.stream().filter(file -> isCalled(file, names)).forEach(unopened::add);
      }
    }
    Optional<BaseFont> found = opened.stream().filter(font -> font.charExists(letter)).findFirst();
    while (found.isEmpty() && !unopened.isEmpty()) {
      Optional<BaseFont> next = open(unopened.remove());
      next.ifPresent(opened::add);
      found = next.filter(font -> font.charExists(letter));
    }
    return found;
  }

  private static boolean isCalled(Path file, String names) {
    return String.valueOf(file.getFileName())
        .toLowerCase(Locale.ROOT)
        .matches("(" + names + ")\\.(tt[fc]|otf)");
  }

  private static List<Path> fontsIn(Path folder) {
    try (Stream<Path> files = Files.walk(folder, DEEPEST_FOLDER)) {
      return files.sorted().toList();
    } catch (IOException | UncheckedIOException unreadable) {
      return List.of();
    }
  }

  private static Optional<BaseFont> open(Path file) {
    // A collection's first font is named by its number.
    String name = file + (file.toString().toLowerCase(Locale.ROOT).endsWith(".ttc") ? ",0" : "");
    try {
      return Optional.of(
          BaseFont.createFont(name, BaseFont.IDENTITY_H, BaseFont.EMBEDDED, false, null, null));
    } catch (IOException | RuntimeException damagedOrNotToBeEmbedded) {
      return Optional.empty();
    }
  }
}
