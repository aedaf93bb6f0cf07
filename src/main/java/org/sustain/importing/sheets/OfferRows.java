package org.sustain.importing.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.sustain.project.Component;
import org.sustain.project.Life;
import org.sustain.project.Limits;
import org.sustain.project.Offer;
import org.sustain.project.Project;
import org.sustain.project.Supplier;
import org.sustain.project.Validation;
import org.sustain.text.Words;

/**
 * Reads and writes offers as rows of a table. A row with only a supplier is a supplier with no
 * offers.
 */
final class OfferRows {
  static final String SUPPLIER_WORDS =
      "supplier id,vendor id,supplier code,vendor code,vendor,seller";

  private static final SheetField COMPONENT =
      SheetField.id(
          "component",
          "Component",
          "The id of the component on offer.",
          ComponentRows.ID_WORDS + ",id,component name");
  static final SheetField SUPPLIER =
      SheetField.id(
          "supplier",
          "Supplier",
          "The supplier's id or name. One that the project lacks is added.",
          SUPPLIER_WORDS);
  private static final FieldColumns<Offer> TERMS =
      FieldColumns.of(
          Offer.FIELDS.fields(),
          Map.of(
              "price", "unit price,quoted price,quote,net price,purchase price,unit cost,cost",
              "leadTime", "mean lead time,average lead time,delivery time,lead,quoted lead time",
              "leadTimeDeviation",
                  "lead time sd,lead time std,lead time std dev,lead time standard deviation",
              "beta", "β,effect,supplier beta",
              "standardError", ConditionRows.ERROR_WORDS,
              "minimumOrder",
                  "moq,min order,minimum order quantity,minimum order qty,min order qty,"
                      + "min order quantity,min qty,minimum quantity,lot size,pack size"));
  static final SheetField MINIMUM_ORDER = TERMS.field(Offer.MINIMUM_ORDER);

  static final SheetField SUPPLIER_NAME =
      SheetField.text(
          "supplierName",
          "Supplier name",
          "What the supplier is called in results.",
          "vendor name");
  static final List<SheetField> FIELDS =
      Stream.of(
              List.of(COMPONENT, SUPPLIER, SUPPLIER_NAME),
              TERMS.fields(),
              List.of(QuotedLives.MEAN_LIFE, QuotedLives.PART_NAME))
          .flatMap(List::stream)
          .toList();

  private static final Pattern NO_BID =
      Pattern.compile(
          "(?iu)(no[ -]?(bid|quote|offer)|not (quoted|offered|bidding)|did not"
              + " (bid|quote)|declined?|regrets?|n/?[bq]|kein angebot)\\b.*");
  private static final int MOST_NAMED = 8;

  private final MappedRows rows;
  private final ImportDraft draft;
  private final IdFinder components;
  private final IdFinder suppliers;
  private final QuotedLives lives;
  private final Map<List<String>, Integer> seen = new HashMap<>();
  private final Map<String, MappedRows.Entry> namedIn = new HashMap<>();

  private OfferRows(MappedRows rows, ImportDraft draft) {
    this.rows = rows;
    this.draft = draft;
    this.components = draft.componentFinder(true);
    this.suppliers = draft.supplierFinder();
    this.lives = new QuotedLives(rows, draft);
  }

  static List<Map<SheetField, Object>> of(Project project) {
    Map<String, String> names = new LinkedHashMap<>();
    project.suppliers().forEach(supplier -> names.put(supplier.id(), supplier.name()));
    Map<String, String> idle = new LinkedHashMap<>(names);
    List<Map<SheetField, Object>> rows = new ArrayList<>();
    for (Component component : project.components()) {
      for (Offer offer : component.offers()) {
        Map<SheetField, Object> row = new HashMap<>();
        row.put(COMPONENT, component.id());
        row.put(SUPPLIER, offer.supplier());
        row.put(SUPPLIER_NAME, names.getOrDefault(offer.supplier(), ""));
        TERMS.write(offer, row);
        rows.add(row);
        idle.remove(offer.supplier());
      }
    }
    idle.forEach((id, name) -> rows.add(Map.of(SUPPLIER, id, SUPPLIER_NAME, name)));
    return rows;
  }

  static void read(MappedRows rows, ImportDraft draft) {
    List<MappedRows.Entry> quotes = new ArrayList<>();
    List<String> declined = new ArrayList<>();
    for (MappedRows.Entry entry : rows.entries()) {
      if (TERMS.fields().stream().anyMatch(field -> NO_BID.matcher(entry.text(field)).matches())) {
        declined.add(Integer.toString(entry.rowNumber()));
      } else {
        quotes.add(entry);
      }
    }
    if (!declined.isEmpty()) {
      rows.note(
          "Left out, with no bid: %s %s."
              .formatted(declined.size() == 1 ? "row" : "rows", Words.all(declined, MOST_NAMED)));
    }
    OfferRows reader = new OfferRows(rows, draft);
    reader.lives.addNewParts(quotes, COMPONENT, reader.components);
    quotes.forEach(reader::read);
  }

  private void read(MappedRows.Entry entry) {
    String supplier = supplier(entry);
    if (entry.text(COMPONENT).isEmpty()
        && TERMS.fields().stream().allMatch(field -> entry.text(field).isEmpty())) {
      return;
    }
    Optional<Component> owner = draft.owner(entry, COMPONENT, components);
    Optional<Offer> before = owner.flatMap(part -> part.offerFrom(supplier));
    Offer terms = TERMS.read(entry, before.orElseGet(() -> Offer.from(supplier)), before.isEmpty());
    if (owner.isEmpty() || supplier.isEmpty()) {
      return;
    }
    Offer after = lives.withBeta(entry, terms, owner.get(), TERMS.field(Offer.BETA));
    Integer earlier = seen.putIfAbsent(List.of(owner.get().id(), supplier), entry.rowNumber());
    if (earlier != null) {
      entry.refuse(
          SUPPLIER,
          "Row %d already has an offer from %s for this component. Keep one of the two."
              .formatted(earlier, Words.quoted(supplier)));
    }
    if (entry.isSound()) {
      checkTogether(entry, after);
    }
    // Stop adding offers past the limit. The project will be refused anyway, and copying ever
    // longer lists would be slow.
    if (entry.isSound() && owner.get().offers().size() <= Limits.OFFERS) {
      List<Offer> offers = new ArrayList<>(owner.get().offers());
      before.ifPresentOrElse(
          old -> offers.set(offers.indexOf(old), after), () -> offers.add(after));
      draft.put(owner.get().withOffers(offers));
      rows.tally(before, after);
    }
  }

  /** The id of the row's supplier, who is added or renamed as the row says. */
  private String supplier(MappedRows.Entry entry) {
    String typed = entry.id(SUPPLIER);
    if (typed.isEmpty()) {
      return typed;
    }
    String name = entry.name(SUPPLIER_NAME, "");
    // A supplier with a similar id but another name is another supplier.
    Optional<Supplier> known =
        suppliers
            .find(
                typed,
                other ->
                    name.isEmpty()
                        || draft
                            .supplier(other)
                            .filter(like -> like.label().equalsIgnoreCase(name))
                            .isPresent())
            .flatMap(draft::supplier);
    if (known.isEmpty() && name.isEmpty() && suppliers.isAmbiguous(typed)) {
      entry.refuse(
          SUPPLIER, "Several suppliers are called " + Words.quoted(typed) + ". Give the id.");
      return "";
    }
    String id = known.map(Supplier::id).orElse(typed);
    if (known.isEmpty()) {
      suppliers.add(id, "");
    }
    MappedRows.Entry first = name.isEmpty() ? null : namedIn.putIfAbsent(id, entry);
    if (first != null) {
      rows.joined(List.of(first, entry)).requireAgreement(SUPPLIER_NAME);
    } else if (known.isEmpty() || !name.isEmpty()) {
      draft.put(new Supplier(id, entry.name(SUPPLIER_NAME, known.map(Supplier::name).orElse(""))));
    }
    return id;
  }

  /** The rules between an offer's numbers, which {@link Validation} checks only in a project. */
  private static void checkTogether(MappedRows.Entry entry, Offer offer) {
    Project alone =
        Project.empty("", 1)
            .withSuppliers(List.of(new Supplier(offer.supplier(), "")))
            .withComponents(List.of(Component.of("part", Life.TYPICAL).withOffers(List.of(offer))));
    entry.refuseProblems(alone, FIELDS);
  }
}
