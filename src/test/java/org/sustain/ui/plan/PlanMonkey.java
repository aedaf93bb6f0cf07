package org.sustain.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.reports.PlanReport;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/** Edits the plan's inputs, and checks what the page's planner remembers against a new one. */
public final class PlanMonkey extends Monkey {
  private final PlanViewModel model;

  public PlanMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new PlanViewModel(workspace);
    model
        .live()
        .onReady(
            shown -> {
              Plan afresh = new Planner().plan(document.project(), Method.SAVED, Progress.NONE);
              assertThat(shown.summary()).isEqualTo(PlanReport.summary(afresh));
            });
  }

  @Override
  public void act() {
    typeInto(model.fields());
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    return answer(model.live(), shown -> shown.steps().plan().project());
  }
}
