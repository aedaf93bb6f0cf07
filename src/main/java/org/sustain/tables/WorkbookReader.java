package org.sustain.tables;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;
import org.sustain.progress.Progress;
import org.sustain.text.Words;

/** Reads xlsx. */
final class WorkbookReader {
  private static final int ROWS_BETWEEN_REPORTS = 1 << 12;
  private static final int LONGEST_PLAIN_NUMBER = 30;
  private static final Pattern ESCAPED = Pattern.compile("_x(\\p{XDigit}{4})_");
  private static final Pattern LITERAL =
      Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[[^\\]]*]|General");
  private static final Pattern DATE_PART = Pattern.compile("[dmyhsDMYHS]");
  private static final Pattern ZERO_PADDED = Pattern.compile("00+");

  private final Map<String, Boolean> dateFormats = new HashMap<>();

  private WorkbookReader() {}

  /** The sheet that the settings name or, if they name none, each visible one that is not empty. */
  static List<Sheet> read(Path file, Map<Setting, String> settings, Progress progress)
      throws IOException {
    try {
      checkSize(file);
      try (ReadableWorkbook book =
          new ReadableWorkbook(file.toFile(), new ReadingOptions(true, true))) {
        List<Sheet> sheets = new ArrayList<>();
        var wanted = wanted(book, settings.get(Setting.SHEET));
        for (int i = 0; i < wanted.size(); i++) {
          try (Stream<Row> stream = wanted.get(i).openStream()) {
            Rows rows = new WorkbookReader().rows(stream, progress.step(i, wanted.size()));
            if (rows.size() > 0) {
              sheets.add(new Sheet(wanted.get(i).getName(), rows, settings, List.of()));
            }
          }
        }
        return sheets;
      }
    } catch (UnreadableTable | CancellationException expected) {
      throw expected;
    } catch (IOException | RuntimeException damaged) {
      // The library reports a damaged part with whichever exception it happens to meet.
      UnreadableTable refusal =
          new UnreadableTable(
              "The file is damaged, or is not an xlsx workbook. Open it in your spreadsheet and"
                  + " save it again as xlsx or CSV.");
      refusal.initCause(damaged);
      throw refusal;
    }
  }

  private static void checkSize(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile())) {
      long unpacked =
          zip.stream()
              .filter(part -> part.getName().endsWith(".xml"))
              .mapToLong(ZipEntry::getSize)
              .sum();
      TableLimits.size("The workbook unpacks to", unpacked, TableLimits.UNPACKED_MEGABYTES);
    }
  }

  private static List<org.dhatim.fastexcel.reader.Sheet> wanted(
      ReadableWorkbook book, @Nullable String name) {
    var visible =
        book.getSheets().filter(sheet -> sheet.getVisibility() == SheetVisibility.VISIBLE).toList();
    if (name == null) {
      return visible;
    }
    return List.of(
        book.getSheets()
            .filter(sheet -> sheet.getName().strip().equalsIgnoreCase(name.strip()))
            .findFirst()
            .or(
                () ->
                    visible.stream()
                        .filter(sheet -> name.equals(Integer.toString(visible.indexOf(sheet) + 1)))
                        .findFirst())
            .orElseThrow(
                () ->
                    TableSource.whichSheet(
                        "The workbook has no sheet " + Words.quoted(name) + ".",
                        visible.stream().map(sheet -> sheet.getName()).toList())));
  }

  private Rows rows(Stream<Row> stream, Progress progress) {
    Rows rows = new Rows();
    int number = 0;
    for (Iterator<Row> each = stream.iterator(); each.hasNext(); ) {
      Row row = each.next();
      number = Math.max(number + 1, row.getRowNum());
      TableLimits.rows(number);
      List<String> cells = new ArrayList<>();
      BitSet typed = new BitSet();
      for (Cell cell : row) {
        typed.set(cells.size(), cell != null && isNumber(cell));
        cells.add(cell == null ? "" : text(cell));
      }
      rows.add(number, cells, typed);
      if (number % ROWS_BETWEEN_REPORTS == 1) {
        progress.report("Reading the workbook", Math.min(1, (double) number / (1 << 20)));
      }
    }
    return rows;
  }

  private boolean isNumber(Cell cell) {
    return cell.getValue() instanceof BigDecimal && !isDate(cell);
  }

  private String text(Cell cell) {
    Object value = cell.getValue();
    if (value instanceof BigDecimal number) {
      return isDate(cell) ? date(cell, number) : number(number, cell.getDataFormatString());
    }
    if (value == null) {
      // A formula that was never worked out must not pass for an empty cell.
      String raw = cell.getRawValue();
      return raw != null ? raw : cell.getFormula() == null ? "" : "=" + cell.getFormula();
    }
    String text = value instanceof Boolean truth ? (truth ? "TRUE" : "FALSE") : value.toString();
    return Cells.tidy(text.contains("_x") ? unescaped(text) : text);
  }

  private static String number(BigDecimal stored, @Nullable String format) {
    // Excel stores 0.1 as 0.10000000000000001; the shortest spelling is what the user typed.
    BigDecimal number =
        stored.precision() > 15 && stored.scale() > 0
            ? BigDecimal.valueOf(stored.doubleValue())
            : stored;
    number = number.stripTrailingZeros();
    String text =
        Math.abs(number.scale()) > LONGEST_PLAIN_NUMBER
            ? number.toString()
            : number.toPlainString();
    return format != null
            && ZERO_PADDED.matcher(format).matches()
            && text.chars().allMatch(Character::isDigit)
        ? "0".repeat(Math.max(0, format.length() - text.length())) + text
        : text;
  }

  private boolean isDate(Cell cell) {
    Integer id = cell.getDataFormatId();
    String format = cell.getDataFormatString();
    if (format == null) {
      // Built-in date formats, those of East Asian editions included.
      return id != null
          && ((id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 50 && id <= 58));
    }
    return dateFormats.computeIfAbsent(
        format, key -> DATE_PART.matcher(LITERAL.matcher(key).replaceAll("")).find());
  }

  private static String date(Cell cell, BigDecimal serial) {
    if (serial.signum() < 0 || serial.doubleValue() > 3e6) {
      return "#####";
    }
    LocalDateTime moment = cell.asDate();
    return moment.toLocalTime().equals(LocalTime.MIDNIGHT)
        ? moment.toLocalDate().toString()
        : moment.toString();
  }

  private static String unescaped(String text) {
    return ESCAPED
        .matcher(text)
        .replaceAll(
            code ->
                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))));
  }
}
