package org.sustain.reports.forecast;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Method;
import org.sustain.planning.MixComparer;
import org.sustain.planning.Planner;
import org.sustain.planning.Sourcing;
import org.sustain.progress.Progress;
import org.sustain.project.Maintenance;
import org.sustain.project.Project;
import org.sustain.reports.MixComparisonReport;
import org.sustain.reports.ScheduleReport;
import org.sustain.reports.SourcingReport;

/** The report's own methods, in a project with {@code operations}. */
class PagesWithOperationsTest {
  private final Planner planner = new Planner();
  private final Project project = TwoMills.project();

  @Test
  void theScheduleSaysWhichUnitItIsFor() {
    Project priced =
        project.withComponents(
            project.components().stream()
                .map(
                    part ->
                        part.withMaintenance(
                            Maintenance.TARDINESS_PENALTY.set(
                                Maintenance.EARLINESS_PENALTY.set(part.maintenance(), 1), 2)))
                .toList());

    assertThat(
            ScheduleReport.summary(planner.plannedTimetable(priced, Method.SAVED, Progress.NONE))
                .detail())
        .startsWith("This schedule is for North mill only, the first of 2 units.");
  }

  @Test
  void theMixLabelsItsFiguresAndAsksForNoPenalty() {
    Sourcing operated = planner.sourcing(project, Progress.NONE);
    Sourcing plain = planner.sourcing(project.withOperations(Optional.empty()), Progress.NONE);

    assertThat(SourcingReport.summary(operated).headline()).contains("available on supply alone");
    assertThat(SourcingReport.summary(plain).headline()).contains("available on supply alone");
    assertThat(MixComparisonReport.notes(new MixComparer(planner).compare(operated, Progress.NONE)))
        .isEmpty();
    assertThat(MixComparisonReport.notes(new MixComparer(planner).compare(plain, Progress.NONE)))
        .anyMatch(note -> note.contains("Earliness penalty"));
  }
}
