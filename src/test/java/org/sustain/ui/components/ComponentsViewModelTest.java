package org.sustain.ui.components;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.Timing;
import org.sustain.export.DelimitedText;
import org.sustain.project.Choice;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Decisions;
import org.sustain.project.Life;
import org.sustain.project.Maintenance;
import org.sustain.project.Mark;
import org.sustain.project.Marks;
import org.sustain.project.Operations;
import org.sustain.project.Origin;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.TriggerPick;
import org.sustain.storage.Fixtures;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.editing.GridModel.Cell;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class ComponentsViewModelTest {
  private static final int ID = 0;
  private static final int SHAPE = 2;
  private static final int MEAN = 4;

  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Project start =
      Sample.WHOLE_PLAN
          .project()
          .withDecisions(
              Decisions.NONE
                  .withPicks("engine", Map.of(1, TriggerPick.at(400)))
                  .withMix(Map.of("E", new Choice("s1", Timing.EARLY))));
  private final Workspace workspace = new Workspace(dialogs.immediateServices(), start);
  private final Document document = workspace.document();
  private final ComponentsViewModel model = new ComponentsViewModel(workspace);
  private final GridModel grid = model.grid();

  @Test
  void aMeanLifeSetsTheScale() {
    grid.type(List.of(new Cell(0, SHAPE)), "2");
    grid.type(List.of(new Cell(0, MEAN)), "500");

    assertThat(component(0).life().scale()).isCloseTo(1000 / Math.sqrt(Math.PI), within(1e-9));
    assertThat(grid.content(0, MEAN).text()).isEqualTo("500");
  }

  @Test
  void renamingKeepsPositionsAndPicks() {
    grid.type(List.of(new Cell(2, ID)), "turbine");

    assertThat(document.problems().get()).isEmpty();
    assertThat(document.project().positions().get(0)).isEqualTo(new Position("E", "turbine", 0));
    assertThat(document.project().decisions().triggers()).containsOnlyKeys("turbine");
  }

  @Test
  void anIdThatIsTakenIsMarkedInPlaceAndChangesNothing() {
    grid.type(List.of(new Cell(2, ID)), "c1");

    assertThat(grid.content(2, ID))
        .isEqualTo(
            new GridModel.Content(
                "c1", "Another component already has the id \"c1\". Choose another."));
    assertThat(document.project()).isEqualTo(start);
    document.undo();
    assertThat(grid.content(2, ID)).isEqualTo(new GridModel.Content("engine", ""));
  }

  @Test
  void aCellSaysWhereItsValueCameFromUntilItIsTypedOver() {
    Mark mark = Mark.of(start.components().get(0), Life.SHAPE, Origin.ASSUMED);
    document.edit("mark", project -> Marks.added(project, List.of(mark)));
    assertThat(grid.content(0, SHAPE).origin()).contains(Origin.ASSUMED);

    grid.type(List.of(new Cell(0, SHAPE)), "3.21");
    assertThat(grid.content(0, SHAPE).origin()).contains(Origin.TYPED);

    document.undo();
    assertThat(grid.content(0, SHAPE).origin()).contains(Origin.ASSUMED);
  }

  @Test
  void deletingSaysWhatElseGoes() {
    model.delete(List.of(2));
    assertThat(dialogs.said)
        .singleElement()
        .asString()
        .contains(
            "Delete Engine?",
            "1 position (E), 5 conditions, 2 offers, 1 picked trigger and 1 supplier pick");
    assertThat(document.project()).isEqualTo(start);

    dialogs.answers.add("Delete");
    model.delete(List.of(2));

    assertThat(document.project().positions()).hasSize(6);
    assertThat(document.project().decisions()).isEqualTo(Decisions.NONE);
    assertThat(document.problems().get()).isEmpty();
  }

  @Test
  void aDuplicateGetsItsOwnIdAndAPosition() {
    int copy = model.duplicate(List.of(0));

    assertThat(component(copy)).isEqualTo(component(0).withId("c3").withName("Component 1 (copy)"));
    assertThat(document.project().positions()).last().isEqualTo(new Position("c3", "c3", 0));
  }

  @Test
  void severalComponentsAreEditedAtOnce() {
    Field duration = model.fields(ComponentsViewModel.SECTIONS.get(1), List.of(0, 2)).get(2);
    assertThat(duration.shown(document)).isEqualTo("varies");

    duration.enter(document, "24");

    assertThat(document.project().components())
        .allMatch(part -> part.maintenance().duration().orElseThrow() == 24);
  }

  @Test
  void aPastedBlockAddsRowsKeepsBadCellsInViewAndUndoesAsOne() {
    grid.paste(List.of(), "c5\tPump\t2.5\t$4,000\r\nc4\tValve\tabout 3\t900\r\n");

    assertThat(document.project().components().subList(3, 5))
        .extracting(Component::id, Component::name, Component::life)
        .containsExactly(
            tuple("c5", "Pump", new Life(2.5, 4000)), tuple("c4", "Valve", new Life(2, 900)));
    assertThat(grid.content(4, SHAPE).text()).isEqualTo("about 3");
    assertThat(document.problems().get())
        .singleElement()
        .extracting(problem -> problem.place().path())
        .isEqualTo("components[4].weibull.shape");
    document.undo();
    assertThat(document.project()).isEqualTo(start);
    assertThat(document.problems().get()).isEmpty();
  }

  @Test
  void aBlockThatDoesNotFitIsRefusedWhole() {
    assertThatThrownBy(
            () -> grid.paste(List.of(new Cell(0, grid.headings().get().size() - 1)), "0.5\t2"))
        .hasMessageContaining("only 1 fit");
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void copiedRowsPasteBackUnchanged() {
    List<Cell> corners = List.of(new Cell(0, 0), new Cell(2, grid.headings().get().size() - 1));

    grid.paste(corners, DelimitedText.tabbedRows(grid.block(corners)));

    assertThat(document.undoLabel().get()).isEmpty();
  }

  @Test
  void editsFollowTheFilteredAndSortedRows() {
    grid.filter().set("COMPONENT");
    grid.sort(SHAPE, false);

    grid.type(List.of(new Cell(0, SHAPE)), "1.5");

    assertThat(grid.rows().get()).containsExactly(1, 0);
    assertThat(component(1).life().shape()).isEqualTo(1.5);
  }

  @Property(seed = "14", tries = 40)
  void anyRunOfEditsUndoesToTheStartAndSavesWhole(@ForAll long seed) {
    Workspace own = new Workspace(dialogs.immediateServices(), start);
    ComponentsViewModel edited = new ComponentsViewModel(own);
    SplittableRandom random = new SplittableRandom(seed);
    List<String> texts = List.of("", "0", "-3", "7.25", "1e40", "c1", "=1+1", "At its triggers");
    for (int step = 0; step < 25 && !edited.grid().rows().get().isEmpty(); step++) {
      int row = random.nextInt(edited.grid().rows().get().size());
      dialogs.answers.add("Delete");
      switch (random.nextInt(8)) {
        case 0 -> edited.add();
        case 1 -> edited.duplicate(List.of(row));
        case 2 -> edited.delete(List.of(row));
        default ->
            edited
                .grid()
                .type(
                    List.of(new Cell(row, random.nextInt(edited.grid().headings().get().size()))),
                    texts.get(random.nextInt(texts.size())));
      }
    }

    assertThat(ProjectFile.of(ProjectFile.bytes(own.document().project())).project())
        .isEqualTo(own.document().project());
    assertThat(own.document().problems().get())
        .noneMatch(problem -> problem.message().startsWith("There is no"));
    IntStream.range(0, 25).forEach(i -> own.document().undo());
    assertThat(own.document().project()).isEqualTo(start);
  }

  @Test
  void theFieldsOfOperationsComeWithThemAndStayWhileTheyHoldAValue() {
    Map<String, String> typed =
        Map.of(
            "Life limit",
            "900",
            "Repair duration",
            "12",
            "Worked on while running",
            "yes",
            "Fitting cost",
            "30",
            "Breakdown cost",
            "400",
            "Spares on hand",
            "2",
            "Wear spread",
            "0.3",
            "Monitored",
            "Yes");
    assertThat(labels()).doesNotContainAnyElementsOf(typed.keySet());

    document.edit("add operations", project -> project.withOperations(Operations.DEFAULT));
    typed.forEach((label, text) -> grid.type(List.of(new Cell(0, labels().indexOf(label))), text));

    Component edited = component(0);
    assertThat(edited.maintenance().lifeLimit()).hasValue(900);
    assertThat(edited.maintenance().repairDuration()).hasValue(12);
    assertThat(edited.maintenance().online()).isTrue();
    assertThat(edited.costs().fitting()).hasValue(30);
    assertThat(edited.costs().breakdown()).hasValue(400);
    assertThat(edited.onHand()).isEqualTo(2);
    assertThat(edited.wearSpread()).isEqualTo(0.3);
    assertThat(edited.monitored()).isTrue();

    document.edit("drop operations", project -> project.withOperations(Optional.empty()));
    assertThat(labels()).containsAll(typed.keySet());
  }

  @Test
  void renamingCarriesTheStrategyAndDeletingTakesTheUnitsParts() {
    document.edit("open", project -> Fixtures.pumpPair());

    grid.type(List.of(new Cell(0, ID)), "booster");
    assertThat(document.project().decisions().strategy()).containsOnlyKeys("booster", "valve");

    dialogs.answers.add("Delete");
    model.delete(List.of(0));
    assertThat(dialogs.said).singleElement().asString().contains("1 part age", "1 strategy line");
    assertThat(document.problems().get()).isEmpty();
  }

  private List<String> labels() {
    return grid.headings().get().stream().map(heading -> heading.look().label()).toList();
  }

  private Component component(int index) {
    return document.project().components().get(index);
  }

  @Test
  void emptyPenaltiesAreEstimatedFromTheCostsAndGivenOnesStay() {
    Costs costs = Costs.FAILURE.set(Costs.REPLACEMENT.set(Costs.NONE, 500), 4500);
    Maintenance job =
        Maintenance.INTERVAL.set(Maintenance.NONE, 500).withDue(Maintenance.Due.INTERVAL);
    Component pump = Component.of("pump", new Life(2, 1000)).withCosts(costs).withMaintenance(job);
    ScriptedDialogs told = new ScriptedDialogs();
    Workspace plant =
        new Workspace(
            told.immediateServices(),
            Project.empty("", 1)
                .withComponents(
                    List.of(
                        pump,
                        pump.withId("set")
                            .withMaintenance(Maintenance.EARLINESS_PENALTY.set(job, 7)),
                        pump.withId("bare").withCosts(Costs.NONE))));

    new ComponentsViewModel(plant).estimatePenalties();

    // The hazard at 500 is 0.001, so 50 late risks 4000 × 0.001 × 50 = 200, or 0.08 × 50².
    assertThat(plant.document().project().components())
        .extracting(
            part -> part.maintenance().earlinessPenalty().orElse(-1),
            part -> part.maintenance().tardinessPenalty().orElse(-1))
        .containsExactly(tuple(1.0, 0.08), tuple(7.0, 0.08), tuple(-1.0, -1.0));
    assertThat(told.said).singleElement().asString().contains("failure cost for bare");
  }
}
