package org.sustain.ui.today;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.editing.References;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.Status;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Issue;
import org.sustain.project.Locks;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.project.Scenario;
import org.sustain.project.StrategyLine;
import org.sustain.reports.dated.TwoLines;
import org.sustain.reports.status.IssueReport;
import org.sustain.reports.status.Task;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

/**
 * With the fast supplier, both seals fall due on 26 March, and the one crew takes a day over each.
 */
class TodayViewModelTest {
  private static final LocalDate START = LocalDate.of(2027, 3, 1);
  private static final LocalDate DUE = LocalDate.of(2027, 3, 26);
  private static final String SEAL = "=1+1";

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Workspace workspace =
      new Workspace(
          dialogs
              .immediateServices()
              .withClock(Clock.fixed(Instant.parse("2027-03-29T09:00:00Z"), ZoneOffset.UTC)),
          plant(600));
  private final Document document = workspace.document();
  private final TodayViewModel model = new TodayViewModel(workspace);

  @Test
  void issuingChangesNeitherThePlanNorItsFigures() {
    DatedPlan before =
        new Planner().plan(document.project(), Method.SAVED, Progress.NONE).dated().orElseThrow();
    model.issue();

    DatedPlan after =
        new Planner().plan(document.project(), Method.SAVED, Progress.NONE).dated().orElseThrow();
    assertThat(plan().jobs()).isEqualTo(before.jobs()).isEqualTo(after.jobs());
    assertThat(after.forecast().score()).isEqualTo(before.forecast().score());
    assertThat(shown().changes().rows()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {480, 720})
  void issuedDatesHoldOnEveryUnitUntilReleased(int replaceAt) {
    model.issue();
    document.edit("", project -> project.withDecisions(plant(replaceAt).decisions()));

    assertThat(firstSeals()).containsExactly(DUE, DUE.plusDays(1));
    assertThat(shown().changes().rows()).filteredOn(change -> change.held().isPresent()).hasSize(2);

    model.release(job -> true);
    assertThat(firstSeals())
        .containsExactly(START.plusDays(replaceAt / 24), START.plusDays(replaceAt / 24 + 1));
  }

  @Test
  void aFailureEndsItsHoldAndIsGivenAsTheReason() {
    model.issue();
    model.entry().editor().moveToday(START.plusDays(7));
    model
        .entry()
        .editor()
        .add(List.of(LogEntry.ofPart(START.plusDays(7), LogEntry.Event.FAILED, "South", SEAL)));

    assertThat(firstSeals())
        .as("South's once its spare has come, and North's as issued")
        .containsExactly(START.plusDays(9), DUE);
    assertThat(shown().changes().rows())
        .anySatisfy(change -> assertThat(change.why()).contains("cannot hold", "on South failed"));
    assertThat(shown().tasks().rows().get(0).kind()).isEqualTo(Task.Kind.FAILED);
  }

  @Test
  void aDateThatNoSpareCanMeetGivesWay() {
    model.issue();
    model.entry().editor().moveToday(DUE.minusDays(1));

    assertThat(firstSeals()).containsExactly(DUE.plusDays(1), DUE.plusDays(2));
    assertThat(shown().changes().rows())
        .anySatisfy(
            change -> assertThat(change.why()).contains("cannot hold", "waits for its part"));
  }

  @Test
  void anOnlineJobIsHeldWithoutStoppingItsUnit() {
    document.edit("", project -> TwoLines.project("900", "240"));
    model.issue();
    document.edit("", project -> project.withDecisions(TwoLines.project("900", "300").decisions()));

    assertThat(plan().jobs().get(0).time()).isEqualTo(240);
    assertThat(plan().jobs().get(0).stop()).isEmpty();
  }

  @Test
  void theIssueFollowsARenameAndOutlivesARestore() {
    Scenario earlier = Scenario.of("Earlier", document.project());
    model.issue();
    Project issued = document.project();

    assertThat(earlier.restoredIn(issued).issued()).isEqualTo(issued.issued()).isPresent();
    assertThat(Scenario.of("Later", issued).model().issued()).isEmpty();
    assertThat(References.moveDecisions(issued, SEAL, "S1").issued().orElseThrow().jobs())
        .extracting(Issue.Job::position)
        .contains("S1")
        .doesNotContain(SEAL);
  }

  @Test
  void aLaterDayIsOfferedOnceAndLeavesIssuedWorkOverdue() {
    model.issue();
    model.moveToday();

    assertThat(model.laterDay()).isEmpty();
    assertThat(shown().tasks().rows())
        .filteredOn(task -> task.kind() == Task.Kind.OVERDUE)
        .extracting(Task::date, Task::mark)
        .containsExactly(tuple(DUE, "Done"), tuple(DUE.plusDays(1), "Done"));
  }

  @Test
  void aMeterThatRunsBackwardsIsKeptAndAskedAbout() {
    model.moveToday();
    type("Event", "Hour meter", "Unit", "North", "Date", "2027-03-10", "Value", "500");
    dialogs.answers.add(LogEditor.CORRECT);
    type("Value", "90");

    assertThat(dialogs.said).singleElement().asString().contains("less than 500");
    assertThat(shown().questions().rows()).hasSize(1);
    assertThat(model.entry().title().getValue()).isEqualTo("Correct entry 2");

    type("Value", "900");
    assertThat(document.project().log())
        .extracting(entry -> entry.value().orElseThrow())
        .containsExactly(500.0, 900.0);
    assertThat(shown().questions().rows()).isEmpty();
  }

  @Test
  void anUnorderedDeliveryCanBeConfirmedAndALaterDateCanMoveToday() {
    dialogs.answers.addAll(List.of(LogEditor.CONFIRM, LogEditor.MOVE_TODAY));
    type("Event", "Delivered", "Component", "007", "Count", "2");
    type("Event", "Stock count", "Component", "pump", "Count", "3", "Date", "2027-03-04");

    assertThat(document.project().calendar().today()).contains(START.plusDays(3));
    assertThat(shown().questions().rows()).isEmpty();
    assertThat(Logbook.status(document.project()).stock().values())
        .extracting(Status.Stock::onHand)
        .containsExactly(2, 3);
  }

  @Test
  void aRefusedEntryKeepsWhatWasTyped() {
    type("Position", "Duty", "Note", "Seized");
    assertThat(model.entry().fault().get()).contains("Which unit");

    type("Unit", "South", "Date", "soon");
    assertThat(document.project().log()).isEmpty();

    type("Date", "2027-03-01");
    assertThat(document.project().log())
        .extracting(LogEntry::position, LogEntry::note)
        .containsExactly(tuple("Duty", "Seized"));
  }

  @Test
  void pastingAsksWhatTheRowsAreAndAddsNothingTwice() {
    model.moveToday();
    for (int time = 0; time < 2; time++) {
      dialogs.answers.add("Maintained");
      new LogImporter(workspace)
          .paste("Date\tUnit\tPosition\n2027-03-05\tNorth\tDuty\n2027-03-06\tSouth\tDuty\n");
    }

    assertThat(document.project().log())
        .extracting(LogEntry::event)
        .containsExactly(LogEntry.Event.MAINTAINED, LogEntry.Event.MAINTAINED);
    assertThat(workspace.services().status().get())
        .isEqualTo("Added 0 entries; 2 were already there.");
  }

  @Test
  void theFilterReachesEntriesThatALongLogDoesNotList() {
    LogEntry count = LogEntry.ofStock(START, LogEntry.Event.COUNTED, "pump", 1);
    model.entry().editor().add(List.of(LogEntry.NOTE.set(count, "Behind the door")));
    model.entry().editor().add(Collections.nCopies(Shown.MOST_ENTRIES, count));
    assertThat(shown().log().rows()).hasSize(Shown.MOST_ENTRIES).doesNotContain(0);

    model.filter().set("DOOR");
    model.correct(shown().log().rows().get(0));
    model.entry().remove();

    assertThat(document.project().log()).containsOnly(count);
  }

  @Test
  void failuresThatTheLifeCannotExplainBringARefit() {
    model.moveToday();
    for (int day = 3; day < 20; day += 3) {
      model
          .entry()
          .editor()
          .add(
              Stream.of(LogEntry.Event.FAILED, LogEntry.Event.REPLACED)
                  .map(partOn(START.plusDays(day)))
                  .toList());
    }
    assertThat(model.refit().getValue().orElseThrow().sentence())
        .contains("Seal has had", "cost would go from");

    model.takeRefit();

    assertThat(document.project().components().get(0).life().scale()).isLessThan(1500);
    assertThat(model.refit().getValue()).isEmpty();
  }

  @Test
  void ordersThatMergeAreBothSettledByTheOneThatIsPlaced() {
    model.issue();
    model.moveToday();
    model.entry().editor().add(List.of(LogEntry.ofStock(DUE, LogEntry.Event.ORDERED, "007", 3)));

    assertThat(shown().changes().rows())
        .filteredOn(change -> change.kind() == IssueReport.Kind.DONE)
        .extracting(IssueReport.Change::what)
        .containsExactly("Order 2 × Seal from Express", "Order 1 × Seal from Express");
  }

  @Test
  void aReadingIsListedOnceItReachesItsLimit() {
    document.edit(
        "",
        project ->
            TwoLines.project(
                "\"name\": \"Pump\",",
                """
                "name": "Pump", "monitored": true, "conditions": [{"id": "noise", "beta": 0.1, "nominal": 2,
                  "path": {"model": "table", "points": [{"time": 900, "drift": 5}, {"time": 1800, "drift": 10}]}}],\
                """));
    model.moveToday();
    model
        .entry()
        .editor()
        .add(
            List.of(
                LogEntry.reading(DUE, "North", "Duty", "noise", 7.1),
                LogEntry.reading(DUE, "South", "Duty", "noise", 6.9)));

    assertThat(shown().tasks().rows())
        .filteredOn(task -> task.kind() == Task.Kind.READING)
        .as("the limit is half way along the path, at 7")
        .extracting(Task::what)
        .containsExactly("Duty on North: noise read 7.1");
  }

  private static Function<LogEntry.Event, LogEntry> partOn(LocalDate day) {
    return event -> LogEntry.ofPart(day, event, "North", SEAL);
  }

  private static Project plant(int replaceAt) {
    Project project = TwoLines.project();
    Map<String, StrategyLine> lines = new HashMap<>(project.decisions().strategy());
    lines.put(
        "007",
        new StrategyLine(
            "fast",
            0,
            OptionalDouble.of(400),
            OptionalDouble.empty(),
            OptionalDouble.of(replaceAt),
            0,
            Locks.NONE));
    return project.withDecisions(project.decisions().withStrategy(lines));
  }

  /** Types each text into the field with the label before it, and submits. */
  private void type(String... pairs) {
    EntryViewModel entry = model.entry();
    for (int i = 0; i < pairs.length; i += 2) {
      String label = pairs[i];
      entry.fields().get().stream()
          .filter(field -> field.look().label().equals(label))
          .findFirst()
          .orElseThrow()
          .enter(entry.draft(), pairs[i + 1]);
    }
    entry.submit();
  }

  private List<LocalDate> firstSeals() {
    return plan().jobs().stream()
        .filter(job -> job.position().id().equals(SEAL))
        .limit(2)
        .map(job -> document.project().calendar().dateAt(job.time()))
        .toList();
  }

  private DatedPlan plan() {
    return shown().plan().orElseThrow();
  }

  private Shown shown() {
    return model.live().current().orElseThrow();
  }
}
