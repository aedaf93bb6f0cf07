package org.sustain.ui.strategy;

import java.util.List;
import java.util.stream.IntStream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.sustain.text.Figures;
import org.sustain.ui.controls.Nodes;

/** The cautions at the foot of the page. Only the first takes room until the rest are asked for. */
final class CautionList extends VBox {
  private static final double MOST_HEIGHT = 190;

  private final VBox lines = new VBox(4);
  private final ScrollPane scroll = Nodes.scrolling(lines);
  private List<Caution> cautions = List.of();
  private boolean open;

  CautionList() {
    setId("cautions");
    scroll.minHeightProperty().bind(Bindings.min(lines.heightProperty().add(2), MOST_HEIGHT));
    scroll.prefHeightProperty().bind(scroll.minHeightProperty());
    getChildren().add(scroll);
    setMinHeight(USE_PREF_SIZE);
    Nodes.shownWhile(Bindings.isNotEmpty(lines.getChildren()), this);
  }

  void show(List<Caution> next) {
    boolean same = texts(next).equals(texts(cautions));
    cautions = next;
    if (!same) {
      build();
    }
  }

  private static List<String> texts(List<Caution> cautions) {
    return cautions.stream().map(Caution::text).toList();
  }

  private void build() {
    lines
        .getChildren()
        .setAll(
            IntStream.range(0, open ? cautions.size() : Math.min(1, cautions.size()))
                .mapToObj(this::line)
                .toList());
  }

  private Node line(int index) {
    Caution caution = cautions.get(index);
    HBox line = Nodes.styled(new HBox(12, Nodes.grown(Nodes.note(caution.text()))), "caution");
    caution
        .remedy()
        .ifPresent(
            remedy ->
                line.getChildren()
                    .add(
                        link(
                            remedy.label(),
                            () -> cautions.get(index).remedy().orElseThrow().action().run())));
    if (index == 0 && cautions.size() > 1) {
      line.getChildren()
          .add(
              Nodes.named(
                  "more-notes",
                  link(
                      open ? "Show fewer" : Figures.count(cautions.size() - 1, "more note"),
                      () -> {
                        open = !open;
                        build();
                      })));
    }
    return line;
  }

  private static Hyperlink link(String label, Runnable action) {
    Hyperlink link = new Hyperlink(label);
    link.setMinWidth(USE_PREF_SIZE);
    link.setOnAction(event -> action.run());
    return link;
  }
}
