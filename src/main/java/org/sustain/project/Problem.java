package org.sustain.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.sustain.text.Words;

/** Something wrong or missing. The message gives the value, the rule and the fix. */
public record Problem(Place place, String message) {
  /** The message with its subject, for a reader who never sees the file. */
  public String sentence() {
    return place.subject().isEmpty() ? message : place.subject() + ": " + message;
  }

  /** One problem for each distinct message, at its first place and naming all its subjects. */
  public static List<Problem> merged(List<Problem> problems) {
    return problems.stream()
        .collect(Collectors.groupingBy(Problem::message, LinkedHashMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(
            alike -> {
              List<String> subjects =
                  alike.stream().map(problem -> problem.place.subject()).distinct().toList();
              return new Problem(
                  new Place(alike.get(0).place.steps(), Words.all(subjects, 2)),
                  alike.get(0).message);
            })
        .toList();
  }
}
