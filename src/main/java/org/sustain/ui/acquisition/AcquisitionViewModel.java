package org.sustain.ui.acquisition;

import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import org.sustain.acquisition.Mix;
import org.sustain.acquisition.MixFrontier;
import org.sustain.charts.MixChart;
import org.sustain.planning.Sourcing;
import org.sustain.plot.Chart;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Choice;
import org.sustain.reports.SourcingReport;
import org.sustain.reports.Summary;
import org.sustain.text.Table;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.SharedFields;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** Every supplier mix, and the one that the user picks among them. */
public final class AcquisitionViewModel {
  /** What the page shows. */
  record Shown(
      Sourcing sourcing, Summary summary, Chart<Mix> chart, Table<SourcingReport.Row> table) {}

  private final Document document;
  private final Live<Shown> live;

  public AcquisitionViewModel(Workspace workspace) {
    document = workspace.document();
    live =
        new Live<>(
            workspace,
            Page.ACQUISITION,
            project ->
                progress -> {
                  Sourcing sourcing = workspace.planner().sourcing(project, progress);
                  Chart<Mix> chart =
                      MixChart.of(sourcing, workspace.planner().cloud(sourcing, progress));
                  return new Shown(
                      sourcing,
                      SourcingReport.summary(sourcing),
                      chart,
                      SourcingReport.table(sourcing));
                });
  }

  Live<Shown> live() {
    return live;
  }

  void pick(Mix mix) {
    live.current().ifPresent(shown -> setMix("pick supplier mix", shown.sourcing().choices(mix)));
  }

  /** Picks the next dearer (+1) or cheaper (−1) mix on the frontier. */
  void step(int direction) {
    live.current()
        .map(Shown::sourcing)
        .ifPresent(
            sourcing -> {
              MixFrontier frontier = sourcing.frontier();
              int affordable = frontier.bestWithin(sourcing.chosen().cost()).orElse(0);
              boolean onFrontier = SourcingReport.placeOnFrontier(sourcing).isPresent();
              int next = direction < 0 && !onFrontier ? affordable : affordable + direction;
              if (next >= 0 && next < frontier.size()) {
                pick(frontier.mix(next));
              }
            });
  }

  ObservableValue<Boolean> followsKnee() {
    return document.projectProperty().map(project -> project.decisions().mix().isEmpty());
  }

  void resetPick() {
    setMix("reset supplier mix", Map.of());
  }

  List<Field> fields() {
    return List.of(
        SharedFields.supplyModel(),
        Field.number(Focus.ACQUISITION, AcquisitionSettings.ORDER_RELIABILITY),
        Field.number(Focus.ACQUISITION, AcquisitionSettings.CONFIDENCE));
  }

  private void setMix(String label, Map<String, Choice> mix) {
    document.edit(label, project -> project.withDecisions(project.decisions().withMix(mix)));
  }
}
