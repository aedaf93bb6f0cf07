package org.sustain.importing.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Maintenance;
import org.sustain.project.Marks;
import org.sustain.project.Offer;
import org.sustain.project.Origin;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.storage.ProjectFile;

/** One plant must come out the same, whichever system's exports it is read from. */
class WholePlantTest {
  private static final SyntheticPlant PLANT = new SyntheticPlant(1);
  private static final PlantAnswers ANSWERS =
      PlantAnswers.on(SyntheticPlant.TODAY).withDowntimeCost(2400);

  @TempDir private Path folder;

  @Test
  void maximoIsKnownByItsFieldNamesAndByItsTitles() throws IOException {
    for (boolean titles : List.of(false, true)) {
      PlantFiles files = read(PLANT.maximo(titles));
      assertThat(files.tables())
          .extracting(PlantTable::holds)
          .containsExactly(
              TableContent.REGISTER,
              TableContent.WORK_ORDERS,
              TableContent.READINGS,
              TableContent.STOCK,
              TableContent.STOCK,
              TableContent.QUOTES);

      Project project = checked(files, ANSWERS);

      Maintenance work = project.component("70010").orElseThrow().maintenance();
      assertThat(work.duration()).hasValue(3.0 / 24);
      assertThat(work.repairDuration()).hasValue(0.5);
      assertThat(project.decisions().strategy().get("70010").stock()).isEqualTo(4);
    }
  }

  @Test
  void sapsOrderTypesAreAsked() throws IOException {
    PlantFiles files = read(PLANT.sap());
    assertThatThrownBy(() -> PlantImport.of("", files, ANSWERS, Progress.NONE))
        .isInstanceOf(Refusal.class)
        .hasMessageContainingAll("AUART", "ZB01", "ZP02");
    WorkWord breakdown =
        files.unanswered(ANSWERS).stream()
            .filter(word -> word.text().equals("ZB01"))
            .findFirst()
            .orElseThrow();

    checked(files, ANSWERS.withMark(breakdown, Work.FAILURE));
  }

  @Test
  void oneWorkbookInEverydayWordsIsEnough() throws IOException {
    Path file = folder.resolve("plant.xlsx");
    try (OutputStream out = Files.newOutputStream(file);
        Workbook book = new Workbook(out, "test", "1.0")) {
      PLANT.typed().forEach((name, text) -> fill(book.newWorksheet(name), text.lines().toList()));
    }
    PlantFiles files = PlantFiles.read(List.of(file), Map.of(), Progress.NONE);
    assertThat(files.tables())
        .extracting(PlantTable::holds)
        .containsExactly(
            TableContent.REGISTER,
            TableContent.WORK_ORDERS,
            TableContent.READINGS,
            TableContent.STOCK,
            TableContent.QUOTES,
            TableContent.NOTHING);

    checked(files, ANSWERS);

    assertThat(PlantImport.of("", files, ANSWERS, Progress.NONE).notes())
        .anyMatch(note -> note.contains("\"Temperature\" foretells failure, so it was not kept"));
  }

  @Test
  void anyTablesMayBeMissingAndTheProjectStillSavesAndOpens() throws IOException {
    List<Map.Entry<String, String>> tables = List.copyOf(PLANT.typed().entrySet()).subList(0, 5);
    // Each table alone, and then all but the register, the work orders or the quotes.
    for (int mask : new int[] {1, 2, 4, 8, 16, 30, 29, 15}) {
      PlantFiles files =
          read(
              IntStream.range(0, 5)
                  .filter(i -> (mask >> i & 1) == 1)
                  .mapToObj(tables::get)
                  .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)));
      // Alone, the readings give no life, and nothing shows which column of the orders has tags.
      if (mask == 2 || mask == 4) {
        assertThatThrownBy(() -> PlantImport.of("Plant", files, ANSWERS, Progress.NONE))
            .hasMessageContaining("No tags or parts");
        continue;
      }
      Project project = PlantImport.of("Plant", files, ANSWERS, Progress.NONE).project();
      ProjectFile.save(project, folder.resolve("p.json"));
      assertThat(ProjectFile.read(folder.resolve("p.json")).project())
          .as("tables %d", mask)
          .isEqualTo(project);
    }
  }

  @Test
  void countingInHoursScalesEveryTime() throws IOException {
    PlantFiles files = read(PLANT.maximo(false));
    Component days =
        PlantImport.of("", files, ANSWERS, Progress.NONE).project().components().get(0);
    Project project =
        PlantImport.of("", files, ANSWERS.withTime("hours", OptionalDouble.empty()), Progress.NONE)
            .project();
    Component hours = project.components().get(0);

    assertThat(hours.life().scale()).isCloseTo(24 * days.life().scale(), withinPercentage(0.1));
    assertThat(hours.offers().get(0).leadTime()).hasValue(42 * 24);
    assertThat(hours.maintenance().duration()).hasValue(3);
    assertThat(hours.costs().holding().orElseThrow())
        .isCloseTo(0.25 * 500 / 8760, withinPercentage(0.1));
    assertThat(project.scheduling().downtimePenalty()).hasValue(100);
  }

  private Project checked(PlantFiles files, PlantAnswers answers) {
    PlantImport result = PlantImport.of("Plant", files, answers, Progress.NONE);
    Project project = result.project();
    assertThat(result.unmatched()).isEmpty();
    assertThat(project.units().currency()).isEqualTo("USD");
    assertThat(project.positions().stream().collect(Collectors.toMap(Position::id, Position::age)))
        .isEqualTo(PLANT.ages);
    assertThat(result.components())
        .extracting(
            each -> each.component().id(),
            PlantImport.Learnt::failures,
            PlantImport.Learnt::suspensions)
        .containsExactly(
            tuple("70010", PLANT.renewals("70010", true), PLANT.renewals("70010", false) + 10),
            tuple("70020", PLANT.renewals("70020", true), 6));

    Component seal = project.components().get(0);
    assertThat(seal.life().shape())
        .isCloseTo(SyntheticPlant.SHAPE, within(2.5 * seal.life().shapeError()));
    assertThat(seal.life().scale())
        .isCloseTo(SyntheticPlant.SCALE, within(2.5 * seal.life().scaleError()));
    assertThat(seal.onHand()).isEqualTo(5);
    assertThat(seal.offers())
        .extracting(
            Offer::supplier,
            offer -> offer.price().orElseThrow(),
            offer -> offer.leadTime().orElseThrow(),
            Offer::minimumOrder)
        .containsExactly(tuple("North", 500.0, 42.0, 2.0), tuple("South", 650.5, 7.0, 1.0));
    assertThat(seal.costs().fitting()).hasValue(300);
    assertThat(seal.costs().breakdown()).hasValue(2000);
    assertThat(project.decisions().strategy().get("70010").replaceAt()).hasValue(420);

    Component bearing = project.components().get(1);
    assertThat(bearing.conditions())
        .extracting(Condition::id, Condition::unit)
        .containsExactly(tuple("Vibration", "mm/s"));
    assertThat(bearing.conditions().get(0).beta())
        .isCloseTo(1.5, within(2.5 * bearing.conditions().get(0).standardError()));
    assertThat(bearing.wearSpread()).isCloseTo(SyntheticPlant.SPREAD, within(0.1));
    assertThat(Marks.of(project).from(Origin.ASSUMED))
        .extracting(placed -> placed.mark().field())
        .contains("costs.holding")
        .doesNotContain("weibull.scale", "price");
    return project;
  }

  private PlantFiles read(Map<String, String> tables) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Map.Entry<String, String> table : tables.entrySet()) {
      files.add(Files.writeString(folder.resolve(table.getKey() + ".csv"), table.getValue()));
    }
    return PlantFiles.read(files, Map.of(), Progress.NONE);
  }

  private static void fill(Worksheet sheet, List<String> lines) {
    for (int row = 0; row < lines.size(); row++) {
      String[] cells = lines.get(row).split("\\|", -1);
      for (int column = 0; column < cells.length; column++) {
        if (cells[column].matches("\\d{4}-\\d\\d-\\d\\d")) {
          sheet.value(row, column, LocalDate.parse(cells[column]));
          sheet.style(row, column).format("dd/mm/yyyy").set();
        } else if (cells[column].matches("[1-9][\\d.]*")) {
          sheet.value(row, column, Double.valueOf(cells[column]));
        } else {
          sheet.value(row, column, cells[column]);
        }
      }
    }
  }
}
