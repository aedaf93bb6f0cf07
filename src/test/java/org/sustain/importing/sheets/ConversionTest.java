package org.sustain.importing.sheets;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.sustain.progress.Progress;
import org.sustain.project.Component;
import org.sustain.project.Costs;
import org.sustain.project.Life;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.project.Units;
import org.sustain.project.UseCalendar;
import org.sustain.tables.TableSource;
import org.sustain.tables.Xlsx;

class ConversionTest {
  private static final Project NO_CALENDAR =
      Project.empty("Test", 9000)
          .withUnits(new Units("hours", "USD"))
          .withComponents(List.of(Component.of("pump", new Life(2, 1000))));
  private static final Project PLANT =
      NO_CALENDAR.withCalendar(new UseCalendar(Optional.empty(), OptionalDouble.of(10)));
  private static final Question.Rates RATES = new Question.Rates(Map.of("€", 1.25, "cad", 0.75));

  private static SheetImport into(Project project, TableSource source, Question.Rates rates) {
    return SheetImport.of(
        project,
        List.of(SheetMapping.guess(source.sheet(Map.of(), Progress.NONE)).orElseThrow()),
        rates);
  }

  private static SheetImport into(Project project, String table) {
    return into(project, TableSource.pasted(table), Question.Rates.NONE);
  }

  private static SheetImport quote(Project project, String header, String cell) {
    return into(
        project, TableSource.pasted("Part;Vendor;" + header + "\npump;acme;" + cell + "\n"), RATES);
  }

  private static Component pump(SheetImport result) {
    assertThat(result.badCells()).isEmpty();
    return result.project().component("pump").orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Lead time                 | 26                 | 26
          Lead time (hrs)           | 26                 | 26
          Lead time (weeks)         | 26                 | 1820
          Lead time in wks          | 10-12              | 840
          lead_time_days            | 3                  | 30
          leadTimeDays              | 3                  | 30
          Lead time [working days]  | 10                 | 140
          Lead time (weeks)         | 3 days             | 30
          Lead time                 | 1,5 Wochen         | 105
          Lead time                 | approx. 6 to 8 wks ARO | 560
          Lead time                 | 4wk – 6wk          | 420
          Lead time                 | 15 business days   | 210
          Lead time                 | 12 months          | 3650
          Lead time                 | 1:30               | 1.5
          Lead time                 | 5e-1               | 0.5
          Lead time;UoM             | 2;weeks            | 140
          """)
  void convertsALeadTimeAtTenHoursADay(String header, String cell, double hours) {
    assertThat(pump(quote(PLANT, header, cell)).offers().get(0).leadTime()).hasValue(hours);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Price            | $400          | 400
          Price            | €400          | 500
          Price            | 400 EUR each  | 500
          Price            | EUR 1.000,80  | 1251
          Price (€)        | 400           | 500
          Price (EUR)      | US$400        | 400
          Price (CAD)      | $400          | 300
          Price (kEUR)     | 2             | 2500
          Price ($000)     | 2             | 2000
          Price per 100    | 250           | 2.5
          Price            | $1.5k         | 1500
          Price            | $300-$400     | 400
          Net price;Crcy   | 400;EUR       | 500
          """)
  void convertsAPriceIntoDollars(String header, String cell, double dollars) {
    assertThat(pump(quote(PLANT, header, cell)).offers().get(0).price()).hasValue(dollars);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Lead time          | 12-10        | not a range
          Lead time          | 6 furlongs   | not in a unit
          Lead time          | $6           | not in a unit
          Lead time          | 2026-10-12   | into a date
          Lead time (cycles) | 6            | Work it out in hours
          Price              | 6 weeks      | not in a unit
          Price              | 10%          | not in a unit
          Price              | £6           | rate of exchange
          Price              | #N/A         | the error #N/A
          MTBF               | 0            | more than 0
          MTBF;Beta          | 500;0.1      | Keep one of the two
          """)
  void refusesWhatItCannotConvert(String header, String cell, String reason) {
    assertThat(quote(PLANT, header, cell).badCells())
        .singleElement()
        .extracting(CellFault::message)
        .asString()
        .contains(reason);
  }

  @Test
  void showsEachConversionRangeAndRowLeftOut() {
    SheetImport result =
        into(
            PLANT,
            "Part,Vendor,Price,Lead time (weeks)\npump,a,5,2\npump,b,6,3-4\npump,c,No bid,\n");
    assertThat(pump(result).offers()).extracting(Offer::supplier).containsExactly("a", "b");
    assertThat(result.notes())
        .contains(
            "Column D (\"Lead time (weeks)\") is converted at 10 hours a day: \"2\" in row 2 is 140"
                + " hours.",
            "A range takes its upper end: \"3-4\" in row 3.",
            "Left out, with no bid: row 4.");
  }

  @Test
  void asksOnceForWhatAConversionLacks() {
    String table = "Part,Vendor,Price,Lead time (weeks)\npump,a,$5,2\npump,b,€6,3\npump,c,€7,3\n";
    SheetImport result = into(NO_CALENDAR, table);
    assertThat(result.project()).isEqualTo(NO_CALENDAR);
    assertThat(result.badCells()).hasSize(2);
    assertThat(result.questions())
        .extracting(Question::prompt)
        .containsExactly("Use per day, in hours", "USD for 1 EUR");
    assertThat(into(NO_CALENDAR.withUnits(Units.UNSTATED), table).questions())
        .extracting(Question::kind)
        .containsExactly(Question.Kind.TIME_UNIT, Question.Kind.RATE);
  }

  @Test
  void tellsTimeInUseFromTimeOnTheCalendar() {
    Project fleet =
        NO_CALENDAR
            .withUnits(new Units("flight hours", "USD"))
            .withCalendar(new UseCalendar(Optional.empty(), OptionalDouble.of(6)));
    Component pump =
        pump(
            into(
                fleet,
                "id,Scale (hrs),Duration (hrs),PM interval,Holding cost per day\n"
                    + "pump,900,8,2 weeks,3\n"));
    assertThat(pump.life().scale()).isEqualTo(900);
    assertThat(pump.maintenance().duration()).hasValue(2);
    assertThat(pump.maintenance().interval()).hasValue(84);
    assertThat(Costs.HOLDING.get(pump.costs())).hasValue(0.5);
  }

  @Test
  void readsPercentagesUnlessTheyAreInDoubt() {
    for (String column :
        List.of("threshold\npump,90%", "Threshold (%)\npump,90", "threshold\npump,0.9")) {
      assertThat(pump(into(PLANT, "id," + column)).triggers().threshold()).isEqualTo(0.9);
    }
    assertThat(into(PLANT, "id,Threshold (%)\npump,0.9").badCells()).hasSize(1);
  }

  @Test
  void givesAnOfferTheBetaThatYieldsItsMtbf() {
    double beta = pump(quote(PLANT, "MTBF (days)", "50")).offers().get(0).beta();
    // The mean of a Weibull life of shape 2 is half its scale times the root of π.
    assertThat(1000 * Math.exp(-beta / 2) * Math.sqrt(Math.PI) / 2).isCloseTo(500, within(1e-6));
  }

  @Test
  void addsTheNewPartsOfAQuoteAndSaysWhatItAssumed() {
    SheetImport result =
        into(
            Project.empty("New", 1).withCalendar(PLANT.calendar()),
            "Supplier,Part No.,Description,Price,Lead time (weeks),MTBF (hrs)\n"
                + "a,V-1,Valve,€5,1,1000\nb,v-1,Valve,€6,2,3000\nb,S-2,Seal,€1,1,n/a\n");
    Component valve = result.project().component("V-1").orElseThrow();
    assertThat(result.project().units()).isEqualTo(new Units("hours", "EUR"));
    assertThat(valve.name()).isEqualTo("Valve");
    assertThat(valve.life()).isEqualTo(new Life(1, 2000));
    assertThat(valve.offers().get(0).beta()).isCloseTo(Math.log(2), within(1e-9));
    assertThat(result.assumptions())
        .satisfiesExactly(
            first -> assertThat(first).contains("V-1", "at random"),
            second -> assertThat(second).contains("S-2", "placeholder"));
  }

  @Test
  void readsTheUnitsInAWorkbooksFormatsAndRefusesItsErrors(@TempDir Path folder) {
    Xlsx book = new Xlsx().row("Part", "Vendor", "Price", "Lead time");
    book.row("pump", "a", book.formatted(400, "[$€-2] #,##0"), book.formatted(2, "0 \"wks\""));
    TableSource source = TableSource.file(book.write(folder.resolve("a.xlsx")));
    Offer offer = pump(into(PLANT, source, RATES)).offers().get(0);
    assertThat(offer.price()).hasValue(500);
    assertThat(offer.leadTime()).hasValue(140);
    book.row("pump", "<c t='e'><v>#REF!</v></c>", "<c><f>C2</f></c>", 1)
        .write(folder.resolve("a.xlsx"));
    assertThat(into(PLANT, source, RATES).badCells())
        .extracting(CellFault::column)
        .containsExactly(1, 2);
  }
}
