package org.sustain.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;

class MixFrontierTest {
  private static final Part.Bid BID = new Part.Bid("s", 0, new LeadTime(0, 0), 0, 0);

  @Property(seed = "8")
  void theFrontierEqualsEnumeration(@ForAll long seed) {
    MixProblem problem = randomProblem(seed);
    MixCloud all = MixCloud.of(problem, Progress.NONE);
    TreeMap<Double, Double> bestAtCost = new TreeMap<>();
    IntStream.range(0, all.size())
        .forEach(i -> bestAtCost.merge(all.cost(i), all.availability(i), Math::max));

    MixFrontier frontier = MixFrontier.solve(problem, Progress.NONE);

    assertThat(frontier.isExact()).isTrue();
    double best = 0;
    for (Map.Entry<Double, Double> point : bestAtCost.entrySet()) {
      best = Math.max(best, point.getValue());
      int index = frontier.bestWithin(point.getKey()).orElseThrow();
      assertThat(frontier.availability(index)).isCloseTo(best, within(1e-11));
      assertThat(frontier.mix(index).availability()).isCloseTo(best, within(1e-11));
      assertThat(frontier.mix(index).cost()).isEqualTo(frontier.cost(index));
    }
  }

  @Property(seed = "9")
  void availabilityIsTheChanceOfTheWorkingStates(@ForAll long seed) {
    MixProblem problem = randomProblem(seed);
    int positions = problem.options().size();
    double expected = 0;
    for (int state = 0; state < 1 << positions; state++) {
      double chance = 1;
      for (int position = 0; position < positions; position++) {
        double up = problem.options().get(position).get(0).availability();
        chance *= (state >> position & 1) == 1 ? up : 1 - up;
      }
      expected += works(problem.system(), state) ? chance : 0;
    }

    assertThat(problem.mix(new int[positions]).availability()).isCloseTo(expected, within(1e-12));
  }

  @Test
  void theKneeIsFarthestAboveTheChord() {
    MixProblem problem =
        new MixProblem(
            new Structure.Leaf(0),
            List.of(List.of(option(0, 0.5), option(1, 0.4), option(2, 0.15), option(10, 0.1))));

    MixFrontier frontier = MixFrontier.solve(problem, Progress.NONE);

    assertThat(frontier.knee()).isEqualTo(2);
    assertThat(frontier.cheapestReaching(0.6)).hasValue(1);
    assertThat(frontier.cheapestReaching(0.95)).isEmpty();
  }

  @Test
  void pointsStayApartWhereAvailabilityRoundsToOne() {
    List<List<Option>> options = Collections.nCopies(4, List.of(option(1, 1e-5), option(2, 1e-6)));
    Structure parallel =
        new Structure.Group(
            1, IntStream.range(0, 4).<Structure>mapToObj(Structure.Leaf::new).toList());

    assertThat(MixFrontier.solve(new MixProblem(parallel, options), Progress.NONE).size())
        .isEqualTo(5);
  }

  @Test
  void thinningStaysWithinItsStatedBound() {
    Front whole = new Front(Front.Scale.SERIES, 0);
    IntStream.range(0, 5000)
        .forEach(i -> whole.offer(i, 1 / (2.0 + i / 100.0), new Recipe.Choice(0, i)));

    Front thin = whole.thinned(50);

    assertThat(thin.size()).isLessThanOrEqualTo(53);
    for (int point = 1; point < thin.size(); point++) {
      double missed =
          thin.score(point - 1) - whole.score((int) thin.cost(point) - 1);
      assertThat(missed).isLessThanOrEqualTo(thin.error());
    }
  }

  private static boolean works(Structure block, int state) {
    if (block instanceof Structure.Group group) {
      return group.members().stream().filter(member -> works(member, state)).count()
          >= group.needed();
    }
    return (state >> ((Structure.Leaf) block).position() & 1) == 1;
  }

  private static MixProblem randomProblem(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    List<List<Option>> options = new ArrayList<>();
    return new MixProblem(randomBlock(random, random.nextInt(1, 8), options), options);
  }

  private static Structure randomBlock(
      SplittableRandom random, int positions, List<List<Option>> options) {
    if (positions == 1) {
      options.add(
          Stream.generate(
                  () ->
                      option(
                          random.nextInt(30), random.nextInt(12) == 0 ? 0 : random.nextDouble(0.6)))
              .limit(random.nextInt(1, 5))
              .toList());
      return new Structure.Leaf(options.size() - 1);
    }
    List<Structure> members = new ArrayList<>();
    for (int left = positions; left > 0; ) {
      int size = random.nextInt(3) > 0 ? 1 : random.nextInt(1, Math.min(left, positions - 1) + 1);
      members.add(randomBlock(random, size, options));
      left -= size;
    }
    return new Structure.Group(random.nextInt(1, members.size() + 1), members);
  }

  private static Option option(double cost, double unavailability) {
    return new Option(BID, Timing.EARLY, 0, cost, unavailability);
  }
}
