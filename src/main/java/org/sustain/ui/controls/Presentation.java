package org.sustain.ui.controls;

import java.util.function.Consumer;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableBooleanValue;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;

/** How a window is shown to a room. Any node can follow it through the scene that it is in. */
public final class Presentation {
  /** A screen is magnified until about this much of the window fills it. */
  private static final Dimension2D SEEN = new Dimension2D(912, 512);

  private static final double BOLDER = 1.5;

  /**
   * The presentation settings that a node draws itself by.
   *
   * @param weight multiplies the width of lines, beyond the zoom
   * @param ghost 0 for none, and a new number each time that one is kept
   */
  record Look(double zoom, double weight, boolean tables, int ghost) {
    static final Look USUAL = new Look(1, 1, true, 0);
  }

  private final BooleanProperty on = new SimpleBooleanProperty();
  private final BooleanProperty tables = new SimpleBooleanProperty();
  private final BooleanProperty ghost = new SimpleBooleanProperty();
  private final ObjectProperty<Look> look = new SimpleObjectProperty<>(Look.USUAL);
  private int ghosts;

  /** Whether the window is magnified for a projector. */
  public BooleanProperty on() {
    return on;
  }

  /** Whether the tables under charts stay while presenting. */
  public BooleanProperty tables() {
    return tables;
  }

  /** Switching it on makes every chart keep what it shows, under whatever it shows next. */
  public BooleanProperty ghost() {
    return ghost;
  }

  /**
   * A scene of the content, which lays itself out in less room and is magnified while presenting.
   */
  public Scene stage(Region content) {
    Scale scale = new Scale();
    content.getTransforms().add(scale);
    Pane root =
        new Pane(content) {
          @Override
          protected void layoutChildren() {
            content.resizeRelocate(0, 0, getWidth() / scale.getX(), getHeight() / scale.getX());
          }
        };
    Scene scene = new Scene(new Pane());
    scene.getProperties().put(Presentation.class, this);
    scene.setRoot(root);
    ghost.addListener((property, before, now) -> ghosts++);
    Runnable update =
        () -> {
          double fit =
              Math.min(root.getWidth() / SEEN.getWidth(), root.getHeight() / SEEN.getHeight());
          double zoom = on.get() ? Math.max(1, fit) : 1;
          scale.setX(zoom);
          scale.setY(zoom);
          root.pseudoClassStateChanged(PseudoClass.getPseudoClass("presenting"), on.get());
          look.set(
              new Look(
                  zoom,
                  on.get() ? BOLDER : 1,
                  !on.get() || tables.get(),
                  ghost.get() ? ghosts : 0));
          root.requestLayout();
        };
    Stream.<ObservableValue<?>>of(on, tables, ghost, root.widthProperty(), root.heightProperty())
        .forEach(value -> value.addListener((property, before, now) -> update.run()));
    return scene;
  }

  /** Hides the table while presenting, to give its chart the room. */
  public static <N extends Node> N makingWay(N table) {
    return makingWay(table, new SimpleBooleanProperty(true));
  }

  /** Hides the node while presenting, as a table is hidden, but only while its room is needed. */
  public static <N extends Node> N makingWay(N node, ObservableBooleanValue needed) {
    BooleanProperty presenting = new SimpleBooleanProperty();
    follow(node, look -> presenting.set(!look.tables()));
    return Nodes.shownWhile(presenting.and(needed).not(), node);
  }

  /** Tells the listener of the look as the node joins a presentable scene, and of each change. */
  static void follow(Node node, Consumer<Look> listener) {
    node.sceneProperty()
        .flatMap(
            scene ->
                scene.getProperties().get(Presentation.class) instanceof Presentation found
                    ? found.look
                    : null)
        .addListener(
            (property, before, now) -> {
              if (now != null) {
                listener.accept(now);
              }
            });
  }
}
