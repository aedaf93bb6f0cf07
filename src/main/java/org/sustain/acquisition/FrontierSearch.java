package org.sustain.acquisition;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.progress.Progress;

/**
 * Finds a system's Pareto frontier by dynamic programming up its block diagram. A block's
 * availability rises with each member's, so its frontier can be built from its members' frontiers
 * alone.
 */
final class FrontierSearch {
  private static final int MOST_POINTS = 1_000_000;
  private static final int FEWEST_POINTS = 2_000;

  /** Past this many positions, frontiers are kept coarser so that the time stays in seconds. */
  private static final double LARGE_SYSTEM = 600;

  /** Two frontiers with more points than this between them take too long to merge exactly. */
  private static final int MOST_MERGED_EXACTLY = 100_000;

  /** The halves of a block with this many positions are solved at the same time. */
  private static final int WORTH_TWO_CORES = 100;

  private final MixProblem problem;
  private final Progress progress;

  private final AtomicInteger positionsDone = new AtomicInteger();

  FrontierSearch(MixProblem problem, Progress progress) {
    this.problem = problem;
    this.progress = progress;
  }

  Front run() {
    return frontOf(problem.system());
  }

  private Front frontOf(Structure block) {
    if (block instanceof Structure.Leaf leaf) {
      return frontOf(leaf.position());
    }
    Structure.Group group = (Structure.Group) block;
    if (group.isSeries()) {
      return merge(group.members(), Front.Scale.SERIES);
    }
    if (group.needed() == 1) {
      return merge(group.members(), Front.Scale.PARALLEL).on(Front.Scale.SERIES);
    }
    List<Front> members = group.members().stream().map(this::frontOf).toList();
    return new VotingSearch(group.needed(), members, this::checkpoint)
        .run()
        .thinned(pointLimit(positionsIn(group.members())));
  }

  private Front frontOf(int position) {
    positionsDone.incrementAndGet();
    List<Option> options = problem.options().get(position);
    Front front = new Front(Front.Scale.SERIES, 0);
    IntStream.range(0, options.size())
        .boxed()
        .sorted(Comparator.comparingDouble(index -> options.get(index).cost()))
        .forEach(
            index ->
                front.offer(
                    options.get(index).cost(),
                    -Math.log1p(-options.get(index).unavailability()),
                    new ChoiceTree.Choice(position, index)));
    return front;
  }

  /** Merging by halves means that each point is thinned only a few times. */
  private Front merge(List<Structure> members, Front.Scale scale) {
    if (members.size() == 1) {
      return frontOf(members.get(0)).on(scale);
    }
    int positions = positionsIn(members);
    int half = members.size() / 2;
    Stream<List<Structure>> halves =
        Stream.of(members.subList(0, half), members.subList(half, members.size()));
    List<Front> fronts =
        (positions < WORTH_TWO_CORES ? halves : halves.parallel())
            .map(each -> merge(each, scale))
            .toList();
    Front first = fronts.get(0);
    Front second = fronts.get(1);
    int limit = pointLimit(positions);
    Optional<Front> exact =
        first.size() + second.size() <= Math.min(MOST_MERGED_EXACTLY, limit / 4)
            ? ExactSum.of(first, second, limit, this::checkpoint)
            : Optional.empty();
    return exact.orElseGet(() -> GridSum.of(first, second, limit, this::checkpoint));
  }

  /**
   * A merge's error goes as its positions over its points, and its time as points^1.5. The power
   * 0.4 gives the least error in all for the time taken.
   */
  private int pointLimit(int positions) {
    double all = problem.options().size();
    double whole = MOST_POINTS * Math.min(1, Math.pow(LARGE_SYSTEM / all, 0.7));
    return (int) Math.max(FEWEST_POINTS, whole * Math.pow(positions / all, 0.4));
  }

  private static int positionsIn(List<Structure> blocks) {
    int count = 0;
    for (Structure block : blocks) {
      count += block instanceof Structure.Group group ? positionsIn(group.members()) : 1;
    }
    return count;
  }

  /**
   * Reports progress from one thread at a time, since a {@link Progress} need not be thread-safe.
   */
  private synchronized void checkpoint() {
    progress.report(
        "Finding the best supplier mixes", (double) positionsDone.get() / problem.options().size());
  }
}
