package org.sustain.benchmark;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.sustain.logbook.Logbook;
import org.sustain.project.Limits;
import org.sustain.project.Log;
import org.sustain.project.LogEntry;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Unit;
import org.sustain.storage.ProjectFile;
import org.sustain.ui.session.Document;

/**
 * How long marking a job done takes in a long log, and the replay that follows in the background.
 */
public final class LogBenchmark {

  private static final double FRAME = 1.0 / 60;
  private static final int UNITS = 100;
  private static final int DAYS = 3_650;

  private LogBenchmark() {}

  public static void main(String[] arguments) {
    for (int size : new int[] {100_000, 1_000_000}) {
      Project project = logged(size);
      Document document = new Document(project);
      LogEntry done =
          LogEntry.ofPart(
              project.calendar().planStart(),
              LogEntry.Event.REPLACED,
              "Unit 1",
              project.positions().get(0).id());
      // Past the limit Logbook.add refuses, so the entry goes straight to the log.
      Measurement marking =
          Stopwatch.measure(
              101,
              () -> {
                document.edit(
                    "mark done",
                    now ->
                        size < Limits.LOG_ENTRIES
                            ? Logbook.add(now, List.of(done))
                            : now.withLog(now.log().plus(List.of(done))));
                boolean unsaved = document.unsaved().get();
                document.undo();
                return unsaved;
              });
      marking.print(
          Measurement.format("Mark done and undo, %,d entries", size),
          "within a frame" + Measurement.target("17 ms", marking.seconds() < FRAME));
      Stopwatch.measure(9, () -> Logbook.status(project))
          .print(Measurement.format("Carry to today, %,d entries", size));
      if (size < Limits.LOG_ENTRIES) {
        byte[] bytes = ProjectFile.bytes(project);
        Stopwatch.measureCold(3, () -> new Document(ProjectFile.of(bytes).project()))
            .print(Measurement.format("Open, %,d entries", size));
      }
    }
  }

  /** Synthetic: ten years of the depot with a hundred aircraft, one entry in ten a meter. */
  private static Project logged(int size) {
    Project depot = ProjectFile.read(Path.of("sample-projects/aircraft-depot.json")).project();
    List<Unit> units =
        IntStream.rangeClosed(1, UNITS).mapToObj(number -> Unit.named("Unit " + number)).toList();
    List<Position> positions = depot.positions();
    LocalDate start = depot.calendar().planStart();
    Random random = new Random(15);
    List<LogEntry> entries = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      LocalDate date = start.plusDays((long) i * DAYS / size);
      String unit = units.get(random.nextInt(UNITS)).name();
      Position at = positions.get(random.nextInt(positions.size()));
      entries.add(
          switch (i % 10) {
            case 0 -> LogEntry.meter(date, unit, i);
            case 1 -> LogEntry.ofStock(date, LogEntry.Event.ORDERED, at.component(), 1);
            case 2 ->
                LogEntry.ofStock(date, LogEntry.Event.DELIVERED, entries.get(i - 1).component(), 1);
            default -> LogEntry.ofPart(date, LogEntry.Event.values()[i % 3], unit, at.id());
          });
    }
    return Logbook.withToday(depot, start.plusDays(DAYS))
        .withOperations(depot.operations().orElseThrow().withUnits(units))
        .withLog(Log.of(entries));
  }
}
