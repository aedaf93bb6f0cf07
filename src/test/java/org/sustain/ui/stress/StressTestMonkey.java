package org.sustain.ui.stress;

import java.util.Optional;
import java.util.random.RandomGenerator;
import org.sustain.planning.StressTest;
import org.sustain.project.Project;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/** Reruns the stress test with other seeds and inputs. */
public final class StressTestMonkey extends Monkey {
  private final StressTestViewModel model;

  public StressTestMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new StressTestViewModel(workspace);
    model.runs().set(StressTest.Trial.FEWEST_RUNS);
  }

  @Override
  public void act() {
    doOneOf(model::nextSeed, () -> typeInto(model.fields()));
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    return answer(model.live(), shown -> shown.test().plan().project());
  }
}
