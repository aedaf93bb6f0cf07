package org.sustain.reports.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.sustain.operations.Cause;
import org.sustain.operations.Score;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.StressTest;
import org.sustain.planning.StressTest.Policy;
import org.sustain.progress.Progress;
import org.sustain.project.Units;
import org.sustain.reliability.Estimate;
import org.sustain.reports.StressReport;
import org.sustain.text.Column;
import org.sustain.text.Table;

class ForecastReportTest {
  private static final StressTest TEST =
      StressTest.of(
          new Planner().plan(TwoMills.project(), Method.SAVED, Progress.NONE),
          new StressTest.Trial(200, 1),
          Progress.NONE);
  private static final Units UNITS = new Units("hours", "USD");

  private final ForecastReport report = ForecastReport.of(TEST).orElseThrow();
  private final Score score = report.under(Policy.PLAN).score();

  @Test
  void theSummaryIsOverThePeriodAndSaysThatTheRunsAreNotTheUsual() {
    assertThat(StressReport.summary(TEST).headline()).endsWith("over 2.5 years.");
    assertThat(StressReport.summary(TEST).detail())
        .contains(
            ScoreWords.money(UNITS, score.spend().mean()) + " is spend", "Running to failure is");
    assertThat(StressReport.summary(TEST).notes())
        .anyMatch(note -> note.contains("2,000 runs with seed 1"));
  }

  @Test
  void theYearsAddUpToTheSpend() {
    assertThat(report.years().rows().stream().map(report::yearName))
        .containsExactly("Year 1", "Year 2", "Year 3 (183 days)");
    assertThat(ownTotal(report.years())).isCloseTo(score.spend().mean(), withinPercentage(1e-7));
  }

  @Test
  void theCausesAddUpToTheDowntimeOfBothUnits() {
    assertThat(report.downtime().rows()).containsExactlyInAnyOrder(Cause.values());
    assertThat(ownTotal(report.downtime()))
        .isCloseTo(2 * 21_900 * (1 - score.availability().mean()), withinPercentage(1e-7));
    assertThat(report.downtime().columns().get(1).text(Cause.OUTAGE)).isEqualTo("96");
  }

  @Test
  void theAverageRunAddsUpToItsSpendAndCost() {
    Map<String, Double> rows =
        StressReport.averages(TEST).rows().stream()
            .filter(row -> row.label().endsWith("(USD)"))
            .collect(
                Collectors.toMap(
                    StressReport.Average::label,
                    row -> row.value().applyAsDouble(TEST.under(Policy.PLAN))));

    assertThat(rows.remove("Spend in all (USD)"))
        .isCloseTo(score.spend().mean(), withinPercentage(1e-7));
    assertThat(rows.remove("Cost in all (USD)"))
        .isCloseTo(score.cost().mean(), withinPercentage(1e-7));
    assertThat(rows.values().stream().mapToDouble(part -> part).sum())
        .isCloseTo(score.cost().mean(), withinPercentage(1e-7));
  }

  @Test
  void theSparesAreListedWorstFirstAndTheCrewIsNamed() {
    assertThat(report.spares().rows())
        .extracting(row -> row.account().fillRate())
        .hasSize(2)
        .isSorted();
    assertThat(report.crews()).startsWith("The one crew is at work ");
  }

  @Test
  void aDifferenceWithinItsMarginIsNotClaimed() {
    Estimate clear = new Estimate(-0.021, 0.0012);
    Estimate unclear = new Estimate(300, 450);

    assertThat(ScoreWords.difference(UNITS, new Score(new Estimate(41_234, 2_900), unclear, clear)))
        .isEqualTo("is 2.1 ± 0.1 points less available and costs 41,000 ± 3,000 USD more");
    assertThat(ScoreWords.difference(UNITS, new Score(unclear, unclear, clear)))
        .endsWith("and makes no clear difference to cost");
    assertThat(ScoreWords.difference(UNITS, new Score(unclear, clear, new Estimate(0, 0))))
        .isEqualTo("makes no clear difference to availability or cost");
    assertThat(ScoreWords.signed(new Estimate(-41_764_321, 123_456)))
        .isEqualTo("−41,760,000 ± 120,000");
    assertThat(ScoreWords.signed(unclear)).isEqualTo("+300 ± 450, not clear");
  }

  private static <R> double ownTotal(Table<R> table) {
    return table.rows().stream()
        .mapToDouble(((Column.Numeric<R>) table.columns().get(1)).value())
        .sum();
  }
}
