package org.sustain.project;

import org.sustain.text.Internal;

/** Where a value came from. */
@Internal
public enum Origin {
  RECORDS("From your records"),
  TYPED("Typed"),
  ASSUMED("Assumed");

  private final String label;

  Origin(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
