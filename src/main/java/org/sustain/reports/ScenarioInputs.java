package org.sustain.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.Block;
import org.sustain.project.Condition;
import org.sustain.project.Keys;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.WearPath;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Compares two models, and those of their inputs that have a form of their own. */
final class ScenarioInputs {
  private ScenarioInputs() {}

  static void compare(ScenarioPair<Project> projects) {
    ScenarioFields.compare(
        projects,
        Project.FIELDS.fields().stream()
            .filter(field -> !field.equals(Project.NAME) && !field.equals(Project.MARKS))
            .toList());
  }

  /** Compares the owners' values under this key, which have a form of their own. */
  static void irregular(String key, ScenarioPair<?> owners) {
    switch (key) {
      case "system" -> system(owners.part(Project.class::cast).about("System"));
      case "decisions" ->
          ScenarioDecisions.compare(owners.part(Project.class::cast).part(Project::decisions));
      case "path" -> path(owners.part(Condition.class::cast).part(Condition::path));
      case "readings" -> readings(owners.part(PartState.class::cast));
      default -> throw new IllegalArgumentException("No comparison for " + key);
    }
  }

  private static void system(ScenarioPair<Project> projects) {
    // With no diagram, the positions only echo the components.
    if (!projects.part(Project::system).differs()) {
      return;
    }
    projects.text(
        "Diagram",
        project -> project.system().isPresent() ? "drawn" : "each component once, in series");
    arrangement(projects.part(Project::diagram));
    projects.items(
        "Position",
        Project::positions,
        Position::id,
        (project, position) -> "Position " + position.id(),
        positions -> {
          ScenarioFields.compare(positions, List.of(Position.COMPONENT));
          ScenarioFields.compare(positions.part(Position::part), PartState.FIELDS.fields());
        });
  }

  private static void path(ScenarioPair<WearPath> paths) {
    if (paths.part(WearPath::model).differs()) {
      paths.whole("Wear path", (project, path) -> describe(path));
    } else {
      paths.numbers(paths.first().value().numbers());
      paths.lists(
          "Drift table",
          WearPath::points,
          point -> Figures.stored(point.drift()) + " at " + Figures.stored(point.time()));
    }
  }

  private static void readings(ScenarioPair<PartState> parts) {
    parts.entries(
        PartState::readings,
        (condition, readings) ->
            parts.number("Reading of " + condition, PartState.reading(condition)));
  }

  /** Reports the smallest groups that differ. */
  private static void arrangement(ScenarioPair<Block> blocks) {
    if (blocks.first().value() instanceof Block.Group one
        && blocks.second().value() instanceof Block.Group other) {
      if (!rule(one).equals(rule(other))) {
        blocks.report(
            "Group of " + Words.all(other.positions().map(Position::id).toList(), 3),
            rule(one),
            rule(other));
      }
      if (one.members().size() == other.members().size()) {
        IntStream.range(0, one.members().size())
            .forEach(
                i -> arrangement(blocks.part(group -> ((Block.Group) group).members().get(i))));
      } else {
        blocks.lists("Members of a group " + rule(other), outlines(one), outlines(other));
      }
    } else {
      blocks.text("Arrangement", ScenarioInputs::outline);
    }
  }

  private static String outline(Block block) {
    return block instanceof Block.Group group
        ? "(" + String.join(", ", outlines(group)) + " " + rule(group) + ")"
        : ((Position) block).id();
  }

  private static List<String> outlines(Block.Group group) {
    return group.members().stream().map(ScenarioInputs::outline).toList();
  }

  private static String rule(Block.Group group) {
    return group.arrangement().isCounted()
        ? "with "
            + group.atLeast()
            + (group.arrangement() == Block.Arrangement.STANDBY
                ? " on and the rest on standby"
                : " needed")
        : "in " + words(group.arrangement());
  }

  private static String describe(WearPath path) {
    Stream<String> numbers =
        path.numbers().stream()
            .map(field -> field.key() + " " + Figures.stored(field.get(path).orElseThrow()));
    return path.model() == WearPath.Model.TABLE
        ? "table of " + Figures.count(path.points().size(), "point")
        : words(path.model()) + ": " + numbers.collect(joining(", "));
  }

  private static String words(Enum<?> choice) {
    return Keys.of(choice).replace('-', ' ');
  }
}
