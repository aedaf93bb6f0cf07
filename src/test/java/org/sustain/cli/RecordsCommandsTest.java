package org.sustain.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.project.Project;
import org.sustain.project.RecordsLink;
import org.sustain.storage.ProjectFile;

class RecordsCommandsTest {
  private static final String FLEET = "sample-projects/synthetic-fleet.csv";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          t,e/5,1/7,0/9,1               | --time t --event e                   | never guesses
          t,e/5,TRUE/7,FALSE/9,TRUE     | --time t --event e                   | --failure VALUE
          t,e/5,F/7,S/9,F               | --time t --event e --failure 1       | No row has "1"
          t,e/5,S/7,S                   | --time t --event e                   | no failures
          t,e/5,S/7,S/9,F               | --time t --event e                   | no finite estimate
          t,e/5,F/7,/9,S                | --time t --event e                   | Row 3, column B ("e")
          t,x/5,1/0,2/9,3               | --time t                             | Row 3, column A ("t"): "0" is a time of zero
          t,x/5,1/-2,2/9,3              | --time t                             | "-2" is negative
          t,s/5,1/7,8/9,3               | --time t --entry s                   | not after the age at entry, 8
          t,n/5,1/7,1.5/9,3             | --time t --count n                   | not a whole number
          l,u/5,9/7,3                   | --lower l --upper u                  | is before 7
          t,x/5,4/7,4/9,4               | --time t --covariates x              | "x" is constant
          t,x/5,4/7,4x/9,5/11,3         | --time t --covariates x              | "4x" is not a number
          t,x,y/5,1,3/7,3,7/9,2,5/4,5,11 | --time t --covariates x,y           | "y" is collinear with "x"
          t,e,m/5,F,A/7,F,A/9,S,B/8,F,A | --time t --event e --covariates m    | "m", the category "B" never fails
          t,e,m/5,F,B/7,F,B/9,S,A/8,F,B | --time t --event e --covariates m    | "m", the category "A" never fails
          t,e,x/5,F,1/7,F,1/9,S,0/8,F,1/6,S,0 | --time t --event e --covariates x | no finite estimate for column "x"
          t,e,x,y/5,F,1,2/7,F,3,1/9,S,0,0 | --time t --event e --covariates x,y | too few failures
          u,t/a,1/a,2/a,1/b,4           | --time t --unit u --each-row inspection | is also the age of unit "a"
          u,t,e/a,1,S/a,2,F/a,3,S       | --time t --unit u --event e --each-row inspection | has later rows
          u,s,t/a,0,5/a,4,9             | --time t --unit u --entry s          | Correct the overlap
          d,u/01.02.2024,a/03.04.2024,a | --date d --unit u                    | --date-order dmy
          t,x/5,1/7,2                   | --time age                           | no column "age"
          """)
  void namesTheCauseAndTheColumn(String rows, String flags, String naming) throws IOException {
    fit(table("bad.csv", rows), flags).assertRefused("bad.csv", naming);
  }

  @Test
  void wordsNeedNoFlagAndEitherDigitMayMarkAFailure() throws IOException {
    JsonNode words =
        fit(table("a.csv", "t,e/5,F/7,Suspended/9,failed/12,Failed/14,s"), "--time t --event e")
            .json();
    JsonNode digits =
        fit(table("b.csv", "t,e/5,0/7,1/9,0.0/12,0/14,1"), "--time t --event e --failure 0").json();

    assertThat(words.get("failures").asInt()).isEqualTo(3);
    assertThat(words.get("suspensions").asInt()).isEqualTo(2);
    assertThat(words.get("warnings").toString()).contains("Too few failures");
    assertThat(digits).isEqualTo(words);
  }

  @Test
  void oneFailureIsEnoughWithAHeldOrATypicalShape() throws IOException {
    Path few = table("a.csv", "t,e/30,S/40,F");

    JsonNode held = fit(few, "--time t --event e --shape 2").json();
    JsonNode typical = fit(few, "--time t --event e --prior seal").json();

    assertThat(Math.exp(held.get("logScale").asDouble())).isBetween(49.999, 50.001);
    assertThat(typical.get("warnings").toString()).contains("typical 1.8", "anywhere from");
    fit(few, "--time t --event e --prior teapot").assertRefused("teapot", "bearing");
    fit(few, "--time t --event e --shape 900").assertRefused("900");
  }

  @Test
  void aHistoryIsItsStartStopRowsWithEachReadingHeldUntilTheNext() throws IOException {
    JsonNode history =
        fit(
                table(
                    "a.csv",
                    "u,t,x/a,10,3/a,2,1/a,14,99/b,0,2/b,6,NA/b,9,1/b,20,99/c,1,/c,3,4/c,11,99/d,0,1/d,5,2/d,8,99"),
                "--unit u --time t --covariates x")
            .json();
    JsonNode spans =
        fit(
                table(
                    "b.csv",
                    "s,t,e,x/2,10,S,1/10,14,F,3/0,9,S,2/9,20,F,1/3,11,F,4/0,5,S,1/5,8,F,2"),
                "--entry s --time t --event e --covariates x")
            .json();

    assertThat(history.get("logLikelihood").asDouble())
        .isCloseTo(spans.get("logLikelihood").asDouble(), within(1e-9));
    assertThat(history.get("notes").toString())
        .contains("failed at its last row", "In 1 row, a missing reading", "Left out: 1 row");
  }

  @Test
  void datedLogsBecomeLives() throws IOException {
    Path replacements =
        table(
            "r.csv",
            "date,machine,part/2023-12-22,1,seal/2024-01-11,1,seal/2024-01-31,1,seal/2023-11-01,2,seal/2023-12-31,2,seal");
    Path failures =
        table("f.csv", "date,machine,failed part/11 Jan 2024,1,seal/25 Jan 2024,2,SEAL");
    Path lives = folder.resolve("lives.csv");

    Run run =
        Run.of(
            "fit",
            replacements,
            "--failures",
            failures,
            "--from",
            "2024-01-01",
            "--to",
            "2024-03-01",
            "--lives",
            lives,
            "--json");

    assertThat(run.json().get("failures").asInt()).isEqualTo(2);
    assertThat(run.json().get("notes").toString()).contains("SEAL", "stands for");
    assertThat(Files.readAllLines(lives).stream().skip(1))
        .containsExactly(
            "1,seal,2023-12-22 00:00:00,10,20,Failed",
            "1,seal,2024-01-11 00:00:00,0,20,Suspended",
            "1,seal,2024-01-31 00:00:00,0,30,Suspended",
            "2,seal,2023-12-31 00:00:00,1,25,Failed",
            "2,seal,2024-01-25 00:00:00,0,36,Suspended");
  }

  @Test
  void theFailureLogMayBeASheetOfTheSameWorkbookOrOfAnother() throws IOException {
    Path logs = folder.resolve("logs.xlsx");
    String changes =
        "date,machine/2024-01-01,1/2024-01-11,1/2024-01-31,1/2024-01-01,2/2024-01-26,2";
    try (OutputStream out = Files.newOutputStream(logs);
        Workbook book = new Workbook(out, "test", "1.0")) {
      fill(book.newWorksheet("Changes"), changes);
      fill(book.newWorksheet("Last year"), "date,machine/2023-01-11,1");
      fill(book.newWorksheet("Breakdowns"), "date,machine/2024-01-11,1/2024-01-26,2");
    }
    Path csv = table("changes.csv", changes);

    JsonNode same = fit(logs, "--to 2024-03-01 --sheet Changes --failures-sheet Breakdowns").json();
    JsonNode other =
        Run.of(
                "fit",
                csv,
                "--to",
                "2024-03-01",
                "--failures",
                logs,
                "--failures-sheet",
                "Breakdowns",
                "--json")
            .json();

    assertThat(same.get("failures").asInt()).isEqualTo(2);
    assertThat(same.get("suspensions").asInt()).isEqualTo(3);
    assertThat(other.get("logLikelihood")).isEqualTo(same.get("logLikelihood"));
    fit(logs, "--sheet Changes --failures-sheet Faults")
        .assertRefused("Faults", "--failures-sheet Breakdowns");
  }

  private static void fill(Worksheet sheet, String rows) {
    String[] lines = rows.split("/", -1);
    for (int row = 0; row < lines.length; row++) {
      String[] cells = lines[row].split(",", -1);
      for (int column = 0; column < cells.length; column++) {
        sheet.value(row, column, cells[column]);
      }
    }
  }

  @Test
  void anEstimateFarBeyondTheDataIsWarnedOf() throws IOException {
    Run run =
        fit(table("a.csv", "t,e,n/1,F,5/10,F,5/90,F,5/100,S,5000"), "--time t --event e --count n");

    assertThat(run.json().get("warnings").toString()).contains("far beyond the data");
  }

  @Test
  void aFitGoesIntoAProjectWithARelativeLinkAndGivesTriggers() throws IOException {
    Path table = Files.copy(Path.of(FLEET), folder.resolve("pumps.csv"));
    Path file = Files.createDirectory(folder.resolve("plans")).resolve("plant.json");

    JsonNode fitted =
        Run.of("fit", table, "--suggest", "--into", file, "--component", "pump", "--json").json();

    Project project = ProjectFile.read(file).project();
    assertThat(fitted.get("coefficients").fieldNames())
        .toIterable()
        .containsExactly("vibration", "flow", "supplier=Borealis", "supplier=Corvus");
    assertThat(project.records()).extracting(RecordsLink::file).containsExactly("../pumps.csv");
    assertThat(project.components().get(0).source())
        .isEqualTo("Fitted to pumps.csv: 95 failures and 55 suspensions.");
    assertThat(Run.of("triggers", file, "--json").json().at("/triggers/0/time").asDouble())
        .isBetween(3_500.0, 5_000.0);
  }

  @Test
  void theOtherCommandsAnswerInJson() throws IOException {
    JsonNode path =
        Run.of(
                "fit-path",
                FLEET,
                "--unit",
                1,
                "--time",
                2,
                "--value",
                "flow",
                "--model",
                "power",
                "--json")
            .json();
    JsonNode test = Run.of("backtest", FLEET, "--covariates", "vibration,flow", "--json").json();
    JsonNode fleet =
        Run.of("fleet", FLEET, "--covariates", "vibration,flow", "--period", 500, "--json").json();

    assertThat(path.get("nominal").asDouble()).isCloseTo(100, within(0.3));
    assertThat(test.get("policies").fieldNames())
        .toIterable()
        .containsExactly("run-to-failure", "age", "balanced", "hazard-limit");
    assertThat(test.at("/policies/run-to-failure/failures").asInt()).isEqualTo(95);
    assertThat(fleet.get("units").findValues("timeToTrigger").stream().map(JsonNode::asDouble))
        .hasSize(55)
        .isSorted();
    Run.of("backtest", FLEET, "--folds", 1).assertRefused("from 2 to 100", "--folds");
  }

  private Path table(String name, String rows) throws IOException {
    return Files.write(folder.resolve(name), List.of(rows.split("/", -1)));
  }

  private static Run fit(Path table, String flags) {
    return Run.of(
        Stream.concat(Stream.of("fit", table, "--json"), Stream.of(flags.split(" ", -1)))
            .toArray());
  }
}
