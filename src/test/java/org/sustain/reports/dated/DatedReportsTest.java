package org.sustain.reports.dated;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.sustain.operations.Score;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Plan;
import org.sustain.planning.PlanFigures;
import org.sustain.planning.Planner;
import org.sustain.planning.ScenarioFigures;
import org.sustain.planning.Spending;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.reports.Dates;
import org.sustain.reports.PlanReport;
import org.sustain.reports.ScenarioDifference;
import org.sustain.reports.ScenarioReport;
import org.sustain.reports.SpendReport;
import org.sustain.reports.Summary;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

class DatedReportsTest {
  private static final String NO_CALENDAR =
      "\"calendar\": {\"start\": \"2027-03-01\", \"usePerDay\": 24},";

  @Test
  void theSummarySaysWhichStretchEachFigureIsOver() {
    Plan plan = TwoLines.plan();
    Score score = plan.dated().orElseThrow().forecast().score();
    Summary summary = PlanReport.summary(plan);

    assertThat(summary.headline())
        .isEqualTo("Do 4 jobs, hold 4 shutdowns and place 4 orders by Apr 19, 2027.");
    // Two seals at 400 + 100, two maintenances at 50, and four stops at 10.
    assertThat(summary.detail())
        .containsSubsequence(
            Figures.percent(score.availability().mean(), 2),
            "USD over 100 days",
            "Within the horizon, the planned work alone comes to 1,140 USD");
    // A seal takes longer to come than it lasts, so each order for one is late.
    assertThat(summary.notes()).anyMatch(note -> note.startsWith("3 orders come too late"));
  }

  @Test
  void theBuyListHasAllThatABuyerNeeds() {
    DatedTables tables = new DatedTables(dated());

    assertThat(lines(tables.buyList()).subList(0, 2))
        .anyMatch(
            line ->
                line.endsWith(
                    "Mar 1, 2027|007|Seal|@Süd & Co|2|400|800|Mar 31, 2027|Mar 26, 2027|<1%|Late"))
        .anyMatch(line -> line.contains("|pump|Pump|Express|1|1,000|1,000|Mar 3, 2027||"));
    assertThat(lines(tables.lateOrders()).get(0))
        .endsWith("Express could deliver by Mar 3, 2027, at 600 USD each.");
  }

  @Test
  void anOrderOfSeveralPartsIsLateIfAnyOfThemIsWaitedFor() {
    // Only North's seal falls due, long before either spare can come; which comes first is a toss.
    DatedPlan plan =
        dated(
            "\"leadTime\": 720", "\"leadTime\": 300, \"leadTimeDeviation\": 20",
            "{\"name\": \"North\"}",
                "{\"name\": \"North\", \"parts\": {\"=1+1\": {\"age\": 550}}}");
    DatedPlan.Buy seals = new DatedTables(plan).lateOrders().rows().get(0);

    assertThat(seals.count()).isEqualTo(2);
    assertThat(seals.chanceInTime()).hasValue(0);
  }

  @Test
  void aShutdownThatEndsAtMidnightDoesNotReachTheNextDay() {
    assertThat(lines(new DatedTables(dated()).shutdowns(5)))
        .containsExactly(
            "1|North|Mar 31, 2027|Mar 31, 2027|24|1|1|Work due|Replace =1+1",
            "2|South|Apr 1, 2027|Apr 1, 2027|24|1|1|Work due|Replace =1+1",
            "3|North|Apr 10, 2027|Apr 11, 2027|48|0|0|Outage|An outage, with no jobs",
            "4|South|Apr 10, 2027|Apr 11, 2027|48|0|0|Outage|An outage, with no jobs");
  }

  @Test
  void eachJobSaysWhatItWaitsFor() {
    assertThat(lines(new DatedTables(dated()).jobs()))
        .containsExactly(
            "Mar 31, 2027|North|=1+1|Replace|1|24|1|Due; waits for its part",
            "Apr 1, 2027|South|=1+1|Replace|1|24|2|Due; waits for a crew",
            "Apr 8, 2027|North|Duty|Maintain|1|12|Online|Due",
            "Apr 9, 2027|South|Duty|Maintain|1|12|Online|Due; waits for a crew or its backup");

    DatedPlan barred =
        dated(
            "\"setupPenalty\"", "\"blackouts\": [{\"from\": 700, \"to\": 816}], \"setupPenalty\"");
    assertThat(new EntryReasons(barred).why(barred.jobs().get(0)))
        .contains("It waits 9 days for its part, and then for a blackout to end.");
  }

  @Test
  void aUnitThatStandsStillForAPartIsTheFirstNote() {
    Plan plan = TwoLines.plan("\"duration\": 24", "\"duration\": 24, \"lifeLimit\": 600");
    DatedPlan dated = plan.dated().orElseThrow();

    assertThat(PlanReport.summary(plan).notes().get(0))
        .startsWith("South stands still for 6 days from Mar 26, 2027")
        .endsWith("1 more shutdown is held up so.");
    assertThat(new EntryWords(dated).cause(dated.stops().get(0))).isEqualTo("Life limit");
  }

  @Test
  void aUnitThatStandsStillPastTheHorizonIsNotedToo() {
    Plan plan =
        TwoLines.plan(
            "\"duration\": 24", "\"duration\": 24, \"lifeLimit\": 600",
            "\"leadTime\": 720", "\"leadTime\": 1500");

    assertThat(PlanReport.summary(plan).notes().get(0))
        .startsWith("North stands still from Mar 26, 2027 to beyond the horizon");
  }

  @Test
  void withNoCalendarEveryLineIsStillExplained() {
    DatedPlan plan = dated(NO_CALENDAR, "");
    EntryReasons reasons = new EntryReasons(plan);

    assertThat(lines(new DatedTables(plan).shutdowns(5)).get(0)).startsWith("1|North|720|744|24|");
    assertThat(new DatedTables(plan).ledger().rows())
        .hasSize(12)
        .allSatisfy(
            entry -> {
              assertThat(reasons.why(entry)).isNotEmpty().allMatch(line -> line.endsWith("."));
              assertThat(reasons.origins(entry)).isNotEmpty();
            });
  }

  @Test
  void spendCountsEveryPartOfAnOrder() {
    Plan plan = TwoLines.plan();

    assertThat(lines(SpendReport.bySupplier(plan)))
        .containsExactly("@Süd & Co|3|1,600|62%", "Express|1|1,000|38%");
    assertThat(Spending.of(plan, Spending.Period.MONTH).slices())
        .extracting(Spending.Slice::total)
        .containsExactly(1800.0, 800.0);
  }

  @Test
  void lengthsAreSaidAsPeopleSayThem() {
    Project hours = TwoLines.project();
    Project years =
        TwoLines.project("\"hours\"", "\"years\"", "\"usePerDay\": 24", "\"usePerDay\": 0.00274");

    assertThat(Stream.of(1.0, 28.0, 2100.0, 70_080.0).map(time -> Dates.length(hours, time)))
        .containsExactly("1 hour", "28 hours", "88 days", "8 years");
    assertThat(Dates.length(years, 0.000913)).isEqualTo("8 hours");
  }

  @Test
  void scenariosAreComparedOnTheSimulatedFigures() {
    ScenarioReport.Planned slow = planned(TwoLines.project(), true);
    ScenarioReport.Planned fast =
        planned(TwoLines.project("\"slow\", \"orderAge\"", "\"fast\", \"orderAge\""), false);

    assertThat(slow.figures().simulated()).contains(PlanFigures.of(dated()));
    assertThat(ScenarioReport.figures(List.of(fast, slow)).columns())
        .extracting(Column::title)
        .contains("Cost (USD)", "Spend (USD)", "Availability")
        .doesNotContain("Supply avail.");
    assertThat(
            ScenarioReport.summary(
                    slow, fast, ScenarioDifference.between(slow.model(), fast.model()))
                .headline())
        .containsSubsequence("the current plan costs", "USD less and raises availability to");
  }

  private static ScenarioReport.Planned planned(Project project, boolean kept) {
    return new ScenarioReport.Planned(
        project, kept, ScenarioFigures.of(project, new Planner(), Progress.NONE));
  }

  private static DatedPlan dated(String... changes) {
    return TwoLines.plan(changes).dated().orElseThrow();
  }

  private static <R> List<String> lines(Table<R> table) {
    return table.rows().stream()
        .map(
            row ->
                table.columns().stream()
                    .map(column -> column.text(row))
                    .collect(Collectors.joining("|")))
        .toList();
  }
}
