package org.sustain.ui.today;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Tab;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.sustain.logbook.SuspectEntry;
import org.sustain.planning.DatedPlan;
import org.sustain.planning.Issuing;
import org.sustain.project.Component;
import org.sustain.project.Issue;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.UseCalendar;
import org.sustain.reports.status.IssueReport;
import org.sustain.reports.status.StatusReport;
import org.sustain.reports.status.Task;
import org.sustain.text.Figures;
import org.sustain.text.Table;
import org.sustain.ui.controls.AnswerPane;
import org.sustain.ui.controls.Editor;
import org.sustain.ui.controls.Form;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.ResultTable;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.session.Dialogs;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.strategy.PlanBar;

/** The page that a planner opens every Monday. */
public final class TodayView extends BorderPane implements Editor {
  private static final Dialogs.FileType PDF =
      new Dialogs.FileType("Work list and purchase requests", "pdf");
  private static final Dialogs.FileType CSV = new Dialogs.FileType("CSV table", "csv");
  private static final Dialogs.FileType XLSX = new Dialogs.FileType("Excel workbook", "xlsx");

  private final Workspace workspace;
  private final TodayViewModel model;
  private final TabPane tabs;
  private final Tab logTab;

  public TodayView(Workspace workspace) {
    this.workspace = workspace;
    model = new TodayViewModel(workspace);
    logTab = log();
    tabs = Nodes.tabs(tasks(), weeks(), changes(), review(), state(), logTab);
    ObservableValue<Boolean> dated =
        workspace.document().projectProperty().map(project -> project.calendar().isSet());
    setTop(new VBox(laterDay(), refit()));
    setBottom(new PlanBar(workspace, Page.TODAY));
    setCenter(
        new AnswerPane<>(
            workspace,
            model.live(),
            Shown::summary,
            tabs,
            Nodes.shownWhile(dated, new VBox(16, handingOver(), entryForm()))));
  }

  @Override
  public void reveal(Place place) {
    List<String> steps = place.steps();
    if (steps.get(0).equals("log")) {
      tabs.getSelectionModel().select(logTab);
      steps.stream()
          .skip(1)
          .limit(1)
          .map(Integer::parseInt)
          .filter(index -> index < workspace.document().project().log().size())
          .forEach(model.entry()::correct);
    } else {
      tabs.getTabs().stream()
          .filter(tab -> tab.getId().equals("tab-changes"))
          .forEach(tabs.getSelectionModel()::select);
    }
  }

  private Node laterDay() {
    Label text = Nodes.named("later-day", Nodes.text(""));
    HBox offer =
        offer(
            text,
            Nodes.named(
                "move-today",
                Nodes.button(
                    "Move today forward",
                    Feather.FAST_FORWARD,
                    "Carry ages, stock and orders to the real day, and plan from there",
                    model::moveToday)));
    Runnable update =
        () -> {
          Optional<LocalDate> later = model.laterDay();
          text.setText(
              later
                  .map(
                      day ->
                          "It is now %s, but this plan still counts from %s."
                              .formatted(
                                  Figures.date(day),
                                  Figures.date(
                                      workspace.document().project().calendar().planStart())))
                  .orElse(""));
        };
    Nodes.follow(workspace.document().projectProperty(), project -> update.run());
    // The window may have been left open overnight.
    focusWithinProperty().addListener((property, before, now) -> update.run());
    sceneProperty().addListener((property, before, now) -> update.run());
    return offer;
  }

  private Node refit() {
    Label text = Nodes.named("refit-offer", Nodes.text(""));
    Button take =
        Nodes.named(
            "take-refit",
            Nodes.button(
                "Refit",
                Feather.REFRESH_CW,
                "Give the component the life that the log suggests",
                model::takeRefit));
    Nodes.follow(
        model.refit(), offer -> text.setText(offer.map(TodayViewModel.Refit::sentence).orElse("")));
    return offer(text, take);
  }

  private static HBox offer(Label text, Button accept) {
    text.setMaxWidth(Double.MAX_VALUE);
    return Nodes.shownWhile(
        text.textProperty().isNotEmpty(),
        Nodes.styled(new HBox(Nodes.grown(text), Nodes.styled(accept, Styles.ACCENT)), "offer"));
  }

  private Tab tasks() {
    ResultTable<Task> table = table("today-tasks", "Nothing needs doing this week");
    table.wrapLongText();
    table.offer(task -> model.isMarked(task) ? "" : task.mark(), model::mark);
    table.onSelect(task -> task.entries().forEach(model.entry()::propose));
    model.live().onReady(shown -> table.show(shown.tasks()));
    return Nodes.tab("to-do", "To do", table);
  }

  private Tab weeks() {
    ResultTable<DatedPlan.Job> table = table("today-weeks", "No job is planned for these weeks");
    table.offer(job -> model.isMarked(job) ? "" : "Done", model::mark);
    table.onSelect(job -> model.entriesFor(job).forEach(model.entry()::propose));
    model.live().onReady(shown -> table.show(shown.weeks()));
    return Nodes.tab("weeks", "Coming weeks", table);
  }

  private Tab changes() {
    ResultTable<IssueReport.Change> table =
        table(
            "today-changes",
            "Whatever changes after you issue the plan is listed here, with its reason");
    table.offer(
        change -> change.held().isPresent() ? "Release" : "",
        change -> change.held().ifPresent(job -> model.release(job::equals)));
    Button all =
        Nodes.named(
            "release-all",
            Nodes.button(
                "Release all held dates",
                Feather.UNLOCK,
                "Let every issued job move to wherever the plan would now put it",
                () -> model.release(job -> true)));
    Nodes.shownWhile(
        workspace
            .document()
            .projectProperty()
            .map(
                project ->
                    project.issued().stream()
                        .flatMap(issue -> issue.jobs().stream())
                        .anyMatch(Issue.Job::held)),
        all);
    Tab tab = Nodes.tab("changes", "Changes", new VBox(8, Nodes.grown(table), all));
    model
        .live()
        .onReady(
            shown -> {
              table.show(shown.changes());
              int count = shown.changes().rows().size();
              tab.setText(count == 0 ? "Changes" : "Changes (" + Figures.number(count) + ")");
            });
    return tab;
  }

  private Tab review() {
    VBox tables = Nodes.named("today-review", new VBox(8));
    Nodes.follow(
        model.reviews(),
        outcome -> {
          tables.getChildren().clear();
          String instead =
              outcome instanceof Outcome.Solving
                  ? "Working it out…"
                  : "This needs a plan, and a today that is after the start date.";
          if (outcome instanceof Outcome.Ready<List<Table<StatusReport.Compared>>> ready) {
            for (Table<StatusReport.Compared> figures : ready.value()) {
              ResultTable<StatusReport.Compared> table =
                  new ResultTable<>(workspace.services(), "");
              table.show(figures);
              table.setPrefHeight(190);
              tables.getChildren().add(table);
            }
          }
          if (tables.getChildren().isEmpty()) {
            tables.getChildren().add(new StackPane(Nodes.text(instead, Styles.TEXT_MUTED)));
            Nodes.grown(tables.getChildren().get(0));
          }
        });
    return Nodes.tab("review", "Planned and actual", tables);
  }

  private Tab state() {
    ResultTable<StatusReport.Row> parts = table("today-parts", "No parts");
    ResultTable<Component> stock = table("today-stock", "No components");
    model
        .live()
        .onReady(
            shown -> {
              parts.show(shown.parts());
              stock.show(shown.stock());
            });
    return Nodes.tab("state", "Parts and stock", AnswerPane.stacked(parts, stock));
  }

  private Tab log() {
    ResultTable<SuspectEntry> questions = table("today-questions", "");
    questions.offer(doubt -> "Answer…", model::answer);
    questions.setPrefHeight(130);
    ResultTable<Integer> entries = table("today-log", "No entries");
    entries.setPrefHeight(110);
    entries.onSelect(model::correct);
    LogImporter importer = new LogImporter(workspace);
    HBox tools =
        Nodes.styled(
            new HBox(
                8,
                Nodes.named(
                    "log-import",
                    Nodes.button(
                        "Import…",
                        Feather.UPLOAD,
                        "Add the rows of a workbook or CSV file that the log lacks",
                        importer::chooseAndImport)),
                Nodes.named(
                    "log-paste",
                    Nodes.button(
                        "Paste",
                        Feather.CLIPBOARD,
                        "Add the rows that you copied, with their headers",
                        () ->
                            importer.paste(
                                Objects.requireNonNullElse(
                                    Clipboard.getSystemClipboard().getString(), "")))),
                Nodes.spacer(),
                Nodes.filter(model.filter())),
            "editor");
    tools.setPadding(new Insets(8, 0, 0, 0));
    BooleanProperty doubted = new SimpleBooleanProperty();
    Tab tab =
        Nodes.tab(
            "log",
            "Log",
            new VBox(4, tools, Nodes.shownWhile(doubted, questions), Nodes.grown(entries)));
    model
        .live()
        .onReady(
            shown -> {
              questions.show(shown.questions());
              entries.show(shown.log());
              doubted.set(!shown.questions().rows().isEmpty());
              tab.setText(
                  doubted.get()
                      ? "Log (" + Figures.count(shown.questions().rows().size(), "question") + ")"
                      : "Log");
            });
    return tab;
  }

  private Node handingOver() {
    Button issue =
        Nodes.named(
            "issue-plan",
            Nodes.button(
                "Issue the plan",
                Feather.SEND,
                "Keep the next %s weeks to compare with, and hold the jobs of the first %s on their dates"
                    .formatted(Issuing.WEEKS_ISSUED, Issuing.WEEKS_HELD),
                model::issue));
    MenuButton hand =
        Nodes.named("hand-over", new MenuButton("Hand over", new FontIcon(Feather.SHARE)));
    hand.getItems()
        .addAll(
            Nodes.item("This Week as PDF…", () -> model.handOver(0, PDF)),
                Nodes.item("This Week as a Sheet…", () -> model.handOver(0, CSV, XLSX)),
            Nodes.item("Next Week as PDF…", () -> model.handOver(1, PDF)),
                Nodes.item("Next Week as a Sheet…", () -> model.handOver(1, CSV, XLSX)));
    Nodes.explain(hand, "Write a week's work list by crew, and its purchase requests by supplier");
    issue.setMaxWidth(Double.MAX_VALUE);
    hand.setMaxWidth(Double.MAX_VALUE);
    VBox buttons = new VBox(6, Nodes.styled(issue, Styles.ACCENT), hand);
    model.live().onReady(shown -> buttons.setDisable(shown.plan().isEmpty()));
    return new VBox(
        10,
        new Form(
            workspace.document(),
            List.of(Fields.of(Focus.PROJECT.in(Project.CALENDAR), UseCalendar.TODAY))),
        buttons);
  }

  private Node entryForm() {
    EntryViewModel entry = model.entry();
    Label title = Nodes.named("entry-title", Nodes.text("", "panel-title"));
    title.textProperty().bind(entry.title());
    Form form = Nodes.named("entry-form", new Form(entry.draft()));
    Nodes.follow(entry.fields(), form::show);
    form.addEventFilter(
        KeyEvent.KEY_PRESSED,
        event -> {
          if (event.getCode() == KeyCode.ENTER && event.getTarget() instanceof TextInputControl) {
            event.consume();
            entry.submit();
          }
        });
    Label fault = Nodes.named("entry-fault", Nodes.text("", "fault"));
    fault.textProperty().bind(entry.fault());
    Button submit =
        Nodes.named(
            "entry-submit",
            Nodes.button("", Feather.CHECK, "Put this entry in the log (Enter)", entry::submit));
    submit.textProperty().bind(entry.correcting().map(is -> is ? "Correct" : "Log it"));
    HBox buttons =
        new HBox(
            4,
            submit,
            Nodes.spacer(),
            Nodes.shownWhile(
                entry.correcting(),
                Nodes.named(
                    "entry-remove",
                    Nodes.tool(Feather.TRASH_2, "Remove this entry from the log", entry::remove))),
            Nodes.tool(Feather.X, "Clear the form", entry::clear));
    buttons.setAlignment(Pos.CENTER_LEFT);
    return new VBox(8, title, form, Nodes.shownWhile(entry.fault().isNotEmpty(), fault), buttons);
  }

  private <R> ResultTable<R> table(String id, String whenEmpty) {
    return Nodes.named(id, new ResultTable<>(workspace.services(), whenEmpty));
  }
}
