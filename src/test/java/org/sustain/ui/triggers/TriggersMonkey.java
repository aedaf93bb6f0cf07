package org.sustain.ui.triggers;

import java.util.List;
import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sustain.project.Project;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/** Picks triggers, changes policies, and turns between components and tabs. */
public final class TriggersMonkey extends Monkey {
  private final TriggersViewModel model;

  public TriggersMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new TriggersViewModel(workspace);
  }

  @Override
  public void act() {
    doOneOf(
        () -> model.tab().set(any(List.of(TabContent.Tab.values()))),
        () -> model.cursor().moveTo(random.nextInt(3)),
        () -> model.showTrigger(random.nextInt(4)),
        () -> model.picks().step(direction()),
        () -> model.picks().pickReliability(random.nextDouble(), this),
        () -> model.picks().replaceHere(random.nextBoolean()),
        model.picks()::resetPicks,
        () -> typeInto(model.policyFields()),
        () -> typeInto(model.costFields()));
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    return answer(model.live(), shown -> shown.life().project());
  }
}
