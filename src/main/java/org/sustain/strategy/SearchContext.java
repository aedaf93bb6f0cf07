package org.sustain.strategy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.sustain.operations.Line;
import org.sustain.operations.Runs;
import org.sustain.operations.Strategy;
import org.sustain.progress.Progress;
import org.sustain.sampling.KeyedRandom;

/** What the stages of one search share: its problem, its threads and what is left of its effort. */
final class SearchContext {

  private static final int FEWEST_RUNS = 8;
  private static final int MOST_RUNS = 20_000;

  final SearchProblem problem;
  final Runs runs;
  final Effort effort;
  final List<Renewal> renewals = new ArrayList<>();

  /** Reports the share of the whole effort that is used, whatever it is told. */
  final Progress progress;

  private final Judge judge;
  private final long seed;
  private int seedsGiven;

  SearchContext(SearchProblem problem, Runs runs, Effort effort, long seed, Progress whole) {
    this.problem = problem;
    this.runs = runs;
    this.effort = effort;
    this.seed = seed;
    judge = new Judge(runs, problem.ends());
    progress = (stage, fraction) -> whole.report("Searching", Math.min(1, effort.used()));
    for (int item = 0; item < problem.freedoms().size(); item++) {
      progress.report("", 0);
      renewals.add(new Renewal(problem.model(), item, LineRules.of(problem, item)));
    }
  }

  /** Runs that have not been seen, which judge all that is put to them alike. */
  final class Sample {
    private final int count;
    private final long luck = freshSeed();
    private final Map<Strategy, Candidate> judged = new LinkedHashMap<>();

    /** Each judgement takes about this share of the whole effort. */
    Sample(double share) {
      count = (int) Math.max(FEWEST_RUNS, Math.min(MOST_RUNS, effort.runsIn(share)));
    }

    int count() {
      return count;
    }

    Candidate judge(Strategy strategy) {
      Candidate found = judged.get(strategy);
      if (found == null) {
        found = judge.compare(List.of(strategy), count, luck, progress).get(0);
        effort.count(count);
        judged.put(strategy, found);
      }
      return found;
    }

    List<Candidate> judged() {
      return List.copyOf(judged.values());
    }
  }

  long freshSeed() {
    return KeyedRandom.key(KeyedRandom.key(-1, seed), seedsGiven++);
  }

  /** The formulas' strategy, where a stop costs this much beyond the running that it saves. */
  Strategy guess(double downtime) {
    return withLines(
        item -> {
          progress.report("", 0);
          return LineDistribution.guess(renewals.get(item), downtime);
        });
  }

  Strategy withLines(IntFunction<Line> line) {
    return new Strategy(
        IntStream.range(0, renewals.size()).mapToObj(line).toList(), problem.start().pins());
  }
}
