package org.sustain.ui.stress;

import static java.util.Objects.requireNonNull;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import org.sustain.charts.StressCharts;
import org.sustain.planning.Method;
import org.sustain.planning.StressTest;
import org.sustain.plot.Chart;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Project;
import org.sustain.reports.StressMeasure;
import org.sustain.reports.StressReport;
import org.sustain.reports.Summary;
import org.sustain.text.Table;
import org.sustain.text.Words;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;

/** The plan's stress test, for the number of runs and the seed that the user asks for. */
final class StressTestViewModel {
  static final List<Integer> RUN_CHOICES =
      List.of(200, StressTest.Trial.USUAL.runs(), 10_000, 100_000);

  /** One measure's picture and figures. */
  record Spread(Chart<Void> histogram, Table<StressReport.Ranged> ranges) {}

  /** What the page shows. */
  record Shown(
      StressTest test,
      Summary summary,
      Map<StressMeasure, Spread> spreads,
      Table<StressReport.Average> averages,
      Chart<Void> culpritChart,
      Table<StressReport.Culprit> culprits) {
    Spread spread(StressMeasure measure) {
      return requireNonNull(spreads.get(measure));
    }
  }

  private final ObjectProperty<Integer> runs =
      new SimpleObjectProperty<>(StressTest.Trial.USUAL.runs());
  private final StringProperty seedText = new SimpleStringProperty();
  private final ReadOnlyStringWrapper seedFault = new ReadOnlyStringWrapper("");
  private final Live<Shown> live;
  private long seed = StressTest.Trial.USUAL.seed();

  StressTestViewModel(Workspace workspace) {
    seedText.set(Long.toString(seed));
    live =
        new Live<>(
            workspace,
            Page.STRESS_TEST,
            project -> {
              StressTest.Trial trial = new StressTest.Trial(runs.get(), seed);
              return progress ->
                  shown(
                      StressTest.of(
                          workspace.planner().plan(project, Method.SAVED, progress),
                          trial,
                          progress));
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

  List<Field> fields() {
    return List.of(
        Field.number(Focus.PROJECT, Project.HORIZON),
        Field.number(Focus.ACQUISITION, AcquisitionSettings.SERVICE_LEVEL));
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
        StressReport.summary(test),
        spreads,
        StressReport.averages(test),
        StressCharts.culprits(culprits.rows(), test.plan().project().units()),
        culprits);
  }
}
