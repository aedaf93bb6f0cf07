package org.sustain.cli;

import org.jspecify.annotations.Nullable;
import org.sustain.planning.Method;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.SchedulingSettings;
import picocli.CommandLine.Option;

/** The flags that {@code schedule} and {@code plan} share. */
final class ScheduleFlags {
  @Option(
      names = "--method",
      paramLabel = "NAME",
      converter = Converters.ToMethod.class,
      description = "ghlsa (the default) or baseline.")
  private Method method = Method.GHLSA;

  @Option(
      names = "--delta",
      paramLabel = "D",
      description =
          "GHLSA's grouping reach, above 0 and at most 1; by default the project's, or the best of"
              + " 0.1 to 1.")
  private @Nullable Double delta;

  Method method() {
    return method;
  }

  Project applyTo(Project project) {
    if (delta == null) {
      return project;
    }
    if (method == Method.BASELINE) {
      throw new Refusal("--delta has no effect on --method baseline. Drop one of the two.");
    }
    Flags.refuseIf(SchedulingSettings.DELTA.fault(delta).map(fault -> "--delta: " + fault));
    return project.withScheduling(SchedulingSettings.DELTA.set(project.scheduling(), delta));
  }
}
