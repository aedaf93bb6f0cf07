package org.sustain.editing;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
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
import org.sustain.project.StrategyLine;
import org.sustain.project.Supplier;
import org.sustain.project.TriggerPick;
import org.sustain.project.Unit;

/** Renaming and deleting, with everything that refers to the thing kept in step. */
public final class References {
  private References() {}

  /** A position that is named after the component is renamed with it. */
  public static Project renameComponent(Project project, int index, String typed) {
    String old = project.components().get(index).id();
    List<Component> others = Lists.without(project.components(), List.of(index));
    String id = new Ids(others.stream().map(Component::id)).requireFree(typed, "component");
    Project renamed =
        project.withComponents(
            Lists.inserted(others, index, List.of(project.components().get(index).withId(id))));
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

  /** The project with each position of its diagram changed or removed. */
  public static Project mapPositions(
      Project project, Function<Position, Optional<Position>> change) {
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
