package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sustain.logbook.Station.day;
import static org.sustain.logbook.Station.failed;
import static org.sustain.logbook.Station.on;
import static org.sustain.logbook.Station.replaced;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.Station;
import org.sustain.progress.Progress;
import org.sustain.project.LogEntry;
import org.sustain.project.PlannedStop;
import org.sustain.project.Project;
import org.sustain.project.ScheduleDecisions;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Span;
import org.sustain.project.UseCalendar;
import org.sustain.scheduling.Optimizer;

class LivingPlanTest {

  private static DatedPlan plan(Project project) {
    return new Planner().plan(project, Method.SAVED, Progress.NONE).dated().orElseThrow();
  }

  private static List<LocalDate> jobs(DatedPlan plan, String position) {
    return plan.jobs().stream()
        .filter(job -> job.position().id().equals(position))
        .map(job -> plan.project().calendar().dateAt(job.time()))
        .toList();
  }

  private static Project blackedOut(Project project, Span span) {
    return project.withScheduling(
        SchedulingSettings.BLACKOUTS.set(project.scheduling(), List.of(span)));
  }

  private static Project pinned(Project project, PlannedStop pin) {
    return project.withDecisions(
        project.decisions().withSchedule(ScheduleDecisions.NONE.withPins(List.of(pin))));
  }

  /** The shutdowns of the baseline, GHLSA and the optimiser. */
  private static List<List<PlannedStop>> everyMethod(Project project) {
    Planner planner = new Planner();
    Timetable grouped = planner.timetable(project, Optional.empty(), Method.GHLSA, Progress.NONE);
    Timetable best =
        planner.optimise(grouped, new Optimizer.Limit.Steps(2_000), 1, Progress.NONE, better -> {});
    Timetable reopened =
        planner.timetable(best.project(), Optional.empty(), Method.SAVED, Progress.NONE);
    assertThat(reopened.breaches()).isEmpty();
    assertThat(best.project().log()).isEqualTo(project.log());
    return List.of(
        planner.timetable(project, Optional.empty(), Method.BASELINE, Progress.NONE).stops(),
        grouped.stops(),
        reopened.stops());
  }

  @Test
  void aFailedPartIsDownUntilTheOrderThatIsOnItsWayComes() {
    DatedPlan plan = plan(on(10, failed(8, "D"), LogEntry.order(day(8), "drive", "s", 1, day(25))));

    assertThat(jobs(plan, "D")).containsExactly(day(25));
    assertThat(plan.stops().get(0).time()).isZero();
    assertThat(plan.jobs().get(0).onItsWay()).hasValue(150);
    assertThat(plan.orders()).noneMatch(order -> order.component().id().equals("drive"));
  }

  @Test
  void aFailureFromBeforeTodayIsNotChargedAgain() {
    Project project = Project.HORIZON.set(on(10, failed(8, "A")), 10);

    assertThat(plan(project).spend()).isEqualTo(100);
  }

  @Test
  void aPartThatWearsTwiceAsFastIsDueAtHalfTheAge() {
    assertThat(jobs(plan(on(10)), "A").get(0)).isEqualTo(day(200));
    assertThat(jobs(plan(on(10, LogEntry.reading(day(10), "", "A", "leak", 5.4))), "A").get(0))
        .isEqualTo(day(50));
  }

  @Test
  void aPinStaysPutAndLetsGoOfAJobThatIsDone() {
    PlannedStop pin = PlannedStop.on(day(124), List.of("D"));

    assertThat(jobs(plan(pinned(on(0), pin)), "D")).containsExactly(day(124));
    assertThat(jobs(plan(pinned(on(31), pin)), "D")).containsExactly(day(124));
    assertThat(jobs(plan(Logbook.add(pinned(on(120), pin), List.of(replaced(120, "D")))), "D"))
        .isEmpty();
  }

  @Test
  void aJobThatIsPinnedLateIsNotDoneTwice() {
    for (List<PlannedStop> stops :
        everyMethod(pinned(on(31), PlannedStop.on(day(150), List.of("D"))))) {
      assertThat(
              stops.stream().filter(stop -> stop.positions().contains("D")).map(PlannedStop::time))
          .containsExactly(1190.0);
    }
  }

  @Test
  void theOptimiserAddsNoSecondShutdownForAPinWithNoDateEither() {
    List<PlannedStop> optimised =
        everyMethod(pinned(Station.PROJECT, PlannedStop.at(1500, List.of("D")))).get(2);

    assertThat(
            optimised.stream()
                .filter(stop -> stop.positions().contains("D"))
                .map(PlannedStop::time))
        .containsExactly(1500.0);
  }

  @Property(tries = 25, seed = "15")
  void noMethodPutsAShutdownOnADayOfABlackout(@ForAll long seed) {
    Random random = new Random(seed);
    Project moved = on(random.nextInt(130));
    int first = 80 + random.nextInt(25);
    int last = 100 + random.nextInt(40) + 5;
    Project project =
        blackedOut(
            moved.withCalendar(
                UseCalendar.USE_PER_DAY.set(
                    moved.calendar(), random.nextBoolean() ? 10 : 9 + random.nextDouble())),
            Span.YEARLY.set(Span.of(day(first), day(last)), true));
    Stream<Double> times =
        Stream.concat(
            everyMethod(project).stream().flatMap(List::stream).map(PlannedStop::time),
            plan(project).stops().stream().map(DatedPlan.Stop::time));

    assertThat(times.map(project.calendar()::dateAt))
        .isNotEmpty()
        .allSatisfy(
            date -> {
              assertThat(date).isAfterOrEqualTo(project.calendar().planStart());
              assertThat(date.withYear(2027))
                  .matches(same -> same.isBefore(day(first)) || same.isAfter(day(last)));
            });
  }

  @Test
  void aReviewHasThePlanAsItStoodBesideWhatHappened() {
    Review review =
        Review.since(on(210, replaced(100, "D"), failed(150, "B")), Station.START, Progress.NONE)
            .orElseThrow();

    assertThat(review.jobs()).isEqualTo(2);
    assertThat(List.of(review.actual().jobs(), review.actual().failures())).containsExactly(1, 1);
    assertThat(Review.since(on(0), Station.START, Progress.NONE)).isEmpty();
  }
}
