package org.sustain.ui.shell;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.ObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.sustain.importing.plant.PlantImport;
import org.sustain.plot.Ink;
import org.sustain.storage.Release;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.controls.Presentation;
import org.sustain.ui.help.HelpWindow;
import org.sustain.ui.lessons.LessonsView;
import org.sustain.ui.lessons.LessonsViewModel;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Section;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.spreadsheets.Spreadsheets;

/** The menu bar. */
final class Menus {
  private static final KeyCombination UNDO = KeyCombination.valueOf("Shortcut+Z");
  private static final KeyCombination REDO = KeyCombination.valueOf("Shortcut+Y");
  private static final KeyCombination REDO_TOO = KeyCombination.valueOf("Shortcut+Shift+Z");
  private static final String ABOUT =
      "Says when to maintain each component, which jobs to group into one shutdown, and whom to"
          + " order each part from.\n\n"
          + "Its methods build on K. Barker, Improved Acquisition for System Sustainment, report"
          + " OKU-LM-13-117, University of Oklahoma, 2013.\n\n"
          + "Sustain works offline and never uses the network.";

  private final ShellViewModel model;
  private final Presentation presentation;
  private final java.util.function.Supplier<HelpWindow> help;

  Menus(
      ShellViewModel model,
      Presentation presentation,
      java.util.function.Supplier<HelpWindow> help) {
    this.model = model;
    this.presentation = presentation;
    this.help = help;
  }

  MenuBar bar(Runnable quit) {
    MenuItem about =
        item(
            "_About Sustain",
            "",
            () -> model.services().dialogs().tell("Sustain " + Release.version(), ABOUT));
    MenuBar bar =
        new MenuBar(
            file(quit),
            edit(),
            view(),
            new Menu(
                "_Help",
                null,
                item("_Help for This Page", "F1", this::helpForPage),
                item("_Glossary", "Shift+F1", () -> help.get().showGlossary()),
                new SeparatorMenuItem(),
                about));
    bar.getMenus().add(bar.getMenus().size() - 1, lessons(bar));
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  /** Text fields have an undo of their own; this keeps the keys doing what the menu says. */
  void interceptUndo(KeyEvent event) {
    if (UNDO.match(event)) {
      inView().ifPresent(Document::undo);
      event.consume();
    } else if (REDO.match(event) || REDO_TOO.match(event)) {
      inView().ifPresent(Document::redo);
      event.consume();
    }
  }

  static List<MenuItem> spreadsheetItems(java.util.function.Supplier<Workspace> workspace) {
    return List.of(
        Nodes.item("Import a File…", () -> new Spreadsheets(workspace.get()).chooseAndImport()),
        Nodes.item(
            "Import from the Clipboard…",
            () ->
                new Spreadsheets(workspace.get())
                    .importText(
                        Objects.requireNonNullElse(
                            Clipboard.getSystemClipboard().getString(), ""))),
        Nodes.item("Export…", () -> new Spreadsheets(workspace.get()).export()),
        Nodes.item("Save a Template…", () -> new Spreadsheets(workspace.get()).saveTemplate()));
  }

  private Menu file(Runnable quit) {
    Menu samples = new Menu("Open Sa_mple");
    for (Sample sample : Sample.values()) {
      samples.getItems().add(item(sample.title(), "", () -> model.openSample(sample)));
    }
    Menu recent = new Menu("Open _Recent");
    Nodes.follow(
        model.recent(),
        files -> {
          recent
              .getItems()
              .setAll(
                  files.stream()
                      .map(file -> Nodes.item(file.toString(), () -> model.open(file)))
                      .toList());
          recent.setDisable(files.isEmpty());
        });
    Menu spreadsheets = new Menu("Spreadshee_t");
    spreadsheets.getItems().addAll(spreadsheetItems(() -> model.workspace().get().orElseThrow()));
    MenuItem exports = item("Add _Exports to the Log…", "", () -> Starting.in(model).choose());
    exports
        .disableProperty()
        .bind(
            model
                .inView()
                .flatMap(open -> open.map(shown -> shown.document().projectProperty()).orElse(null))
                .map(project -> !PlantImport.remembers(project))
                .orElse(true));
    return new Menu(
        "_File",
        null,
        item("_New", "Shortcut+N", model::create),
        item("Start from Your _Files…", "", () -> Starting.anew(model).choose()),
        item("_Open…", "Shortcut+O", model::chooseAndOpen),
        recent,
        samples,
        new SeparatorMenuItem(),
        forProject(item("_Save", "Shortcut+S", model::save)),
        forProject(item("Save _As…", "Shortcut+Shift+S", model::saveAs)),
        new SeparatorMenuItem(),
        forProject(spreadsheets),
        exports,
        new SeparatorMenuItem(),
        forProject(item("_Close Project", "Shortcut+W", () -> model.close(() -> {}))),
        item("_Quit", "Shortcut+Q", quit));
  }

  private Menu edit() {
    return new Menu(
        "_Edit",
        null,
        history("Undo", UNDO, Document::undoLabel, Document::undo),
        history("Redo", REDO, Document::redoLabel, Document::redo));
  }

  private MenuItem history(
      String verb,
      KeyCombination keys,
      Function<Document, ObservableValue<String>> label,
      Consumer<Document> action) {
    ObservableValue<String> step =
        model
            .inView()
            .flatMap(open -> open.map(Workspace::document).map(label).orElse(null))
            .orElse("");
    MenuItem item = item(verb, "", () -> inView().ifPresent(action));
    item.setAccelerator(keys);
    item.setMnemonicParsing(false);
    item.textProperty().bind(step.map(name -> (verb + " " + name).strip()));
    item.disableProperty().bind(step.map(String::isEmpty));
    return item;
  }

  private Menu view() {
    Menu view = new Menu("_View");
    for (Page page : Page.values()) {
      view.getItems().add(item(page.title(), keys(page), () -> model.goTo(page)));
    }
    view.getItems().add(new SeparatorMenuItem());
    for (Section section : Section.values()) {
      view.getItems().add(item(section.title(), keys(section), () -> model.goTo(section)));
    }
    view.getItems()
        .forEach(item -> item.disableProperty().bind(model.workspace().map(Optional::isEmpty)));
    ObjectProperty<Ink.Theme> theme = model.services().theme();
    CheckMenuItem dark = new CheckMenuItem("_Dark Theme");
    dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
    dark.setOnAction(event -> theme.set(dark.isSelected() ? Ink.Theme.DARK : Ink.Theme.LIGHT));
    Nodes.follow(theme, now -> dark.setSelected(now == Ink.Theme.DARK));
    view.getItems()
        .addAll(
            new SeparatorMenuItem(),
            dark,
            check("_Presentation Mode", "F5", presentation.on()),
            check("Keep a _Ghost of the Curves", "Shortcut+G", presentation.ghost()));
    return view;
  }

  private Menu lessons(MenuBar bar) {
    LessonsViewModel lessons = model.lessons();
    MenuItem leave = item("Lea_ve the Lessons", "", lessons::leave);
    leave.disableProperty().bind(lessons.showing().not());
    MenuItem make =
        item(
            "_Make an Exercise from This Page…",
            "Shortcut+Shift+L",
            () ->
                model
                    .inView()
                    .getValue()
                    .ifPresent(
                        open -> LessonsView.makeExercise(lessons, open, bar.getScene().getRoot())));
    make.disableProperty().bind(model.inView().map(Optional::isEmpty));
    return new Menu(
        "_Lessons",
        null,
        item("_All Lessons", "Shortcut+L", lessons::show),
        item("_Open a Lesson File…", "", lessons::chooseAndOpen),
        make,
        item("_Reset All Lessons", "", lessons::resetAll),
        leave);
  }

  private void helpForPage() {
    if (model.lessons().showing().get() && model.inView().getValue().isEmpty()) {
      help.get().showLessons();
    } else {
      help.get().showPage(model.inView().getValue().map(workspace -> workspace.page().get()));
    }
  }

  private Optional<Document> inView() {
    return model.inView().getValue().map(Workspace::document);
  }

  private static MenuItem check(String text, String keys, BooleanProperty value) {
    CheckMenuItem item = new CheckMenuItem(text);
    item.setAccelerator(KeyCombination.valueOf(keys));
    item.selectedProperty().bindBidirectional(value);
    return item;
  }

  private MenuItem forProject(MenuItem item) {
    item.disableProperty()
        .bind(
            model
                .lessons()
                .showing()
                .flatMap(teaching -> model.workspace().map(open -> teaching || open.isEmpty())));
    return item;
  }

  private static MenuItem item(String text, String keys, Runnable action) {
    MenuItem item = Nodes.item(text, action);
    item.setMnemonicParsing(true);
    if (!keys.isEmpty()) {
      item.setAccelerator(KeyCombination.valueOf(keys));
    }
    return item;
  }

  /** The digits follow the rail, but pass over the pages that came later than the keys did. */
  private static String keys(Page page) {
    return "Shortcut+"
        + switch (page) {
          case TODAY -> "T";
          case COMPONENTS -> "1";
          case CONDITIONS -> "2";
          case SUPPLIERS -> "3";
          case SYSTEM -> "4";
          case SETTINGS -> "5";
          case RECORDS -> "6";
          case TRIGGERS -> "7";
          case SCHEDULE -> "8";
          case ACQUISITION -> "9";
          case STRATEGY -> "Shift+4";
          case PLAN -> "0";
        };
  }

  private static String keys(Section section) {
    return "Shortcut+Shift+"
        + switch (section) {
          case STRESS_TEST -> "1";
          case SCENARIOS -> "2";
          case UNITS -> "3";
        };
  }
}
