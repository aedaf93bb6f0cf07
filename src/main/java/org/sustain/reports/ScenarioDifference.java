package org.sustain.reports;

import java.util.ArrayList;
import java.util.List;
import org.sustain.project.Project;

/**
 * One input or decision that two models do not share.
 *
 * @param subject what it belongs to, such as a component or an offer
 */
public record ScenarioDifference(String subject, String input, String first, String second) {
  /** Everything that differs, inputs first and then decisions. Names of projects do not count. */
  public static List<ScenarioDifference> between(Project first, Project second) {
    List<ScenarioDifference> found = new ArrayList<>();
    ScenarioInputs.compare(ScenarioPair.of(first, second, found::add));
    return List.copyOf(found);
  }
}
