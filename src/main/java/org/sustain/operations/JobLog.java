package org.sustain.operations;

/** Tells a journal of each job, with why it starts and since when it was wanted. */
final class JobLog {
  private final Run run;

  /** By unit and slot, when its part last fell due for a maintenance, and last needed a spare. */
  private double[][] maintenanceWantedAt = {};

  private double[][] replacementWantedAt = {};

  JobLog(Run run) {
    this.run = run;
  }

  /** Makes room at the first run that needs it, as most engines never play one. */
  void open() {
    if (run.detailed && maintenanceWantedAt.length == 0) {
      int units = run.model.operation.units().size();
      maintenanceWantedAt = new double[units][run.model.itemOf.length];
      replacementWantedAt = new double[units][run.model.itemOf.length];
    }
  }

  void wantsMaintenance(Part part) {
    maintenanceWantedAt[part.unit.index][part.slot] = run.now;
  }

  void wantsReplacement(Part part) {
    replacementWantedAt[part.unit.index][part.slot] = run.now;
  }

  /** For a part whose job is starting, while it still shows the state that it was in. */
  void started(Part part, double end) {
    int dueState = part.replacing ? JobBoard.REPLACE_DUE : JobBoard.MAINTAIN_DUE;
    boolean due = (part.posted & (1 << dueState)) != 0;
    double wantedAt =
        (part.replacing ? replacementWantedAt : maintenanceWantedAt)[part.unit.index][part.slot];
    run.journal.started(
        new Journal.Job(
            part.unit.index,
            run.model.positionOf[part.slot],
            part.replacing,
            reason(part, due),
            due || !part.working ? wantedAt : run.now,
            run.now,
            end,
            part.age()));
  }

  private static Journal.Reason reason(Part part, boolean due) {
    if (!part.working) {
      return part.broken ? Journal.Reason.FAILURE : Journal.Reason.LIFE_LIMIT;
    }
    if (part.due.issued) {
      return Journal.Reason.HELD;
    }
    if (part.due.pinned) {
      return Journal.Reason.PIN;
    }
    return due ? Journal.Reason.DUE : Journal.Reason.WINDOW;
  }
}
