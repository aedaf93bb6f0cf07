package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.input.KeyCode;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.MixFrontier;
import org.sustain.planning.Order;
import org.sustain.planning.Planner;
import org.sustain.plot.Frame;
import org.sustain.progress.Progress;
import org.sustain.project.StrategyLine;
import org.sustain.reports.MixComparisonReport;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.ChartView;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Page;

class AcquisitionJourneyTest extends Journey {
  @Test
  void anOfficerGoesFromAQuoteToABriefWithinABudget() throws IOException {
    open(TwoMills.project());
    goTo(Page.ACQUISITION);
    clickOn("#allow-inland");
    settle();
    assertThat(text("#notice .headline")).isEqualTo("Your rules leave Belt with no supplier.");

    goTo(Page.SUPPLIERS);
    clickOn(cell("#offer-grid", 2, 0));
    paste("Belt\tHarbour\t240\t2 weeks\n");
    goTo(Page.ACQUISITION);
    assertThat(text("#headline")).startsWith("Buy from Harbour:");

    clickOn("#whole-spend");
    settle();
    clickOn("#aim").clickOn("Budget for the period");
    enter("#aim-amount", "120k");
    push(KeyCode.ENTER);
    settle();
    await(() -> lookup("#headline").queryLabeled().getText().startsWith("So far"));
    clickOn("#stop-search");
    await(() -> !shell.services().searches().busy().get());
    settle();
    clickOn("#adopt");
    settle();
    assertThat(project().decisions().aim().budget()).hasValue(120_000);
    assertThat(project().decisions().strategy().values())
        .extracting(StrategyLine::supplier)
        .containsExactly("harbour", "harbour");
    String availability = text("#headline").replaceAll(".*?([\\d.]+%).*", "$1");

    clickOn("#tab-what-if");
    await(() -> !lookup("#what-ifs").<ResultTable<?>>query().rows().isEmpty());

    goTo(Page.PLAN);
    Path brief = folder.resolve("brief.pdf");
    dialogs.files.add(brief);
    clickOn("#export-plan").clickOn("Brief for a review board (PDF)…");
    await(() -> Files.exists(brief));
    settle();
    try (PDDocument pdf = Loader.loadPDF(brief.toFile())) {
      PDFTextStripper firstPage = new PDFTextStripper();
      firstPage.setEndPage(1);
      assertThat(firstPage.getText(pdf))
          .contains(availability, "Harbour")
          .doesNotContain("from Inland");
    }
  }

  @Test
  void anOfficerSetsABudgetPicksComparesAndSeesThePlanFollow() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Page.ACQUISITION);

    enter("#budget", "17,000,000");
    push(KeyCode.ENTER);
    settle();
    assertThat(text("#detail")).startsWith("This is the most available mix within 17,000,000 USD");
    clickOn("#tab-ordering");
    settle();
    assertThat(text("#order-reason")).startsWith("Component 1 from Supplier 3. Order at age");
    keep("Thrifty");

    clickOn("#tab-frontier");
    settle();
    MixFrontier frontier = new Planner().sourcing(project(), Progress.NONE).frontier();
    int top = frontier.size() - 1;
    clickOn(at("#mix-chart", frontier.cost(top), frontier.availability(top)));
    settle();
    assertThat(text("#next-step")).startsWith("No mix is more available");
    assertThat(text(".note")).contains("over the budget");
    keep("Best");

    List<MixComparisonReport.Row> compared =
        ask(
            () ->
                List.copyOf(
                    lookup("#comparison").<MixComparisonReport.Row>queryTableView().getItems()));
    assertThat(ask(() -> lookup("#comparison").query().lookupAll(".table-cell:differs")))
        .isNotEmpty();
    goTo(Page.PLAN);
    assertThat(compared)
        .filteredOn(row -> row.label().equals("Shutdowns"))
        .singleElement()
        .satisfies(
            row ->
                assertThat(row.cells())
                    .hasSize(2)
                    .endsWith(String.valueOf(rows("#plan-shutdowns").size())));
    assertThat(this.<Order>rows("#plan-orders")).extracting(Order::supplier).doesNotContain("s3");

    goTo(Page.ACQUISITION);
    clickOn(".kept-mix").clickOn("Pick this mix");
    goTo(Page.PLAN);
    assertThat(this.<Order>rows("#plan-orders")).extracting(Order::supplier).contains("s3");
  }

  @Test
  void hoveringDrawsNoDataAndTheBudgetLineCanBeDragged() {
    openSample(Sample.REPORT_SUPPLIERS);
    ChartView<?> chart = lookup("#mix-chart").query();
    Point2D middle = at("#mix-chart", 16e6, 0.93);
    Frame drawn = ask(() -> chart.frame().orElseThrow());

    moveTo(middle).moveTo(at("#mix-chart", 16.4e6, 0.95));
    settle();
    assertThat(ask(() -> chart.frame().orElseThrow())).isSameAs(drawn);

    drag(ask(() -> chart.localToScreen(drawn.area().right() - 20, drawn.area().bottom() + 32)))
        .dropTo(middle);
    settle();
    assertThat(project().decisions().rules().budget().orElseThrow())
        .isCloseTo(16e6, withinPercentage(0.1));
  }

  @Test
  void aLockThatConflictsWithAnExclusionCanBeUndoneFromThePanel() {
    openSample(Sample.REPORT_SUPPLIERS);
    clickOn("#tab-positions").clickOn("#lock");
    settle();
    assertThat(project().decisions().rules().locked()).containsExactly(entry("C11", "s3"));

    clickOn("#allow-s3");
    settle();
    assertThat(lookup("#notice").query().lookupAll(".label").toString())
        .contains("locked to Supplier 3");

    clickOn("Unlock C11");
    settle();
    assertThat(text("#detail")).contains("Your exclusions and locks cost");
  }

  private void keep(String name) {
    clickOn("#tab-compare");
    settle();
    enter("#mix-name", name);
    clickOn("#keep-mix");
    settle();
  }
}
