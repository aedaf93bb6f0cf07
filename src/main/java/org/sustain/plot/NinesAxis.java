package org.sustain.plot;

import java.util.ArrayList;
import java.util.List;
import org.sustain.text.Figures;

/** Shares close to 1, placed by their count of nines: 0.99 is at 2 and 0.999 at 3. */
public record NinesAxis(String title, Range extent) implements Axis {
  private static final int MOST_DECIMALS = 8;

  @Override
  public Range home(double pixels) {
    return extent;
  }

  @Override
  public Range zoom(Range shown, double factor, double about) {
    return new NumberAxis(title, extent).zoom(shown, factor, about);
  }

  @Override
  public List<Tick> ticks(Range shown, int most) {
    int room = Math.max(2, most);
    if (shown.length() < 0.9) {
      return evenShares(shown, room);
    }
    double[] multiples = shown.length() * 3 <= room ? new double[] {5, 2, 1} : new double[] {1};
    int step = (int) Math.ceil(shown.length() / room);
    List<Tick> ticks = new ArrayList<>();
    for (int nines = (int) shown.low() / step * step; nines <= shown.high() + 1; nines += step) {
      for (double multiple : multiples) {
        ticks.add(tick(multiple * Math.pow(10, -nines), Math.pow(10, -nines)));
      }
    }
    return inView(ticks, shown);
  }

  @Override
  public String title(Range shown) {
    return title;
  }

  /**
   * Ticks at round shares, for availabilities below 90%, where there are too few whole nines to
   * label.
   */
  private static List<Tick> evenShares(Range shown, int room) {
    double greatest = Math.pow(10, -shown.low());
    // Even shares are closest together at the low end of the axis, so that end decides the step.
    double step =
        Figures.roundStep(0.6 * greatest * -Math.expm1(-Math.log(10) * shown.length() / room));
    List<Tick> ticks = new ArrayList<>();
    for (long count = (long) (greatest / step); count > 0 && ticks.size() <= 2 * room; count--) {
      ticks.add(tick(count * step, step));
    }
    return inView(ticks, shown);
  }

  private static List<Tick> inView(List<Tick> ticks, Range shown) {
    return ticks.stream()
        .filter(tick -> tick.value() >= shown.low() - 1e-12 && tick.value() <= shown.high() + 1e-12)
        .toList();
  }

  private static Tick tick(double shortfall, double precision) {
    double nines = -Math.log10(shortfall);
    int decimals = Math.max(0, (int) -Math.floor(Math.log10(100 * precision) + 1e-9));
    return new Tick(
        nines,
        decimals > MOST_DECIMALS
            ? Figures.number(nines) + " nines"
            : Figures.fixed(100 * (1 - shortfall), decimals) + "%");
  }
}
