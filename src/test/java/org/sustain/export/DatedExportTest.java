package org.sustain.export;

import static org.assertj.core.api.Assertions.assertThat;

import biweekly.Biweekly;
import biweekly.component.VEvent;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.planning.Plan;
import org.sustain.reports.PlanReport;
import org.sustain.reports.dated.TwoLines;

/** Writes the plan of a project with operations in every format, and reads each back. */
class DatedExportTest {
  private static final Plan PLAN = TwoLines.plan();

  @TempDir Path folder;

  @Test
  void theBriefHasWhatToSignAndWhatToDo() throws IOException {
    try (PDDocument pdf = Loader.loadPDF(write(PLAN, PlanFormat.PDF).toFile())) {
      assertThat(new PDFTextStripper().getText(pdf).replaceAll("\\s+", " "))
          .contains(
              "Commit 2,600 USD to 4 orders",
              "Apr 10, 2027 Apr 11, 2027 48 hours Outage",
              "North Mar 31, 2027 Mar 31, 2027 24 1 1 Work due Replace =1+1")
          .containsSubsequence(
              "Approved by",
              "The buy list",
              "The calendar",
              "Outages and blackouts",
              "What is done with each part");
    }
  }

  @Test
  void theWorkbookHasDatesAsDatesAndPartNumbersAsText() throws IOException {
    try (ReadableWorkbook book = new ReadableWorkbook(write(PLAN, PlanFormat.WORKBOOK).toFile())) {
      List<Row> orders = book.findSheet("Buy list").orElseThrow().read();
      Row seals =
          orders.stream().filter(row -> row.getCellText(2).equals("007")).findFirst().orElseThrow();
      Row outage = book.findSheet("Shutdowns").orElseThrow().read().get(3);

      assertThat(seals.getCell(2).getType()).isEqualTo(CellType.STRING);
      assertThat(seals.getCell(7).asNumber()).isEqualByComparingTo("800");
      assertThat(seals.getCell(9).asDate().toLocalDate()).isEqualTo("2027-03-26");
      assertThat(outage.getCell(2).asDate().toLocalDate()).isEqualTo("2027-04-10");
      assertThat(outage.getCell(3).asDate().toLocalDate()).isEqualTo("2027-04-11");
      assertThat(book.findSheet("Jobs").orElseThrow().read().get(1).getCell(2).getType())
          .isEqualTo(CellType.STRING);
    }
  }

  @Test
  void theCsvHasARowForEachOrderShutdownAndJob() throws IOException {
    String text = Files.readString(write(PLAN, PlanFormat.CSV)).substring(1);
    try (CsvReader<NamedCsvRecord> csv = CsvReader.builder().ofNamedCsvRecord(text)) {
      assertThat(csv.stream().toList())
          .hasSize(12)
          .filteredOn(row -> row.getField("Event").equals("Replace"))
          .extracting(
              row ->
                  row.getField("Date")
                      + " "
                      + row.getField("Unit")
                      + " "
                      + row.getField("Position"))
          .containsExactly("2027-03-31 North '=1+1", "2027-04-01 South '=1+1");
    }
  }

  @Test
  void aShutdownSpansItsDaysInTheCalendarAndKeepsItsIdWhenItMoves() throws IOException {
    List<VEvent> events = events(PLAN);
    VEvent outage = titled(events, "Stop North for 48 hours");
    VEvent moved =
        titled(
            events(TwoLines.plan("\"leadTime\": 720", "\"leadTime\": 768")), "Stop North for 24");

    assertThat(events)
        .extracting(event -> event.getUid().getValue())
        .hasSize(14)
        .doesNotHaveDuplicates();
    assertThat(outage.getDateStart().getValue().getRawComponents().getDate()).isEqualTo(10);
    assertThat(outage.getDateEnd().getValue().getRawComponents().getDate()).isEqualTo(12);
    assertThat(moved.getUid()).isEqualTo(titled(events, "Stop North for 24").getUid());
    assertThat(moved.getDescription().getValue()).contains("Apr 2, 2027, crew 1: Replace =1+1");
  }

  @Test
  void thePicturesHaveARowForEachUnit() throws IOException {
    assertThat(Files.readString(write(PLAN, PlanFormat.SVG)))
        .contains("North", "South", "Outage", "Late order", "Online job");
    assertThat(ImageIO.read(write(PLAN, PlanFormat.PNG).toFile()).getWidth()).isEqualTo(2800);
  }

  @ParameterizedTest
  @EnumSource(PlanFormat.class)
  void aPlanWithNothingToDoIsStillWritten(PlanFormat format) {
    Plan idle =
        TwoLines.plan(
            "\"horizon\": 1200", "\"horizon\": 100", "\"orderAge\": 0, ", "", "\"stock\": 1, ", "");

    assertThat(PlanReport.summary(idle).headline()).startsWith("No job or order falls due");
    assertThat(write(idle, format)).isNotEmptyFile();
  }

  private static VEvent titled(List<VEvent> events, String start) {
    return events.stream()
        .filter(event -> event.getSummary().getValue().startsWith(start))
        .findFirst()
        .orElseThrow();
  }

  private List<VEvent> events(Plan plan) throws IOException {
    return Biweekly.parse(Files.readString(write(plan, PlanFormat.CALENDAR))).first().getEvents();
  }

  private Path write(Plan plan, PlanFormat format) {
    Path file = folder.resolve("plan." + format.extension());
    format.write(plan, file);
    return file;
  }
}
