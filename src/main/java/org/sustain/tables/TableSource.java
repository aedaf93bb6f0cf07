package org.sustain.tables;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.sustain.progress.Progress;

/**
 * The one table reader. It goes by what a file holds, not by its name. Whatever the settings leave
 * out is worked out, and where that cannot be done, {@link UnreadableTable} says what to ask.
 */
public final class TableSource {
  private static final int HEAD = 4_096;

  @FunctionalInterface
  private interface Contents {
    List<Sheet> read(Map<Setting, String> settings, Progress progress) throws IOException;
  }

  private final Contents contents;

  private final boolean isFile;

  private TableSource(boolean isFile, Contents contents) {
    this.isFile = isFile;
    this.contents = contents;
  }

  public static TableSource file(Path file) {
    return new TableSource(true, (settings, progress) -> read(file, settings, progress));
  }

  public static TableSource pasted(String text) {
    return new TableSource(
        false, (settings, progress) -> List.of(new DelimitedReader(settings, progress).read(text)));
  }

  /** Whether reading it again might give something else. */
  public boolean isFile() {
    return isFile;
  }

  /** The only sheet, or the one that the settings name. */
  public Sheet sheet(Map<Setting, String> settings, Progress progress) {
    List<Sheet> sheets = sheets(settings, progress);
    if (sheets.size() > 1) {
      throw whichSheet(
          "The workbook has " + sheets.size() + " sheets.",
          sheets.stream().map(Sheet::name).toList());
    }
    return sheets.get(0);
  }

  /** The sheet that the settings name, or else every visible one that is not empty. Never none. */
  public List<Sheet> sheets(Map<Setting, String> settings, Progress progress) {
    try {
      List<Sheet> sheets = contents.read(settings, progress);
      if (sheets.isEmpty()) {
        throw Sheet.empty();
      }
      return sheets;
    } catch (NoSuchFileException missing) {
      throw new UnreadableTable("There is no such file. Check its name and folder.");
    } catch (IOException | UncheckedIOException failure) {
      throw new UnreadableTable(
          "The file cannot be read. Check that you may open it, and close it in other programs.");
    } catch (OutOfMemoryError tooLarge) {
      throw new UnreadableTable(
          "The table needs more memory than Sustain was given. Split it, or remove the columns"
              + " that you do not need.");
    }
  }

  static UnreadableTable whichSheet(String cause, List<String> names) {
    return new UnreadableTable(
        cause + " Choose the sheet to read.",
        Setting.SHEET,
        names.stream().map(name -> new Setting.Answer(name, name)).toList());
  }

  private static List<Sheet> read(Path file, Map<Setting, String> settings, Progress progress)
      throws IOException {
    if (Files.exists(file) && !Files.isRegularFile(file)) {
      throw new UnreadableTable("This is a folder or a pipe. Choose a file.");
    }
    byte[] head;
    try (InputStream in = Files.newInputStream(file)) {
      head = in.readNBytes(HEAD);
    }
    String start = HexFormat.of().formatHex(head, 0, Math.min(4, head.length));
    if (start.equals("d0cf11e0")) {
      throw new UnreadableTable(
          "This is an old .xls workbook, or one with a password. Save it as xlsx without a"
              + " password, or as CSV.");
    }
    return start.equals("504b0304")
        ? WorkbookReader.read(file, settings, progress)
        : List.of(new DelimitedReader(settings, progress).read(file, head));
  }
}
