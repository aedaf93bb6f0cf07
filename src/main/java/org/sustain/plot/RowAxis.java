package org.sustain.plot;

import java.util.List;
import java.util.stream.IntStream;
import org.sustain.text.Figures;

/** A vertical axis of named rows, the first at the top. Row i is centred on the value i. */
public record RowAxis(String title, List<String> labels) implements Axis {
  private static final double LEAST_ROW_HEIGHT = 15;

  @Override
  public Range extent() {
    return rows(labels.size());
  }

  @Override
  public Range home(double pixels) {
    return rows(Math.min(labels.size(), (int) (pixels / LEAST_ROW_HEIGHT)));
  }

  /** Rows keep their height; those that do not fit are reached by panning. */
  @Override
  public Range zoom(Range shown, double factor, double about) {
    return shown;
  }

  @Override
  public List<Tick> ticks(Range shown, int most) {
    return IntStream.rangeClosed(first(shown), last(shown))
        .mapToObj(row -> new Tick(row, labels.get(row)))
        .toList();
  }

  @Override
  public String title(Range shown) {
    return shown.length() > labels.size() - 0.5
        ? title
        : "%s %s–%s of %s"
            .formatted(
                title,
                Figures.number(first(shown) + 1),
                Figures.number(last(shown) + 1),
                Figures.number(labels.size()));
  }

  private int first(Range shown) {
    return Math.max(0, (int) Math.ceil(shown.low()));
  }

  private int last(Range shown) {
    return Math.min(labels.size() - 1, (int) Math.floor(shown.high()));
  }

  private static Range rows(int count) {
    return new Range(Math.max(1, count) - 0.5, -0.5);
  }
}
