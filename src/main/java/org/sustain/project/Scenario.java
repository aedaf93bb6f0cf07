package org.sustain.project;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import org.sustain.text.Internal;
import org.sustain.text.Words;

/**
 * A model and its decisions, kept under a name. Its values are checked only when it is planned, so
 * an unfinished scenario never holds up the project that keeps it.
 *
 * @param model named after the scenario; it has no log, records or scenarios of its own
 */
public record Scenario(Project model) {
  static final Place PLACE = Place.PROJECT.in("scenarios");

  public Scenario {
    model =
        model.withRecords(List.of()).withScenarios(List.of()).withHistoryOf(Project.empty("", 1));
  }

  /** The project as it stands, under this name. */
  public static Scenario of(String name, Project project) {
    return new Scenario(project.withName(name));
  }

  public String name() {
    return model.name();
  }

  /**
   * The project with this scenario's model and decisions. Facts are kept from the project: its log,
   * its stock, its start date and today, and the parts fitted at the start. So are its name,
   * records and scenarios.
   */
  public Project restoredIn(Project project) {
    Map<String, Double> stock = new HashMap<>();
    project.components().forEach(part -> stock.putIfAbsent(part.id(), part.onHand()));
    Project restored =
        model
            .withName(project.name())
            .withRecords(project.records())
            .withScenarios(project.scenarios())
            .withHistoryOf(project)
            .withComponents(
                model.components().stream()
                    .map(
                        part ->
                            Component.ON_HAND.set(
                                part, stock.getOrDefault(part.id(), part.onHand())))
                    .toList());
    boolean carried = !project.log().isEmpty() || project.calendar().today().isPresent();
    return carried
        ? withStartOf(project, restored)
        : restored.withCalendar(model.calendar().withToday(Optional.empty()));
  }

  /** This model with the project's log, ages and stock, as it would be planned if restored. */
  @Internal
  public Project asOfToday(Project project) {
    return of(name(), restoredIn(project)).model().withHistoryOf(project);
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

  private static Project withStartOf(Project project, Project restored) {
    OptionalDouble use = restored.calendar().usePerDay();
    Map<String, Position> positions = new HashMap<>();
    project.positions().forEach(position -> positions.putIfAbsent(position.id(), position));
    // A part stays only where the scenario has the same component, and still knows its supplier.
    Map<String, Position> kept = new HashMap<>();
    restored.positions().stream()
        .filter(
            at ->
                positions
                    .getOrDefault(at.id(), Position.of("", ""))
                    .component()
                    .equals(at.component()))
        .forEach(at -> kept.put(at.id(), at));
    Map<String, Unit> units = new HashMap<>();
    project.fleet().forEach(unit -> units.putIfAbsent(unit.name(), unit));
    BiFunction<Position, PartState, PartState> known =
        (at, part) ->
            part.withSupplier(
                part.supplier()
                    .filter(
                        id ->
                            restored
                                .component(at.component())
                                .flatMap(found -> found.offerFrom(id))
                                .isPresent()));
    UnaryOperator<Unit> refitted =
        unit -> {
          Unit now = units.getOrDefault(unit.name(), unit);
          Map<String, PartState> parts = new HashMap<>(unit.parts());
          kept.forEach(
              (id, at) ->
                  parts.compute(
                      id,
                      (same, old) ->
                          now.parts().containsKey(id)
                              ? known.apply(at, requireNonNull(now.parts().get(id)))
                              : null));
          return unit.withParts(parts);
        };
    return restored
        .withCalendar(
            use.isPresent()
                ? UseCalendar.USE_PER_DAY.set(project.calendar(), use)
                : project.calendar())
        .withSystem(
            restored
                .system()
                .map(
                    system ->
                        withEach(
                            system,
                            at ->
                                kept.containsKey(at.id())
                                    ? at.withPart(
                                        known.apply(at, positions.getOrDefault(at.id(), at).part()))
                                    : at)))
        .withOperations(
            restored
                .operations()
                .map(rules -> rules.withUnits(rules.units().stream().map(refitted).toList())));
  }

  private static Block withEach(Block block, UnaryOperator<Position> change) {
    return block instanceof Block.Group group
        ? group.withMembers(
            group.members().stream().map(member -> withEach(member, change)).toList())
        : change.apply((Position) block);
  }
}
