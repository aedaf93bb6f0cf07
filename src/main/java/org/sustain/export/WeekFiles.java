package org.sustain.export;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import org.sustain.planning.DatedPlan;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.status.WorkWeek;
import org.sustain.storage.Disk;
import org.sustain.text.Internal;
import org.sustain.text.Table;
import org.sustain.text.Words;

/** Writes a week's work list and purchase requests. */
@Internal
public final class WeekFiles {
  private WeekFiles() {}

  /**
   * Writes pages to hand out, or one flat sheet, as the file's name says.
   *
   * @throws Refusal if the name says neither, or the write fails
   */
  public static void write(WorkWeek week, Path file) {
    Disk.Content content =
        switch (formatOf(file)) {
          case PDF -> out -> writePdf(week, out);
          case WORKBOOK -> out -> Workbooks.write(List.of(week.flat()), out);
          default -> out -> DelimitedText.writeCsv(week.flat(), out);
        };
    Disk.replace(file, content);
  }

  /** Refuses a name that ends in no kind of file that a week is written as. */
  public static PlanFormat formatOf(Path file) {
    return PlanFormat.of(file)
        .filter(List.of(PlanFormat.PDF, PlanFormat.WORKBOOK, PlanFormat.CSV)::contains)
        .orElseThrow(
            () ->
                new Refusal(
                    Words.quoted(String.valueOf(file.getFileName()))
                        + " does not say which kind of file to write. End the name in .pdf, .xlsx"
                        + " or .csv."));
  }

  private static void writePdf(WorkWeek week, OutputStream out) throws IOException {
    Project project = week.project();
    String heading = project.name() + ", " + week.dates();
    try (PdfPages pages = new PdfPages(heading, out)) {
      pages.title("Work list");
      pages.text(heading);
      List<Table<DatedPlan.Job>> crews = week.workLists();
      List<Table<DatedPlan.Buy>> requests = week.purchaseRequests();
      for (Table<DatedPlan.Job> crew : crews) {
        pages.heading(crew.title(), 60);
        pages.table(crew);
      }
      if (crews.isEmpty()) {
        pages.lead("No job starts in this week.");
      }
      pages.aside(
          requests.isEmpty()
              ? "Nothing is to be ordered in this week."
              : "Each supplier's purchase request follows on a page of its own.");
      for (Table<DatedPlan.Buy> request : requests) {
        pages.newPage();
        pages.title(request.title());
        pages.text(heading);
        pages.heading("Parts", 60);
        pages.table(request);
        pages.lead(
            "Total: "
                + project
                    .units()
                    .money(request.rows().stream().mapToDouble(DatedPlan.Buy::total).sum()));
        pages.heading("Approval", 70);
        pages.signatures("Requested by", "Approved by");
      }
    } catch (com.lowagie.text.ExceptionConverter wrapped) {
      if (wrapped.getException() instanceof IOException failure) {
        throw failure;
      }
      throw wrapped;
    }
  }
}
