package org.sustain.importing.sheets;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sustain.project.Operations;
import org.sustain.project.Project;
import org.sustain.project.UseCalendar;

/**
 * Reads and writes the crews, the costing period and the related settings as one row of a table.
 */
final class OperationsRow {
  private static final FieldColumns<Project> COLUMNS =
      FieldColumns.of(
          Stream.concat(Stream.of(Project.OPERATIONS), Project.FIELDS.fields().stream())
              .filter(field -> !field.equals(Project.NAME))
              .distinct()
              .toList(),
          Map.of(
              "crews",
                  "crew,number of crews,no of crews,crew count,teams,fitters,mechanics,technicians",
              "period", "study period,analysis period",
              "start", "plan start",
              "usePerDay", "hours per day,daily use,utilisation,utilization",
              "setupPenalty", "setup cost,cost per stop",
              "downtimePenalty", "downtime cost,cost of downtime"));

  static final List<SheetField> FIELDS = COLUMNS.fields();
  static final List<SheetField> MARKS =
      Operations.FIELDS.numbers().stream().map(COLUMNS::field).toList();
  static final SheetField HORIZON = COLUMNS.field(Project.HORIZON);

  /** A project cannot do without these, so an empty cell leaves them as they are. */
  private static final List<SheetField> KEPT = List.of(HORIZON, COLUMNS.field(Project.TIME_UNIT));

  private static final List<SheetField> UNITS =
      List.of(
          COLUMNS.field(Project.TIME_UNIT),
          COLUMNS.field(Project.CURRENCY),
          COLUMNS.field(UseCalendar.USE_PER_DAY));

  private OperationsRow() {}

  static List<Map<SheetField, Object>> of(Project project) {
    return project.operations().isPresent() ? List.of(row(project)) : List.of();
  }

  /** The project with the row's units and use per day, which the other tables are converted by. */
  static Project withUnits(MappedRows rows, Project project) {
    MappedRows.Entry entry = rows.entries().get(0);
    return COLUMNS
        .without(field -> !UNITS.contains(field) || entry.text(field).isEmpty())
        .read(entry, project, false);
  }

  static void read(MappedRows rows, ImportDraft draft) {
    List<MappedRows.Entry> entries = rows.entries();
    MappedRows.Entry entry = entries.get(0);
    if (entries.size() > 1) {
      entries
          .get(1)
          .refuse(
              "The settings take one row, and row %d has them. Remove the others."
                  .formatted(entry.rowNumber()));
    }
    draft.changeOperations(UnaryOperator.identity());
    Map<SheetField, Object> before = row(draft.frame());
    draft.change(
        project ->
            COLUMNS
                .without(field -> KEPT.contains(field) && entry.text(field).isEmpty())
                .read(entry, project, false));
    Map<SheetField, Object> after = row(draft.frame());
    for (SheetField field : FIELDS) {
      if (rows.has(field) && (before.containsKey(field) || after.containsKey(field))) {
        rows.tally(Optional.ofNullable(before.get(field)), after.getOrDefault(field, ""));
      }
    }
  }

  private static Map<SheetField, Object> row(Project project) {
    Map<SheetField, Object> row = new HashMap<>();
    COLUMNS.write(project, row);
    return row;
  }
}
