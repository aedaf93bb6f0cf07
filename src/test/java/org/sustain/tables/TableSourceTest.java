package org.sustain.tables;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.progress.Progress;

class TableSourceTest {
  private static final String PLAIN = "id,name,life\na,Kühler,1200.5\nb,Big fan,3\n";

  @TempDir Path folder;

  private Sheet read(byte[] bytes, Map<Setting, String> settings) throws IOException {
    return TableSource.file(Files.write(folder.resolve("table"), bytes))
        .sheet(settings, Progress.NONE);
  }

  private Sheet read(String text) throws IOException {
    return read(text.getBytes(StandardCharsets.UTF_8), Map.of());
  }

  private static void assertIsPlain(Sheet sheet) {
    int life = sheet.column("life");
    Numbers numbers = sheet.numbers(List.of(life));
    assertThat(sheet.rowCount()).isEqualTo(2);
    assertThat(sheet.column("id")).isZero();
    assertThat(List.of(sheet.text(0, 1), sheet.text(1, 1))).containsExactly("Kühler", "Big fan");
    assertThat(numbers.get(0, life)).hasValue(1200.5);
    assertThat(numbers.get(1, life)).hasValue(3);
  }

  private static UnreadableTable refusal(
      org.assertj.core.api.ThrowableAssert.ThrowingCallable work) {
    return catchThrowableOfType(UnreadableTable.class, work);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        PLAIN,
        "\uFEFFID;Name;LIFE\r\na;Kühler;1200,5\r\nb;Big fan;3",
        "id\tname\tlife\ra\tKu\u0308hler\t1.200,50 €\rb\tBig fan\t3 €\r",
        "id  name  life\n a Kühler  1200,5 \n b \"Big fan\" 3\n",
        "id, name, life\na, \"Kühler\", \"$1,200.50\"\nb, Big fan, 3E0\n",
        "Pumps, March\n\nRows:;2\nid;name;life;\n\na;Kühler;1\u00A0200,5;\n;;;\nb;Big fan;3;\n  \n",
        "Part,,Data\nid,name,life\na,Kühler,1200.5\nb,Big fan,3\nTotal,,1203.5\n",
        "```csv\nid,name,life\na,Kühler,１２００．５\nb,Big fan,3\n```\n",
        "sep=|\nid|name|life\na|Kühler|1'200.5\nb|Big fan|3\n"
      })
  void readsTheSameTableHoweverItWasSaved(String text) throws IOException {
    assertIsPlain(read(text));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-16BE", "windows-1252"})
  void findsTheEncoding(String encoding) throws IOException {
    assertIsPlain(read(PLAIN.getBytes(Charset.forName(encoding)), Map.of()));
  }

  @Test
  void asksWhereCodePagesDisagree() throws IOException {
    byte[] bytes = "id,life\nНасос,1\n".getBytes(Charset.forName("windows-1251"));
    UnreadableTable question = refusal(() -> read(bytes, Map.of()));
    assertThat(question.setting()).contains(Setting.ENCODING);
    assertThat(question).hasMessageContaining("Line 2");
    assertThat(question.answers())
        .contains(new Setting.Answer("windows-1251", "Cyrillic: \"Насос\""));
    assertThat(read(bytes, Map.of(Setting.ENCODING, "1251")).text(0, 0)).isEqualTo("Насос");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "id;x\na;1,234\n",
        "id\tx\na\t1.234\n",
        "id,x\na,\"1,234\"\n",
        "id;x\n1.5;1.234\n",
        "id;x\na;1,5\nb;2.5\n"
      })
  void asksWhereNothingSettlesTheDecimalMark(String text) throws IOException {
    Sheet sheet = read(text);
    UnreadableTable question = refusal(() -> sheet.numbers(List.of(1)));
    assertThat(question.setting()).contains(Setting.DECIMAL);
    assertThat(question).hasMessageContainingAll("Column B", "row 2");
  }

  @Test
  void settlesTheDecimalMarkByOtherNumbersOrByTheSetting() throws IOException {
    assertThat(read("x;y\n1,234;2,5\n").numbers(List.of(0, 1)).get(0, 0)).hasValue(1.234);
    assertThat(read("x;y\n1,234;2.5\n").numbers(List.of(0, 1)).get(0, 0)).hasValue(1234);
    assertThat(read("x,y\n1.234,2\n").numbers(List.of(0, 1)).get(0, 0)).hasValue(1.234);
    Sheet told =
        read("x;y\n1.234;2\n".getBytes(StandardCharsets.UTF_8), Map.of(Setting.DECIMAL, "comma"));
    assertThat(told.numbers(List.of(0)).get(0, 0)).hasValue(1234);
  }

  @Test
  void numbersTheColumnsOfATableWithNoHeader() throws IOException {
    Sheet sheet = read("1 1 -0.0007 518.67  \n1 2 0.0019 518.67  \n");
    assertThat(sheet.hasHeader()).isFalse();
    assertThat(sheet.columnCount()).isEqualTo(4);
    assertThat(sheet.heading(2)).isEqualTo("3");
    assertThat(sheet.numbers(List.of(2)).get(0, sheet.column("3"))).hasValue(-0.0007);
    assertThat(refusal(() -> sheet.column("5"))).hasMessageContaining("from 1 to 4");
  }

  @Test
  void numbersRowsAsExcelDoes() throws IOException {
    Sheet sheet = read("Title\n\nid,x\n\"two\nlines\",1\n\nb,2\n");
    assertThat(List.of(sheet.rowNumber(0), sheet.rowNumber(1))).containsExactly(4, 6);
    assertThat(sheet.notes()).singleElement().asString().contains("above row 3");
    assertThat(sheet.withHeaderRow(0).rowCount()).isEqualTo(3);
  }

  @Test
  void namesTheLineOfAStrayByte() {
    byte[] bytes = "id,x\nKühler,1\nCafé,2\nNi?,3\n".getBytes(StandardCharsets.UTF_8);
    bytes[bytes.length - 4] = (byte) 0xEB;
    assertThat(refusal(() -> read(bytes, Map.of()))).hasMessageContaining("is UTF-8, but line 4");
  }

  @Test
  void keepsARowThatIsOnlyCalledTotal() throws IOException {
    assertThat(read("supplier,price\nShell,1\nEsso,2\nTotal,4\n").rowCount()).isEqualTo(3);
  }

  @Test
  void refusesRowsWhoseCellsWouldShift() {
    assertThat(refusal(() -> read("id,price,lead\na,900,3\nb,1,200,4\nc,5,6\n")))
        .hasMessageContaining("Row 3 has 4 cells");
    assertThat(refusal(() -> read("1 2 3\n4 5\n6 7 8\n")))
        .hasMessageContaining("Row 2 has 2 cells");
    assertThat(refusal(() -> read("id,x\na,1\n\"b,2\nc,3\n")))
        .hasMessageContaining("Row 3 has a quot");
    assertThat(refusal(() -> read("life\n1,5\n2,5\n")).setting()).contains(Setting.SEPARATOR);
  }

  @Test
  void readsAcrossBlocksOfRows() throws IOException {
    Sheet sheet = read(IntStream.range(0, 3000).mapToObj(i -> i + ",x" + i).collect(joining("\n")));
    assertThat(IntStream.range(0, 3000))
        .allMatch(i -> sheet.text(i, 1).equals("x" + i) && sheet.rowNumber(i) == i + 1);
  }

  @Test
  void readsAWorkbookAndAsksWhichSheet() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Test", null)) {
      book.newWorksheet("Notes").value(0, 0, "Hello");
      book.newWorksheet("Empty");
      Worksheet data = book.newWorksheet("Data");
      List.of("id", "x", "when", "sum")
          .forEach(name -> data.value(2, List.of("id", "x", "when", "sum").indexOf(name), name));
      data.value(4, 0, 7);
      data.style(4, 0).format("000").set();
      data.value(4, 1, 1.234);
      data.value(4, 2, LocalDate.of(2027, 3, 31));
      data.style(4, 2).format("dd/mm/yyyy").set();
      data.formula(4, 3, "B5*2");
    }
    assertThat(refusal(() -> read(out.toByteArray(), Map.of())).answers())
        .extracting(Setting.Answer::value)
        .containsExactly("Notes", "Data");
    Sheet sheet = read(out.toByteArray(), Map.of(Setting.SHEET, "data", Setting.DECIMAL, "comma"));
    assertThat(sheet.rowNumber(0)).isEqualTo(5);
    assertThat(IntStream.range(0, 4).mapToObj(i -> sheet.text(0, i)))
        .containsExactly("007", "1.234", "2027-03-31", "=B5*2");
    assertThat(sheet.numbers(List.of(1)).get(0, 1)).hasValue(1.234);
  }

  @Test
  void asksAboutADosCodePageAndOffersItsSpelling() {
    for (String word : List.of("Lüfter", "Kühler", "Gehäuse", "Hebebühne groß")) {
      byte[] bytes = ("name,n\n" + word + ",1\n").getBytes(Charset.forName("IBM850"));
      assertThat(refusal(() -> read(bytes, Map.of())).answers())
          .anyMatch(
              answer ->
                  answer.value().equals("IBM850")
                      && answer.label().contains(word.split(" ", -1)[0]));
    }
  }

  @Test
  void namesWhatIsNotATable() {
    assertThat(refusal(() -> read(""))).hasMessageContaining("empty");
    assertThat(refusal(() -> read(new byte[500], Map.of()))).hasMessageContaining("neither text");
    assertThat(refusal(() -> read(HexFormat.of().parseHex("d0cf11e0a1"), Map.of())))
        .hasMessageContaining(".xls");
    assertThat(refusal(() -> read("PK\3\4 cut short"))).hasMessageContaining("damaged");
    assertThat(
            refusal(() -> TableSource.file(folder.resolve("none")).sheets(Map.of(), Progress.NONE)))
        .hasMessageContaining("no such file");
  }

  @Test
  void refusesTooManyRowsBeforeReadingAny() throws IOException {
    Path file = Files.writeString(folder.resolve("long.csv"), "1\n".repeat(TableLimits.ROWS + 1));
    Set<String> stages = new HashSet<>();
    assertThat(
            refusal(
                () -> TableSource.file(file).sheet(Map.of(), (stage, done) -> stages.add(stage))))
        .hasMessageContaining("6,000,000 rows");
    assertThat(stages).containsExactly("Checking the file");
    assertThat(refusal(() -> read("1,".repeat(1001)))).hasMessageContaining("1,000 columns");
  }

  @Test
  void refusesAnOversizedWorkbookWithoutUnpackingIt() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(out)) {
      zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
    }
    byte[] bytes = out.toByteArray();
    // Sets the unpacked size in the archive's directory, which is quicker than packing 600 MB.
    int entry = new String(bytes, StandardCharsets.ISO_8859_1).indexOf("PK\1\2");
    ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).putInt(entry + 24, 600 << 20);
    assertThat(refusal(() -> read(bytes, Map.of()))).hasMessageContaining("more than 512 MB");
  }
}
