package org.sustain.ui.spreadsheets;

import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.IntegerProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleIntegerProperty;
import org.sustain.importing.sheets.Question;
import org.sustain.importing.sheets.SheetField;
import org.sustain.importing.sheets.SheetImport;
import org.sustain.importing.sheets.SheetKind;
import org.sustain.importing.sheets.SheetMapping;
import org.sustain.progress.Progress;
import org.sustain.project.Project;
import org.sustain.tables.Setting;
import org.sustain.tables.Sheet;
import org.sustain.tables.TableSource;
import org.sustain.tables.UnreadableTable;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Services;

/** The import dialog's choices. Reading and checking run on the file thread after each one. */
final class ImportViewModel {
  @FunctionalInterface
  private interface Revision {
    List<ImportState.Part> apply(List<ImportState.Part> before, Progress progress);
  }

  private final Services services;
  private final Document document;
  private final String name;
  private final TableSource source;
  private final Map<Setting, String> settings = new EnumMap<>(Setting.class);
  private final Map<String, Integer> headerRows = new HashMap<>();
  private final ReadOnlyObjectWrapper<ImportState> state =
      new ReadOnlyObjectWrapper<>(ImportState.UNREAD);

  private final ReadOnlyBooleanWrapper busy = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper closed = new ReadOnlyBooleanWrapper();
  private final IntegerProperty shown = new SimpleIntegerProperty();
  private final BooleanProperty confirmed = new SimpleBooleanProperty();
  private ImportAnswers answers = ImportAnswers.NONE;
  private int latest;

  /** The choices so far. Only the file thread touches them, so quick picks build on each other. */
  private List<ImportState.Part> tables = List.of();

  private Project checkedAgainst;
  private volatile boolean abandoned;

  ImportViewModel(Services services, Document document, String name, TableSource source) {
    this.services = services;
    this.document = document;
    this.name = name;
    this.source = source;
    document.commitTyping();
    this.checkedAgainst = document.project();
    read();
  }

  String title() {
    return "Import from " + name;
  }

  boolean isFromFile() {
    return source.isFile();
  }

  ReadOnlyObjectProperty<ImportState> state() {
    return state.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty busy() {
    return busy.getReadOnlyProperty();
  }

  ReadOnlyBooleanProperty closed() {
    return closed.getReadOnlyProperty();
  }

  /** The index of the sheet in the preview. */
  IntegerProperty shown() {
    return shown;
  }

  /** Whether the user has accepted the assumptions now shown. */
  BooleanProperty confirmed() {
    return confirmed;
  }

  boolean canApply() {
    return !busy.get()
        && state.get().isReady()
        && (confirmed.get() || state.get().assumptions().isEmpty());
  }

  /** Those that are open, and those that were answered, so that an answer can be changed. */
  List<Question> questions() {
    return Stream.concat(answers.typed().keySet().stream(), state.get().questions().stream())
        .distinct()
        .toList();
  }

  void answer(Question question, String text) {
    answers = answers.with(question, text);
    change(UnaryOperator.identity());
  }

  Optional<ImportState.Part> part() {
    return state.get().tables().stream().skip(shown.get()).findFirst();
  }

  /** What the user has said, as opposed to what was worked out. */
  Optional<String> setting(Setting setting) {
    return Optional.ofNullable(settings.get(setting));
  }

  /** Reads again with this value, or with the setting worked out. */
  void set(Setting setting, Optional<String> value) {
    value.ifPresentOrElse(given -> settings.put(setting, given), () -> settings.remove(setting));
    read();
  }

  void chooseHeaderRow(int number) {
    part().ifPresent(part -> headerRows.put(part.sheet().name(), number));
    change(part -> part.movedTo(part.sheet().withHeaderRow(number)));
  }

  void chooseKind(Optional<SheetKind> kind) {
    change(
        part ->
            new ImportState.Part(
                part.sheet(), kind.map(chosen -> SheetMapping.guess(part.sheet(), chosen))));
  }

  void chooseField(int column, Optional<SheetField> field) {
    change(
        part ->
            new ImportState.Part(
                part.sheet(), part.mapping().map(mapping -> mapping.with(column, field))));
  }

  /** Reads the source again, keeping the choices made so far. */
  void read() {
    Map<Setting, String> asked = Map.copyOf(settings);
    Map<String, Integer> headers = Map.copyOf(headerRows);
    check(
        (before, progress) -> {
          List<Sheet> sheets =
              source.sheets(asked, progress).stream()
                  .map(sheet -> withHeader(sheet, headers))
                  .toList();
          return ImportState.guessed(sheets).stream().map(fresh -> kept(fresh, before)).toList();
        });
  }

  /** Makes the import one edit, unless something stands in its way. */
  void apply() {
    if (closed.get() || !canApply()) {
      return;
    }
    if (!document.project().equals(checkedAgainst)) {
      // The result was built on an older project, and would undo what has been edited since.
      change(UnaryOperator.identity());
      return;
    }
    SheetImport result = state.get().result().orElseThrow();
    document.edit("Import", project -> result.project());
    services.status().set("Imported " + result.summary());
    close();
  }

  /** Also stops a read that is under way. */
  void close() {
    abandoned = true;
    closed.set(true);
  }

  private static Sheet withHeader(Sheet sheet, Map<String, Integer> headers) {
    Integer row = headers.get(sheet.name());
    try {
      return row == null ? sheet : sheet.withHeaderRow(row);
    } catch (UnreadableTable moved) {
      // The file has changed. The dialog shows the header that was found instead.
      return sheet;
    }
  }

  private static ImportState.Part kept(ImportState.Part fresh, List<ImportState.Part> before) {
    return before.stream()
        .filter(old -> old.sheet().name().equals(fresh.sheet().name()))
        .findFirst()
        .map(old -> old.movedTo(fresh.sheet()))
        .orElse(fresh);
  }

  private void change(UnaryOperator<ImportState.Part> change) {
    int index = shown.get();
    check(
        (before, progress) ->
            IntStream.range(0, before.size())
                .mapToObj(i -> i == index ? change.apply(before.get(i)) : before.get(i))
                .toList());
  }

  private void check(Revision revision) {
    int request = ++latest;
    Project project = document.project();
    ImportAnswers given = answers;
    busy.set(true);
    services
        .files()
        .attempt(
            () -> revised(revision, project, given),
            outcome -> {
              if (latest != request || abandoned) {
                return;
              }
              if (outcome instanceof Outcome.Ready<ImportState> ready) {
                checkedAgainst = project;
                show(ready.value());
              } else if (outcome instanceof Outcome.Failed<ImportState> failed) {
                close();
                services.dialogs().error("Nothing was imported", failed.message());
              }
            });
  }

  /** Runs on the file thread. */
  private ImportState revised(Revision revision, Project project, ImportAnswers given) {
    Progress untilClosed =
        (stage, fraction) -> {
          if (abandoned) {
            throw new CancellationException();
          }
        };
    try {
      tables = revision.apply(tables, untilClosed);
      return ImportState.checked(tables, project, given);
    } catch (UnreadableTable obstacle) {
      return new ImportState(List.of(), Optional.empty(), Optional.of(obstacle));
    }
  }

  private void show(ImportState next) {
    List<ImportState.Part> parts = next.tables();
    boolean fresh = parts.size() != state.get().tables().size();
    if (!next.assumptions().equals(state.get().assumptions())) {
      confirmed.set(false);
    }
    state.set(next);
    if (fresh) {
      shown.set(
          IntStream.range(0, parts.size())
              .filter(i -> parts.get(i).mapping().isPresent())
              .findFirst()
              .orElse(0));
    }
    busy.set(false);
  }
}
