package org.sustain.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.sustain.Seeds;
import org.sustain.project.Validation;
import org.sustain.storage.Fixtures;
import org.sustain.storage.ProjectFile;
import org.sustain.storage.Sample;

/** A damaged file gives an answer or a clear refusal. The time limit only catches a hang. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DamagedFilesTest {
  private static final Map<Sample, List<String>> COMMANDS =
      new EnumMap<>(
          Map.of(
              Sample.WHOLE_PLAN,
                  List.of(
                      "plan",
                      "plan --json",
                      "triggers --policy age",
                      "schedule --method optimize --steps 200"),
              Sample.AIRCRAFT_DEPOT,
                  List.of("plan", "acquire --json", "simulate --runs 100", "triggers"),
              Sample.REPORT_ENGINE, List.of("triggers", "triggers --json"),
              Sample.REPORT_SCHEDULE, List.of("schedule", "sweep --values 0.5"),
              Sample.REPORT_SUPPLIERS, List.of("acquire")));
  private static final String COLUMNS = " --unit pump --time hours";
  private static final String LIVES = COLUMNS + " --event status --covariates vibration,supplier";
  private static final List<String> FITS =
      List.of(
          "fit" + LIVES,
          "fit --json" + LIVES,
          "fleet" + LIVES,
          "backtest --folds 2" + LIVES,
          "fit-path --value flow" + COLUMNS);
  private static final int RECORD_ROWS = 300;

  @TempDir private Path folder;

  static LongStream fewSeeds() {
    return Seeds.usually(6);
  }

  static LongStream seeds() {
    return Seeds.usually(30);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aProject(long seed) throws IOException {
    Mutations damage = new Mutations(seed);
    Sample sample = damage.any(List.copyOf(COMMANDS.keySet()));
    Path file = write("project.json", damage.text(ProjectFile.bytes(sample.project())));

    assertAnsweredOrRefused(damage.any(COMMANDS.get(sample)), file);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("fewSeeds")
  void aDepotWithoutOperations(long seed) throws IOException {
    Mutations damage = new Mutations(seed);
    byte[] depot = ProjectFile.bytes(Fixtures.depotWithoutOperations());
    Path file = write("project.json", damage.text(depot));

    assertAnsweredOrRefused(damage.any(COMMANDS.get(Sample.AIRCRAFT_DEPOT)), file);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void aTableToImport(long seed) throws IOException {
    Mutations damage = new Mutations(seed);
    byte[] before = ProjectFile.bytes(Sample.WHOLE_PLAN.project());
    Path project = write("project.json", before);
    Path table = folder.resolve(seed % 2 == 0 ? "all.xlsx" : "one.csv");
    if (seed % 2 == 0) {
      Run.of("export", project, "--out", table);
      Files.write(table, damage.workbook(table));
    } else {
      String kind = damage.any(List.of("components", "conditions", "offers"));
      Run.of("export", project, "--only", kind, "--out", table);
      Files.write(table, damage.text(Files.readAllBytes(table)));
    }

    if (assertAnsweredOrRefused("import", table, "--into", project)) {
      assertThat(Validation.problems(ProjectFile.read(project).project())).isEmpty();
    } else {
      assertThat(project).hasBinaryContent(before);
    }
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void recordsToFit(long seed) throws IOException {
    Mutations damage = new Mutations(seed);
    List<String> rows =
        Files.readAllLines(Path.of("sample-projects/synthetic-fleet.csv")).subList(0, RECORD_ROWS);
    Path file =
        seed % 2 == 0
            ? write("records.xlsx", damage.workbook(write("whole.xlsx", workbook(rows))))
            : write("records.csv", damage.text(String.join("\n", rows).getBytes(UTF_8)));

    assertAnsweredOrRefused(damage.any(FITS), file);
  }

  @Test
  void anAgeOfMinusZeroIsZeroAndAVastReadingIsNamed() throws IOException {
    String rows = "pump,hours,flow\na,0,1\nb,%s,2\na,5,3\na,9,%s\n";
    String command = "fit-path --json --value flow" + COLUMNS;
    Run plain = run(command, write("t.csv", rows.formatted("0", "4").getBytes(UTF_8)));

    assertThat(run(command, write("t.csv", rows.formatted("-0.0", "4").getBytes(UTF_8))).json())
        .isEqualTo(plain.json());
    run(command, write("t.csv", rows.formatted("0", "1e300").getBytes(UTF_8)))
        .assertRefused("flow", "1E300", "too large");
  }

  private static Run run(String command, Object... more) {
    return Run.of(Stream.concat(Stream.of(command.split(" ")), Stream.of(more)).toArray());
  }

  private Path write(String name, byte[] bytes) throws IOException {
    return Files.write(folder.resolve(name), bytes);
  }

  /** Says whether it was answered. */
  private static boolean assertAnsweredOrRefused(String command, Object... more) {
    Run run = run(command, more);
    if (run.status() == 0) {
      assertThat(run.out())
          .as(command)
          .isNotBlank()
          .doesNotContainPattern("Infinity|[ :]\"?NaN\\b(?!\")");
    } else {
      run.assertRefused(".");
      assertThat(run.err()).as(command).hasSizeGreaterThan(30);
    }
    return run.status() == 0;
  }

  private static byte[] workbook(List<String> rows) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Workbook book = new Workbook(out, "Sustain", "1.0")) {
      Worksheet sheet = book.newWorksheet("Records");
      for (int row = 0; row < rows.size(); row++) {
        String[] cells = rows.get(row).split(",");
        for (int column = 0; column < cells.length; column++) {
          if (cells[column].matches("[\\d.]+")) {
            sheet.value(row, column, Double.valueOf(cells[column]));
          } else {
            sheet.value(row, column, cells[column]);
          }
        }
      }
    }
    return out.toByteArray();
  }
}
