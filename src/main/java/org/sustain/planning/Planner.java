package org.sustain.planning;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.sustain.acquisition.MixCloud;
import org.sustain.acquisition.MixProblem;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.MissingInputs;
import org.sustain.project.Place;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.scheduling.Optimizer;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/**
 * Answers a project's questions. It remembers its last answers and solves again only what has
 * changed, so keep one for a project and use it from one thread at a time.
 *
 * <p>Every method throws {@link Refusal} for a project that is invalid, too large or impossible,
 * and {@link MissingInputs} for one that lacks what the question needs.
 */
public final class Planner {
  private final SourcingSolver sourcingSolver = new SourcingSolver();
  private final TriggerSolver triggerSolver = new TriggerSolver();
  private final Scheduler scheduler = new Scheduler(triggerSolver);
  private final OperationsSolver operationsSolver =
      new OperationsSolver(sourcingSolver, triggerSolver);
  private final Memo<List<Object>, Sweep> studies = new Memo<>();
  private final Memo<Project, PlanFigures> figures = new Memo<>();
  private final Memo<MixProblem, MixCloud> clouds = new Memo<>();

  /** The component whose triggers a user most likely wants: the first that has conditions. */
  public static Optional<Component> likeliestForTriggers(Project project) {
    return project.components().stream()
        .filter(component -> !component.conditions().isEmpty())
        .findFirst()
        .or(() -> project.components().stream().findFirst());
  }

  /**
   * A component's triggers, before any supplier effect.
   *
   * @param id empty for {@link #likeliestForTriggers}
   */
  public Lifecycle triggers(Project project, Optional<String> id, Progress progress) {
    Validation.require(project);
    Component component =
        id.map(wanted -> named(project, wanted))
            .or(() -> likeliestForTriggers(project))
            .orElseThrow(
                () ->
                    new MissingInputs(
                        List.of(
                            new Problem(
                                Place.PROJECT.in("components"),
                                "There are no components yet, and triggers need one."))));
    return triggerSolver.lifecycle(project, component, 0, progress);
  }

  /**
   * The policies that this life's component could follow, with a threshold at each of these levels.
   */
  public List<PolicyOption> policies(Lifecycle life, List<Double> thresholds, Progress progress) {
    return PolicyOption.compare(
        triggerSolver, life.project(), life.component(), thresholds, progress);
  }

  /** The supplier options and their frontier, with the saved mix or else the knee chosen. */
  public Sourcing sourcing(Project project, Progress progress) {
    return sourcingSolver.source(Validation.require(project), progress);
  }

  public MixCloud cloud(Sourcing sourcing, Progress progress) {
    return clouds.solve(sourcing.problem(), problem -> MixCloud.of(problem, progress));
  }

  /** The schedule for parts from the mix's suppliers or, given none, with no supplier effect. */
  public Timetable timetable(
      Project project, Optional<Sourcing> sourcing, Method method, Progress progress) {
    return scheduler.schedule(Validation.require(project), sourcing, method, progress);
  }

  /**
   * The mix sets lives, lives set intervals, intervals set shutdowns, and shutdowns set orders. A
   * component that lacks inputs is left out of the answers that need them.
   *
   * <p>A project with {@code operations} follows its strategy instead: with no windows for the
   * baseline, and with its adopted shutdowns only for the saved method.
   */
  public Plan plan(Project project, Method method, Progress progress) {
    Validation.require(project);
    if (project.operations().isPresent()) {
      return Plan.of(operationsSolver.plan(project, method, progress));
    }
    PartialAnswer<Sourcing> mix =
        PartialAnswer.of(project, some -> sourcingSolver.source(some, progress));
    PartialAnswer<Timetable> work =
        PartialAnswer.of(project, some -> scheduler.schedule(some, mix.answer(), method, progress));
    Optional<OrderBook> book = mix.answer().map(sourcing -> new OrderBook(sourcing, work.answer()));
    Plan plan =
        new Plan(
            project,
            mix.answer(),
            work.answer(),
            book.map(OrderBook::orders).orElse(List.of()),
            book.map(OrderBook::spares).orElse(List.of()),
            mix.lacking(),
            work.lacking(),
            Optional.empty());
    if (plan.sourcing().isEmpty() && plan.timetable().isEmpty()) {
      throw new MissingInputs(plan.lacking());
    }
    return plan;
  }

  /**
   * The jobs, stops and orders of {@link #plan} for a project with {@code operations}, without the
   * wait for its runs with chance. It therefore has no {@link DatedPlan#expectations}.
   */
  @Internal
  public DatedPlan outline(Project project, Progress progress) {
    return operationsSolver.outline(Validation.require(project), progress);
  }

  /** A plan that is only to be stress-tested, which an {@link #outline} is enough for. */
  @Internal
  public Plan planToTest(Project project, Method method, Progress progress) {
    return project.operations().isPresent() && method == Method.SAVED
        ? Plan.of(outline(project, progress))
        : plan(project, method, progress);
  }

  /** The strategy that a project with {@code operations} follows. */
  @Internal
  public Following follow(Project project, Progress progress) {
    return operationsSolver.follow(Validation.require(project), Method.SAVED, progress);
  }

  /** The one cost and availability of a strategy, as its plan has them. */
  @Internal
  public Forecast forecast(Following following, Progress progress) {
    return operationsSolver.forecast(following, progress);
  }

  /** The one availability and cost of the project's plan, with its saved decisions. */
  @Internal
  public PlanFigures figures(Project project, Progress progress) {
    if (project.operations().isEmpty()) {
      return figures.solve(
          project, same -> PlanFigures.of(plan(project, Method.SAVED, progress), progress));
    }
    Following following = follow(project, progress);
    return PlanFigures.of(following.setup(), forecast(following, progress).score());
  }

  /** The schedule that {@link #plan} gives: for the chosen mix, if the project can have one. */
  public Timetable plannedTimetable(Project project, Method method, Progress progress) {
    Validation.require(project);
    Optional<Sourcing> sourcing =
        PartialAnswer.of(project, some -> sourcingSolver.source(some, progress)).answer();
    return scheduler.schedule(project, sourcing, method, progress);
  }

  /**
   * Searches for a cheaper schedule, around the pins. The result's project has it adopted.
   *
   * @param from any timetable but the baseline's
   * @param onBetter hears of the start and of each improvement, the last even if it is cancelled
   */
  public Timetable optimise(
      Timetable from,
      Optimizer.Limit limit,
      long seed,
      Progress progress,
      Consumer<Timetable> onBetter) {
    return Scheduler.optimise(from, limit, seed, progress, onBetter);
  }

  /** Varies one input of the timetable's project over these values. */
  public Sweep sweep(Timetable own, Sweep.Input input, List<Double> values, Progress progress) {
    // A scheduler of its own, so that the project's schedule stays remembered.
    return studies.solve(
        List.of(own.problem(), input, values),
        same -> Sweep.run(new Scheduler(triggerSolver), own, input, values, progress));
  }

  private static Component named(Project project, String id) {
    List<String> ids = project.components().stream().map(Component::id).toList();
    return project
        .component(id)
        .orElseThrow(
            () ->
                new Refusal(
                    "There is no component with the id "
                        + Words.quoted(id)
                        + ". "
                        + (ids.isEmpty() ? "Add it first." : "Use " + Words.any(ids, 8) + ".")));
  }
}
