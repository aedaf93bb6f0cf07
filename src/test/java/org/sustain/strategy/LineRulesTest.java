package org.sustain.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.sustain.operations.Item;
import org.sustain.operations.Line;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.reliability.Weibull;

class LineRulesTest {
  private static final Line LATE_MAINTENANCE = new Line(0, 0, 1400, 5500, 6000, 0.8);

  @Test
  void keepsAMaintenanceThatIsDoneWhileTheSpareIsOnItsWay() {
    // Its window opens at 1,100, and the spare comes at 2,200.
    assertThat(written(LATE_MAINTENANCE)).isEqualTo(LATE_MAINTENANCE);
  }

  @Test
  void dropsAMaintenanceThatTheReplacementWouldForestall() {
    assertThat(written(LATE_MAINTENANCE.withStock(1)).maintainEvery()).isInfinite();
    assertThat(written(LATE_MAINTENANCE.withWindow(0.2)).maintainEvery()).isInfinite();
  }

  private static Line written(Line line) {
    Item item =
        new Item(
            new ProportionalHazards(new Weibull(2, 5000), List.of()),
            0,
            false,
            new Item.Work(1, 1, false, Line.NEVER),
            new Item.Charges(1, 1, 1, 1, 1),
            0,
            List.of(new Item.Source(100, 800, 0, 0, 1)));
    return new LineRules(item, Freedom.of(item), line).written(line);
  }
}
