package org.sustain.ui.plan;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.sustain.export.Handover;
import org.sustain.export.PlanFormat;
import org.sustain.planning.Plan;
import org.sustain.project.Problem;
import org.sustain.ui.session.Background;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** Writes a plan to a file, after the simulations that a brief or a workbook needs. */
final class ExportViewModel {
  private static final String NOT_SAVED = "The file was not saved";

  private final Workspace workspace;
  private final Services services;
  private final Background work;

  ExportViewModel(Workspace workspace) {
    this.workspace = workspace;
    services = workspace.services();
    // A line of its own, so that an edit or a turn of the page does not cancel it.
    work = services.background().beside();
  }

  /** For its progress, and to cancel it. */
  Background work() {
    return work;
  }

  /** Asks where to write the plan, and writes it there. */
  void export(Plan plan, PlanFormat format, boolean withInputs) {
    Optional<Problem> obstacle = format.obstacle(plan.project());
    if (obstacle.isPresent()) {
      services
          .dialogs()
          .ask("This plan has no dates yet", obstacle.get().sentence(), "Go to Settings")
          .ifPresent(go -> workspace.reveal(obstacle.get().place().in("start")));
      return;
    }
    services
        .dialogs()
        .chooseToSave(
            "Export the plan",
            plan.project().name(),
            new Dialogs.FileType(format.title(), format.extension()))
        .ifPresent(
            file ->
                work.submit(
                    progress -> Handover.prepare(plan, List.of(format), withInputs, progress),
                    outcome -> finish(outcome, format, file)));
  }

  private void finish(Outcome<Handover> outcome, PlanFormat format, Path file) {
    if (outcome instanceof Outcome.Ready<Handover> ready) {
      services.save(file, target -> ready.value().write(format, target));
    } else if (outcome instanceof Outcome.Refused<Handover> refused) {
      services.dialogs().error(NOT_SAVED, refused.refusal().problems().get(0).sentence());
    } else if (outcome instanceof Outcome.Failed<Handover> failed) {
      services.dialogs().error(NOT_SAVED, failed.message());
    } else if (outcome instanceof Outcome.Cancelled) {
      services.status().set("Cancelled. " + file.getFileName() + " was not written.");
    }
  }
}
