package org.sustain.reports;

import java.util.Map;
import java.util.Optional;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.Keys;
import org.sustain.project.Project;

/** Another way to run a project, which a lesson compares it with: "separate.cost". */
enum LessonVariant {
  /** With no saved strategy, so following the Triggers, Schedule and Acquisition pages. */
  SEPARATE,
  /** With the same strategy, but working by the hours and not by the readings. */
  UNMONITORED,
  /** Following the last of the strategies that are kept in it. */
  KEPT;

  String prefix() {
    return Keys.of(this) + ".";
  }

  /** Empty if the project has no such variant. */
  Optional<Project> of(Project project) {
    Decisions decisions = project.decisions();
    return switch (this) {
      case SEPARATE -> Optional.of(project.withDecisions(decisions.withStrategy(Map.of())));
      case UNMONITORED ->
          Optional.of(
              project.withComponents(
                  project.components().stream()
                      .map(each -> Component.MONITORED.set(each, false))
                      .toList()));
      case KEPT ->
          decisions.keptStrategies().stream()
              .reduce((earlier, later) -> later)
              .map(kept -> project.withDecisions(decisions.withStrategy(kept.strategy())));
    };
  }
}
