package org.sustain.fitting;

/** The records cannot support an answer. The message gives the cause, the column and the fix. */
public final class NoEstimate extends RuntimeException {
  NoEstimate(String message) {
    super(message);
  }

  @Override
  public String getMessage() {
    return String.valueOf(super.getMessage());
  }
}
