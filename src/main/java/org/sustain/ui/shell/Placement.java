package org.sustain.ui.shell;

import static java.util.stream.Collectors.joining;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;

/** Where the window was left: its bounds when not maximised, and whether it was. */
record Placement(Rectangle2D bounds, boolean maximised) {
  /** Reads what {@link #text} wrote, and nothing else. */
  static Optional<Placement> parse(String text) {
    if (!text.matches("(-?\\d{1,6} ){2}(\\d{1,6} ){2}(true|false)")) {
      return Optional.empty();
    }
    int[] numbers = Stream.of(text.split(" ", -1)).limit(4).mapToInt(Integer::parseInt).toArray();
    return Optional.of(
        new Placement(
            new Rectangle2D(numbers[0], numbers[1], numbers[2], numbers[3]),
            text.endsWith("true")));
  }

  /** A window of this size that has not been on any screen yet. */
  static Placement nowhere(Dimension2D size) {
    return new Placement(
        new Rectangle2D(Integer.MIN_VALUE, Integer.MIN_VALUE, size.getWidth(), size.getHeight()),
        false);
  }

  String text() {
    return DoubleStream.of(
                bounds.getMinX(), bounds.getMinY(), bounds.getWidth(), bounds.getHeight())
            .mapToObj(number -> Math.round(number) + " ")
            .collect(joining())
        + maximised;
  }

  /**
   * The bounds, wholly on the screen that holds most of them; if none holds any, in the middle of
   * the first.
   */
  Rectangle2D on(List<Rectangle2D> screens, Dimension2D least) {
    Optional<Rectangle2D> home =
        screens.stream()
            .filter(screen -> shared(screen) > 0)
            .max(Comparator.comparingDouble(this::shared));
    Rectangle2D screen = home.orElse(screens.get(0));
    double width = Math.min(screen.getWidth(), Math.max(least.getWidth(), bounds.getWidth()));
    double height = Math.min(screen.getHeight(), Math.max(least.getHeight(), bounds.getHeight()));
    double spareX = screen.getWidth() - width;
    double spareY = screen.getHeight() - height;
    double x =
        home.isEmpty()
            ? spareX / 2
            : Math.max(0, Math.min(spareX, bounds.getMinX() - screen.getMinX()));
    double y =
        home.isEmpty()
            ? spareY / 2
            : Math.max(0, Math.min(spareY, bounds.getMinY() - screen.getMinY()));
    return new Rectangle2D(screen.getMinX() + x, screen.getMinY() + y, width, height);
  }

  private double shared(Rectangle2D screen) {
    double across =
        Math.min(bounds.getMaxX(), screen.getMaxX()) - Math.max(bounds.getMinX(), screen.getMinX());
    double down =
        Math.min(bounds.getMaxY(), screen.getMaxY()) - Math.max(bounds.getMinY(), screen.getMinY());
    return Math.max(0, across) * Math.max(0, down);
  }
}
