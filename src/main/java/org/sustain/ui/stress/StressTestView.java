package org.sustain.ui.stress;

import javafx.scene.layout.StackPane;
import org.sustain.ui.session.Workspace;

/** How the plan fares when failures and deliveries are left to chance. */
public final class StressTestView extends StackPane {
  public StressTestView(Workspace workspace) {}
}
