package org.sustain.ui.controls;

import javafx.geometry.Point2D;
import javafx.scene.SnapshotParameters;
import javafx.scene.canvas.Canvas;
import javafx.scene.image.Image;
import javafx.scene.layout.Region;
import javafx.scene.transform.Scale;
import org.sustain.plot.Surface;

/** A canvas that stays sharp when the window is magnified. Its own coordinates are unmagnified. */
final class Sheet extends Region {
  private final Canvas canvas = new Canvas();
  private final CanvasSurface surface = new CanvasSurface(canvas);
  private final Scale shrink = new Scale();

  Sheet() {
    canvas.getTransforms().add(shrink);
    canvas.setManaged(false);
    canvas.setMouseTransparent(true);
    getChildren().add(canvas);
    setManaged(false);
  }

  Surface surface() {
    return surface;
  }

  /** Takes this size, inside a border of one pixel. */
  void fit(double width, double height, Presentation.Look look) {
    double zoom = look.zoom();
    resizeRelocate(1, 1, width, height);
    canvas.setWidth(Math.rint(width * zoom));
    canvas.setHeight(Math.rint(height * zoom));
    shrink.setX(1 / zoom);
    shrink.setY(1 / zoom);
    // On whole pixels of the screen, or everything would be slightly blurred.
    Point2D corner = localToScene(0, 0);
    canvas.setTranslateX((Math.rint(corner.getX()) - corner.getX()) / zoom);
    canvas.setTranslateY((Math.rint(corner.getY()) - corner.getY()) / zoom);
    surface.magnify(zoom, look.weight());
  }

  /** Draws everything at this share of its size, until the next {@link #fit}. */
  void reduce(double scale, Presentation.Look look) {
    surface.magnify(look.zoom() * scale, look.weight());
  }

  void clear() {
    surface.clear();
  }

  Image picture() {
    SnapshotParameters sharp = new SnapshotParameters();
    sharp.setTransform(new Scale(1 / shrink.getX(), 1 / shrink.getY()));
    return canvas.snapshot(sharp, null);
  }
}
