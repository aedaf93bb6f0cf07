package org.sustain.reports;

import java.util.function.DoubleFunction;

/** A number that a lesson can quote, and how it is written. */
record LessonFigure(double value, DoubleFunction<String> format) {
  /** Figures this close differ only by rounding in the solvers. */
  private static final double SAME = 1e-9;

  static int compare(double a, double b) {
    return Math.abs(a - b) <= SAME * Math.min(Math.abs(a), Math.abs(b)) ? 0 : Double.compare(a, b);
  }

  String text() {
    return format.apply(value);
  }

  LessonFigure less(LessonFigure other) {
    return new LessonFigure(compare(value, other.value) == 0 ? 0 : value - other.value, format);
  }

  String changeFrom(LessonFigure start) {
    int order = compare(value, start.value);
    if (order == 0) {
      return "as at the start";
    }
    if (text().equals(start.text())) {
      return "much as at the start";
    }
    return (order > 0 ? "up from " : "down from ") + start.text();
  }
}
