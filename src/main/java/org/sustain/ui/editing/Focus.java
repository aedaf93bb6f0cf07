package org.sustain.ui.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sustain.editing.References;
import org.sustain.project.AcquisitionSettings;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.ListField;
import org.sustain.project.Operations;
import org.sustain.project.PartField;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;

/**
 * A lens: a way to read and change one part of whichever project is current.
 *
 * @param place where that part is, for matching it with problems
 */
public record Focus<T>(
    Place place,
    Function<Project, Optional<T>> reader,
    BiFunction<Project, UnaryOperator<T>, Project> changer) {
  public static final Focus<Project> PROJECT =
      new Focus<>(Place.PROJECT, Optional::of, (project, change) -> change.apply(project));
  public static final Focus<List<Component>> COMPONENTS =
      PROJECT.in("components", Project::components, Project::withComponents);
  public static final Focus<SchedulingSettings> SCHEDULING =
      PROJECT.in("scheduling", Project::scheduling, Project::withScheduling);
  public static final Focus<AcquisitionSettings> ACQUISITION =
      PROJECT.in("acquisition", Project::acquisition, Project::withAcquisition);

  public static final Focus<Operations> OPERATIONS = PROJECT.in(Project.OPERATIONS);

  /** The item of a list at this index, which an edit or an undo may take away. */
  public static <T> Focus<T> item(Focus<List<T>> list, int index) {
    return items(list, List.of(index));
  }

  /** Reads the first of these items, and changes them all. */
  public static <T> Focus<T> items(Focus<List<T>> list, List<Integer> indices) {
    int first = indices.get(0);
    return new Focus<>(
        list.place.at(first),
        project ->
            list.read(project).filter(items -> first < items.size()).map(items -> items.get(first)),
        (project, change) ->
            list.change(
                project,
                items -> {
                  List<T> changed = new ArrayList<>(items);
                  indices.stream()
                      .filter(index -> index < items.size())
                      .forEach(index -> changed.set(index, change.apply(items.get(index))));
                  return changed;
                }));
  }

  /** The position with this id. Its place is where it stands in this project. */
  public static Focus<Position> position(Project now, String id) {
    return new Focus<>(
        placeOf(now.diagram(), id, Place.PROJECT.in("system")).orElse(Place.PROJECT),
        project ->
            project.diagram().positions().filter(position -> position.id().equals(id)).findFirst(),
        (project, change) ->
            References.mapPositions(
                project.withSystem(Optional.of(project.diagram())),
                position ->
                    Optional.of(position.id().equals(id) ? change.apply(position) : position)));
  }

  private static Optional<Place> placeOf(Block block, String id, Place place) {
    if (block instanceof Block.Group group) {
      return IntStream.range(0, group.members().size())
          .filter(
              i ->
                  group.members().get(i).positions().anyMatch(position -> position.id().equals(id)))
          .boxed()
          .findFirst()
          .flatMap(i -> placeOf(group.members().get(i), id, place.in(group.membersKey()).at(i)));
    }
    return Optional.of(place);
  }

  /** The part of this one that the file holds under this key. */
  public <P> Focus<P> in(String key, Function<T, P> getter, BiFunction<T, P, T> wither) {
    return new Focus<>(
        place.in(key),
        project -> read(project).map(getter),
        (project, change) ->
            change(project, whole -> wither.apply(whole, change.apply(getter.apply(whole)))));
  }

  /** A part of this one. Nothing is read or changed while it is absent. */
  public <P> Focus<P> in(PartField<T, P> part) {
    return new Focus<>(
        place.in(part.key()),
        project -> read(project).flatMap(part::get),
        (project, change) ->
            change(project, whole -> part.set(whole, part.get(whole).map(change))));
  }

  public <I> Focus<List<I>> in(ListField<T, I> list) {
    return in(list.key(), list::get, list::set);
  }

  /** The same value, converted to another type that stands at the same place in the file. */
  public <P> Focus<P> as(Function<T, P> getter, BiFunction<T, P, T> wither) {
    Focus<P> inner = in("", getter, wither);
    return new Focus<>(place, inner.reader, inner.changer);
  }

  public Optional<T> read(Project project) {
    return reader.apply(project);
  }

  public Project change(Project project, UnaryOperator<T> change) {
    return changer.apply(project, change);
  }
}
