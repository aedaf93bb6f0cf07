package org.sustain.ui.triggers;

import java.util.Optional;
import org.sustain.charts.DriverCharts;
import org.sustain.charts.Spot;
import org.sustain.planning.PolicyOption;
import org.sustain.plot.Chart;
import org.sustain.text.Table;
import org.sustain.triggers.Trigger;

/** What one tab of the page shows. Only the tab in view is worked out. */
sealed interface TabContent {
  /** The tabs, in order. */
  enum Tab {
    FRONTIER("Frontier"),
    EFFECTS("Effect of wear"),
    SENSITIVITY("Sensitivity"),
    CONDITIONS("Conditions"),
    POLICIES("Policies"),
    UNCERTAINTY("Uncertainty"),
    IN_SERVICE("In service");

    final String title;

    Tab(String title) {
      this.title = title;
    }
  }

  /** With no triggers there is no frontier. */
  record Choosing(Optional<Chart<Spot>> frontier, Chart<Spot> reliability, Table<Trigger> table)
      implements TabContent {}

  record Effects(Optional<Chart<Spot>> frontier, Chart<Spot> moved, Table<Trigger> table)
      implements TabContent {}

  record Sensitivity(Chart<Spot> sensitivity, Chart<Spot> slope, Optional<Chart<Spot>> losses)
      implements TabContent {}

  record Conditions(Chart<Spot> paths, DriverCharts charts) implements TabContent {
    Conditions(DriverCharts charts) {
      this(charts.paths(), charts);
    }
  }

  record Policies(Chart<Integer> chart, Table<PolicyOption> table) implements TabContent {}

  record Uncertain(Chart<Spot> band, Table<Trigger> table) implements TabContent {}

  record InService(Chart<Spot> chart, Table<Trigger> table) implements TabContent {}

  /** The component is fitted nowhere, so nothing of it is in service. */
  record Unfitted() implements TabContent {}
}
