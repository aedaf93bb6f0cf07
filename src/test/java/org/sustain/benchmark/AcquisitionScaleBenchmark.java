package org.sustain.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicReference;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.MixProblem;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Structure;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;

// Heap: 1g
/** The frontier of many copies of the 60-position system in series, no two priced alike. */
public final class AcquisitionScaleBenchmark {
  private AcquisitionScaleBenchmark() {}

  public static void main(String[] arguments) {
    MixProblem sixty =
        new Planner().sourcing(Stopwatch.project("system-60"), Progress.NONE).problem();
    for (int copies : new int[] {10, 40, 167}) {
      MixProblem problem = repeated(sixty, copies);
      AtomicReference<MixFrontier> solved = new AtomicReference<>();
      double seconds =
          Stopwatch.once(
              () -> solved.updateAndGet(none -> MixFrontier.solve(problem, Progress.NONE)));
      MixFrontier frontier = solved.get();
      Stopwatch.report(
          "%,d positions: %,d points, proven within %.4f%% of the exact availability, in %.1f s; %d"
              + " MB kept",
          problem.options().size(),
          frontier.size(),
          100 * frontier.relativeErrorBound(),
          seconds,
          Stopwatch.megabytesKept());
    }
  }

  /** Identical copies would tie on most sums, and make the frontier far smaller than a real one. */
  private static MixProblem repeated(MixProblem problem, int copies) {
    SplittableRandom random = new SplittableRandom(1);
    List<Structure> members = new ArrayList<>();
    List<List<Option>> options = new ArrayList<>();
    for (int copy = 0; copy < copies; copy++) {
      members.addAll(((Structure.Group) shifted(problem.system(), options.size())).members());
      double dearer = random.nextDouble(0.8, 1.2);
      double slower = random.nextDouble(0.8, 1.2);
      for (List<Option> offered : problem.options()) {
        options.add(
            offered.stream()
                .map(
                    o ->
                        new Option(
                            o.bid(),
                            o.timing(),
                            o.orderAge(),
                            dearer * o.cost(),
                            slower * o.unavailability()))
                .toList());
      }
    }
    return new MixProblem(new Structure.Group(members.size(), members), options);
  }

  private static Structure shifted(Structure block, int by) {
    return block instanceof Structure.Group group
        ? new Structure.Group(
            group.needed(), group.members().stream().map(member -> shifted(member, by)).toList())
        : new Structure.Leaf(((Structure.Leaf) block).position() + by);
  }
}
