package org.sustain.ui.acquisition;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.sustain.charts.BlockDiagram;
import org.sustain.planning.Sourcing;
import org.sustain.plot.Ink;
import org.sustain.project.Block;
import org.sustain.project.Choice;
import org.sustain.project.Position;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.reports.SourcingReport;

/** The chosen mix position by position, one of which is selected to be changed by hand. */
final class PositionsViewModel {
  private static final List<Ink> SUPPLIER_INKS =
      List.of(Ink.ACCENT, Ink.GOLD, Ink.GREEN, Ink.PURPLE, Ink.SKY, Ink.ORANGE, Ink.MUTED);

  /** An option for the selected position, as the list of them shows it. */
  record Alternative(Choice choice, String text) {
    @Override
    public String toString() {
      return text;
    }
  }

  private final AcquisitionViewModel page;
  private final ObjectProperty<List<List<Integer>>> selection =
      new SimpleObjectProperty<>(List.of());
  private List<List<Integer>> paths = List.of();

  PositionsViewModel(AcquisitionViewModel page) {
    this.page = page;
    page.live()
        .onReady(
            shown -> {
              paths = paths(shown.project().diagram(), List.of()).toList();
              if (selected().isEmpty()) {
                selection.set(List.of(paths.get(0)));
              }
            });
  }

  /** The diagram's selection, as paths of member indices. */
  ObjectProperty<List<List<Integer>>> selection() {
    return selection;
  }

  Optional<SourcingReport.Row> selected() {
    return page.onScreen()
        .filter(shown -> index() >= 0)
        .map(shown -> shown.positions().rows().get(index()));
  }

  void select(SourcingReport.Row row) {
    page.onScreen()
        .ifPresent(
            shown -> selection.set(List.of(paths.get(shown.positions().rows().indexOf(row)))));
  }

  List<Alternative> alternatives() {
    if (selected().isEmpty()) {
      return List.of();
    }
    Shown shown = page.onScreen().orElseThrow();
    return shown.sourcing().problem().options().get(index()).stream()
        .map(
            option ->
                new Alternative(
                    Choice.of(option),
                    "%s: %s for %s"
                        .formatted(
                            SourcingReport.choice(shown.project(), Choice.of(option)),
                            SourcingReport.availability(option.availability()),
                            shown.project().units().money(option.cost()))))
        .toList();
  }

  /** Gives the selected position this choice, and keeps the rest as they are. */
  void choose(Choice choice) {
    selected()
        .ifPresent(
            row -> {
              Sourcing sourcing = page.onScreen().orElseThrow().sourcing();
              Map<String, Choice> mix = sourcing.choices(sourcing.chosen());
              Map<String, Choice> saved = page.document().project().decisions().mix();
              if (!saved.equals(sourcing.project().decisions().mix())) {
                // The last change is not on screen yet, and must not be lost.
                mix.putAll(saved);
              }
              mix.put(row.position().id(), choice);
              page.pick(mix);
            });
  }

  /** Colours each position by its supplier, and flags the weakest. */
  static Function<Position, BlockDiagram.Look> looks(Shown shown) {
    Project project = shown.project();
    List<String> suppliers = project.suppliers().stream().map(Supplier::id).toList();
    // By id, because the rows have the first unit's ages, and the diagram its own.
    Map<String, Choice> choices =
        shown.positions().rows().stream()
            .collect(Collectors.toMap(row -> row.position().id(), row -> Choice.of(row.option())));
    return position -> {
      Choice choice = requireNonNull(choices.get(position.id()));
      boolean locked = project.decisions().rules().locked().containsKey(position.id());
      return new BlockDiagram.Look(
          (locked ? "Locked: " : "") + project.supplierLabel(choice.supplier()),
          SUPPLIER_INKS.get(
              Math.floorMod(suppliers.indexOf(choice.supplier()), SUPPLIER_INKS.size())),
          shown.weakest().contains(position.id()));
    };
  }

  private int index() {
    return selection.get().isEmpty()
        ? -1
        : paths.indexOf(selection.get().get(selection.get().size() - 1));
  }

  private static Stream<List<Integer>> paths(Block block, List<Integer> path) {
    if (!(block instanceof Block.Group group)) {
      return Stream.of(path);
    }
    return IntStream.range(0, group.members().size())
        .boxed()
        .flatMap(
            i ->
                paths(group.members().get(i), Stream.concat(path.stream(), Stream.of(i)).toList()));
  }
}
