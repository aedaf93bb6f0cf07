package org.sustain.reports;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sustain.project.NumberField;
import org.sustain.project.Project;
import org.sustain.text.Figures;

/** The same thing in two models. It reports the ways in which the two differ. */
record ScenarioPair<T>(
    Side<T> first, Side<T> second, String subject, Consumer<ScenarioDifference> found) {
  static final String NOT_GIVEN = "not given";

  /** The subject of what belongs to the project as a whole. */
  static final String TOP = "Settings";

  /** A thing, with the project that gives its units and names. */
  record Side<T>(Project project, T value) {
    <P> Side<P> with(P part) {
      return new Side<>(project, part);
    }
  }

  /** An id, and how many earlier items have it too: an unfinished model may repeat one. */
  private record Key(String id, int repeat) {}

  static ScenarioPair<Project> of(
      Project first, Project second, Consumer<ScenarioDifference> found) {
    return new ScenarioPair<>(new Side<>(first, first), new Side<>(second, second), TOP, found);
  }

  <P> ScenarioPair<P> part(Function<T, P> getter) {
    return new ScenarioPair<>(
        first.with(getter.apply(first.value)),
        second.with(getter.apply(second.value)),
        subject,
        found);
  }

  ScenarioPair<T> about(String other) {
    return new ScenarioPair<>(first, second, other, found);
  }

  boolean differs() {
    return !first.value.equals(second.value);
  }

  /** Reports the thing as a whole, if it differs. */
  void whole(String input, BiFunction<Project, T, String> words) {
    if (differs()) {
      report(
          input,
          words.apply(first.project, first.value),
          words.apply(second.project, second.value));
    }
  }

  void text(String input, Function<T, String> getter) {
    part(getter).whole(input, (project, text) -> text.isEmpty() ? NOT_GIVEN : text);
  }

  void numbers(List<NumberField<T>> fields) {
    fields.forEach(field -> number(field.label(), field));
  }

  void number(String input, NumberField<T> field) {
    part(field::get)
        .whole(
            input,
            (project, value) ->
                value.isEmpty()
                    ? NOT_GIVEN
                    : exact(value.getAsDouble(), field.unit(project.units())));
  }

  /** Visits the values under each key of either map, where they differ. */
  <K extends Comparable<K>, V> void entries(
      Function<T, Map<K, V>> getter, BiConsumer<K, ScenarioPair<Optional<V>>> visit) {
    ScenarioPair<Map<K, V>> maps = part(getter);
    Set<K> keys = new TreeSet<>(maps.first.value.keySet());
    keys.addAll(maps.second.value.keySet());
    for (K key : keys) {
      ScenarioPair<Optional<V>> values = maps.part(map -> Optional.ofNullable(map.get(key)));
      if (values.differs()) {
        visit.accept(key, values);
      }
    }
  }

  /**
   * Matches two lists by id. An item that only one has takes one line, and those that both have are
   * visited if they differ.
   */
  <I> void items(
      String kind,
      Function<T, List<I>> getter,
      Function<I, String> id,
      BiFunction<Project, I, String> name,
      Consumer<ScenarioPair<I>> visit) {
    Map<Key, I> firsts = keyed(getter.apply(first.value), id);
    Map<Key, I> seconds = keyed(getter.apply(second.value), id);
    firsts.forEach(
        (key, item) -> {
          I other = seconds.get(key);
          if (other == null) {
            about(name.apply(first.project, item)).report(kind, "present", "absent");
          } else if (!item.equals(other)) {
            visit.accept(
                new ScenarioPair<>(
                    first.with(item),
                    second.with(other),
                    name.apply(second.project, other),
                    found));
          }
        });
    seconds.forEach(
        (key, item) -> {
          if (!firsts.containsKey(key)) {
            about(name.apply(second.project, item)).report(kind, "absent", "present");
          }
        });
    lists(kind + " order", shared(firsts, seconds), shared(seconds, firsts));
  }

  <I> void lists(String input, Function<T, List<I>> getter, Function<I, String> words) {
    lists(
        input,
        getter.apply(first.value).stream().map(words).toList(),
        getter.apply(second.value).stream().map(words).toList());
  }

  /** Reports two lists that differ, leaving out the start and the end that they share. */
  void lists(String input, List<String> one, List<String> other) {
    if (one.equals(other)) {
      return;
    }
    int shorter = Math.min(one.size(), other.size());
    int head =
        (int) IntStream.range(0, shorter).takeWhile(i -> one.get(i).equals(other.get(i))).count();
    int tail =
        (int)
            IntStream.rangeClosed(1, shorter - head)
                .takeWhile(i -> one.get(one.size() - i).equals(other.get(other.size() - i)))
                .count();
    report(input, excerpt(one, head, tail), excerpt(other, head, tail));
  }

  void report(String input, String one, String other) {
    found.accept(new ScenarioDifference(subject, input, one, other));
  }

  /** Every digit, so that two values that differ never look the same. */
  static String exact(double value, String unit) {
    return (Figures.grouped(value) + " " + unit).strip();
  }

  /** Keeps one shared item at each side, to show where the difference is. */
  private static String excerpt(List<String> items, int head, int tail) {
    String middle =
        String.join(
            ", ", items.subList(Math.max(0, head - 1), items.size() - Math.max(0, tail - 1)));
    return items.isEmpty() ? "none" : (head > 1 ? "… " : "") + middle + (tail > 1 ? " …" : "");
  }

  private static List<String> shared(Map<Key, ?> items, Map<Key, ?> others) {
    return items.keySet().stream().filter(others::containsKey).map(Key::id).toList();
  }

  private static <I> Map<Key, I> keyed(List<I> items, Function<I, String> id) {
    Map<String, Integer> seen = new HashMap<>();
    Map<Key, I> keyed = new LinkedHashMap<>();
    items.forEach(
        item ->
            keyed.put(new Key(id.apply(item), seen.merge(id.apply(item), 1, Integer::sum)), item));
    return keyed;
  }
}
