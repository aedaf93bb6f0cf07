package org.sustain.importing.sheets;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.sustain.project.Project;
import org.sustain.text.Table;

/** The tables that a project can be imported from and exported to, in the order they are read. */
public enum SheetKind {
  COMPONENTS("Components", "component", ""),
  CONDITIONS("Conditions", "condition", ""),
  OFFERS("Offers", "offer", ""),
  SYSTEM("System", "position", "positions|diagram"),
  OPERATIONS("Operations", "setting", ""),
  UNITS("Units", "unit", "fleet|aircraft|tails"),
  OUTAGES("Outages", "outage", "plannedoutages|turnarounds"),
  BLACKOUTS("Blackouts", "blackout", ""),
  STRATEGY("Strategy", "strategy line", "");

  /** The tables that say what the parts are, and who sells them. */
  public static final List<SheetKind> CATALOGUE = List.of(COMPONENTS, CONDITIONS, OFFERS);

  private final String title;
  private final String noun;
  private final String otherTitles;

  SheetKind(String title, String noun, String otherTitles) {
    this.title = title;
    this.noun = noun;
    this.otherTitles = otherTitles;
  }

  /** The tables of a project's workbook: all of them if it has operations, else the catalogue. */
  public static List<SheetKind> of(Project project) {
    return project.operations().isPresent() ? List.of(values()) : CATALOGUE;
  }

  public String title() {
    return title;
  }

  /** What its columns can hold, in the order of a template. */
  public List<SheetField> fields() {
    return switch (this) {
      case COMPONENTS -> ComponentRows.FIELDS;
      case CONDITIONS -> ConditionRows.FIELDS;
      case OFFERS -> OfferRows.FIELDS;
      case SYSTEM -> SystemRows.FIELDS;
      case OPERATIONS -> OperationsRow.FIELDS;
      case UNITS -> UnitRows.FIELDS;
      case OUTAGES -> SpanRows.OUTAGES.fields();
      case BLACKOUTS -> SpanRows.BLACKOUTS.fields();
      case STRATEGY -> StrategyRows.FIELDS;
    };
  }

  /** The field that a header or a flag names by its key, its label or an everyday word. */
  public Optional<SheetField> field(String name) {
    return fields().stream()
        .filter(field -> field.likeness(name) > 0)
        .max(Comparator.comparingInt(field -> field.likeness(name)));
  }

  /** The project's rows of this kind, with NaN for a number that is not set. */
  public Table<?> table(Project project) {
    List<Map<SheetField, Object>> rows = rows(project);
    return new Table<>(
        title,
        fields().stream()
            .filter(field -> rows.isEmpty() || isWanted(field, project, rows))
            .map(field -> field.column(project.units(), rows))
            .toList(),
        rows);
  }

  void read(MappedRows rows, ImportDraft draft) {
    switch (this) {
      case COMPONENTS -> ComponentRows.read(rows, draft);
      case CONDITIONS -> ConditionRows.read(rows, draft);
      case OFFERS -> OfferRows.read(rows, draft);
      case SYSTEM -> SystemRows.read(rows, draft);
      case OPERATIONS -> OperationsRow.read(rows, draft);
      case UNITS -> UnitRows.read(rows, draft);
      case OUTAGES -> SpanRows.OUTAGES.read(rows, draft);
      case BLACKOUTS -> SpanRows.BLACKOUTS.read(rows, draft);
      case STRATEGY -> StrategyRows.read(rows, draft);
    }
  }

  String noun() {
    return noun;
  }

  /** Whether a sheet of this name says that it holds this table. */
  boolean isCalled(String sheet) {
    String name = SheetField.plain(sheet);
    return !name.isEmpty()
        && name.matches(SheetField.plain(title).replaceFirst("s$", "s?") + "|" + otherTitles);
  }

  /** The fields that tell this table from others with like headers, one of which it must have. */
  List<SheetField> marks() {
    return switch (this) {
      case COMPONENTS, CONDITIONS, OFFERS, OUTAGES, BLACKOUTS -> fields();
      case SYSTEM -> SystemRows.MARKS;
      case OPERATIONS -> OperationsRow.MARKS;
      case UNITS -> PartColumns.NUMBERS;
      case STRATEGY -> StrategyRows.MARKS;
    };
  }

  private List<Map<SheetField, Object>> rows(Project project) {
    return switch (this) {
      case COMPONENTS -> ComponentRows.of(project);
      case CONDITIONS -> ConditionRows.of(project);
      case OFFERS -> OfferRows.of(project);
      case SYSTEM -> SystemRows.of(project);
      case OPERATIONS -> OperationsRow.of(project);
      case UNITS -> UnitRows.of(project);
      case OUTAGES -> SpanRows.OUTAGES.of(project);
      case BLACKOUTS -> SpanRows.BLACKOUTS.of(project);
      case STRATEGY -> StrategyRows.of(project);
    };
  }

  private static boolean isWanted(
      SheetField field, Project project, List<Map<SheetField, Object>> rows) {
    // The mean life is not exported: once the user edits the scale, the two would contradict each
    // other.
    return !field.equals(ComponentRows.MEAN_LIFE)
        && !field.isExtra()
        && (!field.isOperational()
            || project.operations().isPresent()
            || rows.stream().anyMatch(row -> row.containsKey(field)));
  }
}
