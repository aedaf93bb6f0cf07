package org.sustain.project;

import java.util.ArrayList;
import java.util.List;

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

  /** The steps as {@code components[0].weibull.shape}. */
  public String path() {
    StringBuilder path = new StringBuilder();
    for (String step : steps) {
      boolean index = !step.isEmpty() && step.chars().allMatch(Character::isDigit);
      path.append(index ? "[" + step + "]" : (path.isEmpty() ? "" : ".") + step);
    }
    return path.toString();
  }
}
