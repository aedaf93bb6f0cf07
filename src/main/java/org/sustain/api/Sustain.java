package org.sustain.api;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.stream.Stream;
import org.sustain.export.PlanFormat;
import org.sustain.planning.Method;
import org.sustain.planning.Plan;
import org.sustain.planning.Planner;
import org.sustain.planning.StrategySearch;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Validation;
import org.sustain.reports.search.SearchReport;
import org.sustain.scheduling.Optimizer;
import org.sustain.storage.ProjectFile;
import org.sustain.strategy.Finding;
import org.sustain.text.Words;

/**
 * Sustain for a Java program: open a project, search for a strategy, and write its plan.
 *
 * <p>The methods keep no state, so any thread may call them. Each throws {@link Refusal} for bad
 * input, with a message that names the fault and its fix.
 */
public final class Sustain {
  private Sustain() {}

  /** Reads a project file and checks its values. A refusal names the line of each problem. */
  public static Project open(Path file) {
    ProjectFile source = ProjectFile.read(file);
    try {
      return Validation.require(source.project());
    } catch (Refusal refusal) {
      throw new Refusal(file + ": " + String.join("\n", source.describe(refusal.problems())));
    }
  }

  /** Saves the project whole or not at all, and keeps the file's last version as a backup. */
  public static void save(Project project, Path file) {
    ProjectFile.save(project, file);
  }

  /** The cost and availability of the strategy that a project with operations follows now. */
  public static Performance evaluate(Project project) {
    Planner planner = new Planner();
    return Performance.of(
        planner.forecast(planner.follow(project, Progress.NONE), Progress.NONE).score());
  }

  /**
   * Searches on every core, for about this long, for the strategy that best meets the project's
   * aim. The project must have operations.
   */
  public static Recommendation search(Project project, Duration time) {
    if (time.isNegative()) {
      throw new Refusal("The time to search for is " + time + ". Make it zero or more.");
    }
    return search(project, new Optimizer.Limit.Seconds(time.toMillis() / 1000.0), 1, Progress.NONE);
  }

  /**
   * Searches with a limit and a seed of the caller's choosing.
   *
   * @param limit a time, or a number of simulated runs, which gives the same answer on any machine
   * @param progress hears how far the search has got, and may end it by throwing {@link
   *     java.util.concurrent.CancellationException}
   */
  public static Recommendation search(
      Project project, Optimizer.Limit limit, long seed, Progress progress) {
    StrategySearch search = StrategySearch.of(new Planner().follow(project, progress));
    Finding found = search.search(limit, seed, progress, better -> {});
    return new Recommendation(
        search.following().with(found.best().strategy()).savedIn(project),
        Performance.of(found.before().score()),
        Performance.of(found.best().score()),
        SearchReport.summary(search, found));
  }

  /** The jobs, stops and orders that follow from the project's saved decisions. */
  public static Plan plan(Project project) {
    return new Planner().plan(project, Method.SAVED, Progress.NONE);
  }

  /** Writes the plan in the {@link PlanFormat} that the file's name ends in, such as ".xlsx". */
  public static void write(Plan plan, Path file) {
    PlanFormat.of(file).orElseThrow(() -> unknownFormat(file)).write(plan, file);
  }

  private static Refusal unknownFormat(Path file) {
    List<String> endings =
        Stream.of(PlanFormat.values()).map(format -> "." + format.extension()).toList();
    return new Refusal(
        "A plan cannot be written as "
            + Words.quoted(file.toString())
            + ". End the name in "
            + Words.any(endings, endings.size())
            + ".");
  }
}
