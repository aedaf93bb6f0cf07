package org.sustain.acquisition;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.sustain.progress.Progress;

/** Availability rises with each member's, so a block's frontier needs only its members'. */
final class FrontierSearch {
  /** Positions times points per frontier: what keeps a huge system to seconds and megabytes. */
  private static final int POINT_BUDGET = 150_000_000;

  private static final int MOST_POINTS = 250_000;

  private final MixProblem problem;
  private final Progress progress;
  private final int pointLimit;
  private int positionsDone;

  FrontierSearch(MixProblem problem, Progress progress) {
    this.problem = problem;
    this.progress = progress;
    this.pointLimit = Math.max(200, Math.min(MOST_POINTS, POINT_BUDGET / problem.options().size()));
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
    return new VotingSearch(group.needed(), members, this::checkpoint).run().thinned(pointLimit);
  }

  private Front frontOf(int position) {
    positionsDone++;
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
                    new Recipe.Choice(position, index)));
    return front;
  }

  /** Merging by halves means that each point is thinned only a few times. */
  private Front merge(List<Structure> members, Front.Scale scale) {
    if (members.size() == 1) {
      return frontOf(members.get(0)).on(scale);
    }
    int half = members.size() / 2;
    Front first = merge(members.subList(0, half), scale);
    Front second = merge(members.subList(half, members.size()), scale);
    return FrontSum.of(first, second, pointLimit, this::checkpoint);
  }

  private void checkpoint() {
    progress.report(
        "Finding the best supplier mixes", (double) positionsDone / problem.options().size());
  }
}
