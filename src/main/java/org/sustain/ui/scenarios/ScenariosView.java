package org.sustain.ui.scenarios;

import javafx.scene.layout.StackPane;
import org.sustain.ui.session.Workspace;

/** The plans kept under a name, side by side. */
public final class ScenariosView extends StackPane {
  public ScenariosView(Workspace workspace) {}
}
