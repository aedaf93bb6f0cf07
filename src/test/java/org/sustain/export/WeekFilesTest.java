package org.sustain.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.logbook.Logbook;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.dated.TwoLines;
import org.sustain.reports.status.WorkWeek;

/** The seals come on 31 March, and the one crew then takes a day over each. */
class WeekFilesTest {
  private static final LocalDate START = LocalDate.of(2027, 3, 1);

  @TempDir private Path folder;

  @Test
  void theSheetHasOneRowForEachJobOfTheWeek() throws IOException {
    Path file = folder.resolve("week.csv");
    WeekFiles.write(
        new WorkWeek(plan(TwoLines.project()).dated().orElseThrow(), START.plusDays(28)), file);

    assertThat(Files.readAllLines(file))
        .filteredOn(line -> line.startsWith("WO-"))
        .satisfiesExactly(
            north ->
                assertThat(north)
                    .startsWith("WO-North-=1+1-1,Replace,2027-03-31,2027-03-31,North,")
                    .contains("Seal,1,1,24,"),
            south -> assertThat(south).startsWith("WO-South-=1+1-1,Replace,2027-04-01"));
  }

  @Test
  void eachSupplierGetsAPageAfterTheWorkList() throws IOException {
    Path file = folder.resolve("week.pdf");
    WeekFiles.write(new WorkWeek(plan(TwoLines.project()).dated().orElseThrow(), START), file);

    try (com.lowagie.text.pdf.PdfReader pdf =
        new com.lowagie.text.pdf.PdfReader(Files.readAllBytes(file))) {
      assertThat(pdf.getNumberOfPages()).isEqualTo(3);
    }
  }

  @Test
  void aWeekOutsideThePlanIsRefused() {
    DatedPlan plan = plan(TwoLines.project()).dated().orElseThrow();

    assertThatThrownBy(() -> new WorkWeek(plan, START.minusDays(1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("The plan runs from");
  }

  @Test
  void calendarEventsKeepTheirIdsWhenEarlierOnesAreDone() throws IOException {
    Project project = TwoLines.project();
    Project ordered =
        Logbook.add(project, List.of(LogEntry.order(START, "007", "slow", 2, START.plusDays(30))));
    List<String> before = ids(project);

    assertThat(ids(ordered))
        .as("all but the first order and its delivery")
        .hasSize(before.size() - 2)
        .isSubsetOf(before)
        .doesNotContain(before.get(0));
  }

  @Test
  void projectsOfOneNameShareNoCalendarEvent() throws IOException {
    assertThat(ids(Project.ID.set(TwoLines.project(), "a")))
        .doesNotContainAnyElementsOf(ids(Project.ID.set(TwoLines.project(), "b")));
  }

  private List<String> ids(Project project) throws IOException {
    Path file = folder.resolve("plan.ics");
    PlanFormat.CALENDAR.write(plan(project), file);
    return Files.readAllLines(file).stream().filter(line -> line.startsWith("UID:")).toList();
  }

  private static Plan plan(Project project) {
    return new Planner().plan(project, Method.SAVED, Progress.NONE);
  }
}
