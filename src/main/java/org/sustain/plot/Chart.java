package org.sustain.plot;

import java.util.List;
import java.util.Optional;

/**
 * A chart, described once for every surface. A click on it picks a {@code T}.
 *
 * @param title names it for screen readers and saved files
 * @param probes tried in order, so the first is favoured
 */
public record Chart<T>(String title, Axis x, Axis y, List<Layer> layers, List<Probe<T>> probes) {
  public Chart {
    layers = List.copyOf(layers);
    probes = List.copyOf(probes);
  }

  /** What the pointer finds at this pixel. */
  public Optional<Hit<T>> hit(Frame frame, double pixelX, double pixelY) {
    return frame.area().grown(6).contains(pixelX, pixelY)
        ? probes.stream().flatMap(probe -> probe.hit(frame, pixelX, pixelY).stream()).findFirst()
        : Optional.empty();
  }

  /** The view after zooming in by a factor, about a pixel that stays where it is. */
  public Viewport zoom(Frame frame, double factor, double pixelX, double pixelY) {
    Box area = frame.area();
    return new Viewport(
        x.zoom(frame.view().x(), factor, (pixelX - area.left()) / area.width()),
        y.zoom(frame.view().y(), factor, (area.bottom() - pixelY) / area.height()));
  }

  /** The view after dragging the picture by this many pixels. */
  public Viewport pan(Frame frame, double right, double down) {
    return new Viewport(
        frame.view().x().shifted(-right / frame.area().width()).inside(x.extent()),
        frame.view().y().shifted(down / frame.area().height()).inside(y.extent()));
  }

  /** Whether a view of the other chart makes sense for this one too. */
  public boolean sharesExtentWith(Chart<?> other) {
    return x.extent().equals(other.x.extent()) && y.extent().equals(other.y.extent());
  }
}
