package org.sustain.project;

/** Something wrong or missing. The message gives the value, the rule and the fix. */
public record Problem(Place place, String message) {
  /** The message with its subject, for a reader who never sees the file. */
  public String sentence() {
    return place.subject().isEmpty() ? message : place.subject() + ": " + message;
  }
}
