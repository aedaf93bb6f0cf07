package org.sustain.ui.operations;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sustain.project.Block;
import org.sustain.project.Operations;
import org.sustain.project.PartState;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Unit;
import org.sustain.storage.Fixtures;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.editing.GridModel.Cell;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class UnitsViewModelTest {
  private static final int AGE = 2;
  private static final int SUPPLIER = 5;
  private static final int VIBRATION = 6;

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Project start = Fixtures.pumpPair();
  private final Workspace workspace = new Workspace(dialogs.immediateServices(), start);
  private final Document document = workspace.document();
  private final UnitsViewModel model = new UnitsViewModel(workspace);
  private final Field count = UnitsViewModel.count();

  @Test
  void aUnitShowsTheDiagramsAgeUntilItHasItsOwn() {
    assertThat(row(model.units(), 0)).containsExactly("Station 1", "2,500", "", "40");
    assertThat(row(model.units(), 1)).containsExactly("Station 2", "100", "", "40");

    model.units().type(List.of(new Cell(1, 3)), "75");

    assertThat(ages(1)).containsExactly(100.0, 0.0, 75.0);
    assertThat(unit(1).parts()).containsOnlyKeys("V");
    assertThat(document.project().positions()).isEqualTo(start.positions());
  }

  @Test
  void pastingAFleetAddsItsUnitsInOneUndoStep() {
    model.units().paste(List.of(new Cell(1, 0)), "East\t1\t2\t3\nWest\t4\t5\t6\n");

    assertThat(names()).containsExactly("Station 1", "East", "West");
    assertThat(ages(2)).containsExactly(4.0, 5.0, 6.0);
    document.undo();
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void theImpliedUnitIsListedOnceItIsEdited() {
    document.edit("reset", project -> project.withOperations(Operations.DEFAULT));

    model.units().type(List.of(new Cell(0, 2)), "9");

    assertThat(document.project().operations().orElseThrow().units()).hasSize(1);
    assertThat(ages(0)).containsExactly(100.0, 9.0, 40.0);
  }

  @Test
  void theCountNumbersNewUnitsOnAndNeverDropsEnteredAges() {
    count.enter(document, "4");
    assertThat(names()).containsExactly("Station 1", "Station 2", "Station 3", "Station 4");
    model.units().type(List.of(new Cell(2, 1)), "7");

    count.enter(document, "2");
    assertThat(count.fault(document)).contains("would lose the ages entered for Station 3");
    assertThat(names()).hasSize(4);

    count.enter(document, "3");
    assertThat(names()).hasSize(3);
    assertThat(document.problems().get()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "2.5", "10001"})
  void aCountThatMakesNoSenseIsMarked(String typed) {
    count.enter(document, typed);

    assertThat(count.fault(document)).contains(typed, "whole number from 1 to 10,000");
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void deletingAUnitWithAgesAsksFirst() {
    model.delete(List.of(0));
    assertThat(dialogs.said).singleElement().asString().contains("Station 1", "1 part age");
    assertThat(document.project()).isEqualTo(start);

    dialogs.answers.add("Delete");
    model.delete(List.of(0));
    assertThat(names()).containsExactly("Station 2");
    assertThat(model.canDelete(List.of(0))).as("the last unit").isFalse();
  }

  @Test
  void thePartsAreThoseOfTheSelectedUnit() {
    assertThat(row(model.parts(), 0)).containsExactly("P1", "Pump", "2,500", "", "", "South", "");

    model.select(1);
    model.parts().paste(List.of(new Cell(1, AGE)), "800\t600\t2\tNorth\t4.5");

    PartState part = unit(1).parts().get("P2");
    assertThat(model.partsTitle()).isEqualTo("Parts of Station 2");
    assertThat(part.maintainedAt()).hasValue(600);
    assertThat(part.supplier()).hasValue("north");
    assertThat(part.readings()).isEqualTo(Map.of("vibration", 4.5));
    assertThat(unit(0)).isEqualTo(start.fleet().get(0));
  }

  @Test
  void aSupplierOrReadingThatThePartCannotHaveIsMarked() {
    model.parts().paste(List.of(new Cell(2, SUPPLIER)), "South\t3");

    assertThat(model.parts().content(2, SUPPLIER).fault()).contains("no offer", "use North");
    assertThat(model.parts().content(2, VIBRATION).fault()).contains("V has no condition");
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void aBadAgeIsMarkedInBothGridsAndLeadsBackToItsCell() {
    model.units().type(List.of(new Cell(0, 3)), "-1");

    Place place = document.problems().get().get(0).place();
    assertThat(model.units().locate(0, place)).hasValue(new Cell(0, 3));
    assertThat(model.parts().content(model.positionAt(place), AGE).fault())
        .isEqualTo("Age is -1. Make it 0 or more.");
  }

  @Test
  void partsAtPositionsThatAreGoneCanBeDropped() {
    draw(List.of(Position.of("V", "valve")));
    assertThat(model.strays()).containsExactly("P1");

    model.dropStrays();

    assertThat(model.strays()).isEmpty();
    assertThat(document.problems().get()).isEmpty();
  }

  @Test
  void inALargeSystemTheAgesFollowTheSelectedPart() {
    draw(IntStream.range(0, 200).<Block>mapToObj(i -> Position.of("V" + i, "valve")).toList());

    model.bringIntoView(190);
    model.units().type(List.of(new Cell(1, 51)), "5");

    assertThat(model.agesNote()).startsWith("Positions 141 to 200 of 200.");
    assertThat(unit(1).parts()).containsOnlyKeys("V190");
  }

  private void draw(List<Block> positions) {
    document.edit(
        "draw", project -> project.withSystem(Optional.of(Block.Group.series(positions))));
  }

  private static List<String> row(GridModel grid, int index) {
    return IntStream.range(0, grid.headings().get().size())
        .mapToObj(column -> grid.content(index, column).text())
        .toList();
  }

  private Unit unit(int index) {
    return document.project().fleet().get(index);
  }

  private List<String> names() {
    return document.project().fleet().stream().map(Unit::name).toList();
  }

  private List<Double> ages(int index) {
    return document.project().positionsOf(unit(index)).stream().map(Position::age).toList();
  }
}
