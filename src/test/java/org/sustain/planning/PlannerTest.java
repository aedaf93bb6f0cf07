package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.Timing;
import org.sustain.progress.Progress;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.project.Maintenance;
import org.sustain.project.MissingInputs;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.TriggerPick;
import org.sustain.project.TriggerSettings;
import org.sustain.reports.PlanReport;
import org.sustain.scheduling.Shutdown;
import org.sustain.storage.Sample;

class PlannerTest {
  private final Planner planner = new Planner();
  private final Project project = Sample.WHOLE_PLAN.project();

  @Test
  void everyReplacementHasOneOrderAndMaintenanceHasNone() {
    Plan plan = plan(project);
    List<Double> engineJobs = times(plan, 0);
    List<Order> engineOrders =
        plan.orders().stream().filter(order -> order.position().id().equals("E")).toList();

    assertThat(engineOrders)
        .extracting(Order::neededAt)
        .isEqualTo(
            IntStream.range(0, engineJobs.size() / 2)
                .mapToObj(i -> engineJobs.get(2 * i + 1))
                .toList());
    // SciPy: gamma.ppf(0.95, 36, scale=60/36).
    assertThat(engineOrders.get(0).neededAt() - engineOrders.get(0).orderTime())
        .isCloseTo(77.3402, within(1e-3));
  }

  @Test
  void theChosenSupplierSetsTheLife() {
    Project picked =
        project.withDecisions(Decisions.NONE.withMix(Map.of("C21", new Choice("s3", Timing.LATE))));

    Shutdown.Job first =
        plan(picked).shutdowns().stream()
            .flatMap(stop -> stop.jobs().stream())
            .filter(job -> job.position() == 2)
            .findFirst()
            .orElseThrow();

    // 1800·exp(0.0652/6)·Γ(7/6).
    assertThat(first.due())
        .isCloseTo(1800 * Math.exp(0.0652 / 6) * 0.9277193336300392, within(1e-6));
  }

  @Test
  void aPickedTriggerSetsTheDueTime() {
    Plan plan =
        plan(
            project.withDecisions(
                Decisions.NONE.withPicks("engine", Map.of(1, TriggerPick.at(400)))));

    assertThat(plan.shutdowns().get(0).jobs().get(0).due()).isEqualTo(400);
  }

  @Test
  void theScheduleStartsFromAPartsHistory() {
    Position maintained = Position.MAINTAINED_AT.set(new Position("E", "engine", 500), 480);
    Project inService = project.withSystem(Optional.of(maintained));

    Shutdown.Job next = plan(inService).shutdowns().get(0).jobs().get(0);
    Plan worn = plan(project.withSystem(Optional.of(maintained.withReadings(Map.of("x1", 40.0)))));

    assertThat(next.replacement()).isTrue();
    assertThat(next.due()).isBetween(30.0, 50.0);
    assertThat(PlanReport.summary(worn).notes()).contains("Already overdue: E.");
    assertThat(worn.shutdowns().get(0).time()).isZero();
  }

  @Test
  void aPartLeftToFailHasNoJobAndSaysSo() {
    Plan plan =
        plan(
            project.withComponent(
                "engine",
                part ->
                    part.withTriggers(part.triggers().withPolicy(TriggerSettings.Rule.FAILURE))));

    assertThat(times(plan, 0)).isEmpty();
    assertThat(PlanReport.summary(plan).notes())
        .singleElement()
        .asString()
        .contains("Engine is left to fail");
  }

  @Test
  void anOrderThatCannotArriveInTimeIsLate() {
    Project aged = project.withSystem(Optional.of(new Position("P", "c1", 800)));

    assertThat(plan(aged).orders().get(0))
        .extracting(Order::orderTime, Order::late)
        .containsExactly(0.0, true);
  }

  @Test
  void picksThatNoLongerApplyAreReportedRatherThanDropped() {
    Decisions stale =
        Decisions.NONE
            .withPicks("engine", Map.of(1, TriggerPick.at(9000)))
            .withMix(Map.of("C11", new Choice("s1", Timing.ON_FAILURE)));

    assertThat(PlanReport.summary(plan(project.withDecisions(stale))).notes())
        .hasSize(2)
        .anyMatch(note -> note.contains("C11 = s1:on-failure"))
        .anyMatch(note -> note.contains("9,000 hours"));
  }

  @Test
  void whatCanBePlannedIsPlannedWhenInputsAreMissing() {
    Plan noOffers = plan(Sample.REPORT_SCHEDULE.project());
    Plan noPenalties = plan(Sample.REPORT_SUPPLIERS.project());

    assertThat(noOffers.shutdowns()).hasSize(13);
    assertThat(noOffers.notes()).singleElement().asString().contains("No orders", "Component A");
    assertThat(noPenalties.sourcing()).isPresent();
    assertThat(noPenalties.lacking())
        .extracting(problem -> problem.place().path())
        .contains("scheduling.setupPenalty", "components[1].maintenance.duration");
    assertThatThrownBy(() -> plan(Sample.REPORT_ENGINE.project()))
        .isInstanceOf(MissingInputs.class);
  }

  @Test
  void onlyWhatAnEditAffectsIsSolvedAgain() {
    Plan before = plan(project);

    Plan renamed = plan(project.withName("Another name"));
    Plan dearer =
        plan(project.withScheduling(SchedulingSettings.SETUP_PENALTY.set(project.scheduling(), 5)));

    assertThat(renamed.timetable().orElseThrow().schedule())
        .isSameAs(before.timetable().orElseThrow().schedule());
    assertThat(dearer.sourcing().orElseThrow().frontier())
        .isSameAs(before.sourcing().orElseThrow().frontier());
    assertThat(dearer.shutdowns()).isNotEqualTo(before.shutdowns());
  }

  @Test
  void anInvalidProjectNeverReachesASolver() {
    assertThatThrownBy(() -> plan(Project.HORIZON.set(project, -1)))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining("Planning horizon is -1");
  }

  @Test
  void aConflictOfLimitsIsExplainedInTheProjectsTerms() {
    Project overdue =
        project
            .withSystem(Optional.of(new Position("P", "c1", 2000)))
            .withComponent(
                "c1",
                part ->
                    part.withMaintenance(Maintenance.MAX_TARDINESS.set(part.maintenance(), 10)));

    assertThatThrownBy(() -> plan(overdue))
        .hasMessageContainingAll("Component 1", "P is already", "overdue", "10 hours");
  }

  private Plan plan(Project asked) {
    return planner.plan(asked, Method.GHLSA, Progress.NONE);
  }

  private static List<Double> times(Plan plan, int position) {
    return plan.shutdowns().stream()
        .filter(stop -> stop.jobs().stream().anyMatch(job -> job.position() == position))
        .map(Shutdown::time)
        .toList();
  }
}
