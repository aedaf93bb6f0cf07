package org.sustain.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.operations.Account;
import org.sustain.operations.Cause;
import org.sustain.operations.Engine;
import org.sustain.operations.Journal;
import org.sustain.operations.Runs;
import org.sustain.operations.Strategy;
import org.sustain.operations.Tally;
import org.sustain.progress.Progress;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.reports.forecast.TwoMills;

class RecordedRunTest {
  private static final Following MILLS = new Planner().follow(TwoMills.project(), Progress.NONE);

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void itAgreesWithTheSimulatorAtEveryTime(int run) {
    for (Strategy strategy : List.of(MILLS.strategy(), MILLS.strategy().runToFailure())) {
      RecordedRun recording = record(MILLS, run, strategy).get(0);
      Engine engine = new Engine(MILLS.setup().model());
      engine.start(strategy, Runs.luck(MILLS.usualTrial().seed(), run - 1), Journal.NONE);

      for (int step = 1; step <= 37; step++) {
        double time = MILLS.setup().period() * step / 37;
        Tally tally = engine.advanceTo(time);

        assertThat(recording.cost().at(time)).isCloseTo(tally.cost(), within(1e-6 * tally.cost()));
        assertThat(recording.downtime().at(time)).isCloseTo(tally.downtime(), within(1e-3));
        for (Cause cause : Cause.values()) {
          assertThat(stoodFor(recording, cause, time))
              .isCloseTo(tally.downtime(cause), within(1e-3));
        }
        assertThat(failures(recording).filter(out -> out.time() <= time))
            .hasSize((int) tally.total(Account::failures));
        assertThat(area(recording.crews(), time) / time)
            .isCloseTo(tally.crewsAtWork(), within(1e-6));
        for (int item = 0; item < recording.shelves().size(); item++) {
          assertThat(recording.shelves().get(item).stock().at(time))
              .isEqualTo(engine.onShelf(item));
          assertThat(recording.shelves().get(item).onOrder().at(time))
              .isEqualTo(engine.onOrder(item));
        }
      }
    }
  }

  @Test
  void bothSidesMeetTheSameFirstFailureUnlessItsPartWasWorkedOnFirst() {
    int shared = 0;
    for (int run = 1; run <= 40; run++) {
      Strategy bare = MILLS.strategy().runToFailure();
      List<RecordedRun> sides =
          record(MILLS, run, MILLS.strategy(), bare, bare.withEach(line -> line.withStock(3)));
      Happening.Outgoing first = failures(sides.get(1)).findFirst().orElseThrow();

      assertThat(failures(sides.get(2)).findFirst()).contains(first);
      if (sides
          .get(0)
          .all(Happening.Standstill.class)
          .noneMatch(stop -> stop.time() < first.time())) {
        Happening.Outgoing planned = failures(sides.get(0)).findFirst().orElseThrow();
        assertThat(planned).usingRecursiveComparison().ignoringFields("time").isEqualTo(first);
        // A worn part's hazard is integrated in steps that end at the strategy's next job.
        assertThat(planned.time()).isCloseTo(first.time(), within(0.005 * first.time()));
        shared++;
      }
    }
    assertThat(shared).isPositive();
  }

  @Test
  void ofAVeryLongRunOnlyTheStartIsKept() {
    Project project = MILLS.savedIn(TwoMills.project());
    Project endless =
        project.withOperations(
            project
                .operations()
                .map(rules -> Operations.PERIOD.set(rules, 3_000 * MILLS.setup().period())));
    Following plan = new Planner().follow(endless, Progress.NONE);

    RecordedRun recording = record(plan, 1, plan.strategy()).get(0);

    assertThat(recording.length()).isLessThan(plan.setup().period() / 2);
    assertThat(recording.happenings().size())
        .isBetween(RecordedRun.MOST_EVENTS / 10, 4 * RecordedRun.MOST_EVENTS);
  }

  private static List<RecordedRun> record(Following plan, int run, Strategy... strategies) {
    return RecordedRun.of(plan, List.of(strategies), run, Progress.NONE);
  }

  private static Stream<Happening.Outgoing> failures(RecordedRun recording) {
    return recording.all(Happening.Outgoing.class).filter(Happening.Outgoing::broken);
  }

  private static double stoodFor(RecordedRun recording, Cause cause, double time) {
    return recording
        .all(Happening.Standstill.class)
        .filter(stop -> stop.cause() == cause)
        .mapToDouble(stop -> Math.max(0, Math.min(time, stop.end()) - stop.time()))
        .sum();
  }

  private static double area(TimeSeries series, double time) {
    double sum = 0;
    double before = 0;
    for (TimeSeries.Step step : series.steps()) {
      sum += (step.value() - before) * Math.max(0, time - step.time());
      before = step.value();
    }
    return sum;
  }
}
