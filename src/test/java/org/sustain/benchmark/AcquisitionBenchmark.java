package org.sustain.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import org.sustain.acquisition.MixFrontier;
import org.sustain.acquisition.MixProblem;
import org.sustain.planning.Planner;
import org.sustain.progress.Progress;

/**
 * The frontier of 60 positions against a NumPy merge and prune. SUSTAIN_ORACLE names the peer: a
 * Python file with {@code options(project, part)} and {@code frontier(system, table)}.
 */
public final class AcquisitionBenchmark {
  private static final String PEER =
      """
      import json, runpy, statistics, sys, timeit
      peer, project = runpy.run_path(sys.argv[1]), json.load(open(sys.argv[2]))
      table = {part["id"]: peer["options"](project, part) for part in project["components"]}
      solve = lambda: peer["frontier"](project["system"], table)
      print(len(solve()[0]), statistics.median(timeit.repeat(solve, number=1, repeat=5)))
      """;

  private AcquisitionBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    MixProblem problem =
        new Planner().sourcing(Stopwatch.project("system-60"), Progress.NONE).problem();
    MixFrontier frontier = MixFrontier.solve(problem, Progress.NONE);
    double seconds = Stopwatch.median(15, () -> MixFrontier.solve(problem, Progress.NONE));
    Stopwatch.report(
        "60 positions: %,d points, exact %s, in %.3f s; %d MB kept",
        frontier.size(), frontier.isExact(), seconds, Stopwatch.megabytesKept());

    String oracle = System.getenv("SUSTAIN_ORACLE");
    if (oracle == null) {
      Stopwatch.report("Skipped the Python peer: set SUSTAIN_ORACLE to its file.");
      return;
    }
    Process python =
        new ProcessBuilder("python3", "-c", PEER, oracle, "benchmarks/cases/system-60.json")
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String[] answer =
        new String(python.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split(" ", 2);
    if (python.waitFor() != 0) {
      throw new IOException("The peer in " + oracle + " failed");
    }
    double peer = Double.parseDouble(answer[1]);
    Stopwatch.report(
        "Python peer: %s points in %.3f s, %.1f times as long", answer[0], peer, peer / seconds);
  }
}
