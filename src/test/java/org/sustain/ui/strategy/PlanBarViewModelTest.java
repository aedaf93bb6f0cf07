package org.sustain.ui.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.junit.jupiter.api.Test;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

class PlanBarViewModelTest {
  private final Deque<Runnable> solver = new ArrayDeque<>();
  private final Workspace workspace =
      new Workspace(
          Services.on(
              solver::add,
              Runnable::run,
              Runnable::run,
              new ScriptedDialogs(),
              fault -> {
                throw new AssertionError(fault);
              }),
          TwoMills.project());
  private final ObjectProperty<Optional<String>> component =
      new SimpleObjectProperty<>(Optional.of("bearing"));
  private final Live<String> own =
      new Live<>(workspace, Page.TRIGGERS, project -> progress -> project.name());
  private final PlanBarViewModel bar = new PlanBarViewModel(workspace, Page.TRIGGERS, component);

  @Test
  void itNeverHoldsUpThePagesOwnAnswer() {
    workspace.page().set(Page.TRIGGERS);
    solver.remove().run();
    assertThat(solver).as("the simulation is waiting its turn").isNotEmpty();

    own.refresh();
    while (own.current().isEmpty()) {
      solver.remove().run();
    }

    assertThat(bar.figures().getValue()).isEqualTo("Simulating…");
    solve();
    assertThat(bar.figures().getValue()).startsWith("Expect ").endsWith("over 2.5 years.");
  }

  @Test
  void itFollowsEditsAndShowsNothingStale() {
    workspace.page().set(Page.TRIGGERS);
    solve();

    Field.number(Focus.OPERATIONS, Operations.PERIOD).enter(workspace.document(), "8760");
    assertThat(bar.figures().getValue()).isEqualTo("Simulating…");
    solve();
    assertThat(bar.figures().getValue()).endsWith("over 365 days.");

    Field.number(Focus.OPERATIONS, Operations.CREWS).enter(workspace.document(), "0");
    solve();
    assertThat(bar.figures().getValue()).startsWith("No figures yet.").contains("Crews");
  }

  @Test
  void itSaysWhenASavedLineTakesThePlaceOfThePagesChoice() {
    assertThat(bar.overruled().getValue())
        .contains("Bearing has a saved", "no longer feed the plan");
    component.set(Optional.of("belt"));
    assertThat(bar.overruled().getValue()).isEmpty();
  }

  @Test
  void itIsForAnyProjectThatHasAPlan() {
    assertThat(bar.shown().getValue()).isTrue();
    workspace.document().edit("clear", project -> project.withOperations(Optional.empty()));
    assertThat(bar.shown().getValue()).isTrue();
    workspace.document().edit("clear", project -> Project.empty("Empty", 100));
    assertThat(bar.shown().getValue()).isFalse();
  }

  private void solve() {
    while (!solver.isEmpty()) {
      solver.remove().run();
    }
  }
}
