package org.sustain.reports.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Maintenance;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.project.WearPath;
import org.sustain.reliability.DegradationPath.Point;

class StrategyReportTest {
  private static final double NEVER = Double.NaN;

  private final Project project = TwoMills.project();
  private final Component bearing = project.components().get(0);
  private final Component monitored = Component.MONITORED.set(bearing, true);

  @Test
  void theTableHasSavedLinesAndThePages() {
    List<StrategyReport.Row> rows =
        StrategyReport.table(new Planner().follow(project, Progress.NONE)).rows();

    assertThat(rows)
        .extracting(row -> row.component().id(), StrategyReport.Row::fromPages)
        .containsExactly(tuple("bearing", false), tuple("belt", true));
    assertThat(rows.get(0).words())
        .isEqualTo(
            "Buy from Harbour. Keep 2 spares. Maintain every 1,200 hours, or up to 20% early at a"
                + " stop. Run to failure.");
    assertThat(rows.get(1).words())
        .startsWith("Buy from Inland.")
        .contains("Replace at 2,600 hours");
  }

  @Test
  void anOrderAgeIsToldOnlyWhereItCounts() {
    assertThat(words(bearing, 2500, NEVER, 3000))
        .endsWith("Keep no spares. Order the next at 2,500 hours. Replace at 3,000 hours.");
    assertThat(words(bearing, 0, NEVER, NEVER)).contains("as soon as one is fitted");
    assertThat(words(bearing, 3500, NEVER, 3000))
        .contains("only when it is due")
        .doesNotContain("3,500");
  }

  @Test
  void aMonitoredPartIsToldByItsReadings() {
    // 2.3 + 0.004 × 1,200, and 100 + 0.0001 × 4,200.
    assertThat(words(monitored, NEVER, 1200, 4200))
        .contains(
            "Maintain at 7.1 mm/s of vibration (about every 1,200 hours)",
            "replace at a reading of 100.42 for play (about 4,200 hours)");
    assertThat(words(monitored, NEVER, NEVER, 1200))
        .as("vibration tells the age of a part that is never maintained")
        .contains("Replace at 7.1 mm/s of vibration");
  }

  @Test
  void aReadingThatLevelsOffIsNoAlarm() {
    WearPath level =
        WearPath.flat(WearPath.Model.TABLE)
            .withPoints(List.of(new Point(500, 3), new Point(900, 3)));
    Component part = monitored.withConditions(List.of(bearing.conditions().get(0).withPath(level)));

    assertThat(words(part, NEVER, 1200, NEVER)).contains("every 1,200 hours of typical wear");
    assertThat(words(part, NEVER, 250, NEVER)).contains("at 3.8 mm/s");
  }

  @Test
  void aLifeLimitTakesThePlaceOfALaterReplacement() {
    Component limited =
        bearing.withMaintenance(Maintenance.LIFE_LIMIT.set(bearing.maintenance(), 4000));

    assertThat(words(limited, NEVER, NEVER, NEVER))
        .endsWith("Run to its life limit of 4,000 hours.");
    assertThat(words(limited, NEVER, NEVER, 9000)).contains("life limit").doesNotContain("9,000");
    assertThat(words(limited, NEVER, NEVER, 3000)).endsWith("Replace at 3,000 hours.");
  }

  private String words(Component part, double order, double maintain, double replace) {
    return StrategyReport.words(
        project, part, new StrategyLine("harbour", 0, age(order), age(maintain), age(replace), 0));
  }

  private static OptionalDouble age(double value) {
    return Double.isNaN(value) ? OptionalDouble.empty() : OptionalDouble.of(value);
  }
}
