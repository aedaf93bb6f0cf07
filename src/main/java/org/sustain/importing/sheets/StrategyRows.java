package org.sustain.importing.sheets;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.project.StrategyLine;
import org.sustain.text.Words;

/** Reads and writes the strategy as a table with a row for each component. */
final class StrategyRows {
  private static final SheetField COMPONENT =
      SheetField.id(
          "component",
          "Component",
          "The id of the component that this line is for.",
          ComponentRows.ID_WORDS + ",id,component name");
  private static final SheetField SUPPLIER =
      SheetField.of(
          StrategyLine.SUPPLIER, "", OfferRows.SUPPLIER_WORDS + ",preferred supplier,order from");
  private static final FieldColumns<StrategyLine> COLUMNS =
      FieldColumns.of(
          // Locks are for the search, and stay as they are when a line is imported.
          StrategyLine.FIELDS.fields().stream()
              .filter(field -> !field.equals(StrategyLine.LOCKED))
              .toList(),
          Map.of(
              "stock",
                  "stock level,base stock,target stock,min stock,minimum stock,safety stock,keep",
              "orderAge", "order at,reorder age,reorder at age",
              "maintainEvery", "service every,maintenance every,pm every",
              "replaceAt", "replacement age,replace every,change at,renew at",
              "window", "opportunity window,early window"));

  static final List<SheetField> MARKS = COLUMNS.fields();
  static final List<SheetField> FIELDS =
      Stream.concat(Stream.of(COMPONENT, SUPPLIER), MARKS.stream()).toList();

  private StrategyRows() {}

  static List<Map<SheetField, Object>> of(Project project) {
    Map<String, StrategyLine> strategy = project.decisions().strategy();
    return Stream.concat(
            project.components().stream().map(Component::id), strategy.keySet().stream())
        .distinct()
        .filter(strategy::containsKey)
        .map(id -> row(id, requireNonNull(strategy.get(id))))
        .toList();
  }

  private static Map<SheetField, Object> row(String component, StrategyLine line) {
    Map<SheetField, Object> row = new HashMap<>();
    row.put(COMPONENT, component);
    row.put(SUPPLIER, line.supplier());
    COLUMNS.write(line, row);
    return row;
  }

  static void read(MappedRows rows, ImportDraft draft) {
    IdFinder components = draft.componentFinder(true);
    IdFinder suppliers = draft.supplierFinder();
    Map<String, StrategyLine> strategy = new LinkedHashMap<>(draft.frame().decisions().strategy());
    Map<String, Integer> seen = new HashMap<>();
    for (MappedRows.Entry entry : rows.entries()) {
      Optional<Component> owner = draft.owner(entry, COMPONENT, components);
      Optional<StrategyLine> before = owner.map(component -> strategy.get(component.id()));
      StrategyLine after = COLUMNS.read(entry, before.orElse(StrategyLine.from("")), false);
      if (owner.isEmpty()) {
        continue;
      }
      Integer earlier = seen.putIfAbsent(owner.get().id(), entry.rowNumber());
      if (earlier != null) {
        entry.refuse(
            COMPONENT,
            "Row %d already has a line for %s. Keep one of the two."
                .formatted(earlier, Words.quoted(owner.get().id())));
      }
      if (!entry.text(SUPPLIER).isEmpty()) {
        after = after.withSupplier(draft.seller(entry, SUPPLIER, owner.get(), suppliers));
      } else if (before.isEmpty() || entry.has(SUPPLIER)) {
        entry.require(SUPPLIER);
      }
      if (entry.isSound()) {
        strategy.put(owner.get().id(), after);
        rows.tally(before, after);
      }
    }
    draft.changeOperations(UnaryOperator.identity());
    draft.change(project -> project.withDecisions(project.decisions().withStrategy(strategy)));
  }
}
