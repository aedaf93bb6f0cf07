package org.sustain.ui.suppliers;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.sustain.editing.Ids;
import org.sustain.editing.Lists;
import org.sustain.editing.References;
import org.sustain.project.Component;
import org.sustain.project.Descriptor;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.reports.edits.Losses;
import org.sustain.text.Words;
import org.sustain.ui.editing.Deletion;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;

/** The suppliers, and the component × supplier grid of their offers. */
final class SuppliersViewModel {
  /** A grid any wider is slow and unreadable, so it then starts at the selected supplier. */
  private static final int MOST_SUPPLIERS_SHOWN = 12;

  private static final Focus<List<Supplier>> SUPPLIERS = Focus.PROJECT.in(Project.SUPPLIERS);
  private static final Map<Descriptor<Offer>, String> SHORT_LABELS =
      Map.of(
          Offer.LEAD_TIME_DEVIATION,
          "Deviation",
          Offer.BETA,
          "Effect (β)",
          Offer.STANDARD_ERROR,
          "Std. error",
          Offer.MINIMUM_ORDER,
          "Min. order");

  private final Workspace workspace;
  private final Document document;
  private final GridModel suppliers;
  private final GridModel offers;
  private List<Supplier> shown = List.of();
  private List<Descriptor<Offer>> terms = List.of();
  private int first;

  SuppliersViewModel(Workspace workspace) {
    this.workspace = workspace;
    this.document = workspace.document();
    suppliers =
        new GridModel(
            document,
            GridModel.columns(SuppliersViewModel::identity),
            project -> project.suppliers().size(),
            Optional.of(SuppliersViewModel::withNew));
    offers =
        new GridModel(
            document, offerColumns(), project -> project.components().size(), Optional.empty());
    document.onChange(this::followSuppliers);
    followSuppliers();
  }

  GridModel suppliers() {
    return suppliers;
  }

  GridModel offers() {
    return offers;
  }

  int add() {
    document.edit("add supplier", SuppliersViewModel::withNew);
    return document.project().suppliers().size() - 1;
  }

  void delete(List<Integer> indices) {
    List<String> names =
        indices.stream().map(index -> document.project().suppliers().get(index).label()).toList();
    Deletion.confirmAndApply(
        workspace, names, project -> References.deleteSuppliers(project, indices), true);
  }

  /** Makes sure that this supplier's offers are among the columns. */
  void bringIntoView(int supplier) {
    if (supplier < first || supplier >= first + MOST_SUPPLIERS_SHOWN) {
      first = supplier;
      followSuppliers();
    }
  }

  /** The index of the supplier whose offer is at this place, if it is a known one. */
  OptionalInt supplierAt(Place place) {
    Project project = document.project();
    Optional<Offer> offer =
        place.index(1).stream()
            .boxed()
            .findFirst()
            .flatMap(
                component ->
                    place.index(3).stream()
                        .boxed()
                        .findFirst()
                        .flatMap(index -> Focus.item(offersOf(component), index).read(project)));
    return IntStream.range(0, project.suppliers().size())
        .filter(
            i ->
                offer
                    .filter(found -> found.supplier().equals(project.suppliers().get(i).id()))
                    .isPresent())
        .findFirst();
  }

  private void followSuppliers() {
    List<Supplier> all = document.project().suppliers();
    first = Math.max(0, Math.min(first, all.size() - MOST_SUPPLIERS_SHOWN));
    List<Supplier> wanted = all.subList(first, Math.min(all.size(), first + MOST_SUPPLIERS_SHOWN));
    List<Descriptor<Offer>> inUse =
        Fields.inUse(
                document.project(),
                Offer.FIELDS,
                project -> project.components().stream().flatMap(part -> part.offers().stream()))
            .stream()
            .filter(term -> !term.equals(Offer.SUPPLIER))
            .toList();
    if (!wanted.equals(shown) || !inUse.equals(terms)) {
      shown = wanted;
      terms = inUse;
      offers.show(offerColumns());
    }
  }

  private List<GridModel.Heading> offerColumns() {
    List<GridModel.Heading> columns = new ArrayList<>();
    columns.add(
        new GridModel.Heading(
            row ->
                Field.derived(
                    Focus.item(Focus.COMPONENTS, row),
                    "Component",
                    "Components are added under Components.",
                    Component::label)));
    for (Supplier supplier : shown) {
      for (Descriptor<Offer> term : terms) {
        String label = SHORT_LABELS.getOrDefault(term, term.label());
        columns.add(
            new GridModel.Heading(
                supplier.label(),
                row -> Fields.of(offer(row, supplier.id()), term).labelled(label)));
      }
    }
    return columns;
  }

  /** Typing any term makes the offer; clearing them all withdraws it. */
  private Focus<Offer> offer(int component, String supplier) {
    Focus<List<Offer>> list = offersOf(component);
    ToIntFunction<List<Offer>> indexIn =
        all -> all.stream().map(Offer::supplier).toList().indexOf(supplier);
    int current = list.read(document.project()).map(indexIn::applyAsInt).orElse(-1);
    return new Focus<>(
        current < 0 ? list.place().in("from " + supplier) : list.place().at(current),
        project ->
            Focus.item(Focus.COMPONENTS, component)
                .read(project)
                .flatMap(found -> found.offerFrom(supplier)),
        (project, change) ->
            afterWithdrawing(
                project,
                component,
                supplier,
                list.change(
                    project,
                    all -> {
                      int index = indexIn.applyAsInt(all);
                      Offer changed =
                          change.apply(index < 0 ? Offer.from(supplier) : all.get(index));
                      List<Offer> others = Lists.without(all, List.of(index));
                      return changed.equals(Offer.from(supplier))
                          ? others
                          : Lists.inserted(
                              others, index < 0 ? all.size() : index, List.of(changed));
                    })));
  }

  /** Takes along what depended on the offer, if the edit withdrew it, and says so. */
  private Project afterWithdrawing(Project before, int index, String supplier, Project after) {
    Optional<Component> withdrawn =
        Focus.item(Focus.COMPONENTS, index)
            .read(before)
            .filter(part -> part.offerFrom(supplier).isPresent())
            .filter(part -> after.components().get(index).offerFrom(supplier).isEmpty());
    if (withdrawn.isEmpty()) {
      return after;
    }
    Project tidied =
        References.withoutOffers(
            after,
            (component, from) -> component.equals(withdrawn.get().id()) && from.equals(supplier));
    List<String> losses = Losses.of(after, tidied, false);
    if (!losses.isEmpty()) {
      workspace
          .services()
          .status()
          .set(
              "Withdrawing the offer also removed "
                  + Words.all(losses, losses.size())
                  + ". Undo brings it back");
    }
    return tidied;
  }

  private static Focus<List<Offer>> offersOf(int component) {
    return Focus.item(Focus.COMPONENTS, component)
        .in("offers", Component::offers, Component::withOffers);
  }

  private static List<Field> identity(int row) {
    Focus<Supplier> supplier = Focus.item(SUPPLIERS, row);
    return List.of(
        Fields.of(supplier, Supplier.ID)
            .writing((project, typed) -> References.renameSupplier(project, row, typed)),
        Fields.of(supplier, Supplier.NAME));
  }

  private static Project withNew(Project project) {
    String id =
        new Ids(project.suppliers().stream().map(Supplier::id))
            .claim("s" + (project.suppliers().size() + 1));
    return project.withSuppliers(Lists.plus(project.suppliers(), new Supplier(id, "")));
  }
}
