package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.operations.Cause;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.reports.search.Named;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Section;

class StrategyJourneyTest extends Journey {
  @Test
  void aPlannerReadsTheAnswerLooksAroundAndAdoptsIt() {
    open(TwoMills.project());
    goTo(Page.STRATEGY);
    stopTheSearch();
    String best = text("#headline");
    assertThat(best).startsWith("Expect ").endsWith("less than now.");

    clickOn("#keep-strategy");
    settle();
    interact(() -> lookup("#strategy-chart").query().requestFocus());
    for (int i = 0; i < 20 && !text("#detail").startsWith("These are your present"); i++) {
      type(KeyCode.RIGHT);
      settle();
    }
    assertThat(text("#detail")).startsWith("These are your present choices.");
    clickOn("#tab-compare");
    await(() -> lookup("#compared").<ResultTable<Named>>query().rows().size() == 3);
    clickOn(cell("#compared .table-view", 2, 0));
    await(() -> lookup("#headline").queryLabeled().getText().equals(best));

    clickOn("#tab-why");
    await(() -> !lookup("#alternatives").<ResultTable<?>>query().rows().isEmpty());
    clickOn("#tab-lines").clickOn("#view-spares");
    await(() -> lookup("#spares-answer").queryLabeled().getText().startsWith("Buy "));

    clickOn("#adopt");
    settle();
    assertThat(project().decisions().strategy())
        .isEqualTo(project().decisions().keptStrategies().get(0).strategy());
    assertThat(text("#headline")).startsWith(best.substring(0, best.indexOf(':')));
    assertThat(shown(lookup("#stop-search").query())).isFalse();
    shortcut(KeyCode.Z);
    assertThat(project().decisions().strategy())
        .isEqualTo(TwoMills.project().decisions().strategy());
  }

  @Test
  void aPlannerKeepsSparesAndEveryPageAgreesOnTheResult() {
    open(TwoMills.project());
    goTo(Page.STRATEGY);
    stopTheSearch();
    clickOn("#show-present").clickOn("#tab-lines").clickOn("#view-table");
    settle();
    String before = text("#headline");

    clickOn(lineCell(1, 2)).write("2").push(KeyCode.ENTER);
    settle();
    String headline = text("#headline");
    assertThat(headline).startsWith("Expect ").isNotEqualTo(before);
    assertThat(text("#line-words")).startsWith("Belt: Buy from Inland. Keep 2 spares.");

    goTo(Section.STRESS_TEST);
    assertThat(text("#detail")).startsWith(headline);
    clickOn("#view-downtime");
    assertThat(this.<Cause>rows("#downtime")).containsExactlyInAnyOrder(Cause.values());

    for (Page page : new Page[] {Page.TRIGGERS, Page.SCHEDULE, Page.ACQUISITION}) {
      goTo(page);
      await(() -> lookup("#plan-figures").queryLabeled().getText().equals(headline));
      assertThat(text("#overruled")).contains("saved strategy line", "no longer");
    }

    clickOn("#open-strategy");
    settle();
    clickOn(lineCell(1, 0)).clickOn("#hand-back");
    settle();
    assertThat(text("#headline")).isEqualTo(before);
  }

  @Test
  void aBadValueIsCorrectedWhereItWasTyped() {
    open(TwoMills.project());
    goTo(Page.STRATEGY);
    clickOn("#show-present").clickOn("#tab-lines").clickOn("#view-table");
    settle();
    clickOn(lineCell(0, 4)).write("-5").push(KeyCode.ENTER);
    settle();
    clickOn("Go to Strategy").write("1000").push(KeyCode.ENTER);
    settle();

    assertThat(project().decisions().strategy().get("bearing").maintainEvery()).hasValue(1000);
    assertThat(shown(lookup("#headline").query())).isTrue();
  }

  @Test
  void theBudgetLeadsToTheStrategyAndThatToOperations() {
    openSample(Sample.REPORT_SUPPLIERS);
    goTo(Page.ACQUISITION);
    assertThat(text("#budget-hint")).contains("does not limit the plan");

    clickOn("#whole-spend");
    settle();
    clickOn("Go to System");
    settle();

    assertThat(shown(lookup("#add-operations").query())).isTrue();
  }

  private void stopTheSearch() {
    await(() -> lookup("#headline").queryLabeled().getText().startsWith("So far"));
    clickOn("#stop-search");
    await(() -> !shell.services().searches().busy().get());
    settle();
  }

  private Node lineCell(int row, int column) {
    return ask(
        () ->
            lookup("#strategy-grid .table-cell").<TableCell<?, ?>>queryAll().stream()
                .filter(cell -> cell.getIndex() == row && cell.getTableRow().isVisible())
                .filter(
                    cell ->
                        cell.getTableView().getColumns().indexOf(cell.getTableColumn()) == column)
                .findFirst()
                .orElseThrow());
  }
}
