package org.sustain.ui.help;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.sustain.project.Refusal;
import org.sustain.text.Words;
import org.sustain.ui.session.FileWork;

/** The page of the manual in view, the way back from it, and the search of the contents. */
final class HelpViewModel {
  /** A page, opened at an address. */
  record Opened(Manual.Chapter chapter, Manual.Address address) {}

  private final FileWork files;
  private final ObjectProperty<List<Manual.Chapter>> chapters =
      new SimpleObjectProperty<>(List.of());
  private final StringProperty search = new SimpleStringProperty("");
  private final ReadOnlyObjectWrapper<Optional<Opened>> opened =
      new ReadOnlyObjectWrapper<>(Optional.empty());
  private final ObservableList<Opened> past = FXCollections.observableArrayList();
  private final ObservableList<Opened> future = FXCollections.observableArrayList();

  HelpViewModel(FileWork files) {
    this.files = files;
    files.run(
        "The manual could not be read",
        () -> Manual.CONTENTS.stream().flatMap(path -> Manual.read(path).stream()).toList(),
        chapters::set);
  }

  ReadOnlyObjectProperty<Optional<Opened>> opened() {
    return opened.getReadOnlyProperty();
  }

  StringProperty search() {
    return search;
  }

  /** The pages that have the text searched for. */
  ObservableValue<List<Manual.Chapter>> contents() {
    return chapters.flatMap(
        all ->
            search.map(
                text -> all.stream().filter(chapter -> has(chapter.source(), text)).toList()));
  }

  static boolean has(String text, String sought) {
    return text.toLowerCase(Locale.ROOT).contains(sought.strip().toLowerCase(Locale.ROOT));
  }

  BooleanBinding noWayBack() {
    return Bindings.isEmpty(past);
  }

  BooleanBinding noWayForward() {
    return Bindings.isEmpty(future);
  }

  void open(String path) {
    open(new Manual.Address(path, ""));
  }

  void open(Manual.Address address) {
    if (opened.get().filter(now -> now.address().equals(address)).isPresent()) {
      return;
    }
    files.run(
        "That page could not be opened",
        () ->
            Manual.read(address.path())
                .orElseThrow(
                    () ->
                        new Refusal(
                            "The manual has no page "
                                + Words.quoted(address.path())
                                + ". Choose one from its contents.")),
        chapter -> {
          opened.get().ifPresent(past::add);
          future.clear();
          opened.set(Optional.of(new Opened(chapter, address)));
        });
  }

  void back() {
    move(past, future);
  }

  void forward() {
    move(future, past);
  }

  private void move(List<Opened> from, List<Opened> to) {
    if (!from.isEmpty()) {
      opened.get().ifPresent(to::add);
      opened.set(Optional.of(from.remove(from.size() - 1)));
    }
  }
}
