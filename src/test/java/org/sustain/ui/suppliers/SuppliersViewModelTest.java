package org.sustain.ui.suppliers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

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
  void eachOfferHasARow() {
    assertThat(model.offers().rows().get()).hasSize(8);
    assertThat(IntStream.range(0, 4).mapToObj(column -> model.offers().content(7, column).text()))
        .startsWith("Engine", "Supplier 3")
        .endsWith("140");
  }

  @Test
  void namingASupplierInABlankRowMakesAnOfferAndClearingTheRowWithdrawsIt() {
    int row = model.rowAt(model.addOffer(6));
    assertThat(project()).isEqualTo(start);

    model.offers().paste(List.of(new Cell(row, 1)), "supplier 2\t800,000\t90");
    assertThat(project().components().get(2).offerFrom("s2"))
        .hasValue(new Offer("s2", OptionalDouble.of(800_000), OptionalDouble.of(90), 0, 0, 0));

    model.offers().type(IntStream.range(0, 7).mapToObj(i -> new Cell(row, i)).toList(), "");
    assertThat(project()).isEqualTo(start);
    assertThat(model.offers().rows().get()).hasSize(8);
  }

  @Test
  void pastedRowsUpdateOrAddTheOffersThatTheyNameAndUndoAsOne() {
    model
        .offers()
        .paste(List.of(new Cell(7, 0)), "Engine\tAcme\t5\t6\nc1\ts2\t7\t8\nc1\tacme\tPOA\t9\n");

    assertThat(project().suppliers()).hasSize(4);
    assertThat(project().components().get(2).offers())
        .extracting(Offer::supplier)
        .containsExactly("s1", "s3", "Acme");
    assertThat(project().components().get(0).offers().get(1).price()).hasValue(7);
    assertThat(model.offers().content(3, 2).text()).isEqualTo("POA");
    assertThat(model.offers().content(3, 2).fault()).isNotEmpty();

    workspace.document().undo();
    assertThat(project()).isEqualTo(start);
  }

  @Test
  void aPastedRowOfAnUnknownComponentRefusesTheWholeBlock() {
    assertThatThrownBy(
            () -> model.offers().paste(List.of(new Cell(0, 0)), "c1\ts1\t5\nEngin\ts1\t5"))
        .hasMessageContaining("such as \"Engine\"");
    assertThat(project()).isEqualTo(start);
  }

  @Test
  void aSupplierCannotOfferOneComponentTwice() {
    model.offers().type(List.of(new Cell(0, 1)), "Supplier 2");

    assertThat(model.offers().content(0, 1).fault()).contains("already has an offer");
    assertThat(project()).isEqualTo(start);
  }

  @Test
  void aComponentWithNoOfferKeepsABlankRow() {
    model.remove(List.of(6, 7));

    assertThat(project().components().get(2).offers()).isEmpty();
    assertThat(model.rowAt(Place.PROJECT.in("components").at(2).in("offers"))).isEqualTo(6);
    assertThat(model.offers().content(6, 0).text()).isEqualTo("Engine");
  }

  @Test
  void anInvalidTermIsMarkedInItsOwnCell() {
    model.offers().type(List.of(new Cell(7, 3)), "-5");

    Place place = workspace.document().problems().get().get(0).place();
    assertThat(model.offers().content(7, 3).fault())
        .isEqualTo("Lead time is -5. Make it 0 or more.");
    assertThat(model.offers().locate(model.rowAt(place), place)).hasValue(new Cell(7, 3));
  }

  @Test
  void renamingKeepsOffersAndPicksAndDeletingTakesThem() {
    model.suppliers().type(List.of(new Cell(0, 0)), "north");
    assertThat(project().decisions().mix()).containsEntry("E", new Choice("north", Timing.LATE));
    assertThat(project().components()).allMatch(part -> part.offerFrom("north").isPresent());

    dialogs.answers.add("Delete");
    model.deleteSuppliers(List.of(0));

    assertThat(dialogs.said).singleElement().asString().contains("3 offers and 1 supplier pick");
    assertThat(workspace.document().problems().get()).isEmpty();
  }

  @Test
  void withOperationsAnOfferHasAMinimumOrder() {
    workspace.document().edit("open", project -> Fixtures.pumpPair());

    model.offers().type(List.of(new Cell(0, 7)), "4");

    assertThat(project().components().get(0).offers().get(0).minimumOrder()).isEqualTo(4);
  }

  @Test
  void withdrawingAnOfferTakesTheStrategyThatBoughtOnItAndSaysSo() {
    workspace.document().edit("open", project -> Fixtures.pumpPair());

    model.remove(List.of(0));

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
