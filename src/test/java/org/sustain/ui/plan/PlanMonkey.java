package org.sustain.ui.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.random.RandomGenerator;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.reports.PlanReport;
import org.sustain.ui.scenarios.ScenariosMonkey;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.stress.StressTestMonkey;

/** Edits the plan's inputs, and checks what the page's planner remembers against a new one. */
public final class PlanMonkey extends Monkey {
  private final PlanViewModel model;
  private final IntegerProperty tab = new SimpleIntegerProperty();
  private final Monkey stress;
  private final Monkey scenarios;

  public PlanMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new PlanViewModel(workspace);
    stress =
        new StressTestMonkey(workspace, random, tab.isEqualTo(1).and(model.live().isAnswered()));
    scenarios =
        new ScenariosMonkey(workspace, random, tab.isEqualTo(2).and(model.live().isAnswered()));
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
    tab.set(random.nextInt(3));
    doOneOf(
        () -> typeInto(model.fields()),
        tab.get() == 1 ? stress::act : tab.get() == 2 ? scenarios::act : () -> model.step(1));
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    return tab.get() == 1 && model.live().isAnswered().get()
        ? stress.answer()
        : answer(model.live(), shown -> shown.steps().plan().project());
  }
}
