package org.sustain.reports.edits;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.editing.Ids;
import org.sustain.project.Component;
import org.sustain.project.LogEntry;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Span;
import org.sustain.project.Supplier;
import org.sustain.project.Unit;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Says what a change to a project would remove, so that the user can be asked first. */
public final class Losses {
  private Losses() {}

  /** What {@code before} has and {@code after} lacks, counted in words. */
  public static List<String> of(Project before, Project after, boolean namingPositions) {
    List<String> losses = new ArrayList<>();
    Ids remaining = new Ids(after.diagram().positions().map(Position::id));
    List<String> positions =
        before.diagram().positions().map(Position::id).filter(id -> !remaining.has(id)).toList();
    if (namingPositions && before.system().isPresent() && !positions.isEmpty()) {
      losses.add(
          Figures.count(positions.size(), "position") + " (" + Words.all(positions, 4) + ")");
    }
    BiConsumer<String, ToIntFunction<Project>> count =
        (noun, counter) -> {
          int lost = counter.applyAsInt(before) - counter.applyAsInt(after);
          if (lost > 0) {
            losses.add(Figures.count(lost, noun));
          }
        };
    count.accept(
        "condition",
        project ->
            project.components().stream()
                .mapToInt(component -> component.conditions().size())
                .sum());
    count.accept(
        "offer",
        project ->
            project.components().stream().mapToInt(component -> component.offers().size()).sum());
    count.accept(
        "picked trigger",
        project -> project.decisions().triggers().values().stream().mapToInt(Map::size).sum());
    count.accept("supplier pick", project -> project.decisions().mix().size());
    count.accept(
        "pinned job",
        project ->
            project.decisions().schedule().pins().stream()
                .mapToInt(pin -> pin.positions().size())
                .sum());
    count.accept(
        "reading", project -> parts(project).mapToInt(part -> part.readings().size()).sum());
    count.accept(
        "part age",
        project -> project.fleet().stream().mapToInt(unit -> unit.parts().size()).sum());
    count.accept("strategy line", project -> project.decisions().strategy().size());
    count.accept(
        "kept strategy line",
        project ->
            project.decisions().keptStrategies().stream()
                .mapToInt(kept -> kept.strategy().size())
                .sum());
    count.accept(
        "fitted part's source",
        project -> (int) parts(project).filter(part -> part.supplier().isPresent()).count());
    count.accept(
        "supplier rule",
        project ->
            project.decisions().rules().locked().size()
                + project.decisions().rules().excluded().size());
    // Stock counts may have been added in their place, so the sizes alone would not tell.
    ToLongFunction<Project> history =
        project ->
            project.log().stream().filter(entry -> entry.event() != LogEntry.Event.COUNTED).count();
    long entries =
        Math.max(
            before.log().size() - after.log().size(),
            history.applyAsLong(before) - history.applyAsLong(after));
    if (entries > 0) {
      losses.add(Figures.count(entries, "log entry", "log entries"));
    }
    return losses;
  }

  /** As {@link #of}, with the things that a deletion names in its own question. */
  public static List<String> ofRestoring(Project before, Project after) {
    List<String> losses = new ArrayList<>();
    BiConsumer<String, Function<Project, Stream<String>>> name =
        (noun, names) -> {
          Set<String> kept = names.apply(after).collect(Collectors.toSet());
          List<String> lost = names.apply(before).filter(id -> !kept.contains(id)).toList();
          if (!lost.isEmpty()) {
            losses.add(Figures.count(lost.size(), noun) + " (" + Words.all(lost, 3) + ")");
          }
        };
    name.accept("component", project -> project.components().stream().map(Component::id));
    name.accept("supplier", project -> project.suppliers().stream().map(Supplier::id));
    name.accept(
        "unit",
        project ->
            project.operations().stream().flatMap(all -> all.units().stream()).map(Unit::name));
    name.accept(
        "blackout", project -> project.scheduling().blackoutSpans().stream().map(Span::text));
    name.accept(
        "outage",
        project ->
            project.operations().stream().flatMap(all -> all.outages().stream()).map(Span::text));
    losses.addAll(of(before, after, true));
    if (!before.decisions().schedule().adopted().isEmpty()
        && after.decisions().schedule().adopted().isEmpty()) {
      losses.add("the adopted schedule");
    }
    return losses;
  }

  private static Stream<PartState> parts(Project project) {
    return Stream.concat(
        project.diagram().positions().map(Position::part),
        project.fleet().stream().flatMap(unit -> unit.parts().values().stream()));
  }
}
