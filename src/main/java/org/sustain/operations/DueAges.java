package org.sustain.operations;

/**
 * The ages at which a part's next jobs fall due and their windows open. A component's parts share
 * one of these. A part has its own only if it is monitored or pinned, as its ages then differ.
 */
final class DueAges {
  /** The use that it takes to gain one unit of the age that the strategy goes by. */
  double pace = 1;

  double claimAt;
  double replaceAt;
  double replaceFrom;

  /** These two count from the last maintenance. */
  double interval;

  double intervalFrom;

  /** Whether the next job is being kept back for a pin, and whether the pin has come for it. */
  boolean held;

  boolean pinned;

  /** Whether the job has fallen due on the date that it was issued with. */
  boolean issued;

  /** Takes the ages from the strategy's line. */
  void follow(Line line) {
    double early = 1 - line.window();
    claimAt = line.claimAge() * pace;
    replaceAt = line.replaceAt() * pace;
    replaceFrom = replaceAt * early;
    interval = line.maintainEvery() * pace;
    intervalFrom = interval * early;
    held = false;
    pinned = false;
    issued = false;
  }

  /** Keeps both jobs back until a pin comes. */
  void hold() {
    held = true;
    replaceAt = Line.NEVER;
    replaceFrom = Line.NEVER;
    interval = Line.NEVER;
    intervalFrom = Line.NEVER;
  }
}
