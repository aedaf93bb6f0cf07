package org.sustain.strategy;

import org.sustain.operations.Line;
import org.sustain.text.Figures;

/** Numbers that a planner would write down. */
public final class Rounding {
  private Rounding() {}

  /** Two digits, or a last digit of 5 where the first is 1: 740, 1,250, 2,900. */
  public static double age(double age) {
    return onGrid(age, 0.5);
  }

  /** As {@link #age}, but never upward. */
  static double ageAtMost(double age) {
    return onGrid(age, 1e-9);
  }

  static Line line(Line line) {
    return new Line(
        line.source(),
        line.stock(),
        age(line.orderAge()),
        age(line.maintainEvery()),
        age(line.replaceAt()),
        Math.rint(line.window() * 20) / 20);
  }

  private static double onGrid(double age, double lift) {
    if (age == 0 || age == Line.NEVER) {
      return age;
    }
    double power = Math.pow(10, Math.floor(Math.log10(age)));
    double step = power / (age < 2 * power ? 20 : 10);
    return Figures.rounded(Math.floor(age / step + lift) * step, 3);
  }
}
