package org.sustain.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.sustain.importing.plant.PlantAnswers;
import org.sustain.importing.plant.PlantFiles;
import org.sustain.importing.plant.PlantImport;
import org.sustain.importing.plant.Work;
import org.sustain.importing.plant.WorkWord;
import org.sustain.progress.Progress;
import org.sustain.storage.ProjectFile;

// Heap: 1g
/**
 * Starts a project from synthetic exports in SAP's columns, from the files to the saved project.
 */
public final class PlantBenchmark {
  private static final int ORDERS_A_TAG = 50;
  private static final int READINGS_A_LIFE = 5;
  private static final int TAGS_A_PART = 10;
  private static final LocalDate FIRST = LocalDate.of(2000, 1, 1);
  private static final DateTimeFormatter DATE =
      DateTimeFormatter.ofPattern("dd.MM.yyyy", Locale.ROOT);
  private static final List<String> FILES =
      List.of("IH08.csv", "IW39.csv", "IK17.csv", "ME1M.csv", "MB52.csv");

  private PlantBenchmark() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createTempDirectory("plant");
    try {
      Measurement tenth = measure(folder, 2_000).print("Start, 100,000 work orders, 2,000 tags");
      Measurement whole = measure(folder, 20_000);
      whole.print(
          "Start, 1,000,000 work orders, 20,000 tags",
          whole.growthFrom(tenth) + Measurement.target("60 s in 1 GB", whole.seconds() <= 60),
          Stopwatch.answer(PlantImport.class).headline());
    } finally {
      try (Stream<Path> files = Files.list(folder)) {
        for (Path file : files.toList()) {
          Files.delete(file);
        }
      }
      Files.delete(folder);
    }
  }

  private static Measurement measure(Path folder, int tags) throws IOException {
    write(folder, tags);
    return Stopwatch.measureCold(
        1,
        () -> {
          PlantFiles files =
              PlantFiles.read(
                  FILES.stream().map(folder::resolve).toList(), Map.of(), Progress.NONE);
          WorkWord breakdown =
              files.words().stream()
                  .filter(word -> word.text().equals("PM01"))
                  .findFirst()
                  .orElseThrow();
          PlantImport result =
              PlantImport.of(
                  "Plant",
                  files,
                  PlantAnswers.on(FIRST.plusYears(27)).withMark(breakdown, Work.FAILURE),
                  Progress.NONE);
          ProjectFile.save(result.project(), folder.resolve(tags + ".json"));
          return result;
        });
  }

  /** Every other order is a renewal, and one tag in twenty has readings. */
  private static void write(Path folder, int tags) throws IOException {
    Random random = new Random(7);
    try (Writer register =
            open(folder, 0, "Equipment;Description;Functional Loc.;Material;Start-up date");
        Writer orders =
            open(
                folder,
                1,
                "Order;Order Type;Equipment;Description;Functional Loc.;Bas. start date;Actual"
                    + " Finish;Total act.costs;System status");
        Writer readings = open(folder, 2, "Equipment;Description;Date;Meas/TotCtrRdg;CharactUnit");
        Writer quotes = open(folder, 3, "Material;Vendor;Net Price;Crcy;Plnd Deliv. Time");
        Writer stock = open(folder, 4, "Material;SLoc;Unrestricted")) {
      for (int tag = 0; tag < tags; tag++) {
        int part = 10_000_000 + tag / TAGS_A_PART;
        int equipment = 20_000_000 + tag;
        line(register, equipment, "Bearing " + tag, "W1-PS-" + tag, part, DATE.format(FIRST));
        if (tag % TAGS_A_PART == 0) {
          line(quotes, part, "North", "420,50", "EUR", 28);
          line(quotes, part, "South", "510,00", "EUR", 7);
          line(stock, "0000000000" + part, "A01", 2);
        }
        LocalDate day = FIRST;
        for (int order = 0; order < ORDERS_A_TAG; order += 2) {
          int life =
              Math.min(390, 10 + (int) (380 * Math.pow(-Math.log(random.nextDouble()), 0.4)));
          for (int i = 1; part % 20 == 0 && i <= READINGS_A_LIFE; i++) {
            double wear = (life < 390 ? 4.0 : 2.0) * i * i / (READINGS_A_LIFE * READINGS_A_LIFE);
            line(
                readings,
                equipment,
                "Vibration",
                DATE.format(day.plusDays((long) life * i / (READINGS_A_LIFE + 1))),
                String.format(Locale.GERMANY, "%.2f", 2 + wear + random.nextDouble()),
                "mm/s");
          }
          int number = 4_000_000 + tag * ORDERS_A_TAG + order;
          String greased = DATE.format(day.plusDays(life / 2));
          line(
              orders,
              number,
              "PM02",
              equipment,
              "Greasing round " + number,
              "W1-PS-" + tag,
              greased,
              greased,
              "45,00",
              "TECO CNF PRC SETC");
          day = day.plusDays(life);
          line(
              orders,
              number + 1,
              life < 390 ? "PM01" : "PM02",
              equipment,
              "Replace bearing, permit " + number,
              "W1-PS-" + tag,
              DATE.format(day),
              DATE.format(day),
              "1." + (100 + random.nextInt(900)) + ",25",
              "TECO CNF PRC SETC");
        }
      }
    }
  }

  private static Writer open(Path folder, int file, String header) throws IOException {
    return Files.newBufferedWriter(folder.resolve(FILES.get(file))).append(header).append('\n');
  }

  private static void line(Writer out, Object... cells) throws IOException {
    out.write(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(";", "", "\n")));
  }
}
