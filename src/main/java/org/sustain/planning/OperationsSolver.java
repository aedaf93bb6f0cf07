package org.sustain.planning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.logbook.Timeline;
import org.sustain.operations.Line;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;
import org.sustain.operations.Strategy;
import org.sustain.progress.Progress;
import org.sustain.project.Log;
import org.sustain.project.MissingInputs;
import org.sustain.project.Place;
import org.sustain.project.PlannedStop;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.text.Words;

/** Answers for projects with {@code operations}: which strategy they follow, and how it fares. */
final class OperationsSolver {
  /** The windows that are tried for components which have no saved line. */
  private static final List<Double> WINDOWS = List.of(0.0, 0.1, 0.2, 0.3, 0.4);

  /** Not the usual seed, so that a window is not judged by the runs that chose it. */
  private static final long WINDOW_SEED = -1;

  private final SourcingSolver sourcingSolver;
  private final TriggerSolver triggerSolver;
  private final Memo<Operation, Model> models = new Memo<>();
  private final Memo<List<Object>, Strategy> windows = new Memo<>();
  private final Memo<Project, Strategy> starts = new Memo<>();
  private final Memo<List<Object>, Forecast> forecasts = new Memo<>();
  private final Memo<List<Object>, PlanRisks> risks = new Memo<>();

  OperationsSolver(SourcingSolver sourcingSolver, TriggerSolver triggerSolver) {
    this.sourcingSolver = sourcingSolver;
    this.triggerSolver = triggerSolver;
  }

  OperationSetup setUp(Project project) {
    if (project.operations().isEmpty()) {
      throw new MissingInputs(
          List.of(
              new Problem(
                  Place.PROJECT.in("operations"),
                  "This project has no operations, and a strategy needs them: the units, and the"
                      + " spares and crews that they share. Add them on the System page, or as"
                      + " \"operations\": {} in the file.")));
    }
    return OperationSetupBuilder.build(project, operation -> models.solve(operation, Model::new));
  }

  Following follow(Project project, Method method, Progress progress) {
    Following free = followFreely(project, method, progress);
    return method == Method.SAVED ? HeldJobs.applyTo(free) : free;
  }

  private Following followFreely(Project project, Method method, Progress progress) {
    OperationSetup setup = setUp(project);
    Map<String, StrategyLine> saved = project.decisions().strategy();
    Set<String> fromPages = new LinkedHashSet<>();
    setup.components().forEach(component -> fromPages.add(component.id()));
    fromPages.removeAll(saved.keySet());
    Optional<Sourcing> mix =
        fromPages.isEmpty()
            ? Optional.empty()
            : PartialAnswer.of(project, some -> sourcingSolver.source(some, progress)).answer();
    PageChoices pages = new PageChoices(setup, mix, triggerSolver, progress);
    List<Line> lines = new ArrayList<>();
    for (int item = 0; item < setup.components().size(); item++) {
      progress.report("Working out intervals", (double) item / setup.components().size());
      StrategyLine line = saved.get(setup.components().get(item).id());
      lines.add(line == null ? pages.line(item) : setup.line(item, line));
    }
    List<String> notes = new ArrayList<>(setup.assumptions());
    notes.addAll(pages.notes());
    Following plain =
        new Following(setup, new Strategy(lines, pins(setup, method, notes)), fromPages, notes);
    RunLimits.check(setup, plain.strategy());
    if (method == Method.BASELINE) {
      return new Following(setup, plain.strategy().withoutWindows(), fromPages, notes);
    }
    if (fromPages.isEmpty()) {
      return plain;
    }
    return new Following(setup, windowed(plain, progress), fromPages, notes);
  }

  /**
   * The strategy with its best windows. They are chosen for the project as it was at its start, so
   * that logging a job neither changes them nor waits for them.
   */
  private Strategy windowed(Following plain, Progress progress) {
    Project project = plain.project();
    if (project.log().isEmpty() && project.calendar().today().isEmpty()) {
      return windows.solve(
          List.of(plain.setup().operation(), plain.strategy(), plain.fromPages()),
          same -> withBestWindow(plain, progress));
    }
    Project atStart =
        project
            .withLog(Log.EMPTY)
            .withIssued(Optional.empty())
            .withCalendar(project.calendar().withToday(Optional.empty()));
    List<Line> first =
        starts
            .solve(atStart, same -> followFreely(atStart, Method.SAVED, progress).strategy())
            .lines();
    return new Strategy(
        IntStream.range(0, first.size())
            .mapToObj(
                item -> plain.strategy().lines().get(item).withWindow(first.get(item).window()))
            .toList(),
        plain.strategy().pins());
  }

  DatedPlan outline(Project project, Progress progress) {
    Following following = follow(project, Method.SAVED, progress);
    RunLimits.checkHorizon(following);
    return DeterministicRun.plan(following, PlanRisks.unknown(), Optional.empty());
  }

  Forecast forecast(Following following, Progress progress) {
    OperationSetup setup = following.setup();
    return forecasts.solve(
        List.of(setup.operation(), following.strategy(), setup.yearEnds()),
        same ->
            Forecaster.of(setup, List.of(following.strategy()), following.usualTrial(), progress)
                .get(0));
  }

  DatedPlan plan(Project project, Method method, Progress progress) {
    Following following = follow(project, method, progress);
    RunLimits.checkHorizon(following);
    PlanRisks odds =
        risks.solve(
            List.of(following.setup().operation(), following.strategy(), project.horizon()),
            same -> PlanRisks.of(following, progress));
    return DeterministicRun.plan(following, odds, Optional.of(forecast(following, progress)));
  }

  private static Strategy withBestWindow(Following plain, Progress progress) {
    OperationSetup setup = plain.setup();
    List<Strategy> candidates = new ArrayList<>();
    for (double window : WINDOWS) {
      List<Line> lines = new ArrayList<>(plain.strategy().lines());
      for (int item = 0; item < lines.size(); item++) {
        if (plain.fromPages().contains(setup.components().get(item).id())) {
          lines.set(item, lines.get(item).withWindow(window));
        }
      }
      candidates.add(new Strategy(lines, plain.strategy().pins()));
    }
    int runs = Math.max(2, plain.usualTrial().runs() / 8);
    List<Forecast> tried =
        Forecaster.of(setup, candidates, new StressTest.Trial(runs, WINDOW_SEED), progress);
    return IntStream.range(0, tried.size())
        .boxed()
        .min(Comparator.comparingDouble(i -> tried.get(i).score().cost().mean()))
        .map(candidates::get)
        .orElseThrow();
  }

  /** The Schedule page plans the first unit, so its shutdowns are that unit's. */
  private static List<Strategy.Pin> pins(OperationSetup setup, Method method, List<String> notes) {
    Map<String, Integer> indices = new HashMap<>();
    setup.positions().forEach(position -> indices.put(position.id(), indices.size()));
    Timeline fixed = Timeline.of(setup.project());
    List<PlannedStop> adopted = method == Method.SAVED ? fixed.adopted() : List.of();
    Map<Double, Set<Integer>> byTime = new TreeMap<>();
    Set<String> gone = new TreeSet<>();
    for (PlannedStop stop : Stream.concat(fixed.pins().stream(), adopted.stream()).toList()) {
      for (String id : stop.positions()) {
        Integer position = indices.get(id);
        if (position == null) {
          gone.add(id);
        } else {
          byTime.computeIfAbsent(stop.time(), first -> new TreeSet<>()).add(position);
        }
      }
    }
    if (!gone.isEmpty()) {
      notes.add(
          "A pinned or adopted shutdown has jobs that no longer exist, and they are left out: "
              + Words.all(List.copyOf(gone), 4)
              + ".");
    }
    byTime.keySet().stream()
        .filter(
            time ->
                setup.operation().blackouts().stream()
                    .anyMatch(span -> span.from() < time && time < span.to()))
        .findFirst()
        .ifPresent(
            time ->
                notes.add(
                    "A pinned or adopted shutdown, %s, is inside a blackout. Move it, or clear it."
                        .formatted(JobList.when(setup.project(), time))));
    List<Strategy.Pin> pins = new ArrayList<>();
    byTime.forEach((time, jobs) -> pins.add(new Strategy.Pin(time, 0, List.copyOf(jobs))));
    return pins;
  }
}
