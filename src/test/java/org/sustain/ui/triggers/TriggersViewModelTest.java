package org.sustain.ui.triggers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sustain.storage.Sample;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class TriggersViewModelTest {
  private final Workspace workspace =
      new Workspace(new ScriptedDialogs().immediateServices(), Sample.REPORT_ENGINE.project());
  private final TriggersViewModel model = new TriggersViewModel(workspace);

  @Test
  void aPickMovesTheLaterTriggersAndCanBeReset() {
    double second = shown().life().triggers().get(1).time();

    model.pick(400.2);

    assertThat(shown().summary().headline()).isEqualTo("Maintain Engine at 400 flight hours.");
    assertThat(shown().life().triggers().get(1).time()).isLessThan(second);
    model.resetPicks();
    assertThat(workspace.document().unsaved().get()).isFalse();
  }

  @Test
  void theArrowsWalkTheFrontierOfTheTriggerInViewAndStopAtItsPeak() {
    model.showTrigger(3);

    IntStream.range(0, 60).forEach(i -> model.step(1));

    assertThat(workspace.document().project().decisions().picksFor("engine")).containsOnlyKeys(3);
    assertThat(shown().trigger().time()).isCloseTo(659.16, within(0.1));
  }

  private TriggersViewModel.Shown shown() {
    return model.live().current().orElseThrow();
  }
}
