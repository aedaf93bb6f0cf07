package org.sustain.ui.acquisition;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sustain.project.Project;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/** Picks and compares supplier mixes. */
public final class AcquisitionMonkey extends Monkey {
  private final AcquisitionViewModel model;

  public AcquisitionMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new AcquisitionViewModel(workspace);
  }

  @Override
  public void act() {
    doOneOf(
        () -> model.step(direction()),
        () -> model.pickPoint(0),
        model::resetPick,
        () -> model.nines().set(random.nextBoolean()),
        () -> model.comparing().set(random.nextBoolean()));
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    return answer(model.live(), Shown::project);
  }
}
