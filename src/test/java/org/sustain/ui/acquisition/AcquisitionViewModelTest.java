package org.sustain.ui.acquisition;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.sustain.plot.Layer;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Unit;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.forecast.TwoMills;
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
    Project mills = TwoMills.project();
    Position first = mills.positions().get(0);
    Unit mill =
        Unit.named("Mill").withParts(Map.of(first.id(), PartState.AGE.set(PartState.NEW, 120)));
    Project aged =
        mills.withOperations(mills.operations().map(each -> each.withUnits(List.of(mill))));
    workspace.document().edit("Age a part", project -> aged);
    Shown shown = shown();

    assertThat(PositionsViewModel.looks(shown).apply(first).caption())
        .isEqualTo(aged.supplierLabel(shown.sourcing().chosenOptions().get(0).bid().supplier()));
  }

  private Shown shown() {
    return model.live().current().orElseThrow();
  }
}
