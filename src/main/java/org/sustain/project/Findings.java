package org.sustain.project;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.sustain.text.Figures;
import org.sustain.text.Words;

/** Gathers problems, with the checks that recur all over a project. */
final class Findings {
  /**
   * The most problems that are listed. Nobody reads more, and suggesting a spelling for thousands
   * would be slow.
   */
  private static final int MOST_PROBLEMS = 200;

  private final List<Problem> problems = new ArrayList<>();

  boolean isFull() {
    return problems.size() >= MOST_PROBLEMS;
  }

  List<Problem> problems() {
    return List.copyOf(problems);
  }

  void add(Place place, String message) {
    if (problems.size() < MOST_PROBLEMS) {
      problems.add(new Problem(place, message));
    }
  }

  <T> void numbers(Place place, T owner, List<NumberField<T>> fields) {
    fields.forEach(field -> number(place, owner, field));
  }

  <T> void number(Place place, T owner, NumberField<T> field) {
    field
        .get(owner)
        .ifPresent(
            value -> field.fault(value).ifPresent(fault -> add(place.in(field.key()), fault)));
  }

  void date(Place place, String label, LocalDate date) {
    if (date.isBefore(UseCalendar.FIRST_DATE) || date.isAfter(UseCalendar.LAST_DATE)) {
      add(place, label + " is " + date + ". Make it a day in the years 1 to 9999.");
    }
  }

  /** Whether the count is within its limit. */
  boolean atMost(Place place, long count, int limit, String things) {
    if (count > limit) {
      add(
          place,
          "There are %s %s, and Sustain takes at most %s. Remove some, or split the project."
              .formatted(Figures.number((double) count), things, Figures.number(limit)));
    }
    return count <= limit;
  }

  void text(Place place, String label, String text) {
    if (text.length() > Limits.NAME_LENGTH) {
      add(
          place,
          "%s %s has %d characters. Shorten it to %d."
              .formatted(label, Words.quoted(text), text.length(), Limits.NAME_LENGTH));
    }
  }

  /** Checks an id and adds it to those taken. */
  void id(Place place, String kind, String id, Set<String> taken) {
    text(place, "The id", id);
    if (id.isBlank()) {
      add(place, "The " + kind + " has an empty id. Give it one.");
    } else if (!taken.add(id)) {
      add(
          place,
          "Another " + kind + " already has the id " + Words.quoted(id) + ". Give each its own.");
    }
  }

  void reference(Place place, String kind, String id, Set<String> known) {
    if (!known.contains(id) && problems.size() < MOST_PROBLEMS) {
      String fix =
          Words.nearest(id, known)
              .map(near -> "Add it, or use another such as " + Words.quoted(near) + ".")
              .orElse("Add it first.");
      add(place, "There is no " + kind + " with the id " + Words.quoted(id) + ". " + fix);
    }
  }
}
