package org.sustain.importing.sheets;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.sustain.progress.Progress;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Limits;
import org.sustain.project.Maintenance;
import org.sustain.project.Offer;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.project.Units;
import org.sustain.project.Validation;
import org.sustain.reliability.DegradationPath;
import org.sustain.storage.Sample;
import org.sustain.tables.Sheet;
import org.sustain.tables.TableSource;

class SheetImportTest {
  private static final Project EMPTY = Project.empty("Test", 1000);
  private static final Project PLANT = Sample.WHOLE_PLAN.project();

  private static Sheet sheet(String text) {
    return TableSource.pasted(text).sheet(Map.of(), Progress.NONE);
  }

  private static SheetImport into(Project project, String text) {
    return SheetImport.of(project, List.of(SheetMapping.guess(sheet(text)).orElseThrow()));
  }

  private static List<String> places(SheetImport result) {
    return result.badCells().stream()
        .map(cell -> Sheet.letters(cell.column()) + cell.row())
        .toList();
  }

  @Test
  void readsEverydayHeadersAndAMeanLife() {
    SheetImport result =
        into(
            EMPTY.withUnits(new Units("hours", "")),
            "Part No.,DESCRIPTION,Beta,MTBF (hrs),PM interval,Colour\n"
                + "007,Pump,2,886.227,300,red\n");
    Component pump = result.project().component("007").orElseThrow();
    assertThat(pump.name()).isEqualTo("Pump");
    assertThat(pump.life().scale()).isCloseTo(1000, within(0.001));
    assertThat(pump.maintenance().due()).isEqualTo(Maintenance.Due.INTERVAL);
    assertThat(result.notes()).containsExactly("Not imported: column F (\"Colour\").");
  }

  @ParameterizedTest
  @EnumSource(SheetKind.class)
  void everyKeyAndLabelNamesItsOwnField(SheetKind kind) {
    for (SheetField field : kind.fields()) {
      assertThat(kind.field(field.key())).contains(field);
      assertThat(kind.field(field.label().toUpperCase(Locale.ROOT))).contains(field);
    }
  }

  @Test
  void updatesByIdAndLeavesOtherFieldsAlone() {
    SheetImport result = into(PLANT, "id,failure cost,holding cost\nC1,5,\nc2,,200\n");
    assertThat(result.project())
        .isEqualTo(
            PLANT.withComponent(
                "c1",
                part ->
                    part.withCosts(
                        Costs.HOLDING.set(
                            Costs.FAILURE.set(part.costs(), 5), OptionalDouble.empty()))));
    assertThat(result.summary()).isEqualTo("2 components (1 updated, 1 unchanged)");
    assertThat(String.join(" ", result.notes()))
        .contains("Holding cost in row 2", "\"C1\" as \"c1\"");
  }

  @Test
  void addsANewComponentToADrawnSystemInSeries() {
    SheetImport result = into(PLANT, "id,shape,scale\nE,2,100\n");
    assertThat(((Block.Group) result.project().diagram()).members())
        .hasSize(3)
        .endsWith(new Position("E-2", "E", 0));
    assertThat(result.notes()).singleElement().asString().contains("in series: E");
    assertThat(Validation.problems(result.project())).isEmpty();
  }

  @Test
  void listsEveryBadCellAndChangesNothing() {
    SheetImport result =
        into(
            PLANT,
            "Title\n"
                + "id,shape,scale,mean life,due\n"
                + "ok,2,100,,\n"
                + "a,-1,soon,,\n\n"
                + "ok,2,,,never\n"
                + ",2,100,500,\n"
                + "b,2,100,500,\n");
    assertThat(places(result)).containsExactly("B4", "C4", "A6", "C6", "E6", "A7", "D8");
    assertThat(result.badCells().get(0).sentence())
        .isEqualTo("Row 4, column B: Shape (k) is -1. Make it from 0.05 to 200.");
    assertThat(result.project()).isSameAs(PLANT);
  }

  @Test
  void reportsAMissingColumnOnceAndNeverPicksBetweenTwins() {
    assertThat(into(EMPTY, "id,shape,scale,Scale\na,2,1,2\nb,2,1,2\n").badCells())
        .singleElement()
        .matches(cell -> cell.isMissingColumn() && cell.message().contains("Scale"));
  }

  @Test
  void createsSuppliersAndSaysSo() {
    SheetImport result =
        into(PLANT, "Part,Vendor,Unit price\nEngine,Acme,$5\nc1,ACME,$6\nc1,Supplier 2,$7\n");
    assertThat(result.project().suppliers()).hasSize(4).endsWith(new Supplier("Acme", ""));
    Offer updated = result.project().component("c1").orElseThrow().offerFrom("s2").orElseThrow();
    assertThat(updated.price()).hasValue(7);
    assertThat(updated.leadTime()).hasValue(200);
    assertThat(result.notes()).contains("New supplier: Acme.");
  }

  @Test
  void refusesBadOffers() {
    SheetImport result =
        into(
            PLANT,
            "component,supplier,lead time,lead time sd\nen-gine,s1,1,0\nc1,s1,1,500\nc1,s1,1,0\n");
    assertThat(places(result)).containsExactly("A2", "D3", "B4");
    assertThat(result.badCells().get(0).message()).contains("\"engine\"");
  }

  @Test
  void readsATablePathFromRowsInAnyOrder() {
    SheetImport result =
        into(PLANT, "component,condition,beta,time,drift\nc1,wear,,20,3\nc1,wear,0.5,10,1\n");
    Condition wear = result.project().component("c1").orElseThrow().conditions().get(0);
    assertThat(wear.beta()).isEqualTo(0.5);
    assertThat(wear.path().points())
        .containsExactly(new DegradationPath.Point(10, 1), new DegradationPath.Point(20, 3));
  }

  @Test
  void refusesBadConditions() {
    SheetImport result =
        into(
            PLANT,
            """
            component,condition,beta,path,coefficient,exponent,rate,time,drift
            c1,a,1,power,1,1,2,,
            c1,b,1,,1,,2,,
            c1,c,1,table,,,,5,1
            c1,c,2,,,,,5,2
            engine,x1,1,log,1,,,,
            """);
    assertThat(places(result)).containsExactly("G2", "D3", "C5", "H5", "G6");
  }

  @Test
  void refusesPastTheProjectsLimits() {
    String offers =
        IntStream.rangeClosed(0, Limits.OFFERS).mapToObj(i -> "c1,v" + i).collect(joining("\n"));
    assertThat(into(PLANT, "component,supplier\n" + offers).badCells())
        .singleElement()
        .asString()
        .contains("at most 100");
    assertThat(into(EMPTY, "id,shape\n" + "a,1\n".repeat(Limits.COMPONENTS + 1)).badCells())
        .singleElement()
        .asString()
        .contains("at most 50,000");
  }
}
