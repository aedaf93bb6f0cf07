package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import javafx.scene.Node;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Order;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.SourcingReport;
import org.sustain.storage.Fixtures;
import org.sustain.ui.session.Page;

class PlanJourneyTest extends Journey {
  @Test
  void aPlannerRescuesALateOrderAndHandsThePlanOver() throws IOException {
    open(Fixtures.depotWithoutOperations());
    Order late = this.<Order>rows("#plan-late").get(0);
    assertThat(text("#step-why")).contains("Rapid Parts could deliver");

    clickOn("#switch-supplier");
    settle();
    assertThat(this.<Order>rows("#plan-late"))
        .extracting(Order::position)
        .doesNotContain(late.position());

    export("Brief for a review board (PDF)…", "brief.pdf");
    export("Calendar (iCalendar)…", "plan.ics");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("brief.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains("What is asked for", "Rapid Parts");
    }
    assertThat(Files.readString(folder.resolve("plan.ics")))
        .contains("Order a part for " + late.position().id() + " from Rapid Parts");

    dialogs.files.add(folder.resolve("timeline.svg"));
    clickOn(ask(() -> lookup("#timeline-chart .tool").nth(2).<Node>query()));
    settle();
    assertThat(Files.readString(folder.resolve("timeline.svg"))).contains("<svg", "Hot section L");
  }

  @Test
  void aLineLeadsBackToEachDecisionBehindIt() {
    open(Fixtures.depotWithoutOperations());
    clickOn("#tab-late")
        .clickOn(ask(() -> lookup("#plan-late .table-cell").lookup("Hot section L").<Node>query()));
    int shutdown =
        this.<Order>rows("#plan-late").stream()
            .filter(order -> order.position().id().equals("Hot section L"))
            .findFirst()
            .orElseThrow()
            .shutdown();

    clickOn("Shutdown " + shutdown + " in the schedule");
    settle();
    assertThat(this.<ScheduleReport.Row>selected("#shutdown-table").number()).isEqualTo(shutdown);

    goTo(Page.PLAN);
    clickOn("The component's triggers");
    settle();
    assertThat(text("#headline")).contains("Engine hot section");

    goTo(Page.PLAN);
    clickOn(ask(() -> lookup("#plan-late .table-cell").lookup("Brakes").<Node>query()))
        .clickOn("The choice of supplier");
    settle();
    assertThat(this.<SourcingReport.Row>selected("#mix-table").position().id()).isEqualTo("Brakes");
  }

  private <R> R selected(String table) {
    return ask(
        () ->
            lookup(table + " .table-view")
                .<R>queryTableView()
                .getSelectionModel()
                .getSelectedItem());
  }

  private void export(String item, String file) {
    dialogs.files.add(folder.resolve(file));
    clickOn("#export-plan").clickOn(item);
    await(() -> Files.exists(folder.resolve(file)));
    settle();
  }
}
