package org.sustain.planning;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.sustain.logbook.Logbook;
import org.sustain.logbook.Status;
import org.sustain.logbook.Timeline;
import org.sustain.operations.Item;
import org.sustain.operations.Line;
import org.sustain.operations.Model;
import org.sustain.operations.Operation;
import org.sustain.project.Block;
import org.sustain.project.Component;
import org.sustain.project.Condition;
import org.sustain.project.Costs;
import org.sustain.project.Maintenance;
import org.sustain.project.NumberField;
import org.sustain.project.Offer;
import org.sustain.project.Operations;
import org.sustain.project.Place;
import org.sustain.project.Position;
import org.sustain.project.Problem;
import org.sustain.project.Project;
import org.sustain.project.SchedulingSettings;
import org.sustain.project.Unit;
import org.sustain.reliability.Covariate;
import org.sustain.text.Words;

/**
 * Builds the {@link OperationSetup} of a valid project. A missing input counts as 0, and is listed
 * as an assumption.
 */
final class OperationSetupBuilder {
  private static final Item.Source AT_HAND = new Item.Source(0, 0, 0, 0, 1);

  /** Keeps a wild reading from overflowing the hazard. */
  private static final double LARGEST_EFFECT = 80;

  private final Project project;
  private final Status status;
  private final RequiredInputs needs = new RequiredInputs("the plan");
  private final List<Component> components = new ArrayList<>();

  /** By the label of a missing input, the components that lack it. */
  private final Map<String, Set<String>> gaps = new LinkedHashMap<>();

  private final List<String> unsupplied = new ArrayList<>();

  private OperationSetupBuilder(Project project) {
    this.project = project;
    status = Logbook.status(project);
  }

  /**
   * Builds the setup.
   *
   * @param models makes a model of the operation, or finds the one already made
   * @throws org.sustain.project.MissingInputs if no component has a duration or an offer
   */
  static OperationSetup build(Project project, Function<Operation, Model> models) {
    return new OperationSetupBuilder(project).build(models);
  }

  private OperationSetup build(Function<Operation, Model> models) {
    Operations rules = project.operations().orElseThrow();
    Map<String, Item> items = needs.eachFitted(project, this::item);

    double setup = rate(SchedulingSettings.SETUP_PENALTY);
    double downtime = rate(SchedulingSettings.DOWNTIME_PENALTY);
    if (components.stream()
        .allMatch(part -> part.offers().isEmpty() && part.maintenance().duration().isEmpty())) {
      throw needs.refusal();
    }
    Map<String, Integer> indices = new HashMap<>();
    components.forEach(component -> indices.put(component.id(), indices.size()));
    List<Position> positions = status.units().get(0).positions();
    Timeline timeline = Timeline.of(project);
    List<Integer> fitted =
        positions.stream().map(at -> requireNonNull(indices.get(at.component()))).toList();
    Operation operation =
        new Operation(
            rules.period().orElse(project.horizon()),
            List.copyOf(items.values()),
            fitted,
            layout(project.diagram(), IntStream.range(0, positions.size()).iterator()),
            status.units().stream().map(unit -> parts(unit, fitted)).toList(),
            (int) rules.crews().orElse(Integer.MAX_VALUE),
            timeline.outages(),
            timeline.blackouts(),
            setup,
            downtime);
    List<Problem> lacking = needs.lacking();
    return new OperationSetup(
        project,
        models.apply(operation),
        List.copyOf(components),
        positions,
        project.fleet().stream().map(Unit::name).toList(),
        lacking,
        assumptions(),
        status);
  }

  private List<String> assumptions() {
    List<String> sentences = new ArrayList<>();
    if (!unsupplied.isEmpty()) {
      sentences.add(
          "No offer is given for "
              + Words.all(unsupplied, 3)
              + ", so a spare is taken to be always at hand, and no order is planned.");
    }
    List<String> zeros = new ArrayList<>();
    gaps.forEach(
        (label, subjects) ->
            zeros.add(
                subjects.isEmpty()
                    ? label
                    : label + " for " + Words.all(List.copyOf(subjects), 3)));
    if (!zeros.isEmpty()) {
      sentences.add("These are not given, and count as 0: " + String.join("; ", zeros) + ".");
    }
    status.agesNote().ifPresent(sentences::add);
    status.doubtsNote().ifPresent(sentences::add);
    List<String> late =
        components.stream()
            .filter(
                part ->
                    status.stockOf(part.id()).orders().stream()
                        .anyMatch(order -> order.isLate(project.calendar().planStart())))
            .map(Component::label)
            .toList();
    if (!late.isEmpty()) {
      sentences.add(
          "A delivery of "
              + Words.all(late, 3)
              + " is late, and is taken to come tomorrow. Log it, or correct the date that it is"
              + " expected.");
    }
    return sentences;
  }

  private Item item(Place place, Component component) {
    components.add(component);
    Maintenance work = component.maintenance();
    double duration =
        given(place.in("maintenance"), component, Maintenance.DURATION, work.duration());
    List<Item.Source> sources = new ArrayList<>();
    for (Offer offer : component.offers()) {
      Place at = place.in("offers").at(sources.size()).about("offer from " + offer.supplier());
      sources.add(
          new Item.Source(
              given(at, component, Offer.PRICE, offer.price()),
              given(at, component, Offer.LEAD_TIME, offer.leadTime()),
              offer.leadTimeDeviation(),
              offer.beta(),
              (int) offer.minimumOrder()));
    }
    if (sources.isEmpty()) {
      needs.lack(place.in("offers"), "No offer is given, and the plan needs at least one.");
      unsupplied.add(component.label());
    }
    return new Item(
        TriggerSolver.part(component, 0),
        component.wearSpread(),
        component.monitored(),
        new Item.Work(
            duration,
            work.repairDuration().orElse(duration),
            work.online(),
            work.lifeLimit().orElse(Line.NEVER)),
        charges(place.in("costs"), component),
        status.stockOf(component.id()).onHand(),
        sources.isEmpty() ? List.of(AT_HAND) : sources,
        status.stockOf(component.id()).orders().stream()
            .map(this::arrival)
            .sorted(Comparator.comparingDouble(Item.Arrival::time))
            .toList());
  }

  private Item.Arrival arrival(Status.OpenOrder order) {
    LocalDate today = project.calendar().planStart();
    return new Item.Arrival(
        project.calendar().timeAt(order.isLate(today) ? today.plusDays(1) : order.expected()),
        order.count());
  }

  private Item.Charges charges(Place place, Component component) {
    Costs costs = component.costs();
    boolean shelved = !component.offers().isEmpty();
    return new Item.Charges(
        TriggerSolver.restoresNothing(component)
            ? costs.maintenance().orElse(0)
            : given(place, component, Costs.MAINTENANCE, costs.maintenance()),
        given(place, component, Costs.FITTING, component.fittingCost()),
        given(place, component, Costs.BREAKDOWN, component.breakdownCost()),
        shelved ? given(place, component, Costs.HOLDING, costs.holding()) : 0,
        shelved ? given(place, component, Costs.STOCKOUT, costs.stockout()) : 0);
  }

  private double given(
      Place place, Component component, NumberField<?> field, OptionalDouble value) {
    if (value.isEmpty()) {
      lack(place, field).add(component.label());
    }
    return value.orElse(0);
  }

  private double rate(NumberField<SchedulingSettings> field) {
    OptionalDouble value = field.get(project.scheduling());
    if (value.isEmpty()) {
      lack(Place.PROJECT.in("scheduling"), field);
    }
    return value.orElse(0);
  }

  private Set<String> lack(Place place, NumberField<?> field) {
    needs.lack(place, field);
    return gaps.computeIfAbsent(
        field.label().toLowerCase(Locale.ROOT), first -> new LinkedHashSet<>());
  }

  private List<Operation.Fitted> parts(Status.UnitStatus unit, List<Integer> items) {
    return IntStream.range(0, items.size())
        .mapToObj(i -> fitted(unit.parts().get(i), components.get(items.get(i))))
        .toList();
  }

  /**
   * The part as the simulator starts with it. A reading that gives no speed of wear is taken to
   * keep its distance from its path until it is restored.
   */
  private static Operation.Fitted fitted(Status.Part part, Component component) {
    Position position = part.position();
    double maintainedAt = position.maintainedAt().orElse(0);
    double beta = position.supplier().flatMap(component::offerFrom).map(Offer::beta).orElse(0.0);
    double strain = 0;
    for (Condition condition : component.conditions()) {
      Double reading = position.readings().get(condition.id());
      if (reading != null && part.speed().isEmpty()) {
        double since = condition.restored() ? maintainedAt : 0;
        double effect =
            condition.beta()
                * new Covariate(0, condition.path().curve(), condition.restored(), since, 0)
                    .seenAt(position.age(), reading - condition.nominal())
                    .offset();
        strain += condition.restored() ? effect : 0;
        beta += condition.restored() ? 0 : effect;
      }
    }
    return new Operation.Fitted(
        position.age(),
        maintainedAt,
        bounded(beta),
        bounded(strain),
        part.speed(),
        part.failedOn().isPresent());
  }

  private static double bounded(double effect) {
    return Math.max(-LARGEST_EFFECT, Math.min(LARGEST_EFFECT, effect));
  }

  private static Operation.Layout layout(Block block, PrimitiveIterator.OfInt positions) {
    if (!(block instanceof Block.Group group)) {
      return new Operation.Leaf(positions.nextInt());
    }
    List<Operation.Layout> members = new ArrayList<>();
    group.members().forEach(member -> members.add(layout(member, positions)));
    return new Operation.Group(
        group.needed(), group.arrangement() == Block.Arrangement.STANDBY, members);
  }
}
