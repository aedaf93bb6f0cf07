package org.sustain.ui.watch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.sustain.charts.watch.WatchChart;
import org.sustain.operations.Strategy;
import org.sustain.planning.Following;
import org.sustain.planning.Happening;
import org.sustain.planning.RecordedRun;
import org.sustain.plot.Probe;
import org.sustain.progress.Progress;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.reports.watch.Commentary;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class WatchViewModelTest {
  private final Workspace workspace =
      new Workspace(new ScriptedDialogs().immediateServices(), TwoMills.project());
  private final ObjectProperty<Optional<Strategy>> best =
      new SimpleObjectProperty<>(Optional.empty());
  private final WatchViewModel model = new WatchViewModel(workspace, best);
  private final Playback playback = model.playback();

  WatchViewModelTest() {
    workspace.page().set(Page.STRATEGY);
    model.wanted().set(true);
  }

  @Test
  void itPlaysToTheEndAndThenAgainFromTheStart() {
    playback.seek(0);
    playback.playOrPause();

    playback.tick(Playback.SECONDS_A_VIEW / 4);
    assertThat(playback.now()).isCloseTo(playback.playhead().getValue().width() / 4, within(1e-6));

    playback.tick(1e9);
    assertThat(playback.now()).isEqualTo(model.sides().get(0).setup().period());
    assertThat(playback.playing().getValue()).isFalse();
    playback.playOrPause();
    assertThat(playback.now()).isZero();
    assertThat(playback.playing().getValue()).isTrue();
  }

  @Test
  void theBestFoundTakesTheRightSideUntilTheUserPicks() {
    Strategy plan = workspace.planner().follow(TwoMills.project(), Progress.NONE).strategy();
    best.set(Optional.of(plan.withEach(line -> line.withStock(9))));

    assertThat(model.sides().get(1).shelves().get(0).stock().peak()).isGreaterThanOrEqualTo(9);

    model.choose(1, Contender.FAILURE);
    best.set(Optional.of(plan.withEach(line -> line.withStock(8))));

    assertThat(model.contender(1)).isEqualTo(Contender.FAILURE);
  }

  @Test
  void theNextFailureIsToldAndCostsSomething() {
    model.choose(0, Contender.FAILURE);
    playback.seek(0);

    playback.nextFailure();

    double failed = playback.now();
    RecordedRun side = model.sides().get(1);
    assertThat(new Commentary(side).justNow(failed)).containsPattern(": .+ on .+ failed\\.");
    assertThat(side.cost().at(failed)).isGreaterThan(side.cost().at(Math.nextDown(failed)) + 1);
    playback.step(1);
    assertThat(playback.now()).isGreaterThan(failed);
    playback.step(-1);
    assertThat(playback.now()).isEqualTo(failed);
  }

  @Test
  void anotherRunHasOtherLuckAndTheLastCanBeHadBack() {
    List<Happening> first = model.sides().get(1).happenings();
    playback.seek(100);

    model.takeRun(1);
    assertThat(model.sides().get(1).happenings()).isNotEqualTo(first);
    assertThat(playback.now()).isEqualTo(100);

    model.takeRun(-1);
    assertThat(model.sides().get(1).happenings()).isEqualTo(first);
    assertThat(workspace.document().unsaved().get()).isFalse();
  }

  @Test
  void everyStrategyCanBeWatchedAndThePlanStandsInForOneThatIsGone() {
    Following plan = workspace.planner().follow(TwoMills.project(), Progress.NONE);
    Following stocked = plan.with(plan.strategy().withEach(line -> line.withStock(4)));
    best.set(Optional.of(plan.strategy().withEach(line -> line.withStock(9))));
    workspace
        .document()
        .edit(
            "keep",
            project ->
                plan.savedIn(
                    project.withDecisions(
                        project
                            .decisions()
                            .withKeptStrategies(List.of(stocked.keptAs("Stocked"))))));
    assertThat(model.offered().getValue())
        .extracting(Contender::kind)
        .containsExactlyInAnyOrder(Contender.Kind.values());
    for (Contender contender : model.offered().getValue()) {
      model.choose(1, contender);
      assertThat(model.sides()).hasSize(2);
    }
    assertThat(model.sides().get(1).shelves().get(0).stock().peak()).isBetween(4.0, 8.0);

    model.choose(1, Contender.BEST);
    assertThat(model.sides().get(1).shelves().get(0).stock().peak()).isGreaterThanOrEqualTo(9);
    best.set(Optional.empty());

    assertThat(model.contender(1)).isEqualTo(Contender.PLAN);
    assertThat(model.sides().get(1).happenings()).isEqualTo(model.sides().get(0).happenings());
  }

  @Test
  void theChartShowsNothingLaterThanThePlayhead() {
    playback.widen(1e6);
    playback.seek(playback.length() / 2);

    Probe<Double> seen =
        new WatchChart(model.sides(), 1000, 400).at(playback.playhead().getValue()).probes().get(0);

    assertThat(
            IntStream.range(0, seen.points().size())
                .mapToObj(i -> seen.reading().apply(i).pick().orElseThrow()))
        .isNotEmpty()
        .allMatch(time -> time <= playback.now());
  }
}
