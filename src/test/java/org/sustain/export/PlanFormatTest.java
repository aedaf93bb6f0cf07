package org.sustain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.plot.Ink;
import org.sustain.progress.Progress;
import org.sustain.project.Block;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.UseCalendar;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.w3c.dom.NodeList;

/** Writes a plan with awkward names in every format, and reads each back with another library. */
class PlanFormatTest {
  private static final List<String> NAMES =
      List.of("=1+1", "<b>", "a;b,c", "Crème brûlée", "Насос №2", "two\nlines");
  private static final String SUPPLIER = "@Süd & \"Co\"";
  private static final LocalDate START = LocalDate.of(2027, 3, 1);

  @TempDir Path folder;

  private final Project project = project(NAMES);

  @Test
  void theBriefPutsDecisionsFirstAndKeepsNamesAsText() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(project, PlanFormat.PDF).toFile())) {
      String text = new PDFTextStripper().getText(pdf).replaceAll("\\s+", " ");

      assertThat(text)
          .containsSubsequence(
              "The decision",
              "Commit 4,800 USD to 12 orders",
              "Approved by",
              "The buy list",
              "The calendar",
              "Which inputs are assumed");
      assertThat(text)
          .contains("=1+1", "<b>", "a;b,c", "Crème brûlée", "Насос №2", "two lines", SUPPLIER);
      assertThat(pdf.getDocumentCatalog().getDocumentOutline().getFirstChild().getTitle())
          .isEqualTo("The decision");
    }
    assertThat(Files.readString(folder.resolve("plan.pdf"), StandardCharsets.ISO_8859_1))
        .contains("/Subtype/Form", "/FontFile2")
        .doesNotContain("/Subtype/Image");
  }

  @Test
  void aCharacterThatCannotBeShownIsSpeltOut() throws Exception {
    Project odd = project(List.of("泵", "bell\u0007", Character.toString(0x10FFFD)));

    try (PDDocument pdf = Loader.loadPDF(write(odd, PlanFormat.PDF).toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .contains("[U+10FFFD]", "bell[U+0007]")
          .containsAnyOf("泵", "[U+6CF5]");
    }
    assertThat(svgTexts(odd)).contains("泵", "bell[U+0007]");
  }

  @Test
  void spellsOutChineseOnAMachineWithNoFontForIt() throws IOException {
    PdfType type = PdfType.load(new InstalledFonts(List.of(folder)));

    assertThat(type.phrase("a泵", type.font(9, false, Ink.TEXT)).getContent())
        .isEqualTo("a[U+6CF5]");
  }

  @Test
  void theBriefSetsHebrewAndArabicFromTheRight() throws IOException {
    Project named = project(List.of("אבג", "بيت")).withName("אבג");
    StringBuilder drawn = new StringBuilder();
    try (PDDocument pdf = Loader.loadPDF(write(named, PlanFormat.PDF).toFile())) {
      new PDFTextStripper() {
        @Override
        protected void processTextPosition(TextPosition letter) {
          drawn.append(letter.getUnicode());
        }
      }.getText(pdf);
    }
    // Letters are drawn from the left. The Arabic ones are the final, medial and initial forms.
    assertThat(drawn.toString())
        .contains("גבא", new String(new int[] {0xFE96, 0xFEF4, 0xFE91}, 0, 3))
        .doesNotContain("אבג");
  }

  @Test
  void calendarLinesFoldAtSeventyFiveBytesBetweenLetters() throws IOException {
    String name = "Насос 主泵, ".repeat(9) + Character.toString(0x1F527).repeat(20);
    Project named = project(List.of(name));

    assertThat(Files.readAllLines(write(named, PlanFormat.CALENDAR)))
        .allMatch(line -> line.getBytes(StandardCharsets.UTF_8).length <= 75)
        .anyMatch(line -> line.matches("SEQUENCE:\\d+"));
    assertThat(events(named).get(0).getSummary().getValue()).contains(name);
  }

  @Test
  void picturesNeedNeitherAScreenNorTheMachinesFonts() throws Exception {
    ProjectFile.save(project, folder.resolve("plant.json"));
    Path noFonts = Files.writeString(folder.resolve("fonts.conf"), "<fontconfig/>");
    ProcessBuilder command =
        new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Duser.home=" + folder,
            "-cp",
            System.getProperty("java.class.path"),
            "org.sustain.Main",
            "plan",
            folder.resolve("plant.json").toString(),
            "--out",
            folder.resolve("a.png").toString(),
            "--out",
            folder.resolve("a.svg").toString());
    command
        .environment()
        .putAll(Map.of("DISPLAY", "not a display", "FONTCONFIG_FILE", noFonts.toString()));
    Process run = command.redirectErrorStream(true).start();
    String output = new String(run.getInputStream().readAllBytes(), StandardCharsets.UTF_8);

    assertThat(run.waitFor()).as(output).isZero();
    assertThat(folder.resolve("a.png")).isNotEmptyFile();
    assertThat(folder.resolve("a.svg")).content(StandardCharsets.UTF_8).contains("Насос №2");
  }

  @Test
  void theWorkbookHasRealNumbersAndDatesAndNoFormulas() throws IOException {
    try (ReadableWorkbook book =
        new ReadableWorkbook(write(project, PlanFormat.WORKBOOK).toFile())) {
      List<Row> orders = book.findSheet("Orders").orElseThrow().read().subList(1, 13);

      assertThat(orders).extracting(row -> row.getCellText(1)).containsAll(NAMES);
      assertThat(orders)
          .allSatisfy(
              row -> {
                assertThat(row.getCell(1).getType()).isEqualTo(CellType.STRING);
                assertThat(row.getCellText(2)).isEqualTo(SUPPLIER);
                assertThat(row.getCell(5).asNumber()).isEqualByComparingTo("400");
              });
      assertThat(orders.get(0).getCell(0).asDate().toLocalDate()).isEqualTo(START.plusDays(7));
      for (org.dhatim.fastexcel.reader.Sheet sheet : book.getSheets().toList()) {
        assertThat(sheet.read().stream().flatMap(Row::stream).filter(Objects::nonNull))
            .noneMatch(cell -> cell.getType() == CellType.FORMULA);
      }
    }
  }

  @Test
  void theCsvHasARowForEachEvent() throws IOException {
    List<NamedCsvRecord> rows =
        CsvReader.builder()
            .detectBomHeader(true)
            .ofNamedCsvRecord(write(project, PlanFormat.CSV))
            .stream()
            .toList();

    assertThat(rows)
        .extracting(row -> row.getField("Event"))
        .hasSize(36)
        .containsOnly("Order", "Delivery", "Replace");
    assertThat(rows)
        .extracting(row -> row.getField("Position"))
        .contains("'=1+1")
        .containsAll(NAMES.subList(1, 6));
    assertThat(rows.get(0).getField("Date")).isEqualTo("2027-03-08");
    assertThat(rows.get(0).getField("Supplier")).isEqualTo("'" + SUPPLIER);
  }

  @Test
  void calendarEventsKeepTheirIdsWhenThePlanMoves() throws IOException {
    List<VEvent> before = events(project);
    List<VEvent> after =
        events(
            project
                .withCalendar(project.calendar().withStart(Optional.of(START.plusDays(40))))
                .withSuppliers(List.of(new org.sustain.project.Supplier("s", "Renamed"))));

    assertThat(before)
        .extracting(event -> event.getUid().getValue())
        .hasSize(26)
        .doesNotHaveDuplicates()
        .isEqualTo(after.stream().map(event -> event.getUid().getValue()).toList());
    assertThat(before)
        .extracting(event -> event.getSummary().getValue().replace("\r", ""))
        .containsAll(
            NAMES.stream().map(name -> "Order a part for " + name + " from " + SUPPLIER).toList());
    assertThat(before.get(0).getDateStart().getValue().getRawComponents().toString(false, false))
        .isEqualTo("20270308");
    assertThat(after.get(0).getDateStart().getValue().getRawComponents().toString(false, false))
        .isEqualTo("20270417");
  }

  @Test
  void aCalendarNeedsDatesAndLeavesNoFileWithout() {
    assertThatThrownBy(() -> write(project.withCalendar(UseCalendar.NONE), PlanFormat.CALENDAR))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("start date");
    assertThat(folder).isEmptyDirectory();
  }

  @Test
  void theTimelineIsAPictureOrADrawingWithRealText() throws Exception {
    assertThat(svgTexts(project))
        .containsAll(NAMES.subList(0, 5))
        .contains("two lines", "Lead time");
    assertThat(ImageIO.read(write(project, PlanFormat.PNG).toFile()).getWidth()).isEqualTo(2800);
  }

  @ParameterizedTest
  @EnumSource(names = {"REPORT_SCHEDULE", "REPORT_SUPPLIERS"})
  void halfAPlanIsWrittenToo(Sample sample) throws IOException {
    Project half = sample.project().withCalendar(project.calendar());

    assertThat(PlanFormat.values())
        .allSatisfy(format -> assertThat(write(half, format)).isNotEmptyFile());
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("plan.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf))
          .containsPattern("No (orders|shutdowns) are planned");
    }
  }

  private List<String> svgTexts(Project any) throws Exception {
    Path file = write(any, PlanFormat.SVG);
    assertThat(Files.readString(file)).doesNotContain("DOCTYPE");
    NodeList texts =
        DocumentBuilderFactory.newDefaultInstance()
            .newDocumentBuilder()
            .parse(file.toFile())
            .getElementsByTagName("text");
    return IntStream.range(0, texts.getLength())
        .mapToObj(i -> texts.item(i).getTextContent())
        .toList();
  }

  private List<VEvent> events(Project any) throws IOException {
    return Biweekly.parse(Files.readString(write(any, PlanFormat.CALENDAR))).first().getEvents();
  }

  private Path write(Project any, PlanFormat format) {
    Path file = folder.resolve("plan." + format.extension());
    format.write(new Planner().plan(any, Method.SAVED, Progress.NONE), file);
    return file;
  }

  /** Each part is replaced on days 10 and 20, and ordered three days before. */
  private static Project project(List<String> names) {
    Project one =
        ProjectFile.of(
                """
                {"format": 1, "name": "<i>Plant</i>", "horizon": 250, "currency": "USD", "calendar": {"start": "2027-03-01", "usePerDay": 10},
                 "suppliers": [{"id": "s", "name": "@Süd & \\"Co\\""}],
                 "components": [{"id": "c", "name": "+part", "weibull": {"shape": 3, "scale": 5000},
                   "maintenance": {"interval": 100, "duration": 1, "earlinessPenalty": 1, "tardinessPenalty": 1},
                   "costs": {"holding": 1, "stockout": 1}, "offers": [{"supplier": "s", "price": 400, "leadTime": 30}]}],
                 "scheduling": {"setupPenalty": 1, "downtimePenalty": 1}, "acquisition": {"model": "report"}}
                """
                    .getBytes(StandardCharsets.UTF_8))
            .project();
    return one.withSystem(
        Optional.of(
            Block.Group.series(
                names.stream().<Block>map(name -> new Position(name, "c", 0)).toList())));
  }
}
