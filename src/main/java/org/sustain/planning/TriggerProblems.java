package org.sustain.planning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Limits;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.TriggerSettings;
import org.sustain.project.Units;
import org.sustain.reliability.Covariate;
import org.sustain.reliability.ProportionalHazards;
import org.sustain.triggers.Policy;
import org.sustain.triggers.StoppingRules;
import org.sustain.triggers.Trigger;
import org.sustain.triggers.TriggerChain;
import org.sustain.triggers.TriggerProblem;

/** Poses a component's trigger problem. */
final class TriggerProblems {
  /** The length of the report's example, used when the user has set no rule for replacing. */
  private static final int USUAL_TRIGGERS = 6;

  private TriggerProblems() {}

  static Policy usualPolicy(Component component) {
    return new Policy.Balanced(component.triggers().preference());
  }

  static TriggerProblem of(Project project, Component component, Policy policy) {
    List<Covariate> covariates =
        component.conditions().stream()
            .map(
                condition ->
                    new Covariate(condition.beta(), condition.path().curve(), condition.restored()))
            .toList();
    TriggerSettings settings = component.triggers();
    StoppingRules stopping =
        new StoppingRules(
            (int) settings.maxTriggers().orElse(impliedMaxTriggers(component)),
            settings.minimumInterval().orElse(0),
            settings.replaceBelow().orElse(0));
    return new TriggerProblem(
        new ProportionalHazards(component.life().weibull(), covariates),
        policy,
        stopping,
        project.decisions().picksFor(component.id()).entrySet().stream()
            .collect(
                Collectors.toMap(Map.Entry::getKey, pick -> pick.getValue().time().orElseThrow())));
  }

  static boolean maintenanceRestoresNothing(Component component) {
    return component.conditions().stream().noneMatch(Condition::restored);
  }

  private static int impliedMaxTriggers(Component component) {
    if (maintenanceRestoresNothing(component)) {
      return 1;
    }
    TriggerSettings settings = component.triggers();
    boolean otherRule =
        settings.minimumInterval().isPresent() || settings.replaceBelow().isPresent();
    return otherRule ? Limits.TRIGGERS : USUAL_TRIGGERS;
  }

  /** A sentence for each pick that the chain could not follow. */
  static List<String> unusedPicks(
      TriggerProblem problem, TriggerChain chain, String subject, Units units) {
    List<String> notes = new ArrayList<>();
    new TreeMap<>(problem.picks())
        .forEach(
            (number, time) -> {
              String pick =
                  subject + ": your pick of " + units.time(time) + " for trigger " + number;
              if (number > chain.triggers().size()) {
                notes.add(pick + " is not used, because the part is replaced before that trigger.");
              } else if (chain.triggers().get(number - 1).origin()
                  == Trigger.Origin.PICK_OFF_FRONTIER) {
                notes.add(
                    pick
                        + " is off its frontier, so "
                        + units.time(chain.triggers().get(number - 1).time())
                        + " is used instead.");
              }
            });
    return notes;
  }

  static Refusal noPeak(Place place) {
    return new Refusal(
        place.in("conditions"),
        "Its conditions improve reliability faster than age lowers it, so sensitivity never peaks"
            + " and there is no trigger. Check that each β has the same sign as its path's drift.");
  }
}
