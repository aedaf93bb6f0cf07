package org.sustain.reports.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.StrategySearch;
import org.sustain.progress.Progress;
import org.sustain.project.Aim;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.reports.forecast.ScoreWords;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Finding;
import org.sustain.strategy.PutOff;
import org.sustain.text.Table;

class SearchReportsTest {
  private final Project project = TwoMills.project();

  @Test
  void anImpossibleTargetSaysHowNearItGetsAndWhatIsInTheWay() {
    SearchNotes notes = searched(Aim.target(0.9999));

    // The one outage takes 48 of 21,900 hours.
    assertThat(notes.outOfReach().orElseThrow())
        .contains(
            "target of 99.99",
            ScoreWords.availability(notes.found().best().availability()),
            "outages (",
            "allow no more than 99.78%");
  }

  @Test
  void anImpossibleBudgetNamesTheYearAndTheLargestSpend() {
    assertThat(searched(Aim.within(100, true)).outOfReach().orElseThrow())
        .contains("The budget of 100 USD for year ", "the most goes on Bearing (");
  }

  @Test
  void theHeadlineLeadsWithWhatTheAimIsAfter() {
    SearchNotes budget = searched(Aim.within(200_000, false));

    assertThat(budget.outOfReach()).isEmpty();
    assertThat(SearchReport.summary(budget.search(), budget.found()).headline())
        .endsWith("points more than now.");
  }

  @Test
  void whatIsPutOffIsNamedWithALongerPeriod() {
    SearchNotes plain = searched(Aim.LEAST_COST);
    Finding found = plain.found();
    Finding late =
        new Finding(
            found.goal(),
            found.best(),
            found.before(),
            found.runToFailure(),
            found.frontier(),
            found.tried(),
            found.running(),
            List.of(new PutOff(1, 2, 20_000)),
            true);

    assertThat(plain.putOff()).isEmpty();
    assertThat(SearchNotes.all(plain.search(), late))
        .first()
        .asString()
        .contains("Belt (2 parts, best replaced at about 20,000 hours)", "period of 60,000 hours");
  }

  @Test
  void theFirstBuyFillsTheShelfAndTheSuppliersAddUpToTheParts() {
    Project stocked =
        project.withDecisions(
            project
                .decisions()
                .withStrategy(
                    Map.of(
                        "bearing", StrategyLine.STOCK.set(StrategyLine.from("harbour"), 5),
                        "belt", StrategyLine.STOCK.set(StrategyLine.from("inland"), 1))));

    SparesReport spares =
        new SparesReport(
            new Planner().plan(stocked, Method.SAVED, Progress.NONE).dated().orElseThrow());

    // Two bearings are on hand: 3 × 900 + 1 × 200.
    assertThat(spares.answer()).startsWith("Buy 4 parts now, for 2,900 USD.");
    SparesReport.Part bearing = spares.byPart().rows().get(0);
    assertThat(bearing.byYear()).hasSize(3);
    assertThat(bearing.inAll()).isCloseTo(3 + bearing.account().used(), Offset.offset(0.1));
    Table<SparesReport.Source> sources = spares.bySupplier();
    assertThat(sources.rows())
        .extracting(row -> sources.columns().get(1).text(row))
        .containsExactly("2,700", "200");
  }

  @Test
  void aChangeNamesOnlyTheCellsThatDiffer() {
    StrategyLine own = project.decisions().strategy().get("bearing");

    assertThat(
            LineChanges.between(
                project, own, StrategyLine.STOCK.set(own.withSupplier("inland"), 0)))
        .isEqualTo("Buy from Inland, keep no spares");
  }

  private SearchNotes searched(Aim aim) {
    StrategySearch search =
        StrategySearch.of(
            new Planner()
                .follow(project.withDecisions(project.decisions().withAim(aim)), Progress.NONE));
    return new SearchNotes(
        search, search.search(new Optimizer.Limit.Steps(3_000), 1, Progress.NONE, better -> {}));
  }
}
