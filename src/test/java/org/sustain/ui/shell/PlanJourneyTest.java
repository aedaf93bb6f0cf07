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
import org.sustain.storage.Sample;

class PlanJourneyTest extends Journey {
  @Test
  void aPlannerRescuesALateOrderAndHandsThePlanOver() throws IOException {
    openSample(Sample.AIRCRAFT_DEPOT);
    Order late = this.<Order>rows("#plan-late").get(0);
    assertThat(text("#step-why")).contains("Rapid Parts could deliver");

    clickOn("#switch-supplier");
    settle();
    assertThat(this.<Order>rows("#plan-late"))
        .extracting(Order::position)
        .doesNotContain(late.position());

    export("Brief to sign (PDF)…", "brief.pdf");
    export("Calendar (iCalendar)…", "plan.ics");
    try (PDDocument pdf = Loader.loadPDF(folder.resolve("brief.pdf").toFile())) {
      assertThat(new PDFTextStripper().getText(pdf)).contains(text("#headline"));
    }
    assertThat(Files.readString(folder.resolve("plan.ics")))
        .contains("Order a part for " + late.position().id() + " from Rapid Parts");

    dialogs.files.add(folder.resolve("timeline.svg"));
    clickOn(ask(() -> lookup("#timeline-chart .tool").nth(2).<Node>query()));
    settle();
    assertThat(Files.readString(folder.resolve("timeline.svg"))).contains("<svg", "Hot section L");
  }

  private void export(String item, String file) {
    dialogs.files.add(folder.resolve(file));
    clickOn("#export-plan").clickOn(item);
    settle();
  }
}
