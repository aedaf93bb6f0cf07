package org.sustain.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class TournamentTest {
  @Property(tries = 200, seed = "1")
  void givesTheLeastKeyAtEveryWidth(
      @ForAll @IntRange(min = 1, max = 300) int size, @ForAll long seed) {
    Random random = new Random(seed);
    Tournament tournament = new Tournament(size);
    long[] keys = new long[size];
    Arrays.fill(keys, Tournament.NONE);
    for (int change = 0; change < 200; change++) {
      int index = random.nextInt(size);
      keys[index] = random.nextInt(4) == 0 ? Tournament.NONE : random.nextLong() >>> 1;
      tournament.set(index, keys[index]);

      assertThat(tournament.least()).isEqualTo(Arrays.stream(keys).min().orElseThrow());
    }
  }
}
