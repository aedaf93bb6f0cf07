package org.sustain.cli;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.sustain.planning.Method;
import org.sustain.planning.Planner;
import org.sustain.planning.Timetable;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import org.sustain.scheduling.Optimizer;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The flags that {@code schedule} and {@code plan} share. */
final class ScheduleFlags {
  private static final double USUAL_SECONDS = 10;

  /** What {@code --method} takes. */
  enum Name {
    BASELINE,
    GHLSA,
    OPTIMIZE
  }

  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = ToName.class,
      description =
          "baseline, ghlsa or optimize; by default the project's adopted schedule, or ghlsa.")
  private @Nullable Name name;

  @Option(
      names = "--delta",
      paramLabel = "D",
      description =
          "GHLSA's grouping reach, above 0 and at most 1; by default the project's, or the best of"
              + " 0.1 to 1.")
  private @Nullable Double delta;

  @Option(
      names = "--seconds",
      paramLabel = "S",
      description = "How long to optimise; 10 by default.")
  private @Nullable Double seconds;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Optimise for this many moves instead, with the same result on any machine.")
  private @Nullable Double steps;

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The optimiser's random seed, a whole number; 1 by default.")
  private @Nullable Double seed;

  /** How to schedule the project that {@link #applyTo} gives. */
  Method method() {
    if (name == Name.BASELINE) {
      return Method.BASELINE;
    }
    return name == Name.GHLSA || (name == null && delta != null) ? Method.GHLSA : Method.SAVED;
  }

  /** Whether δ is given for GHLSA's own schedule, and not as the optimiser's start. */
  boolean setsGrouping() {
    return delta != null && name != Name.OPTIMIZE;
  }

  /** The method as the user would name it. */
  String describe(Timetable timetable) {
    return name == Name.OPTIMIZE ? Keys.of(name) : Keys.of(timetable.method());
  }

  /** The project with the δ asked for and, if asked, an optimised schedule adopted. */
  Project applyTo(
      Project project, Planner planner, Function<Project, Timetable> saved, Progress progress) {
    Project asked = withDelta(project);
    if (name != Name.OPTIMIZE) {
      // --seed is not refused here: it does no harm in a script that tries every method.
      if (name == null && (seconds != null || steps != null)) {
        throw new Refusal("--seconds and --steps belong to the optimiser. Add --method optimize.");
      }
      return asked;
    }
    Optimizer.Limit limit = SearchFlags.limit(seconds, steps, USUAL_SECONDS);
    long chosenSeed = SearchFlags.seed(seed);
    Project optimised =
        planner.optimise(saved.apply(asked), limit, chosenSeed, progress, better -> {}).project();
    // Only the schedule is taken, as the optimiser may have seen only some of the positions.
    return asked.withDecisions(asked.decisions().withSchedule(optimised.decisions().schedule()));
  }

  private Project withDelta(Project project) {
    if (delta == null) {
      return project;
    }
    if (name == Name.BASELINE) {
      throw new Refusal("--delta has no effect on --method baseline. Drop one of the two.");
    }
    Flags.refuseIf(SchedulingSettings.DELTA.fault(delta).map(fault -> "--delta: " + fault));
    return project.withScheduling(SchedulingSettings.DELTA.set(project.scheduling(), delta));
  }

  /** Reads {@code --method}. */
  static final class ToName implements ITypeConverter<Name> {
    @Override
    public Name convert(String text) {
      return Converters.choice(Name.class, text.replace("optimise", "optimize"));
    }
  }
}
