package org.sustain.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class GhostTest {
  private static final int WHITE = 0xFFFFFF;

  @Test
  void theAxesMakeRoomForBothAndKeepTheirDirection() {
    Chart<Void> both =
        Ghost.under(level("Age", new Range(8, 2), 5), level("Age", new Range(10, 4), 5));

    assertThat(both.x().extent()).isEqualTo(new Range(10, 2));
    assertThat(both.layers()).extracting(Layer::label).containsExactly("Before", "Level");
  }

  @Test
  void aChartOfSomethingElseLeavesNoGhost() {
    Chart<Void> now = level("Age", new Range(0, 10), 5);

    assertThat(Ghost.under(now, level("Cost", new Range(0, 10), 5))).isSameAs(now);
  }

  @Test
  void theEarlierLineIsDrawnFirstAndFainter() {
    List<Surface.Pen> pens = new ArrayList<>();
    List<Double> heights = new ArrayList<>();
    Surface recorder =
        (Surface)
            java.lang.reflect.Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Surface.class},
                (proxy, method, arguments) ->
                    heights.add(((double[]) arguments[1])[0])
                        && pens.add((Surface.Pen) arguments[3]));
    Range ten = new Range(0, 10);

    Ghost.under(level("Age", ten, 2), level("Age", ten, 7))
        .layers()
        .forEach(
            layer ->
                layer.draw(
                    new Frame(new Box(0, 0, 100, 100), new Viewport(ten, ten)),
                    new Brush(recorder, Ink.Theme.LIGHT)));

    assertThat(heights).containsExactly(30.0, 80.0);
    assertThat(pens.get(0).colour() & WHITE).isEqualTo(pens.get(1).colour() & WHITE);
    assertThat(pens.get(0).colour() >>> 24).isLessThan((pens.get(1).colour() >>> 24) / 2);
  }

  private static Chart<Void> level(String title, Range extent, double height) {
    return new Chart<>(
        "Level",
        new NumberAxis(title, extent),
        new NumberAxis("Height", new Range(0, 10)),
        List.of(
            new Line(
                "Level", new Points(2, i -> 10.0 * i, i -> height), Ink.ACCENT, Line.Style.BOLD)),
        List.of());
  }
}
