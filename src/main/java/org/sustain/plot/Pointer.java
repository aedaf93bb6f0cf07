package org.sustain.plot;

import java.util.Optional;

/**
 * Where the pointer is on a chart.
 *
 * @param pick what a click there would choose
 */
public record Pointer<T>(Frame frame, double pixelX, double pixelY, Optional<T> pick) {
  /** The value under the pointer, held within what is in view. */
  public double x() {
    return frame
        .view()
        .x()
        .at(Math.max(0, Math.min(1, (pixelX - frame.area().left()) / frame.area().width())));
  }

  public double y() {
    return frame
        .view()
        .y()
        .at(Math.max(0, Math.min(1, (frame.area().bottom() - pixelY) / frame.area().height())));
  }

  /** How many pixels sideways the pointer is from this value. */
  public double fromX(double value) {
    return Math.abs(frame.x(value) - pixelX);
  }

  public double fromY(double value) {
    return Math.abs(frame.y(value) - pixelY);
  }
}
