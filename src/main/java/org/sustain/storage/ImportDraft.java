package org.sustain.storage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.sustain.project.Component;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.text.Words;

/** A project while tables are read into it. */
final class ImportDraft {
  private static final int MOST_NAMED = 8;
  private static final int MOST_SUGGESTIONS = 20;

  private final Project start;
  private final List<Component> components;
  private final List<Supplier> suppliers;
  private final Map<String, Integer> componentIndex = new HashMap<>();
  private final Map<String, Integer> supplierIndex = new HashMap<>();
  private final Set<String> refused = new HashSet<>();
  private final Set<String> respelled = new LinkedHashSet<>();
  private int suggestions;

  ImportDraft(Project start) {
    this.start = start;
    this.components = new ArrayList<>(start.components());
    this.suppliers = new ArrayList<>(start.suppliers());
    for (int i = 0; i < components.size(); i++) {
      componentIndex.putIfAbsent(components.get(i).id(), i);
    }
    for (int i = 0; i < suppliers.size(); i++) {
      supplierIndex.putIfAbsent(suppliers.get(i).id(), i);
    }
  }

  /** Finds the components that there are now. */
  IdFinder componentFinder(boolean byNameToo) {
    IdFinder finder = new IdFinder(respelled);
    components.forEach(part -> finder.add(part.id(), byNameToo ? part.name() : ""));
    return finder;
  }

  IdFinder supplierFinder() {
    IdFinder finder = new IdFinder(respelled);
    suppliers.forEach(supplier -> finder.add(supplier.id(), supplier.name()));
    return finder;
  }

  IdFinder conditionFinder(Component component) {
    IdFinder finder = new IdFinder(respelled);
    component.conditions().forEach(condition -> finder.add(condition.id(), ""));
    return finder;
  }

  Optional<Component> component(String id) {
    return Optional.ofNullable(componentIndex.get(id)).map(components::get);
  }

  Optional<Supplier> supplier(String id) {
    return Optional.ofNullable(supplierIndex.get(id)).map(suppliers::get);
  }

  /** The component that a row of conditions or offers is about. Not finding one is a bad cell. */
  Optional<Component> owner(MappedRows.Entry entry, TableField field, IdFinder finder) {
    String id = entry.id(field);
    Optional<Component> found = finder.find(id).flatMap(this::component);
    if (found.isEmpty() && !id.isEmpty() && !refused.contains(id)) {
      // Comparing spellings for every row of a long table would not be prompt.
      Optional<String> near =
          suggestions++ < MOST_SUGGESTIONS
              ? Words.nearest(id, componentIndex.keySet())
              : Optional.empty();
      entry.refuse(
          field,
          "There is no component with the id %s. Import the components first%s."
              .formatted(
                  Words.quoted(id),
                  near.map(other -> ", or use one such as " + Words.quoted(other)).orElse("")));
    }
    return found;
  }

  /** Keeps a component's bad cell from being reported again by each row that refers to it. */
  void markRefused(String component) {
    refused.add(component);
  }

  void put(Component component) {
    put(components, componentIndex, component.id(), component);
  }

  void put(Supplier supplier) {
    put(suppliers, supplierIndex, supplier.id(), supplier);
  }

  private static <T> void put(List<T> items, Map<String, Integer> index, String id, T item) {
    Integer at = index.putIfAbsent(id, items.size());
    if (at == null) {
      items.add(item);
    } else {
      items.set(at, item);
    }
  }

  Project project() {
    return start.fitting(newComponents()).withComponents(components).withSuppliers(suppliers);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    List<String> added =
        suppliers.stream().skip(start.suppliers().size()).map(Supplier::label).toList();
    if (!added.isEmpty()) {
      notes.add(
          (added.size() == 1 ? "New supplier: " : "New suppliers: ")
              + Words.all(added, MOST_NAMED)
              + ".");
    }
    List<String> renamed =
        IntStream.range(0, start.suppliers().size())
            .filter(i -> !suppliers.get(i).equals(start.suppliers().get(i)))
            .mapToObj(i -> start.suppliers().get(i).label() + " to " + suppliers.get(i).label())
            .toList();
    if (!renamed.isEmpty()) {
      notes.add("Suppliers renamed: " + Words.all(renamed, MOST_NAMED) + ".");
    }
    if (start.system().isPresent() && !newComponents().isEmpty()) {
      notes.add(
          "Added to the system in series: "
              + Words.all(newComponents().stream().map(Component::label).toList(), MOST_NAMED)
              + ". Move any that belong elsewhere.");
    }
    if (!respelled.isEmpty()) {
      notes.add(
          "Matched by name or in another letter case: "
              + Words.all(List.copyOf(respelled), MOST_NAMED)
              + ".");
    }
    return notes;
  }

  private List<Component> newComponents() {
    return components.subList(start.components().size(), components.size());
  }
}
