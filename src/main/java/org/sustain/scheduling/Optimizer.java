package org.sustain.scheduling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.progress.Progress;

/**
 * Searches for a better schedule by simulated annealing of its shutdown times, on every core.
 *
 * <p>Good schedules are nearly periodic, and a walk rarely crosses from one period to another. So
 * walks start from the given schedule and from the best of many periodic ones, and run a
 * tournament: each round cools them all, and the best two in five go on.
 */
public final class Optimizer {
  /** Shutdowns times intervals. Past this the search would need gigabytes, and get nowhere. */
  private static final long MOST_CELLS = 8_000_000;

  private static final int ENTRANTS = 13;

  /**
   * The share of the effort spent by the end of the scouting for starts, and then of each round.
   */
  private static final double[] SPENT = {0.1, 0.5, 0.8, 1};

  private static final int ROUNDS = SPENT.length - 1;
  private static final int MOST_SCOUTED = 12_000;
  private static final double SCOUTING = SPENT[0];
  private static final int LEVELS = 10;
  private static final double HOTTEST = 0.02;
  private static final double COLDEST = 0.002;
  private static final long LONGEST_SLICE = 100_000_000;
  private static final long NANOS_BETWEEN_NEWS = 400_000_000;

  /** When the search stops. */
  public sealed interface Limit {
    /** After this much time. */
    record Seconds(double seconds) implements Limit {}

    /** After this many moves in all. With a seed, the result is the same on any machine. */
    record Steps(long steps) implements Limit {}
  }

  private final List<Annealer> walks;
  private final Limit limit;
  private final int cores;
  private final Progress progress;
  private final Consumer<Schedule> onBetter;
  private final double scale;
  private final long began = System.nanoTime();
  private Schedule best;
  private double lastShown = Double.POSITIVE_INFINITY;
  private long lastNews = began;
  private volatile boolean stopped;

  private Optimizer(
      ScheduleProblem problem,
      Schedule start,
      Limit limit,
      long seed,
      int cores,
      Progress progress,
      Consumer<Schedule> onBetter) {
    this.best = start;
    this.limit = limit;
    this.cores = cores;
    this.progress = progress;
    this.onBetter = onBetter;
    // A move changes many jobs' penalties at random, so its effect grows as their square root.
    this.scale = start.penalty().total() / start.jobCount() * Math.sqrt(problem.jobs().size());
    // With a step limit, the number of walks must not depend on the machine.
    long wanted = limit instanceof Limit.Steps ? ENTRANTS : Math.max(ENTRANTS, cores);
    IntervalStates running = IntervalStates.running(problem);
    IntervalStates starting = IntervalStates.starting(problem);
    SplittableRandom random = new SplittableRandom(seed);
    this.walks =
        new ArrayList<>(
            Stream.generate(
                    () ->
                        new Annealer(
                            problem, running, starting, capacity(problem, start), random.split()))
                .limit(Math.min(wanted, Math.max(1, MOST_CELLS / cells(problem, start))))
                .toList());
  }

  /** Whether the problem is small enough to search, starting from this schedule. */
  public static boolean canSearch(ScheduleProblem problem, Schedule start) {
    return cells(problem, start) <= MOST_CELLS;
  }

  /**
   * A schedule no worse than the start, which must keep every hard limit.
   *
   * @param onBetter hears of improvements as they are found, and of the last one if it is cancelled
   */
  public static Schedule improve(
      ScheduleProblem problem,
      Schedule start,
      Limit limit,
      long seed,
      Progress progress,
      Consumer<Schedule> onBetter) {
    return improve(
        problem,
        start,
        limit,
        seed,
        Runtime.getRuntime().availableProcessors(),
        progress,
        onBetter);
  }

  static Schedule improve(
      ScheduleProblem problem,
      Schedule start,
      Limit limit,
      long seed,
      int cores,
      Progress progress,
      Consumer<Schedule> onBetter) {
    return start.shutdowns().isEmpty()
        ? start
        : new Optimizer(problem, start, limit, seed, cores, progress, onBetter).run();
  }

  private static int capacity(ScheduleProblem problem, Schedule start) {
    return start.shutdowns().size() * 3 / 2 + problem.pins().size() + 12;
  }

  private static long cells(ScheduleProblem problem, Schedule start) {
    return capacity(problem, start)
        * problem.jobs().stream().mapToLong(job -> job.cycle().size()).sum();
  }

  private Schedule run() {
    ExecutorService pool = Executors.newFixedThreadPool(Math.min(cores, walks.size()));
    try {
      enter();
      for (int level = 0; level < ROUNDS * LEVELS; level++) {
        // A long level is run in parts, so that improvements are heard of as they are found.
        while (limit instanceof Limit.Seconds && slice(level) > 2 * LONGEST_SLICE) {
          runWalks(pool, level, LONGEST_SLICE);
          publishIfDue();
        }
        runWalks(pool, level, slice(level));
        if (level % LEVELS >= LEVELS - 2) {
          // The last level of a round polishes the best seen, and the next round starts from it.
          walks.forEach(walk -> walk.restartFrom(walk.best));
        }
        if (level % LEVELS == LEVELS - 1) {
          eliminate();
        }
        publishIfDue();
      }
    } finally {
      pool.shutdown();
      publish();
    }
    return best;
  }

  private void runWalks(Executor pool, int level, long nanos) {
    double temperature = temperature(level % LEVELS);
    long steps =
        limit instanceof Limit.Steps counted
            ? Math.max(
                1, (long) (counted.steps() * (spentBy(level + 1) - spentBy(level)) / walks.size()))
            : Long.MAX_VALUE;
    await(
        CompletableFuture.allOf(
            walks.stream()
                .map(
                    walk ->
                        CompletableFuture.runAsync(
                            () -> anneal(walk, temperature, steps, nanos), pool))
                .toArray(CompletableFuture[]::new)),
        level);
  }

  private void publishIfDue() {
    if (limit instanceof Limit.Seconds && System.nanoTime() - lastNews > NANOS_BETWEEN_NEWS) {
      publish();
    }
  }

  private void enter() {
    Annealer first = walks.get(0);
    Annealer.Solution given =
        first.solution(best.shutdowns().stream().mapToDouble(Shutdown::time).distinct().toArray());
    List<Annealer.Solution> periodic =
        first.periodic(
            given.count,
            tried -> {
              progress.report("Optimising the schedule", 0);
              return tried < MOST_SCOUTED
                  && (limit instanceof Limit.Seconds timed
                      ? System.nanoTime() - began < SCOUTING * 1e9 * timed.seconds()
                      : tried < SCOUTING * ((Limit.Steps) limit).steps());
            });
    for (int i = 0; i < walks.size(); i++) {
      walks.get(i).restartFrom(i == 0 || i > periodic.size() ? given : periodic.get(i - 1));
    }
  }

  private double temperature(int level) {
    return level == LEVELS - 1
        ? 0
        : scale * HOTTEST * Math.pow(COLDEST / HOTTEST, (double) level / (LEVELS - 2));
  }

  private static double spentBy(int level) {
    int round = Math.min(level / LEVELS, ROUNDS - 1);
    return SPENT[round] + (SPENT[round + 1] - SPENT[round]) * (level - round * LEVELS) / LEVELS;
  }

  /** Each walk's share of the time left for this level. */
  private long slice(int level) {
    if (!(limit instanceof Limit.Seconds timed)) {
      return Long.MAX_VALUE;
    }
    double left = 1e9 * timed.seconds() * spentBy(level + 1) - (double) (System.nanoTime() - began);
    return (long) (left / Math.ceil((double) walks.size() / cores));
  }

  private void anneal(Annealer walk, double temperature, long steps, long nanos) {
    long start = System.nanoTime();
    for (long step = 0;
        step < steps && !stopped && (step % 4 != 0 || System.nanoTime() - start < nanos);
        step++) {
      walk.step(temperature);
    }
  }

  /**
   * Reports while the walks run. On a cancel, lets them halt first so that their best can be read.
   */
  private void await(CompletableFuture<Void> level, int number) {
    try {
      do {
        progress.report("Optimising the schedule", spentBy(number));
        level.copy().completeOnTimeout(null, 50, TimeUnit.MILLISECONDS).join();
      } while (!level.isDone());
    } finally {
      stopped = !level.isDone();
      level.join();
    }
  }

  /** Drops the worse walks, or where that would idle a core, gives them the better ones' times. */
  private void eliminate() {
    walks.sort(Comparator.comparingDouble(walk -> walk.best.penalty));
    // Walks that have found the same schedule would crowd out one that is still finding another.
    List<Annealer> repeats =
        IntStream.range(1, walks.size())
            .filter(i -> walks.get(i).isLike(walks.get(i - 1)))
            .mapToObj(walks::get)
            .toList();
    walks.removeAll(repeats);
    walks.addAll(repeats);
    int survivors = Math.max(1, walks.size() * 2 / 5);
    int kept =
        Math.min(walks.size(), Math.max(survivors, limit instanceof Limit.Seconds ? cores : 1));
    for (int i = survivors; i < kept; i++) {
      walks.get(i).restartFrom(walks.get(i - survivors).best);
    }
    walks.subList(kept, walks.size()).clear();
  }

  private void publish() {
    Annealer leader = Collections.min(walks, Comparator.comparingDouble(walk -> walk.best.penalty));
    if (leader.best.penalty < lastShown) {
      lastShown = leader.best.penalty;
      Schedule found = leader.schedule(leader.best);
      if (found.penalty().total() < best.penalty().total() * (1 - 1e-12)) {
        best = found;
        onBetter.accept(found);
      }
    }
    lastNews = System.nanoTime();
  }
}
