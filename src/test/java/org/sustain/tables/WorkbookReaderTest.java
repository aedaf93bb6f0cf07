package org.sustain.tables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.progress.Progress;

class WorkbookReaderTest {
  private static final String ZERO = "<c><f>250*2</f><v>0</v></c>";
  private static final String LEFT_TO_EXCEL = "<calcPr fullCalcOnLoad='1'/>";

  @TempDir Path folder;

  private Sheet read(Xlsx book) {
    return read(book.write(folder.resolve("book.xlsx")));
  }

  private static Sheet read(Path file) {
    return TableSource.file(file).sheet(Map.of(), Progress.NONE);
  }

  private static List<String> lines(Sheet sheet) {
    return IntStream.range(0, sheet.rowCount())
        .mapToObj(
            row ->
                IntStream.range(0, sheet.columnCount())
                    .mapToObj(column -> sheet.text(row, column))
                    .collect(joining("|")))
        .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          <c><f>A2+1</f></c>                      | "=A2+1" has never been worked out
          <c><f>A2+1</f><v></v></c>               | "=A2+1" has never been worked out
          <c t='str'><f>A2</f></c>                | "=A2" has never been worked out
          <c><f t='shared' si='0'/><v/></c>       | has never been worked out
          <c t='e'><f>1/0</f><v>#DIV/0!</v></c>   | the error #DIV/0!
          <c t='e'><v>#N/A</v></c>                | the error #N/A
          """)
  void findsTheFaultOfACellWithNoValue(String cell, String fault) {
    Sheet sheet = read(new Xlsx().row("age", "end").row(1, cell).row(2, 3));
    assertThat(sheet.fault(0, 1).orElseThrow()).contains(fault);
    assertThat(sheet.fault(1, 1)).isEmpty();
    assertThat(sheet.numbers(List.of(1)).get(0, 1)).isEmpty();
    sheet.requireValues(0);
    assertThatThrownBy(() -> sheet.requireValues(1))
        .hasMessageContainingAll("Row 2, column B", fault);
  }

  @Test
  void takesTextForTextAndAFormulasEmptyAnswerForEmpty() {
    Sheet sheet =
        read(
            new Xlsx()
                .row("a", "b", "c", "d")
                .row("=1+1", "#N/A", "<c t='str'><f>\"\"</f><v></v></c>", 1));
    assertThat(lines(sheet)).containsExactly("=1+1|#N/A||1");
    assertThat(IntStream.range(0, 4)).allMatch(column -> sheet.fault(0, column).isEmpty());
  }

  @Test
  void trustsAFormulasZeroOnlyIfSomethingWorkedItOut() {
    Xlsx book = new Xlsx().row("id", "cost").row("pump", ZERO).row("fan", 0);
    assertThat(lines(read(book))).containsExactly("pump|0", "fan|0");
    assertThat(lines(read(book.settings(LEFT_TO_EXCEL)))).containsExactly("pump|=250*2", "fan|0");
    Sheet mixed = read(book.row("belt", "<c><f>2*3</f><v>6</v></c>"));
    assertThat(lines(mixed)).containsExactly("pump|0", "fan|0", "belt|6");
    assertThat(mixed.notes()).singleElement().asString().contains("formulas in column B");
  }

  @Test
  void fillsMergedRangesButNotATitle() {
    Sheet sheet =
        read(
            new Xlsx()
                .row(2027)
                .row("part", "supplier", "price", "lead")
                .row("pump", "acme", 1.234, 30)
                .row("", "bolt", "", 40)
                .row("fan", "acme", "No bid")
                .merge("A1:D1")
                .merge("C5:D5")
                .merge("A3:A4")
                .merge("C3:C4"));
    assertThat(lines(sheet))
        .containsExactly("pump|acme|1.234|30", "pump|bolt|1.234|40", "fan|acme|No bid|No bid");
    assertThat(sheet.numbers(List.of(2)).get(1, 2)).hasValue(1.234);
    assertThat(sheet.notes()).anyMatch(note -> note.contains("A3:A4 and C3:C4"));
  }

  @Test
  void countsACellOnceIfItIsMergedOnlyToBeTallerOrWider() {
    Xlsx book = new Xlsx().row("age", "", "state").row(100, "", "F").row().row(200, "", "S");
    List.of("A1:B1", "A2:B3", "C2:C3", "A4:B4").forEach(book::merge);
    assertThat(lines(read(book))).containsExactly("100||F", "200||S");
  }

  @Test
  void readsHiddenRowsAndColumnsAndSaysSo() {
    Sheet sheet =
        read(
            new Xlsx()
                .hideColumn(2)
                .row("id", "n")
                .hiddenRow("a", 1)
                .hiddenRow()
                .hiddenRow("b", 2));
    assertThat(lines(sheet)).containsExactly("a|1", "b|2");
    assertThat(sheet.notes())
        .containsExactly(
            "Rows 2 and 4 are hidden, and were read like the rest.",
            "Column B is hidden, and was read like the rest.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          46477     | dd/mm/yyyy                      | 2027-03-31       |
          46477.25  | [$-F800]dddd, mmmm dd, yyyy     | 2027-03-31T06:00 |
          1         | yyyy-mm-dd                      | 1900-01-01       |
          17.1041666667 | [h]:mm                      | 410:30           |
          0.0625    | h:mm:ss                         | 1:30             |
          0.9       | 0.0%                            | 0.9              | %
          6         | 0 "weeks"                       | 6                | weeks
          1200      | #,##0.00\\ [$€-407];[Red]\\-0   | 1200             | €
          1200      | _("$"* #,##0.00_);_("$"* \\(0\\) | 1200             | $
          1200      | 0.00E+00                        | 1200             |
          """)
  void readsANumberAsItsFormatMeansIt(double number, String format, String text, String unit) {
    Xlsx book = new Xlsx().row("id", "value");
    Sheet sheet = read(book.row(1, book.formatted(number, format)));
    assertThat(sheet.text(0, 1)).isEqualTo(text);
    assertThat(sheet.shownUnit(0, 1).orElse(null)).isEqualTo(unit);
  }

  @Test
  void readsIsoDatesTheCalendarOf1904AndRichText() {
    Xlsx book = new Xlsx().settings("<workbookPr date1904='1'/>").row("a", "b", "c", "d");
    book.row(
        "<c t='d'><v>2027-03-31T00:00:00.000Z</v></c>",
        "<c t='d'><v>2027-03-31T08:15:00</v></c>",
        book.formatted(45015, "d-mmm-yy"),
        "<c t='inlineStr'><is><r><t>軸</t></r><r><t>受</t></r><rPh><t>ジク</t></rPh></is></c>");
    assertThat(lines(read(book))).containsExactly("2027-03-31|2027-03-31T08:15|2027-03-31|軸受");
  }

  @Test
  void namesOtherKindsOfFile() {
    assertThatThrownBy(() -> read(new Xlsx().strict().row("a"))).hasMessageContaining("Strict");
    Map.of("content.xml", ".ods", "xl/workbook.bin", ".xlsb", "parts.csv", "zip archive")
        .forEach(
            (part, kind) ->
                assertThatThrownBy(() -> read(Xlsx.zip(folder.resolve("a.xlsx"), Map.of(part, ""))))
                    .hasMessageContaining(kind));
  }
}
