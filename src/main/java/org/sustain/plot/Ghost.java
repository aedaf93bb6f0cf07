package org.sustain.plot;

import java.util.List;
import java.util.stream.Stream;

/** An earlier chart's marks, drawn faintly under the present ones for before and after. */
public final class Ghost implements Layer {
  private static final int OPACITY = 0x6C;

  private final List<Layer> layers;

  private Ghost(List<Layer> layers) {
    this.layers = layers;
  }

  /**
   * The chart over a ghost of the earlier one, with room for both. Where their axes mean different
   * things there is nothing to compare, and the chart is returned as it is.
   */
  public static <T> Chart<T> under(Chart<T> chart, Chart<?> before) {
    if (!alike(chart.x(), before.x()) || !alike(chart.y(), before.y())) {
      return chart;
    }
    Layer ghost = new Ghost(before.layers().stream().filter(Ghost::isOutline).toList());
    return new Chart<>(
        chart.title(),
        covering(chart.x(), before.x()),
        covering(chart.y(), before.y()),
        Stream.concat(Stream.of(ghost), chart.layers().stream()).toList(),
        chart.probes());
  }

  @Override
  public String label() {
    return "Before";
  }

  @Override
  public void draw(Frame frame, Brush brush) {
    layers.forEach(layer -> layer.draw(frame, faded(brush)));
  }

  @Override
  public void drawKey(Brush brush, double x, double y) {
    faded(brush).segment(x - 8, y, x + 8, y, new Surface.Pen(brush.colour(Ink.ACCENT), 2.5, false));
  }

  private static Brush faded(Brush brush) {
    return new Brush(new Faded(brush.surface(), brush.colour(Ink.BACKGROUND)), brush.theme());
  }

  /**
   * Whether the layer belongs in a ghost. Shading, clouds of points and text would hide the present
   * chart.
   */
  private static boolean isOutline(Layer layer) {
    return Stream.of(Bands.class, Ribbon.class, Cloud.class, Labels.class, LimitLine.class)
        .noneMatch(kind -> kind.isInstance(layer));
  }

  private static boolean alike(Axis one, Axis other) {
    if (one instanceof RowAxis) {
      return one.equals(other);
    }
    return one.getClass().equals(other.getClass())
        && one.title(one.extent()).equals(other.title(other.extent()));
  }

  private static Axis covering(Axis axis, Axis other) {
    Range extent = axis.extent().joined(other.extent());
    if (axis instanceof NumberAxis numbers) {
      return new NumberAxis(numbers.title(), extent, numbers.notation());
    }
    return axis instanceof NinesAxis nines ? new NinesAxis(nines.title(), extent) : axis;
  }

  /** Fades every shape, keeping the holes in rings, and leaves out text and images. */
  private record Faded(Surface surface, int background) implements Surface {
    private int fade(int colour) {
      return colour == background
          ? colour
          : ((colour >>> 24) * OPACITY / 0xFF) << 24 | (colour & 0xFFFFFF);
    }

    @Override
    public void stroke(double[] xs, double[] ys, int count, Pen pen) {
      surface.stroke(xs, ys, count, new Pen(fade(pen.colour()), pen.width(), pen.dashed()));
    }

    @Override
    public void fillPolygon(double[] xs, double[] ys, int colour) {
      surface.fillPolygon(xs, ys, fade(colour));
    }

    @Override
    public void fillBox(Box box, int colour) {
      surface.fillBox(box, fade(colour));
    }

    @Override
    public void fillDisc(double x, double y, double radius, int colour) {
      surface.fillDisc(x, y, radius, fade(colour));
    }

    @Override
    public void text(String text, double x, double y, Type type, int colour, boolean upright) {
      // Old figures beside new ones would be misread.
    }

    @Override
    public double textWidth(String text, Type type) {
      return surface.textWidth(text, type);
    }

    @Override
    public void image(Box box, int[] pixels, int width) {
      // A ghost leaves images out, since they cannot be drawn as an outline.
    }

    @Override
    public double density() {
      return surface.density();
    }

    @Override
    public void clipped(Box box, Runnable drawing) {
      surface.clipped(box, drawing);
    }
  }
}
