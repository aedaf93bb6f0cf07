package org.sustain.acquisition;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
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
        .forEach(i -> whole.offer(i, 1 / (2.0 + i / 100.0), new ChoiceTree.Choice(0, i)));

    Front thin = whole.thinned(50);

    assertThat(thin.size()).isLessThanOrEqualTo(53);
    for (int point = 1; point < thin.size(); point++) {
      double missed = thin.score(point - 1) - whole.score((int) thin.cost(point) - 1);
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

  @Property(seed = "10", tries = 300)
  void aGridLosesNoMoreThanItStates(
      @ForAll long seed,
      @ForAll Front.Scale scale,
      @ForAll @IntRange(min = 1, max = 3000) int cells) {
    SplittableRandom random = new SplittableRandom(seed);
    Front one = randomFront(random).on(scale);
    Front other = randomFront(random).on(scale);
    List<double[]> sums = new ArrayList<>();
    for (int i = 0; i < one.size(); i++) {
      for (int j = 0; j < other.size(); j++) {
        sums.add(new double[] {one.cost(i) + other.cost(j), one.score(i) + other.score(j)});
      }
    }
    sums.sort(Comparator.comparingDouble(sum -> sum[0]));
    Front listed = new Front(scale, 0);
    sums.forEach(sum -> listed.offer(sum[0], sum[1], new ChoiceTree.Nothing()));

    Front grid = GridSum.of(one, other, cells, () -> {}).on(Front.Scale.SERIES);
    Front exact = ExactSum.of(one, other, Integer.MAX_VALUE, () -> {}).orElseThrow();

    assertThat(exact.size()).isEqualTo(listed.size());
    assertThat(greatestLoss(exact.on(Front.Scale.SERIES), listed.on(Front.Scale.SERIES)))
        .isLessThan(1e-11);
    assertThat(grid.size()).isLessThanOrEqualTo(cells + 5);
    assertThat(greatestLoss(grid, listed.on(Front.Scale.SERIES)))
        .isLessThanOrEqualTo(grid.error() + 1e-11);
  }

  @Test
  void aFrontierOfEveryOneOfItsBillionMixesIsThinnedAndSaysSo() {
    // Each position doubles the last one's step, so any whole cost buys a mix of its own.
    int positions = 30;
    double whole = Math.pow(2, positions) - 1;
    List<List<Option>> options =
        IntStream.range(0, positions)
            .mapToObj(
                i ->
                    List.of(
                        option(0, -Math.expm1(-Math.pow(2, i) / whole)), option(Math.pow(2, i), 0)))
            .toList();
    Structure series =
        new Structure.Group(
            positions,
            IntStream.range(0, positions).<Structure>mapToObj(Structure.Leaf::new).toList());

    MixFrontier frontier = MixFrontier.solve(new MixProblem(series, options), Progress.NONE);

    assertThat(frontier.isExact()).isFalse();
    assertThat(frontier.relativeErrorBound()).isBetween(1e-9, 1e-4);
    for (double budget = 0; budget < whole; budget += 9_999_991) {
      double best = Math.exp(budget / whole - 1);
      assertThat(frontier.mix(frontier.bestWithin(budget).orElseThrow()).availability())
          .isBetween(best * (1 - frontier.relativeErrorBound() - 1e-12), best + 1e-12);
    }
  }

  @Test
  void downtimeStaysPreciseWhereAvailabilityRoundsToOne() {
    Structure twoOfFour =
        new Structure.Group(
            2, IntStream.range(0, 4).<Structure>mapToObj(Structure.Leaf::new).toList());
    MixProblem problem =
        new MixProblem(
            twoOfFour, Collections.nCopies(4, List.of(option(1, 1e-8), option(2, 1e-9))));
    MixFrontier frontier = MixFrontier.solve(problem, Progress.NONE);

    assertThat(frontier.mix(0).unavailability()).isCloseTo(4e-24, withinPercentage(1e-4));
    assertThat(frontier.unavailability(4)).isCloseTo(4e-27, withinPercentage(1e-4));
    assertThat(frontier.stepUpFrom(frontier.mix(2))).hasValue(3);
    assertThat(frontier.knee()).isBetween(1, 3);
  }

  @Property(seed = "11", tries = 300)
  void aWeaknessIsTheDowntimeThatAPerfectPositionSaves(@ForAll long seed) {
    MixProblem problem = randomProblem(seed);
    Mix mix = problem.mix(new int[problem.options().size()]);

    for (int position = 0; position < mix.choices().size(); position++) {
      int perfect = position;
      double gain =
          problem.chanceOfWorking(i -> i == perfect ? 1 : problem.option(mix, i).availability())
              - mix.availability();
      assertThat(problem.weaknesses(mix).get(position) * mix.unavailability())
          .isCloseTo(gain, within(1e-12));
    }
  }

  /** The most −ln(availability) that the first front gives up at any budget. */
  private static double greatestLoss(Front front, Front exact) {
    return IntStream.range(0, exact.size())
        .mapToDouble(
            i -> front.score(front.lastWithin(exact.cost(i) * (1 + 1e-11), -1)) - exact.score(i))
        .max()
        .orElseThrow();
  }

  private static Front randomFront(SplittableRandom random) {
    Front front = new Front(Front.Scale.SERIES, 0);
    double cost = 0;
    double score = 1;
    for (int left = random.nextInt(3, 150); left > 0; left--) {
      cost += random.nextDouble();
      score *= left == 1 && random.nextInt(4) == 0 ? 0 : random.nextDouble(0.95, 1);
      front.offer(cost, score, new ChoiceTree.Nothing());
    }
    return front;
  }

  @Test
  void aThinnedVotingBlockKeepsBothEnds() {
    SplittableRandom random = new SplittableRandom(14);
    List<List<Option>> options =
        Stream.generate(
                () ->
                    List.of(
                        option(1, random.nextDouble(0.2, 0.4)),
                        option(random.nextDouble(2, 9), random.nextDouble(0.1))))
            .limit(80)
            .toList();
    MixProblem problem =
        new MixProblem(
            new Structure.Group(
                70, IntStream.range(0, 80).<Structure>mapToObj(Structure.Leaf::new).toList()),
            options);

    MixFrontier frontier = MixFrontier.solve(problem, Progress.NONE);

    assertThat(frontier.isExact()).isFalse();
    assertThat(frontier.mix(0).choices()).containsOnly(0);
    assertThat(frontier.mix(frontier.size() - 1).choices()).containsOnly(1);
  }
}
