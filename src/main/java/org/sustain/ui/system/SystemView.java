package org.sustain.ui.system;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.TabPane;
import javafx.scene.layout.BorderPane;
import org.sustain.project.Place;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.operations.UnitsTab;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Workspace;

/** What is fitted where: the layout that every unit has, and the parts now in each unit. */
public final class SystemView extends BorderPane implements Editor {
  private final LayoutTab layout;
  private final UnitsTab units;
  private final TabPane tabs;

  public SystemView(Workspace workspace, Node spreadsheetTools) {
    layout = new LayoutTab(workspace);
    units = new UnitsTab(workspace, spreadsheetTools);
    tabs = Nodes.tabs(layout, units);
    setCenter(
        Editor.layout(
            Page.SYSTEM,
            "What is fitted where, and how old it is. Blocks in series must all work; in parallel,"
                + " one is enough.",
            List.of(),
            tabs));
    Nodes.follow(layout.selectedProperty(), is -> setRight(is ? layout.panel() : null));
    workspace.onTurnTo(Section.UNITS, () -> tabs.getSelectionModel().select(units));
  }

  @Override
  public void reveal(Place place) {
    boolean ofUnits = place.steps().get(0).equals(Focus.OPERATIONS.place().steps().get(0));
    tabs.getSelectionModel().select(ofUnits ? units : layout);
    // A tab that was out of sight has no size yet, and so could not scroll to the place.
    applyCss();
    layout();
    if (ofUnits) {
      units.reveal(place);
    } else {
      layout.reveal(place);
    }
  }
}
