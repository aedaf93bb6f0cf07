package org.sustain.planning;

import java.util.ArrayList;
import java.util.List;

/** Assigns jobs to crews: each job, in order of starting, goes to the first crew that is free. */
final class Crews {
  private final List<Double> freeFrom = new ArrayList<>();

  static int needed(List<DatedPlan.Job> jobs) {
    Crews crews = new Crews();
    jobs.forEach(job -> crews.book(job.time(), job.end()));
    return crews.freeFrom.size();
  }

  /** The crew's number, from 1. */
  int book(double start, double end) {
    for (int crew = 0; crew < freeFrom.size(); crew++) {
      // The slack is for times that were rounded either side of a last digit.
      if (freeFrom.get(crew) <= start * (1 + 2e-9)) {
        freeFrom.set(crew, end);
        return crew + 1;
      }
    }
    freeFrom.add(end);
    return freeFrom.size();
  }
}
