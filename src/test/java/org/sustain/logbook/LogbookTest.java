package org.sustain.logbook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.sustain.logbook.Station.day;
import static org.sustain.logbook.Station.failed;
import static org.sustain.logbook.Station.on;
import static org.sustain.logbook.Station.replaced;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sustain.editing.References;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Log;
import org.sustain.project.LogEntry;
import org.sustain.project.LogEntry.Event;
import org.sustain.project.PartState;
import org.sustain.project.Project;
import org.sustain.project.Scenario;
import org.sustain.project.Validation;
import org.sustain.reports.edits.Losses;
import org.sustain.storage.ProjectFile;

class LogbookTest {

  private static Status.Part part(Project project, int position) {
    return Logbook.status(Validation.require(project)).units().get(0).parts().get(position);
  }

  private static double age(Project project, int position) {
    return part(project, position).position().age();
  }

  /** The reference lives through each day and each entry in turn, with nothing but counters. */
  @Property(tries = 200, seed = "15")
  void replayingGivesTheStateThatTheEntriesGaveOneByOne(@ForAll long seed) {
    Random random = new Random(seed);
    List<String> ids = List.of("A", "B", "D");
    List<String> components = List.of("seal", "drive");
    double[] ages = {1000, 0, 4000};
    boolean[] down = new boolean[3];
    int[] shelf = {2, 0};
    int[] onOrder = {0, 0};
    Project project = Station.PROJECT;
    for (int today = 0; today < 30; today++) {
      project = Logbook.withToday(project, day(today));
      for (int more = random.nextInt(3); more > 0; more--) {
        int at = random.nextInt(3);
        int item = at / 2;
        int count = 1 + random.nextInt(3);
        Event event =
            List.of(
                    Event.FAILED,
                    Event.MAINTAINED,
                    Event.REPLACED,
                    Event.ORDERED,
                    Event.DELIVERED,
                    Event.COUNTED)
                .get(random.nextInt(6));
        switch (event) {
          case FAILED -> down[at] = true;
          case MAINTAINED -> down[at] = false;
          case REPLACED -> {
            down[at] = false;
            ages[at] = 0;
            shelf[item] = Math.max(0, shelf[item] - 1);
          }
          case ORDERED -> onOrder[item] += count;
          case DELIVERED -> {
            shelf[item] += count;
            onOrder[item] = Math.max(0, onOrder[item] - count);
          }
          default -> shelf[item] = count;
        }
        project =
            Logbook.add(
                project,
                List.of(
                    event.isAboutStock()
                        ? LogEntry.ofStock(day(today), event, components.get(item), count)
                        : LogEntry.ofPart(day(today), event, "", ids.get(at))));
      }
      Status status = Logbook.status(project);
      for (int at = 0; at < 3; at++) {
        Status.Part part = status.units().get(0).parts().get(at);
        Status.Stock stock = status.stockOf(components.get(at / 2));
        assertThat(
                List.of(
                    part.position().age(),
                    part.failedOn().isPresent(),
                    stock.onHand(),
                    stock.onOrder()))
            .isEqualTo(List.of(ages[at], down[at], shelf[at / 2], onOrder[at / 2]));
        ages[at] += down[at] ? 0 : 10;
      }
    }
    List<LogEntry> lastDayFirst =
        project.log().stream().sorted(Comparator.comparing(LogEntry::date).reversed()).toList();
    assertThat(Logbook.status(project.withLog(Log.of(lastDayFirst))).units())
        .isEqualTo(Logbook.status(project).units());
    assertThat(ProjectFile.of(ProjectFile.bytes(project)).project()).isEqualTo(project);
  }

  @Property(tries = 20, seed = "16")
  void aLogIsEditedAsAListIs(@ForAll long seed) {
    Random random = new Random(seed);
    List<LogEntry> list = new ArrayList<>();
    Log log = Log.EMPTY;
    for (int step = 0; step < 12; step++) {
      List<LogEntry> more =
          random
              .ints(2 + random.nextInt(700), 0, 999)
              .mapToObj(number -> failed(number, "A"))
              .toList();
      list.addAll(more);
      int changed = random.nextInt(list.size());
      int removed = random.nextInt(list.size());
      list.set(changed, replaced(step, "B"));
      list.remove(removed);
      log = log.plus(more).with(changed, replaced(step, "B")).without(removed);
      assertThat(new ArrayList<>(log)).isEqualTo(list);
      assertThat(log.equals(Log.of(list))).isTrue();
    }
  }

  @Test
  void hourMetersTakeThePlaceOfTheUsePerDayBetweenTheirReadings() {
    Project project =
        on(
            30,
            LogEntry.meter(day(0), "", 7000),
            replaced(10, "B"),
            LogEntry.meter(day(20), "", 7400),
            LogEntry.POSITION.set(LogEntry.meter(day(0), "", 5), "D"),
            LogEntry.POSITION.set(LogEntry.meter(day(30), "", 5), "D"));

    assertThat(List.of(age(project, 0), age(project, 1), age(project, 2)))
        .containsExactly(1500.0, 300.0, 4000.0);
  }

  @Test
  void readingsSetTheSpeedOfWearOfAMonitoredPart() {
    // At an age of 1,100, the path has drifted by 2.2.
    Project project = on(10, LogEntry.reading(day(10), "", "A", "leak", 1 + 4.4));

    assertThat(part(project, 0).speed().orElseThrow()).isCloseTo(2, within(1e-4));
    assertThat(part(Logbook.add(project, List.of(replaced(10, "A"))), 0).speed()).isEmpty();
  }

  @Test
  void anAgeMayBeADateAndAPartWithNoneIsFlagged() {
    Project ageless = Station.withPart(on(5), "D", part -> PartState.NEW);
    Project fitted =
        Station.withPart(ageless, "D", part -> PartState.FITTED.set(part, Optional.of(day(-100))));
    Project maintained =
        Station.withPart(
            fitted, "D", part -> PartState.MAINTAINED.set(part, Optional.of(day(-30))));

    assertThat(Logbook.status(ageless).agesNote().orElseThrow()).contains("No age is given for D,");
    assertThat(Logbook.status(fitted).agesNote()).isEmpty();
    assertThat(age(fitted, 2)).isEqualTo(1050);
    assertThat(part(maintained, 2).position().maintainedAt()).hasValue(700);
    assertThat(
            Validation.problems(Station.withPart(fitted, "D", part -> PartState.AGE.set(part, 7))))
        .hasSize(1);
  }

  @Test
  void historyGivesAnAgeOnlyWhereNoneIsGivenAndLeavesTheStock() {
    Project project =
        Station.withPart(on(0, replaced(-20, "A"), replaced(-20, "B")), "B", part -> PartState.NEW);

    assertThat(List.of(age(project, 0), age(project, 1))).containsExactly(1000.0, 200.0);
    assertThat(Logbook.status(project).stockOf("seal").onHand()).isEqualTo(2);
  }

  @Test
  void whatLooksWrongIsAskedAboutAndKept() {
    Project project =
        on(
            9,
            replaced(1, "DD"),
            replaced(10, "D"),
            LogEntry.meter(day(2), "", 500),
            LogEntry.meter(day(3), "", 50),
            LogEntry.ofStock(day(4), Event.DELIVERED, "drive", 1));

    assertThat(Logbook.status(project).doubts())
        .extracting(SuspectEntry::question)
        .satisfiesExactly(
            question -> assertThat(question).contains("no position \"DD\". Is it \"D\""),
            question -> assertThat(question).contains("today is Jan 10, 2027"),
            question -> assertThat(question).contains("reads 50", "less than 500"),
            question -> assertThat(question).contains("1 part that nobody ordered"));
    assertThat(age(project, 2)).isEqualTo(4090);
    Project answered =
        Logbook.withToday(project, day(10))
            .withLog(
                project.log().without(0).withEach(entry -> LogEntry.CONFIRMED.set(entry, true)));
    assertThat(Logbook.status(answered).doubts()).isEmpty();
    assertThat(age(answered, 2)).isZero();
  }

  @Test
  void aWorkOrderIsKnownByItsNumberOrByWhatWasMarkedByHand() {
    List<LogEntry> orders =
        List.of(
            LogEntry.REFERENCE.set(replaced(3, "A"), "WO-1"),
            LogEntry.REFERENCE.set(replaced(4, "B"), "WO-2"),
            failed(5, "D"));
    Logbook.Merged first = Logbook.merge(on(9, replaced(3, "A")), orders);

    assertThat(first.added()).isEqualTo(2);
    assertThat(Logbook.merge(first.project(), orders).project()).isEqualTo(first.project());
    assertThat(
            Logbook.merge(
                    first.project(), List.of(LogEntry.REFERENCE.set(replaced(6, "B"), "WO-2")))
                .added())
        .isZero();
  }

  @Test
  void renamesAndDeletionsCarryThroughAndLeaveTheStock() {
    Project project =
        on(
            9,
            replaced(3, "A"),
            LogEntry.order(day(3), "seal", "s", 1, day(45)),
            replaced(4, "typo"));
    Project renamed =
        References.renameSupplier(References.renameComponent(project, 0, "gland"), 0, "t");
    Project smaller =
        LogEdits.afterDeletion(
            project,
            project.withSystem(
                References.mapPositions(
                    project.diagram(),
                    at -> Optional.of(at).filter(kept -> !kept.id().equals("A")))));

    assertThat(renamed.log().get(1)).isEqualTo(LogEntry.order(day(3), "gland", "t", 1, day(45)));
    assertThat(smaller.log())
        .extracting(LogEntry::event)
        .containsExactly(Event.ORDERED, Event.REPLACED, Event.COUNTED);
    assertThat(Logbook.status(smaller).stockOf("seal").onHand()).isEqualTo(1);
    assertThat(Losses.of(project, smaller, false)).contains("1 log entry");
  }

  @Test
  void restoringAScenarioKeepsTheLogTheStockAndTheAges() {
    Scenario old = Scenario.of("Old", Project.HORIZON.set(Station.PROJECT, 777));
    Project now =
        Station.withPart(on(9, replaced(3, "A")), "D", part -> PartState.AGE.set(part, 12))
            .withComponent("seal", seal -> Component.ON_HAND.set(seal, 7));

    assertThat(old.restoredIn(now)).isEqualTo(Project.HORIZON.set(now, 777));
  }

  @Test
  void livesThatDisagreeAreRefittedAndThenAgree() {
    Project project =
        Station.withPart(
            on(400, failed(100, "D"), replaced(100, "D"), failed(300, "D"), replaced(300, "D")),
            "D",
            part -> PartState.AGE.set(part, 0));
    LifeCheck check = LifeCheck.of(project, Progress.NONE).get(1);

    // Lives of 1,000 and 2,000 and one still running at 1,000: λ² = Σt² / 2.
    assertThat(check.expected()).isCloseTo(6e6 / 4e8, within(1e-12));
    assertThat(check.refit().orElseThrow().scale()).isEqualTo(1730);
    assertThat(LifeCheck.of(check.applyTo(project), Progress.NONE).get(1).refit()).isEmpty();
    Project doubtful =
        project.withComponent(
            "drive", drive -> drive.withLife(Life.SCALE_ERROR.set(drive.life(), 20_000)));
    // The records stand for a quarter of a failure: 20,000 · √((0.25 + 0.015) / (0.25 + 2)) is
    // still
    // at odds with the log, so the log stands alone.
    assertThat(LifeCheck.of(doubtful, Progress.NONE).get(1).refit().orElseThrow().scale())
        .isEqualTo(1730);
    Project vaguer =
        project.withComponent(
            "drive", drive -> drive.withLife(Life.SCALE_ERROR.set(drive.life(), 50_000)));
    assertThat(LifeCheck.of(vaguer, Progress.NONE).get(1).refit().orElseThrow().scale())
        .isCloseTo(20_000 * Math.sqrt(0.055 / 2.04), within(5.0));
  }

  @Test
  void actualsCountOnlyTheDowntimeThatTheDiagramCannotMakeUpFor() {
    Project project =
        on(
            100,
            failed(10, "A"),
            failed(18, "B"),
            replaced(20, "A"),
            LogEntry.COST.set(replaced(30, "B"), 77),
            replaced(50, "D"));

    assertThat(Actuals.since(project, Station.START))
        .isEqualTo(new Actuals(1, 2, 500 + 77 + 1200 + 500, 1 - 2.5 / 100));
  }
}
