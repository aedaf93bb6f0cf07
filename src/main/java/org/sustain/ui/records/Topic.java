package org.sustain.ui.records;

/** The tabs of the Records page, in the order of the work. */
enum Topic {
  TABLE("Table"),
  FIT("Fit"),
  SURVIVAL("Survival"),
  RESIDUALS("Residuals"),
  WEAR("Wear paths"),
  BACKTEST("Back-test"),
  FLEET("In service");

  private final String title;

  Topic(String title) {
    this.title = title;
  }

  String title() {
    return title;
  }
}
