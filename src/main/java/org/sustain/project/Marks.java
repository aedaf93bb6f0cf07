package org.sustain.project;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.UnaryOperator;
import org.sustain.text.Internal;

/**
 * Tells where a project's numbers came from. A number that has changed since it was marked counts
 * as typed by the user.
 */
@Internal
public final class Marks {
  /** A mark, and where its number now is. */
  public record Placed(Mark mark, Place place) {}

  private final Map<List<String>, Placed> bySteps = new LinkedHashMap<>();

  private Marks(Project project) {
    Map<String, Integer> indices = new HashMap<>();
    for (int i = 0; !project.marks().isEmpty() && i < project.components().size(); i++) {
      indices.putIfAbsent(project.components().get(i).id(), i);
    }
    for (Mark mark : project.marks()) {
      Integer index = indices.get(mark.component());
      if (mark.component().isEmpty()) {
        add(mark, Place.PROJECT, mark.get(Mark.Paths.PROJECT, project));
      } else if (index != null) {
        add(mark, index, project.components().get(index));
      }
    }
  }

  public static Marks of(Project project) {
    return new Marks(project);
  }

  /** The project with these marks too, each in place of any on the same number. */
  public static Project added(Project project, List<Mark> marks) {
    Map<List<String>, Mark> all = new LinkedHashMap<>();
    for (List<Mark> some : List.of(project.marks(), marks)) {
      some.forEach(mark -> all.put(List.of(mark.component(), mark.supplier(), mark.field()), mark));
    }
    return project.withMarks(new ArrayList<>(all.values()));
  }

  public static Project componentRenamed(Project project, String from, String to) {
    return changed(project, mark -> mark.component().equals(from) ? mark.withComponent(to) : mark);
  }

  public static Project supplierRenamed(Project project, String from, String to) {
    return changed(project, mark -> mark.supplier().equals(from) ? mark.withSupplier(to) : mark);
  }

  /** The project without the marks of numbers that are gone. */
  public static Project tidied(Project project) {
    return project.withMarks(of(project).bySteps.values().stream().map(Placed::mark).toList());
  }

  /** Where the number here came from, if it was ever marked. */
  public Optional<Origin> originAt(Place place) {
    return Optional.ofNullable(bySteps.get(place.steps())).map(found -> found.mark.origin());
  }

  /** The numbers that have this origin. */
  public List<Placed> from(Origin origin) {
    return bySteps.values().stream().filter(found -> found.mark.origin() == origin).toList();
  }

  private static Project changed(Project project, UnaryOperator<Mark> change) {
    return project.withMarks(project.marks().stream().map(change).toList());
  }

  private void add(Mark mark, int index, Component component) {
    Place place = Place.of(index, component);
    if (mark.supplier().isEmpty()) {
      add(mark, place, mark.get(Mark.Paths.COMPONENT, component));
      return;
    }
    component
        .offerFrom(mark.supplier())
        .ifPresent(
            offer ->
                add(
                    mark,
                    place
                        .in(Component.OFFERS.key())
                        .at(component.offers().indexOf(offer))
                        .about(Offer.FIELDS.subject(offer, 0)),
                    mark.get(Mark.Paths.OFFER, offer)));
  }

  private void add(Mark mark, Place owner, OptionalDouble now) {
    if (now.isPresent()) {
      Place place = owner;
      for (String key : mark.field().split("\\.", -1)) {
        place = place.in(key);
      }
      bySteps.put(
          place.steps(),
          new Placed(
              now.getAsDouble() == mark.value() ? mark : mark.withOrigin(Origin.TYPED), place));
    }
  }
}
