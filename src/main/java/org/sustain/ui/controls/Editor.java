package org.sustain.ui.controls;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.project.Place;
import org.sustain.ui.session.Page;

/** A page that edits the project, and can show the user any place that it edits. */
public interface Editor {
  void reveal(Place place);

  /** A page's title and purpose, over its tools and its body. */
  static VBox layout(Page page, String purpose, List<Node> tools, Node body) {
    HBox bar = new HBox(8);
    bar.getChildren().addAll(tools);
    bar.setAlignment(Pos.CENTER_LEFT);
    VBox column =
        Nodes.styled(
            new VBox(
                new VBox(4, Nodes.text(page.title(), "headline"), Nodes.text(purpose, "detail"))),
            "answer",
            "editor");
    if (!tools.isEmpty()) {
      column.getChildren().add(bar);
    }
    column.getChildren().add(Nodes.grown(body));
    column.setMinSize(0, 0);
    return column;
  }

  /** The scrolling panel at the right of a page. */
  static ScrollPane sidePanel(Node... content) {
    return Nodes.styled(Nodes.scrolling(Nodes.styled(new VBox(content), "inputs")), "side-panel");
  }
}
