package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.geometry.Dimension2D;
import javafx.geometry.Rectangle2D;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PlacementTest {
  private static final Dimension2D LEAST = new Dimension2D(1024, 600);
  private static final Rectangle2D LAPTOP = new Rectangle2D(0, 0, 1366, 728);
  private static final Rectangle2D MONITOR = new Rectangle2D(-1920, -200, 1920, 1080);

  @Test
  void aWindowReturnsToItsScreenOrElseToTheMiddleOfTheMainOne() {
    Placement left = new Placement(new Rectangle2D(-1800, -100, 1200, 900), false);

    assertThat(left.on(List.of(LAPTOP, MONITOR), LEAST)).isEqualTo(left.bounds());
    assertThat(left.on(List.of(LAPTOP), LEAST)).isEqualTo(new Rectangle2D(83, 0, 1200, 728));
  }

  @Property(seed = "5", tries = 200)
  void anyPlacementIsReadBackAndLandsWhollyOnOneScreen(
      @ForAll @IntRange(min = -5000, max = 5000) int x,
      @ForAll @IntRange(min = -5000, max = 5000) int y,
      @ForAll @IntRange(max = 5000) int width,
      @ForAll @IntRange(max = 5000) int height,
      @ForAll boolean maximised) {
    Placement left = new Placement(new Rectangle2D(x, y, width, height), maximised);
    Rectangle2D bounds = left.on(List.of(LAPTOP, MONITOR), LEAST);

    assertThat(Placement.parse(left.text())).hasValue(left);
    assertThat(List.of(LAPTOP, MONITOR)).anyMatch(screen -> screen.contains(bounds));
    assertThat(bounds.getWidth()).isGreaterThanOrEqualTo(LEAST.getWidth());
  }

  @Test
  void damagedTextIsNoPlacement() {
    assertThat(Stream.of("", "1 2 3", "0 0 -5 600 false", "0 0 NaN 600 true").map(Placement::parse))
        .allMatch(Optional::isEmpty);
  }
}
