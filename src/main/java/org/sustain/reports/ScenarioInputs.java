package org.sustain.reports;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Keys;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.Offer;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Supplier;
import org.sustain.project.TriggerSettings;
import org.sustain.project.UseCalendar;
import org.sustain.project.WearPath;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Compares the inputs of two models. */
final class ScenarioInputs {
  private ScenarioInputs() {}

  static void compare(ScenarioPair<Project> projects) {
    settings(projects);
    projects
        .about("Suppliers")
        .items(
            "Supplier",
            Project::suppliers,
            Supplier::id,
            (project, supplier) -> supplier.label(),
            suppliers -> suppliers.text("Name", Supplier::name));
    projects
        .about("Components")
        .items(
            "Component",
            Project::components,
            Component::id,
            (project, component) -> component.label(),
            ScenarioInputs::component);
    // With no diagram, the positions only echo the components.
    if (projects.part(Project::system).differs()) {
      ScenarioPair<Project> system = projects.about("System");
      system.text(
          "Diagram",
          project -> project.system().isPresent() ? "drawn" : "each component once, in series");
      arrangement(system.part(Project::diagram));
      system.items(
          "Position",
          Project::positions,
          Position::id,
          (project, position) -> "Position " + position.id(),
          ScenarioInputs::position);
    }
  }

  private static void settings(ScenarioPair<Project> projects) {
    projects.text("Description", Project::description);
    projects.text("Time unit", project -> project.units().time());
    projects.text("Currency", project -> project.units().currency());
    projects.numbers(List.of(Project.HORIZON));
    projects.text(
        "Start date", project -> project.calendar().start().map(Figures::date).orElse(""));
    projects.part(Project::calendar).numbers(UseCalendar.NUMBERS);
    ScenarioPair<SchedulingSettings> scheduling = projects.part(Project::scheduling);
    scheduling.numbers(SchedulingSettings.NUMBERS);
    lists(
        scheduling.part(SchedulingSettings::blackouts),
        "Blackouts",
        blackout -> Figures.grouped(blackout.from()) + " to " + Figures.grouped(blackout.to()));
    projects.text("Supply model", project -> words(project.acquisition().model()));
    projects.part(Project::acquisition).numbers(AcquisitionSettings.NUMBERS);
  }

  private static void component(ScenarioPair<Component> components) {
    components.text("Name", Component::name);
    components.text("Source", Component::source);
    components.part(Component::life).numbers(Life.NUMBERS);
    components.text("Trigger policy", component -> policy(component.triggers().policy()));
    components.part(Component::triggers).numbers(TriggerSettings.NUMBERS);
    components.text("Job due by", component -> words(component.maintenance().due()));
    components.part(Component::maintenance).numbers(Maintenance.NUMBERS);
    components.part(Component::costs).numbers(Costs.NUMBERS);
    components.items(
        "Condition",
        Component::conditions,
        Condition::id,
        (project, condition) -> components.subject() + ", condition " + condition.id(),
        ScenarioInputs::condition);
    components.items(
        "Offer",
        Component::offers,
        Offer::supplier,
        (project, offer) ->
            components.subject() + " from " + project.supplierLabel(offer.supplier()),
        offers -> offers.numbers(Offer.NUMBERS));
  }

  private static void condition(ScenarioPair<Condition> conditions) {
    conditions.text("Unit", Condition::unit);
    conditions.numbers(Condition.NUMBERS);
    conditions.text("Restored by maintenance", condition -> condition.restored() ? "yes" : "no");
    ScenarioPair<WearPath> paths = conditions.part(Condition::path);
    if (paths.part(WearPath::model).differs()) {
      paths.whole("Wear path", (project, path) -> describe(path));
    } else {
      paths.numbers(paths.first().value().numbers());
      lists(
          paths.part(WearPath::points),
          "Drift table",
          point -> Figures.grouped(point.drift()) + " at " + Figures.grouped(point.time()));
    }
  }

  private static void position(ScenarioPair<Position> positions) {
    positions
        .part(Position::component)
        .whole(
            "Component", (project, id) -> project.component(id).map(Component::label).orElse(id));
    positions.numbers(Position.NUMBERS);
    positions.entries(
        Position::readings,
        (condition, readings) ->
            positions.number("Reading of " + condition, Position.reading(condition)));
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
            .map(field -> field.key() + " " + Figures.grouped(field.get(path).orElseThrow()));
    return path.model() == WearPath.Model.TABLE
        ? "table of " + Figures.count(path.points().size(), "point")
        : words(path.model()) + ": " + numbers.collect(joining(", "));
  }

  private static String policy(TriggerSettings.Rule rule) {
    return switch (rule) {
      case BALANCED, THRESHOLD -> words(rule);
      case COST -> "least cost";
      case AGE -> "age replacement";
      case FAILURE -> "run to failure";
    };
  }

  private static <I> void lists(
      ScenarioPair<List<I>> lists, String input, Function<I, String> words) {
    lists.lists(
        input,
        lists.first().value().stream().map(words).toList(),
        lists.second().value().stream().map(words).toList());
  }

  private static String words(Enum<?> choice) {
    return Keys.of(choice).replace('-', ' ');
  }
}
