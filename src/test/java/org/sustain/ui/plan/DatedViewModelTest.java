package org.sustain.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sustain.planning.DatedPlan;
import org.sustain.reports.dated.TwoLines;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class DatedViewModelTest {
  private final Workspace workspace =
      new Workspace(new ScriptedDialogs().immediateServices(), TwoLines.project());
  private final PlanViewModel model = new PlanViewModel(workspace);

  @BeforeEach
  void openThePlan() {
    workspace.page().set(Page.PLAN);
  }

  @Test
  void choosingAUnitNarrowsAllButTheBuyList() {
    assertThat(model.units()).containsExactly("North", "South");
    assertThat(shown().timeline().rowCount()).as("the orders, and each unit").isEqualTo(3);

    model.unit().set(Optional.of("South"));

    assertThat(shown().timeline().rowCount()).as("the shutdowns, and each position").isEqualTo(4);
    assertThat(shown().jobs().rows())
        .extracting(DatedPlan.Job::unit)
        .containsExactly("South", "South");
    assertThat(shown().shutdowns().title()).isEqualTo("Shutdowns: South");
    assertThat(shown().buyList().rows()).hasSize(4);
  }

  @Test
  void aUnitThatIsGoneStandsForAll() {
    model.unit().set(Optional.of("South"));

    workspace.document().edit("rename", project -> TwoLines.project("South", "West"));

    assertThat(shown().jobs().rows()).hasSize(4);
  }

  @Test
  void theLateOrderIsExplainedFirstAndLeadsToTheStrategy() {
    DatedPlan.Entry first = model.dated().selected().get().orElseThrow();

    assertThat(shown().late().rows()).first().isEqualTo(first);
    model.follow(shown().reasons().origins(first).get(0));
    assertThat(workspace.page().get()).isEqualTo(Page.STRATEGY);
  }

  @Test
  void theArrowsGoOnFromTheShutdownOfASelectedJob() {
    DatedPlan plan = shown().plan();
    List<DatedPlan.Entry> toDo = shown().toDo().rows();

    model.dated().select(plan.jobs().get(0));
    model.dated().step(1);

    assertThat(model.dated().selected().get())
        .contains(toDo.get(toDo.indexOf(plan.stops().get(0)) + 1));
    assertThat(shown().timeline().rowOf(plan.jobs().get(1))).as("South's row").contains(2);
  }

  private DatedViewModel.Shown shown() {
    return model.dated().current().orElseThrow();
  }
}
