package org.sustain.ui.stress;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import org.sustain.charts.StressCharts;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.StressTest;
import org.sustain.plot.Chart;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.StressReport;
import org.sustain.reports.Summary;
import org.sustain.reports.forecast.ForecastReport;
import org.sustain.text.Table;
import org.sustain.text.Words;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The plan's stress test, for the number of runs and the seed that the user asks for. */
final class StressTestViewModel {
  /** Stands for the runs behind the other pages' figures, which are fewer for a large fleet. */
  static final int USUAL_RUNS = 0;

  static final List<Integer> RUN_CHOICES =
      List.of(USUAL_RUNS, 200, StressTest.Trial.USUAL.runs(), 10_000, 100_000);

  /** One measure's picture and figures. */
  record Spread(Chart<Void> histogram, Table<StressReport.Ranged> ranges) {}

  /** What the tab shows. */
  record Shown(
      StressTest test,
      Summary summary,
      Map<StressMeasure, Spread> spreads,
      Table<StressReport.Average> averages,
      Chart<Void> culpritChart,
      Table<StressReport.Culprit> culprits,
      Optional<OperationsContent> operated) {
    Spread spread(StressMeasure measure) {
      return requireNonNull(spreads.get(measure));
    }
  }

  private final ObjectProperty<Integer> runs = new SimpleObjectProperty<>(USUAL_RUNS);
  private final StringProperty seedText = new SimpleStringProperty();
  private final ReadOnlyStringWrapper seedFault = new ReadOnlyStringWrapper("");
  private final Live<Shown> live;
  private final ObservableValue<Boolean> hasOperations;
  private long seed = StressTest.Trial.USUAL.seed();

  StressTestViewModel(Workspace workspace, ObservableValue<Boolean> wanted) {
    hasOperations =
        workspace.document().projectProperty().map(project -> project.operations().isPresent());
    seedText.set(Long.toString(seed));
    live =
        new Live<>(
            workspace,
            Page.PLAN,
            wanted,
            project -> {
              int asked = runs.get();
              long luck = seed;
              return progress -> {
                Plan plan = workspace.planner().plan(project, Method.SAVED, progress);
                int count = asked == USUAL_RUNS ? StressTest.usualTrial(plan).runs() : asked;
                return shown(StressTest.of(plan, new StressTest.Trial(count, luck), progress));
              };
            });
    runs.addListener((property, before, now) -> live.refresh());
  }

  Live<Shown> live() {
    return live;
  }

  ObjectProperty<Integer> runs() {
    return runs;
  }

  StringProperty seedText() {
    return seedText;
  }

  /** What is wrong with the typed seed, or empty. */
  ReadOnlyStringProperty seedFault() {
    return seedFault.getReadOnlyProperty();
  }

  /**
   * Runs with the typed seed. Text that is no seed stays in view, and the last seed stays in use.
   */
  void commitSeed() {
    String text = seedText.get().strip();
    if (!text.matches("-?\\d{1,15}")) {
      seedFault.set(
          Words.quoted(text)
              + " is not a seed, so "
              + seed
              + " is still in use. Type a whole number of up to 15 digits.");
      return;
    }
    seedFault.set("");
    if (Long.parseLong(text) != seed) {
      seed = Long.parseLong(text);
      live.refresh();
    }
  }

  void nextSeed() {
    seedText.set(Long.toString(seed + 1));
    commitSeed();
  }

  ObservableValue<Boolean> hasOperations() {
    return hasOperations;
  }

  private static Shown shown(StressTest test) {
    Map<StressMeasure, Spread> spreads = new EnumMap<>(StressMeasure.class);
    for (StressMeasure measure : StressMeasure.values()) {
      spreads.put(
          measure,
          new Spread(StressCharts.histogram(test, measure), StressReport.ranges(test, measure)));
    }
    Table<StressReport.Culprit> culprits = StressReport.culprits(test);
    return new Shown(
        test,
        StressReport.besidePlan(test),
        spreads,
        StressReport.averages(test),
        StressCharts.culprits(culprits.rows(), test.plan().project().units()),
        culprits,
        ForecastReport.of(test).map(OperationsContent::of));
  }
}
