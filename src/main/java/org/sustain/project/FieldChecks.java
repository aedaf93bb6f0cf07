package org.sustain.project;

import java.util.List;
import java.util.Locale;

/** Walks a record's descriptors, and checks what they say: ranges, lengths and limits. */
final class FieldChecks<T> implements Descriptor.Visitor<T, Boolean> {
  /** What descriptors cannot say. */
  interface Rules {
    /** Sees each record before its fields are checked. */
    void record(Place place, Object record);

    void irregular(Place place, Object value);
  }

  private final Findings findings;
  private final Rules rules;
  private final Place place;
  private final T owner;

  private FieldChecks(Findings findings, Rules rules, Place place, T owner) {
    this.findings = findings;
    this.rules = rules;
    this.place = place;
    this.owner = owner;
  }

  /**
   * Checks each field in turn. It stops at a list that is past its size limit, since later fields
   * may refer to that list.
   */
  static <T> void check(Findings findings, Rules rules, Place place, T owner, Shape<T> shape) {
    rules.record(place, owner);
    FieldChecks<T> checks = new FieldChecks<>(findings, rules, place, owner);
    for (Descriptor<T> field : shape.fields()) {
      if (!field.accept(checks)) {
        return;
      }
    }
  }

  @Override
  public Boolean number(NumberField<T> field) {
    findings.number(place, owner, field);
    return true;
  }

  @Override
  public Boolean flag(FlagField<T> field) {
    return true;
  }

  @Override
  public <E extends Enum<E>> Boolean choice(ChoiceField<T, E> field) {
    return true;
  }

  @Override
  public Boolean text(TextField<T> field) {
    if (field.kind() == TextField.Kind.LINE) {
      findings.text(
          place.in(field.key()), "The " + field.label().toLowerCase(Locale.ROOT), field.get(owner));
    }
    return true;
  }

  @Override
  public Boolean date(DateField<T> field) {
    field.get(owner).ifPresent(day -> findings.date(place.in(field.key()), field.label(), day));
    return true;
  }

  @Override
  public Boolean when(WhenField<T> field) {
    findings.number(place, field.get(owner), field.time());
    field
        .get(owner)
        .day()
        .ifPresent(day -> findings.date(place.in(field.key()), field.label(), day));
    return true;
  }

  @Override
  public <P> Boolean part(PartField<T, P> field) {
    field
        .get(owner)
        .ifPresent(part -> check(findings, rules, place.in(field.key()), part, field.shape()));
    return true;
  }

  @Override
  public <I> Boolean list(ListField<T, I> field) {
    List<I> items = field.get(owner);
    Place list = place.in(field.key());
    if (!findings.atMost(list, items.size(), field.limit(), field.key())) {
      return false;
    }
    for (int i = 0; i < items.size(); i++) {
      I item = items.get(i);
      check(findings, rules, list.at(i).about(field.shape().subject(item, i)), item, field.shape());
    }
    return true;
  }

  @Override
  public <I> Boolean map(MapField<T, I> field) {
    field
        .get(owner)
        .forEach(
            (id, item) -> check(findings, rules, field.placeOf(place, id), item, field.shape()));
    return true;
  }

  @Override
  public <V> Boolean irregular(IrregularField<T, V> field) {
    rules.irregular(place.in(field.key()), field.get(owner));
    return true;
  }
}
