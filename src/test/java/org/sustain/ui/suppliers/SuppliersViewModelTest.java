package org.sustain.ui.suppliers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.sustain.acquisition.Timing;
import org.sustain.project.Choice;
import org.sustain.project.Decisions;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.storage.Fixtures;
import org.sustain.storage.Sample;
import org.sustain.ui.editing.GridModel.Cell;
import org.sustain.ui.session.ScriptedDialogs;
import org.sustain.ui.session.Workspace;

class SuppliersViewModelTest {
  private final ScriptedDialogs dialogs = new ScriptedDialogs();
  private final Project start =
      Sample.WHOLE_PLAN
          .project()
          .withDecisions(Decisions.NONE.withMix(Map.of("E", new Choice("s1", Timing.LATE))));
  private final Workspace workspace = new Workspace(dialogs.immediateServices(), start);
  private final SuppliersViewModel model = new SuppliersViewModel(workspace);

  @Test
  void typingMakesAnOfferAndClearingWithdrawsIt() {
    List<Cell> engineFromSecond =
        IntStream.range(6, 11).mapToObj(column -> new Cell(2, column)).toList();
    assertThat(model.offers().content(2, 6).text()).isEmpty();

    model.offers().paste(engineFromSecond, "800,000\t90");
    assertThat(project().components().get(2).offerFrom("s2"))
        .hasValue(new Offer("s2", OptionalDouble.of(800_000), OptionalDouble.of(90), 0, 0, 0));

    model.offers().type(engineFromSecond, "");
    assertThat(project()).isEqualTo(start);
  }

  @Test
  void anInvalidTermIsMarkedInItsOwnCell() {
    model.offers().type(List.of(new Cell(2, 12)), "-5");

    Place place = workspace.document().problems().get().get(0).place();
    assertThat(model.offers().content(2, 12).fault())
        .isEqualTo("Lead time is -5. Make it 0 or more.");
    assertThat(model.offers().locate(2, place)).hasValue(new Cell(2, 12));
  }

  @Test
  void renamingKeepsOffersAndPicksAndDeletingTakesThem() {
    model.suppliers().type(List.of(new Cell(0, 0)), "north");
    assertThat(project().decisions().mix()).containsEntry("E", new Choice("north", Timing.LATE));
    assertThat(project().components()).allMatch(part -> part.offerFrom("north").isPresent());

    dialogs.answers.add("Delete");
    model.delete(List.of(0));

    assertThat(dialogs.said).singleElement().asString().contains("3 offers and 1 supplier pick");
    assertThat(workspace.document().problems().get()).isEmpty();
  }

  @Test
  void withOperationsAnOfferHasAMinimumOrder() {
    workspace.document().edit("open", project -> Fixtures.pumpPair());

    model.offers().type(List.of(new Cell(1, 6)), "4");

    assertThat(project().components().get(1).offers().get(0).minimumOrder()).isEqualTo(4);
  }

  @Test
  void withdrawingAnOfferTakesTheStrategyThatBoughtOnItAndSaysSo() {
    workspace.document().edit("open", project -> Fixtures.pumpPair());

    model.offers().type(IntStream.range(1, 7).mapToObj(column -> new Cell(0, column)).toList(), "");

    assertThat(project().decisions().strategy()).containsOnlyKeys("valve");
    assertThat(workspace.services().status().get()).contains("also removed 1 strategy line");
    assertThat(workspace.document().problems().get()).isEmpty();
  }

  @Test
  void renamingKeepsTheStrategyAndTheSourcesOfFittedParts() {
    workspace.document().edit("open", project -> Fixtures.pumpPair());

    model.suppliers().paste(List.of(new Cell(0, 0)), "n\ns\n");

    assertThat(project().decisions().strategy().get("pump").supplier()).isEqualTo("n");
    assertThat(project().fleet().get(0).parts().get("P1").supplier()).hasValue("s");
  }

  private Project project() {
    return workspace.document().project();
  }
}
