package org.sustain.project;

import java.util.List;
import java.util.Optional;

/**
 * A kind of part. It may be fitted at any number of positions. The name may be empty.
 *
 * @param source where its life and conditions came from, in words; may be empty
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
    String source) {

  public Component {
    conditions = List.copyOf(conditions);
    offers = List.copyOf(offers);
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
        "");
  }

  public String label() {
    return name.isBlank() ? id : name;
  }

  public Optional<Offer> offerFrom(String supplier) {
    return offers.stream().filter(offer -> offer.supplier().equals(supplier)).findFirst();
  }

  public Component withId(String value) {
    return new Component(
        value, name, life, conditions, triggers, maintenance, costs, offers, source);
  }

  public Component withName(String value) {
    return new Component(id, value, life, conditions, triggers, maintenance, costs, offers, source);
  }

  public Component withLife(Life value) {
    return new Component(id, name, value, conditions, triggers, maintenance, costs, offers, source);
  }

  public Component withConditions(List<Condition> value) {
    return new Component(id, name, life, value, triggers, maintenance, costs, offers, source);
  }

  public Component withTriggers(TriggerSettings value) {
    return new Component(id, name, life, conditions, value, maintenance, costs, offers, source);
  }

  public Component withMaintenance(Maintenance value) {
    return new Component(id, name, life, conditions, triggers, value, costs, offers, source);
  }

  public Component withCosts(Costs value) {
    return new Component(id, name, life, conditions, triggers, maintenance, value, offers, source);
  }

  public Component withOffers(List<Offer> value) {
    return new Component(id, name, life, conditions, triggers, maintenance, costs, value, source);
  }

  public Component withSource(String value) {
    return new Component(id, name, life, conditions, triggers, maintenance, costs, offers, value);
  }
}
