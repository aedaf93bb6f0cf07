package org.sustain.ui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.Span;
import org.sustain.project.Unit;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.session.Page;
import org.sustain.ui.session.Section;

class OperationsJourneyTest extends Journey {
  @Test
  void aNewProjectTakesAFleetCrewsAndAnOutageAndSavesThem() {
    clickOn("#new");
    settle();
    assertThat(project().operations()).hasValue(Operations.DEFAULT);
    clickOn("#add");
    cells("pump");

    goTo(Section.UNITS);
    // The only unit is already selected, so this click opens its cell.
    clickOn(cell("#unit-grid", 0, 0));
    paste("East\t100\nWest\t200\n");
    clickOn(cell("#unit-grid", 1, 0));
    assertThat(text("#parts-title")).isEqualTo("Parts of West");
    clickOn(cell("#part-grid", 0, 3));
    cells("150");
    goTo(Page.SETTINGS);
    enter("#crews", "2");
    clickOn("#add-outage");
    cells("3000", "3048");
    Path file = folder.resolve("fleet.json");
    dialogs.files.add(file);
    shortcut(KeyCode.S);

    Operations saved = ProjectFile.read(file).project().operations().orElseThrow();
    assertThat(saved.units()).extracting(Unit::name).containsExactly("East", "West");
    assertThat(saved.units().get(1).parts().get("pump").maintainedAt()).hasValue(150);
    assertThat(saved.crews()).hasValue(2);
    assertThat(saved.outages()).containsExactly(Span.of(3000, 3048));
    assertThat(dialogs.said).isEmpty();
  }

  @Test
  void anOlderProjectGainsOperationsAndUndoTakesThemBack() {
    Project older = Sample.WHOLE_PLAN.project();
    open(older);
    push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.DIGIT3);
    settle();
    dialogs.answers.add("Add operations");

    clickOn("#add-operations");
    settle();
    assertThat(text("#parts-title")).isEqualTo("Parts of Unit 1");

    shortcut(KeyCode.Z);
    assertThat(project()).isEqualTo(older);
    assertThat(shown(lookup("#add-operations").query())).isTrue();
  }

  @Test
  void theProblemListJumpsToAnotherUnitsPart() {
    clickOn("#new");
    settle();
    clickOn("#component-grid");
    paste("pump\nvalve\n");
    goTo(Section.UNITS);
    clickOn("Add a unit");
    clickOn(cell("#unit-grid", 1, 2));
    cells("-5");
    clickOn(cell("#unit-grid", 0, 0));
    goTo(Page.COMPONENTS);

    clickOn("#problems").push(KeyCode.DOWN).push(KeyCode.ENTER);
    cells("5");

    assertThat(project().fleet().get(1).parts().get("valve").age()).isEqualTo(5);
    assertThat(lookup("#problems").query().isVisible()).isFalse();
  }
}
