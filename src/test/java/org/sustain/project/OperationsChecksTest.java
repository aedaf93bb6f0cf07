package org.sustain.project;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.storage.Fixtures;
import org.sustain.storage.ProjectFile;

class OperationsChecksTest {
  private final Project pair = Fixtures.pumpPair();

  @Test
  void aSoundProjectHasNoProblems() {
    assertThat(Validation.problems(pair)).isEmpty();
  }

  @ParameterizedTest(name = "{1}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "valve": {"supplier": "north" | "valve": {"supplier": "south" | decisions.strategy.valve.supplier | "south" has no offer for Valve. Add one, or use "north".
          "valve": {"supplier" | "valv": {"supplier" | decisions.strategy.valv | no component with the id "valv". Add it, or use another such as "valve".
          {"P1": | {"P11": | operations.units[0].parts.P11 | no position with the id "P11". Add it, or use another such as "P1".
          2500, "supplier": "south" | 2500, "supplier": "east" | operations.units[0].parts.P1.supplier | "east" has no offer for Pump. Add one, or use "north" or "south".
          "age": 40 | "supplier": "south" | system.series[1].supplier | "south" has no offer for Valve. Add one
          "age": 2500 | "age": -1 | operations.units[0].parts.P1.age | Age is -1. Make it 0 or more.
          "age": 2500 | "age": 2500, "maintainedAt": 2600 | operations.units[0].parts.P1.maintainedAt | at age 2,600, but its age is only 2,500. Correct one
          "Station 2" | "Station 1" | operations.units[1].name | already called "Station 1". Give each its own name.
          "Station 2" | " " | operations.units[1].name | Unit number 2 has an empty name. Give it one.
          "duration": 4 | "online": true | components[1].maintenance.online | nothing backs up its position "V". Put that position in a parallel or standby group
          "standby": 1 | "standby": 2 | components[0].maintenance.online | nothing backs up its position "P1"
          "crews": 2 | "crews": 0 | operations.crews | Crews is 0. Make it a whole number from 1 to 10000.
          "crews": 2 | "crews": 1.5 | operations.crews | Crews is 1.5. Make it a whole number
          "crews": 2 | "crews": 10001 | operations.crews | Crews is 10001. Make it a whole number from 1 to 10000.
          "crews": 2 | "period": 0 | operations.period | is 0. Make it more than 0.
          "to": 3048 | "to": 3000 | operations.outages[0].to | from 3,000 to 3,000. Make it end after it starts.
          "lifeLimit": 9000 | "lifeLimit": 0 | components[0].maintenance.lifeLimit | Life limit is 0. Make it more than 0.
          "minimumOrder": 2 | "minimumOrder": 0 | components[0].offers[0].minimumOrder | is 0. Make it a whole number from 1
          "onHand": 1 | "onHand": -1 | components[0].onHand | is -1. Make it a whole number from 0
          "replaceAt": 4000 | "replaceAt": 0 | decisions.strategy.pump.replaceAt | Replace at age is 0. Make it more than 0.
          "maintainEvery": 1500 | "maintainEvery": 0 | decisions.strategy.pump.maintainEvery | Maintain every is 0. Make it more than 0.
          "window": 0.2 | "window": 1 | decisions.strategy.pump.window | Window is 1. Make it from 0 to 0.9.
          "stock": 1 | "stock": 0.5 | decisions.strategy.pump.stock | is 0.5. Make it a whole number from 0
          """)
  void aMistakeIsRefusedWithItsLineFieldAndFix(
      String sound, String mistake, String field, String message) throws IOException {
    String text = Files.readString(Fixtures.PUMP_PAIR);
    assertThat(text).containsOnlyOnce(sound);
    ProjectFile file = ProjectFile.of(text.replace(sound, mistake).getBytes(UTF_8));

    assertThat(file.describe(Validation.problems(file.project())))
        .singleElement()
        .asString()
        .startsWith("line ")
        .contains(", " + field + ": ", message);
  }

  @Test
  void onlineWorkNeedsNoBackupUntilThereAreOperations() {
    Project inSeries = pair.withSystem(Optional.empty()).withOperations(Operations.DEFAULT);

    assertThat(Validation.problems(inSeries)).hasSize(1);
    assertThat(Validation.problems(inSeries.withOperations(Optional.empty()))).isEmpty();
  }

  @Test
  void theUnitsAreLimited() {
    assertThat(Validation.problems(withUnits(pair, Limits.UNITS))).isEmpty();
    assertThat(Validation.problems(withUnits(pair, Limits.UNITS + 1)))
        .extracting(Problem::message)
        .containsExactly(
            "There are 10,001 units, and Sustain takes at most 10,000. Remove some, or split the"
                + " project.");
  }

  @Test
  void soAreTheirPositionsInAll() {
    List<Block> valves =
        IntStream.range(0, 500).<Block>mapToObj(i -> Position.of("V" + i, "valve")).toList();
    Project large = pair.withSystem(Optional.of(Block.Group.series(valves)));

    assertThat(Validation.problems(withUnits(large, 400))).isEmpty();
    assertThat(Validation.problems(withUnits(large, 401)))
        .extracting(Problem::message)
        .singleElement()
        .asString()
        .contains("401 units of 500 positions make 200,500 in all", "at most 200,000");
  }

  private static Project withUnits(Project project, int count) {
    return project.withOperations(
        Operations.DEFAULT.withUnits(
            IntStream.range(0, count).mapToObj(i -> Unit.named("U" + i)).toList()));
  }
}
