package org.sustain.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class SlotSetsTest {
  @Property(tries = 100, seed = "1")
  void givesTheMembersOfEitherSetInOrder(@ForAll("sizes") int slots, @ForAll long seed) {
    Random random = new Random(seed);
    SlotSets sets = new SlotSets(2, slots);
    BitSet[] expected = {new BitSet(), new BitSet()};
    // A few slots, flipped many times, so that words fill and empty again.
    int[] some = IntStream.concat(IntStream.of(0, slots - 1), random.ints(10, 0, slots)).toArray();
    for (int change = 0; change < 60; change++) {
      int set = random.nextInt(2);
      int slot = some[random.nextInt(some.length)];
      sets.flip(set, slot);
      expected[set].flip(slot);

      BitSet either = (BitSet) expected[0].clone();
      either.or(expected[1]);
      assertThat(members(sets, set, set)).isEqualTo(expected[set].stream().boxed().toList());
      assertThat(members(sets, 0, 1)).isEqualTo(either.stream().boxed().toList());
    }
  }

  /** Each side of one word, of one word to a stretch, and of two; and the most positions. */
  @Provide
  Arbitrary<Integer> sizes() {
    return Arbitraries.of(1, 64, 65, 500, 4_032, 4_033, 8_064, 8_065, 50_000);
  }

  private static List<Integer> members(SlotSets sets, int one, int other) {
    List<Integer> found = new ArrayList<>();
    for (int word = sets.nextWord(one, other, 0);
        word != SlotSets.END;
        word = sets.nextWord(one, other, word + 1)) {
      int first = 64 * word;
      BitSet.valueOf(new long[] {sets.word(one, word) | sets.word(other, word)}).stream()
          .forEach(bit -> found.add(first + bit));
    }
    return found;
  }
}
