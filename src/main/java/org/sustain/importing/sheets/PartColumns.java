package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.DateField;
import org.sustain.project.Life;
import org.sustain.project.NumberField;
import org.sustain.project.PartState;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.UseCalendar;
import org.sustain.text.Words;

/** The columns of the part now fitted at a position. Each of its readings takes a row. */
final class PartColumns {
  static final String POSITION_WORDS =
      "position id,position name,pos,slot,functional location,location,tag,tag number,tag no";

  private static final FieldColumns<PartState> COLUMNS =
      FieldColumns.of(
          PartState.FIELDS.fields(),
          Map.of(
              "age",
              "part age,current age,age now,tsn,time since new,hours since new,"
                  + "time since fitted,hours since fitted,hours run,running hours,run hours",
              "maintainedAt",
              "last maintained at,age at last service,last serviced at",
              "fitted",
              "date fitted,fitted date,installed,installed on,install date,date"
                  + " installed,installation date",
              "maintained",
              "date maintained,last service date,last serviced on,date of last service",
              "maintenances",
              "services,services done,times serviced"));
  private static final SheetField SUPPLIER =
      SheetField.of(PartState.SUPPLIER, "", OfferRows.SUPPLIER_WORDS + ",bought from");
  private static final SheetField CONDITION =
      SheetField.text(
          "readingOf",
          "Reading of",
          "The condition that was read. For more readings, repeat the position on more rows.",
          "condition id,sensor");
  private static final SheetField READING =
      SheetField.like(
          PartState.reading("reading"),
          "reading",
          "Reading",
          "Today's reading of that condition.",
          "latest reading,last reading,current reading");

  static final SheetField AGE = COLUMNS.field(PartState.AGE);
  static final List<SheetField> NUMBERS = COLUMNS.fields();
  static final List<SheetField> FIELDS =
      Stream.concat(NUMBERS.stream(), Stream.of(SUPPLIER, CONDITION, READING)).toList();

  private final MappedRows rows;
  private final ImportDraft draft;
  private final IdFinder suppliers;

  PartColumns(MappedRows rows, ImportDraft draft) {
    this.rows = rows;
    this.draft = draft;
    this.suppliers = draft.supplierFinder();
  }

  /** The part's rows, each of which starts with these cells. */
  static List<Map<SheetField, Object>> rows(PartState part, Map<SheetField, Object> start) {
    List<Map<SheetField, Object>> rows = new ArrayList<>();
    part.readings()
        .forEach(
            (condition, reading) -> {
              Map<SheetField, Object> row = new HashMap<>(start);
              row.put(CONDITION, condition);
              row.put(READING, reading);
              rows.add(row);
            });
    if (rows.isEmpty()) {
      rows.add(new HashMap<>(start));
    }
    COLUMNS.write(part, rows.get(0));
    part.supplier().ifPresent(supplier -> rows.get(0).put(SUPPLIER, supplier));
    return rows;
  }

  /**
   * The part as these rows about one position leave it.
   *
   * @param position the column that is blamed for a row too many
   */
  PartState read(
      List<MappedRows.Entry> group, SheetField position, Component component, PartState before) {
    MappedRows.Entry entry = rows.joined(group);
    if (group.size() > 1) {
      Stream.concat(NUMBERS.stream(), Stream.of(SUPPLIER)).forEach(entry::requireAgreement);
    }
    PartState part = COLUMNS.read(entry, before, false);
    part = oneOf(entry, part, PartState.AGE, PartState.FITTED);
    part = oneOf(entry, part, PartState.MAINTAINED_AT, PartState.MAINTAINED);
    if (entry.has(SUPPLIER)) {
      entry.noteIfCleared(SUPPLIER, before.supplier().isPresent());
      part =
          PartState.SUPPLIER.set(
              part,
              entry.text(SUPPLIER).isEmpty()
                  ? ""
                  : draft.seller(entry, SUPPLIER, component, suppliers));
    }
    if (entry.isSound()
        && (part.maintainedAt().isPresent()
            || part.maintenances().isPresent()
            || part.dating().hasDate())) {
      entry.refuseProblems(
          alone(part)
              .withCalendar(part.dating().hasDate() ? draft.frame().calendar() : UseCalendar.NONE),
          NUMBERS);
    }
    Map<String, Integer> seen = new HashMap<>();
    for (MappedRows.Entry row : group) {
      String condition = condition(row, component, before);
      Integer earlier = seen.putIfAbsent(condition, row.rowNumber());
      if (earlier != null && row.isSound()) {
        row.refuse(
            position,
            "Row %d already has this position. Keep one of the two, or name another reading."
                .formatted(earlier));
      }
      if (!condition.isEmpty()) {
        part = row.read(READING, PartState.reading(condition), part, false);
      }
    }
    return part;
  }

  /**
   * A figure and its date are alternatives, such as an age and a fitting date. If the row gives
   * only one, the other is cleared.
   */
  private static PartState oneOf(
      MappedRows.Entry entry,
      PartState part,
      NumberField<PartState> figure,
      DateField<PartState> date) {
    boolean hasFigure = !entry.text(COLUMNS.field(figure)).isEmpty();
    boolean hasDate = !entry.text(COLUMNS.field(date)).isEmpty();
    if (hasFigure == hasDate) {
      return part;
    }
    return hasDate ? figure.set(part, OptionalDouble.empty()) : date.set(part, Optional.empty());
  }

  /** The id of the condition that the row has a reading of, or empty. */
  private String condition(MappedRows.Entry row, Component component, PartState before) {
    String typed = row.text(CONDITION);
    if (typed.isEmpty() && !row.text(READING).isEmpty()) {
      row.require(CONDITION);
    } else if (!typed.isEmpty() && !row.has(READING)) {
      row.require(READING);
    }
    if (typed.isEmpty() || before.readings().containsKey(typed)) {
      return typed;
    }
    Optional<String> found = draft.conditionFinder(component).find(typed);
    if (found.isEmpty()) {
      List<String> known =
          component.conditions().stream().map(condition -> Words.quoted(condition.id())).toList();
      row.refuse(
          CONDITION,
          "%s has no condition %s. Import the conditions first%s."
              .formatted(
                  component.label(),
                  Words.quoted(typed),
                  known.isEmpty() ? "" : ", or use " + Words.any(known, 5)));
    }
    return found.orElse("");
  }

  private static Project alone(PartState part) {
    return Project.empty("", 1)
        .withComponents(List.of(Component.of("part", Life.TYPICAL)))
        .withSystem(Optional.of(Position.of("part", "part").withPart(part)));
  }
}
