package org.sustain.importing.plant;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A seeded plant, with the true state of its parts, written out as different systems export it. */
final class SyntheticPlant {
  static final LocalDate TODAY = LocalDate.of(2026, 12, 20);
  static final double SHAPE = 3;
  static final double SCALE = 400;
  static final double SPREAD = 0.3;

  private static final LocalDate FIRST = TODAY.minusYears(12);
  private static final int INTERVAL = 420;
  private static final int DAYS_BETWEEN_READINGS = 20;

  /** Seals have a Weibull life. Bearings fail as their vibration climbs, each at its own speed. */
  record Place(int number, boolean isBearing, LocalDate installed) {
    String tag() {
      return "P-" + (100 + number);
    }

    String part() {
      return isBearing ? "70020" : "70010";
    }

    String name() {
      return isBearing ? "Bearing" : "Mechanical seal";
    }
  }

  record Order(int number, Place place, LocalDate day, boolean failed, String text, double cost) {}

  record Reading(Place place, LocalDate day, double vibration, double temperature) {}

  final List<Place> places = new ArrayList<>();
  final List<Order> orders = new ArrayList<>();
  final List<Reading> readings = new ArrayList<>();
  final Map<String, Double> ages = new HashMap<>();

  private final Random random;

  SyntheticPlant(long seed) {
    random = new Random(seed);
    for (int number = 0; number < 16; number++) {
      Place place = new Place(number, number >= 10, FIRST.plusDays(random.nextInt(200)));
      places.add(place);
      LocalDate fitted = place.installed;
      for (LocalDate end = live(place, fitted); end.isBefore(TODAY); end = live(place, fitted)) {
        fitted = end;
      }
      ages.put(place.tag(), (double) (TODAY.toEpochDay() - fitted.toEpochDay()));
      orders.add(
          new Order(
              orders.size(), place, TODAY.minusDays(1 + number), false, "Grease and inspect", 40));
    }
  }

  int renewals(String part, boolean failed) {
    return (int)
        orders.stream()
            .filter(
                order ->
                    order.place.part().equals(part)
                        && order.failed == failed
                        && order.text.startsWith("Replace"))
            .count();
  }

  /** Maximo's field names or its titles, with American dates. */
  Map<String, String> maximo(boolean titles) {
    DateTimeFormatter date = DateTimeFormatter.ofPattern("M/d/yy", Locale.US);
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put(
        "a",
        table(
            titles
                ? "Asset,Description,Location,Rotating Item,Installation"
                    + " Date,Status,Site,Vendor,Purchase Price"
                : "ASSETNUM,DESCRIPTION,LOCATION,ITEMNUM,INSTALLDATE,STATUS,SITEID,VENDOR,PURCHASEPRICE",
            places,
            at ->
                row(
                    ",",
                    at.tag(),
                    at.name(),
                    "AREA1",
                    at.part(),
                    date.format(at.installed),
                    "OPERATING",
                    "NORTH",
                    "OEM",
                    99)));
    tables.put(
        "b",
        table(
                titles
                    ? "Work Order,Description,Asset,Location,Work Type,Status,Reported Date,Actual"
                        + " Start,Actual Finish,Actual Labor Cost,Actual Material Cost"
                    : "WONUM,DESCRIPTION,ASSETNUM,LOCATION,WORKTYPE,STATUS,REPORTDATE,ACTSTART,ACTFINISH,ACTLABCOST,ACTMATCOST",
                orders,
                job ->
                    row(
                        ",",
                        1000 + job.number,
                        job.text,
                        job.place.tag(),
                        "AREA1",
                        !job.failed ? "PM" : job.number % 2 == 0 ? "CM" : "EM",
                        job.number % 3 == 0 ? "COMP" : "CLOSE",
                        date.format(job.day.minusDays(9)),
                        date.format(job.day) + " 8:00 AM",
                        date.format(job.day) + (job.failed ? " 8:00 PM" : " 11:00 AM"),
                        job.cost - 20,
                        20))
            + "9001,Replace seal,P-100,AREA1,CM,CAN,12/1/26,,12/2/26 8:00 AM,0,0\n"
            + "9002,Replace seal,P-101,AREA1,CM,WAPPR,12/1/26,,,0,0\n");
    tables.put(
        "c",
        table(
            titles
                ? "Asset,Meter,Reading,Reading Date,Unit of Measure"
                : "ASSETNUM,METERNAME,READING,READINGDATE,MEASUREUNITID",
            readings,
            read ->
                row(
                        ",",
                        read.place.tag(),
                        "Vibration",
                        read.vibration,
                        date.format(read.day),
                        "mm/s")
                    + row(
                        ",",
                        read.place.tag(),
                        "RUNHOURS",
                        read.day.toEpochDay(),
                        date.format(read.day),
                        "HOURS")));
    tables.putAll(maximoStores(titles));
    return tables;
  }

  private static Map<String, String> maximoStores(boolean titles) {
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put(
        "d",
        (titles
                ? "Item,Storeroom,Reorder Point,Current Balance,Lead Time (Days)"
                : "ITEMNUM,LOCATION,MINLEVEL,CURBALTOTAL,DELIVERYTIME")
            + "\n70010,CENTRAL,3,5,99\n");
    tables.put(
        "e",
        (titles ? "Item,Storeroom,Bin,Current Balance" : "ITEMNUM,LOCATION,BINNUM,CURBAL")
            + "\n70010,CENTRAL,A1,2.00\n70010,CENTRAL,A2,3.00\n");
    tables.put(
        "f",
        (titles
                ? "Item,Vendor,Last Price,Currency,Promised Lead Time (Days),Order Quantity"
                : "ITEMNUM,VENDOR,LASTCOST,CURRENCYCODE,PROMDELIVTIME,ORDERQTY")
            + "\n"
            + "70010,North,500.00,USD,42,2\n"
            + "70010,South,650.50,USD,7,1\n"
            + "70020,North,200.00,USD,14,1\n");
    return tables;
  }

  /** SAP's field names. Stock has three decimals, which only the other tables show to be so. */
  Map<String, String> sap() {
    DateTimeFormatter date = DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.ROOT);
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put(
        "a",
        table(
            "EQUNR;EQKTX;TPLNR;MATNR;INBDT",
            places,
            at ->
                row(
                    ";",
                    at.tag(),
                    at.name(),
                    "W1-" + at.number,
                    at.part(),
                    date.format(at.installed))));
    tables.put(
        "b",
        table(
            "AUFNR;AUART;TPLNR;KTEXT;GSTRP;GETRI;GKSTI;STTXT",
            orders,
            job ->
                row(
                    ";",
                    4_000_000 + job.number,
                    job.failed ? "ZB01" : "ZP02",
                    "W1-" + job.place.number,
                    job.text,
                    date.format(job.day.minusDays(9)),
                    date.format(job.day),
                    (int) job.cost + ",00",
                    "TECO CNF")));
    tables.put(
        "c",
        table(
            "MDOCM;POINT;EQUNR;PTTXT;IDATE;READG;RECDU",
            readings,
            read ->
                row(
                    ";",
                    880_000,
                    5000 + read.place.number,
                    read.place.tag(),
                    "Vibration",
                    date.format(read.day),
                    Double.toString(read.vibration).replace('.', ','),
                    "mm/s")));
    tables.put(
        "d",
        "MATNR;WERKS;LGORT;LABST\n000000000000070010;W1;A;2,000\n000000000000070010;W1;B;3,000\n");
    tables.put(
        "e",
        "MATNR;LIFNR;NETPR;PEINH;WAERS;APLFZ;MINBM\n"
            + "70010;North;5.000,00;10;USD;42;2\n"
            + "70010;South;650,50;1;USD;7;1\n"
            + "70020;North;200,00;1;USD;14;1\n");
    return tables;
  }

  /**
   * A planner's own words, with tags that are typed loosely and parts known only from the quotes.
   */
  Map<String, String> typed() {
    Map<String, String> tables = new LinkedHashMap<>();
    tables.put(
        "Kit",
        table(
            "Plant no.|What|In service since",
            places,
            at -> row("|", at.tag(), at.name(), at.installed)));
    tables.put(
        "Done",
        table(
            "When|Which one|Work carried out|Planned or breakdown|Cost ($)",
            orders,
            job ->
                row(
                    "|",
                    job.day,
                    job.place.tag().toLowerCase(Locale.ROOT).replace('-', ' '),
                    job.text,
                    job.failed ? "Breakdown" : "Planned",
                    job.cost)));
    tables.put(
        "Rounds",
        table(
            "Day|Machine|Vibration (mm/s)|Temperature (C)|Alarm level",
            readings,
            read -> row("|", read.day, read.place.tag(), read.vibration, read.temperature, 4.5)));
    tables.put("Shelf", "Stock code|Shelf|Qty\n070010|A|2\n70 010|B|3\n");
    Function<Boolean, String> fits =
        bearing ->
            places.stream()
                .filter(at -> at.isBearing == bearing)
                .map(Place::tag)
                .collect(Collectors.joining(", "));
    tables.put(
        "Buying",
        "Part #|Company|Price each|Delivery|Min. order|Used on\n"
            + row("|", 70010, "North", "$500", "6 weeks", 2, fits.apply(false))
            + row("|", 70010, "South", "$650.50", "5 working days", "", "")
            + row("|", 70020, "North", "$200", "1-2 wks", 1, fits.apply(true)));
    tables.put("Read me", "Notes\nKept by the planning office\n");
    return tables;
  }

  /** Lives one life, and gives the day that it ends. */
  private LocalDate live(Place place, LocalDate fitted) {
    double speed = Math.exp(SPREAD * random.nextGaussian());
    double load = -Math.log(random.nextDouble());
    int age = place.isBearing ? 0 : (int) Math.ceil(SCALE * Math.pow(load, 1 / SHAPE));
    while (place.isBearing && load > 0) {
      double drift = 4 * Math.pow(speed * ++age / 600, 2);
      load -= Math.exp(1.5 * drift) / 30_000;
      if (age % DAYS_BETWEEN_READINGS == 0 && fitted.plusDays(age).isBefore(TODAY)) {
        readings.add(
            new Reading(
                place,
                fitted.plusDays(age),
                Math.rint(100 * (2 + drift + 0.1 * random.nextGaussian())) / 100,
                50 + random.nextInt(20)));
      }
    }
    boolean failed = place.isBearing || age < INTERVAL;
    LocalDate end = fitted.plusDays(failed ? age : INTERVAL);
    if (end.isBefore(TODAY)) {
      orders.add(
          new Order(
              orders.size(), place, end, failed, "Replace " + place.name(), failed ? 2500 : 800));
    }
    return end;
  }

  private static <T> String table(String header, List<T> items, Function<T, String> row) {
    return header + "\n" + items.stream().map(row).collect(Collectors.joining());
  }

  private static String row(String separator, Object... cells) {
    return Stream.of(cells).map(String::valueOf).collect(Collectors.joining(separator, "", "\n"));
  }
}
