package org.sustain.ui.suppliers;

import java.util.random.RandomGenerator;
import org.sustain.ui.session.Monkey;
import org.sustain.ui.session.Workspace;

/** Adds, edits and deletes suppliers and their offers. */
public final class SuppliersMonkey extends Monkey {
  private final SuppliersViewModel model;

  public SuppliersMonkey(Workspace workspace, RandomGenerator random) {
    super(workspace, random);
    model = new SuppliersViewModel(workspace);
  }

  @Override
  public void act() {
    doOneOf(
        model::addSupplier,
        () -> rowOf(model.offers()).forEach(model::addOffer),
        () -> model.remove(rowOf(model.offers())),
        () -> model.deleteSuppliers(rowOf(model.suppliers())),
        () -> typeInto(model.suppliers()),
        () -> typeInto(model.offers()));
  }
}
