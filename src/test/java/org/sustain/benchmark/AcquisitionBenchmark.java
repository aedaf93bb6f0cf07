package org.sustain.benchmark;

import static org.sustain.benchmark.Measurement.format;
import static org.sustain.benchmark.Measurement.target;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.MixProblem;
import org.sustain.acquisition.Option;
import org.sustain.acquisition.Structure;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;

// Heap: 1g
/**
 * The frontier of 60 positions against a NumPy merge and prune, and of many copies of them in
 * series. SUSTAIN_ORACLE names the peer: a Python file with {@code options(project, part)} and
 * {@code frontier(system, table)}.
 */
public final class AcquisitionBenchmark {
  private static final String PEER =
      """
      import json, runpy, statistics, sys, timeit
      peer, project = runpy.run_path(sys.argv[1]), json.load(open(sys.argv[2]))
      table = {part["id"]: peer["options"](project, part) for part in project["components"]}
      solve = lambda: peer["frontier"](project["system"], table)
      found = []
      seconds = timeit.repeat(lambda: found.append(len(solve()[0])), number=1, repeat=3)
      print(found[0], statistics.median(seconds))
      """;

  private AcquisitionBenchmark() {}

  public static void main(String[] arguments) throws InterruptedException {
    MixProblem sixty =
        new Planner().sourcing(Stopwatch.project("system-60"), Progress.NONE).problem();
    Measurement usual = Stopwatch.measure(9, () -> MixFrontier.solve(sixty, Progress.NONE));
    usual.print("Supplier frontier, 60 positions", quality());
    comparePeer(usual);
    for (int copies : new int[] {10, 40, 167}) {
      MixProblem problem = repeated(sixty, copies);
      Measurement large = Stopwatch.measureCold(1, () -> MixFrontier.solve(problem, Progress.NONE));
      boolean close = Stopwatch.answer(MixFrontier.class).relativeErrorBound() <= 1e-4;
      large.print(
          format("Supplier frontier, %,d positions", problem.options().size()),
          quality()
              + (copies == 10 ? target("0.01%", close) + "; " + large.growthFrom(usual) : ""));
    }
  }

  private static String quality() {
    MixFrontier frontier = Stopwatch.answer(MixFrontier.class);
    return format("%,d points, ", frontier.size())
        + (frontier.isExact()
            ? "exact"
            : format("within %.4f%%", 100 * frontier.relativeErrorBound()));
  }

  private static void comparePeer(Measurement own) throws InterruptedException {
    String oracle = System.getenv("SUSTAIN_ORACLE");
    Optional<double[]> figures =
        oracle == null
            ? Optional.empty()
            : Stopwatch.peer(
                "python3", "-B", "-c", PEER, oracle, "benchmarks/cases/system-60.json");
    if (figures.isEmpty()) {
      Stopwatch.report("  peer skipped: it needs NumPy, and SUSTAIN_ORACLE set to its file");
      return;
    }
    Measurement peer = Measurement.outside(figures.get()[1]);
    peer.print(
        "  peer: NumPy merge and prune",
        format("%,.0f points", figures.get()[0]),
        peer.against(own) + target("5 or more", peer.seconds() >= 5 * own.seconds()));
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
