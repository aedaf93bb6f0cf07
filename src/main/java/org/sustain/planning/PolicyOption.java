package org.sustain.planning;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Maintenance;
import org.sustain.project.Project;
import org.sustain.project.TriggerSettings;
import org.sustain.project.TriggerSettings.Rule;

/**
 * One policy for a component, worked out for comparing with others.
 *
 * @param byHand whether this is the component's own policy with the user's picks on top
 */
public record PolicyOption(Lifecycle life, boolean byHand) {
  public Rule rule() {
    return life.component().triggers().policy();
  }

  /** The project with this policy deciding the component's jobs in the schedule. */
  public Project adoptedIn(Project project) {
    String id = life.component().id();
    return project
        .withComponent(
            id,
            part ->
                part.withTriggers(life.component().triggers())
                    .withMaintenance(part.maintenance().withDue(Maintenance.Due.TRIGGERS)))
        .withDecisions(project.decisions().withPicks(id, life.project().decisions().picksFor(id)));
  }

  /** Whether the project's component follows this policy now. */
  public boolean isCurrentIn(Project project) {
    String id = life.component().id();
    return project
            .component(id)
            .filter(part -> part.triggers().equals(life.component().triggers()))
            .isPresent()
        && project.decisions().picksFor(id).equals(life.project().decisions().picksFor(id));
  }

  /**
   * The user's picks, balanced, each threshold, least cost and age where priced, and run to
   * failure.
   */
  static List<PolicyOption> compare(
      TriggerSolver triggerSolver,
      Project project,
      Component component,
      List<Double> thresholds,
      Progress progress) {
    TriggerSettings own = component.triggers();
    Set<TriggerSettings> settings = new LinkedHashSet<>();
    settings.add(TriggerSettings.PREFERENCE.set(own, 1).withPolicy(Rule.BALANCED));
    if (own.policy() == Rule.BALANCED || own.policy() == Rule.THRESHOLD) {
      settings.add(own);
    }
    thresholds.forEach(
        level ->
            settings.add(TriggerSettings.THRESHOLD.set(own, level).withPolicy(Rule.THRESHOLD)));
    Stream.of(Rule.COST, Rule.AGE, Rule.FAILURE).map(own::withPolicy).forEach(settings::add);

    List<PolicyOption> options = new ArrayList<>();
    if (!project.decisions().picksFor(component.id()).isEmpty()) {
      options.add(new PolicyOption(triggerSolver.lifecycle(project, component, 0, progress), true));
    }
    Project unpicked =
        project.withDecisions(project.decisions().withPicks(component.id(), Map.of()));
    for (TriggerSettings each : settings) {
      boolean priced =
          Lifecycle.prices(
                  Lifecycle.costsWithPart(component),
                  each.policy() == Rule.COST && !TriggerSolver.restoresNothing(component))
              .isPresent();
      if (priced || (each.policy() != Rule.COST && each.policy() != Rule.AGE)) {
        options.add(
            new PolicyOption(
                triggerSolver.lifecycle(unpicked, component.withTriggers(each), 0, progress),
                false));
      }
    }
    return options;
  }
}
