package org.sustain.ui.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.sustain.editing.Ids;
import org.sustain.planning.FittedModel;
import org.sustain.planning.Study;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Decisions;
import org.sustain.project.Project;
import org.sustain.project.RecordsField;
import org.sustain.project.RecordsLink;
import org.sustain.project.RecordsSet;
import org.sustain.project.Refusal;
import org.sustain.reports.FitReport;
import org.sustain.tables.UnreadableTable;
import org.sustain.text.Words;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Live;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Services;
import org.sustain.ui.session.Workspace;

/** The records in view, what the user says about them, and the fit's way into the project. */
final class RecordsViewModel {
  static final String APPLY = "Apply";
  static final String APPLY_AND_SHOW = "Apply and Show Triggers";

  static final String THAT_IS_SO = "Yes, That Is So";

  private static final Dialogs.FileType TABLES =
      new Dialogs.FileType("Spreadsheets", "xlsx", "xlsm", "csv", "tsv", "txt", "dat");

  private final Workspace workspace;
  private final Document document;
  private final Services services;
  private final RecordsAnswers answers = new RecordsAnswers();
  private final ObjectProperty<Topic> topic = new SimpleObjectProperty<>(Topic.TABLE);
  private final Live<Shown> live;
  private int index;
  private String reading = "";

  /** The last table read, which inputs act on even while a newer answer is being worked out. */
  private Optional<Shown.Source> source = Optional.empty();

  RecordsViewModel(Workspace workspace) {
    this.workspace = workspace;
    document = workspace.document();
    services = workspace.services();
    if (set().filter(set -> set.has(RecordsField.COVARIATES)).isPresent()) {
      topic.set(Topic.FIT);
    }
    // Before Live's own listener, so that it asks about the set that has just been added.
    document.projectProperty().addListener((property, before, now) -> follow(before, now));
    live =
        new Live<>(
            workspace,
            Page.RECORDS,
            project -> {
              RecordsAnswers.Question question =
                  new RecordsAnswers.Question(topic.get(), project, set(), reading);
              return progress -> answers.answer(question, progress);
            });
    live.onReady(shown -> source = shown.source());
    topic.addListener((property, before, now) -> live.refresh());
  }

  Live<Shown> live() {
    return live;
  }

  ObjectProperty<Topic> topic() {
    return topic;
  }

  Document document() {
    return document;
  }

  List<RecordsSet> sets() {
    return RecordsSet.in(document.project());
  }

  int index() {
    return index;
  }

  /** The set in view, as the project holds it. */
  Optional<RecordsSet> set() {
    return sets().stream().skip(index).findFirst();
  }

  void showSet(int wanted) {
    document.commitTyping();
    index = wanted;
    source = Optional.empty();
    live.refresh();
  }

  String reading() {
    return reading;
  }

  void showReading(String column) {
    reading = column;
    live.refresh();
  }

  void add() {
    choose("Choose your records")
        .ifPresent(link -> document.edit("add records", RecordsSet.of(link)::addedTo));
  }

  /** Points the set at another file, or its first lost table at where it now is. */
  void relink() {
    choose("Find the records")
        .ifPresent(found -> change("find records", set -> relinked(set, found)));
  }

  void remove() {
    List<RecordsSet> sets = new ArrayList<>(sets());
    sets.remove(index);
    document.edit("remove records", project -> RecordsSet.keptIn(project, sets));
  }

  void chooseCompanion(RecordsSet.Companion role, String title) {
    choose(title)
        .ifPresent(link -> change("add a table", set -> set.with(role, Optional.of(link))));
  }

  void assign(int column, Optional<RecordsField> role) {
    source.ifPresent(
        read ->
            change(
                "choose a column", set -> new ColumnRoles(read.sheet(), set).assign(column, role)));
  }

  void use(String column, boolean used) {
    source.ifPresent(
        read ->
            change("choose readings", set -> new ColumnRoles(read.sheet(), set).use(column, used)));
  }

  void enter(RecordsField field, String value) {
    change("change " + field.label().toLowerCase(Locale.ROOT), set -> set.with(field, value));
  }

  /**
   * One undoable change to the set in view. The first one also keeps the columns that were guessed.
   */
  void change(String label, UnaryOperator<RecordsSet> change) {
    document.commitTyping();
    set()
        .ifPresent(
            set -> {
              RecordsSet seen =
                  source
                      .map(Shown.Source::set)
                      .filter(
                          read ->
                              ColumnRoles.areUnset(set)
                                  && read.table().file().equals(set.table().file()))
                      .orElse(set);
              document.edit(label, project -> with(project, change.apply(seen)));
            });
  }

  /** Keeps the readings that tell most about failure. */
  void suggest() {
    withCurrent(
        "No readings could be suggested",
        (read, progress) ->
            answers
                .study(read.set().with(RecordsField.COVARIATES, read.candidates()), progress)
                .screening(progress),
        (read, screening) -> {
          if (!screening.kept().isEmpty()) {
            change(
                "suggest readings",
                set -> new ColumnRoles(read.sheet(), set).reading(screening.columns()));
          }
          services.status().set(FitReport.suggestion(screening, read.candidates().size()));
        });
  }

  /** Asks, and then puts the fit on this component, or on a new one, in one step. */
  void apply(Optional<String> component) {
    document.commitTyping();
    Project project = document.project();
    withCurrent(
        "The fit was not applied",
        (read, progress) -> {
          String id =
              component.orElseGet(
                  () ->
                      new Ids(project.components().stream().map(Component::id))
                          .claim(FittedModel.idFor(read.set())));
          Study study = answers.study(read.set(), progress);
          FittedModel model = FittedModel.of(study, read.set().name(), project, progress);
          return new Proposal(
              id, model, model.appliedTo(project, id), study.records().assumptions());
        },
        this::confirm);
  }

  private record Proposal(
      String id, FittedModel model, Project applied, List<String> assumptions) {}

  private void confirm(Shown.Source read, Proposal proposal) {
    if (!proposal.assumptions().isEmpty()
        && services
            .dialogs()
            .ask(
                "Is this true of your records?",
                String.join("\n\n", proposal.assumptions())
                    + "\n\n"
                    + "If it is not, the fit is wrong. Cancel, and put it right on the Table tab.",
                THAT_IS_SO)
            .isEmpty()) {
      return;
    }
    Project project = document.project();
    String name = project.component(proposal.id()).map(Component::label).orElse(proposal.id());
    List<String> details = new ArrayList<>(List.of(proposal.model().contents(project.units())));
    details.addAll(proposal.model().consequences(project, proposal.id()));
    details.addAll(proposal.model().notes());
    Optional<String> answer =
        services
            .dialogs()
            .ask(
                (project.component(proposal.id()).isPresent()
                        ? "Apply the fit to %s?"
                        : "Add the fit as the component %s?")
                    .formatted(Words.quoted(name)),
                String.join("\n\n", details),
                APPLY_AND_SHOW,
                APPLY);
    if (answer.isPresent()) {
      document.edit("apply the fit", same -> with(proposal.applied(), read.set()));
      services.status().set("Applied the fit to " + name);
    }
    if (answer.equals(Optional.of(APPLY_AND_SHOW))) {
      workspace.reveal(Decisions.TRIGGERS.in(proposal.id()));
    }
  }

  /** Works on the records in view, and carries on only if the project is still the same. */
  private <T> void withCurrent(
      String failure,
      BiFunction<Shown.Source, Progress, T> work,
      BiConsumer<Shown.Source, T> then) {
    Project asked = document.project();
    live.current()
        .flatMap(Shown::source)
        .ifPresent(
            read ->
                services
                    .background()
                    .<T>submit(
                        progress -> refusing(() -> work.apply(read, progress)),
                        outcome -> {
                          if (outcome instanceof Outcome.Ready<T> ready
                              && asked.equals(document.project())) {
                            then.accept(read, ready.value());
                          } else if (outcome instanceof Outcome.Refused<T> refused) {
                            services
                                .dialogs()
                                .error(failure, refused.refusal().problems().get(0).sentence());
                          } else if (outcome instanceof Outcome.Failed<T> failed) {
                            services.dialogs().error(failure, failed.message());
                          }
                        }));
  }

  private static <T> T refusing(java.util.function.Supplier<T> work) {
    try {
      return work.get();
    } catch (UnreadableTable unreadable) {
      throw new Refusal(unreadable.getMessage());
    }
  }

  /** A file of a companion's name is that companion; any other is the table itself. */
  private static RecordsSet relinked(RecordsSet set, RecordsLink found) {
    for (RecordsSet.Companion role : RecordsSet.Companion.values()) {
      Optional<RecordsLink> same =
          set.companion(role)
              .filter(
                  link ->
                      link.name().equals(found.name()) && !link.name().equals(set.table().name()));
      if (same.isPresent()) {
        return set.with(role, same.map(link -> new RecordsLink(found.file(), link.settings())));
      }
    }
    return set.withTable(new RecordsLink(found.file(), set.table().settings()));
  }

  private Optional<RecordsLink> choose(String title) {
    return services.dialogs().chooseToOpen(title, TABLES).map(RecordsLink::to);
  }

  private Project with(Project project, RecordsSet set) {
    List<RecordsSet> sets = new ArrayList<>(RecordsSet.in(project));
    sets.set(index, set);
    return RecordsSet.keptIn(project, sets);
  }

  private void follow(Project before, Project now) {
    int count = RecordsSet.in(now).size();
    int earlier = RecordsSet.in(before).size();
    if (count != earlier) {
      index = Math.max(0, count > earlier ? count - 1 : Math.min(index, count - 1));
      source = Optional.empty();
      topic.set(Topic.TABLE);
    }
  }
}
