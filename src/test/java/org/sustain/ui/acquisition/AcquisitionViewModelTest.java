package org.sustain.ui.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.sustain.planning.Fleet;
import org.sustain.plot.Layer;
import org.sustain.project.Project;
import org.sustain.reports.SourcingReport;
import org.sustain.storage.Sample;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class AcquisitionViewModelTest {
  private final Workspace workspace =
      new Workspace(new ScriptedDialogs().immediateServices(), Sample.REPORT_SUPPLIERS.project());
  private final AcquisitionViewModel model = new AcquisitionViewModel(workspace);

  @Test
  void itShowsEveryMixAndStartsAtTheKnee() {
    assertThat(shown().chart().layers()).extracting(Layer::label).contains("All 46,656 mixes");
    assertThat(shown().summary().detail()).contains("knee");
  }

  @Test
  void theArrowsWalkTheFrontier() {
    int knee = shown().sourcing().frontier().knee();

    model.step(1);
    model.step(1);
    model.step(-1);

    assertThat(SourcingReport.placeOnFrontier(shown().sourcing())).hasValue(knee + 1);
  }

  @Test
  void aPickOffTheFrontierIsToldWhatTheMoneyWouldBuy() {
    model.pick(shown().sourcing().problem().mix(new int[] {1, 1, 1, 1, 1, 1}));

    assertThat(shown().summary().headline()).startsWith("Buy from Supplier 1: 93.30% available");
    assertThat(shown().summary().detail()).contains("off the frontier", "97.97%");
  }

  @Test
  void theDiagramNamesTheSupplierOfAPartWhoseUnitGivesItsAge() {
    Project aged =
        Fleet.over(1_000)
            .part("seal", 2, 500, "offers: [{supplier: 'b', price: 10, leadTime: 5}]")
            .line("seal", "supplier: 'b'")
            .with("operations: {units: [{name: 'Mill', parts: {seal: {age: 120}}}]}")
            .project();
    Shown shown =
        new AcquisitionViewModel(new Workspace(new ScriptedDialogs().immediateServices(), aged))
            .live()
            .current()
            .orElseThrow();

    assertThat(PositionsViewModel.looks(shown).apply(aged.positions().get(0)).caption())
        .isEqualTo("b");
  }

  private Shown shown() {
    return model.live().current().orElseThrow();
  }
}
