package org.sustain.plot;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class NinesAxisTest {
  @Test
  void eachNineHasATick() {
    assertThat(ticks(0.5, 4.2, 6))
        .extracting(Axis.Tick::label)
        .containsExactly("90%", "99%", "99.9%", "99.99%");
  }

  @Property(seed = "13", tries = 300)
  void anyViewHasTicksInOrderWithLabelsOfTheirOwn(
      @ForAll @DoubleRange(max = 5) double from,
      @ForAll @DoubleRange(min = 0.01, max = 30) double length) {
    List<Axis.Tick> ticks = ticks(from, from + length, 8);

    assertThat(ticks).hasSizeBetween(2, 16).extracting(Axis.Tick::label).doesNotHaveDuplicates();
    assertThat(ticks).extracting(Axis.Tick::value).isSorted();
  }

  private static List<Axis.Tick> ticks(double from, double to, int most) {
    return new NinesAxis("", new Range(from, to)).ticks(new Range(from, to), most);
  }
}
