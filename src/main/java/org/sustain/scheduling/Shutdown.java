package org.sustain.scheduling;

import java.util.List;

/** One stop of the system, with its jobs in position order. */
public record Shutdown(double time, List<Job> jobs) {
  /** One job: on which position, when it was due, and whether it takes a new part. */
  public record Job(int position, double due, boolean replacement) {}

  public Shutdown {
    jobs = List.copyOf(jobs);
  }
}
