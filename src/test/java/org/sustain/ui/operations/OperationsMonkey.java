package org.sustain.ui.operations;

import java.util.random.RandomGenerator;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Workspace;

/** Adds operations, and then edits the units, their parts, the crews and the outages. */
public final class OperationsMonkey extends Monkey {
  private final OperationsViewModel model;
  private final UnitsViewModel fleet;

  public OperationsMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new OperationsViewModel(workspace);
    fleet = new UnitsViewModel(workspace);
  }

  @Override
  public void act() {
    if (document.project().operations().isEmpty()) {
      model.addOperations();
      return;
    }
    doOneOf(
        fleet::add,
        () -> fleet.delete(rowOf(fleet.units())),
        () -> rowOf(fleet.units()).forEach(fleet::select),
        () -> typeInto(fleet.units()),
        () -> typeInto(fleet.parts()),
        () -> typeInto(OperationsViewModel.fields()),
        model::addOutage,
        () -> model.deleteOutages(rowOf(model.outages())),
        () -> typeInto(model.outages()));
  }
}
