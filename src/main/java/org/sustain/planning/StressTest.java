package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.sustain.operations.Strategy;
import org.sustain.progress.Progress;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.simulation.Experience;
import org.sustain.simulation.Overrun;
import org.sustain.simulation.SimulationProblem;
import org.sustain.simulation.Simulator;
import org.sustain.text.Figures;
import org.sustain.text.Internal;

/**
 * A plan played out many times, beside the other ways of maintaining the same system.
 *
 * @param experiences in the order of {@link Policy}; a plan with no schedule has only its own
 * @param notes each input that is missing, and what is assumed instead
 * @param forecasts what more is known of each policy; empty for a project without {@code
 *     operations}
 */
public record StressTest(
    Plan plan,
    Trial trial,
    Map<Policy, Experience> experiences,
    List<String> notes,
    @Internal Map<Policy, Forecast> forecasts) {
  private static final double MOST_EVENTS = 2e9;

  /** Some seconds of work, which a page or a command may do without being asked. */
  private static final double MOST_EVENTS_UNASKED = 3e7;

  @Internal
  public StressTest {}

  /** The test of a project without {@code operations}. */
  public StressTest(
      Plan plan, Trial trial, Map<Policy, Experience> experiences, List<String> notes) {
    this(plan, trial, experiences, notes, Map.of());
  }

  /** The ways of maintaining that are compared. All have the plan's suppliers and order ages. */
  public enum Policy {
    PLAN,
    BASELINE,
    RUN_TO_FAILURE
  }

  /** How many runs to make, and their random seed. */
  public record Trial(int runs, long seed) {
    public static final int FEWEST_RUNS = 10;
    public static final int MOST_RUNS = 1_000_000;
    public static final Trial USUAL = new Trial(2_000, 1);

    /**
     * The trial with these numbers, as the user gave them.
     *
     * @throws Refusal if either is not a whole number within its range
     */
    public static Trial of(double runs, double seed) {
      return new Trial(
          (int) whole("The number of runs", runs, FEWEST_RUNS, MOST_RUNS),
          whole("The seed", seed, -1e15, 1e15));
    }

    private static long whole(String label, double value, double least, double most) {
      if (value != Math.rint(value) || value < least || value > most) {
        throw new Refusal(
            "%s is %s. Make it a whole number from %s to %s."
                .formatted(
                    label,
                    Double.isFinite(value) ? Figures.grouped(value) : "out of range",
                    Figures.grouped(least),
                    Figures.grouped(most)));
      }
      return (long) value;
    }
  }

  /**
   * Runs the test on every core.
   *
   * @throws Refusal if it would take too long
   */
  public static StressTest of(Plan plan, Trial trial, Progress progress) {
    return of(plan, trial, Runtime.getRuntime().availableProcessors(), progress);
  }

  /** The same test, with the same result, on this many threads. */
  public static StressTest of(Plan plan, Trial trial, int threads, Progress progress) {
    if (plan.dated().isPresent()) {
      return ofStrategy(plan, trial, threads, progress);
    }
    SimulationProblemBuilder builder = new SimulationProblemBuilder(plan, progress);
    return ofSchedule(plan, builder.build(), builder.gaps(), trial, threads, progress);
  }

  /** The usual test of a plan without {@code operations}, if that is quick. */
  static StressTest unasked(Plan plan, Progress progress) {
    SimulationProblemBuilder builder = new SimulationProblemBuilder(plan, progress);
    SimulationProblem problem = builder.build();
    if (problem.eventsPerRun() * Trial.USUAL.runs() > MOST_EVENTS_UNASKED) {
      throw new Refusal("A plan this large is simulated only on request. Run its stress test.");
    }
    return ofSchedule(
        plan,
        problem,
        builder.gaps(),
        Trial.USUAL,
        Runtime.getRuntime().availableProcessors(),
        progress);
  }

  /** As {@link #unasked}, but a plan that is too large for the usual runs gets fewer. */
  @Internal
  public static StressTest inSeconds(Plan plan, Progress progress) {
    SimulationProblemBuilder builder = new SimulationProblemBuilder(plan, progress);
    SimulationProblem problem = builder.build();
    double affordable = MOST_EVENTS_UNASKED / problem.eventsPerRun();
    int runs =
        affordable >= Trial.USUAL.runs()
            ? Trial.USUAL.runs()
            : (int) Math.max(Trial.FEWEST_RUNS, Figures.rounded(affordable / 2, 1));
    return ofSchedule(
        plan,
        problem,
        builder.gaps(),
        new Trial(runs, Trial.USUAL.seed()),
        Runtime.getRuntime().availableProcessors(),
        progress);
  }

  private static StressTest ofSchedule(
      Plan plan,
      SimulationProblem problem,
      List<String> gaps,
      Trial trial,
      int threads,
      Progress progress) {
    checkSize(plan.project(), problem, trial.runs());
    try {
      List<Experience> found =
          Simulator.run(problem, trial.runs(), trial.seed(), threads, progress);
      Map<Policy, Experience> experiences = new EnumMap<>(Policy.class);
      for (int i = 0; i < found.size(); i++) {
        experiences.put(Policy.values()[i], found.get(i));
      }
      return new StressTest(plan, trial, Collections.unmodifiableMap(experiences), gaps, Map.of());
    } catch (Overrun overrun) {
      throw new Refusal(
          Place.PROJECT.in("components"),
          "A run of "
              + plan.project().positions().get(overrun.position()).id()
              + " takes too many steps to simulate. Check its life, conditions and lead time, or"
              + " shorten the horizon.");
    }
  }

  /** The runs behind the cost and availability that the plan's other pages show. */
  @Internal
  public static Trial usualTrial(Plan plan) {
    return plan.dated().map(dated -> dated.following().usualTrial()).orElse(Trial.USUAL);
  }

  public List<Policy> policies() {
    return List.copyOf(experiences.keySet());
  }

  /** For one of {@link #policies}. Its positions are in the project's order. */
  public Experience under(Policy policy) {
    return requireNonNull(experiences.get(policy));
  }

  private static StressTest ofStrategy(Plan plan, Trial trial, int threads, Progress progress) {
    Following following = plan.dated().orElseThrow().following();
    Strategy own = following.strategy();
    List<Forecast> found =
        Forecaster.of(
            following.setup(),
            List.of(own, own.withoutWindows(), own.runToFailure()),
            trial,
            threads,
            progress);
    Map<Policy, Experience> experiences = new EnumMap<>(Policy.class);
    Map<Policy, Forecast> forecasts = new EnumMap<>(Policy.class);
    for (int i = 0; i < found.size(); i++) {
      experiences.put(Policy.values()[i], found.get(i).experience());
      forecasts.put(Policy.values()[i], found.get(i));
    }
    return new StressTest(
        plan,
        trial,
        Collections.unmodifiableMap(experiences),
        following.notes(),
        Collections.unmodifiableMap(forecasts));
  }

  private static void checkSize(Project project, SimulationProblem problem, int runs) {
    double events = problem.eventsPerRun();
    Place horizon = Place.PROJECT.in("horizon");
    if (events > Simulator.MOST_EVENTS_PER_RUN) {
      List<Double> used =
          problem.slots().stream().map(slot -> slot.partsUsed(project.horizon())).toList();
      throw new Refusal(
          horizon,
          "One run would hold about %s failures and jobs, and Sustain simulates at most %s. Shorten the horizon, or check the life of %s, which fails most."
              .formatted(
                  Figures.number(Figures.rounded(Math.min(events, Double.MAX_VALUE / 2), 2)),
                  Figures.number(Simulator.MOST_EVENTS_PER_RUN),
                  project.positions().get(used.indexOf(Collections.max(used))).id()));
    }
    if (events * runs > MOST_EVENTS) {
      throw new Refusal(
          horizon,
          "%s would hold about %s failures and jobs, and Sustain simulates at most %s. Make at most %s, or shorten the horizon."
              .formatted(
                  Figures.count(runs, "run"),
                  Figures.number(Figures.rounded(events * runs, 2)),
                  Figures.number(MOST_EVENTS),
                  Figures.count((long) (MOST_EVENTS / events), "run")));
    }
  }
}
