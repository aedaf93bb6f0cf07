package org.sustain.export;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.sustain.charts.TimelineChart;
import org.sustain.charts.dated.DatedTimeline;
import org.sustain.planning.Plan;
import org.sustain.plot.Chart;
import org.sustain.progress.Progress;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.reports.StepReport;
import org.sustain.reports.dated.DatedTables;
import org.sustain.storage.Disk;
import org.sustain.text.Table;

/** The kinds of file that a plan can be handed over as. */
public enum PlanFormat {
  PDF("pdf", "Brief for a review board (PDF)"),
  WORKBOOK("xlsx", "Excel workbook"),
  CSV("csv", "Table of events (CSV)"),
  CALENDAR("ics", "Calendar (iCalendar)"),
  PNG("png", "Timeline picture (PNG)"),
  SVG("svg", "Timeline drawing (SVG)");

  private static final int PICTURE_WIDTH = 1400;
  private static final int ROW_HEIGHT = 18;
  private static final int MOST_PICTURE_ROWS = 200;

  private final String extension;
  private final String title;

  PlanFormat(String extension, String title) {
    this.extension = extension;
    this.title = title;
  }

  /** The format that the file's name ends in, if any. */
  public static Optional<PlanFormat> of(Path file) {
    return Stream.of(values())
        .filter(format -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + format.extension))
        .findFirst();
  }

  public String extension() {
    return extension;
  }

  public String title() {
    return title;
  }

  /** Why this project's plan cannot be written so, and the fix. */
  public Optional<Problem> obstacle(Project project) {
    return this == CALENDAR && !project.calendar().isSet()
        ? Optional.of(
            new Problem(
                Place.PROJECT.in("calendar"),
                "A calendar file needs dates. Give the project a start date and a use per day."))
        : Optional.empty();
  }

  /**
   * Writes the plan. A brief or a workbook takes some seconds of simulation first. A failure leaves
   * any earlier file as it was.
   *
   * @throws Refusal if the plan does not suit this format, or the file cannot be written
   */
  public void write(Plan plan, Path file) {
    write(Handover.prepare(plan, List.of(this), false, Progress.NONE), file);
  }

  void write(Handover handover, Path file) {
    Plan plan = handover.plan();
    obstacle(plan.project())
        .ifPresent(
            problem -> {
              throw new Refusal(List.of(problem));
            });
    Disk.Content content =
        switch (this) {
          case PDF ->
              out -> PdfBrief.write(handover.brief().orElseThrow(), handover.withInputs(), out);
          case WORKBOOK ->
              out -> Workbooks.write(PlanSheets.of(handover.brief().orElseThrow()), out);
          case CSV -> out -> DelimitedText.writeCsv(ledger(plan), out);
          case CALENDAR -> out -> PlanCalendar.write(plan, out);
          case PNG -> timeline(plan)::writePng;
          case SVG -> timeline(plan)::writeSvg;
        };
    Disk.replace(file, content);
  }

  private static Table<?> ledger(Plan plan) {
    return plan.dated()
        .<Table<?>>map(dated -> new DatedTables(dated).ledger())
        .orElseGet(() -> new StepReport(plan).ledger());
  }

  private static ChartImage timeline(Plan plan) {
    if (plan.dated().isPresent()) {
      DatedTimeline timeline = new DatedTimeline(plan.dated().get(), Optional.empty(), "");
      return picture(timeline.chart(), timeline.rowCount());
    }
    TimelineChart timeline = new TimelineChart(new StepReport(plan), "");
    return picture(timeline.chart(), timeline.rowCount());
  }

  /** Past its most rows, the axis says which of them it shows. */
  private static ChartImage picture(Chart<?> chart, int rowCount) {
    int rows = Math.max(8, Math.min(MOST_PICTURE_ROWS, rowCount));
    return new ChartImage(chart, Optional.empty(), PICTURE_WIDTH, 90 + rows * ROW_HEIGHT);
  }
}
