package org.sustain.operations;

import org.sustain.sampling.KeyedRandom;

/** What the pieces of an engine share during one run: its clock, its luck and its books. */
final class Run {
  final Model model;
  final Tally tally;
  final KeyedRandom random = new KeyedRandom();
  final double instant;

  Journal journal = Journal.NONE;

  /** {@link Journal#wantsDetail}, asked once for the run. */
  boolean detailed;

  double now;

  /** Counts the instants, so that earlier and later can be compared exactly. */
  int instants;

  /** Whether nothing fails, all wear is usual and every lead time is its mean. */
  boolean calm;

  /** Whether the accounts get their expected failures, which takes a little longer. */
  boolean countsHazard;

  Run(Model model) {
    this.model = model;
    tally = new Tally(model.operation);
    instant = model.instant;
  }
}
