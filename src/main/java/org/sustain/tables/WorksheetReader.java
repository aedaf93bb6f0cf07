package org.sustain.tables;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import javax.xml.stream.XMLStreamException;
import org.sustain.progress.Progress;
import org.sustain.text.Words;

/**
 * Reads the cells of one worksheet. Its merged ranges are listed after its rows, and a formula's
 * zero is judged by the rest of its column, so a sheet with either is read a second time.
 */
final class WorksheetReader {
  private static final int ROWS_BETWEEN_REPORTS = 1 << 12;
  private static final int LAST_COLUMN = 16_383;
  private static final int MOST_NAMED = 6;

  private enum Type {
    TEXT,
    NUMBER,
    FAULTY
  }

  /** A cell as text, with what its format shows beside a number. */
  record Cell(String text, Type type, String unit) {
    private static final Cell EMPTY = new Cell("", Type.TEXT);

    private Cell(String text, Type type) {
      this(text, type, "");
    }

    boolean isEmpty() {
      return text.isEmpty();
    }
  }

  private final WorkbookParts book;
  private final Merges merges;
  private final BitSet neverWorkedOut;

  private final Rows rows = new Rows();
  private final List<Merges.Range> ranges = new ArrayList<>();
  private final BitSet usedColumns = new BitSet();
  private final BitSet zeroFormulas = new BitSet();
  private final BitSet otherFormulas = new BitSet();
  private final BitSet hiddenRows = new BitSet();
  private final BitSet hiddenColumns = new BitSet();

  private WorksheetReader(WorkbookParts book, Merges merges, BitSet neverWorkedOut) {
    this.book = book;
    this.merges = merges;
    this.neverWorkedOut = neverWorkedOut;
  }

  /** The sheet, unless it is empty. */
  static Optional<Sheet> read(
      WorkbookParts book, WorkbookParts.Tab tab, Map<Setting, String> settings, Progress progress)
      throws IOException, XMLStreamException {
    var reader = new WorksheetReader(book, new Merges(List.of(), new BitSet()), new BitSet());
    reader.read(tab, progress);
    BitSet onlyZeros = (BitSet) reader.zeroFormulas.clone();
    onlyZeros.andNot(reader.otherFormulas);
    if (!reader.ranges.isEmpty() || !onlyZeros.isEmpty()) {
      reader = new WorksheetReader(book, new Merges(reader.ranges, reader.usedColumns), onlyZeros);
      reader.read(tab, (stage, fraction) -> progress.report(stage, 1));
    }
    return reader.rows.size() == 0
        ? Optional.empty()
        : Optional.of(new Sheet(tab.name(), reader.rows, settings, reader.notes()));
  }

  static void put(List<Cell> cells, int column, Cell cell) {
    while (cells.size() <= column) {
      cells.add(Cell.EMPTY);
    }
    cells.set(column, cell);
  }

  private void read(WorkbookParts.Tab tab, Progress progress)
      throws IOException, XMLStreamException {
    try (XmlPart xml = book.open(tab.part())) {
      int number = 0;
      for (int count = 0; xml.next(); count++) {
        if (xml.name().equals("row")) {
          number = Math.max(number + 1, xml.number("r", 0));
          TableLimits.rows(number);
          readRow(xml, number);
        } else if (xml.name().equals("col") && xml.isSet("hidden")) {
          hiddenColumns.set(xml.number("min", 1) - 1, Math.min(xml.number("max", 1), LAST_COLUMN));
        } else if (xml.name().equals("mergeCell") && xml.attribute("ref").contains(":")) {
          String[] ends = xml.attribute("ref").split(":", -1);
          ranges.add(
              new Merges.Range(row(ends[0]), column(ends[0]), row(ends[1]), column(ends[1])));
        }
        if (count % ROWS_BETWEEN_REPORTS == 0) {
          progress.report("Reading the workbook", xml.fractionRead());
        }
      }
    }
  }

  private void readRow(XmlPart xml, int number) throws XMLStreamException {
    boolean isHidden = xml.isSet("hidden");
    List<Cell> cells = new ArrayList<>();
    int column = -1;
    while (xml.nextIn("row")) {
      if (xml.name().equals("c")) {
        String place = xml.attribute("r");
        column = place.isEmpty() ? column + 1 : column(place);
        Cell cell = cell(xml, column);
        if (!cell.isEmpty()) {
          TableLimits.columns(number, column + 1);
          put(cells, column, cell);
          usedColumns.set(column);
        }
      }
    }
    if (!cells.isEmpty()) {
      hiddenRows.set(number, isHidden);
      merges.fill(number, cells);
      add(number, cells);
    }
  }

  private void add(int number, List<Cell> cells) {
    List<String> texts = new ArrayList<>(cells.size());
    BitSet typed = new BitSet();
    for (Cell cell : cells) {
      typed.set(texts.size(), cell.type() == Type.NUMBER);
      if (cell.type() == Type.FAULTY) {
        rows.marks().markFaulty(number, texts.size());
      } else if (!cell.unit().isEmpty()) {
        rows.marks().markUnit(number, texts.size(), cell.unit());
      }
      texts.add(cell.text());
    }
    rows.add(number, texts, typed);
  }

  private Cell cell(XmlPart xml, int column) throws XMLStreamException {
    String type = xml.attribute("t");
    CellFormat format = book.format(xml.number("s", 0));
    String formula = null;
    String value = null;
    while (xml.nextIn("c")) {
      switch (xml.name()) {
        case "f" -> formula = xml.text();
        case "v" -> value = XmlPart.unescaped(xml.text());
        case "is" -> value = xml.richText();
        default -> {}
      }
    }
    // Only a formula that gives text can have been worked out to nothing.
    if (formula != null
        && (value == null
            || (value.isEmpty() && !type.equals("str"))
            || isStandIn(value, column))) {
      return new Cell("=" + (formula.isEmpty() ? "…" : formula), Type.FAULTY);
    }
    return value == null || value.isBlank() ? Cell.EMPTY : cell(type, value.strip(), format);
  }

  private Cell cell(String type, String value, CellFormat format) {
    return switch (type) {
      case "s" -> new Cell(book.string(Integer.parseInt(value)), Type.TEXT);
      case "b" ->
          new Cell(value.equals("0") || value.equals("false") ? "FALSE" : "TRUE", Type.TEXT);
      case "e" -> new Cell(value, Type.FAULTY);
      case "d" -> new Cell(isoDate(value), Type.TEXT);
      case "", "n" ->
          new Cell(
              format.text(value, book.countsFrom1904()),
              format.kind() == CellFormat.Kind.NUMBER ? Type.NUMBER : Type.TEXT,
              format.unit());
      default -> new Cell(Cells.tidy(value), Type.TEXT);
    };
  }

  /**
   * Whether a formula's 0 is only a placeholder. Programs that write formulas without working them
   * out save 0 for each.
   */
  private boolean isStandIn(String value, int column) {
    if (book.isCalculated()) {
      return false;
    }
    boolean isZero = value.equals("0") || value.equals("0.0");
    (isZero ? zeroFormulas : otherFormulas).set(column);
    return isZero && neverWorkedOut.get(column);
  }

  private static String isoDate(String value) {
    return value.matches("\\d{4}-\\d\\d-\\d\\dT[\\d:.]+Z?")
        ? CellFormat.text(LocalDateTime.parse(value.replace("Z", "")))
        : value;
  }

  private List<String> notes() {
    List<String> notes = new ArrayList<>();
    hiddenColumns.and(usedColumns);
    hidden("Row", hiddenRows, Integer::toString).ifPresent(notes::add);
    hidden("Column", hiddenColumns, Sheet::letters).ifPresent(notes::add);
    if (!merges.downward().isEmpty()) {
      notes.add(
          "A merged cell counts for each of its rows: %s."
              .formatted(
                  Words.all(merges.downward().stream().map(String::valueOf).toList(), MOST_NAMED)));
    }
    zeroFormulas.and(otherFormulas);
    zeroFormulas.stream()
        .mapToObj(Sheet::letters)
        .map(
            ("Some formulas in column %s were saved as 0 by a program that may not have worked them"
                 + " out. If 0 is wrong, open the workbook in your spreadsheet and save it again.")
                ::formatted)
        .forEach(notes::add);
    return notes;
  }

  private static Optional<String> hidden(String noun, BitSet hidden, IntFunction<String> name) {
    List<String> names = hidden.stream().mapToObj(name).toList();
    String sentence =
        names.size() == 1
            ? "%s %s is hidden, and was read like the rest."
            : "%ss %s are hidden, and were read like the rest.";
    return names.isEmpty()
        ? Optional.empty()
        : Optional.of(sentence.formatted(noun, Words.all(names, MOST_NAMED)));
  }

  /** The column of a place such as "AB12", from 0. */
  private static int column(String place) {
    int column = 0;
    for (int i = 0; i < place.length() && place.charAt(i) >= 'A'; i++) {
      column = Math.min(LAST_COLUMN + 1, 26 * column + place.charAt(i) - 'A' + 1);
    }
    return column - 1;
  }

  private static int row(String place) {
    return Integer.parseInt(place.replaceAll("\\D", ""));
  }
}
