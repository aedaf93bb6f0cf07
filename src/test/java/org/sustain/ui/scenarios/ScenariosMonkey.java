package org.sustain.ui.scenarios;

import java.util.random.RandomGenerator;
import javafx.beans.value.ObservableValue;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Workspace;

/** Keeps, compares, restores and deletes scenarios. */
public final class ScenariosMonkey extends Monkey {
  private final ScenariosViewModel model;

  public ScenariosMonkey(
      Workspace workspace, RandomGenerator random, ObservableValue<Boolean> wanted) {
    super(workspace, random);
    model = new ScenariosViewModel(workspace, wanted);
  }

  @Override
  public void act() {
    int row = random.nextInt(model.names().get().size());
    if (model.chosen().get() == ScenariosViewModel.CURRENT) {
      model.keep();
    } else {
      doOneOf(
          model::keep,
          model::restore,
          model::delete,
          () -> model.choose(row),
          () -> model.compareWith(row));
    }
  }
}
