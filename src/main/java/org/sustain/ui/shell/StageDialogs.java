package org.sustain.ui.shell;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.event.ActionEvent;
import javafx.scene.control.Alert;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.Label;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import org.sustain.ui.controls.Nodes;
import org.sustain.ui.session.Dialogs;

/** Dialogs as real windows, owned by the main one. */
final class StageDialogs implements Dialogs {
  private static final double TEXT_WIDTH = 480;
  private static final int MOST_BUTTONS = 4;

  private final Stage owner;
  private @Nullable File folder;

  StageDialogs(Stage owner) {
    this.owner = owner;
  }

  @Override
  public Optional<Path> chooseToOpen(String title, FileType type) {
    return remember(chooser(title, type).showOpenDialog(owner));
  }

  @Override
  public List<Path> chooseSeveral(String title, FileType type) {
    return Stream.ofNullable(chooser(title, type).showOpenMultipleDialog(owner))
        .flatMap(List::stream)
        .flatMap(file -> remember(file).stream())
        .toList();
  }

  @Override
  public Optional<Path> chooseToSave(String title, String suggestedName, FileType... types) {
    FileChooser chooser = chooser(title, types);
    chooser.setInitialFileName(
        suggestedName.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", " ").strip()
            + "."
            + types[0].extensions().get(0));
    return remember(chooser.showSaveDialog(owner))
        .flatMap(
            file -> {
              String name = file.getFileName().toString().toLowerCase(Locale.ROOT);
              if (Stream.of(types)
                  .flatMap(type -> type.extensions().stream())
                  .anyMatch(extension -> name.endsWith("." + extension))) {
                return Optional.of(file);
              }
              // GTK adds no extension, so it has not asked about the file that this will really
              // replace.
              FileType type =
                  types[
                      Math.max(
                          0,
                          chooser
                              .getExtensionFilters()
                              .indexOf(chooser.getSelectedExtensionFilter()))];
              Path completed =
                  file.resolveSibling(file.getFileName() + "." + type.extensions().get(0));
              return Files.exists(completed)
                  ? ask(
                          "Replace " + completed.getFileName() + "?",
                          "A file of that name is already there.",
                          "Replace")
                      .map(yes -> completed)
                  : Optional.of(completed);
            });
  }

  @Override
  public Optional<String> ask(String question, String detail, String... answers) {
    Alert alert = alert(Alert.AlertType.CONFIRMATION, question, detail);
    if (answers.length > MOST_BUTTONS) {
      return askFromList(alert, detail, answers);
    }
    alert.getButtonTypes().clear();
    for (String answer : answers) {
      alert
          .getButtonTypes()
          .add(
              new ButtonType(
                  answer,
                  alert.getButtonTypes().isEmpty()
                      ? ButtonBar.ButtonData.YES
                      : ButtonBar.ButtonData.NO));
    }
    ButtonType cancel = new ButtonType("Cancel", ButtonBar.ButtonData.CANCEL_CLOSE);
    alert.getButtonTypes().add(cancel);
    // Buttons of one width would cut the longest answer short.
    alert
        .getButtonTypes()
        .forEach(
            type ->
                ButtonBar.setButtonUniformSize(alert.getDialogPane().lookupButton(type), false));
    return alert.showAndWait().filter(chosen -> !chosen.equals(cancel)).map(ButtonType::getText);
  }

  private static Optional<String> askFromList(Alert alert, String detail, String... answers) {
    ChoiceBox<String> list = new ChoiceBox<>(FXCollections.observableArrayList(answers));
    list.setValue(answers[0]);
    list.setAccessibleText(alert.getHeaderText());
    list.setMinWidth(TEXT_WIDTH / 2);
    alert.getDialogPane().setContent(new VBox(12, Nodes.text(detail), list));
    alert.setOnShown(event -> Platform.runLater(list::requestFocus));
    return alert.showAndWait().filter(ButtonType.OK::equals).map(accepted -> list.getValue());
  }

  @Override
  public void tell(String heading, String text) {
    alert(Alert.AlertType.INFORMATION, heading, text).show();
  }

  @Override
  public void error(String heading, String text) {
    alert(Alert.AlertType.ERROR, heading, text).show();
  }

  /** Reports an unexpected error, with its details to copy into a bug report. */
  void fault(String message, String details) {
    Alert alert = alert(Alert.AlertType.ERROR, "Something went wrong inside Sustain", message);
    ButtonType copy = new ButtonType("Copy Details", ButtonBar.ButtonData.LEFT);
    alert.getButtonTypes().add(copy);
    alert
        .getDialogPane()
        .lookupButton(copy)
        .addEventFilter(
            ActionEvent.ACTION,
            event -> {
              Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, details));
              event.consume();
            });
    alert.show();
  }

  private Alert alert(Alert.AlertType type, String heading, String text) {
    Alert alert = new Alert(type);
    alert.initOwner(owner);
    alert.setTitle("Sustain");
    alert.setHeaderText(heading);
    Label content = Nodes.text(text);
    content.setPrefWidth(TEXT_WIDTH);
    alert.getDialogPane().setContent(content);
    return alert;
  }

  private FileChooser chooser(String title, FileType... types) {
    FileChooser chooser = new FileChooser();
    chooser.setTitle(title);
    chooser.setInitialDirectory(folder != null && folder.isDirectory() ? folder : null);
    for (FileType type : types) {
      chooser
          .getExtensionFilters()
          .add(
              new FileChooser.ExtensionFilter(
                  type.name(),
                  type.extensions().stream().map(extension -> "*." + extension).toList()));
    }
    return chooser;
  }

  private Optional<Path> remember(@Nullable File chosen) {
    if (chosen != null) {
      folder = chosen.getParentFile();
    }
    return Optional.ofNullable(chosen).map(File::toPath);
  }
}
