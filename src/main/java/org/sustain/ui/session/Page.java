package org.sustain.ui.session;

/** The pages of the window, in the order of the navigation. */
public enum Page {
  TRIGGERS("Triggers", "When to maintain each component"),
  SCHEDULE("Schedule", "Which jobs to group into one shutdown"),
  ACQUISITION("Acquisition", "Whom to order each part from"),
  PLAN("Plan", "Shutdowns and orders, joined");

  private final String title;
  private final String purpose;

  Page(String title, String purpose) {
    this.title = title;
    this.purpose = purpose;
  }

  public String title() {
    return title;
  }

  public String purpose() {
    return purpose;
  }
}
