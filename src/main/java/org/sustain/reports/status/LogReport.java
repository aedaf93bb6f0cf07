package org.sustain.reports.status;

import java.util.List;
import org.sustain.project.Component;
import org.sustain.project.Keys;
import org.sustain.project.Log;
import org.sustain.project.LogEntry;
import org.sustain.project.Project;
import org.sustain.text.Column;
import org.sustain.text.Figures;
import org.sustain.text.Table;

/** The log as people read it. */
public final class LogReport {

  private LogReport() {}

  /** The entries at these indices. Each is shown with its number, from 1. */
  public static Table<Integer> entries(Project project, List<Integer> indices) {
    Log log = project.log();
    return new Table<>(
        "Log",
        List.of(
            Column.number("Entry", index -> index + 1, Figures::exact),
            new Column.Dated<>("Date", index -> log.get(index).date()),
            Column.words("What happened", index -> sentence(project, log.get(index))),
            Column.words("Reference", index -> log.get(index).reference()),
            Column.words("Note", index -> log.get(index).note())),
        indices);
  }

  /** "P-101 replaced", without the date. */
  public static String sentence(Project project, LogEntry entry) {
    String unit = project.fleet().size() > 1 ? entry.unit() : "";
    String place =
        entry.position() + (unit.isEmpty() || entry.position().isEmpty() ? "" : " on ") + unit;
    String part =
        project.component(entry.component()).map(Component::label).orElse(entry.component());
    String parts =
        entry.count().isPresent()
            ? Figures.number(entry.count().getAsDouble()) + " × " + part
            : part;
    String from =
        entry.supplier().isEmpty() ? "" : " from " + project.supplierLabel(entry.supplier());
    String value = Figures.stored(entry.value().orElse(0));
    return switch (entry.event()) {
      case FAILED, MAINTAINED, REPLACED -> place + " " + Keys.of(entry.event());
      case READING -> "%s: %s read %s".formatted(place, entry.condition(), value);
      case METER -> "Hour meter%s read %s".formatted(place.isEmpty() ? "" : " of " + place, value);
      case ORDERED ->
          parts
              + " ordered"
              + from
              + entry.expected().map(date -> ", expected " + Figures.date(date)).orElse("");
      case DELIVERED -> parts + " delivered" + from;
      case COUNTED -> parts + " counted on the shelf";
    };
  }
}
