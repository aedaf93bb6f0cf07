package org.sustain.ui.suppliers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.sustain.editing.Ids;
import org.sustain.editing.Lists;
import org.sustain.editing.References;
import org.sustain.project.Descriptor;
import org.sustain.project.Offer;
import org.sustain.project.Place;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.text.Figures;
import org.sustain.ui.editing.Deletion;
import org.sustain.ui.editing.Field;
import org.sustain.ui.editing.Fields;
import org.sustain.ui.editing.Focus;
import org.sustain.ui.editing.GridModel;
import org.sustain.ui.session.Document;
import org.sustain.ui.session.Workspace;
import org.sustain.ui.suppliers.OfferRows.Row;

/** The offers, a row for each, and the suppliers who make them. */
final class SuppliersViewModel implements GridModel.KeyedRows {
  private static final Focus<List<Supplier>> SUPPLIERS = Focus.PROJECT.in(Project.SUPPLIERS);

  private final Workspace workspace;
  private final Document document;
  private final GridModel suppliers;
  private final GridModel offers;
  private final OfferRows cells;
  private List<Descriptor<Offer>> terms = List.of();

  /** The blank row last asked for. It is no part of the project until it names a supplier. */
  private Optional<Row> blank = Optional.empty();

  private List<Row> rows = List.of();
  private @Nullable Project listed;

  SuppliersViewModel(Workspace workspace) {
    this.workspace = workspace;
    this.document = workspace.document();
    suppliers =
        new GridModel(
            document,
            GridModel.columns(SuppliersViewModel::identity),
            project -> project.suppliers().size(),
            Optional.of(SuppliersViewModel::withNew));
    cells = new OfferRows(workspace.services().status()::set);
    terms = termsInUse();
    offers =
        new GridModel(document, offerColumns(), project -> rows(project).size(), Optional.empty());
    offers.keyRows(this);
    document.onChange(
        () -> {
          terms = termsInUse();
          offers.showIfOther(offerColumns());
        });
  }

  GridModel suppliers() {
    return suppliers;
  }

  GridModel offers() {
    return offers;
  }

  int addSupplier() {
    document.edit("add supplier", SuppliersViewModel::withNew);
    return document.project().suppliers().size() - 1;
  }

  void deleteSuppliers(List<Integer> indices) {
    List<String> names =
        indices.stream().map(index -> document.project().suppliers().get(index).label()).toList();
    Deletion.confirmAndApply(
        workspace, names, project -> References.deleteSuppliers(project, indices), true);
  }

  /** Opens a blank row for the component of this row, and gives the blank row's place. */
  Place addOffer(int beside) {
    document.commitTyping();
    int component = row(beside).component();
    Row added = new Row(component, document.project().components().get(component).offers().size());
    showBlank(Optional.of(added));
    return added.focus().place().in(Offer.SUPPLIER.key());
  }

  /** The row of the offer at this place, or else the first row of its component. */
  int rowAt(Place place) {
    int component = place.index(1).orElse(0);
    List<Row> all = rows(document.project());
    int exact = all.indexOf(new Row(component, place.index(3).orElse(0)));
    return exact >= 0 ? exact : all.indexOf(new Row(component, 0));
  }

  @Override
  public void remove(List<Integer> indices) {
    document.commitTyping();
    List<Row> gone = indices.stream().filter(i -> i < rows.size()).map(this::row).toList();
    // Refused text is kept by its place, which the next offer is about to take.
    Project smaller = cells.without(document.project(), gone);
    showBlank(Optional.empty());
    document.enter(
        "delete " + Figures.count(gone.size(), "offer"),
        smaller,
        gone.stream().flatMap(row -> cells.fields(row, terms).stream()).map(Field::place).toList(),
        List.of());
  }

  @Override
  public Project withRow(Project project, List<String> line) {
    return cells.withOffer(project, line.get(0), line.size() > 1 ? line.get(1) : "");
  }

  @Override
  public List<Field> fieldsOf(Project project, List<String> line) {
    return cells.fields(OfferRows.rowOf(project, line.get(0), line.get(1)), terms);
  }

  private void showBlank(Optional<Row> row) {
    blank = row;
    listed = null;
    offers.arrange();
    offers.refresh();
  }

  /** Each component's offers in turn. One with none has a blank row, so that it is not missed. */
  private List<Row> rows(Project project) {
    if (!project.equals(listed)) {
      listed = project;
      rows = new ArrayList<>();
      for (int component = 0; component < project.components().size(); component++) {
        int count = project.components().get(component).offers().size();
        boolean open = count == 0 || blank.equals(Optional.of(new Row(component, count)));
        for (int offer = 0; offer < count + (open ? 1 : 0); offer++) {
          rows.add(new Row(component, offer));
        }
      }
    }
    return rows;
  }

  private Row row(int index) {
    List<Row> all = rows(document.project());
    return index < all.size() ? all.get(index) : new Row(document.project().components().size(), 0);
  }

  private List<Descriptor<Offer>> termsInUse() {
    return Fields.inUse(
            document.project(),
            Offer.FIELDS,
            project -> project.components().stream().flatMap(part -> part.offers().stream()))
        .stream()
        .filter(term -> !term.equals(Offer.SUPPLIER))
        .toList();
  }

  private List<GridModel.Heading> offerColumns() {
    List<Descriptor<Offer>> shown = terms;
    return GridModel.columns(index -> cells.fields(row(index), shown));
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
