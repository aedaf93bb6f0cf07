package org.sustain.ui.suppliers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sustain.editing.Ids;
import org.sustain.editing.Lists;
import org.sustain.editing.References;
import org.sustain.project.Component;
import org.sustain.project.Descriptor;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.project.Refusal;
import org.sustain.project.Supplier;
import org.sustain.reports.edits.Losses;
import org.sustain.text.Words;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;

/** The cells of an offer's row, and the edits that make, move and withdraw offers. */
final class OfferRows {
  private static final Map<Descriptor<Offer>, String> SHORT_LABELS =
      Map.of(
          Offer.LEAD_TIME_DEVIATION, "Varies by",
          Offer.BETA, "Effect",
          Offer.STANDARD_ERROR, "Effect ±",
          Offer.MINIMUM_ORDER, "Minimum");

  /** A component and one of its offers, by index. One past its last offer is a blank row. */
  record Row(int component, int offer) {
    Focus<List<Offer>> offers() {
      return Focus.item(Focus.COMPONENTS, component).in(Component.OFFERS);
    }

    Focus<Offer> focus() {
      return Focus.item(offers(), offer);
    }
  }

  private final Consumer<String> status;

  /** The status hears of whatever an edit does beyond its own row. */
  OfferRows(Consumer<String> status) {
    this.status = status;
  }

  /** The component, the supplier, and then these terms. */
  List<Field> fields(Row row, List<Descriptor<Offer>> terms) {
    List<Field> fields = new ArrayList<>();
    fields.add(
        Field.derived(
            Focus.item(Focus.COMPONENTS, row.component()),
            "Component",
            "Components are added under Components.",
            Component::label));
    fields.add(
        new Field(
            row.focus().place().in(Offer.SUPPLIER.key()),
            Field.Look.of(
                Field.Kind.TEXT, "Supplier", "Its name or id. A new name adds a supplier."),
            project -> row.focus().read(project).map(offer -> nameOf(project, offer)).orElse(""),
            (project, typed) -> withSupplier(project, row, typed)));
    terms.forEach(term -> fields.add(term(row, term)));
    return fields;
  }

  /** The project with this supplier's offer for this component, both as the user names them. */
  Project withOffer(Project project, String component, String supplier) {
    if (supplier.isBlank()) {
      throw new Refusal(
          "A row for " + Words.quoted(component) + " names no supplier. Fill in its second cell.");
    }
    Row row = rowOf(project, component, supplier);
    return row.focus().read(project).isPresent() ? project : withSupplier(project, row, supplier);
  }

  /** The row of this supplier's offer for this component, or else the component's blank row. */
  static Row rowOf(Project project, String component, String supplier) {
    List<Component> components = project.components();
    int index =
        indexOf(components, component, Component::label, Component::id)
            .orElseThrow(() -> unknown(components, component));
    List<String> offered = components.get(index).offers().stream().map(Offer::supplier).toList();
    return new Row(
        index,
        idOf(project, supplier)
            .filter(offered::contains)
            .map(offered::indexOf)
            .orElse(offered.size()));
  }

  Project without(Project project, List<Row> rows) {
    Project smaller = project;
    for (Row row : rows.stream().sorted(Comparator.comparingInt(Row::offer).reversed()).toList()) {
      smaller = row.offers().change(smaller, all -> Lists.without(all, List.of(row.offer())));
    }
    return afterWithdrawing(project, smaller, rows);
  }

  private static Field term(Row row, Descriptor<Offer> term) {
    Field field =
        Fields.of(row.focus(), term).labelled(SHORT_LABELS.getOrDefault(term, term.label()));
    return field.writing(
        (project, typed) -> {
          if (row.focus().read(project).isEmpty()) {
            throw new Refusal("This row has no supplier yet. Name one, then type this again.");
          }
          return field.writer().apply(project, typed);
        });
  }

  private Project withSupplier(Project project, Row row, String typed) {
    String name = typed.strip();
    if (name.isEmpty()) {
      throw new Refusal("An offer needs a supplier. Name one, or use Delete to remove the row.");
    }
    Optional<String> known = idOf(project, name);
    String id =
        known.orElseGet(() -> new Ids(project.suppliers().stream().map(Supplier::id)).claim(name));
    Component component = project.components().get(row.component());
    if (row.focus().read(project).filter(offer -> offer.supplier().equals(id)).isEmpty()
        && component.offerFrom(id).isPresent()) {
      throw new Refusal(
          "%s already has an offer for %s. Change that row, or name another supplier."
              .formatted(project.supplierLabel(id), component.label()));
    }
    Project listed = project;
    if (known.isEmpty()) {
      listed = project.withSuppliers(Lists.plus(project.suppliers(), new Supplier(id, "")));
      status.accept("Added " + Words.quoted(name) + " to the suppliers");
    }
    return row.offer() >= component.offers().size()
        ? row.offers().change(listed, all -> Lists.plus(all, Offer.from(id)))
        : afterWithdrawing(
            project, row.focus().change(listed, offer -> offer.withSupplier(id)), List.of(row));
  }

  /** Takes along what depended on the offers that were in these rows, and says so. */
  private Project afterWithdrawing(Project before, Project after, List<Row> rows) {
    Set<List<String>> gone = new HashSet<>();
    for (Row row : rows) {
      Component component = after.components().get(row.component());
      row.focus()
          .read(before)
          .filter(offer -> component.offerFrom(offer.supplier()).isEmpty())
          .ifPresent(offer -> gone.add(List.of(component.id(), offer.supplier())));
    }
    Project tidied =
        References.withoutOffers(
            after, (component, supplier) -> gone.contains(List.of(component, supplier)));
    List<String> losses = Losses.of(after, tidied, false);
    if (!losses.isEmpty()) {
      status.accept(
          "Withdrawing the offer also removed "
              + Words.all(losses, losses.size())
              + ". Undo brings it back");
    }
    return tidied;
  }

  /** Two suppliers of one name are told apart by their ids. */
  private static String nameOf(Project project, Offer offer) {
    String label = project.supplierLabel(offer.supplier());
    return idOf(project, label).equals(Optional.of(offer.supplier())) ? label : offer.supplier();
  }

  private static Optional<String> idOf(Project project, String name) {
    return indexOf(project.suppliers(), name, Supplier::label, Supplier::id)
        .map(index -> project.suppliers().get(index).id());
  }

  /** The first with exactly this id or, failing that, with this label or id in any case. */
  private static <T> Optional<Integer> indexOf(
      List<T> all, String typed, Function<T, String> label, Function<T, String> id) {
    String name = typed.strip();
    return IntStream.concat(
            IntStream.range(0, all.size()).filter(i -> id.apply(all.get(i)).equals(name)),
            IntStream.range(0, all.size())
                .filter(
                    i ->
                        label.apply(all.get(i)).equalsIgnoreCase(name)
                            || id.apply(all.get(i)).equalsIgnoreCase(name)))
        .boxed()
        .findFirst();
  }

  private static Refusal unknown(List<Component> components, String name) {
    return new Refusal(
        "There is no component called %s. Add it under Components%s. For a block with headers, use Spreadsheet › Import from the Clipboard."
            .formatted(
                Words.quoted(name),
                Words.nearest(name, components.stream().map(Component::label).toList())
                    .map(near -> ", or use another such as " + Words.quoted(near))
                    .orElse("")));
  }
}
