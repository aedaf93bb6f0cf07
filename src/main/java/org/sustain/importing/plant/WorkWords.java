package org.sustain.importing.plant;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.sustain.project.Keys;

/** Finds the types of work and the telling words in work orders, and guesses what each means. */
final class WorkWords {
  static final String NO_TYPE = "(no type)";

  private static final List<String> ENDINGS =
      List.of("", "e", "s", "es", "ed", "ing", "ment", "ement", "al", "ion", "age", "ped", "ping");
  private static final int MOST_REMEMBERED = 50_000;

  /** A phrase to look for in descriptions. One with no mark names a part and not a kind of work. */
  private record Phrase(String text, List<Set<String>> forms, Optional<Work> mark) {}

  /** Where a type or a word was first found, and how often since. */
  private static final class Tally {
    final WorkWord first;
    int orders;

    Tally(WorkWord first) {
      this.first = first;
    }
  }

  private final Map<String, List<Phrase>> byFirstWord = new HashMap<>();
  private final Map<String, Work> usual = new HashMap<>();
  private final Map<String, List<String>> descriptions = new HashMap<>();
  private final Map<Job.Wording, Job.Wording> wordings = new HashMap<>();
  private final Map<String, Tally> types = new LinkedHashMap<>();
  private final Map<String, Tally> words = new LinkedHashMap<>();

  /** Looks for the user's own words besides the usual ones. */
  WorkWords(Collection<String> own) {
    for (Work mark : Work.values()) {
      Vocabulary.WORK.list("word." + Keys.of(mark)).forEach(text -> learn(text, Optional.of(mark)));
    }
    Vocabulary.WORK.list("word.part").forEach(text -> learn(text, Optional.empty()));
    own.stream()
        .map(text -> String.join(" ", Vocabulary.words(text)))
        .filter(text -> !text.isEmpty() && !usual.containsKey(text))
        .forEach(text -> learn(text, Optional.of(Work.NEITHER)));
  }

  Job.Wording read(TableCells cells, int row) {
    boolean flagged = cells.isYes(row, Role.BREAKDOWN);
    String typed = flagged ? "Breakdown" : cells.text(row, Role.TYPE);
    String type = !typed.isEmpty() ? typed : cells.table.has(Role.BREAKDOWN) ? "Planned" : NO_TYPE;
    String description = cells.text(row, Role.NAME);
    List<String> found = descriptions.get(description);
    if (found == null) {
      found = phrasesIn(Vocabulary.words(description));
      if (descriptions.size() < MOST_REMEMBERED) {
        descriptions.put(description, found);
      }
    }
    count(types, type, cells.table.heading(flagged ? Role.BREAKDOWN : Role.TYPE), description);
    found.forEach(word -> count(words, word, cells.table.heading(Role.NAME), description));
    return wordings.computeIfAbsent(new Job.Wording(type, found), same -> same);
  }

  /** The types and then the words, the commonest first, with any marks that were given before. */
  List<WorkWord> found(Map<String, Work> remembered) {
    return Stream.of(types, words)
        .flatMap(
            tallies ->
                tallies.values().stream().sorted(Comparator.comparingInt(tally -> -tally.orders)))
        .map(tally -> marked(tally, remembered))
        .toList();
  }

  private WorkWord marked(Tally tally, Map<String, Work> remembered) {
    WorkWord word = tally.first;
    Optional<Work> known =
        Optional.ofNullable(remembered.get(word.key()))
            .or(() -> word.isType() ? meaning(word) : Optional.ofNullable(usual.get(word.text())));
    Work guess =
        !word.example().isEmpty()
            ? Work.MAINTENANCE
            : word.text().equals(NO_TYPE) && types.size() == 1 ? Work.FAILURE : Work.NEITHER;
    return new WorkWord(
        word.isType(),
        word.text(),
        word.column(),
        tally.orders,
        word.example(),
        known.orElse(guess),
        known.isEmpty());
  }

  private Optional<Work> meaning(WorkWord type) {
    if (type.text().equals(NO_TYPE)) {
      return Optional.of(Work.MAINTENANCE)
          .filter(
              same -> words.keySet().stream().anyMatch(word -> usual.get(word) == Work.FAILURE));
    }
    // A type with a digit is a code, such as SAP's "PM 01", and is matched only whole. Others, such
    // as "Planned repair", are also matched by their first known word.
    List<String> said = type.text().matches(".*\\d.*") ? List.of() : Vocabulary.words(type.text());
    return Stream.concat(Stream.of(type.text()), said.stream())
        .flatMap(
            text ->
                Stream.of(Work.values())
                    .filter(mark -> Vocabulary.WORK.names("type." + Keys.of(mark), text)))
        .findFirst();
  }

  private void count(Map<String, Tally> tallies, String text, String column, String example) {
    tallies.computeIfAbsent(
            text.toLowerCase(Locale.ROOT),
            key ->
                new Tally(
                    new WorkWord(tallies == types, text, column, 0, example, Work.NEITHER, false)))
        .orders++;
  }

  private void learn(String text, Optional<Work> mark) {
    Phrase phrase =
        new Phrase(text, Vocabulary.words(text).stream().map(WorkWords::forms).toList(), mark);
    phrase
        .forms
        .get(0)
        .forEach(form -> byFirstWord.computeIfAbsent(form, same -> new ArrayList<>()).add(phrase));
    mark.ifPresent(meaning -> usual.put(text, meaning));
  }

  private static Set<String> forms(String word) {
    String stem = word.replaceFirst("e$", "");
    return word.length() < 3
        ? Set.of(word)
        : ENDINGS.stream().map(ending -> stem + ending).collect(Collectors.toSet());
  }

  private List<String> phrasesIn(List<String> said) {
    Set<String> found = new TreeSet<>();
    int at = 0;
    while (at < said.size()) {
      List<String> rest = said.subList(at, said.size());
      Optional<Phrase> longest =
          byFirstWord.getOrDefault(said.get(at), List.of()).stream()
              .filter(
                  phrase ->
                      phrase.forms.size() <= rest.size()
                          && IntStream.range(0, phrase.forms.size())
                              .allMatch(i -> phrase.forms.get(i).contains(rest.get(i))))
              .max(Comparator.comparingInt(phrase -> phrase.forms.size()));
      longest.filter(phrase -> phrase.mark.isPresent()).ifPresent(phrase -> found.add(phrase.text));
      at += longest.map(phrase -> phrase.forms.size()).orElse(1);
    }
    return List.copyOf(found);
  }
}
