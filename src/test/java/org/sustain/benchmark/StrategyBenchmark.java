package org.sustain.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.operations.Strategy;
import org.sustain.planning.Following;
import org.sustain.planning.StrategySearch;
import org.sustain.progress.Progress;
import org.sustain.project.Decisions;
import org.sustain.project.Project;
import org.sustain.scheduling.Optimizer;
import org.sustain.strategy.Candidate;
import org.sustain.strategy.Finding;
import org.sustain.strategy.Judge;

// Heap: 1g
/** The search's cost against its time, beside its peer's, and on a large fleet. */
public final class StrategyBenchmark {
  private static final long FRESH_SEED = 4242;

  private StrategyBenchmark() {}

  public static void main(String[] arguments) throws IOException, InterruptedException {
    Following one = Fleets.of(1, 35, 1).following();
    for (int seconds : List.of(2, 10, 30)) {
      search("1 unit of 35 components", one, seconds, 20_000);
    }
    for (int generations : List.of(200, 1_000)) {
      peer(one, generations, 20_000);
    }
    search("12 units of 35 components", Fleets.of(12, 35, 1).following(), 60, 2_000);
    search("20 units of 200 components", Fleets.of(20, 200, 1).following(), 120, 200);
  }

  private static void search(String fleet, Following following, int seconds, int runs) {
    long began = System.nanoTime();
    List<Map.Entry<Double, Strategy>> heard = new ArrayList<>();
    Measurement measured =
        Stopwatch.measureCold(
            1,
            () ->
                StrategySearch.of(following)
                    .search(
                        new Optimizer.Limit.Seconds(seconds),
                        1,
                        Progress.NONE,
                        better ->
                            heard.add(
                                Map.entry(
                                    (System.nanoTime() - began) / 1e9, better.best().strategy()))));
    Strategy best = Stopwatch.answer(Finding.class).best().strategy();
    measured.print(
        fleet + ", " + seconds + " s",
        share(following, best, runs),
        Measurement.format(
            "first answer after %.1f s, %s",
            heard.get(0).getKey(), share(following, heard.get(0).getValue(), runs)));
  }

  private static void peer(Following following, int generations, int runs)
      throws IOException, InterruptedException {
    Project project = following.project();
    long began = System.nanoTime();
    Optional<String> lines =
        Fleets.yardstick(
            project.withDecisions(Decisions.NONE),
            "search",
            String.valueOf(generations),
            "512",
            "1");
    double seconds = (System.nanoTime() - began) / 1e9;
    if (lines.isPresent()) {
      Strategy found =
          Fleets.of(1, 35, 1).with("decisions: {strategy: %s}", lines.get()).following().strategy();
      Measurement.outside(seconds)
          .print(
              Measurement.format("The yardstick, %,d runs on one core", 512 * generations),
              share(following, found, runs));
    }
  }

  private static String share(Following start, Strategy found, int runs) {
    try (Judge judge = Judge.of(start.setup().model())) {
      List<Candidate> both =
          judge.compare(List.of(start.strategy(), found), runs, FRESH_SEED, Progress.NONE);
      return Measurement.format(
          "%.4f of the start's cost", both.get(1).cost() / both.get(0).cost());
    }
  }
}
