package org.sustain.ui.records;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.sustain.fitting.KindOfPart;
import org.sustain.fitting.Records;
import org.sustain.fitting.ShapePrior;
import org.sustain.fitting.Traces;
import org.sustain.importing.records.ColumnGuess;
import org.sustain.importing.records.ColumnQuestion;
import org.sustain.importing.records.RecordsImport;
import org.sustain.importing.records.RowMeaning;
import org.sustain.planning.Study;
import org.sustain.progress.Progress;
import org.sustain.project.Keys;
import org.sustain.project.Project;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.project.Units;
import org.sustain.reports.Summary;
import org.sustain.storage.Sample;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import org.sustain.tables.UnreadableTable;

/** Works out what each tab shows. For use only on the background thread. */
final class RecordsAnswers {
  private static final int MOST_REPLIES = 12;
  private static final int MOST_GROUPS = 25;
  private static final Summary NO_RECORDS =
      new Summary(
          "Fit the model to your own records.",
          "Sustain finds a component's life and the effect of each reading, tries each policy on"
              + " your history, and ranks the units in service.",
          List.of());

  /**
   * What is asked for. {@code reading} is the one whose paths are wanted, or empty for the first.
   */
  record Question(Topic topic, Project project, Optional<RecordsSet> set, String reading) {}

  private final RecordsImport reader = new RecordsImport(Sample::table);
  private @Nullable Study study;

  Shown answer(Question question, Progress progress) {
    if (question.set().isEmpty()) {
      return new Shown(question.topic(), NO_RECORDS, Optional.empty(), Optional.empty(), List.of());
    }
    RecordsSet set = question.set().get();
    Optional<RecordsLink> lost =
        set.links().filter(link -> link.path().filter(Files::notExists).isPresent()).findFirst();
    Optional<Shown.Source> source = Optional.empty();
    try {
      if (lost.isPresent()) {
        return new Shown(question.topic(), lost(lost.get()), source, Optional.empty(), List.of());
      }
      source = Optional.of(source(set, progress));
      Optional<ColumnQuestion> open =
          ColumnQuestion.about(source.get().sheet(), source.get().set());
      if (open.isPresent()) {
        return obstructed(
            question,
            source,
            open.get().text(),
            open.get().answers().stream()
                .map(answer -> new Shown.Reply(answer.label(), answer::appliedTo))
                .toList());
      }
      source.get().set().checkAgainst(question.project().units());
      Study read = study(source.get().set(), progress);
      source =
          source.map(
              known ->
                  known.withDrifting(
                      read.records().traces().stream().map(Traces::column).toList()));
      return new TopicAnswers(question, source.orElseThrow(), read, reader, progress).shown();
    } catch (UnreadableTable obstacle) {
      return obstructed(question, source, obstacle.getMessage(), replies(obstacle));
    } catch (Refusal refusal) {
      return obstructed(
          question,
          source,
          refusal.problems().get(0).sentence(),
          lacksFailures(refusal, question)
              ? typicalShapes()
              : replies(refusal, source, question.project().units()));
    }
  }

  /** The study of this set, which is the last one unless its records differ. */
  Study study(RecordsSet set, Progress progress) {
    Records records = reader.records(set, progress);
    Optional<ShapePrior> prior = Study.prior(set);
    if (study == null || !study.records().equals(records) || !study.prior().equals(prior)) {
      study = new Study(records, prior);
    }
    return study;
  }

  private Shown.Source source(RecordsSet given, Progress progress) {
    Sheet sheet = reader.sheet(given.table(), progress);
    RecordsSet set = guessed(sheet, given);
    List<String> candidates = ColumnGuess.candidates(sheet, set);
    Function<String, List<String>> values =
        name ->
            ColumnGuess.find(sheet, name)
                .map(column -> ColumnGuess.values(sheet, column))
                .orElse(List.of());
    List<String> groups = new ArrayList<>();
    for (String column : candidates) {
      List<String> found = values.apply(column);
      if (found.size() <= MOST_GROUPS && sheet.hasHeader()) {
        found.forEach(value -> groups.add(column + "=" + value));
      }
    }
    return new Shown.Source(
        sheet,
        set,
        candidates,
        set.get(RecordsField.EVENT).map(values).orElse(List.of()),
        groups,
        List.of());
  }

  /** A filter that fails must leave the table in view, where it can be put right. */
  private static RecordsSet guessed(Sheet sheet, RecordsSet given) {
    try {
      return ColumnGuess.guessed(sheet, given);
    } catch (Refusal | UnreadableTable saidWhenRead) {
      return given;
    }
  }

  private static Summary lost(RecordsLink link) {
    return new Summary(
        link.name() + " is no longer where the project left it.",
        "The project keeps a link to your records, not a copy, and there is nothing at %s. Put the file back, or find it again; your choice of columns and any fit that you applied are kept."
            .formatted(link.file()),
        List.of());
  }

  private static Shown obstructed(
      Question question, Optional<Shown.Source> source, String message, List<Shown.Reply> replies) {
    String headline =
        replies.isEmpty()
            ? "These records give no answer here yet."
            : "Sustain has a question about this table.";
    return new Shown(
        question.topic(),
        new Summary(headline, message, List.of()),
        source,
        Optional.empty(),
        replies);
  }

  private static List<Shown.Reply> replies(
      Refusal refusal, Optional<Shown.Source> source, Units units) {
    Optional<RecordsField> field = RecordsField.settling(refusal);
    if (field.equals(Optional.of(RecordsField.USE_PER_DAY)) && units.time().endsWith("hours")) {
      return Stream.of("24", "16", "8")
          .map(
              hours ->
                  new Shown.Reply(
                      hours + " hours a day", set -> set.with(RecordsField.USE_PER_DAY, hours)))
          .toList();
    }
    if (field.equals(Optional.of(RecordsField.EACH_ROW))) {
      return Stream.of(RowMeaning.values())
          .map(
              meaning ->
                  new Shown.Reply(
                      meaning.label(), set -> set.with(RecordsField.EACH_ROW, Keys.of(meaning))))
          .toList();
    }
    if (field.equals(Optional.of(RecordsField.FOUND_FAILED))) {
      return Stream.concat(
              source.stream()
                  .flatMap(known -> known.marks().stream())
                  .filter(mark -> mark.matches("(?i)[-−]1.*|l"))
                  .map(
                      mark ->
                          new Shown.Reply(
                              mark + " means found already failed",
                              set -> set.with(RecordsField.FOUND_FAILED, mark))),
              Stream.of(
                  new Shown.Reply(
                      "It is a suspension", set -> set.with(RecordsField.FOUND_FAILED, "none"))))
          .toList();
    }
    return source.filter(known -> field.equals(Optional.of(RecordsField.FAILURE))).stream()
        .flatMap(known -> known.marks().stream())
        .limit(MOST_REPLIES)
        .map(RecordsAnswers::marking)
        .toList();
  }

  private boolean lacksFailures(Refusal refusal, Question question) {
    return question.topic() == Topic.FIT
        && refusal.problems().get(0).place().equals(RecordsSet.PLACE)
        && study != null
        && study.wantsPrior();
  }

  private static List<Shown.Reply> typicalShapes() {
    return KindOfPart.ALL.stream()
        .map(
            kind ->
                new Shown.Reply(
                    "Typical shape: " + kind.name(),
                    set -> set.with(RecordsField.PRIOR, kind.name())))
        .toList();
  }

  private static Shown.Reply marking(String mark) {
    return new Shown.Reply(mark + " means failed", set -> set.with(RecordsField.FAILURE, mark));
  }

  private static List<Shown.Reply> replies(UnreadableTable obstacle) {
    return obstacle.answers().stream()
        .map(
            answer ->
                new Shown.Reply(answer.label(), set -> settled(set, obstacle, answer.value())))
        .toList();
  }

  /** The setting goes to the table that the question was about. */
  private static RecordsSet settled(RecordsSet set, UnreadableTable obstacle, String value) {
    Setting setting = obstacle.setting().orElseThrow();
    for (RecordsSet.Companion role : RecordsSet.Companion.values()) {
      Optional<RecordsLink> asked = set.companion(role).filter(link -> obstacle.isIn(link.name()));
      if (asked.isPresent()) {
        return set.with(role, asked.map(link -> link.with(setting, value)));
      }
    }
    return set.withTable(set.table().with(setting, value));
  }
}
