package org.sustain.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/**
 * Where something is in a project.
 *
 * @param steps the field names and list indices that lead there in the file
 * @param subject what a user would call the thing there, or empty for the project itself
 */
public record Place(List<String> steps, String subject) {
  public static final Place PROJECT = new Place(List.of(), "");

  public Place {
    steps = List.copyOf(steps);
  }

  public static Place of(int index, Component component) {
    return PROJECT.in("components").at(index).about(component.label());
  }

  public Place in(String field) {
    List<String> longer = new ArrayList<>(steps);
    longer.add(field);
    return new Place(longer, subject);
  }

  public Place at(int index) {
    return in(Integer.toString(index));
  }

  public Place about(String detail) {
    return new Place(steps, subject.isEmpty() ? detail : subject + ", " + detail);
  }

  /** What this place is within that one, such as the position of a choice in the mix. */
  public Optional<String> keyWithin(Place parent) {
    int depth = parent.steps.size();
    return steps.size() > depth && sharedSteps(parent) == depth
        ? Optional.of(steps.get(depth))
        : Optional.empty();
  }

  /** The list index at this step, if there is one. */
  public OptionalInt index(int step) {
    return step < steps.size() && steps.get(step).matches("\\d{1,9}")
        ? OptionalInt.of(Integer.parseInt(steps.get(step)))
        : OptionalInt.empty();
  }

  /** How many steps the two have in common before they part. */
  public int sharedSteps(Place other) {
    return (int)
        IntStream.range(0, Math.min(steps.size(), other.steps.size()))
            .takeWhile(i -> steps.get(i).equals(other.steps.get(i)))
            .count();
  }

  /** The steps as {@code components[0].weibull.shape}. */
  public String path() {
    StringBuilder path = new StringBuilder();
    for (int i = 0; i < steps.size(); i++) {
      path.append(
          index(i).isPresent() ? "[" + steps.get(i) + "]" : (i == 0 ? "" : ".") + steps.get(i));
    }
    return path.toString();
  }
}
