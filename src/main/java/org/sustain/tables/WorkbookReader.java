package org.sustain.tables;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.sustain.progress.Progress;
import org.sustain.text.Words;

/**
 * Reads xlsx. It reads the XML itself, because the streaming libraries hide merged ranges, stop at
 * ISO dates, and cannot tell a formula that was worked out from one that was not.
 */
final class WorkbookReader {
  /** Other files that are zip archives too, by a part that only they have. */
  private static final Map<String, String> OTHER_KINDS =
      Map.of(
          "content.xml", "an OpenDocument file, such as an .ods spreadsheet",
          "xl/workbook.bin", "a binary .xlsb workbook",
          "Index/Document.iwa", "an Apple Numbers file",
          "word/document.xml", "a Word document");

  private WorkbookReader() {}

  /** The sheet that the settings name or, if they name none, each visible one that is not empty. */
  static List<Sheet> read(Path file, Map<Setting, String> settings, Progress progress) {
    // ISO 8859-1 decodes any bytes, so an entry with an odd name is not mistaken for damage.
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      checkKind(zip);
      checkSize(zip);
      WorkbookParts book = new WorkbookParts(zip);
      List<Sheet> sheets = new ArrayList<>();
      List<WorkbookParts.Tab> wanted = wanted(book.tabs(), settings.get(Setting.SHEET));
      for (int i = 0; i < wanted.size(); i++) {
        WorksheetReader.read(book, wanted.get(i), settings, progress.step(i, wanted.size()))
            .ifPresent(sheets::add);
      }
      return sheets;
    } catch (UnreadableTable | CancellationException expected) {
      throw expected;
    } catch (IOException | XMLStreamException | RuntimeException damaged) {
      // Damage shows as whichever fault it happens to cause: a bad number, index or address.
      UnreadableTable refusal =
          new UnreadableTable(
              "The file is damaged, or is not an xlsx workbook. Open it in your spreadsheet and"
                  + " save it again as xlsx or CSV.");
      refusal.initCause(damaged);
      throw refusal;
    }
  }

  private static void checkKind(ZipFile zip) {
    OTHER_KINDS.forEach(
        (part, kind) -> {
          if (zip.getEntry(part) != null) {
            throw new UnreadableTable("This is " + kind + ". Save the table as xlsx or CSV.");
          }
        });
    if (zip.stream().noneMatch(WorkbookReader::isXml)) {
      throw new UnreadableTable("This is a zip archive. Unpack it, and choose the table in it.");
    }
  }

  private static void checkSize(ZipFile zip) {
    long unpacked = zip.stream().filter(WorkbookReader::isXml).mapToLong(ZipEntry::getSize).sum();
    TableLimits.size("The workbook unpacks to", unpacked, TableLimits.UNPACKED_MEGABYTES);
  }

  private static boolean isXml(ZipEntry part) {
    return part.getName().endsWith(".xml");
  }

  private static List<WorkbookParts.Tab> wanted(
      List<WorkbookParts.Tab> tabs, @Nullable String name) {
    List<WorkbookParts.Tab> visible = tabs.stream().filter(WorkbookParts.Tab::isVisible).toList();
    if (name == null) {
      return visible;
    }
    return List.of(
        tabs.stream()
            .filter(tab -> tab.name().strip().equalsIgnoreCase(name.strip()))
            .findFirst()
            .or(
                () ->
                    visible.stream()
                        .filter(tab -> name.equals(Integer.toString(visible.indexOf(tab) + 1)))
                        .findFirst())
            .orElseThrow(
                () ->
                    TableSource.whichSheet(
                        "The workbook has no sheet " + Words.quoted(name) + ".",
                        visible.stream().map(WorkbookParts.Tab::name).toList())));
  }
}
