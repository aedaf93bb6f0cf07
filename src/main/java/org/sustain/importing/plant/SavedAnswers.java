package org.sustain.importing.plant;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.sustain.project.ImportAnswer;
import org.sustain.project.Keys;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.tables.Setting;

/** The answers that a project keeps for later exports, each under what it is about. */
record SavedAnswers(Map<String, String> answers) {
  static final SavedAnswers NOTHING = new SavedAnswers(Map.of());
  static final String STARTED = "started";
  static final String TAG_OF = "tag of ";
  static final String PLACE_OF = "location of ";

  private static final String TABLE = "table ";
  private static final String SETTING = "setting ";
  private static final String WORD = WorkWord.key(false, "");

  /**
   * The reading settings that are kept. The others are about one file, and may not hold for the
   * next.
   */
  private static final List<Setting> LASTING =
      List.of(Setting.DATE_ORDER, Setting.DECIMAL, Setting.ENCODING);

  static SavedAnswers in(Project project) {
    Map<String, String> answers = new TreeMap<>();
    project
        .operations()
        .ifPresent(
            operations ->
                operations.imports().forEach(kept -> answers.put(kept.about(), kept.answer())));
    return new SavedAnswers(answers);
  }

  Operations keptIn(Operations operations) {
    return Operations.IMPORTS.set(
        operations,
        new TreeMap<>(answers)
            .entrySet().stream()
                .map(kept -> new ImportAnswer(kept.getKey(), kept.getValue()))
                .toList());
  }

  Optional<String> get(String kind, String subject) {
    return Optional.ofNullable(answers.get(kind + subject));
  }

  SavedAnswers plus(Map<String, String> more) {
    Map<String, String> all = new TreeMap<>(answers);
    all.putAll(more);
    return new SavedAnswers(all);
  }

  Map<String, Work> marks() {
    Map<String, Work> marks = new HashMap<>();
    answers.forEach(
        (about, answer) ->
            Keys.parse(Work.class, answer).ifPresent(mark -> marks.put(about, mark)));
    return marks;
  }

  /**
   * Keeps the meaning of every type of work, and of each word whose meaning the user has changed.
   */
  SavedAnswers with(List<WorkWord> words, WorkMeanings marks) {
    return plus(
        words.stream()
            .filter(word -> word.isType() || marks.of(word) != word.mark())
            .collect(Collectors.toMap(WorkWord::key, word -> Keys.of(marks.of(word)))));
  }

  List<String> words() {
    return answers.keySet().stream()
        .filter(about -> about.startsWith(WORD))
        .map(about -> about.substring(WORD.length()))
        .toList();
  }

  SavedAnswers withWords(Collection<String> own) {
    Map<String, String> unmarked = new HashMap<>();
    own.forEach(word -> unmarked.put(WORD + String.join(" ", Vocabulary.words(word)), "as usual"));
    return new SavedAnswers(unmarked).plus(answers);
  }

  SavedAnswers with(Map<Setting, String> settings) {
    return plus(
        LASTING.stream()
            .filter(settings::containsKey)
            .collect(
                Collectors.toMap(
                    setting -> SETTING + Keys.of(setting),
                    setting -> requireNonNull(settings.get(setting)))));
  }

  Map<Setting, String> settings(Map<Setting, String> given) {
    Map<Setting, String> settings = new HashMap<>(given);
    LASTING.forEach(
        setting ->
            get(SETTING, Keys.of(setting))
                .ifPresent(value -> settings.putIfAbsent(setting, value)));
    return settings;
  }

  /** Keeps a corrected table as "work-orders tag=2 finished=5". */
  SavedAnswers with(PlantTable table) {
    return plus(
        Map.of(
            TABLE + table.layout(),
            Keys.of(table.holds())
                + table.columns().keySet().stream()
                    .map(role -> " " + Keys.of(role) + "=" + (table.column(role) + 1))
                    .collect(Collectors.joining())));
  }

  /** The table as one with the same headers was corrected before, if one was. */
  PlantTable corrected(PlantTable table) {
    List<String> said = List.of(get(TABLE, table.layout()).orElse("").split("[ =]", -1));
    Map<Role, Integer> columns = new HashMap<>();
    for (int i = 1; i + 1 < said.size(); i += 2) {
      int column = said.get(i + 1).matches("\\d{1,4}") ? Integer.parseInt(said.get(i + 1)) - 1 : -1;
      if (column >= 0 && column < table.sheet().columnCount()) {
        Keys.parse(Role.class, said.get(i)).ifPresent(role -> columns.put(role, column));
      }
    }
    return Keys.parse(TableContent.class, said.get(0))
        .map(holds -> new PlantTable(table.name(), table.sheet(), holds, columns))
        .orElse(table);
  }
}
