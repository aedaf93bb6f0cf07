package org.sustain.plot;

import java.util.Optional;
import java.util.function.IntFunction;

/** Points that show a read-out when the pointer comes within {@code reach} pixels of them. */
public record Probe<T>(Points points, double reach, IntFunction<Reading<T>> reading) {
  Optional<Hit<T>> hit(Frame frame, double x, double y) {
    Box visible = frame.area().grown(1);
    int nearest = -1;
    double least = reach * reach;
    for (int index = 0; index < points.size(); index++) {
      double pointX = frame.x(points.x(index));
      if (Math.abs(pointX - x) <= reach) {
        double pointY = frame.y(points.y(index));
        double distance = (pointX - x) * (pointX - x) + (pointY - y) * (pointY - y);
        if (distance < least && visible.contains(pointX, pointY)) {
          least = distance;
          nearest = index;
        }
      }
    }
    return nearest < 0
        ? Optional.empty()
        : Optional.of(
            new Hit<>(
                frame.x(points.x(nearest)), frame.y(points.y(nearest)), reading.apply(nearest)));
  }
}
