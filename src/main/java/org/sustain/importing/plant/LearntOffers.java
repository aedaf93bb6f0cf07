package org.sustain.importing.plant;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.project.Component;
import org.sustain.project.Limits;
import org.sustain.project.Mark;
import org.sustain.project.Offer;
import org.sustain.text.Figures;

/** Makes offers of one part number's quotes, with defaults for a missing price or lead time. */
final class LearntOffers {
  private static final String ANY_SUPPLIER = "Present supplier";
  private static final double USUAL_PRICE = 1_000;
  private static final double USUAL_LEAD_DAYS = 28;

  private final Part part;
  private final Component component;
  private final ImportContext context;
  private final UnitConverter converter;
  private final Names<String> suppliers;
  private final List<Offer> offers;
  private final Offer present;

  /**
   * Reads the quotes, and records each default that it takes.
   *
   * @param plannedCost the average cost of a planned renewal, which a missing price is guessed from
   */
  LearntOffers(
      Part part,
      Component component,
      ImportContext context,
      Names<String> suppliers,
      OptionalDouble plannedCost) {
    this.part = part;
    this.component = component;
    this.context = context;
    this.suppliers = suppliers;
    converter = context.converter;

    OptionalDouble quoted =
        ImportContext.median(part.quotes.stream().flatMapToDouble(quote -> price(quote).stream()));
    Figure usual =
        quoted.isPresent()
            ? new Figure(
                quoted.getAsDouble(), "A quote with no price takes the median of the others")
            : plannedCost.isPresent()
                ? new Figure(
                    Figures.rounded(plannedCost.getAsDouble() / 2, 2),
                    "With no quote, the price is half the cost of a planned renewal")
                : new Figure(
                    USUAL_PRICE,
                    "With no quote, the price is " + converter.units().money(USUAL_PRICE));
    Map<String, Part.Quote> bySupplier = new LinkedHashMap<>();
    for (Part.Quote quote : part.quotes) {
      if (quote.price().isPresent() && price(quote).isEmpty()) {
        leaveOut(quote, converter.noRate(quote.price().get().currency()));
      } else if (bySupplier.size() == Limits.OFFERS) {
        leaveOut(quote, "The part has as many offers as Sustain takes.");
      } else if (bySupplier.putIfAbsent(supplier(quote.supplier()), quote) != null) {
        leaveOut(quote, "An earlier row has this supplier's quote for the part.");
      }
    }
    if (bySupplier.isEmpty()) {
      bySupplier.put(
          supplier(""),
          new Part.Quote(
              "", Optional.empty(), Optional.empty(), 1, false, new Unmatched("", 0, "", "")));
    }
    offers =
        bySupplier.entrySet().stream()
            .map(each -> offer(each.getKey(), each.getValue(), usual))
            .toList();
    List<Offer> preferred =
        offers.stream()
            .filter(offer -> requireNonNull(bySupplier.get(offer.supplier())).preferred())
            .toList();
    present =
        Collections.min(
            preferred.isEmpty() ? offers : preferred,
            Comparator.comparingDouble(offer -> offer.price().orElseThrow()));
    if (preferred.isEmpty() && offers.size() > 1) {
      context.assume("Today's supplier is taken to be the cheapest", part.id);
    }
  }

  List<Offer> all() {
    return offers;
  }

  /**
   * The offer that the part is bought on today: the cheapest, among the preferred ones if any are.
   */
  Offer present() {
    return present;
  }

  private Offer offer(String supplier, Part.Quote quote, Figure usualPrice) {
    Figure price = Figure.or(price(quote), usualPrice.value(), usualPrice.assumption());
    Figure lead =
        Figure.or(
            quote.leadTime().stream().mapToDouble(converter::onCalendar).findFirst(),
            converter.days(USUAL_LEAD_DAYS),
            "A lead time that is not given is 4 weeks");
    Offer offer =
        Offer.MINIMUM_ORDER.set(
            Offer.LEAD_TIME.set(Offer.PRICE.set(Offer.from(supplier), price.value()), lead.value()),
            quote.minimumOrder());
    context.marks.add(
        Mark.of(component, offer, Offer.PRICE, context.origin(price.assumption(), part)));
    context.marks.add(
        Mark.of(component, offer, Offer.LEAD_TIME, context.origin(lead.assumption(), part)));
    return offer;
  }

  private OptionalDouble price(Part.Quote quote) {
    return quote.price().stream()
        .mapToDouble(amount -> converter.money(amount.value(), amount.currency()))
        .filter(Double::isFinite)
        .findFirst();
  }

  private String supplier(String name) {
    return suppliers.add(name.isEmpty() ? ANY_SUPPLIER : name, same -> same);
  }

  private void leaveOut(Part.Quote quote, String reason) {
    context.unmatched.add(
        new Unmatched(quote.row().table(), quote.row().row(), quote.row().value(), reason));
  }
}
