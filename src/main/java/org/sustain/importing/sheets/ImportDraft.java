package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Life;
import org.sustain.project.Operations;
import org.sustain.project.Position;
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
  private final List<String> assumptions = new ArrayList<>();
  private int suggestions;
  private Project frame;

  /**
   * New components that must still be added to the system. It is empty until a table has drawn the
   * system.
   */
  private Optional<List<Component>> unplaced = Optional.empty();

  ImportDraft(Project start) {
    this.start = start;
    this.frame = start;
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

  IdFinder finder(Collection<String> ids) {
    IdFinder finder = new IdFinder(respelled);
    ids.forEach(id -> finder.add(id, ""));
    return finder;
  }

  IdFinder conditionFinder(Component component) {
    return finder(component.conditions().stream().map(Condition::id).toList());
  }

  /** The position's component or, if the project lacks it, a placeholder with that id. */
  Component componentAt(Position position) {
    return component(position.component())
        .orElseGet(() -> Component.of(position.component(), Life.TYPICAL));
  }

  Optional<Component> component(String id) {
    return Optional.ofNullable(componentIndex.get(id)).map(components::get);
  }

  Optional<Supplier> supplier(String id) {
    return Optional.ofNullable(supplierIndex.get(id)).map(suppliers::get);
  }

  /** The component that a row is about. Not finding one is a bad cell. */
  Optional<Component> owner(MappedRows.Entry entry, SheetField field, IdFinder finder) {
    String id = entry.id(field);
    Optional<Component> found = finder.find(id).flatMap(this::component);
    if (found.isEmpty() && !id.isEmpty() && !refused.contains(id)) {
      entry.refuse(
          field,
          "There is no component with the id %s. Import the components first%s."
              .formatted(Words.quoted(id), suggestion(id, componentIndex.keySet())));
    }
    return found;
  }

  /** The id of the supplier in the cell. One with no offer for the component is a bad cell. */
  String seller(MappedRows.Entry entry, SheetField field, Component component, IdFinder finder) {
    String typed = entry.text(field);
    String id = finder.find(typed).orElse(typed);
    if (component.offerFrom(id).isEmpty()) {
      List<String> others =
          component.offers().stream().map(offer -> Words.quoted(offer.supplier())).toList();
      entry.refuse(
          field,
          "The supplier %s has no offer for %s. Import the offers first%s."
              .formatted(
                  Words.quoted(typed),
                  component.label(),
                  others.isEmpty() ? "" : ", or use " + Words.any(others, 5)));
    }
    return id;
  }

  /** Ends a sentence of advice with the id that is spelled most like this one. */
  String suggestion(String id, Collection<String> known) {
    // Comparing spellings for every row of a long table would not be prompt.
    Optional<String> near =
        suggestions++ < MOST_SUGGESTIONS ? Words.nearest(id, known) : Optional.empty();
    return near.map(other -> ", or use one such as " + Words.quoted(other)).orElse("");
  }

  /** Keeps a component's bad cell from being reported again by each row that refers to it. */
  void markRefused(String component) {
    refused.add(component);
  }

  Set<String> componentIds() {
    return componentIndex.keySet();
  }

  boolean isRefused(String component) {
    return refused.contains(component);
  }

  /** Records a value that was assumed for want of data, and that changes the project's answers. */
  void assume(String sentence) {
    assumptions.add(sentence);
  }

  List<String> assumptions() {
    return assumptions;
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

  /** The project as it now is, but with the components and suppliers that it started with. */
  Project frame() {
    return frame;
  }

  void change(UnaryOperator<Project> change) {
    frame = change.apply(frame);
  }

  /** A project that has no operations gains them. */
  void changeOperations(UnaryOperator<Operations> change) {
    frame = frame.withOperations(change.apply(frame.operations().orElse(Operations.DEFAULT)));
  }

  /** Sets the system. The components in {@code joining} will be added to it in series. */
  void draw(Block system, List<Component> joining) {
    frame = frame.withSystem(Optional.of(system));
    unplaced = Optional.of(joining);
  }

  Project project() {
    return frame.fitting(joining()).withComponents(components).withSuppliers(suppliers);
  }

  private List<Component> joining() {
    return unplaced.orElseGet(this::newComponents);
  }

  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (start.operations().isEmpty()
        && frame.operations().isPresent()
        && !start.components().isEmpty()) {
      notes.add(
          "The project gains operations, so its plan and stress test now follow one strategy, with"
              + " shared stock and crews.");
    }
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
    if (frame.system().isPresent() && !joining().isEmpty()) {
      notes.add(
          "Added to the system in series: "
              + Words.all(joining().stream().map(Component::label).toList(), MOST_NAMED)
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

  List<Component> newComponents() {
    return components.subList(start.components().size(), components.size());
  }
}
