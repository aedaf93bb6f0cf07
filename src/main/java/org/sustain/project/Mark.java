package org.sustain.project;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.sustain.project.Units.Measure;
import org.sustain.text.Internal;

/**
 * Says where one number came from: records, a default or the user. It keeps a copy of the number,
 * so that a later edit can be noticed without any editor's help: see {@link Marks}.
 *
 * @param component empty for a number of the project's own
 * @param supplier empty unless the number is in an offer
 * @param field the keys that lead to it from its owner, such as "costs.holding"
 */
@Internal
public record Mark(String component, String supplier, String field, double value, Origin origin) {
  static final Shape<Mark> FIELDS =
      Shape.of(
          "mark",
          new Mark("", "", "", 0, Origin.ASSUMED),
          List.of(
              About.named("component", "Component", "The id of the component that has the value.")
                  .text(TextField.Kind.REFERENCE, Mark::component),
              About.named("supplier", "Supplier", "The id of the supplier whose offer has it.")
                  .text(TextField.Kind.REFERENCE, Mark::supplier),
              About.named("field", "Field", "The keys that lead to it, such as costs.holding.")
                  .required()
                  .text(TextField.Kind.REFERENCE, Mark::field),
              NumberField.named(
                      "value",
                      "Value",
                      Measure.PLAIN,
                      Bounds.ANY,
                      "The value as it was marked. Any other counts as typed.")
                  .required(Mark::value),
              About.named("origin", "Origin", "Where it came from.")
                  .alwaysSaved()
                  .choice(Origin.ASSUMED, Mark::origin, Origin::label)));

  /** Marks a number that the project has, such as {@link Operations#CREWS}. */
  public static Mark of(Project project, NumberField<?> field, Origin origin) {
    return of("", "", Paths.PROJECT, project, field, origin);
  }

  /** Marks a number that the component has, such as {@link Costs#HOLDING}. */
  public static Mark of(Component component, NumberField<?> field, Origin origin) {
    return of(component.id(), "", Paths.COMPONENT, component, field, origin);
  }

  /** Marks a number that one of the component's offers has. */
  public static Mark of(Component component, Offer offer, NumberField<Offer> field, Origin origin) {
    return of(component.id(), offer.supplier(), Paths.OFFER, offer, field, origin);
  }

  private static <T> Mark of(
      String component,
      String supplier,
      Map<String, NumberField<T>> paths,
      T owner,
      NumberField<?> field,
      Origin origin) {
    Map.Entry<String, NumberField<T>> path =
        paths.entrySet().stream()
            .filter(each -> each.getValue().about().equals(field.about()))
            .findFirst()
            .orElseThrow(() -> new IllegalArgumentException(field.key() + " is not there"));
    return new Mark(
        component, supplier, path.getKey(), path.getValue().get(owner).orElseThrow(), origin);
  }

  /** Its number's descriptor; nothing if a file names a field that there is not. */
  public Optional<NumberField<?>> descriptor() {
    return Optional.ofNullable(
        (component.isEmpty() ? Paths.PROJECT : supplier.isEmpty() ? Paths.COMPONENT : Paths.OFFER)
            .get(field));
  }

  /** The project with another value in this number's place. */
  public Project set(Project project, double other) {
    if (component.isEmpty()) {
      return set(Paths.PROJECT, project, other);
    }
    return project.withComponent(
        component,
        part ->
            supplier.isEmpty()
                ? set(Paths.COMPONENT, part, other)
                : part.withOffers(
                    part.offers().stream()
                        .map(
                            offer ->
                                offer.supplier().equals(supplier)
                                    ? set(Paths.OFFER, offer, other)
                                    : offer)
                        .toList()));
  }

  private <T> T set(Map<String, NumberField<T>> paths, T owner, double other) {
    NumberField<T> number = paths.get(field);
    return number == null ? owner : number.set(owner, other);
  }

  <T> OptionalDouble get(Map<String, NumberField<T>> paths, T owner) {
    NumberField<T> number = paths.get(field);
    return number == null ? OptionalDouble.empty() : number.get(owner);
  }

  public Mark withComponent(String id) {
    return Copy.with(this, "component", id);
  }

  public Mark withSupplier(String id) {
    return Copy.with(this, "supplier", id);
  }

  public Mark withOrigin(Origin other) {
    return Copy.with(this, "origin", other);
  }

  /**
   * The number fields of each kind of owner, by path. They are in a class of their own to break a
   * cycle of initialisation: a project's fields include a mark's.
   */
  static final class Paths {
    static final Map<String, NumberField<Project>> PROJECT = in(Project.FIELDS);
    static final Map<String, NumberField<Component>> COMPONENT = in(Component.FIELDS);
    static final Map<String, NumberField<Offer>> OFFER = in(Offer.FIELDS);

    private Paths() {}

    private static <T> Map<String, NumberField<T>> in(Shape<T> shape) {
      Map<String, NumberField<T>> paths = new LinkedHashMap<>();
      for (Descriptor<T> field : shape.fields()) {
        if (field instanceof NumberField<T> number) {
          paths.put(number.key(), number);
        } else if (field instanceof PartField<T, ?> part) {
          add(part, paths);
        }
      }
      return paths;
    }

    private static <T, P> void add(PartField<T, P> part, Map<String, NumberField<T>> paths) {
      in(part.shape())
          .forEach(
              (path, number) ->
                  paths.put(
                      part.key() + "." + path,
                      number.within(
                          owner -> part.get(owner).orElse(part.shape().blank()),
                          (owner, value) -> part.set(owner, Optional.of(value)))));
    }
  }
}
