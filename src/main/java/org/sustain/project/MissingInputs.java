package org.sustain.project;

import java.util.List;

/** The project is sound, but lacks inputs that this analysis needs. */
public final class MissingInputs extends Refusal {
  public MissingInputs(List<Problem> problems) {
    super(problems);
  }
}
