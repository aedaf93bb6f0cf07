package org.sustain.project;

import java.util.List;

/** The input cannot be used as it stands. This is the user's to fix, not a fault in Sustain. */
public sealed class Refusal extends RuntimeException permits MissingInputs {
  private final List<Problem> problems;

  public Refusal(List<Problem> problems) {
    super(problems.get(0).sentence());
    this.problems = List.copyOf(problems);
  }

  public Refusal(Place place, String message) {
    this(List.of(new Problem(place, message)));
  }

  /** A refusal of the input as a whole. */
  public Refusal(String message) {
    this(Place.PROJECT, message);
  }

  public List<Problem> problems() {
    return problems;
  }
}
