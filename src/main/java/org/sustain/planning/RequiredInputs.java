package org.sustain.planning;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import org.sustain.project.Component;
import org.sustain.project.MissingInputs;
import org.sustain.project.NumberField;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Problem;
import org.sustain.project.Project;

/** Notes every input that an analysis lacks, so that the user hears of them all at once. */
final class RequiredInputs {
  private final String analysis;
  private final List<Problem> lacking = new ArrayList<>();

  RequiredInputs(String analysis) {
    this.analysis = analysis;
  }

  /** The value, or NaN after noting its absence; {@link #check} must come before any use of it. */
  <T> double number(Place place, T owner, NumberField<T> field) {
    OptionalDouble value = field.get(owner);
    if (value.isEmpty()) {
      lack(place, field);
    }
    return value.orElse(Double.NaN);
  }

  void lack(Place place, NumberField<?> field) {
    lack(place.in(field.key()), field.label() + " is not given, and " + analysis + " needs it.");
  }

  List<Problem> lacking() {
    return List.copyOf(lacking);
  }

  void lack(Place place, String message) {
    lacking.add(new Problem(place, message));
  }

  /** Visits each component that is fitted somewhere, and gives what was made of it by its id. */
  <T> Map<String, T> eachFitted(Project project, BiFunction<Place, Component, T> visit) {
    Set<String> fitted =
        project.diagram().positions().map(Position::component).collect(Collectors.toSet());
    if (fitted.isEmpty()) {
      lack(
          Place.PROJECT.in("components"),
          "There are no components yet, and " + analysis + " needs at least one.");
    }
    Map<String, T> made = new LinkedHashMap<>();
    for (int i = 0; i < project.components().size(); i++) {
      Component component = project.components().get(i);
      if (fitted.contains(component.id())) {
        made.put(component.id(), visit.apply(Place.of(i, component), component));
      }
    }
    return made;
  }

  void check() {
    if (!lacking.isEmpty()) {
      throw refusal();
    }
  }

  MissingInputs refusal() {
    return new MissingInputs(lacking);
  }
}
