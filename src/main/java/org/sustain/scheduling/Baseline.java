package org.sustain.scheduling;

import org.sustain.progress.Progress;

/** The report's baseline: stop when the first job is due, and do what falls due meanwhile. */
public final class Baseline {
  private Baseline() {}

  /**
   * Each shutdown takes every job due no later than the smallest (due + duration).
   *
   * @throws LimitConflict if the hard limits cannot be met
   */
  public static Schedule solve(ScheduleProblem problem, Progress progress) {
    Agenda agenda = new Agenda(problem, new PositionOrder(problem));
    while (!agenda.waiting().isEmpty()) {
      progress.report("Scheduling the baseline", agenda.fractionDone());
      double end = Double.POSITIVE_INFINITY;
      int count = 0;
      for (Agenda.Entry entry : agenda.waiting()) {
        if (entry.target() > end) {
          break;
        }
        end = Math.min(end, entry.target() + entry.work().duration());
        count++;
      }
      agenda.hold(count, agenda.waiting().get(0).target());
    }
    return agenda.schedule();
  }
}
