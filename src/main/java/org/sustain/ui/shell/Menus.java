package org.sustain.ui.shell;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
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
import org.sustain.plot.Ink;
import org.sustain.storage.Release;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Page;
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

  Menus(ShellViewModel model) {
    this.model = model;
  }

  MenuBar bar(Runnable quit) {
    MenuItem about =
        item(
            "_About Sustain",
            "",
            () -> model.services().dialogs().tell("Sustain " + Release.version(), ABOUT));
    MenuBar bar = new MenuBar(file(quit), edit(), view(), new Menu("_Help", null, about));
    bar.setUseSystemMenuBar(true);
    return bar;
  }

  /** Text fields have an undo of their own; this keeps the keys doing what the menu says. */
  void interceptUndo(KeyEvent event) {
    if (UNDO.match(event)) {
      model.document().ifPresent(Document::undo);
      event.consume();
    } else if (REDO.match(event) || REDO_TOO.match(event)) {
      model.document().ifPresent(Document::redo);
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
    return new Menu(
        "_File",
        null,
        item("_New", "Shortcut+N", model::create),
        item("_Open…", "Shortcut+O", model::chooseAndOpen),
        recent,
        samples,
        new SeparatorMenuItem(),
        forProject(item("_Save", "Shortcut+S", model::save)),
        forProject(item("Save _As…", "Shortcut+Shift+S", model::saveAs)),
        new SeparatorMenuItem(),
        forProject(spreadsheets),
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
            .workspace()
            .flatMap(open -> open.map(Workspace::document).map(label).orElse(null))
            .orElse("");
    MenuItem item = item(verb, "", () -> model.document().ifPresent(action));
    item.setAccelerator(keys);
    item.setMnemonicParsing(false);
    item.textProperty().bind(step.map(name -> (verb + " " + name).strip()));
    item.disableProperty().bind(step.map(String::isEmpty));
    return item;
  }

  private Menu view() {
    Menu view = new Menu("_View");
    for (Page page : Page.values()) {
      view.getItems()
          .add(
              forProject(
                  item(
                      page.title(),
                      keys(page),
                      () -> model.workspace().get().ifPresent(open -> open.page().set(page)))));
    }
    ObjectProperty<Ink.Theme> theme = model.services().theme();
    CheckMenuItem dark = new CheckMenuItem("_Dark Theme");
    dark.setAccelerator(KeyCombination.valueOf("Shortcut+Shift+D"));
    dark.setOnAction(event -> theme.set(dark.isSelected() ? Ink.Theme.DARK : Ink.Theme.LIGHT));
    Nodes.follow(theme, now -> dark.setSelected(now == Ink.Theme.DARK));
    view.getItems().addAll(new SeparatorMenuItem(), dark);
    return view;
  }

  private MenuItem forProject(MenuItem item) {
    item.disableProperty().bind(model.workspace().map(Optional::isEmpty));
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

  /** The tenth page takes 0, as on the keyboard, and later ones start again with Shift. */
  private static String keys(Page page) {
    return (page.ordinal() < 10 ? "Shortcut+" : "Shortcut+Shift+") + (page.ordinal() + 1) % 10;
  }
}
