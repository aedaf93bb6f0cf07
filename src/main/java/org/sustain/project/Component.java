package org.sustain.project;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * A kind of part. It may be fitted at any number of positions. The name may be empty.
 *
 * @param source where its life and conditions came from, in words; may be empty
 * @param onHand the spares on the shelf at the start
 * @param wearSpread the standard deviation of the logarithm of a part's speed of wear
 * @param monitored whether work follows each part's readings instead of its use
 */
public record Component(
    String id,
    String name,
    Life life,
    List<Condition> conditions,
    TriggerSettings triggers,
    Maintenance maintenance,
    Costs costs,
    List<Offer> offers,
    String source,
    double onHand,
    double wearSpread,
    boolean monitored) {
  @Internal
  public static final TextField<Component> ID =
      About.named("id", "Id", "A short code, such as a part number. Imports match on it.")
          .required()
          .text(TextField.Kind.ID, Component::id);

  @Internal
  public static final TextField<Component> NAME =
      About.named("name", "Name", "What the pages and the plan call it.")
          .text(TextField.Kind.LINE, Component::name);

  @Internal
  public static final TextField<Component> SOURCE =
      About.named("source", "Source", "Where its life and conditions came from.")
          .text(TextField.Kind.PARAGRAPH, Component::source);

  @Internal
  public static final PartField<Component, Life> LIFE =
      About.named("weibull", "Life", "Its Weibull life.")
          .required()
          .part(Life.FIELDS, Access.component("life", Component::life));

  @Internal
  public static final ListField<Component, Condition> CONDITIONS =
      About.named("conditions", "Conditions", "The readings that drift as it wears.")
          .list(Condition.FIELDS, Limits.CONDITIONS, Component::conditions);

  @Internal
  public static final PartField<Component, TriggerSettings> TRIGGERS =
      About.named("triggers", "Triggers", "How its triggers are chosen.")
          .part(TriggerSettings.FIELDS, Component::triggers);

  @Internal
  public static final PartField<Component, Maintenance> MAINTENANCE =
      About.named("maintenance", "Job", "When its job falls due, and how long it takes.")
          .part(Maintenance.FIELDS, Component::maintenance);

  @Internal
  public static final PartField<Component, Costs> COSTS =
      About.named("costs", "Costs", "What keeping, losing and stocking it costs.")
          .part(Costs.FIELDS, Component::costs);

  @Internal
  public static final ListField<Component, Offer> OFFERS =
      About.named("offers", "Offers", "Each supplier's terms for it.")
          .list(Offer.FIELDS, Limits.OFFERS, Component::offers);

  public static final NumberField<Component> ON_HAND =
      NumberField.named(
              "onHand",
              "Spares on hand",
              Measure.PLAIN,
              Bounds.whole(0, Limits.STOCK),
              "How many are on the shelf at the start, for all units together.")
          .forOperations()
          .orElse(0, Component::onHand);
  public static final NumberField<Component> WEAR_SPREAD =
      NumberField.named(
              "wearSpread",
              "Wear spread",
              Measure.PLAIN,
              Bounds.between(0, 3),
              "How much parts differ in how fast their conditions drift: 0 if all wear alike, 0.3"
                  + " if about 30% either way is usual.")
          .forOperations()
          .orElse(0, Component::wearSpread);

  @Internal
  public static final FlagField<Component> MONITORED =
      About.named(
              "monitored",
              "Monitored",
              "Whether work follows each part's readings, so that one that wears fast is seen to"
                  + " sooner. Otherwise it follows the time in use.")
          .forOperations()
          .flag(false, Component::monitored);

  @Internal
  public static final Shape<Component> FIELDS =
      Shape.of(
              "component",
              of("", Life.TYPICAL),
              List.of(
                  ID,
                  NAME,
                  SOURCE,
                  LIFE,
                  CONDITIONS,
                  TRIGGERS,
                  MAINTENANCE,
                  COSTS,
                  OFFERS,
                  ON_HAND,
                  WEAR_SPREAD,
                  MONITORED))
          .called("", List.of(NAME, ID));

  public Component {
    conditions = List.copyOf(conditions);
    offers = List.copyOf(offers);
  }

  /** A component with no spares, whose parts all wear alike. */
  public Component(
      String id,
      String name,
      Life life,
      List<Condition> conditions,
      TriggerSettings triggers,
      Maintenance maintenance,
      Costs costs,
      List<Offer> offers,
      String source) {
    this(id, name, life, conditions, triggers, maintenance, costs, offers, source, 0, 0, false);
  }

  /** A component with nothing but its life. */
  public static Component of(String id, Life life) {
    return new Component(
        id,
        "",
        life,
        List.of(),
        TriggerSettings.DEFAULT,
        Maintenance.NONE,
        Costs.NONE,
        List.of(),
        "",
        0,
        0,
        false);
  }

  public String label() {
    return name.isBlank() ? id : name;
  }

  public Optional<Offer> offerFrom(String supplier) {
    return offers.stream().filter(offer -> offer.supplier().equals(supplier)).findFirst();
  }

  /** One planned replacement without the part: as given, or less the median price. */
  public OptionalDouble fittingCost() {
    return givenOr(costs.fitting(), costs.replacement(), -1);
  }

  /** One failure without the part: as given, or less the median price. */
  public OptionalDouble breakdownCost() {
    return givenOr(costs.breakdown(), costs.failure(), -1);
  }

  /** One planned replacement with the part: as given, or the fitting and the median price. */
  public OptionalDouble replacementCost() {
    return givenOr(costs.replacement(), costs.fitting(), 1);
  }

  /** One failure with the part: as given, or the breakdown and the median price. */
  public OptionalDouble failureCost() {
    return givenOr(costs.failure(), costs.breakdown(), 1);
  }

  private OptionalDouble givenOr(OptionalDouble given, OptionalDouble other, int parts) {
    return given.isPresent() || other.isEmpty()
        ? given
        : OptionalDouble.of(Math.max(0, other.getAsDouble() + parts * medianPrice()));
  }

  /** Of the offers that have a price; 0 if none has. */
  private double medianPrice() {
    double[] prices =
        offers.stream().flatMapToDouble(offer -> offer.price().stream()).sorted().toArray();
    return prices.length == 0
        ? 0
        : (prices[(prices.length - 1) / 2] + prices[prices.length / 2]) / 2;
  }

  public Component withId(String value) {
    return Copy.with(this, "id", value);
  }

  public Component withName(String value) {
    return Copy.with(this, "name", value);
  }

  public Component withLife(Life value) {
    return Copy.with(this, "life", value);
  }

  public Component withConditions(List<Condition> value) {
    return Copy.with(this, "conditions", value);
  }

  public Component withTriggers(TriggerSettings value) {
    return Copy.with(this, "triggers", value);
  }

  public Component withMaintenance(Maintenance value) {
    return Copy.with(this, "maintenance", value);
  }

  public Component withCosts(Costs value) {
    return Copy.with(this, "costs", value);
  }

  public Component withOffers(List<Offer> value) {
    return Copy.with(this, "offers", value);
  }

  public Component withSource(String value) {
    return Copy.with(this, "source", value);
  }
}
