package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Path;
import java.util.List;
import javafx.geometry.Point2D;
import javafx.scene.control.TableCell;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.controls.DiagramView;
import org.sustain.ui.session.Page;

class EditingJourneyTest extends Journey {
  @Test
  void aProjectBuiltFromNothingReachesAPlanAndReopensEqual() {
    clickOn("#new");
    settle();
    clickOn("#add");
    cells("pump", "Pump", "3", "2000");
    clickOn("#add");
    cells("fan", "Fan", "2", "3000");
    push(KeyCode.SHORTCUT, KeyCode.A);
    enter("#duration", "8");
    enter("#earlinessPenalty", "5");
    enter("#tardinessPenalty", "0.1");

    goTo(Page.SUPPLIERS);
    clickOn(cell("#offer-grid", 1, 0));
    paste("Pump\tNorth\t900\t100\t10\nFan\tNorth\t500\t50\t\n");
    clickOn(cell("#offer-grid", 0, 0)).clickOn("#add");
    cells("South", "700", "300");

    goTo(Page.ACQUISITION);
    clickOn("Go to Components");
    cells("1", "5000");
    goTo(Page.ACQUISITION);
    clickOn("Go to Components");
    cells("2", "4000");
    goTo(Page.SCHEDULE);
    clickOn("Go to Settings");
    cells("3000", "100");

    goTo(Page.PLAN);
    assertThat(text("#headline"))
        .matches("Do \\d+ jobs, hold \\d+ shutdowns and place \\d+ orders over 8,760 hours.");
    assertThat(project().components())
        .extracting(Component::id, part -> part.offers().size())
        .containsExactly(tuple("pump", 2), tuple("fan", 1));

    Project built = project();
    Path file = folder.resolve("built.json");
    dialogs.files.addAll(List.of(file, file));
    shortcut(KeyCode.S);
    shortcut(KeyCode.W);
    clickOn("#open");
    settle();
    assertThat(project()).isEqualTo(built);
    assertThat(dialogs.said).isEmpty();
  }

  @Test
  void aCellCommitsOnClickingAwayAndOnSaveButNotOnEscape() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Page.COMPONENTS);
    dialogs.files.add(folder.resolve("saved.json"));

    clickOn(cell("#component-grid", 0, 2)).write("3.5").clickOn(cell("#component-grid", 1, 2));
    write("9").push(KeyCode.ESCAPE).push(KeyCode.DOWN).write("4.5");
    shortcut(KeyCode.S);

    assertThat(ProjectFile.read(folder.resolve("saved.json")).project().components())
        .extracting(part -> part.life().shape())
        .containsExactly(3.5, 6.0, 4.5);
  }

  @Test
  void undoByKeyboardInATextFieldIsTheMenusUndo() {
    openSample(Sample.WHOLE_PLAN);
    enter("#horizon", "6000");
    enter("#serviceLevel", "0.5");

    shortcut(KeyCode.Z);
    assertThat(project()).isEqualTo(Project.HORIZON.set(Sample.WHOLE_PLAN.project(), 6000));
    shortcut(KeyCode.Z);

    assertThat(project()).isEqualTo(Sample.WHOLE_PLAN.project());
    assertThat(lookup("#horizon").queryTextInputControl().getText()).isEqualTo("5,000");
  }

  @Test
  void theProblemListJumpsToTheBadCell() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Page.SUPPLIERS);
    clickOn(cell("#offer-grid", 3, 3)).write("-5").push(KeyCode.ENTER);
    goTo(Page.PLAN);

    clickOn("#problems").push(KeyCode.DOWN).push(KeyCode.ENTER);
    settle();
    cells("360");

    assertThat(project().components().get(1).offers().get(0).leadTime()).hasValue(360);
    assertThat(lookup("#problems").query().isVisible()).isFalse();
  }

  @Test
  void aBlockIsReplicatedAndDraggedInTheDiagram() {
    openSample(Sample.WHOLE_PLAN);
    goTo(Page.SYSTEM);

    clickOn(block(1, 1, 0));
    assertThat(((TableCell<?, ?>) cell("#position-grid", 3, 0)).isSelected())
        .as("the table follows the diagram")
        .isTrue();

    clickOn(block(0)).clickOn("Copy in parallel");
    settle();
    drag(block(1, 0, 0)).dropTo(block(0, 0));
    settle();

    Block.Group first = (Block.Group) ((Block.Group) project().diagram()).members().get(0);
    assertThat(first.arrangement()).isEqualTo(Block.Arrangement.PARALLEL);
    assertThat(first.positions()).extracting(Position::id).containsExactly("E", "C11", "E-2");
  }

  @Test
  void aDroppedProjectOpens() {
    interact(() -> MainWindow.drop(List.of(Path.of("sample-projects/report-engine.json")), shell));
    settle();

    assertThat(project()).isEqualTo(Sample.REPORT_ENGINE.project());
  }

  private Point2D block(Integer... path) {
    DiagramView diagram = lookup("#diagram").query();
    return ask(
        () ->
            diagram
                .boxOf(List.of(path))
                .map(
                    box ->
                        diagram.localToScreen(
                            box.left() + box.width() / 2, box.top() + box.height() / 2))
                .orElseThrow());
  }
}
