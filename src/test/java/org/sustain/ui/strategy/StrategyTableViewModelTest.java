package org.sustain.ui.strategy;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.sustain.project.Locks;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.reports.forecast.TwoMills;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Outcome;
import org.sustain.ui.session.Page;

class StrategyTableViewModelTest {
  private static final int BEARING = 0;
  private static final int BELT = 1;
  private static final int SUPPLIER = 1;
  private static final int STOCK = 2;
  private static final int MAINTAIN = 4;
  private static final int WINDOW = 6;
  private static final int FILL_RATE = 7;

  private final Project start = TwoMills.project();
  private final Desk desk = new Desk(start);
  private final Document document = desk.document;
  private final StrategyViewModel model = desk.model;
  private final StrategyTableViewModel table = model.table();

  @BeforeEach
  void showThePresentChoices() {
    model.showPresent();
    desk.solve();
  }

  @Test
  void eachRowShowsItsLineAndWhereItComesFrom() {
    assertThat(table.snapshot().rows().get(BEARING))
        .startsWith("Bearing", "Harbour", "2", "when needed", "1,200", "never", "20%")
        .endsWith("Saved", table.words(BEARING));
    assertThat(table.snapshot().rows().get(BELT)).contains("Inland", "2,600", "Pages");
    assertThat(cell(BELT, FILL_RATE).text()).matches("\\d+\\.\\d%");
  }

  @Test
  void anEditSavesTheWholeLineInOneStepAndTheFiguresFollow() {
    Shown before = shown();

    type(BELT, STOCK, "3");

    assertThat(saved().get("belt"))
        .isEqualTo(StrategyLine.STOCK.set(before.present().lines().get("belt"), 3));
    assertThat(table.source(BELT)).isEqualTo("Saved");
    assertThat(shown().viewed().average().of(BELT).fillRate())
        .isGreaterThan(before.viewed().average().of(BELT).fillRate());
    document.undo();
    assertThat(document.project()).isEqualTo(start);
    assertThat(shown().viewed().score()).isEqualTo(before.viewed().score());
  }

  @Test
  void cellsTakeThePlannersOwnWords() {
    table
        .grid()
        .paste(List.of(new GridModel.Cell(BEARING, SUPPLIER)), "Inland\t1\t\tNever\t3,000\t35%");

    assertThat(table.words(BEARING))
        .isEqualTo(
            "Buy from Inland. Keep 1 spare. Replace at 3,000 hours, or up to 35% early at a stop.");
    type(BEARING, WINDOW, "0.1");
    assertThat(cell(BEARING, WINDOW).text()).isEqualTo("10%");
    type(BEARING, WINDOW, "25");
    assertThat(saved().get("bearing").window()).isEqualTo(0.25);
  }

  @Test
  void badTextIsMarkedAndChangesNothing() {
    type(BELT, SUPPLIER, "Harbour");
    type(BELT, WINDOW, "95%");
    type(BELT, MAINTAIN, "often");

    assertThat(cell(BELT, SUPPLIER).fault()).contains("\"Harbour\" has no offer", "Inland");
    assertThat(cell(BELT, WINDOW).fault()).contains("\"95%\"", "0% to 90%");
    assertThat(cell(BELT, MAINTAIN).fault()).contains("\"often\" is not a number");
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void aLineThatStopsTheSimulationStaysThereToCorrect() {
    type(BEARING, MAINTAIN, "0");

    Place place = refusedAt();
    assertThat(Page.editing(place)).isEqualTo(Page.STRATEGY);
    assertThat(table.rowAt(place)).contains(BEARING);
    assertThat(cell(BEARING, MAINTAIN).fault()).isNotEmpty();
    assertThat(cell(BEARING, FILL_RATE).text()).as("no stale figure").isEmpty();
    type(BEARING, MAINTAIN, "900");
    assertThat(table.words(BEARING)).contains("every 900 hours");
  }

  @Test
  void aSavedLineIsHandedBackToThePages() {
    assertThat(table.canHandBack(List.of(BELT))).isFalse();

    table.handBack(List.of(BEARING));
    desk.solve();

    assertThat(saved()).isEmpty();
    assertThat(table.source(BEARING)).isEqualTo("Pages");
    assertThat(cell(BEARING, STOCK).text()).isEqualTo("0");
  }

  @Test
  void anotherStrategyIsShownWithoutBeingSavedUntilItIsEdited() {
    model.show(shown().present().strategy().withEach(line -> line.withStock(5)));
    desk.solve();
    assertThat(table.source(BEARING)).isEqualTo("Proposed");
    assertThat(cell(BEARING, STOCK).text()).isEqualTo("5");
    assertThat(document.project()).isEqualTo(start);
    type(BELT, STOCK, "4");
    assertThat(saved().values()).extracting(StrategyLine::stock).containsExactly(5.0, 4.0);
  }

  @Test
  void lockingSavesTheLineInOneStepAndMarksOnlyThoseCells() {
    List<GridModel.Cell> cells =
        List.of(
            new GridModel.Cell(BELT, 0),
            new GridModel.Cell(BELT, STOCK),
            new GridModel.Cell(BELT, WINDOW));

    table.toggleLocks(cells);

    assertThat(saved().get("belt").locked())
        .isEqualTo(new Locks(false, true, false, false, false, true));
    assertThat(cell(BELT, STOCK).locked()).isTrue();
    assertThat(cell(BELT, MAINTAIN).locked()).isFalse();
    table.toggleLocks(cells);
    assertThat(saved().get("belt").locked()).isEqualTo(Locks.NONE);
    document.undo();
    document.undo();
    assertThat(document.project()).isEqualTo(start);
  }

  @Test
  void theFilterFindsAComponentByName() {
    table.grid().filter().set("BEL");

    assertThat(table.grid().rows().get()).containsExactly(BELT);
  }

  @Test
  void aComponentWithNoOfferCannotBeSaved() {
    document.edit(
        "clear", project -> project.withComponent("belt", part -> part.withOffers(List.of())));

    type(BELT, STOCK, "1");

    assertThat(cell(BELT, STOCK).fault()).contains("Belt has no offer", "Suppliers");
    assertThat(saved()).containsOnlyKeys("bearing");
  }

  @Test
  void withoutOperationsItLeadsToThem() {
    document.edit("clear", project -> project.withOperations(Optional.empty()));

    assertThat(Page.editing(refusedAt())).isEqualTo(Page.SYSTEM);
  }

  private Place refusedAt() {
    desk.solve();
    return ((Outcome.Refused<Shown>) model.live().outcome().get())
        .refusal()
        .problems()
        .get(0)
        .place();
  }

  private void type(int row, int column, String text) {
    table.grid().type(List.of(new GridModel.Cell(row, column)), text);
    desk.solve();
  }

  private GridModel.Content cell(int row, int column) {
    return table.grid().content(row, column);
  }

  private Map<String, StrategyLine> saved() {
    return document.project().decisions().strategy();
  }

  private Shown shown() {
    return desk.shown();
  }
}
