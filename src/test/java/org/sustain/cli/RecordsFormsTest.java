package org.sustain.cli;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same twelve synthetic lives, written as different people would, must give the same fit. */
class RecordsFormsTest {
  private static final int[] AGES = {410, 95, 620, 288, 731, 150, 505, 342, 860, 233, 577, 119};
  private static final String ENDS = "FFSFFSFFSFSF";
  private static final LocalDate START = LocalDate.of(2019, 3, 14);

  @TempDir Path folder;

  static Stream<Arguments> lifeTables() {
    return Stream.of(
        form("marks under any header", "hours,Befund", i -> AGES[i] + "," + mark(i, "F", "S"), ""),
        form(
            "one flag",
            "laufzeit,status,cost",
            i -> AGES[i] + "," + mark(i, "Failed", "Running") + "," + 70 * AGES[i],
            "--time laufzeit"),
        form(
            "the only numbers",
            "Betriebszeit;Grund",
            i -> AGES[i] + ";" + mark(i, "Unscheduled removal", "Scheduled removal"),
            ""),
        form("a failure alone", "hours,x", i -> AGES[i] + "," + mark(i, "1", "0"), "--failure 1"),
        form(
            "several lives",
            "Asset,Hours,Status",
            i -> "P" + i % 3 + "," + AGES[i] + "," + mark(i, "F", "S"),
            ""),
        form(
            "units given",
            "Asset,Hours,Status",
            i -> "P" + i % 3 + "," + AGES[i] + "," + mark(i, "F", "S"),
            "--unit Asset --time Hours"),
        form(
            "empty marks",
            "hours,mode",
            i -> AGES[i] + "," + mark(i, "Seal", i == 2 ? "NA" : ""),
            "--event mode --failure seal"),
        form("empty beside F", "hours,result", i -> AGES[i] + "," + mark(i, "F", ""), ""),
        form("plus signs", "hours", i -> AGES[i] + mark(i, "", "+"), ""),
        form("hour meters", "TSN,Status", i -> AGES[i] + ":00," + mark(i, "F", "S"), ""),
        form("stars", "Start,End", i -> AGES[i] + "," + mark(i, "" + AGES[i], "*"), ""),
        form("minus one", "lower,upper", i -> AGES[i] + "," + mark(i, "" + AGES[i], "-1"), ""),
        form(
            "states",
            "lower,upper,state",
            i -> AGES[i] + "," + AGES[i] + "," + mark(i, "F", "S"),
            ""));
  }

  static Stream<Arguments> otherLayouts() {
    return Stream.of(
        form(
            "units row",
            "Hours,Status\n[h],",
            i -> AGES[i] + "," + mark(i, "F", "S"),
            "--time Hours"),
        form(
            "two rows",
            "Serial,Time to,Failure\n,failure,status",
            i -> "S" + i + "," + AGES[i] + "," + mark(i, "F", "S"),
            ""),
        form(
            "markdown",
            "| Hours | Status |\n|---:|:---|",
            i -> "| " + AGES[i] + " | " + mark(i, "F", "S") + " |",
            ""),
        form(
            "psql",
            " hours | status\n-------+--------",
            i -> "  " + AGES[i] + " | " + mark(i, "F", "S") + (i == 11 ? "\n(12 rows)" : ""),
            ""),
        form(
            "new units",
            "hours,status\n0,Running\nNA,Running",
            i -> AGES[i] + "," + mark(i, "F", "S"),
            ""));
  }

  static Stream<Arguments> derivedAges() {
    return Stream.of(
        form(
            "two dates",
            "S/N,Date on,Date off,Reason",
            i ->
                i
                    + ","
                    + START.plusDays(i)
                    + ","
                    + START.plusDays(i + AGES[i])
                    + ","
                    + mark(i, "Failure", "Planned"),
            ""),
        form(
            "still fitted",
            "Installed,Removed",
            i ->
                START.minusDays(AGES[i])
                    + ","
                    + mark(i, START.toString(), i == 2 ? "9999-12-31" : ""),
            ""),
        form(
            "meters",
            "Truck,Odometer,Type",
            i ->
                "T"
                    + i
                    + ",5000,Planned\nT"
                    + i
                    + ","
                    + (5000 + AGES[i])
                    + ","
                    + mark(i, "Breakdown", "Planned"),
            "--each-row meter"),
        form(
            "filters",
            "hours,status,part,site\n9,F,seal,B\n8,F,hose,A",
            i -> AGES[i] + "," + mark(i, "F", "S") + ",seal," + (i < 5 ? "A" : "C"),
            "--where part=seal --where site!=B"),
        form(
            "either value",
            "hours,status,site\n9,F,B",
            i -> AGES[i] + "," + mark(i, "F", "S") + "," + (i < 5 ? "A" : "C"),
            "--where site=A --where site=C"),
        form(
            "histories",
            "Bearing,Hours,Status",
            i ->
                "B%d,0,OK\nB%d,50,OK\nB%d,%d,%s"
                    .formatted(i, i, i, AGES[i], mark(i, "Failed", "OK")),
            "--time Hours"),
        form(
            "dated readings",
            "Pump,Date,Status",
            i ->
                "P%d,%s,OK\nP%d,%s,%s"
                    .formatted(i, START, i, START.plusDays(AGES[i]), mark(i, "Failed", "OK")),
            "--time Date"));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource({"lifeTables", "otherLayouts", "derivedAges"})
  void readsLives(String name, String text, String flags) throws IOException {
    assertTheFit(run("fit", text, flags).json());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "uuuu-MM-dd",
        "dd-MMM-yy '09.15.00.000000 AM'",
        "uuuu-MM-dd'-09.15.00.000000'",
        "ddMMMuuuu':09:15:00'",
        "uuuuMMdd'091500'",
        "MMM d uuuu ' 9:15AM'",
        "uuuu-MM-dd '09:15:00.000 +01:00'",
        "uuuu-MM-dd '09:15:00 CET'"
      })
  void readsALogWithADatabasesDates(String pattern) throws IOException {
    assertTheFit(
        run("fit", log(DateTimeFormatter.ofPattern(pattern, Locale.US)::format), "").json());
  }

  @Test
  void rowsOfALogThatAddNothingAreCounted() throws IOException {
    String idle =
        "\n"
            + ",P1,seal,Corrective\n"
            + "1900-01-01,P2,seal,Preventive\n"
            + "2018-09-01,P3,NA,Corrective\n"
            + "2019-03-01,P4,seal,Inspection";

    JsonNode fit = run("fit", log(LocalDate::toString) + idle, "").json();

    assertTheFit(fit);
    assertThat(fit.get("notes").toString())
        .contains(
            "2 rows with no date",
            "1900-01-01",
            "1 row with no part",
            "1 row of work that renews nothing");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--to 2019-04-01"})
  void onlyThePartsFittedLastAreInService(String flags) throws IOException {
    JsonNode fleet = run("fleet", log(LocalDate::toString), flags).json();

    assertThat(fleet.get("units").findValuesAsText("unit"))
        .hasSize(AGES.length)
        .allMatch(name -> name.endsWith("fitted " + START));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hours,d/5,1/7,0/9,1/11,1                                  | --event d
          hours,cause/5,Seal/7,/9,Shaft/11,Seal                     | --event cause
          hours,note/5,Seized/7,Running/9,Seized                    | --event note
          hours,k/5,1/7,3/9,1/11,2/13,1/17,6                        | --count k
          date,Anlage/2020-01-13,a/2020-02-13,b/2021-01-13,a/2021-05-13,b/2022-05-13,b | --unit Anlage
          date,asset,Order Type/2020-01-13,a,ZM1/2020-05-13,a,ZM2/2021-01-13,a,ZM1/2022-01-23,a,ZM1 | --event "Order Type"
          """)
  void asksAboutAColumnThatMayChangeTheAnswer(String rows, String flag) throws IOException {
    String column = flag.substring(flag.indexOf(' ') + 1);
    Path file = Files.writeString(folder.resolve("t.csv"), rows.replace('/', '\n'));

    Run.of("fit", file).assertRefused(flag, "--ignore " + column);
    JsonNode fit = Run.of("fit", file, "--json", "--ignore", column.replace("\"", "")).json();
    assertThat(fit.get("assumptions")).isNotEmpty();
    assertThat(fit.get("notes").toString()).contains("Column not used");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          asset,hours/a,510/a,920/a,1700/b,330/b,1250/b,1900                      |             | --each-row
          date,asset,vib/2020-01-13,a,2.1/2020-02-13,a,2.4/2020-03-13,a,3.3       |             | --date-read date
          date,asset,hours/2020-01-13,a,2/2020-02-13,a,4/2020-06-13,a,3           |             | --date date
          hours,c/5,1/7,0/9,-1/11,1                                               | --failure 1 | --found-failed
          hours,status                                                            |             | header but no rows
          hours,status/5,F/7,/9,S                                                 |             | Fill it in.
          """)
  void asksWhereTheFormIsInDoubt(String rows, String flags, String naming) throws IOException {
    run("fit", rows.replace('/', '\n'), flags == null ? "" : flags).assertRefused(naming);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hours,failure/5,Seal/7,Shaft/9,Seal                        | --time hours
          hours,status,batch/5,Closed,1/7,Closed,2/9,Closed,1        | --time hours
          asset,hours,start/a,5,2020-01-13/a,7,2020-03-13/,9,        | --time hours
          """)
  void aTableOfFailuresStillNeedsNoFurtherFlag(String rows, String flags) throws IOException {
    assertThat(run("fit", rows.replace('/', '\n'), flags).json().get("failures").asInt())
        .isEqualTo(3);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Number in State,Last Inspected,State F or S,State End Time/3,0,F,20/2,,F,30/4,45,F,45/5,50,S,60 |
          n,hours,c/3,20,-1/2,30,0/4,45,0/5,60,1                          | --failure 0
          n,hours,c/3,20,Left censored/2,30,F/4,45,F/5,60,Right censored  |
          n,hours,c/3,20,2/2,30,1/4,45,1/5,60,0                           | --failure 1 --found-failed 2
          qty,hours/3,<20/2,30/4,45/5,>60                                 |
          """)
  void aUnitFoundFailedIsAnIntervalFromZero(String rows, String flags) throws IOException {
    JsonNode plain = run("fit", "count,lower,upper\n3,0,20\n2,30,30\n4,45,45\n5,60,", "").json();

    JsonNode fit = run("fit", rows.replace('/', '\n'), flags == null ? "" : flags).json();

    assertThat(fit.get("failures").asInt()).isEqualTo(9);
    assertThat(fit.get("logLikelihood").asDouble())
        .isCloseTo(plain.get("logLikelihood").asDouble(), within(1e-9));
  }

  @Test
  void anAssumptionFollowsTheAnswerAtOnce() throws IOException {
    Run run = Run.of("fit", Files.writeString(folder.resolve("t.txt"), "446\n682\n358\n156\n"));

    assertThat(run.out().lines().skip(1).findFirst().orElseThrow())
        .startsWith(
            "Assumed: With no column to say otherwise, every row is taken to be a failure.");
  }

  @Test
  void datedReadingsAreAgedFromEachUnitsFirst() throws IOException {
    String rows =
        rows(
            "Unit,Date,Wear",
            i ->
                "U%d,%s,%d"
                    .formatted(
                        i % 2, START.plusDays(400L * (i % 2) + 10L * (i / 2)), 7 + 20 * (i / 2)));

    JsonNode path = run("fit-path", rows, "--time Date --value Wear --model power").json();

    assertThat(path.get("nominal").asDouble()).isCloseTo(7, within(1e-3));
    assertThat(path.at("/path/coefficient").asDouble()).isCloseTo(2, within(1e-3));
  }

  @Test
  void failuresAtAlmostOneAgeAreCalledThat() throws IOException {
    String rows = rows("hours", i -> "" + (10_000 + i));

    assertThat(run("fit", rows, "").json().get("warnings").toString()).contains("almost one age");
    run("fit", rows, "--into " + folder.resolve("p.json")).assertRefused("almost one age");
  }

  /** Against the likelihood equation for the shape, solved by bisection. */
  private static void assertTheFit(JsonNode fit) {
    int[] failed =
        IntStream.range(0, AGES.length)
            .filter(i -> ENDS.charAt(i) == 'F')
            .map(i -> AGES[i])
            .toArray();
    double meanLog = IntStream.of(failed).mapToDouble(Math::log).average().orElseThrow();
    double low = 0.1;
    double high = 20;
    while (high - low > 1e-9) {
      double k = (low + high) / 2;
      double weighted =
          IntStream.of(AGES).mapToDouble(t -> Math.pow(t, k) * Math.log(t)).sum() / powers(k);
      low = weighted - 1 / k < meanLog ? k : low;
      high = low == k ? high : k;
    }
    assertThat(fit.get("failures").asInt()).as(fit.toString()).isEqualTo(failed.length);
    assertThat(fit.get("suspensions").asInt()).isEqualTo(AGES.length - failed.length);
    assertThat(fit.get("shape").asDouble()).isCloseTo(low, within(1e-5));
    assertThat(fit.get("logScale").asDouble())
        .isCloseTo(Math.log(powers(low) / failed.length) / low, within(1e-5));
  }

  private static double powers(double shape) {
    return IntStream.of(AGES).mapToDouble(age -> Math.pow(age, shape)).sum();
  }

  /** Each life is one truck's, and all end on the log's last day. */
  private static String log(Function<LocalDate, String> date) {
    return rows(
        "ACTFINISH,Truck,Part,Work",
        i ->
            "%s,P%d,seal,Preventive\n%s,P%d,seal,%s"
                .formatted(
                    date.apply(START.minusDays(AGES[i])),
                    i,
                    date.apply(START),
                    i,
                    mark(i, "Corrective", "Preventive")));
  }

  private static String mark(int life, String failed, String survived) {
    return ENDS.charAt(life) == 'F' ? failed : survived;
  }

  private static String rows(String header, IntFunction<String> row) {
    return IntStream.range(0, AGES.length).mapToObj(row).collect(joining("\n", header + "\n", ""));
  }

  private static Arguments form(String name, String header, IntFunction<String> row, String flags) {
    return Arguments.of(name, rows(header, row), flags);
  }

  private Run run(String command, String text, String flags) throws IOException {
    List<Object> words =
        new ArrayList<>(
            List.of(command, Files.writeString(folder.resolve("t.csv"), text), "--json"));
    Stream.of(flags.split(" ", -1)).filter(word -> !word.isEmpty()).forEach(words::add);
    return Run.of(words.toArray());
  }
}
