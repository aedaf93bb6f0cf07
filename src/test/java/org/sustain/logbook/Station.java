package org.sustain.logbook;

import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.function.UnaryOperator;
import org.sustain.project.LogEntry;
import org.sustain.project.PartState;
import org.sustain.project.Project;
import org.sustain.storage.ProjectFile;
import org.sustain.ui.editing.Focus;

/** A synthetic station: two seals that back each other up, and a drive. It starts on 1 Jan 2027. */
public final class Station {

  public static final LocalDate START = LocalDate.of(2027, 1, 1);

  public static final Project PROJECT =
      ProjectFile.of(
              """
              {"format": 1, "name": "Station", "timeUnit": "hours", "horizon": 4000,
               "calendar": {"start": "2027-01-01", "usePerDay": 10},
               "suppliers": [{"id": "s", "name": "Seals Ltd"}],
               "components": [
                 {"id": "seal", "weibull": {"shape": 3, "scale": 6000}, "onHand": 2, "monitored": true,
                  "conditions": [{"id": "leak", "beta": 0.01, "nominal": 1,
                                  "path": {"model": "power", "coefficient": 0.002, "exponent": 1}}],
                  "maintenance": {"interval": 3000, "duration": 2, "online": true,
                                  "earlinessPenalty": 1, "tardinessPenalty": 1},
                  "costs": {"maintenance": 30, "fitting": 50, "breakdown": 400, "holding": 0, "stockout": 0},
                  "offers": [{"supplier": "s", "price": 100, "leadTime": 420}]},
                 {"id": "drive", "weibull": {"shape": 2, "scale": 20000},
                  "maintenance": {"interval": 5000, "duration": 5,
                                  "earlinessPenalty": 1, "tardinessPenalty": 1},
                  "costs": {"fitting": 200, "breakdown": 3000, "holding": 0, "stockout": 0},
                  "offers": [{"supplier": "s", "price": 1000, "leadTime": 600}]}],
               "system": {"series": [
                 {"parallel": [{"position": "A", "component": "seal", "age": 1000},
                               {"position": "B", "component": "seal", "age": 0}]},
                 {"position": "D", "component": "drive", "age": 4000}]},
               "scheduling": {"setupPenalty": 500, "downtimePenalty": 40},
               "operations": {"period": 4000},
               "decisions": {"strategy": {
                 "seal": {"supplier": "s", "stock": 2, "replaceAt": 3000},
                 "drive": {"supplier": "s", "orderAge": 4300, "replaceAt": 5000}}}}
              """
                  .getBytes(StandardCharsets.UTF_8))
          .project();

  private Station() {}

  public static LocalDate day(int number) {
    return START.plusDays(number);
  }

  /** The station so many days on, with this log. */
  public static Project on(int today, LogEntry... entries) {
    return Logbook.add(Logbook.withToday(PROJECT, day(today)), List.of(entries));
  }

  public static LogEntry replaced(int day, String position) {
    return LogEntry.ofPart(day(day), LogEntry.Event.REPLACED, "", position);
  }

  public static LogEntry failed(int day, String position) {
    return LogEntry.ofPart(day(day), LogEntry.Event.FAILED, "", position);
  }

  public static Project withPart(Project project, String id, UnaryOperator<PartState> change) {
    return Focus.position(project, id).change(project, at -> at.withPart(change.apply(at.part())));
  }
}
