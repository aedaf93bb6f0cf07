package org.sustain.importing.sheets;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.sustain.progress.Progress;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Operations;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Span;
import org.sustain.project.StrategyLine;
import org.sustain.project.Unit;
import org.sustain.project.UseCalendar;
import org.sustain.tables.Sheet;
import org.sustain.tables.TableSource;

class OperationsImportTest {
  private static final Project PUMPS =
      into(
              Project.empty("Test", 9000),
              "id,shape,scale\nseal,2,900\nmotor,3,8000\n",
              "component,supplier,price\nseal,acme,40\nmotor,volt,900\n",
              "position,component\nS1,seal\nS2,seal\nM,motor\n")
          .project();

  private static SheetImport into(Project project, String... tables) {
    return SheetImport.of(
        project,
        List.of(tables).stream()
            .map(text -> TableSource.pasted(text).sheet(Map.of(), Progress.NONE))
            .map(sheet -> SheetMapping.guess(sheet).orElseThrow())
            .toList());
  }

  private static List<String> places(SheetImport result) {
    return result.badCells().stream()
        .map(cell -> Sheet.letters(cell.column()) + cell.row())
        .toList();
  }

  @Test
  void stockAndFlagsAreKeptButAddNoOperations() {
    SheetImport result =
        into(
            PUMPS,
            "Part No.,Name,Qty on hand,Hard life,CBM\nseal,Seal,3,1200,x\nmotor,Motor,,,No\n",
            "Part,Vendor,MOQ\nseal,acme,4\n");

    Component seal = result.project().component("seal").orElseThrow();
    assertThat(seal.onHand()).isEqualTo(3);
    assertThat(seal.monitored()).isTrue();
    assertThat(seal.maintenance().lifeLimit()).hasValue(1200);
    assertThat(seal.offers().get(0).minimumOrder()).isEqualTo(4);
    assertThat(result.project().operations()).isEmpty();
    assertThat(result.notes()).anyMatch(note -> note.contains("until the project has operations"));
  }

  @Test
  void refusesAFlagThatIsNeitherYesNorNoAndHalfASpare() {
    SheetImport result = into(PUMPS, "id,name,monitored,on hand\nseal,Seal,maybe,1.5\n");

    assertThat(places(result)).containsExactly("C2", "D2");
    assertThat(result.badCells().get(0).message()).contains("\"maybe\"", "yes or no");
  }

  @Test
  void drawsAStandbyGroup() {
    SheetImport result =
        into(
            PUMPS,
            "Tag,Part,Group,Arrangement\nS1,seal,Pumps,Duty/standby\nS2,seal,Pumps,\nM,motor,,\n");

    List<Block> seals = List.of(Position.of("S1", "seal"), Position.of("S2", "seal"));
    assertThat(result.project().diagram())
        .isEqualTo(
            Block.Group.series(
                List.of(
                    new Block.Group(Block.Arrangement.STANDBY, 1, seals),
                    Position.of("M", "motor"))));
    assertThat(result.project().operations()).isEmpty();
  }

  @Test
  void groupsThatLeaveOutAPositionAreRefused() {
    SheetImport result = into(PUMPS, "Tag,Part,Group,Arrangement\nS1,seal,A,standby\nS2,seal,A,\n");

    assertThat(result.badCells()).singleElement().asString().contains("lacks \"M\"");
  }

  @Test
  void unitsBringOperationsAndSaySo() {
    SheetImport result = into(PUMPS, "Tail,Position,TSN\nN1,S1,120\nN1,M,4000\nN2,,\n");

    Project project = result.project();
    assertThat(project.fleet()).extracting(Unit::name).containsExactly("N1", "N2");
    assertThat(project.positionsOf(project.fleet().get(0)))
        .extracting(Position::age)
        .containsExactly(120.0, 0.0, 4000.0);
    assertThat(result.notes()).anyMatch(note -> note.contains("gains operations"));
  }

  @Test
  void refusesUnitsWhosePartsHaveNoOnePlace() {
    SheetImport result =
        into(PUMPS, "Unit,Position,Part,Age\nA,S9,,1\nA,,seal,1\nA,M,seal,1\nB,S1,,-1\n");

    assertThat(places(result)).containsExactly("B2", "C3", "C4", "D5");
    assertThat(result.project()).isSameAs(PUMPS);
  }

  @Test
  void anOutageByDatesIncludesItsLastDay() {
    String table = "Outage start,Outage end\n2027-01-11,2027-01-12\n";
    Project dated =
        PUMPS.withCalendar(
            new UseCalendar(Optional.of(LocalDate.of(2027, 1, 1)), OptionalDouble.of(24)));

    assertThat(into(dated, table).project().operations().map(Operations::outages))
        .contains(List.of(Span.of(LocalDate.of(2027, 1, 11), LocalDate.of(2027, 1, 12))));
    assertThat(into(PUMPS, table).badCells().get(0).message()).contains("no calendar");
    assertThat(into(dated, "Outage start,Outage end\n46398,46399\n").notes())
        .anyMatch(note -> note.contains("46398 in row 2 may be 2027-01-11"));
  }

  @Test
  void aUnitInFullWidthBracketsIsNoPartOfAHeader() {
    Project project = into(PUMPS, "Unit,Position,Age （hours）\nA,S1,12\n").project();

    assertThat(project.positionsOf(project.fleet().get(0)).get(0).age()).isEqualTo(12);
  }

  @Test
  void readsCrewsAndRefusesNone() {
    assertThat(
            into(PUMPS, "Fitters,Period\n2,50000\n").project().operations().orElseThrow().crews())
        .hasValue(2);
    assertThat(places(into(PUMPS, "Crews,Period\n0,50000\n"))).containsExactly("A2");
  }

  @Test
  void readsAStrategyAndRefusesAMissingOffer() {
    String header = "Component,Buy from,Spares to keep,Replace at age\n";
    StrategyLine line =
        into(PUMPS, header + "seal,acme,2,never\n").project().decisions().strategy().get("seal");

    assertThat(line).isEqualTo(StrategyLine.STOCK.set(StrategyLine.from("acme"), 2));
    assertThat(places(into(PUMPS, header + "seal,volt,2,\nmotor,volt,0,0\n")))
        .containsExactly("B2", "D3");
  }
}
