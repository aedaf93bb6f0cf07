package org.sustain.ui.session;

/** The tabs that have a line in the View menu and a key of their own, as the pages do. */
public enum Section {
  STRESS_TEST(Page.PLAN, "Stress test"),
  SCENARIOS(Page.PLAN, "Scenarios"),
  UNITS(Page.SYSTEM, "Units");

  private final Page page;
  private final String title;

  Section(Page page, String title) {
    this.page = page;
    this.title = title;
  }

  public Page page() {
    return page;
  }

  public String title() {
    return title;
  }
}
