package org.sustain.ui.components;

import java.util.List;
import java.util.random.RandomGenerator;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Workspace;

/** Adds, copies, edits and deletes components. */
public final class ComponentsMonkey extends Monkey {
  private final ComponentsViewModel model;

  public ComponentsMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new ComponentsViewModel(workspace);
  }

  @Override
  public void act() {
    List<Integer> row = rowOf(model.grid());
    if (row.isEmpty()) {
      model.add();
      return;
    }
    doOneOf(
        model::add,
        () -> model.duplicate(row),
        () -> model.delete(row),
        () -> typeInto(model.grid()),
        () -> typeInto(model.fields(any(ComponentsViewModel.SECTIONS), row)));
  }
}
