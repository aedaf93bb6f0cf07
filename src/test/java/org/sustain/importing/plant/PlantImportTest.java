package org.sustain.importing.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.logbook.Logbook;
import org.sustain.progress.Progress;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.LogEntry;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Unit;
import org.sustain.tables.TableSource;
import org.sustain.tables.UnreadableTable;

/** Small tables whose answers can be counted by hand. Today is 31 January 2026. */
class PlantImportTest {
  private static final PlantAnswers ANSWERS = PlantAnswers.on(LocalDate.of(2026, 1, 31));
  private static final PlantAnswers MARCH = PlantAnswers.on(LocalDate.of(2026, 3, 1));
  private static final String REGISTER =
      "Tag,Part no,Installed\nP-1,seal,2025-01-01\nP-2,seal,2025-01-01\n";
  private static final String ORDERS = "WO,Tag,Type,Description,Completed\n";

  private static PlantFiles files(Optional<Project> started, String... tables) {
    return PlantFiles.read(
        started,
        IntStream.range(0, tables.length)
            .mapToObj(i -> Map.entry("t" + i, TableSource.pasted(tables[i])))
            .toList(),
        Map.of(),
        Progress.NONE);
  }

  private static PlantImport start(String... tables) {
    return PlantImport.of("Plant", files(Optional.empty(), tables), ANSWERS, Progress.NONE);
  }

  private static PlantImport later(Project project, String... tables) {
    return PlantImport.of("", files(Optional.of(project), tables), MARCH, Progress.NONE);
  }

  private static List<Double> ages(Project project) {
    return Logbook.status(project).units().stream()
        .flatMap(unit -> unit.positions().stream())
        .map(Position::age)
        .toList();
  }

  @Test
  void theTypeAndTheWordsTogetherSayWhatAnOrderDid() {
    Map<String, String> expected = new LinkedHashMap<>();
    List.of(
            "BD,Check valve stuck",
            "BD,Anything",
            "CM,Leaking; checked and repaired",
            "BD,Inspected and replaced")
        .forEach(order -> expected.put(order, "failure"));
    List.of("PM,Replace check valve", "PM,Seal changed", "PM,Replace oil seal", "Overhaul,Annual")
        .forEach(order -> expected.put(order, "renewal"));
    List.of(
            "PM,Oil change",
            "PM,Greasing",
            "CM,Tighten guard",
            "PM,Inspect and replace if worn",
            "PM,Heat exchanger",
            "PM,Duty changeover",
            "BD,No fault found",
            "PM,Seal not replaced",
            "INSP,Anything")
        .forEach(order -> expected.put(order, "nothing"));

    expected.forEach(
        (order, did) -> {
          PlantImport result = start(REGISTER, ORDERS + "1,P-1," + order + ",2026-01-21\n");
          assertThat(
                  result.components().get(0).failures() == 1
                      ? "failure"
                      : ages(result.project()).get(0) == 10 ? "renewal" : "nothing")
              .as(order)
              .isEqualTo(did);
        });
  }

  @Test
  void everyRowThatMatchesNothingIsListed() {
    PlantImport result =
        start(
            REGISTER + "HALL,,\n",
            ORDERS
                + "1,P-9,BD,Failed,2025-06-01\n"
                + "2,P-1,BD,Failed,31st Smarch\n"
                + "3,P-1,BD,Failed,2027-01-01\n"
                + "4,p 01,BD,Failed,2025-06-01\n"
                + "5,,BD,Failed,2025-06-01\n",
            "Part no,Supplier,Price,Lead time\n"
                + "seal,A,€10,ask\n"
                + "seal,B,€12,3\n"
                + "seal,C,$9,3\n"
                + "belt,A,€5,3\n",
            "Part no,Bin,On hand\nseal,A,-1\nSEAL,B,2\n");

    assertThat(result.unmatched())
        .extracting(Unmatched::table, Unmatched::row)
        .containsExactlyInAnyOrder(
            tuple("t0", 4),
            tuple("t1", 2),
            tuple("t1", 3),
            tuple("t1", 4),
            tuple("t1", 6),
            tuple("t2", 2),
            tuple("t2", 4),
            tuple("t2", 5),
            tuple("t3", 2));
    assertThat(result.components().get(0).failures()).isEqualTo(1);
    assertThat(result.project().components().get(0).onHand()).isEqualTo(2);
  }

  @Test
  void aKnownColumnIsReadOrElseNamed() {
    PlantImport result =
        start("Tag,Part no,Interval (days),Installed\nP-1,seal,1.2E+02,at the outset\n");

    assertThat(result.project().decisions().strategy().get("seal").replaceAt()).hasValue(120);
    assertThat(result.notes()).anyMatch(note -> note.contains("\"at the outset\" is not a date"));
  }

  @Test
  void anEmptyShelfIsNotTakenForAPolicyOfNoStock() {
    Project project =
        start(
                REGISTER,
                ORDERS + "1,P-1,BD,,2025-06-01\n2,P-2,BD,,2025-09-01\n",
                "Part no,Price,Lead time\nseal,10,79\n",
                "Part no,On hand\nseal,0\n")
            .project();

    // Two in 395 days are 0.4 in a lead time. At most one is then on order 94% of the time.
    assertThat(project.decisions().strategy().get("seal").stock()).isEqualTo(2);
    assertThat(project.components().get(0).onHand()).isZero();
  }

  @Test
  void aRateBringsInAnotherCurrency() {
    PlantFiles files =
        files(
            Optional.empty(),
            REGISTER,
            "Part no,Supplier,Price\nseal,A,€10\nseal,B,€12\nseal,C,$10\n");
    Project project =
        PlantImport.of("", files, ANSWERS.withRates(Map.of("usd", 0.9)), Progress.NONE).project();

    assertThat(files.otherCurrencies()).containsExactly("USD");
    assertThat(project.components().get(0).offers().get(2).price()).hasValue(9);
    assertThat(project.decisions().strategy().get("seal").supplier()).isEqualTo("C");
  }

  @Test
  void standbysBecomeParallelGroupsWithOnlineWork() {
    Project project =
        start(
                "Tag,Part no,Duty/Standby\n"
                    + "P-1A,pump,Duty\n"
                    + "P-1B,pump,Standby\n"
                    + "F-1A,fan,Duty\n"
                    + "F-1B,fan,Duty\n"
                    + "F-1C,fan,Stand-by\n"
                    + "F-2,fan,Duty\n")
            .project();

    assertThat(((Block.Group) project.diagram()).members())
        .extracting(
            block -> block.positions().count(),
            block -> block instanceof Block.Group group ? group.needed() : 1)
        .containsExactly(tuple(2L, 1), tuple(3L, 2), tuple(1L, 1));
    assertThat(project.components())
        .extracting(part -> part.maintenance().online())
        .containsExactly(true, false);
  }

  @Test
  void aQuantityMakesPositionsAndAColumnOfUnitsAFleet() {
    String orders =
        "Tail,Part no,Date,Reason\n"
            + "G-A,brake,2026-01-01,Unscheduled\n"
            + "G-A,brake,2026-01-11,Unscheduled\n"
            + "G-B,brake,2026-01-21,Unscheduled\n";
    Project project =
        start("Part no,Description,Qty per aircraft,MTBF (h)\nbrake,Brake,2,2400\n", orders)
            .project();

    assertThat(project.fleet()).extracting(Unit::name).containsExactly("G-A", "G-B");
    assertThat(project.positions()).extracting(Position::id).containsExactly("brake/1", "brake/2");
    assertThat(ages(project)).containsExactly(30.0, 20.0, 10.0, 30.0);

    String february = orders + "G-B,brake,2026-02-19,Unscheduled\n";
    Project logged = later(project, february).project();
    assertThat(ages(logged)).containsExactly(59.0, 49.0, 39.0, 10.0);
    assertThat(later(logged, february).project()).isEqualTo(logged);
  }

  @Test
  void unitsThatShareNoTagAreOnlyAreas() {
    assertThat(start("Unit,Tag,Part no\nBoiler,P-1,seal\nKiln,P-2,seal\n").project().fleet())
        .hasSize(1);
  }

  @Test
  void anMtbfAloneGivesALifeOfThatMeanAndTheRegisterGivesTodaysStrategy() {
    Project project =
        start(
                "Tag,Description,MTBF (years),Replace every,Spares to keep\n"
                    + "B-1,Drive belt 1,2,6 monthly,3\n"
                    + "B-2,Drive belt 2,2,6 months,3\n")
            .project();

    assertThat(project.components()).extracting(Component::id).containsExactly("Drive belt");
    assertThat(project.components().get(0).life().weibull().mean()).isCloseTo(730, within(1.0));
    assertThat(project.decisions().strategy().get("Drive belt").replaceAt()).hasValue(182.5);
    assertThat(project.decisions().strategy().get("Drive belt").stock()).isEqualTo(3);
  }

  @Test
  void aLifeThatBeganLongBeforeTheWorkOrdersIsNotCounted() {
    PlantImport result =
        start(
            "Tag,Part no,Installed\nP-1,seal,1995-01-01\n",
            ORDERS + "1,P-1,BD,,2025-01-01\n2,P-1,BD,,2025-04-01\n3,P-1,BD,,2025-08-01\n");

    assertThat(result.components().get(0).failures()).isEqualTo(2);
    assertThat(result.project().components().get(0).life().scale()).isBetween(100.0, 250.0);
  }

  @Test
  void aNotificationAndItsOrderAreOneFailure() {
    PlantImport result =
        start(
            REGISTER,
            "Order;Order Type;Equipment;Description;Actual Finish;Total act.costs\n"
                + "400;PM01;P-1;Replace seal;21.01.2026;900,00\n",
            "Notification;Notifictn type;Order;Equipment;Description;Breakdown;Malfunct."
                + " start;Malfunct.end;Breakdown dur.\n"
                + "100;M2;400;P-1;Leaking;X;18.01.2026;19.01.2026;12,00\n");

    assertThat(result.components())
        .extracting(PlantImport.Learnt::failures, PlantImport.Learnt::suspensions)
        .containsExactly(tuple(1, 2));
    assertThat(ages(result.project())).containsExactly(10.0, 395.0);
    assertThat(result.project().components().get(0).maintenance().repairDuration()).hasValue(0.5);
  }

  @Test
  void anOrderOfDatesThatNoTableSettlesIsAsked() {
    String orders = ORDERS + "1,P-1,BD,,01/02/2026\n";
    assertThatThrownBy(() -> start(REGISTER, orders))
        .isInstanceOf(UnreadableTable.class)
        .hasMessageContainingAll("t1", "01/02/2026");
    assertThat(ages(start("Tag,Part no,Installed\nP-1,seal,12/25/2024\n", orders).project()))
        .containsExactly(29.0);
  }

  @Test
  void laterExportsGoIntoTheLogOnceWithTheAnswersAndCorrectionsRemembered() {
    String header = "Nr,Tag,Koodi,Teksti,Completed\n";
    String january = header + "1,P-1,Z1,vuoto,2026-01-01\n2,P-2,Z2,vaihto,2026-01-11\n";
    PlantFiles files =
        files(Optional.empty(), REGISTER, january, "Part no,On hand\nseal,4\n")
            .with(1, Role.TYPE, 2, Progress.NONE)
            .with(1, Role.NAME, 3, Progress.NONE)
            .withWords(List.of("vaihto"), Progress.NONE);
    PlantAnswers answers =
        ANSWERS
            .withMark(files.words().get(0), Work.FAILURE)
            .withMark(files.words().get(2), Work.RENEWAL);
    Project project = PlantImport.of("Plant", files, answers, Progress.NONE).project();
    assertThat(PlantImport.remembers(project)).isTrue();
    assertThat(ages(project)).containsExactly(30.0, 20.0);

    String[] february = {
      january
          + "3,P-1,Z1,vuoto,2026-02-09\n4,P-2,Z2,vaihto,2026-02-19\n5,P-1,Z1,vuoto,2026-01-20\n",
      "Part no,On hand\nseal,1\n"
    };
    PlantImport logged = later(project, february);

    assertThat(logged.project().log())
        .extracting(LogEntry::event)
        .containsExactly(
            LogEntry.Event.FAILED,
            LogEntry.Event.REPLACED,
            LogEntry.Event.REPLACED,
            LogEntry.Event.COUNTED);
    assertThat(logged.unmatched()).extracting(Unmatched::row).containsExactly(6);
    assertThat(ages(logged.project())).containsExactly(20.0, 10.0);
    assertThat(Logbook.status(logged.project()).stockOf("seal").onHand()).isEqualTo(1);
    assertThat(later(logged.project(), february).project()).isEqualTo(logged.project());
    assertThatThrownBy(() -> later(project, header + "6,P-1,Z9,vuoto,2026-02-09\n"))
        .hasMessageContaining("Z9");
  }

  @Test
  void aTableCanBeTakenForSomethingElse() {
    PlantFiles files = files(Optional.empty(), "Part no,Description,Qty\nbrake,Brake,4\n");
    assertThat(files.tables().get(0).holds()).isEqualTo(TableContent.STOCK);

    assertThat(files.with(0, TableContent.REGISTER, Progress.NONE).positions()).isEqualTo(4);
    assertThat(files.with(0, TableContent.WORK_ORDERS, Progress.NONE).tables().get(0).lacks())
        .contains(Role.FINISHED);
    assertThat(files.positions()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"12, 24, months, 365", "30, 400, days, 30", "480, 8000, hours, 20"})
  void intervalsWithNoUnitAreJudgedTogetherAndTheUnitIsStated(
      int seal, int belt, String unit, double days) {
    PlantImport result =
        start(
            "Tag,Part no,Interval\nP-1,seal,%d\nP-2,belt,%d\nP-3,fan,9000 hours\n"
                .formatted(seal, belt));

    assertThat(result.project().decisions().strategy().get("seal").replaceAt()).hasValue(days);
    assertThat(result.project().decisions().strategy().get("fan").replaceAt()).hasValue(375);
    assertThat(result.notes()).anyMatch(note -> note.contains("was read as " + unit));
  }

  @ParameterizedTest
  @CsvSource({"Next day, 1", "same day, 0", "Ex stock, 0", "ex-stock, 0", "In Stock, 0"})
  void aLeadTimeMayBeInWords(String words, double days) {
    PlantImport result =
        start(REGISTER, "Part no,Supplier,Price,Lead time\nseal,A,10," + words + "\n");

    assertThat(result.unmatched()).isEmpty();
    assertThat(result.project().components().get(0).offers().get(0).leadTime()).hasValue(days);
  }

  @Test
  void aMonthWithNoDayIsItsFirstAndANoteSaysSo() {
    PlantImport result =
        start("Tag,Part no,Installed\nSEP-01,seal,Dec-25\nSEP-02,seal,January 2026\n");

    assertThat(ages(result.project())).containsExactly(61.0, 30.0);
    assertThat(result.notes())
        .filteredOn(note -> note.contains("first of its month"))
        .singleElement()
        .asString()
        .contains("Dec-25");
    assertThat(Stream.of("Mar-31", "Pump-21", "Mar-5"))
        .allMatch(cell -> TableCells.firstOfMonth(cell).isEmpty());
  }

  @Test
  void eachPlantHasItsOwnIdWhichLaterExportsKeep() {
    Project project = start(REGISTER).project();

    assertThat(project.id()).isNotEmpty().isNotEqualTo(start(REGISTER).project().id());
    assertThat(later(project, ORDERS + "1,P-1,BD,Failed,2026-02-10\n").project().id())
        .isEqualTo(project.id());
  }
}
