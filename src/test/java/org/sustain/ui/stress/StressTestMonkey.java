package org.sustain.ui.stress;

import java.util.Optional;
import java.util.random.RandomGenerator;
import javafx.beans.value.ObservableValue;
import org.sustain.planning.StressTest;
import org.sustain.project.Project;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Workspace;

/** Reruns the stress test with other seeds . */
public final class StressTestMonkey extends Monkey {
  private final StressTestViewModel model;

  public StressTestMonkey(
      Workspace workspace, RandomGenerator random, ObservableValue<Boolean> wanted) {
    super(workspace, random);
    model = new StressTestViewModel(workspace, wanted);
    model.runs().set(StressTest.Trial.FEWEST_RUNS);
  }

  @Override
  public void act() {
    model.nextSeed();
  }

  @Override
  public Optional<Outcome<Project>> answer() {
    return answer(model.live(), shown -> shown.test().plan().project());
  }
}
