package org.sustain.importing.plant;

/** What a type of work, or a word in a description, does to a part. */
public enum Work {
  FAILURE(
      "Failure", "The part failed and was replaced, unless the description speaks only of upkeep."),
  RENEWAL(
      "Planned renewal",
      "A working part was replaced, unless the description speaks only of upkeep."),
  MAINTENANCE("Maintenance", "Planned work. It renews a part only where the description says so."),
  NEITHER("Neither", "It does nothing to the part, as with an inspection.");

  private final String label;
  private final String help;

  Work(String label, String help) {
    this.label = label;
    this.help = help;
  }

  public String label() {
    return label;
  }

  public String help() {
    return help;
  }

  boolean renews() {
    return this == FAILURE || this == RENEWAL;
  }
}
