package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.text.Readable;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Page;

/** Walks the pages of a project whose every figure was worked out, and so has sixteen digits. */
class ReadablePagesTest extends Journey {

  @Test
  void everyGridFormAndSentenceIsRoundedAndTheProjectKeepsItsDigits() throws IOException {
    Path file = folder.resolve("thirds.json");
    ProjectFile.save(Sample.PUMP_STATION.project(), file);
    Files.writeString(
        file,
        Files.readString(file)
            .replaceAll(
                "(\"(?:scale|shape|price|leadTime|age|duration|holding|setupPenalty|horizon)\":"
                    + " [1-9]\\d*)(\\.\\d+)?",
                "$1.3333333333333333"));
    Project before = ProjectFile.read(file).project();
    assertThat(before).isNotEqualTo(Sample.PUMP_STATION.project());
    open(before);

    List<String> texts = new ArrayList<>();
    for (Page page : Page.values()) {
      interact(() -> shell.goTo(page));
      settle();
      texts.addAll(
          ask(
              () ->
                  lookup((Node any) -> true).queryAll().stream()
                      .flatMap(ReadablePagesTest::textsOf)
                      .filter(Objects::nonNull)
                      .toList()));
      assertThat(
              ask(
                  () ->
                      lookup(".headline").queryAllAs(Labeled.class).stream()
                          .flatMap(label -> Readable.jargonIn(label.getText()).stream())
                          .toList()))
          .as(page.title())
          .isEmpty();
      interact(shell.services().searches()::cancel);
    }
    goTo(Page.SETTINGS);
    clickOn("#horizon").push(KeyCode.ENTER);

    assertThat(texts).anyMatch(text -> text.endsWith(".3333"));
    assertThat(Readable.faultsIn(texts.stream())).isEmpty();
    assertThat(project()).isEqualTo(before);
  }

  /** A grid's cells are read from its columns, since only those in view are nodes. */
  private static Stream<String> textsOf(Node node) {
    if (node instanceof TableView<?> table) {
      return table.getVisibleLeafColumns().stream()
          .flatMap(
              column ->
                  IntStream.range(0, table.getItems().size())
                      .mapToObj(row -> (Object) column.getCellData(row)))
          .flatMap(
              cell ->
                  cell instanceof GridModel.Content content
                      ? Stream.of(content.text())
                      : Stream.empty());
    }
    if (node instanceof TextInputControl input) {
      return Stream.of(input.getText());
    }
    return node instanceof Labeled label ? Stream.of(label.getText()) : Stream.empty();
  }
}
