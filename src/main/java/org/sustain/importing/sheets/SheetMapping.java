package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.sustain.tables.Sheet;

/**
 * Which field each column of a sheet fills.
 *
 * @param columns by field; no two fields share a column
 */
public record SheetMapping(Sheet sheet, SheetKind kind, Map<SheetField, Integer> columns) {
  public SheetMapping {
    columns = Map.copyOf(columns);
  }

  /** What the sheet holds, if its name or its headers say so beyond doubt. */
  public static Optional<SheetMapping> guess(Sheet sheet) {
    List<SheetMapping> all = Stream.of(SheetKind.values()).map(kind -> guess(sheet, kind)).toList();
    Optional<SheetMapping> named = all.stream().filter(SheetMapping::isNamed).findFirst();
    if (named.isPresent()) {
      return named;
    }
    List<SheetMapping> catalogue =
        all.stream()
            .filter(mapping -> SheetKind.CATALOGUE.contains(mapping.kind))
            .filter(mapping -> mapping.missing().isEmpty() && mapping.columns.size() > 1)
            .toList();
    List<SheetMapping> others = all.stream().filter(mapping -> mapping.beats(catalogue)).toList();
    List<SheetMapping> fitting = new ArrayList<>(others.isEmpty() ? catalogue : others);
    // Stock figures turn up in all sorts of lists, so they only break a tie.
    Comparator<SheetMapping> fit =
        Comparator.comparingLong(SheetMapping::ordinaryColumns)
            .thenComparingInt(mapping -> mapping.columns.size());
    fitting.stream()
        .max(fit)
        .ifPresent(best -> fitting.removeIf(one -> fit.compare(one, best) < 0));
    return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
  }

  /**
   * Whether the sheet's name says that it is this table. Names such as Units and Operations have
   * other uses, so for those the headers must agree too.
   */
  private boolean isNamed() {
    return kind.isCalled(sheet.name())
        && (SheetKind.CATALOGUE.contains(kind)
            || (isWhole()
                && (takesMostColumns() || kind.marks().stream().anyMatch(columns::containsKey))
                && (kind != SheetKind.OPERATIONS || sheet.rowCount() <= 1)));
  }

  private boolean takesMostColumns() {
    return 2 * columns.size() > sheet.columnCount();
  }

  /**
   * Whether this mapping fits better than any for a catalogue table: it uses most of the columns,
   * including a telling one that they do not use.
   */
  private boolean beats(List<SheetMapping> catalogue) {
    return !SheetKind.CATALOGUE.contains(kind)
        && isWhole()
        && takesMostColumns()
        && catalogue.stream().allMatch(rival -> rival.columns.size() <= columns.size())
        && kind.marks().stream()
            .filter(columns::containsKey)
            .map(columns::get)
            .anyMatch(at -> catalogue.stream().noneMatch(rival -> rival.columns.containsValue(at)));
  }

  private boolean isWhole() {
    return missing().isEmpty() && !columns.isEmpty();
  }

  private long ordinaryColumns() {
    return columns.keySet().stream()
        .filter(field -> !field.isOperational() && !field.isExtra())
        .count();
  }

  /** Matches headers to fields. Of two columns that fit a field equally well, it takes neither. */
  public static SheetMapping guess(Sheet sheet, SheetKind kind) {
    Map<SheetField, List<Integer>> claims = new HashMap<>();
    for (int column = 0; column < sheet.columnCount(); column++) {
      Optional<SheetField> field = kind.field(sheet.heading(column));
      if (field.isPresent()) {
        claims.computeIfAbsent(field.get(), unclaimed -> new ArrayList<>()).add(column);
      }
    }
    Map<SheetField, Integer> columns = new HashMap<>();
    claims.forEach(
        (field, rivals) -> {
          ToIntFunction<Integer> likeness = column -> field.likeness(sheet.heading(column));
          int best = rivals.stream().mapToInt(likeness).max().orElse(0);
          rivals.removeIf(column -> likeness.applyAsInt(column) < best);
          if (rivals.size() == 1) {
            columns.put(field, rivals.get(0));
          }
        });
    if (kind == SheetKind.COMPONENTS) {
      ComponentRows.settle(sheet, columns);
    }
    // A list with names alone is identified by them.
    Map.of(ComponentRows.ID, ComponentRows.NAME, OfferRows.SUPPLIER, OfferRows.SUPPLIER_NAME)
        .forEach(
            (id, name) -> {
              if (!claims.containsKey(id) && columns.containsKey(name)) {
                columns.put(id, columns.remove(name));
              }
            });
    return new SheetMapping(sheet, kind, columns);
  }

  public Optional<SheetField> field(int column) {
    return columns.entrySet().stream()
        .filter(entry -> entry.getValue() == column)
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** This mapping with the column filling this field, which leaves any other column, or none. */
  public SheetMapping with(int column, Optional<SheetField> field) {
    Map<SheetField, Integer> changed = new HashMap<>(columns);
    changed.values().removeIf(other -> other == column);
    field.ifPresent(chosen -> changed.put(chosen, column));
    return new SheetMapping(sheet, kind, changed);
  }

  /** Whether importing it sets the planning horizon. */
  public boolean givesHorizon() {
    Integer column = columns.get(OperationsRow.HORIZON);
    return column != null && sheet.rowCount() > 0 && !sheet.text(0, column).isEmpty();
  }

  /** The fields that no row can do without and no column fills. */
  List<SheetField> missing() {
    return kind.fields().stream()
        .filter(field -> field.identifies() && !columns.containsKey(field))
        .toList();
  }
}
