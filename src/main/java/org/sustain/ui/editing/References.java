package org.sustain.ui.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.logbook.LogEdits;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.LogEntry;
import org.sustain.project.Marks;
import org.sustain.project.Offer;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Span;
import org.sustain.project.StrategyLine;
import org.sustain.project.Supplier;
import org.sustain.project.TriggerPick;
import org.sustain.project.Unit;
import org.sustain.text.Figures;
import org.sustain.text.Words;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** Renaming and deleting, with everything that refers to the thing kept in step. */
public final class References {
  private References() {}

  /** A position that is named after the component is renamed with it. */
  public static Project renameComponent(Project project, int index, String typed) {
    String old = project.components().get(index).id();
    List<Component> others = Lists.without(project.components(), List.of(index));
    String id = new Ids(others.stream().map(Component::id)).requireFree(typed, "component");
    Project renamed =
        Focus.item(Focus.COMPONENTS, index).change(project, component -> component.withId(id));
    if (id.equals(old) || others.stream().anyMatch(other -> other.id().equals(old))) {
      // The old id was a duplicate, so what refers to it stays with the other component.
      return renamed;
    }
    Decisions decisions = project.decisions();
    renamed =
        LogEdits.renamed(Marks.componentRenamed(renamed, old, id), LogEntry.COMPONENT, old, id)
            .withDecisions(
                decisions
                    .withPicks(old, Map.of())
                    .withPicks(id, decisions.picksFor(old))
                    .mapStrategies(lines -> rekeyed(lines, swap(old, id))));
    List<Position> positions = project.positions();
    boolean namesake =
        positions.stream()
                .anyMatch(position -> position.id().equals(old) && position.component().equals(old))
            && positions.stream().noneMatch(position -> position.id().equals(id));
    renamed =
        mapPositions(
            renamed,
            position ->
                position.component().equals(old)
                    ? Optional.of(
                        position
                            .withComponent(id)
                            .withId(namesake && position.id().equals(old) ? id : position.id()))
                    : Optional.of(position));
    return namesake ? moveDecisions(renamed, old, id) : renamed;
  }

  public static Project renameSupplier(Project project, int index, String typed) {
    Supplier old = project.suppliers().get(index);
    List<Supplier> others = Lists.without(project.suppliers(), List.of(index));
    String id = new Ids(others.stream().map(Supplier::id)).requireFree(typed, "supplier");
    Project renamed =
        project.withSuppliers(Lists.inserted(others, index, List.of(new Supplier(id, old.name()))));
    if (others.stream().anyMatch(other -> other.id().equals(old.id()))) {
      return renamed;
    }

    return mapOffers(
            mapParts(
                LogEdits.renamed(
                    Marks.supplierRenamed(renamed, old.id(), id), LogEntry.SUPPLIER, old.id(), id),
                (component, part) ->
                    part.withSupplier(part.supplier().flatMap(swap(old.id(), id)))),
            offers ->
                offers.map(
                    offer -> offer.supplier().equals(old.id()) ? offer.withSupplier(id) : offer))
        .withDecisions(project.decisions().renamed(Optional::of, swap(old.id(), id)));
  }

  /**
   * Carries a component's readings and picks over to a condition's new id, or drops them if it has
   * none.
   */
  public static Project moveCondition(
      Project project, String component, String from, Optional<String> to) {
    Function<String, Optional<String>> rename = id -> id.equals(from) ? to : Optional.of(id);
    Map<Integer, TriggerPick> picks = new HashMap<>(project.decisions().picksFor(component));
    picks.replaceAll(
        (number, pick) ->
            pick.withSkipped(
                pick.skipped().stream()
                    .flatMap(id -> rename.apply(id).stream())
                    .collect(Collectors.toSet())));
    return mapParts(
        to.map(id -> LogEdits.renamedCondition(project, component, from, id))
            .orElse(project)
            .withDecisions(project.decisions().withPicks(component, picks)),
        (fitted, part) ->
            fitted.equals(component) ? part.withReadings(rekeyed(part.readings(), rename)) : part);
  }

  /**
   * Carries what was decided about a position, the units' parts there and its log over to its new
   * id.
   */
  public static Project moveDecisions(Project project, String from, String to) {
    return mapUnits(
        LogEdits.renamed(project, LogEntry.POSITION, from, to)
            .withDecisions(project.decisions().renamed(swap(from, to), Optional::of)),
        unit -> unit.withParts(rekeyed(unit.parts(), swap(from, to))));
  }

  /** Drops what refers to components, positions, suppliers and offers that are gone. */
  public static Project withoutOrphanedPicks(Project project) {
    Ids components = new Ids(project.components().stream().map(Component::id));
    Ids positions = new Ids(project.diagram().positions().map(Position::id));
    Ids suppliers = new Ids(project.suppliers().stream().map(Supplier::id));
    Map<String, Map<Integer, TriggerPick>> triggers = new HashMap<>(project.decisions().triggers());
    triggers.keySet().removeIf(id -> !components.has(id));
    Function<String, Optional<String>> ifDrawn = id -> Optional.of(id).filter(positions::has);
    Set<List<String>> offers =
        project.components().stream()
            .flatMap(
                part -> part.offers().stream().map(offer -> List.of(part.id(), offer.supplier())))
            .collect(Collectors.toSet());
    Project tidied =
        project.withDecisions(
            project
                .decisions()
                .withTriggers(triggers)
                .renamed(ifDrawn, id -> Optional.of(id).filter(suppliers::has)));
    return withoutOffers(
        mapUnits(Marks.tidied(tidied), unit -> unit.withParts(rekeyed(unit.parts(), ifDrawn))),
        (component, supplier) -> !offers.contains(List.of(component, supplier)));
  }

  /**
   * Drops the strategy's lines that buy on these offers, and unlinks the parts fitted from them.
   */
  public static Project withoutOffers(
      Project project, BiPredicate<String, String> componentAndSupplier) {
    UnaryOperator<Map<String, StrategyLine>> offered =
        lines -> {
          Map<String, StrategyLine> left = new HashMap<>(lines);
          left.entrySet()
              .removeIf(
                  line -> componentAndSupplier.test(line.getKey(), line.getValue().supplier()));
          return left;
        };
    return mapParts(
        project.withDecisions(project.decisions().mapStrategies(offered)),
        (component, part) ->
            part.withSupplier(
                part.supplier()
                    .filter(supplier -> !componentAndSupplier.test(component, supplier))));
  }

  public static Project deleteComponents(Project project, List<Integer> indices) {
    List<Component> kept = Lists.without(project.components(), indices);
    Set<String> gone =
        indices.stream()
            .map(index -> project.components().get(index).id())
            .collect(Collectors.toCollection(HashSet::new));
    kept.forEach(component -> gone.remove(component.id()));
    Project smaller =
        mapPositions(
            project.withComponents(kept),
            position -> Optional.of(position).filter(found -> !gone.contains(found.component())));
    return withoutOrphanedPicks(kept.isEmpty() ? smaller.withSystem(Optional.empty()) : smaller);
  }

  public static Project deleteSuppliers(Project project, List<Integer> indices) {
    List<Supplier> kept = Lists.without(project.suppliers(), indices);
    Set<String> gone =
        indices.stream()
            .map(index -> project.suppliers().get(index).id())
            .collect(Collectors.toCollection(HashSet::new));
    kept.forEach(supplier -> gone.remove(supplier.id()));
    return withoutOrphanedPicks(
        mapOffers(
            project.withSuppliers(kept),
            offers -> offers.filter(offer -> !gone.contains(offer.supplier()))));
  }

  /** Deletes as one undo step, first saying what else goes and asking, if anything does. */
  public static void delete(
      Workspace workspace,
      List<String> names,
      UnaryOperator<Project> deletion,
      boolean namingPositions) {
    Document document = workspace.document();
    document.commitTyping();
    Project after = LogEdits.afterDeletion(document.project(), deletion.apply(document.project()));
    List<String> losses = losses(document.project(), after, namingPositions);
    String what = Words.all(names, 3);
    if (losses.isEmpty()
        || workspace
            .services()
            .dialogs()
            .ask(
                "Delete " + what + "?",
                "This also removes "
                    + Words.all(losses, losses.size())
                    + ". Undo brings it all back.",
                "Delete")
            .isPresent()) {
      document.edit("delete " + what, project -> after);
    }
  }

  /** What the one project has and the other lacks, counted in words. */
  public static List<String> losses(Project before, Project after, boolean namingPositions) {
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

  /** As {@link #losses}, with the things that a deletion names in its own question. */
  public static List<String> lossesOfRestoring(Project before, Project after) {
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
    losses.addAll(losses(before, after, true));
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

  /** Changes each fitted part, in the diagram and in the units, given its component's id. */
  private static Project mapParts(
      Project project, BiFunction<String, PartState, PartState> change) {
    Map<String, String> fitted = new HashMap<>();
    project
        .diagram()
        .positions()
        .forEach(position -> fitted.put(position.id(), position.component()));
    return mapUnits(
        mapPositions(
            project,
            position ->
                Optional.of(
                    position.withPart(change.apply(position.component(), position.part())))),
        unit -> {
          Map<String, PartState> parts = new HashMap<>(unit.parts());
          parts.replaceAll((id, part) -> change.apply(fitted.getOrDefault(id, ""), part));
          return unit.withParts(parts);
        });
  }

  private static Project mapUnits(Project project, UnaryOperator<Unit> change) {
    return project.withOperations(
        project
            .operations()
            .map(
                operations ->
                    operations.withUnits(operations.units().stream().map(change).toList())));
  }

  /** The map with each key renamed, or dropped if it has no new name. */
  private static <V> Map<String, V> rekeyed(
      Map<String, V> map, Function<String, Optional<String>> rename) {
    Map<String, V> changed = new HashMap<>();
    map.forEach(
        (key, value) ->
            rename
                .apply(key)
                .ifPresent(
                    kept -> {
                      // What is carried over wins against a stale entry that already had the new
                      // name.
                      if (!kept.equals(key) || !changed.containsKey(kept)) {
                        changed.put(kept, value);
                      }
                    }));
    return changed;
  }

  private static Function<String, Optional<String>> swap(String from, String to) {
    return id -> Optional.of(id.equals(from) ? to : id);
  }

  private static Project mapOffers(Project project, UnaryOperator<Stream<Offer>> change) {
    return project.withComponents(
        project.components().stream()
            .map(
                component ->
                    component.withOffers(change.apply(component.offers().stream()).toList()))
            .toList());
  }

  static Project mapPositions(Project project, Function<Position, Optional<Position>> change) {
    return project.withSystem(
        project
            .system()
            .map(system -> mapPositions(system, change).orElse(Block.Group.series(List.of()))));
  }

  /** The block with each position changed or removed. A group left with no members goes too. */
  public static Optional<Block> mapPositions(
      Block block, Function<Position, Optional<Position>> change) {
    if (block instanceof Block.Group group) {
      List<Block> members =
          group.members().stream()
              .flatMap(member -> mapPositions(member, change).stream())
              .toList();
      return members.isEmpty() && !group.members().isEmpty()
          ? Optional.empty()
          : Optional.of(group.withMembers(members));
    }
    return change.apply((Position) block).map(position -> position);
  }
}
