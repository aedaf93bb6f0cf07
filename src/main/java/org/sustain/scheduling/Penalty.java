package org.sustain.scheduling;

import java.util.List;

/** What a schedule costs, in the four parts of Barker's objective. */
public record Penalty(double setup, double downtime, double earliness, double tardiness) {
  /** The penalty of these shutdowns, which may be a whole schedule or any part of one. */
  public static Penalty of(ScheduleProblem problem, List<Shutdown> shutdowns) {
    double downtime = 0;
    double earliness = 0;
    double tardiness = 0;
    for (Shutdown shutdown : shutdowns) {
      for (Shutdown.Job job : shutdown.jobs()) {
        RecurringJob work = problem.jobs().get(job.position());
        double shift = work.shiftPenalty(job.due(), shutdown.time());
        downtime += problem.downtimeOf(work);
        if (shutdown.time() < job.due()) {
          earliness += shift;
        } else {
          tardiness += shift;
        }
      }
    }
    return new Penalty(problem.setupPenalty() * shutdowns.size(), downtime, earliness, tardiness);
  }

  public double total() {
    return setup + downtime + earliness + tardiness;
  }

  /** The share of the baseline's penalty that this one saves: the report's percent deviation. */
  public double savingOver(Penalty baseline) {
    return baseline.total() == 0 ? 0 : 1 - total() / baseline.total();
  }
}
