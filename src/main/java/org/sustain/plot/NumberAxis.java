package org.sustain.plot;

import java.text.DecimalFormat;
import java.util.ArrayList;
import java.util.List;
import org.sustain.text.Figures;

/** A linear axis with round ticks. */
public record NumberAxis(String title, Range extent, Notation notation) implements Axis {
  private static final double DEEPEST_ZOOM = 1e-6;
  private static final List<String> THOUSANDS = List.of("", "k", "M", "bn");

  /** How tick values are written. */
  public enum Notation {
    PLAIN,
    /** With k, M or bn. */
    COMPACT,
    /** A share from 0 to 1, as a percentage. */
    PERCENT
  }

  public NumberAxis(String title, Range extent) {
    this(title, extent, Notation.PLAIN);
  }

  @Override
  public Range home(double pixels) {
    return extent;
  }

  @Override
  public Range zoom(Range shown, double factor, double about) {
    Range zoomed = shown.zoomed(factor, about).inside(extent);
    double least = Math.max(extent.length() * DEEPEST_ZOOM, Math.abs(shown.start()) * 1e-12);
    return factor > 1 && zoomed.length() < least ? shown : zoomed;
  }

  @Override
  public List<Tick> ticks(Range shown, int most) {
    double step = Figures.roundStep(shown.length() / Math.max(2, most));
    double largest = Math.max(Math.abs(shown.start()), Math.abs(shown.end()));
    double first = Math.ceil(shown.low() / step - 1e-9);
    List<Tick> ticks = new ArrayList<>();
    for (int i = 0; i <= most + 2 && (first + i) * step <= shown.high() + step * 1e-9; i++) {
      double value = (first + i) * step + 0.0;
      ticks.add(new Tick(value, label(value, step, largest)));
    }
    return ticks;
  }

  @Override
  public String title(Range shown) {
    return title;
  }

  private String label(double value, double step, double largest) {
    if (notation == Notation.PERCENT) {
      return decimal(100 * value, 100 * step) + "%";
    }
    if (largest >= 1e12 || largest < 1e-5) {
      int digits = (int) (Math.floor(Math.log10(largest)) - Math.floor(Math.log10(step)));
      return value == 0
          ? "0"
          : new DecimalFormat("0." + "#".repeat(Math.max(1, digits)) + "E0").format(value);
    }
    int thousands =
        notation == Notation.COMPACT && largest >= 1e4 ? (int) Math.log10(largest) / 3 : 0;
    double unit = Math.pow(1000, thousands);
    return value == 0 ? "0" : decimal(value / unit, step / unit) + THOUSANDS.get(thousands);
  }

  private static String decimal(double value, double step) {
    return Figures.fixed(value, Math.max(0, (int) -Math.floor(Math.log10(step) + 1e-9)));
  }
}
