package org.sustain.project;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.sustain.text.Words;

/**
 * A model and its decisions, kept under a name. Its values are checked only when it is planned, so
 * an unfinished scenario never holds up the project that keeps it.
 *
 * @param model named after the scenario; it has no records and no scenarios of its own
 */
public record Scenario(Project model) {
  static final Place PLACE = Place.PROJECT.in("scenarios");

  public Scenario {
    model = model.withRecords(List.of()).withScenarios(List.of());
  }

  /** The project as it stands, under this name. */
  public static Scenario of(String name, Project project) {
    return new Scenario(project.withName(name));
  }

  public String name() {
    return model.name();
  }

  /** The project with this model and these decisions. Its name, records and scenarios stay. */
  public Project restoredIn(Project project) {
    return model
        .withName(project.name())
        .withRecords(project.records())
        .withScenarios(project.scenarios());
  }

  /** Whether restoring this scenario would change nothing. */
  public boolean matches(Project project) {
    return restoredIn(project).equals(project);
  }

  /** What is wrong with the number or the names of these scenarios. */
  public static List<Problem> problems(List<Scenario> scenarios) {
    Findings findings = new Findings();
    check(scenarios, findings);
    return findings.problems();
  }

  static void check(List<Scenario> scenarios, Findings findings) {
    findings.atMost(PLACE, scenarios.size(), Limits.SCENARIOS, "scenarios");
    Set<String> taken = new HashSet<>();
    for (int i = 0; i < scenarios.size(); i++) {
      String name = scenarios.get(i).name();
      Place place = PLACE.at(i).in("name");
      findings.text(place, "The scenario's name", name);
      if (name.isBlank()) {
        findings.add(place, "A scenario has an empty name. Give it one.");
      } else if (!taken.add(name)) {
        findings.add(
            place,
            "Another scenario is already called "
                + Words.quoted(name)
                + ". Give each its own name.");
      }
    }
  }
}
